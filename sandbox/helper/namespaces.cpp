#include "namespaces.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/syscall.h>

#include <array>
#include <climits>

#include "../descriptor.h"
#include "system_view.h"

namespace pedra::sandbox {
namespace {

// The new root is assembled on top of this folder, and each run's scratch space takes its name.
const std::string scratch = "/tmp";

void write_setting(const char* path, const std::string& text) {
  const std::string action = std::string("write ") + path;
  const Descriptor file(must(::open(path, O_WRONLY | O_CLOEXEC), action));
  write_all(file.get(), text, action);
}

void unshare_all() {
  const std::string user = std::to_string(::geteuid());
  const std::string group = std::to_string(::getegid());
  must(::unshare(CLONE_NEWUSER | CLONE_NEWNS | CLONE_NEWNET | CLONE_NEWIPC | CLONE_NEWUTS),
       "create a user namespace");
  write_setting("/proc/self/setgroups", "deny");
  write_setting("/proc/self/uid_map", "1000 " + user + " 1");
  write_setting("/proc/self/gid_map", "1000 " + group + " 1");
  must(::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr), "make mounts private");
}

void make_parents(const std::string& path) {
  for (auto end = path.find('/', 1); end != std::string::npos; end = path.find('/', end + 1)) {
    ::mkdir(path.substr(0, end).c_str(), 0755);
  }
}

// Shows a file or folder of the machine at the same path in the new root.
void bind(const std::string& path) {
  const std::string target = scratch + path;
  struct stat status {};
  must(::stat(path.c_str(), &status), "find " + path);
  make_parents(target);
  if (S_ISDIR(status.st_mode)) {
    ::mkdir(target.c_str(), 0755);
  } else {
    ::mknod(target.c_str(), S_IFREG | 0644, 0);
  }
  must(::mount(path.c_str(), target.c_str(), nullptr, MS_BIND | MS_REC, nullptr), "mount " + path);
}

void make_read_only(const std::string& target) {
  constexpr long mount_setattr = 442;
  constexpr unsigned recursive = 0x8000;
  std::array<std::uint64_t, 4> attributes = {MS_RDONLY | MS_NOSUID | MS_NODEV, 0, 0, 0};
  if (::syscall(mount_setattr, AT_FDCWD, target.c_str(), recursive, attributes.data(),
                sizeof attributes) == 0) {
    return;
  }
  // Before Linux 5.12. A remount keeps the access-time flags, and may not drop noexec.
  struct statvfs status {};
  must(::statvfs(target.c_str(), &status), "read the flags of " + target);
  const unsigned long kept = (status.f_flag & ST_NOEXEC) != 0 ? MS_NOEXEC : 0;
  must(::mount(nullptr, target.c_str(), nullptr,
               MS_REMOUNT | MS_BIND | MS_RDONLY | MS_NOSUID | MS_NODEV | kept, nullptr),
       "protect " + target);
}

void link(const std::string& target, const std::string& path) {
  make_parents(scratch + path);
  must(::symlink(target.c_str(), (scratch + path).c_str()), "link " + path);
}

// Covers a folder of the new root with an empty one, and a file with /dev/null.
void hide(const std::string& path) {
  const std::string target = scratch + path;
  struct stat status {};
  if (::stat(target.c_str(), &status) != 0) return;
  must(S_ISDIR(status.st_mode) ? ::mount("none", target.c_str(), "tmpfs", MS_RDONLY, nullptr)
                               : ::mount("/dev/null", target.c_str(), nullptr, MS_BIND, nullptr),
       "hide " + path);
}

void show_read_only(const std::string& path, const std::vector<std::string>& hidden) {
  bind(path);
  make_read_only(scratch + path);
  const std::string real = real_path(path);
  for (const std::string& secret : hidden) {
    if (is_within(secret, real)) hide(path + secret.substr(real.size()));
  }
}

void show_system(const std::vector<std::string>& hidden) {
  for (const std::string& path : system_paths()) {
    // Every mount is copied for every run, so /bin -> usr/bin stays a link.
    std::array<char, PATH_MAX> target{};
    const bool is_link = ::readlink(path.c_str(), target.data(), target.size() - 1) > 0;
    if (is_link && std::string_view(target.data()).starts_with("usr/")) {
      link(target.data(), path);
    } else {
      show_read_only(path, hidden);
    }
  }
  if (!names_in(hidden_folder).empty()) hide(hidden_folder);
}

void show_cache(const Descriptor& cache, const std::string& target) {
  const std::string source = "/proc/self/fd/" + std::to_string(cache.get());
  ::mkdir(target.c_str(), 0755);
  if (::mount(source.c_str(), target.c_str(), nullptr, MS_BIND, nullptr) == 0)
    make_read_only(target);
}

void show_devices() {
  for (const char* device : devices) bind(device);
  link("/proc/self/fd", "/dev/fd");
  link("/proc/self/fd/0", "/dev/stdin");
  link("/proc/self/fd/1", "/dev/stdout");
  link("/proc/self/fd/2", "/dev/stderr");
  link(scratch, "/dev/shm");
}

void move_into_root() {
  must(::chdir(scratch.c_str()), "enter the new root");
  must(::syscall(SYS_pivot_root, ".", "."), "change the root");
  must(::umount2(".", MNT_DETACH), "let go of the old root");
  must(::chdir("/"), "enter the new root");
  must(::mount(nullptr, "/", nullptr, MS_REMOUNT | MS_BIND | MS_RDONLY | MS_NOSUID | MS_NODEV,
               nullptr),
       "protect the new root");
}

}  // namespace

void enter_namespaces(const Settings& settings) {
  unshare_all();
  // It may be below the folder that the new root covers.
  const Descriptor cache(::open(settings.cache.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  must(::mount("none", scratch.c_str(), "tmpfs", MS_NOSUID | MS_NODEV, "mode=755"),
       "mount the new root");
  must(::mkdir((scratch + scratch).c_str(), 0755), "make /tmp");
  show_system(settings.hidden);
  for (const std::string& folder : settings.tools) {
    if (is_within(folder, scratch)) throw Error("cannot show tools below /tmp");
    show_read_only(folder, settings.hidden);
  }
  if (cache) show_cache(cache, scratch + settings.cache_inside());
  show_devices();
  // The kernel lets a run mount its own /proc only while another is in view. Its own covers this.
  bind("/proc");
  move_into_root();
}

void mount_proc() {
  must(::mount("proc", "/proc", "proc", MS_RDONLY | MS_NOSUID | MS_NODEV | MS_NOEXEC, nullptr),
       "mount /proc");
}

std::string mount_scratch(Bytes size, std::uint64_t entries) {
  const std::string options =
      "mode=700,size=" + std::to_string(size.count) + ",nr_inodes=" + std::to_string(entries);
  must(::mount("none", scratch.c_str(), "tmpfs", MS_NOSUID | MS_NODEV, options.c_str()),
       "mount the scratch space");
  return scratch;
}

}  // namespace pedra::sandbox
