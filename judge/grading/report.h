// Everything that grading one submission found. Each output format is a function of this value.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/basics/text/units.h"
#include "judge/program/remarks.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge {

// The first thing that went wrong in a group.
struct Failure {
  std::size_t test = 0;    // from 1
  std::size_t number = 0;  // of the case in its test, from 1; 0 if no one case is to blame
  Details details;         // of that case
  std::string expected;
  std::optional<std::string> got;
  Text message;
  std::string standard_error;
  std::string standard_output;  // its end
};

struct CaseCount {
  std::size_t right = 0;
  std::size_t all = 0;
  double share = 0;  // of the group's points, which they earn
};

struct GroupReport {
  std::string name;
  Verdict verdict = Verdict::accepted;
  double score = 0;
  double max_score = 0;
  std::size_t tests = 0;
  std::size_t passed = 0;
  Duration cpu{};  // of the slowest run
  Bytes memory;    // of the largest
  std::optional<Failure> failure;
  // Only if it failed under `scoring: cases`, and still earns something.
  std::optional<CaseCount> cases;
  bool is_near_the_limit = false;  // of time, so another check may end otherwise
};

// What a counterexample's input is made of.
enum class Origin { shrunk_from_hidden, hidden_test, public_material };

struct Counterexample {
  std::string input;  // a whole input file
  Verdict verdict = Verdict::wrong_answer;
  std::size_t cases = 0;   // in that file
  std::size_t number = 0;  // as in Failure
  std::string expected;
  std::optional<std::string> got;
  std::string diagnosis;
  std::optional<std::size_t> threshold;  // the greatest length or count that still passed
  Text observation;
  Illustration illustration;
  Text explanation;
  std::string command;
  bool shrunk = true;  // false if it is as large as a test
  unsigned runs = 0;   // made to confirm it
  unsigned failures = 0;
  std::string standard_error;
  std::string standard_output;
  Origin origin = Origin::shrunk_from_hidden;
  std::string calls;  // the input, if it is for a function: one to a line. It then has no command
};

struct MemoryError {
  std::string kind;  // the sanitizer's name for it
  Text message;
  std::string file;  // in the submission; empty if unknown
  std::size_t line = 0;
  std::string log;
};

// Which algorithm a strategy is.
struct Recognition {
  std::string name = "unknown";
  std::vector<std::string> also;     // others that it runs
  std::vector<std::string> same_as;  // the strategies that run the same search code
  Text evidence;
};

struct StepCount {
  std::size_t pattern_letters = 0;
  std::size_t text_letters = 0;
  std::uint64_t steps = 0;  // start-up included
};

// A strategy's work on cases of one shape.
struct MeasuredGrowth {
  Text shape;
  std::vector<StepCount> counts;
  bool breaks_the_rule = false;
};

// About a rule of the `code` section.
struct RuleFinding {
  std::string rule;        // its key
  bool is_broken = false;  // otherwise it could not be checked, which costs nothing
  Text message;
};

struct StrategyReport {
  std::string strategy;
  Verdict verdict = Verdict::accepted;
  double score = 0;
  std::vector<GroupReport> groups;
  std::vector<Counterexample> counterexamples;
  std::optional<MemoryError> memory_error;
  std::optional<Recognition> algorithm;  // absent if it was not looked for
  std::optional<MeasuredGrowth> growth;  // the one that breaks the rule, or else the costliest
};

// The instructor's word over the judge's.
struct Adjustment {
  std::optional<double> judged_score;
  Text note;
};

struct Report {
  std::string submission;
  Verdict verdict = Verdict::accepted;
  std::optional<double> score;  // absent after a judge error
  double penalty = 0;           // the per cent of the score that deviations cost
  Text problem;                 // why no test was run, or what failed on our side
  std::vector<Text> notes;
  BuildReport build;
  std::vector<Deviation> deviations;
  std::vector<StrategyReport> strategies;
  std::optional<Adjustment> adjustment;
  bool feedback_complete = true;  // false if a fault of ours cut it short

  // What produced it.
  std::optional<std::uint64_t> seed;  // only in what instructors alone read
  std::string version;
  std::string assignment;
  std::string tests_digest;
  std::string submission_digest;
  std::string sandbox;  // empty if there was none to be had

  std::vector<RuleFinding> code;
  double code_penalty = 0;    // the per cent of the score that broken rules cost
  std::vector<Text> caveats;  // those notes that tell of something which could change the grade
};

// The shape, and each size with its count.
Text in_words(const MeasuredGrowth& growth);

std::string_view pedra_version();

}  // namespace pedra::judge
