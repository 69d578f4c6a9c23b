#include "broker.h"

#include <fcntl.h>
#include <linux/seccomp.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include <array>
#include <climits>

#include "../descriptor.h"
#include "seccomp.h"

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
      reply.error = call.data.nr == SYS_socket ? -EACCES : -ENOSYS;
      if (!asks_the_name_cache(call)) refused_call = name_of_call(call.data.nr);
  }
  ::ioctl(listener, SECCOMP_IOCTL_NOTIF_SEND, &reply);
}

}  // namespace pedra::sandbox
