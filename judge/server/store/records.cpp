#include "records.h"

#include "judge/files/record.h"
#include "reference/cases.h"

namespace pedra::judge {

PEDRA_RECORD(Bounds, alphabet, max_pattern, max_text)
PEDRA_RECORD(Conventions, executable, args, strategies, input, output, build, run, tools)
PEDRA_RECORD(DeviationPolicy, reject, percent)
PEDRA_RECORD(sandbox::Limits, cpu, wall, memory, output, processes, files, instrumented)
PEDRA_RECORD(GroupSetting, name, weight, files, place)
PEDRA_RECORD(WallTime, shown, zone)
PEDRA_RECORD(LatePrice, percent, period)
PEDRA_RECORD(Deadline, due, late, counts)
PEDRA_RECORD(Assignment, name, rules, bounds, program, deviations, run_limits, build_limits, seed,
             groups, own_files, feedback, memcheck_percent, deadline)
PEDRA_RECORD(testsets::Test, cases, answers)
PEDRA_RECORD(testsets::Group, name, weight, mixed, tests)
PEDRA_RECORD(Exam, assignment, groups, sample, group_digests, digest)
PEDRA_RECORD(Row, id, name, verdict, score, strategy_scores, passes, deviations, diagnoses,
             concerns, note, feedback, stage)
PEDRA_RECORD(server::ListedFile, path, size, text)
static_assert(numbered_from_zero(Feedback::score, Feedback::counterexample, Feedback::full));
static_assert(numbered_from_zero(Counting::best, Counting::last));
static_assert(numbered_from_zero(Stage::graded));  // no other is stored
static_assert(numbered_from_zero(Concern::judge_error, Concern::not_graded, Concern::zero,
                                 Concern::deviation, Concern::unstable, Concern::note));

namespace server {

using InputsByGroup = std::vector<std::vector<std::string>>;

std::string write_settings(Exam exam) {
  for (testsets::Group& group : exam.groups) group.tests.clear();
  // The paths and lines of the instructor's files have done their work.
  exam.assignment.groups.clear();
  exam.assignment.own_files.clear();
  return write_record(exam);
}

Exam read_settings(std::string_view bytes) { return read_record<Exam>(bytes); }

std::string write_tests(const Exam& exam) {
  InputsByGroup inputs;
  for (const testsets::Group& group : exam.groups) {
    inputs.emplace_back();
    for (const testsets::Test& test : group.tests)
      inputs.back().push_back(format_cases(test.cases));
  }
  return write_record(inputs);
}

void read_tests(std::string_view bytes, Exam& exam) {
  const auto inputs = read_record<InputsByGroup>(bytes);
  for (std::size_t i = 0; i < exam.groups.size(); ++i) {
    for (const std::string& input : inputs.at(i)) {
      exam.groups[i].tests.push_back(
          testsets::make_test(exam.assignment.rules, parse_cases(input, exam.assignment.bounds)));
    }
  }
}

std::string write_summary(const Row& row) { return write_record(row); }
Row read_summary(std::string_view bytes) { return read_record<Row>(bytes); }

std::string write_listing(const Listing& listing) { return write_record(listing); }
Listing read_listing(std::string_view bytes) { return read_record<Listing>(bytes); }

}  // namespace server
}  // namespace pedra::judge
