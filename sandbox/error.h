#pragma once

#include <cerrno>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>

namespace pedra::sandbox {

// The sandbox or the machine failed. It says nothing about the program.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

[[noreturn]] inline void fail(std::string_view action, int number = errno) {
  throw Error("cannot " + std::string(action) + ": " + std::generic_category().message(number));
}

// Passes a system call's result through, or throws "cannot <action>: <cause>".
template <class Integer>
Integer must(Integer result, std::string_view action) {
  if (result < 0) fail(action);
  return result;
}

}  // namespace pedra::sandbox
