#include "seccomp.h"

#include <fcntl.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>

#include <algorithm>
#include <initializer_list>
#include <memory>

namespace pedra::sandbox {
namespace {

// PR_GET_AUXV, of Linux 6.4. Programs in Rust, such as some systems' coreutils, need it to start.
constexpr int get_auxv = 0x41555856;

// Calls that touch only the caller, or files that the tier has already vetted. Left out on
// purpose: sockets, io_uring, keyrings, ptrace, bpf, perf, System V and POSIX ipc and memfd (memory
// that no limit counts), fallocate (passes the file size limit), and clone3 (its flags are out of a
// filter's sight).
constexpr std::string_view harmless_calls =
    // descriptors
    "read write readv writev pread64 pwrite64 preadv pwritev preadv2 pwritev2 lseek _llseek close "
    "close_range dup dup2 dup3 pipe pipe2 sendfile copy_file_range fsync fdatasync ftruncate flock "
    "fadvise64 readahead poll ppoll select pselect6 epoll_create epoll_create1 epoll_ctl "
    "epoll_wait epoll_pwait epoll_pwait2 eventfd eventfd2 signalfd signalfd4 timerfd_create "
    "timerfd_settime timerfd_gettime "
    // the ends of a socket pair
    "sendto recvfrom sendmsg recvmsg shutdown getsockname getpeername getsockopt "
    // paths
    "stat fstat lstat newfstatat statx statfs fstatfs access faccessat faccessat2 readlink "
    "readlinkat getdents getdents64 getcwd chdir fchdir rmdir unlink unlinkat umask "
    // memory
    "brk mmap munmap mremap mprotect madvise mincore msync membarrier get_mempolicy "
    // processes and threads
    "fork vfork execve execveat exit exit_group wait4 waitid futex futex_waitv set_tid_address "
    "set_robust_list rseq arch_prctl sched_yield sched_getaffinity sched_getparam "
    "sched_getscheduler sched_get_priority_max sched_get_priority_min getpriority getcpu "
    "getrlimit setrlimit getrusage times personality "
    // identity; without capabilities the setters can only repeat what is already so
    "getpid getppid gettid getpgrp getpgid getsid getuid geteuid getgid getegid getresuid "
    "getresgid getgroups setuid setgid setresuid setresgid setreuid setregid capget uname sysinfo "
    "getrandom "
    // signals and time
    "rt_sigaction rt_sigprocmask rt_sigreturn rt_sigpending rt_sigsuspend rt_sigtimedwait "
    "sigaltstack restart_syscall pause alarm setitimer getitimer timer_create timer_settime "
    "timer_gettime timer_getoverrun timer_delete nanosleep clock_nanosleep clock_gettime "
    "clock_getres gettimeofday time";

// The refused calls that an ordinary user may make outside, and that no library makes unasked. The
// helper must never make one: in the namespace tier it would wait for its own answer.
constexpr std::string_view missed_calls =
    "socket setsockopt sendmmsg recvmmsg shmget semget msgget mq_open mq_unlink memfd_create "
    "ptrace "
    "process_vm_readv process_vm_writev io_uring_setup io_setup perf_event_open bpf userfaultfd "
    "add_key request_key keyctl unshare seccomp mlock mlock2 mlockall munlock munlockall mbind "
    "set_mempolicy sched_setscheduler sched_setparam sched_setattr sched_getattr "
    "sched_rr_get_interval ioprio_set ioprio_get inotify_init inotify_init1 sync syncfs "
    "sync_file_range tee vmsplice kcmp";

constexpr std::string_view creating_calls =
    "creat mkdir mkdirat mknod mknodat rename renameat renameat2 link linkat symlink symlinkat";
constexpr std::string_view calls_on_processes =
    "kill tkill tgkill rt_sigqueueinfo rt_tgsigqueueinfo sched_setaffinity";
constexpr std::string_view mode_calls = "chmod fchmod fchmodat";
constexpr std::string_view owner_and_time_calls =
    "chown fchown lchown fchownat utime utimes futimesat utimensat";

// The kernel reads an int argument's low half only, and so must the filter.
scmp_arg_cmp equals(unsigned argument, std::uint64_t value, std::uint64_t mask = 0xffffffff) {
  return {argument, SCMP_CMP_MASKED_EQ, mask, value};
}

class Rules {
 public:
  Rules() {
    if (!context_) throw Error("cannot start a system-call filter");
    check(::seccomp_attr_set(context_.get(), SCMP_FLTATR_ACT_BADARCH, SCMP_ACT_KILL_PROCESS));
    check(::seccomp_attr_set(context_.get(), SCMP_FLTATR_CTL_OPTIMIZE, 2));  // a binary tree
  }

  // `calls` are separated by spaces. Those that this architecture lacks are skipped.
  void add(std::uint32_t action, std::string_view calls,
           std::initializer_list<scmp_arg_cmp> conditions = {}) {
    while (!calls.empty()) {
      const std::string name(calls.substr(0, calls.find(' ')));
      calls.remove_prefix(std::min(name.size() + 1, calls.size()));
      const int number = ::seccomp_syscall_resolve_name(name.c_str());
      if (number < 0) continue;
      check(::seccomp_rule_add_array(context_.get(), action, number,
                                     static_cast<unsigned>(conditions.size()), conditions.begin()));
    }
  }

  void allow_values(std::string_view call, unsigned argument,
                    std::initializer_list<std::uint64_t> values) {
    for (const auto value : values) add(SCMP_ACT_ALLOW, call, {equals(argument, value)});
  }

  std::vector<sock_filter> compile() const {
    const Descriptor file(must(::memfd_create("filter", MFD_CLOEXEC), "compile the filter"));
    check(::seccomp_export_bpf(context_.get(), file.get()));
    const auto size = static_cast<std::size_t>(::lseek(file.get(), 0, SEEK_CUR));
    std::vector<sock_filter> code(size / sizeof(sock_filter));
    must(::pread(file.get(), code.data(), size, 0), "compile the filter");
    return code;
  }

 private:
  static void check(int result) {
    if (result < 0) fail("build the system-call filter", -result);
  }

  std::unique_ptr<void, void (*)(void*)> context_{::seccomp_init(SCMP_ACT_ERRNO(ENOSYS)),
                                                  ::seccomp_release};
};

Rules shared_rules() {
  Rules rules;
  rules.add(SCMP_ACT_ALLOW, harmless_calls);
  rules.add(SCMP_ACT_NOTIFY, missed_calls);
  // Their callers fall back only on these particular errors.
  rules.add(SCMP_ACT_ERRNO(EINVAL), "splice");
  rules.add(SCMP_ACT_ERRNO(EOPNOTSUPP),
            "fallocate getxattr lgetxattr fgetxattr listxattr llistxattr flistxattr setxattr "
            "lsetxattr fsetxattr removexattr lremovexattr fremovexattr");
  rules.add(SCMP_ACT_ALLOW, "prlimit64", {equals(0, 0)});
  // A user namespace would bring capabilities back. Every other kind needs them first.
  rules.add(SCMP_ACT_ALLOW, "clone", {equals(0, 0, CLONE_NEWUSER)});
  // Java and CMake need pairs. A datagram one could send to sockets outside.
  constexpr std::uint64_t socket_kind = 0xf;
  for (const auto kind : {SOCK_STREAM, SOCK_SEQPACKET}) {
    rules.add(SCMP_ACT_ALLOW, "socketpair", {equals(0, AF_UNIX), equals(1, kind, socket_kind)});
  }
  // Not F_SETOWN, which aims signals, nor F_SETPIPE_SZ, which takes uncounted memory.
  rules.allow_values("fcntl", 1,
                     {F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL, F_GETLK,
                      F_SETLK, F_SETLKW, F_OFD_GETLK, F_OFD_SETLK, F_OFD_SETLKW, F_GETPIPE_SZ});
  rules.allow_values("ioctl", 1,
                     {TCGETS, TIOCGWINSZ, TIOCGPGRP, FIONREAD, FIONBIO, FIOCLEX, FIONCLEX});
  rules.allow_values("prctl", 0,
                     {PR_SET_NAME, PR_GET_NAME, PR_GET_DUMPABLE, PR_CAPBSET_READ, PR_SVE_GET_VL,
                      PR_SVE_SET_VL, get_auxv});
  return rules;
}

}  // namespace

Filter Filter::for_namespaces() {
  Rules rules = shared_rules();
  // Everything within reach of these belongs to the run, or is read-only.
  for (const auto calls : {creating_calls, calls_on_processes, mode_calls, owner_and_time_calls}) {
    rules.add(SCMP_ACT_ALLOW, calls);
  }
  rules.add(SCMP_ACT_ALLOW, "open openat truncate setsid setpgid mount");
  // For the supervisor's sake.
  rules.allow_values("ioctl", 1, {SECCOMP_IOCTL_NOTIF_RECV, SECCOMP_IOCTL_NOTIF_SEND});
  rules.add(SCMP_ACT_ALLOW, "setpriority");
  rules.allow_values("prctl", 0, {PR_SET_PDEATHSIG});
  return Filter(rules.compile());
}

Filter Filter::for_landlock(int abi, bool shows_paths) {
  Rules rules = shared_rules();
  rules.add(SCMP_ACT_NOTIFY, calls_on_processes);
  rules.add(SCMP_ACT_NOTIFY, mode_calls);
  // They succeed and do nothing, which is all that `touch` and `cp -p` need in a one-off build.
  rules.add(SCMP_ACT_ERRNO(0), owner_and_time_calls);
  // One signal to the process group must reach everything.
  rules.add(SCMP_ACT_NOTIFY, "setsid setpgid");
  rules.add(SCMP_ACT_NOTIFY, "setpriority");
  const std::uint32_t on_a_path = shows_paths ? SCMP_ACT_NOTIFY : SCMP_ACT_ALLOW;
  rules.add(on_a_path, creating_calls);
  if (abi >= 3) {
    rules.add(on_a_path, "open openat");
    rules.add(SCMP_ACT_ALLOW, "truncate");
    return Filter(rules.compile());
  }
  // Older Landlock lets whatever is readable be truncated, by path or by opening it to read.
  for (const auto& [call, flags] : {std::pair("open", 1U), std::pair("openat", 2U)}) {
    rules.add(on_a_path, call, {equals(flags, 0, O_TRUNC)});
    for (const std::uint64_t access : {unsigned{O_WRONLY}, unsigned{O_RDWR}}) {
      rules.add(on_a_path, call, {equals(flags, O_TRUNC | access, O_TRUNC | O_ACCMODE)});
    }
  }
  return Filter(rules.compile());
}

int Filter::install(unsigned flags) const {
  const sock_fprog program{static_cast<unsigned short>(code_.size()),
                           const_cast<sock_filter*>(code_.data())};
  // Without SPEC_ALLOW, kernels before 5.16 slow filtered programs down, which would be unfair.
  const long result = ::syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER,
                                flags | SECCOMP_FILTER_FLAG_SPEC_ALLOW, &program);
  // Landlock does not cover chmod, which every linker needs, so that tier cannot do without ours.
  if (result < 0 && errno == EBUSY) {
    throw Error(
        "cannot answer a program's system calls, because another seccomp listener already does; "
        "under WSL, turn mirrored networking off");
  }
  return static_cast<int>(must(result, "load the system-call filter"));
}

Descriptor Filter::load_with_broker() const {
  return Descriptor(install(SECCOMP_FILTER_FLAG_NEW_LISTENER));
}

Descriptor Filter::load_with_broker_if_possible() const {
  try {
    return load_with_broker();
  } catch (const Error&) {
    install(0);
    return {};
  }
}

std::string name_of_call(int number) {
  const std::unique_ptr<char, void (*)(void*)> name(
      ::seccomp_syscall_resolve_num_arch(SCMP_ARCH_NATIVE, number), std::free);
  return name ? name.get() : std::to_string(number);
}

}  // namespace pedra::sandbox
