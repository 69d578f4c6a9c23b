#include "meters.h"

#include <algorithm>
#include <charconv>

#include "judge/basics/files/paths.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view counts_file = ".pedra-instructions.";

// Cachegrind's file ends with the total.
Cost total_in(std::string_view counts) {
  constexpr std::string_view label = "\nsummary: ";
  const std::size_t at = counts.rfind(label);
  Cost total = 0;
  if (at != std::string_view::npos) {
    std::from_chars(counts.data() + at + label.size(), counts.data() + counts.size(), total);
  }
  return total;
}

// Puts valgrind before each command, so that a Runner judges a counted run like any other.
class CountingSandbox : public sandbox::Sandbox {
 public:
  CountingSandbox(sandbox::Sandbox& inner, std::string valgrind)
      : inner_(inner), valgrind_(std::move(valgrind)) {}

  const sandbox::Settings& settings() const override { return inner_.settings(); }

  sandbox::Result run(const sandbox::Command& plain) override {
    sandbox::Command command = plain;
    command.arguments.insert(
        command.arguments.begin(),
        {valgrind_, "--tool=cachegrind", "--cache-sim=no", "--quiet", "--vgdb=no",
         "--trace-children=yes",
         "--command-line-only=yes",  // a submission may hold a .valgrindrc
         // No cache is simulated, yet one is allocated: a server's takes 0.3 s.
         "--I1=32768,8,64", "--D1=32768,8,64", "--LL=262144,8,64",
         // Valgrind's own default is at most 16 MiB, less than programs are graded with.
         "--main-stacksize=" + std::to_string(plain.limits.memory.count),
         "--cachegrind-out-file=" + std::string(counts_file) + "%p"});
    sandbox::Result result = inner_.run(command);
    for (const auto& [path, entry] : result.files) {
      if (file_name(path).starts_with(counts_file)) instructions_ += total_in(entry.content);
    }
    return result;
  }

  Cost instructions() const { return instructions_; }

 private:
  sandbox::Sandbox& inner_;
  std::string valgrind_;
  Cost instructions_ = 0;
};

// Valgrind takes a second or so to start, is some tens of times slower on vector code, and keeps
// its own code and tables beside the program's.
sandbox::Limits with_room_for_valgrind(sandbox::Limits limits, Duration plain_time) {
  limits.cpu = 10s + 100 * plain_time;
  limits.wall = limits.wall + wall_limit_for(limits.cpu);
  limits.memory = limits.memory + sandbox::mebibytes(256);
  limits.output = limits.output + sandbox::mebibytes(16);
  return limits;
}

Cost nanoseconds_in(Duration time) {
  return static_cast<Cost>(std::chrono::nanoseconds(time).count());
}

}  // namespace

Cost count_instructions(const Runner& runner, const Test& test, const Run& plain,
                        const std::string& valgrind) {
  CountingSandbox counter(runner.sandbox, valgrind);
  const Run run = Runner{runner.assignment, runner.program, runner.invocation, counter,
                         with_room_for_valgrind(runner.limits, plain.usage.cpu)}
                      .run(test);
  if (run.verdict != plain.verdict) {
    throw CannotCount(tr("under valgrind, but not without it, {}",
                         run.message.empty() ? tr("the answer changed") : run.message));
  }
  if (counter.instructions() == 0) throw CannotCount(tr("valgrind left no count"));
  return counter.instructions();
}

Cost time_startup(const Runner& runner, const Test& idle, const Run& first) {
  constexpr int further_runs = 4;  // noise only adds, so the least of a few is close
  Duration least = first.usage.cpu;
  for (int i = 0; i < further_runs; ++i) least = std::min(least, runner.run(idle).usage.cpu);
  return nanoseconds_in(least);
}

Cost time_case(Runner runner, const Test& test, const Run& first, Cost startup) {
  constexpr Cost most_copies = 512;  // 5 MB of input
  constexpr Cost most_growth = 16;   // one noisy reading must not ask for a run of seconds
  // Start-up itself varies, by a fraction of its size and by a few milliseconds of scheduling.
  const Cost enough = std::max(nanoseconds_in(20ms), startup);
  const auto net = [&](const Run& run) {
    return std::max(nanoseconds_in(run.usage.cpu), startup + 1) - startup;
  };
  runner.limits.cpu += 2s;
  runner.limits.wall += 2s;

  // The case itself was answered. Faults that need many cases are for `check` to find.
  const auto time_of = [&](Cost count) -> std::optional<Cost> {
    const Run run = runner.run(
        {std::vector(count, test.cases.front()), std::vector(count, test.answers.front())});
    return run.verdict == Verdict::accepted ? std::optional(net(run)) : std::nullopt;
  };

  Cost copies = 1;
  Cost time = net(first);
  while (true) {
    // One hiccup at start-up would pass for a slow case, so a long time must be seen twice.
    if (time >= enough) time = std::min(time, time_of(copies).value_or(time));
    if (time >= enough || copies == most_copies) break;
    // Aiming past `enough` saves a further round.
    const Cost more = std::min(copies * std::min(2 * enough / time, most_growth), most_copies);
    const std::optional<Cost> longer = time_of(more);
    if (!longer) break;
    copies = more;
    time = *longer;
  }
  return time / copies;
}

}  // namespace pedra::judge
