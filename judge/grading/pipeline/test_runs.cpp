#include "test_runs.h"

#include <deque>

#include "group_runs.h"
#include "stage.h"

namespace pedra::judge {
namespace {

// A program may be slow on a case with a long word, so such a case counts as small only for a
// strategy that is stuck on tiny ones in most groups.
constexpr std::size_t tiny_case = 64;
constexpr std::size_t small_case_at_most = 400;

class Session {
 public:
  Session(const std::vector<Runner>& runners, const Exam& exam, const GradingOptions& options)
      : options_(options), hurried_(runners.size()), strategies_(runners.size()) {
    for (std::size_t i = 0; i < runners.size(); ++i) {
      const Pace& pace = runners[i].invocation.pace;
      hurried_[i] = pace.stalls;
      if (pace.sleeps) sleeps_ = true;
      for (const Group& group : exam.groups)
        strategies_[i].emplace_back(runners[i], group, hurried_[i]);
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
               if (test > one->stop || sleeps_ != slept_before) return;
               const Run& run = one->run(test, may_hurry, options_.stops_at_a_failure);
               if (slept(run.ending, run.usage)) sleeps_ = true;
             });
    if (sleeps_ != slept_before) run_what_is_left(may_hurry);
  }

  void settle_short_runs() {
    std::vector<GroupRuns*> timed_out;
    for (auto& groups : strategies_) {
      if (std::ranges::none_of(groups, &GroupRuns::in_doubt)) continue;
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
        for (std::size_t test = 0; test < std::min(one.stop + 1, one.runs.size()); ++test)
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
      if (!one.in_doubt()) continue;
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
  std::vector<std::atomic<bool>> hurried_;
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
