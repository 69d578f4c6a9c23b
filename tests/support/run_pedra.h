// Runs the built `pedra` as a user would.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

#include "temporary_folder.h"

namespace pedra::testing {

struct Outcome {
  int status = 0;  // 128 plus the signal, if one ended it
  std::string out;
  std::string err;
};

// A process that is killed, if it still runs, on destruction.
class Child {
 public:
  // `prepare` runs in the child, just before the exec. The locale is C.UTF-8.
  Child(const std::vector<std::string>& command, const std::string& folder,
        const std::function<void()>& prepare = {});
  Child(const Child&) = delete;
  ~Child();

  pid_t id() const { return id_; }
  Outcome wait();

 private:
  TemporaryFolder streams_;
  pid_t id_ = 0;
};

std::vector<std::string> pedra_command(std::vector<std::string> arguments);

Outcome run_pedra(const std::vector<std::string>& arguments, const std::string& folder = "/",
                  const std::function<void()>& prepare = {});

// `pedra` is first in its PATH.
Outcome run_shell(const std::string& script, const std::string& folder = "/");

}  // namespace pedra::testing
