// The helper: a small single-threaded process that confines itself once, and then starts a
// supervisor for each run. Starting programs from the judge itself would be slow, and they would
// inherit its peak memory figure.
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <array>
#include <cstdlib>

#include "../protocol.h"
#include "borrow.h"
#include "census.h"
#include "disk_folder.h"
#include "identity.h"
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
