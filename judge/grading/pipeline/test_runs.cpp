#include "test_runs.h"

#include <atomic>
#include <deque>

#include "stage.h"
#include "stuck_case.h"

namespace pedra::judge {
namespace {

// A program may be slow on a case with a long word, so such a case counts as small only for a
// strategy that is stuck on tiny ones in most groups.
constexpr std::size_t tiny_case = 64;
constexpr std::size_t small_case_at_most = 400;

// One strategy on one group.
struct Column {
  Column(const Runner& its_runner, const Group& its_group, std::atomic<bool>& flag)
      : runner(its_runner), group(its_group), hurried(flag) {}

  const Runner& runner;
  const Group& group;
  std::atomic<bool>& hurried;  // the strategy's
  std::vector<std::optional<Run>> runs = std::vector<std::optional<Run>>(group.tests.size());
  std::vector<char> was_short = std::vector<char>(group.tests.size());
  std::atomic<std::size_t> stop = group.tests.size();  // the first test that passed a limit

  bool timed_out() const { return stop < runs.size() && is_time_out(runs[stop]->ending); }
  bool in_doubt() const { return timed_out() && was_short[stop] != 0; }
  bool is_stuck_within(std::size_t letters) const {
    const auto index = timed_out() ? runs[stop]->stuck_case : std::nullopt;
    return index && letters_in(group.tests[stop].cases[*index]) <= letters;
  }

  const Run& run(std::size_t test, bool may_hurry) {
    const Duration ample = runner.ample_time();
    Runner limited =
        may_hurry && hurried && 4 * ample < runner.limits.cpu ? runner.within(ample) : runner;
    // A first sleeper is found out sooner, and all the strategies can then wait side by side.
    if (may_hurry && !hurried && !runner.invocation.pace.sleeps)
      limited.limits.wall =
          std::min(limited.limits.wall, runner.limits.cpu + std::chrono::milliseconds(500));
    runs[test] = limited.run(group.tests[test]);
    const bool by_wall = runs[test]->ending == sandbox::Ending::wall_limit;
    was_short[test] = static_cast<char>(by_wall ? limited.limits.wall < runner.limits.wall
                                                : limited.limits.cpu < runner.limits.cpu);
    if (is_time_out(runs[test]->ending)) hurried = true;
    for (std::size_t last = stop; runs[test]->ending >= sandbox::Ending::cpu_limit && test < last &&
                                  !stop.compare_exchange_weak(last, test);) {
    }
    return *runs[test];
  }

  void reopen() {
    for (std::size_t test = stop; test < runs.size(); ++test) runs[test].reset();
    stop = runs.size();
  }
};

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
    std::vector<std::pair<std::size_t, Column*>> left;
    for (std::size_t group = 0; group < strategies_.front().size(); ++group) {
      for (auto& columns : strategies_) {
        Column& column = columns[group];
        for (std::size_t test = 0; test < column.stop; ++test) {
          if (!column.runs[test]) left.emplace_back(test, &column);
        }
      }
    }
    if (left.empty()) return;
    std::ranges::stable_sort(left, {}, &decltype(left)::value_type::first);
    const bool slept_before = sleeps_;
    in_stage(tr("running the tests"), left.size(), Workers{jobs(), options_.progress},
             [&](std::size_t i) {
               const auto [test, column] = left[i];
               if (test > column->stop || sleeps_ != slept_before) return;
               const Run& run = column->run(test, may_hurry);
               if (slept(run.ending, run.usage)) sleeps_ = true;
             });
    if (sleeps_ != slept_before) run_what_is_left(may_hurry);
  }

  void settle_short_runs() {
    std::vector<Column*> timed_out;
    for (auto& columns : strategies_) {
      if (std::ranges::none_of(columns, &Column::in_doubt)) continue;
      for (Column& column : columns) {
        if (column.timed_out()) timed_out.push_back(&column);
      }
    }
    if (timed_out.empty()) return;
    in_stage(tr("looking into time-outs"), timed_out.size(), Workers{jobs(), options_.progress},
             [&](std::size_t i) {
               Column& column = *timed_out[i];
               column.runs[column.stop]->stuck_case = find_stuck_case(
                   column.runner, column.group.tests[column.stop], small_case_at_most);
             });
    in_parallel(strategies_.size(), jobs() + jobs() / 2,
                [&](std::size_t i) { settle(strategies_[i]); });
  }

  std::vector<StrategyRuns> results() && {
    std::vector<StrategyRuns> all;
    for (auto& columns : strategies_) {
      all.emplace_back();
      for (Column& column : columns) {
        std::vector<Run>& runs = all.back().emplace_back();
        for (std::size_t test = 0; test < std::min(column.stop + 1, column.runs.size()); ++test)
          runs.push_back(std::move(*column.runs[test]));
      }
    }
    return all;
  }

 private:
  struct Workers {
    unsigned jobs;
    const Progress& progress;
  };

  unsigned jobs() const { return sleeps_ ? jobs_for_sleepers(options_.jobs) : options_.jobs; }

  static void settle(std::deque<Column>& columns) {
    const auto on_tiny = std::ranges::count_if(
        columns, [](const Column& any) { return any.is_stuck_within(tiny_case); });
    const std::size_t letters = 2 * on_tiny > std::ssize(columns) ? small_case_at_most : tiny_case;
    const auto is_stuck = [&](const Column& any) { return any.is_stuck_within(letters); };
    bool hangs = columns.front().runner.invocation.pace.hangs ||
                 std::ranges::any_of(
                     columns, [&](const Column& any) { return is_stuck(any) && !any.in_doubt(); });
    if (const auto first = std::ranges::find_if(columns, is_stuck);
        !hangs && first != columns.end()) {
      const std::size_t test = first->stop;
      const auto stuck_case = first->runs[test]->stuck_case;
      first->reopen();
      hangs = is_time_out(first->run(test, false).ending);
      if (hangs) first->runs[test]->stuck_case = stuck_case;
    }
    for (Column& column : columns) {
      if (!column.in_doubt()) continue;
      if (hangs && is_stuck(column)) {
        column.runs[column.stop]->message =
            tr("the program gets stuck on it; it was stopped early, having used the whole time "
               "limit on another input");
      } else {
        column.reopen();
      }
    }
  }

  const GradingOptions& options_;
  std::vector<std::atomic<bool>> hurried_;
  std::vector<std::deque<Column>> strategies_;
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
