// The helper: a small single-threaded process that confines itself once, and then starts a
// supervisor for each run. Starting programs from the judge itself would be slow, and they would
// inherit its peak memory figure.
#include <fcntl.h>
#include <grp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "../protocol.h"
#include "borrow.h"
#include "census.h"
#include "disk_folder.h"
#include "namespaces.h"
#include "supervisor.h"
#include "system_view.h"

namespace pedra::sandbox {
namespace {

// Keeps the channel alone, out of the programs' reach.
void drop_descriptors() {
  for (const std::string& name : names_in("/proc/self/fd")) {
    if (const int number = std::atoi(name.c_str()); number != helper_socket) ::close(number);
  }
  for (int number = 0; number < 3; ++number) must(::open("/dev/null", O_RDWR), "open /dev/null");
  must(::fcntl(helper_socket, F_SETFD, FD_CLOEXEC), "hide the channel");
}

// Programs get the same start wherever the judge was run from.
void drop_inheritance() {
  ::prctl(PR_SET_NAME, "pedra-helper", 0, 0, 0);
  drop_descriptors();
  for (int signal = 1; signal < NSIG; ++signal) std::signal(signal, SIG_DFL);
  ::umask(022);
  // Where huge pages are the default, a sparse table would cost 2 MiB for each byte touched.
  ::prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
  must(::chdir("/"), "leave the judge's folder");
  for (const auto resource : {RLIMIT_NOFILE, RLIMIT_DATA, RLIMIT_FSIZE, RLIMIT_CPU}) {
    rlimit limit{};
    ::getrlimit(resource, &limit);
    limit.rlim_cur = limit.rlim_max;
    ::setrlimit(resource, &limit);
  }
  // When the machine runs out of memory, a run should go before the user's own programs do.
  const Descriptor score(::open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC));
  [[maybe_unused]] const ssize_t advisory = ::write(score.get(), "1000", 4);
}

// Becomes `nobody` if root, whom the process limit and file permissions would not bind.
void leave_root() {
  if (::geteuid() != 0 && ::getuid() != 0) return;
  constexpr uid_t nobody = 65534;
  must(::setgroups(0, nullptr), "leave root's groups");
  must(::setresgid(nobody, nobody, nobody), "leave root's group");
  must(::setresuid(nobody, nobody, nobody), "leave root");
  // The change of user made /proc/self root's, and the id maps are written there.
  must(::prctl(PR_SET_DUMPABLE, 1, 0, 0, 0), "own /proc/self");
}

// Makes sure that no program started from now on holds or gains a capability.
void forbid_new_privileges() {
  // With a user id other than 0 and no ambient set, exec clears every capability.
  // A kernel that does not know the call, such as gVisor's, has no such set.
  if (::prctl(PR_CAP_AMBIENT, PR_CAP_AMBIENT_CLEAR_ALL, 0, 0, 0) != 0 && errno != EINVAL)
    fail("clear capabilities");
  must(::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "forbid new privileges");
  must(::prctl(PR_SET_DUMPABLE, 0, 0, 0, 0), "hide the helper's memory");
}

Confinement confine_helper(const Settings& settings) {
  Confinement confinement{settings};
  drop_inheritance();
  require_census();
  memory_ran_out();
  try {
    leave_root();
  } catch (const Error&) {
    if (settings.tier != Tier::none) throw;
  }
  const std::string place = temporary_place();
  sweep_abandoned_folders(place);
  if (settings.tier == Tier::namespaces) {
    enter_namespaces(settings);
    forbid_new_privileges();
    confinement.listener = Filter::for_namespaces().load_with_broker_if_possible();
    return confinement;
  }
  confinement.place = place;
  forbid_new_privileges();
  adopt_orphans(settings.tier == Tier::none);
  if (settings.tier == Tier::landlock) {
    confinement.filter = Filter::for_landlock(confinement.landlock.emplace(settings, place).abi());
  }
  return confinement;
}

void serve(const Confinement& confinement, Channel& channel) {
  alignas(16) static std::array<char, std::size_t{1024} * 1024> stack;
  for (bool fit = true; fit;) {
    fit = false;
    auto supervisor = [&] { fit = supervise_one_run(confinement, channel); };
    borrow(confinement.in_namespaces() ? CLONE_NEWPID | CLONE_NEWNS : 0, stack, supervisor);
    // No waiting: the last run's namespaces are torn down while the next one's are made.
    while (::waitpid(-1, nullptr, WNOHANG) > 0) {
    }
  }
  // A supervisor that was killed leaves its run to this process.
  kill_descendants(0);
  if (confinement.place) sweep_abandoned_folders(*confinement.place);
}

}  // namespace
}  // namespace pedra::sandbox

int main() {
  using namespace pedra::sandbox;
  Channel channel(helper_socket);
  try {
    const Confinement confinement = confine_helper(get_settings(channel));
    channel.put_string("");
    channel.flush();
    serve(confinement, channel);
    return 0;
  } catch (const std::exception& error) {
    report_failure(channel, error.what());
    return 1;
  }
}
