// Mutates right programs and reports the wrong mutants that the tests of a built-in let through.
//
//   pedra_mutation [SEED [PROGRAM...]]
//
// Exit status: 0 no wrong mutant passes, 1 some do, 2 the check could not be made.
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>

#include "judge/task/assignment/exam.h"
#include "mutants.h"
#include "random_cases.h"
#include "workbench.h"

namespace pedra::mutation {
namespace {

// The driver has a finer limit of its own; this one is for a mutant that overwrites it.
constexpr int cpu_seconds = 20;

struct Tally {
  int invalid = 0;
  int caught = 0;
  int equivalent = 0;
  int wrong = 0;
};

std::string program_source(const std::string& name) {
  const std::string path = PEDRA_MUTATION_PROGRAMS "/" + name + ".c";
  const std::ifstream file(path);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

// A program's folder is named for its assignment, and the stones' are at the top.
std::string assignment_of(const std::string& name) {
  return name.find('/') == std::string::npos ? "stones" : name.substr(0, name.find('/'));
}

bool build(testsets::Workbench& bench, const std::string& name, const std::string& source) {
  const bool is_stones = assignment_of(name) == "stones";
  const std::string driver = (assignment_of(name) == "melodies" ? "#define FIRST_ONLY\n" : "") +
                             program_source(is_stones ? "driver" : "search-driver");
  return bench.build({"mutant", {{"driver.c", driver}, {"solve.c", source}}},
                     {"-O0", "-w", "-pipe"});
}

std::string first_failure(testsets::Workbench& bench, std::size_t from, std::size_t to) {
  for (std::size_t test = from; test < to; ++test) {
    std::string failure = bench.failure("mutant", "1", test);
    if (!failure.empty()) return failure;
  }
  return {};
}

// The bench holds `generated` tests, and after them the random ones.
Tally check(testsets::Workbench& bench, std::size_t generated, const std::string& name) {
  const std::string source = program_source(name);
  if (!build(bench, name, source) || !first_failure(bench, 0, bench.size()).empty()) {
    throw std::runtime_error(name + " is wrong before any mutation");
  }
  Tally tally;
  for (const Mutant& mutant : mutants_of(source)) {
    if (!build(bench, name, mutant.source)) {
      ++tally.invalid;
    } else if (!first_failure(bench, 0, generated).empty()) {
      ++tally.caught;
    } else if (const std::string failure = first_failure(bench, generated, bench.size());
               failure.empty()) {
      ++tally.equivalent;
      std::cout << "  no difference  " << mutant.line << '\n';
    } else {
      ++tally.wrong;
      std::cout << "  WRONG, PASSES  " << mutant.line << "\n    " << failure << '\n';
    }
  }
  return tally;
}

int run(std::vector<std::string> arguments) {
  if (arguments.empty()) arguments = {"1"};
  if (arguments[0].empty() || arguments[0].find_first_not_of("0123456789") != std::string::npos) {
    throw std::runtime_error("usage: pedra_mutation [SEED [PROGRAM...]]");
  }
  std::vector<std::string> names(arguments.begin() + 1, arguments.end());
  if (names.empty()) {
    names = {"brute-force",
             "kmp",
             "horspool",
             "boyer-moore",
             "shift-and",
             "rabin-karp",
             "find-all/z",
             "many-patterns/aho-corasick",
             "mismatches/levels",
             "edits/cut-off",
             "wildcards/shift-and",
             "melodies/kmp"};
  }
  int wrong = 0;
  for (const std::string& name : names) {
    judge::Assignment assignment = judge::load_assignment(assignment_of(name));
    assignment.seed = std::stoull(arguments[0]);
    const judge::Exam exam = judge::make_exam(assignment);
    // The drivers read what the known programs do.
    const judge::SharedTask theirs = exam.task().known_programs(exam.sample).back().task;
    testsets::Workbench bench(theirs ? theirs : assignment.task, cpu_seconds);
    for (const judge::Group& group : exam.groups) {
      for (const judge::Test& test : group.tests) bench.add(test.cases);
    }
    const std::size_t generated = bench.size();
    for (judge::Cases& cases : theirs ? random_searches(exam.task()) : std::vector<judge::Cases>())
      bench.add(std::move(cases));
    for (testsets::Test& test : theirs ? std::vector<testsets::Test>() : random_tests())
      bench.add(std::move(test));
    const Tally tally = check(bench, generated, name);
    std::cout << name << ": " << tally.caught << " caught, " << tally.equivalent
              << " with no difference found, " << tally.wrong << " wrong but passing, "
              << tally.invalid << " not compiling\n"
              << std::flush;
    wrong += tally.wrong;
  }
  return wrong == 0 ? 0 : 1;
}

}  // namespace
}  // namespace pedra::mutation

int main(int argc, char** argv) {
  try {
    return pedra::mutation::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
