#include "judge_faults.h"

#include <atomic>
#include <set>
#include <utility>

#include "judge/basics/parallel.h"
#include "judge/basics/text/errors.h"
#include "judge/program/compile/lacks.h"
#include "judge/program/endings.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;

std::vector<const FailedRun*> first_in_each_group(const std::vector<FailedRun>& failures) {
  std::vector<const FailedRun*> firsts;
  for (const FailedRun& failed : failures) {
    if (firsts.empty() || firsts.back()->group != failed.group) firsts.push_back(&failed);
  }
  return firsts;
}

// Whether `other` ends otherwise than `graded`. Several times over, since a program that fails now
// and then would seem to.
bool makes_a_difference(const Runner& graded, const Runner& other, const FailedRun& failed,
                        bool must_pass) {
  const auto known = outcome_of(failed.run);
  const auto changed = outcome_of(other.run(*failed.test));
  if (changed == known || (must_pass && std::get<Verdict>(changed) != Verdict::accepted))
    return false;
  for (int turn = 0; turn < 4; ++turn) {
    const auto again = outcome_of(graded.run(*failed.test));
    if ((must_pass ? again == changed : again != known) ||
        outcome_of(other.run(*failed.test)) != changed)
      return false;
  }
  return true;
}

struct Suspect {
  const Runner* runner;
  const FailedRun* failed;
};

// A second look at a time-out is costly, so each strategy gets one.
std::vector<Suspect> suspects_among(const std::vector<Runner>& runners,
                                    const FailedRuns& failures) {
  std::vector<Suspect> suspects;
  for (std::size_t i = 0; i < runners.size(); ++i) {
    bool has_time_out = false;
    for (const FailedRun* failed : first_in_each_group(failures[i])) {
      if (!is_time_out(failed->run.ending) || !std::exchange(has_time_out, true))
        suspects.push_back({&runners[i], failed});
    }
  }
  return suspects;
}

// The Landlock tier cannot give a program a /tmp of its own, so it cannot judge one that needs it.
// A refused path leaves no trace in a usual run, so the test is run again.
void rule_out_the_tier(const std::vector<Runner>& runners, const FailedRuns& failures,
                       const Exam& exam, const Report& report, unsigned jobs) {
  const auto run_again = [](Runner runner, const Test& test) {
    runner.finds_refused_folder = true;
    const Run run = runner.run(test);
    if (!run.refused_folder.empty() && (run.verdict != Verdict::accepted || run.code != 0))
      throw JudgeFault(lack_of_folder(run.refused_folder));
  };
  const std::vector<Suspect> suspects = suspects_among(runners, failures);
  in_parallel(suspects.size(), jobs, [&](std::size_t i) {
    const auto [runner, failed] = suspects[i];
    run_again(is_time_out(failed->run.ending) ? runner->within(4 * runner->ample_time()) : *runner,
              *failed->test);
  });
  // A bad exit status after complete answers is a deviation.
  if (report.penalty > 0) run_again(runners.front(), exam.sample);
}

}  // namespace

void rule_out_the_machine(const Prepared& prepared, const std::vector<Runner>& runners,
                          const FailedRuns& failures, const Exam& exam, const Report& report,
                          unsigned jobs) {
  if (runners.front().sandbox.settings().tier == sandbox::Tier::landlock)
    rule_out_the_tier(runners, failures, exam, report, jobs);
  const Lacks lacks{prepared.sources, prepared.program.sources, exam.assignment,
                    runners.front().sandbox};
  std::set<std::string_view> seen = {""};
  for (const auto& of_a_strategy : failures) {
    for (const FailedRun* failed : first_in_each_group(of_a_strategy)) {
      if (!seen.insert(failed->run.last_words).second) continue;
      const Text lack = lacks.in_run(failed->run.last_words, failed->run.code);
      if (!lack.empty()) throw JudgeFault(lack);
    }
  }
}

bool misses_its_data(const Prepared& prepared, const std::vector<Runner>& runners,
                     const FailedRuns& failures, unsigned jobs) {
  const std::vector<Suspect> suspects = suspects_among(runners, failures);
  if (suspects.empty() || prepared.program.spare_data.empty()) return false;
  const Program whole = with_spare_data(prepared.program, prepared.sources);
  std::atomic<bool> differs = false;
  in_parallel(suspects.size(), jobs, [&](std::size_t i) {
    const auto [runner, failed] = suspects[i];
    const Runner other{runner->assignment, whole, runner->invocation, runner->sandbox};
    if (!differs && outcome_of(other.run(*failed->test)) != outcome_of(failed->run)) differs = true;
  });
  return differs;
}

std::optional<Program> better_unoptimised(const Prepared& prepared,
                                          const std::vector<Runner>& runners,
                                          const FailedRuns& failures, unsigned jobs) {
  const std::vector<Suspect> suspects = suspects_among(runners, failures);
  if (suspects.empty() || !prepared.recipe.optimised_by_us || prepared.fails_when_optimised)
    return std::nullopt;
  const Runner& any = runners.front();
  std::optional<Program> plain = rebuilt(prepared.program, prepared.recipe, no_optimisation,
                                         prepared.sources, any.assignment, any.sandbox);
  std::atomic<bool> is_better = false;
  in_parallel(plain ? suspects.size() : 0, jobs, [&](std::size_t i) {
    const auto [runner, failed] = suspects[i];
    const Duration time = is_time_out(failed->run.ending) ? 4 * runner->ample_time()
                                                          : 40ms + 20 * failed->run.usage.wall;
    const Runner other{runner->assignment, *plain, runner->invocation, runner->sandbox};
    if (!is_better && makes_a_difference(runner->within(time), other.within(time), *failed, true))
      is_better = true;
  });
  return is_better ? plain : std::nullopt;
}

// A refused descriptor leaves no trace, so the test is run again with more.
void blame_descriptors(const Runner& runner, std::vector<FailedRun>& failures) {
  const Runner roomy = runner.with_more_descriptors();
  std::vector<FailedRun*> suspects;
  for (FailedRun& failed : failures) {
    const bool is_first = suspects.empty() || suspects.back()->group != failed.group;
    if (is_first && failed.run.ending < sandbox::Ending::cpu_limit) suspects.push_back(&failed);
  }
  std::ranges::stable_sort(suspects, std::greater(),
                           [](const FailedRun* failed) { return failed->test->cases.size(); });
  for (FailedRun* failed : suspects) {
    failed->run.ran_out_of_descriptors = makes_a_difference(runner, roomy, *failed, false);
    if (!failed->run.ran_out_of_descriptors) return;
  }
}

Text refusal_in(const Run& run, const sandbox::Limits& limits) {
  if (run.ran_out_of_descriptors)
    return tr(
        "The program reached the limit of {} open files (descriptors). Close each file that it "
        "opens.",
        limits.descriptors);
  return run.refused_call.empty() ? Text() : refusal_in_words(run.refused_call);
}

}  // namespace pedra::judge
