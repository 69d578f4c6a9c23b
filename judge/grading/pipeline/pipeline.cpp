#include "pipeline.h"

#include "challenging.h"
#include "judge/basics/text/errors.h"
#include "judge/grading/code/growth.h"
#include "judge/grading/code/rules.h"
#include "judge/grading/feedback/counterexamples.h"
#include "judge/grading/feedback/memcheck.h"
#include "results.h"
#include "stage.h"

namespace pedra::judge {
namespace {

// Each strategy's tests to run with sanitizers, after the inputs of its counterexamples.
using Suspects = std::vector<std::vector<const Test*>>;

// Advice must never cost a grade, so a fault while giving it is only noted.
void advise(Report& report, const std::function<void()>& work) {
  try {
    work();
  } catch (const std::exception& error) {
    report.feedback_complete = false;
    report.notes.push_back(tr("part of the feedback is missing: {}", message_of(error)));
  }
}

void check_memory(const Prepared& prepared, const Suspects& suspects, const Exam& exam,
                  sandbox::Sandbox& sandbox, const GradingOptions& options, Report& report) {
  options.progress(tr("building with sanitizers"), 0, 0);
  const Sanitized sanitized = build_sanitized(prepared, exam.assignment, sandbox);
  if (!sanitized.program) return report.notes.push_back(sanitized.why_not);
  in_stage(tr("looking for memory errors"), suspects.size(), options, [&](std::size_t i) {
    StrategyReport& strategy = report.strategies[i];
    const Runner runner{exam.assignment, *sanitized.program, prepared.invocations[i], sandbox};
    strategy.memory_error =
        find_memory_error(runner, prepared.sources, strategy.counterexamples, suspects[i]);
  });
  if (std::ranges::none_of(report.strategies,
                           [](const StrategyReport& any) { return any.memory_error.has_value(); }))
    report.notes.push_back(tr("the sanitizers found no memory error"));
}

Suspects all_tests(const Exam& exam, const Report& report) {
  Suspects suspects;
  for (const StrategyReport& strategy : report.strategies) {
    suspects.emplace_back();
    for (std::size_t i = 0; i < exam.groups.size(); ++i) {
      if (strategy.groups[i].verdict == Verdict::time_limit) continue;
      for (const Test& test : exam.groups[i].tests) suspects.back().push_back(&test);
    }
  }
  return suspects;
}

void add_counterexamples(Results& results, const Exam& exam, const GradingOptions& options) {
  const bool sleeps = std::ranges::any_of(results.runs, [](const StrategyRuns& runs) {
    return find_run(runs, [](const Run& run) { return slept(run.ending, run.usage); }) != nullptr;
  });
  GradingOptions stage = options;
  stage.jobs = jobs_for_strategies(options.jobs, sleeps, results.runners.front().limits);
  in_stage(tr("shrinking failures"), results.runners.size(), stage, [&](std::size_t i) {
    // A failure that the sandbox caused would not show outside it.
    std::erase_if(results.failures[i], [&](const FailedRun& failed) {
      const auto passes_without = [&](const Run& run) {
        return run.verdict == Verdict::accepted && run.refused_call == failed.run.refused_call;
      };
      return failed.run.ending == sandbox::Ending::process_limit ||
             (!failed.run.refused_call.empty() &&
              find_run(results.runs[i], passes_without) == nullptr);
    });
    std::ranges::move(find_counterexamples(results.runners[i], exam, results.failures[i]),
                      std::back_inserter(results.report.strategies[i].counterexamples));
  });
}

// A few that crashed, or with `any_failure` a few that failed.
Suspects failed_tests(const FailedRuns& failures, bool any_failure) {
  constexpr std::size_t most_tests = 4;
  Suspects suspects;
  for (const auto& of_a_strategy : failures) {
    suspects.emplace_back();
    for (const FailedRun& failed : of_a_strategy) {
      if ((any_failure || failed.run.ending == sandbox::Ending::signalled) &&
          suspects.back().size() < most_tests)
        suspects.back().push_back(failed.test);
    }
  }
  return suspects;
}

// Recognises the algorithms, and checks the rules about the code. Throws only if those cost points.
void add_code_findings(const Prepared& prepared, const Exam& exam, sandbox::Sandbox& sandbox,
                       const GradingOptions& options, Report& report) {
  const CodeRules& rules = exam.assignment.code;
  const auto look = [&] {
    Inspector inspector(prepared, exam.assignment, sandbox);
    if (options.algorithms || rules.asks_for_algorithms()) {
      options.progress(tr("recognising the algorithms"), 0, 0);
      for (std::size_t i = 0; Recognition & found : inspector.recognise_algorithms(options.jobs))
        report.strategies[i++].algorithm = std::move(found);
    }
    report.code = check_code_rules(rules, prepared, report.strategies, inspector);
    if (rules.powers.empty() || prepared.is_ready_made) return;
    options.progress(tr("counting the program's steps"), 0, 0);
    check_growth(prepared, exam.assignment, sandbox, options.jobs, report);
  };
  rules.percent > 0 ? look() : advise(report, look);
}

// Throws only if memory errors cost points.
void add_feedback(const Prepared& prepared, Suspects suspects, const Exam& exam,
                  const GradingOptions& options, Results& results) {
  Report& report = results.report;
  const bool counts = exam.assignment.memcheck_percent > 0;
  if (options.counterexamples) advise(report, [&] { add_counterexamples(results, exam, options); });
  if (counts || options.memcheck) {
    suspects = all_tests(exam, report);
  } else if (!options.counterexamples || !can_sanitize(prepared) ||
             std::ranges::all_of(suspects, [](const auto& tests) { return tests.empty(); })) {
    return;
  }
  const auto check = [&] {
    check_memory(prepared, suspects, exam, results.runners.front().sandbox, options, report);
  };
  counts ? check() : advise(report, check);
}

Report examine(const Prepared& prepared, const Exam& exam, sandbox::Sandbox& sandbox,
               const GradingOptions& options, const Report& so_far) {
  Results results = take_exam(prepared, prepared.program, exam, sandbox, options, so_far);
  if (misses_its_data(prepared, results.runners, results.failures, options.jobs))
    return examine(with_spare_data(prepared), exam, sandbox, options, so_far);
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

  const auto challenge = [&] { challenge_strategies(prepared, exam, options, results); };
  challenges_count(exam) ? challenge() : advise(report, challenge);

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

// Unless the verdict is `accepted`, nothing will run, and it is that of every group.
void add_strategies(Report& report, const Exam& exam, Verdict verdict) {
  for (const std::string& name : exam.assignment.program.strategies) {
    StrategyReport& strategy = report.strategies.emplace_back(StrategyReport{name});
    if (verdict == Verdict::accepted) continue;
    for (const Group& group : exam.groups)
      strategy.groups.push_back(
          {.name = group.name, .verdict = verdict, .tests = group.tests.size()});
  }
}

Report grade_or_throw(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                      const GradingOptions& options) {
  options.progress(tr("building"), 0, 0);
  const Prepared prepared = prepare(submission, exam, sandbox, options.jobs);
  Report report = blank_report(submission.name, exam);
  report.problem = prepared.problem;
  report.notes = report.caveats = submission.notes;
  for (const std::vector<Text>* notes : {&prepared.notes, &prepared.caveats})
    std::ranges::copy(*notes, std::back_inserter(report.notes));
  report.build = prepared.build;
  report.sandbox = name_of(sandbox.settings().tier);
  report.deviations = prepared.program.deviations;
  if (prepared.verdict == Verdict::judge_error) {
    report.verdict = prepared.verdict;
    return report;
  }
  add_strategies(report, exam, prepared.verdict);
  if (prepared.verdict == Verdict::accepted)
    report = examine(prepared, exam, sandbox, options, report);
  score(report, exam);
  if (report.verdict == Verdict::accepted) report.caveats.clear();  // they cost nothing
  report.caveats.insert(report.caveats.begin(), prepared.caveats.begin(), prepared.caveats.end());
  return report;
}

}  // namespace

Report judge_error(const std::string& submission, const Exam& exam, Text problem) {
  Report report = blank_report(submission, exam);
  report.verdict = Verdict::judge_error;
  report.problem = std::move(problem);
  return report;
}

Report missing_exercise(const std::string& submission, const Exam& exam, Text why) {
  Report report = blank_report(submission, exam);
  report.problem = std::move(why);
  add_strategies(report, exam, Verdict::missing_exercise);
  score(report, exam);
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
