#include "broker.h"

#include <fcntl.h>
#include <linux/seccomp.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include <array>
#include <climits>
#include <map>
#include <optional>

#include "../descriptor.h"
#include "seccomp.h"
#include "system_view.h"

namespace pedra::sandbox {
namespace {

using PathBuffer = std::array<char, PATH_MAX>;

std::string proc_path(const seccomp_notif& call, const std::string& name) {
  return "/proc/" + std::to_string(call.pid) + "/" + name;
}

int int_argument(const seccomp_notif& call, std::size_t index) {
  return static_cast<int>(call.data.args[index]);
}

// The caller's name for a file, as a path that works from here.
std::string path_argument(const seccomp_notif& call, int folder, std::size_t index) {
  const Descriptor memory(::open(proc_path(call, "mem").c_str(), O_RDONLY | O_CLOEXEC));
  PathBuffer text{};
  const auto address = static_cast<off_t>(call.data.args[index]);
  if (::pread(memory.get(), text.data(), text.size() - 1, address) <= 0) return "";
  std::string path = text.data();
  constexpr std::string_view self = "/proc/self/";
  if (path.starts_with(self)) return proc_path(call, path.substr(self.size()));
  if (path.empty() || path.starts_with('/')) return path;
  return proc_path(call, folder == AT_FDCWD ? "cwd" : "fd/" + std::to_string(folder)) + "/" + path;
}

// The file is opened once, and that same file is checked and changed, so the caller gains nothing
// by swapping links or rewriting the path meanwhile. Returns an errno.
int change_mode(const std::string& path, int mode, const std::string& scratch) {
  const Descriptor file(::open(path.c_str(), O_PATH | O_CLOEXEC));
  if (!file) return errno;
  const std::string handle = "/proc/self/fd/" + std::to_string(file.get());
  PathBuffer place{};
  if (::readlink(handle.c_str(), place.data(), place.size() - 1) < 0) return errno;
  if (!std::string_view(place.data()).starts_with(scratch + "/")) return EPERM;
  return ::chmod(handle.c_str(), static_cast<mode_t>(mode) & 0777U) == 0 ? 0 : errno;
}

// The target is in a register, so it cannot change between this check and the call.
int check_target(const seccomp_notif& call, pid_t group) {
  const pid_t target = int_argument(call, 0);
  if (target == 0 || target == -group) return 0;
  if (target < 0) return EPERM;
  const pid_t its_group = ::getpgid(target);
  if (its_group < 0) return ESRCH;
  return its_group == group ? 0 : EPERM;
}

// The C library does so to look a user up, and does as well without.
bool asks_the_name_cache(const seccomp_notif& call) {
  return call.data.nr == SYS_socket && int_argument(call, 0) == AF_UNIX &&
         int_argument(call, 1) == (SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK);
}

// For a call that may create a file: which of its arguments is the new path.
std::optional<std::size_t> new_path_argument(const std::string& name) {
  static const std::map<std::string, std::size_t> arguments = {
      {"open", 0},      {"creat", 0},   {"mkdir", 0},    {"mknod", 0},    {"openat", 1},
      {"mkdirat", 1},   {"mknodat", 1}, {"link", 1},     {"rename", 1},   {"symlink", 1},
      {"symlinkat", 2}, {"linkat", 3},  {"renameat", 3}, {"renameat2", 3}};
  const auto found = arguments.find(name);
  return found == arguments.end() ? std::nullopt : std::optional(found->second);
}

// The path of the file that such a call creates, with links resolved. Empty if it only opens one.
std::string created_by(const seccomp_notif& call, const std::string& name, std::size_t index) {
  const bool has_base = name.ends_with("at") ? name != "creat" : name == "renameat2";
  std::string path =
      path_argument(call, has_base ? int_argument(call, index - 1) : AT_FDCWD, index);
  const int flags = name.starts_with("open") ? int_argument(call, index + 1) : O_CREAT;
  if ((flags & O_TMPFILE) == O_TMPFILE) {
    path += "/unnamed";
  } else if ((flags & O_CREAT) == 0) {
    return "";
  }
  const std::size_t slash = path.rfind('/', path.find_last_not_of('/'));
  const std::string folder = real_path(path.substr(0, slash));
  return folder.empty() ? path : folder + path.substr(slash);
}

// Which of the folders that the first tier would provide has `path` in it. Empty if neither has.
std::string shared_folder_of(const std::string& path) {
  for (const char* shared : {"/tmp", "/dev/shm"}) {
    const std::string real = real_path(shared);
    if (path.starts_with((real.empty() ? shared : real) + "/")) return shared;
  }
  return "";
}

}  // namespace

void Broker::answer(const std::string& scratch, pid_t group) {
  seccomp_notif call{};
  if (::ioctl(listener, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0) return;  // the caller has died
  seccomp_notif_resp reply{};
  reply.id = call.id;
  switch (call.data.nr) {
#ifdef SYS_chmod
    case SYS_chmod:
      reply.error = -change_mode(path_argument(call, AT_FDCWD, 0), int_argument(call, 1), scratch);
      break;
#endif
    case SYS_fchmodat:
      reply.error = -change_mode(path_argument(call, int_argument(call, 0), 1),
                                 int_argument(call, 2), scratch);
      break;
    case SYS_fchmod:
      reply.error = -change_mode(proc_path(call, "fd/" + std::to_string(int_argument(call, 0))),
                                 int_argument(call, 1), scratch);
      break;
    case SYS_kill:
    case SYS_tkill:
    case SYS_tgkill:
    case SYS_rt_sigqueueinfo:
    case SYS_rt_tgsigqueueinfo:
    case SYS_sched_setaffinity:
      reply.error = -check_target(call, group);
      if (reply.error == 0) reply.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE;
      break;
    default:
      const std::string name = name_of_call(call.data.nr);
      if (const auto index = new_path_argument(name)) {
        // Only a look: Landlock still decides.
        const std::string path = created_by(call, name, *index);
        if (refused_folder.empty() && !is_within(path, scratch) && !is_within(scratch, path))
          refused_folder = shared_folder_of(path);
        reply.flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE;
        break;
      }
      reply.error = call.data.nr == SYS_socket ? -EACCES : -ENOSYS;
      if (!asks_the_name_cache(call)) refused_call = name;
  }
  ::ioctl(listener, SECCOMP_IOCTL_NOTIF_SEND, &reply);
}

}  // namespace pedra::sandbox
