// What a worker does in its sandbox, apart from grading.
#pragma once

#include <memory>

#include "judge/program/intake/submission.h"
#include "judge/server/store/assignments.h"
#include "sandbox/sandbox.h"

namespace pedra::judge::server {

// A worker's sandbox, which is never `none` and never shows the database.
class GraderSandbox {
 public:
  // Proves that this machine can grade. Throws BadInput for the tier, or JudgeFault.
  GraderSandbox(std::string tier, Location database);

  // Valid until the next call of either function. Throws JudgeFault.
  sandbox::Sandbox& sandbox_with(const std::vector<std::string>& tools);

  // One more, for the caller to keep. Throws JudgeFault.
  std::unique_ptr<sandbox::Sandbox> open(const std::vector<std::string>& tools) const;

  // Unpacks, builds and runs a small C program in a fresh sandbox. Throws JudgeFault.
  void prove();

 private:
  std::string tier_;
  Location database_;
  std::unique_ptr<sandbox::Sandbox> sandbox_;
};

// Makes `held` that assignment as it is now, with its tests, and able to run the instructor's
// programs.
void keep_current(Session& session, Key assignment, const GraderSandbox& machine,
                  StoredAssignment& held);

struct Unpacked {
  Submission submission;
  Tree pdfs;
};

// What read_submission gives for a file of that name, but with archives opened in the sandbox.
// Throws JudgeFault.
Unpacked unpack(const std::string& name, std::string_view content, sandbox::Sandbox& sandbox);

}  // namespace pedra::judge::server
