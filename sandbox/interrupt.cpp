#include "interrupt.h"

#include <poll.h>
#include <sys/eventfd.h>

#include <atomic>
#include <csignal>

#include "error.h"

namespace pedra::sandbox {
namespace {

std::atomic<int> caught{0};
std::atomic<int> event{-1};

void note(int signal) {
  const int saved = errno;
  caught = signal;
  ::eventfd_write(event, 1);
  errno = saved;
}

}  // namespace

void catch_interrupts() {
  if (event >= 0) return;
  event = must(::eventfd(0, EFD_CLOEXEC), "watch for Ctrl-C");
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    ::sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;
    action.sa_handler = note;
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    ::sigaction(signal, &action, nullptr);
  }
}

void throw_if_interrupted() {
  if (caught != 0) throw Interrupted{caught};
}

bool pause_for(std::chrono::milliseconds time) {
  pollfd watched{event, POLLIN, 0};
  ::poll(&watched, 1, static_cast<int>(time.count()));
  return caught == 0;
}

int interrupt_descriptor() { return event; }

}  // namespace pedra::sandbox
