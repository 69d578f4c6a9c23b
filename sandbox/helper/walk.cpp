#include "walk.h"

#include <dirent.h>
#include <fcntl.h>

#include <array>
#include <cstdio>
#include <vector>

namespace pedra::sandbox {
namespace {

// Each level holds a descriptor.
constexpr int deepest = 40;
constexpr std::size_t longest_path = 2048;

std::vector<std::string> names_below(int folder) {
  std::vector<std::string> names;
  ::lseek(folder, 0, SEEK_SET);
  alignas(dirent64) std::array<char, 4096> buffer;
  for (ssize_t size = 0; (size = ::getdents64(folder, buffer.data(), buffer.size())) > 0;) {
    for (const char* next = buffer.data(); next < buffer.data() + size;) {
      const auto* item = reinterpret_cast<const dirent64*>(next);
      const std::string_view name = item->d_name;
      if (name != "." && name != "..") names.emplace_back(name);
      next += item->d_reclen;
    }
  }
  return names;
}

bool walk_from(int folder, const std::string& prefix, int depth,
               const std::function<bool(const Found&)>& visit) {
  if (depth > deepest || prefix.size() > longest_path) return false;
  for (const std::string& name : names_below(folder)) {
    struct stat status {};
    if (::fstatat(folder, name.c_str(), &status, AT_SYMLINK_NOFOLLOW) != 0) continue;
    const std::string path = prefix + name;
    if (!visit({folder, name.c_str(), path, status})) return false;
    if (!S_ISDIR(status.st_mode)) continue;
    const Descriptor child = open_below(folder, name.c_str(), S_IFDIR);
    if (child && !walk_from(child.get(), path + "/", depth + 1, visit)) return false;
  }
  return true;
}

// What lies too deep is moved up to `top`, for the next pass. Returns whether anything changed.
bool remove_below(int folder, int top, int depth) {
  bool changed = false;
  ::fchmod(folder, 0700);
  for (const std::string& name : names_below(folder)) {
    if (::unlinkat(folder, name.c_str(), 0) == 0) {
      changed = true;
      continue;
    }
    const Descriptor child = open_below(folder, name.c_str(), S_IFDIR);
    struct stat status {};
    if (!child || ::fstat(child.get(), &status) != 0) continue;
    if (depth < deepest) {
      changed |= remove_below(child.get(), top, depth + 1);
      changed |= ::unlinkat(folder, name.c_str(), AT_REMOVEDIR) == 0;
    } else {
      ::fchmod(child.get(), 0700);
      const std::string fresh = "deep-" + std::to_string(status.st_ino);
      changed |= ::renameat(folder, name.c_str(), top, fresh.c_str()) == 0;
    }
  }
  return changed;
}

}  // namespace

Descriptor open_below(int parent, const char* name, mode_t type) {
  const auto absent = [] {
    if (errno != ENOENT && errno != EACCES) fail("open a program's file");
    return Descriptor();
  };
  // O_PATH neither blocks on a FIFO nor needs permission.
  const Descriptor handle(::openat(parent, name, O_PATH | O_NOFOLLOW | O_CLOEXEC));
  if (!handle) return absent();
  struct stat status {};
  must(::fstat(handle.get(), &status), "examine a program's file");
  if ((status.st_mode & S_IFMT) != type) return {};
  const std::string path = "/proc/self/fd/" + std::to_string(handle.get());
  const mode_t needed = type == S_IFDIR ? 0500 : 0400;
  if ((status.st_mode & needed) != needed) ::chmod(path.c_str(), (status.st_mode & 0777) | needed);
  Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  return file ? std::move(file) : absent();
}

bool walk(int folder, const std::function<bool(const Found&)>& visit) {
  return walk_from(folder, "", 0, visit);
}

void empty_folder(int folder) {
  while (remove_below(folder, folder, 0)) {
  }
}

}  // namespace pedra::sandbox
