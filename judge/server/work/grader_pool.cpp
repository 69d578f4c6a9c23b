#include "grader_pool.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#include <array>
#include <thread>

#include "judge/basics/text/format.h"
#include "judge/server/course/log.h"
#include "sandbox/kill_child.h"
#include "sandbox/launch.h"

namespace pedra::judge::server {

using namespace std::chrono_literals;

GraderPool::GraderPool(std::vector<std::string> arguments, unsigned size)
    : arguments_(std::move(arguments)), slots_(size) {
  if (size > 0) slots_.push_back({.name = idle_name});
  arguments_.emplace(arguments_.begin());
  std::array<int, 2> ends{};
  sandbox::must(::pipe2(ends.data(), O_CLOEXEC), "reach the graders");
  their_end_ = sandbox::Descriptor(ends[0]);
  our_end_ = sandbox::Descriptor(ends[1]);
}

GraderPool::~GraderPool() {
  our_end_ = {};
  const auto deadline = Clock::now() + 10s;
  for (const Slot& slot : slots_) {
    while (slot.grader > 0 && ::waitpid(slot.grader, nullptr, WNOHANG) == 0) {
      if (Clock::now() > deadline) sandbox::kill_child(slot.grader);
      std::this_thread::sleep_for(10ms);
    }
  }
}

void GraderPool::tend() {
  for (Slot& slot : slots_) {
    if (slot.grader > 0) reap(slot);
    if (slot.grader == 0 && Clock::now() >= slot.next_start) start(slot);
  }
}

void GraderPool::reap(Slot& slot) {
  int status = 0;
  if (::waitpid(slot.grader, &status, WNOHANG) == 0) return;
  const bool killed = WIFSIGNALED(status);
  log(formatted("grader {} ended with {} {}", slot.grader, killed ? "signal" : "status",
                killed ? WTERMSIG(status) : WEXITSTATUS(status)));
  // One that left by itself found the machine unfit, which takes longer to mend.
  slot = {0, Clock::now() + (killed ? 1s : 10s), slot.name};
}

void GraderPool::start(Slot& slot) {
  arguments_.front() = slot.name;
  std::vector<char*> words;
  words.reserve(arguments_.size() + 1);
  for (std::string& word : arguments_) words.push_back(word.data());
  words.push_back(nullptr);
  slot.next_start = Clock::now() + 10s;
  try {
    slot.grader = sandbox::launch("/proc/self/exe", words.data(), environ, [&] {
      ::dup2(their_end_.get(), STDIN_FILENO);
      ::fcntl(STDIN_FILENO, F_SETFD, 0);
      ::closefrom(STDERR_FILENO + 1);
    });
  } catch (const sandbox::Error& error) {
    log(error.what());
  }
}

void join_the_pool(const char* name) {
  ::prctl(PR_SET_NAME, name, 0, 0, 0);
  ::setpriority(PRIO_PROCESS, 0, name == idle_name ? 19 : 10);  // pages come first
  // Not SIGTERM: a service manager sends that to every process, and a second one is fatal. Under
  // nohup this one would be ignored, and then not caught.
  std::signal(SIGHUP, SIG_DFL);
  std::thread([] {
    for (char none = 0; ::read(STDIN_FILENO, &none, 1) < 0 && errno == EINTR;) {
    }
    std::raise(SIGHUP);
  }).detach();
}

}  // namespace pedra::judge::server
