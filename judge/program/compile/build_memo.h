// For trying the same programs on several exercises.
#pragma once

#include <map>
#include <mutex>

#include "sandbox/sandbox.h"

namespace pedra::judge {

// What the shell is given first in every build, and in nothing else.
inline const std::string start_of_a_build = "exec 2>&1; ";

// Runs each distinct build once, and any other command every time.
class BuildMemo final : public sandbox::Sandbox {
 public:
  explicit BuildMemo(sandbox::Sandbox& inner) : inner_(inner) {}

  const sandbox::Settings& settings() const override { return inner_.settings(); }
  sandbox::Result run(const sandbox::Command& command) override;

 private:
  sandbox::Sandbox& inner_;
  std::mutex mutex_;
  std::map<std::string, sandbox::Result> results_;  // by a digest of the command
  std::size_t bytes_ = 0;                           // of their files
};

}  // namespace pedra::judge
