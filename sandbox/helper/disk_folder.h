// Scratch space on the machine's own disk, for the tiers that cannot mount one.
#pragma once

#include <string>

#include "../descriptor.h"

namespace pedra::sandbox {

// The first of $TMPDIR, /tmp and /var/tmp where this user can write and run programs, with links
// resolved. Empty if there is none.
std::string temporary_place();

// Removes this user's folders whose owner was killed before it could.
void sweep_abandoned_folders(const std::string& place);

// Throws an Error that says what to do about a full disk.
[[noreturn]] void fail_in(const std::string& place, const std::string& action, int number);

// A fresh private folder, locked while it is in use and removed afterwards.
class DiskFolder {
 public:
  explicit DiskFolder(const std::string& place);
  DiskFolder(const DiskFolder&) = delete;
  ~DiskFolder();

  const std::string& path() const { return path_; }

 private:
  std::string path_;
  Descriptor folder_;
};

}  // namespace pedra::sandbox
