// The whole cost of one run of an empty C program, beside a bare fork and exec and bubblewrap.
// The contestants take turns in short rounds, so that a change in the machine's load hits all.
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <functional>

#include "sandbox/pool.h"
#include "temporary_folder.h"

namespace {

using namespace pedra::sandbox;

struct Contestant {
  const char* name;
  std::function<bool()> run;
  std::vector<double> milliseconds;  // per run, one figure a round

  double median() {
    std::ranges::sort(milliseconds);
    return milliseconds[milliseconds.size() / 2];
  }
};

bool fork_and_exec(std::vector<const char*> arguments) {
  arguments.push_back(nullptr);
  const pid_t child = ::fork();
  if (child == 0) {
    char* const no_environment = nullptr;
    ::execve(arguments[0], const_cast<char**>(arguments.data()), &no_environment);
    ::_exit(127);
  }
  int status = -1;
  return ::waitpid(child, &status, 0) == child && status == 0;
}

bool spawn(const char* path) {
  char* const nothing = nullptr;
  const std::array arguments = {const_cast<char*>(path), nothing};
  pid_t child = 0;
  int status = -1;
  return ::posix_spawn(&child, path, nullptr, nullptr, arguments.data(), &nothing) == 0 &&
         ::waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace

int main() {
  const Tree files = {
      {"empty", {Entry::Kind::executable, pedra::testing::read_file(EMPTY_PROGRAM)}},
      {"entrada.txt", {Entry::Kind::file, "1\nava av\n"}}};
  const Command command{.arguments = {"./empty"}, .files = {&files}};
  Pool namespaces({Tier::namespaces});
  Pool landlock({Tier::landlock});
  std::vector<Contestant> contestants = {
      {"fork and exec", [] { return fork_and_exec({EMPTY_PROGRAM}); }},
      {"bwrap --unshare-all",
       [] {
         return fork_and_exec(
             {"/usr/bin/bwrap", "--unshare-all", "--ro-bind", "/usr",      "/usr",   "--symlink",
              "usr/lib",        "/lib",          "--symlink", "usr/lib64", "/lib64", "--proc",
              "/proc",          "--dev",         "/dev",      "--tmpfs",   "/tmp",   "--ro-bind",
              EMPTY_PROGRAM,    "/empty",        "/empty"});
       }},
      {"posix_spawn", [] { return spawn(EMPTY_PROGRAM); }},
      {"pedra, namespaces", [&] { return namespaces.run(command).succeeded(); }},
      {"pedra, landlock", [&] { return landlock.run(command).succeeded(); }}};

  constexpr int rounds = 15;
  constexpr int runs = 100;
  for (int round = 0; round < rounds; ++round) {
    for (Contestant& contestant : contestants) {
      ::usleep(50'000);  // lets the kernel finish the last contestant's deferred clean-up
      const auto start = std::chrono::steady_clock::now();
      for (int run = 0; run < runs; ++run) {
        if (!contestant.run()) return std::fprintf(stderr, "%s failed\n", contestant.name), 1;
      }
      const std::chrono::duration<double, std::milli> took =
          std::chrono::steady_clock::now() - start;
      contestant.milliseconds.push_back(took.count() / runs);
    }
  }
  std::printf("%-22s %8s %10s %10s\n", "median of rounds", "ms/run", "x bare", "x bwrap");
  for (Contestant& contestant : contestants) {
    std::printf("%-22s %8.3f %10.2f %10.2f\n", contestant.name, contestant.median(),
                contestant.median() / contestants[0].median(),
                contestant.median() / contestants[1].median());
  }
}
