// Which system calls a program may make.
#pragma once

#include <linux/filter.h>

#include <vector>

#include "../descriptor.h"

namespace pedra::sandbox {

// An allow-list, so that calls added by future kernels are refused. A refused call fails with
// ENOSYS, which libraries know how to do without; a foreign ABI kills the process.
class Filter {
 public:
  // For the helper itself, whose programs inherit it: loading a filter costs as much as the rest
  // of a run. What it allows for the helper's sake needs capabilities that programs lack.
  static Filter for_namespaces();

  // For each program. Calls that Landlock cannot judge go to the broker or are refused. With
  // `shows_paths`, the broker also sees each call that may create a file.
  static Filter for_landlock(int abi, bool shows_paths = false);

  // Returns the descriptor on which brokered calls arrive.
  Descriptor load_with_broker() const;

  // Under WSL another filter may have the only listener. Brokered calls then fail with ENOSYS.
  Descriptor load_with_broker_if_possible() const;

 private:
  explicit Filter(std::vector<sock_filter> code) : code_(std::move(code)) {}
  int install(unsigned flags) const;

  std::vector<sock_filter> code_;
};

std::string name_of_call(int number);

}  // namespace pedra::sandbox
