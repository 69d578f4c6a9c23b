// Each grader is a process with one job, so that a job which kills it takes nothing else along.
#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "sandbox/descriptor.h"

namespace pedra::judge::server {

// What a grader finds in argv[0], and the one more process that does the idle work. Both are this
// same program.
inline constexpr std::string_view grader_name = "pedra-grader";
inline constexpr std::string_view idle_name = "pedra-idle";

class GraderPool {
 public:
  GraderPool(std::vector<std::string> arguments, unsigned size);
  GraderPool(const GraderPool&) = delete;

  // Lets the graders give back their jobs, and kills any that take too long.
  ~GraderPool();

  // Starts those that are missing. Call it often.
  void tend();

 private:
  using Clock = std::chrono::steady_clock;

  struct Slot {
    pid_t grader = 0;  // 0 while it is empty
    Clock::time_point next_start;
    std::string_view name = grader_name;
  };

  void start(Slot& slot);
  static void reap(Slot& slot);

  std::vector<std::string> arguments_;
  std::vector<Slot> slots_;
  // A pipe that is the graders' standard input. It ends when this process does, however it does.
  sandbox::Descriptor their_end_;
  sandbox::Descriptor our_end_;
};

// In a grader: turns the end of that pipe into an interrupt.
void join_the_pool(const char* name);

}  // namespace pedra::judge::server
