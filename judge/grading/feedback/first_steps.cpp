#include "first_steps.h"

#include <set>

namespace pedra::judge {
namespace {

// A few of the easiest, of the sample's and of the first group's, each alone in its file.
std::vector<Test> lone_easy_cases(const Exam& exam) {
  constexpr std::size_t most_cases = 12;
  constexpr std::size_t most_letters = 2000;
  Cases easiest = exam.task().easy_cases();
  // Those have a match, and the last of the smallest has none.
  if (const Cases smallest = exam.task().small_cases(2); !smallest.empty())
    easiest.push_back(smallest.back());
  const Test easy = exam.task().with_answers(std::move(easiest));
  std::vector<const Test*> sources = {&easy, &exam.sample};
  for (const Test& test : exam.groups.front().tests) sources.push_back(&test);
  std::vector<Test> tests;
  std::set<TestCase> seen;
  for (const Test* source : sources) {
    for (std::size_t i = 0; i < source->cases.size() && tests.size() < most_cases; ++i) {
      const TestCase& item = source->cases[i];
      if (letters_in(item) <= most_letters && seen.insert(item).second)
        tests.push_back({{item}, {source->answers[i]}});
    }
  }
  return tests;
}

enum class Grasp { none, some, unknown };

// It takes at least so many right cases, and not all with one answer, which a constant would give.
Grasp grasp_of(const Runner& runner, const std::vector<Test>& tests, std::size_t least) {
  const Runner hurried = runner.within(4 * runner.ample_time());
  std::set<std::string_view> right_answers;
  std::size_t right = 0;
  for (const Test& test : tests) {
    const Run run = hurried.run(test);
    if (is_time_out(run.ending)) return Grasp::unknown;
    if (run.verdict != Verdict::accepted) continue;
    right_answers.insert(test.answers.front());
    if (++right >= least && right_answers.size() > 1) return Grasp::some;
  }
  return right == tests.size() ? Grasp::unknown : Grasp::none;
}

}  // namespace

std::optional<Diagnosis> diagnose_total_failure(const Runner& runner, const Exam& exam) {
  const Run sample = runner.within(4 * runner.ample_time()).run(exam.sample);
  if (sample.verdict == Verdict::accepted || is_time_out(sample.ending)) return std::nullopt;
  const std::vector<Test> tests = lone_easy_cases(exam);
  if (grasp_of(runner, tests, 2) != Grasp::none) return std::nullopt;

  for (const auto& [explanation, task] : exam.task().misreadings()) {
    Assignment otherwise = runner.assignment;
    otherwise.task = task;
    const Runner other{otherwise, runner.program, runner.invocation, runner.sandbox};
    if (grasp_of(other, tests, tests.size() / 2 + 1) != Grasp::some) continue;
    // A driver can read no other misreading.
    return Diagnosis{"input_layout",
                     runner.assignment.program.function
                         ? tr("Your function gives right answers if the pattern and the text "
                              "change places. Take the parameters in the other order.")
                         : explanation};
  }
  if (runner.assignment.program.function)
    return Diagnosis{
        "sample",
        tr("Your function fails even the sample. Check what the statement says it must return.") +
            tr("Your own main is never run, so it cannot prepare anything.")};
  // Its sample may be one that Pedra made.
  if (exam.task().matching() == nullptr)
    return Diagnosis{"sample", tr("Your program fails even the simplest inputs. Check that it "
                                  "reads and writes what the statement says.")};
  return Diagnosis{"sample",
                   tr("Your program fails even the sample. Check that it is the program for this "
                      "exercise, and that it reads and writes what the statement says.")};
}

}  // namespace pedra::judge
