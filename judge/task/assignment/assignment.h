// What an instructor asks for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "code_rules.h"
#include "judge/task/package/package.h"
#include "judge/task/task.h"
#include "posting.h"
#include "rubric.h"
#include "sandbox/command.h"

namespace pedra::judge {

// How a program is built and called.
struct Conventions {
  std::string executable;
  std::vector<std::string> args;  // may hold {input}, {output}, {stem} and {strategy}
  std::vector<std::string> strategies;
  std::optional<std::string> input;   // absent for standard input
  std::optional<std::string> output;  // absent for standard output; may hold {stem} and {strategy}
  std::string build;                  // a shell command; empty to find out from the files
  std::vector<std::string> run;       // what goes before `args`; empty to find out
  std::vector<std::string> tools;     // folders to show in the sandbox
  std::vector<std::string> files;     // patterns for the program's own; empty for any
  bool has_chosen_executable = true;  // false if the name is only the default
  std::optional<Signature> function;  // what students write, in place of a whole program
  // The instructor's files, by language. The first of each starts the program.
  std::map<std::string, std::vector<own::OwnProgram>> drivers;

  bool is_driven() const { return function || !drivers.empty(); }

  // Also what `gen` calls an input that programs get on standard input.
  std::string input_name() const { return input.value_or("entrada.txt"); }

  // Whether `files` allows it, by its path or by the name of the file or of a folder above it.
  bool allows(const std::string& path) const;

  // Fills in every placeholder but {output}.
  std::string expand(const std::string& word, const std::string& strategy) const;
};

struct DeviationPolicy {
  bool reject = false;
  double percent = 0;  // of the score, for each deviation
};

// How much of a report students see.
enum class Feedback { score, counterexample, full };

// What a group that fails is worth: nothing, or the share of its cases that are right.
enum class Scoring { groups, cases };

// What a collision built for a program's own hash does: it costs points, is only shown, or is not
// built.
enum class Challenge { on, advice, off };

struct GroupSetting {
  std::string name;
  std::optional<double> weight;
  std::vector<std::string> files;  // the instructor's own inputs
  std::string place;               // "file:line", for errors
  GivenTests given;                // from folders and packages
  std::size_t samples = 0;         // as in Group
};

// The statement's own.
struct SampleFiles {
  std::string input;
  std::string output;
  std::string place;  // "file:line", for errors
};

struct Assignment {
  std::string name;
  SharedTask task;
  Conventions program;
  DeviationPolicy deviations;
  sandbox::Limits run_limits;
  sandbox::Limits build_limits;
  std::uint64_t seed = 0;
  std::vector<GroupSetting> groups;
  std::vector<std::string> own_files;  // its path and those that it names, which no program may see
  std::optional<Feedback> feedback;    // absent for the default
  double memcheck_percent = 0;         // of a strategy's score, lost to a memory error
  Deadline deadline;
  std::optional<SampleFiles> sample;
  CodeRules code;
  sandbox::Tree starter;  // code that students were given, which is no sign of copying
  Scoring scoring = Scoring::groups;
  Rubric rubric;
  Posting posting;
  std::map<std::string, double> time_factors;  // by language
  Challenge challenge = Challenge::on;
  std::shared_ptr<Package> package;  // or the folder of `task.tests`; null if it has neither
  bool hides_sample = false;         // there is none, so a hidden test stands in for it
  std::vector<Text> remarks;         // for the instructor, on what was not used

  sandbox::Limits run_limits_for(const std::string& language) const;
};

// With all that follows from the defaults and from the rest of the assignment, so that two setups
// which mean the same are equal.
testsets::Setup completed(testsets::Setup setup, const Assignment& assignment);

// A smaller seed can be found by trying them all.
constexpr bool is_secret(std::uint64_t seed) { return seed > UINT32_MAX; }

std::uint64_t secret_seed();

// Whether its seed is secret, or it has tests that do not come from the seed.
bool has_hidden_tests(const Assignment& assignment);

// Wherever a grade is given, students never see a hidden test.
inline Feedback graded_feedback(const Assignment& assignment) {
  return std::min(assignment.feedback.value_or(Feedback::full), Feedback::counterexample);
}

// Leaves room for sleeping and for waiting on the disk.
constexpr sandbox::Duration wall_limit_for(sandbox::Duration cpu) {
  return 2 * cpu + std::chrono::seconds(1);
}

// A number, or "drop" for 0.
double read_weight(const Setting& setting);

// For the keys that a list has too. `folder` is the assignment file's.
Setting::Readers shared_readers(Assignment& assignment, const std::string& folder);

std::vector<std::string> builtin_assignments();

// A built-in's name, or the path of a file, a package or a folder of tests. Throws BadInput.
Assignment load_assignment(const std::string& name_or_path, Reach reach = Reach::anywhere);

// `path` is for messages and for finding the files that the assignment names.
Assignment parse_assignment(std::string_view bytes, const std::string& path,
                            Reach reach = Reach::anywhere);

}  // namespace pedra::judge
