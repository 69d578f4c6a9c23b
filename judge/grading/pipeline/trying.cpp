#include "trying.h"

#include "judge/basics/text/printable.h"
#include "judge/grading/feedback/symptom.h"
#include "judge/program/choose/placement.h"
#include "judge/program/choose/prepare.h"
#include "judge/program/compile/build_memo.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

std::string start_to_show(std::string_view output) {
  constexpr std::size_t most_bytes = 20'000;
  return printable_lines(to_utf8(output.substr(0, most_bytes)), 200);
}

OwnRun run_own_test(const Runner& runner, const Test& test) {
  const sandbox::Result result = runner.execute(runner.task().write_input(test.cases));
  OwnRun own{.strategy = runner.invocation.strategy,
             .output = start_to_show(answers_in(result, runner.invocation)),
             .standard_error = start_to_show(result.err)};
  const Run run = runner.judge(result, test);
  if (!runner.task().can_answer() && result.succeeded()) return own;
  own.verdict = run.verdict;
  if (run.verdict != Verdict::accepted)
    own.message =
        runner.task().can_answer() ? failure_of(run, test, runner.assignment).message : run.message;
  return own;
}

}  // namespace

Cases own_cases(const Task& task, std::string_view input) {
  Cases cases;
  task.read_own_input(input, "input", [&](TestCase item) { cases.push_back(std::move(item)); });
  if (cases.empty()) throw BadInput(tr("The input has no case."));
  return cases;
}

OwnOutcome try_own_input(Submission submission, const ExamList& exams, std::size_t part,
                         std::string_view input, sandbox::Sandbox& sandbox) {
  const Exam& exam = exams.part(part);
  const Task& task = exam.task();
  Test test{own_cases(task, input)};
  try {
    if (Text objection = task.objection_to(test.cases); !objection.empty())
      return {std::move(objection)};
    test = task.can_answer() ? task.with_answers(test.cases) : Test{test.cases, {""}};
  } catch (const Problem&) {
    // The message may quote the solution.
    return {tr(
        "The right answer could not be worked out. Check that the input follows the statement.")};
  }
  BuildMemo building_once(sandbox);
  if (exams.is_list()) {
    const Share share = place_programs(submission, exams, building_once, 1).shares.at(part);
    if (!share.fault.empty() || !share.why_missing.empty())
      return {share.fault + share.why_missing};
    submission.mains = share.mains;
  }
  const Prepared prepared = prepare(submission, exam, building_once, 1);
  if (prepared.verdict != Verdict::accepted)
    return {tr("This submission has no program that runs. Its result says why.")};
  OwnOutcome outcome;
  if (task.can_answer()) outcome.expected = start_to_show(task.write_output(test));
  for (const Invocation& invocation : prepared.invocations)
    outcome.runs.push_back(
        run_own_test({exam.assignment, prepared.program, invocation, building_once}, test));
  constexpr std::size_t most_drawn = 4;
  for (const TestCase& item : std::span(test.cases).first(std::min(test.cases.size(), most_drawn)))
    outcome.drawings.push_back(task.illustrate(item, Symptom::wrong));
  return outcome;
}

}  // namespace pedra::judge
