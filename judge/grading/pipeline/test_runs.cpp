#include "test_runs.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <deque>

#include "judge/program/endings.h"
#include "judge/task/legal.h"
#include "stage.h"

namespace pedra::judge {
namespace {

// A program may be slow on a case with a long word, so such a case counts as small only for a
// strategy that is stuck on tiny ones in most groups.
constexpr std::size_t tiny_case = 64;
constexpr std::size_t small_case_at_most = 400;

// Two runs on one test may differ by so much.
Duration with_variation(Duration time) { return time * 3 / 2; }

bool can_hurry(const Runner& runner) { return 4 * runner.ample_time() < runner.limits.cpu; }

bool has_mostly_large_cases(const Test& test) {
  const auto is_large = [](const TestCase& item) { return letters_in(item) > small_case_at_most; };
  return 2 * std::ranges::count_if(test.cases, is_large) > std::ssize(test.cases);
}

// Lets a run go on past the limit, only to learn how near it is. One that ends there gets a second
// try within the limit, and that is the one that counts.
Run run_past_the_limit(const Runner& runner, Duration most_wall, const Test& test) {
  Runner longer = runner;
  longer.limits.cpu = with_variation(runner.limits.cpu);
  longer.limits.wall =
      std::min(most_wall, runner.limits.wall + longer.limits.cpu - runner.limits.cpu);
  Run run = longer.run(test);
  if (run.ending == sandbox::Ending::cpu_limit) {
    run.message = tr("the program {}", how_it_ended(run.ending, run.code, runner.limits));
  } else if (run.usage.cpu > runner.limits.cpu) {
    const bool finished = run.ending == sandbox::Ending::exited;
    run = runner.run(test);
    run.is_near_the_limit = finished;
  }
  return run;
}

// The time that a run was given.
enum class Given : char { less, the_limit, more };

// What has been seen of a strategy in any group.
struct SeenAnywhere {
  std::atomic<bool> timed_out = false;
  std::atomic<bool> is_wrong = false;
};

// One strategy's runs on one group. Different tests may be run from different threads.
struct GroupRuns {
  GroupRuns(const Runner& its_runner, const Group& its_group, SeenAnywhere& seen,
            const GradingOptions& options)
      : runner(its_runner),
        group(its_group),
        shared(seen),
        only_verdicts(options.needed != Needed::every_run) {}

  const Runner& runner;
  const Group& group;
  SeenAnywhere& shared;
  const bool only_verdicts;  // of groups are wanted
  std::vector<std::optional<Run>> runs = std::vector<std::optional<Run>>(group.tests.size());
  std::vector<Given> given = std::vector<Given>(group.tests.size());
  std::optional<std::size_t> stuck_test;  // one with a small case that stalls the program
  std::optional<std::size_t> overran;     // one that is run again after it passed the whole limit
  std::atomic<std::size_t> stop = group.tests.size();  // the first test that ends the group

  bool timed_out() const { return stop < runs.size() && is_time_out(runs[stop]->ending); }
  bool in_doubt() const { return timed_out() && given[stop] == Given::less; }
  // It was stopped at the limit, and nothing tells how much more it needs.
  bool may_be_near() const {
    return timed_out() && given[stop] == Given::the_limit && stuck_test != stop.load() &&
           runs[stop]->ending == sandbox::Ending::cpu_limit && can_hurry(runner) && !only_verdicts;
  }

  const Run& run(std::size_t test, bool may_hurry);

  // The rest are about the test that timed out.

  // Looks for a case on which, alone, the program takes more than its ample time. The smallest go
  // first.
  void find_stuck_case(std::size_t most_letters);
  bool is_stuck_within(std::size_t letters) const;
  bool uses_the_whole_limit();  // runs it again, if it is in doubt
  void reopen();                // forgets it, and the tests after it
};

const Run& GroupRuns::run(std::size_t test, bool may_hurry) {
  const bool hurries = may_hurry && shared.timed_out && can_hurry(runner);
  Runner limited = hurries ? runner.within(runner.ample_time()) : runner;
  // A first sleeper is found out sooner, and all the strategies can then wait side by side.
  if (may_hurry && !shared.timed_out && !runner.invocation.pace.sleeps)
    limited.limits.wall =
        std::min(limited.limits.wall, runner.limits.cpu + std::chrono::milliseconds(500));
  // A time-out on small cases is most often a hang, so that is looked for first.
  const bool goes_past = !hurries && !only_verdicts && stuck_test != test &&
                         (!may_hurry || has_mostly_large_cases(group.tests[test]));
  runs[test] = goes_past ? run_past_the_limit(limited, runner.limits.wall, group.tests[test])
                         : limited.run(group.tests[test]);
  const bool was_short = runs[test]->ending == sandbox::Ending::wall_limit
                             ? limited.limits.wall < runner.limits.wall
                             : hurries;
  given[test] = goes_past ? Given::more : Given::the_limit;
  if (was_short) given[test] = Given::less;
  if (runs[test]->ending == sandbox::Ending::exited &&
      (overran == test || with_variation(runs[test]->usage.cpu) > runner.limits.cpu))
    runs[test]->is_near_the_limit = true;
  if (is_time_out(runs[test]->ending)) shared.timed_out = true;
  const bool ends_the_group = runs[test]->ending >= sandbox::Ending::cpu_limit ||
                              (only_verdicts && runs[test]->verdict != Verdict::accepted);
  for (std::size_t last = stop;
       ends_the_group && test < last && !stop.compare_exchange_weak(last, test);) {
  }
  return *runs[test];
}

// A run that stalls costs as much as dozens that do not. So this is no bisection: it goes through
// batches until one stalls, and then through that one's cases. The first is the likeliest to.
void GroupRuns::find_stuck_case(std::size_t most_letters) {
  const Test& test = group.tests[stop];
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < test.cases.size(); ++i) {
    if (letters_in(test.cases[i]) <= most_letters) order.push_back(i);
  }
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return letters_in(test.cases[i]); });
  const Runner limited = runner.within(runner.ample_time());
  const auto stalls = [&](std::span<const std::size_t> indices) {
    Cases cases;
    for (const std::size_t i : indices) cases.push_back(test.cases[i]);
    const std::optional<Test> legal = made_legal(runner.task(), {std::move(cases)});
    return legal && is_time_out(limited.execute(runner.task().write_input(legal->cases)).ending);
  };
  const auto batch = static_cast<std::size_t>(std::sqrt(order.size())) + 1;
  for (std::size_t start = 0; start < order.size(); start += batch) {
    const auto indices = std::span(order).subspan(start, std::min(batch, order.size() - start));
    if (start > 0 && !stalls(indices)) continue;
    for (const std::size_t& index : indices) {
      if (!stalls({&index, 1})) continue;
      runs[stop]->stuck_case = index;
      stuck_test = stop;
      return;
    }
    if (start > 0) break;
  }
}

bool GroupRuns::is_stuck_within(std::size_t letters) const {
  const auto index = timed_out() ? runs[stop]->stuck_case : std::nullopt;
  return index && letters_in(group.tests[stop].cases[*index]) <= letters;
}

bool GroupRuns::uses_the_whole_limit() {
  if (!in_doubt()) return true;
  const std::size_t test = stop;
  const auto stuck_case = runs[test]->stuck_case;
  reopen();
  if (is_time_out(run(test, false).ending)) runs[test]->stuck_case = stuck_case;
  return timed_out();
}

void GroupRuns::reopen() {
  if (may_be_near()) overran = stop;
  for (std::size_t test = stop; test < runs.size(); ++test) runs[test].reset();
  stop = runs.size();
}

class Session {
 public:
  Session(const std::vector<Runner>& runners, const Exam& exam, const GradingOptions& options)
      : options_(options), seen_(runners.size()), strategies_(runners.size()) {
    for (std::size_t i = 0; i < runners.size(); ++i) {
      const Pace& pace = runners[i].invocation.pace;
      seen_[i].timed_out = pace.stalls;
      if (pace.sleeps) sleeps_ = true;
      for (const Group& group : exam.groups)
        strategies_[i].emplace_back(runners[i], group, seen_[i], options);
    }
  }

  void run_what_is_left(bool may_hurry) {
    // Runs that go at once are of different strategies or groups, so that few wait for one hang.
    std::vector<std::pair<std::size_t, GroupRuns*>> left;
    for (std::size_t group = 0; group < strategies_.front().size(); ++group) {
      for (auto& groups : strategies_) {
        GroupRuns& one = groups[group];
        for (std::size_t test = 0; test < one.stop; ++test) {
          if (!one.runs[test]) left.emplace_back(test, &one);
        }
      }
    }
    if (left.empty()) return;
    std::ranges::stable_sort(left, {}, &decltype(left)::value_type::first);
    const bool slept_before = sleeps_;
    in_stage(tr("running the tests"), left.size(), Workers{jobs(), options_.progress},
             [&](std::size_t i) {
               const auto [test, one] = left[i];
               if (test > one->stop || sleeps_ != slept_before || is_needless(*one)) return;
               const Run& run = one->run(test, may_hurry);
               if (slept(run.ending, run.usage)) sleeps_ = true;
               if (run.verdict == Verdict::wrong_answer) one->shared.is_wrong = true;
             });
    if (sleeps_ != slept_before) run_what_is_left(may_hurry);
  }

  void settle_short_runs() {
    std::vector<GroupRuns*> timed_out;
    for (auto& groups : strategies_) {
      if (std::ranges::none_of(groups, &GroupRuns::in_doubt) &&
          std::ranges::none_of(groups, &GroupRuns::may_be_near))
        continue;
      for (GroupRuns& one : groups) {
        if (one.timed_out()) timed_out.push_back(&one);
      }
    }
    if (timed_out.empty()) return;
    in_stage(tr("looking into time-outs"), timed_out.size(), Workers{jobs(), options_.progress},
             [&](std::size_t i) { timed_out[i]->find_stuck_case(small_case_at_most); });
    in_parallel(strategies_.size(), jobs_for_strategies(options_.jobs, sleeps_, limits()),
                [&](std::size_t i) { settle(strategies_[i]); });
  }

  std::vector<StrategyRuns> results() && {
    std::vector<StrategyRuns> all;
    for (auto& groups : strategies_) {
      all.emplace_back();
      for (GroupRuns& one : groups) {
        std::vector<Run>& runs = all.back().emplace_back();
        for (std::size_t test = 0; test < std::min(one.stop + 1, one.runs.size()) && one.runs[test];
             ++test)
          runs.push_back(std::move(*one.runs[test]));
      }
    }
    return all;
  }

 private:
  struct Workers {
    unsigned jobs;
    const Progress& progress;
  };

  const sandbox::Limits& limits() const { return strategies_[0][0].runner.limits; }

  // A group that has failed still needs its earlier runs.
  bool is_needless(const GroupRuns& one) const {
    return options_.needed == Needed::verdicts_of_strategies && one.shared.is_wrong &&
           one.stop == one.runs.size();
  }

  unsigned jobs() const {
    return sleeps_ ? jobs_for_sleepers(options_.jobs, limits()) : options_.jobs;
  }

  static void settle(std::deque<GroupRuns>& groups) {
    const auto on_tiny = std::ranges::count_if(
        groups, [](const GroupRuns& any) { return any.is_stuck_within(tiny_case); });
    const bool in_most = 2 * on_tiny > std::ssize(groups);
    const auto is_stuck = [&](const GroupRuns& any) {
      return any.is_stuck_within(in_most ? small_case_at_most : tiny_case);
    };
    std::vector<GroupRuns*> stuck;
    for (GroupRuns& one : groups) {
      if (is_stuck(one)) stuck.push_back(&one);
    }
    // In most groups, one proof is all that can be afforded. Otherwise two are asked for, from
    // groups of different skills, in case the program hangs for one reason and is slow for another.
    if (in_most) {
      std::stable_partition(stuck.begin(), stuck.end(),
                            [](const GroupRuns* any) { return !any->in_doubt(); });
      stuck.resize(1);
    } else if (std::ranges::any_of(stuck, [](const GroupRuns* any) { return !any->group.mixed; })) {
      std::erase_if(stuck, [](const GroupRuns* any) { return any->group.mixed; });
    }
    const bool hangs = groups.front().runner.invocation.pace.hangs ||
                       (!stuck.empty() && stuck.front()->uses_the_whole_limit() &&
                        stuck.back()->uses_the_whole_limit());
    for (GroupRuns& one : groups) {
      if (!one.in_doubt() && !one.may_be_near()) continue;
      if (hangs && is_stuck(one)) {
        one.runs[one.stop]->message =
            tr("the program gets stuck on it; it was stopped early, because it had used the whole "
               "time limit on another input");
      } else {
        one.reopen();
      }
    }
  }

  const GradingOptions& options_;
  std::vector<SeenAnywhere> seen_;
  std::vector<std::deque<GroupRuns>> strategies_;
  std::atomic<bool> sleeps_ = false;
};

}  // namespace

std::vector<StrategyRuns> run_tests(const std::vector<Runner>& runners, const Exam& exam,
                                    const GradingOptions& options) {
  Session session(runners, exam, options);
  session.run_what_is_left(true);
  session.settle_short_runs();
  session.run_what_is_left(false);
  return std::move(session).results();
}

}  // namespace pedra::judge
