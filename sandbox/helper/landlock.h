// The second tier's view of the machine.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "../sandbox.h"

namespace pedra::sandbox {

class Landlock {
 public:
  // Throws Error if the kernel has none.
  explicit Landlock(const Settings& settings);

  int abi() const { return abi_; }

  // Lets this process read the system and the tools, write below `scratch`, and nothing else.
  void confine(const std::string& scratch) const;

 private:
  int abi_;
  std::vector<std::string> readable_;
};

}  // namespace pedra::sandbox
