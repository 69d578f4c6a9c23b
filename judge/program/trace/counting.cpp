#include "counting.h"

#include <algorithm>
#include <charconv>
#include <cstring>

#include "copies.h"
#include "judge/basics/files/paths.h"
#include "judge/program/compile/toolchain.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;

constexpr std::string_view counts_file = ".pedra-instructions.";
constexpr std::string_view letters_file = ".pedra-letters";  // as in letters.c
constexpr const char* letter_counter = ".pedra-letters.so";

// Cachegrind's file ends with the total.
std::uint64_t total_in(std::string_view counts) {
  constexpr std::string_view label = "\nsummary: ";
  const std::size_t at = counts.rfind(label);
  std::uint64_t total = 0;
  if (at != std::string_view::npos) {
    std::from_chars(counts.data() + at + label.size(), counts.data() + counts.size(), total);
  }
  return total;
}

struct Counts {
  std::uint64_t instructions = 0;
  std::uint64_t letters = 0;
};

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
      if (file_name(path).starts_with(counts_file)) counts.instructions += total_in(entry.content);
      if (file_name(path) == letters_file && entry.content.size() == sizeof counts.letters)
        std::memcpy(&counts.letters, entry.content.data(), sizeof counts.letters);
    }
    return result;
  }

  Counts counts;

 private:
  sandbox::Sandbox& inner_;
  std::string valgrind_;
};

// Valgrind takes seconds to start a runtime, is some tens of times slower on vector code, and keeps
// its own code and tables beside the program's.
sandbox::Limits with_room_for_valgrind(sandbox::Limits limits, Duration plain_time) {
  limits.cpu = 30s + 100 * plain_time;
  limits.wall = limits.wall + wall_limit_for(limits.cpu);
  limits.memory = limits.memory + sandbox::mebibytes(256);
  limits.output = limits.output + sandbox::mebibytes(16);
  return limits;
}

Counts counts_of(const Runner& runner, const Test& test, const Run& plain,
                 const std::string& valgrind) {
  CountingSandbox counter(runner.sandbox, valgrind);
  const Run run = Runner{runner.assignment,
                         runner.program,
                         runner.invocation,
                         counter,
                         with_room_for_valgrind(runner.limits, plain.usage.cpu),
                         runner.environment}
                      .run(test);
  if (run.verdict != plain.verdict) {
    throw CannotCount(tr("under valgrind, but not without it, {}",
                         run.message.empty() ? tr("the answer changed") : run.message));
  }
  if (counter.counts.instructions == 0) throw CannotCount(tr("valgrind left no count"));
  return counter.counts;
}

}  // namespace

std::uint64_t count_instructions(const Runner& runner, const Test& test, const Run& plain,
                                 const std::string& valgrind) {
  return counts_of(runner, test, plain, valgrind).instructions;
}

Program countable_copy(Program program, const Assignment& assignment, sandbox::Sandbox& sandbox) {
  for (const char* tool : {"valgrind", "cc"}) {
    if (const Text why = why_missing(tool, sandbox.settings()); !why.empty())
      throw CannotCount(why);
  }
  sandbox::Result built =
      run_tool({"cc", "-O1", "-fno-builtin", "-fPIC", "-shared", "letters.c", "-o", letter_counter},
               {{"letters.c", with_comparisons("letters.c")}}, assignment, sandbox);
  if (!built.succeeded()) throw CannotCount(tr("Pedra's counter of letters could not be built"));
  program.files[path_in(program.folder, letter_counter)] = built.files[letter_counter];
  if (const ProgrammingLanguage* language = language_started_by(program.launch.front())) {
    program.launch.insert(program.launch.begin() + 1, language->steady_options.begin(),
                          language->steady_options.end());
  }
  return program;
}

std::uint64_t count_steps(Runner runner, const Test& test, const Run& plain) {
  constexpr std::uint64_t steps_of_a_letter = 8;
  runner.environment = {std::string("LD_PRELOAD=./") + letter_counter,
                        // Valgrind would count a long copy byte by byte, and slowly.
                        "GLIBC_TUNABLES=glibc.cpu.x86_rep_movsb_threshold=0x7fffffff:"
                        "glibc.cpu.x86_rep_stosb_threshold=0x7fffffff"};
  for (const ProgrammingLanguage* language : programming_languages())
    std::ranges::copy(language->steady_environment, std::back_inserter(runner.environment));
  const Counts counts = counts_of(runner, test, plain, "valgrind");
  return counts.instructions + steps_of_a_letter * counts.letters;
}

}  // namespace pedra::judge
