#pragma once

#include <memory>

#include "judge/server/sql/database.h"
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

}  // namespace pedra::judge::server
