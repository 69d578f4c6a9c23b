#pragma once

#include <sched.h>

#include <csignal>
#include <span>

#include "../error.h"

namespace pedra::sandbox {

// Runs `body` in a child that borrows this process's memory, which costs far less than a fork.
// The caller sleeps until the child ends or calls exec, so the child may allocate and throw, and
// leave its results in the caller's variables.
template <class Body>
pid_t borrow(int flags, std::span<char> stack, Body& body) {
  const auto enter = [](void* argument) { return (*static_cast<Body*>(argument))(), 0; };
  return must(
      ::clone(enter, stack.data() + stack.size(), flags | CLONE_VM | CLONE_VFORK | SIGCHLD, &body),
      "start a process");
}

}  // namespace pedra::sandbox
