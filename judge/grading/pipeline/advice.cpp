#include "advice.h"

#include "judge/basics/text/errors.h"
#include "judge/grading/code/rules.h"
#include "judge/grading/feedback/counterexamples.h"
#include "judge/grading/feedback/memcheck.h"
#include "stage.h"

namespace pedra::judge {
namespace {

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
    results.report.strategies[i].counterexamples =
        find_counterexamples(results.runners[i], exam, results.failures[i]);
  });
}

}  // namespace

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
  };
  rules.percent > 0 ? look() : advise(report, look);
}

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

}  // namespace pedra::judge
