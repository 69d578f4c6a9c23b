#pragma once

#include "judge/server/store/assignments.h"
#include "judge/server/store/submissions.h"

namespace pedra::judge::server {

// It is past a limit, and was not kept.
class UploadRefused : public BadInput {
 public:
  UploadRefused(Text words, bool for_its_size)
      : BadInput(std::move(words)), is_too_large(for_its_size) {}

  bool is_too_large;
};

inline constexpr Bytes most_uploaded = sandbox::mebibytes(1024);  // to one assignment

// A browser may send the same upload twice, and then `once` keeps only the first. `answer` is
// called before the commit, so that nothing can fail between that and telling the sender.
void submit(Database& database, StoredSubmission received, std::string content, bool once,
            const std::function<void(Session&, const StoredSubmission&)>& answer);

}  // namespace pedra::judge::server
