#include "pipeline.h"

#include "advice.h"
#include "judge/basics/text/errors.h"

namespace pedra::judge {
namespace {

Report examine(const Prepared& prepared, const Exam& exam, sandbox::Sandbox& sandbox,
               const GradingOptions& options, const Report& so_far) {
  Results results = take_exam(prepared, prepared.program, exam, sandbox, options, so_far);
  if (!results.report.score) return results.report;
  rule_out_the_machine(prepared, results.runners, results.failures, exam, results.report,
                       options.jobs);

  bool is_undefined = prepared.fails_when_optimised;
  Suspects suspects = is_undefined ? Suspects(results.runs.size(), {&exam.sample})
                                   : failed_tests(results.failures, false);
  const std::optional<Program> plain =
      better_unoptimised(prepared, results.runners, results.failures, options.jobs);
  if (plain) {
    // It may now be too slow, and must lose nothing by that.
    Results second = take_exam(prepared, *plain, exam, sandbox, options, so_far);
    is_undefined = second.report.score >= results.report.score;
    if (is_undefined) {
      suspects = failed_tests(results.failures, true);
      results = std::move(second);
    }
  }
  Report& report = results.report;
  if (is_undefined) {
    report.notes.insert(report.notes.begin(),
                        tr("the program was graded without optimisation, because it fails with it. "
                           "So it has undefined behaviour, "
                           "such as a function that does not return its value, or a variable that "
                           "is read before it is set. Compile with -Wall -O2 to see where."));
  }

  const bool code_counts = exam.assignment.code.percent > 0;
  if (code_counts) {
    add_code_findings(prepared, exam, sandbox, options, report);
    score(report, exam);
  }
  if (exam.assignment.memcheck_percent == 0) options.scored(report);
  if (!code_counts) add_code_findings(prepared, exam, sandbox, options, report);
  add_feedback(prepared, std::move(suspects), exam, options, results);
  return report;
}

Report blank_report(const std::string& submission, const Exam& exam) {
  return {.submission = submission,
          .version = std::string(pedra_version()),
          .assignment = exam.assignment.name,
          .tests_digest = exam.digest};
}

Report grade_or_throw(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                      const GradingOptions& options) {
  options.progress(tr("building"), 0, 0);
  const Prepared prepared = prepare(submission, exam, sandbox, options.jobs);
  Report report = blank_report(submission.name, exam);
  report.problem = prepared.problem;
  report.notes = submission.notes;
  report.build = prepared.build;
  report.sandbox = name_of(sandbox.settings().tier);
  report.deviations = prepared.program.deviations;
  if (prepared.verdict == Verdict::judge_error) {
    report.verdict = prepared.verdict;
    return report;
  }
  for (const std::string& name : exam.assignment.program.strategies) {
    StrategyReport& strategy = report.strategies.emplace_back(StrategyReport{name});
    if (prepared.verdict == Verdict::accepted) continue;
    for (const Group& group : exam.groups) {
      strategy.groups.push_back(
          {.name = group.name, .verdict = prepared.verdict, .tests = group.tests.size()});
    }
  }
  if (prepared.verdict == Verdict::accepted)
    report = examine(prepared, exam, sandbox, options, report);
  score(report, exam);
  return report;
}

}  // namespace

Report judge_error(const std::string& submission, const Exam& exam, Text problem) {
  Report report = blank_report(submission, exam);
  report.verdict = Verdict::judge_error;
  report.problem = std::move(problem);
  return report;
}

Report grade(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
             const GradingOptions& options) {
  Report report;
  try {
    report = grade_or_throw(submission, exam, sandbox, options);
  } catch (const std::exception& error) {
    report = judge_error(submission.name, exam, message_of(error));
  }
  report.submission_digest = digest_of(submission);
  report.sandbox = name_of(sandbox.settings().tier);
  return report;
}

}  // namespace pedra::judge
