#pragma once

#include <sys/types.h>

#include <chrono>

#include "channel.h"
#include "descriptor.h"
#include "sandbox.h"

namespace pedra::sandbox {

// The judge's end of one helper process, which runs one command at a time.
// After any exception the worker is of no further use.
class Worker {
 public:
  explicit Worker(const Settings& settings);

  Result run(const Command& command);

 private:
  // Ends the helper, and with it whatever runs in it, on destruction.
  struct Process {
    Process();
    ~Process();
    Descriptor socket;
    pid_t id = 0;
  };

  void await(short events) const;
  void send(const Command& command);
  void expect_success();

  Process process_;
  Channel channel_;
  std::chrono::steady_clock::time_point deadline_;
};

}  // namespace pedra::sandbox
