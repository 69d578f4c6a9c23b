// Decides, entry by entry, what of a submission is kept, and holds it to the limits.
#pragma once

#include <functional>

#include "judge/text/errors.h"
#include "sandbox/bytes.h"
#include "submission.h"

namespace pedra::judge {

// The student's doing: it becomes a build error with this reason.
class Refusal : public Problem {
  using Problem::Problem;
};

// Paths are relative and clean. Each function throws Refusal past a limit.
class Collector {
 public:
  static constexpr std::size_t most_entries = 10'000;
  static constexpr std::size_t deepest = 30;
  static constexpr sandbox::Bytes largest_file = sandbox::mebibytes(32);
  static constexpr sandbox::Bytes largest_total = sandbox::mebibytes(64);

  explicit Collector(Submission& submission) : submission_(submission) {}

  // Counts the entry. False for version control, editors' and systems' litter, and all below it.
  bool wants(const std::string& path);

  void add_folder(const std::string& path);

  // `read` is called only if the content matters: documents are kept as empty files.
  void add_file(const std::string& path, sandbox::Bytes size, bool executable,
                const std::function<std::string()>& read);

  // False, and nothing is added, if the target is outside the submission.
  bool add_link(const std::string& path, const std::string& target);

 private:
  void add(const std::string& path, Entry entry);

  Submission& submission_;
  std::size_t entries_ = 0;
  sandbox::Bytes total_;
};

}  // namespace pedra::judge
