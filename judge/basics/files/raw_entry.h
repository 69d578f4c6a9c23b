#pragma once

#include <functional>
#include <string>

#include "judge/basics/text/errors.h"
#include "sandbox/bytes.h"

namespace pedra::judge {

// The student's doing: it becomes a build error with this reason.
class Refusal : public Problem {
  using Problem::Problem;
};

// One entry of a folder or an archive, before any judgement.
struct RawEntry {
  enum class Kind { file, folder, link, other };

  std::string path;  // with "/" between names; it may be absolute or hold ".."
  Kind kind = Kind::file;
  sandbox::Bytes size;  // as declared; 0 if unknown
  bool executable = false;
  // A file's bytes or a link's target. Valid only during the visit, and only once.
  std::function<std::string()> read;
};

using EntryVisitor = std::function<void(const RawEntry&)>;

}  // namespace pedra::judge
