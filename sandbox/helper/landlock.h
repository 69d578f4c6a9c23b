// The second tier's view of the machine.
#pragma once

#include <cstdint>
#include <ctime>
#include <map>
#include <string>
#include <vector>

#include "../descriptor.h"
#include "../sandbox.h"

namespace pedra::sandbox {

class Landlock {
 public:
  // Throws Error if the kernel has none. Each run's scratch folder will be in `place`.
  Landlock(const Settings& settings, const std::string& place);

  int abi() const { return abi_; }

  // Lets this process read the system and the tools, write below `scratch`, and nothing else.
  void confine(const std::string& scratch) const;

  // Whether a file has come or been replaced beside a hidden one, as in an upgrade. Programs cannot
  // read it.
  bool is_stale() const;

 private:
  // The same files, but a folder that holds something hidden is split into its other entries.
  std::vector<std::string> readable_without(const std::vector<std::string>& hidden);
  void hide(const std::vector<std::string>& hidden, const std::string& place);

  int abi_;
  std::vector<std::string> readable_;
  Descriptor all_but_hidden_;  // a ruleset, if anything in view is hidden
  std::map<std::string, std::pair<time_t, long>> split_folders_;  // with when they last changed
};

}  // namespace pedra::sandbox
