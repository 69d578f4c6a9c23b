#include "disk_folder.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/statvfs.h>

#include <array>
#include <cstdlib>

#include "system_view.h"
#include "walk.h"

namespace pedra::sandbox {
namespace {

// A name that nobody would give a folder of their own, since the sweep goes by it.
constexpr std::string_view name_pattern = ".pedra-sandbox-scratch-XXXXXX";
constexpr std::string_view name_prefix = name_pattern.substr(0, name_pattern.find('X'));

// Empty unless the folder is this user's, still exists and is locked by nobody else.
Descriptor claim(const std::string& path) {
  struct stat status {};
  if (::lstat(path.c_str(), &status) != 0 || status.st_uid != ::geteuid()) return {};
  Descriptor folder = open_below(AT_FDCWD, path.c_str(), S_IFDIR);
  const bool claimed = folder && ::flock(folder.get(), LOCK_EX | LOCK_NB) == 0 &&
                       ::fstat(folder.get(), &status) == 0 && status.st_nlink > 0 &&
                       status.st_uid == ::geteuid();
  return claimed ? std::move(folder) : Descriptor();
}

void remove(const Descriptor& folder, const std::string& path) {
  try {
    empty_folder(folder.get());
    ::rmdir(path.c_str());
  } catch (const Error&) {
    return;  // the next sweep tries again
  }
}

}  // namespace

std::string temporary_place() {
  const std::array<const char*, 3> candidates = {std::getenv("TMPDIR"), "/tmp", "/var/tmp"};
  for (const char* candidate : candidates) {
    std::string place = real_path(candidate != nullptr ? candidate : "");
    struct statvfs status {};
    if (::access(place.c_str(), W_OK | X_OK) == 0 && ::statvfs(place.c_str(), &status) == 0 &&
        (status.f_flag & ST_NOEXEC) == 0) {
      return place;
    }
  }
  return "";
}

void sweep_abandoned_folders(const std::string& place) {
  for (const std::string& name : names_in(place)) {
    if (!name.starts_with(name_prefix) || name.size() != name_pattern.size()) continue;
    const std::string path = place + "/" + name;
    if (const Descriptor folder = claim(path)) remove(folder, path);
  }
}

void fail_in(const std::string& place, const std::string& action, int number) {
  throw Error("cannot " + action + " in " + place + ": " + std::generic_category().message(number) +
              "; make room there, or set TMPDIR to another folder");
}

DiskFolder::DiskFolder(const std::string& place) {
  if (place.empty()) {
    throw Error(
        "cannot write and run programs in $TMPDIR, /tmp or /var/tmp; set TMPDIR to a folder that "
        "allows both");
  }
  // Another helper's sweep may take the folder between its making and its locking.
  for (int attempt = 0; attempt < 10 && !folder_; ++attempt) {
    path_ = place + "/" + std::string(name_pattern);
    if (::mkdtemp(path_.data()) == nullptr) fail_in(place, "make a folder", errno);
    folder_ = claim(path_);
  }
  if (!folder_) throw Error("cannot lock a folder in " + place);
}

DiskFolder::~DiskFolder() { remove(folder_, path_); }

}  // namespace pedra::sandbox
