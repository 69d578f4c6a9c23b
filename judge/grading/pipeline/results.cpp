#include "results.h"

#include "judge/basics/parallel.h"
#include "judge/grading/feedback/symptom.h"
#include "judge/program/compile/lacks.h"
#include "partial_credit.h"

namespace pedra::judge {
namespace {

// Some searches are slow only where matches overlap, so `speed` ends on such a test. A program that
// is wrong on overlaps anyway has paid for that, and need only be in time there.
void excuse_overlaps(StrategyRuns& runs, const Exam& exam) {
  const auto index_of = [&](std::string_view name) {
    return static_cast<std::size_t>(std::ranges::find(exam.groups, name, &Group::name) -
                                    exam.groups.begin());
  };
  const std::size_t speed = index_of(testsets::speed_group);
  const std::size_t overlaps = index_of("overlaps");
  if (std::max(speed, overlaps) >= runs.size() ||
      runs[speed].size() != exam.groups[speed].tests.size())
    return;
  Run& last = runs[speed].back();
  if (last.verdict != Verdict::wrong_answer ||
      std::ranges::count(runs[overlaps], Verdict::wrong_answer, &Run::verdict) == 0)
    return;
  const matching::Matching* matching = exam.task().matching();
  if (matching != nullptr && matching->has_overlaps(exam.groups[speed].tests.back().cases.front()))
    last = {.usage = last.usage};
}

std::vector<FailedRun> failed_among(const StrategyRuns& runs, const Exam& exam) {
  std::vector<FailedRun> failures;
  for (std::size_t group = 0; group < runs.size(); ++group) {
    for (std::size_t test = 0; test < runs[group].size(); ++test) {
      const Run& run = runs[group][test];
      if (run.verdict != Verdict::accepted)
        failures.push_back({&exam.groups[group].tests[test], run, group});
    }
  }
  return failures;
}

void report_groups(const StrategyRuns& runs, const std::vector<FailedRun>& failures,
                   const Exam& exam, StrategyReport& strategy) {
  for (std::size_t i = 0; i < runs.size(); ++i) {
    GroupReport& group = strategy.groups.emplace_back(
        GroupReport{.name = exam.groups[i].name, .tests = exam.groups[i].tests.size()});
    for (const Run& run : runs[i]) {
      group.cpu = std::max(group.cpu, run.usage.cpu);
      group.memory = std::max(group.memory, run.usage.memory);
      group.is_near_the_limit |= run.is_near_the_limit;
      group.passed += run.verdict == Verdict::accepted ? 1 : 0;
    }
    const auto first = std::ranges::find(failures, i, &FailedRun::group);
    if (first == failures.end()) continue;
    group.verdict = first->run.verdict;
    group.failure = failure_of(first->run, *first->test, exam.assignment);
    group.failure->test = static_cast<std::size_t>(first->test - exam.groups[i].tests.data()) + 1;
    if (const Text refusal = refusal_in(first->run, exam.assignment.run_limits); !refusal.empty())
      group.failure->message = tr("{}. {}", group.failure->message, refusal);
  }
}

void note_exit_status(const Prepared& prepared, Results& results) {
  for (const StrategyRuns& runs : results.runs) {
    const Run* odd =
        find_run(runs, [](const Run& any) { return any.differences.answers > 0 && any.code != 0; });
    if (odd == nullptr) continue;
    const Run& run = *odd;
    // Such as a script that goes on to draw a plot, with a module that is not here.
    const Runner& any = results.runners.front();
    const Text lack =
        Lacks{prepared.sources, prepared.program.sources, any.assignment, any.sandbox}.in_run(
            run.last_words, run.code);
    const Text message = tr("ends with exit status {}, not 0, after complete answers", run.code);
    return results.report.deviations.push_back(
        lack.empty() ? Deviation{"exit_status", message, Verdict::runtime_error}
                     : Deviation{"exit_status", tr("{}: {}", message, lack), Verdict::judge_error});
  }
}

}  // namespace

Results take_exam(const Prepared& prepared, const Program& program, const Exam& exam,
                  sandbox::Sandbox& sandbox, const GradingOptions& options, Report report) {
  Results results{.report = std::move(report)};
  for (const Invocation& invocation : prepared.invocations)
    results.runners.push_back({exam.assignment, program, invocation, sandbox});
  results.runs = run_tests(results.runners, exam, options);
  results.failures.resize(results.runs.size());
  in_parallel(results.runs.size(), options.jobs, [&](std::size_t i) {
    excuse_overlaps(results.runs[i], exam);
    results.failures[i] = failed_among(results.runs[i], exam);
    blame_descriptors(results.runners[i], results.failures[i]);
    report_groups(results.runs[i], results.failures[i], exam, results.report.strategies[i]);
  });
  note_exit_status(prepared, results);
  std::vector<Text>& notes = results.report.notes;
  for (const auto& failures : results.failures) {
    for (const FailedRun& failed : failures) {
      const Text refusal = refusal_in(failed.run, exam.assignment.run_limits);
      if (refusal.empty() || std::ranges::count(notes, refusal) > 0) continue;
      notes.insert(notes.begin(), refusal);
      results.report.caveats.push_back(refusal);
    }
  }
  score(results.report, exam);
  if (exam.assignment.scoring == Scoring::cases && options.needed == Needed::every_run &&
      results.report.score && results.report.verdict != Verdict::accepted) {
    count_right_cases(results, exam, options);
    score(results.report, exam);
  }
  return results;
}

}  // namespace pedra::judge
