#include "partial_credit.h"

#include <cmath>
#include <deque>

#include "judge/basics/text/ascii.h"
#include "stage.h"

namespace pedra::judge {
namespace {

// For each group of each strategy.
constexpr std::size_t most_halves = 32;
constexpr std::size_t most_samples = 32;

struct AnswerCounts {
  std::size_t cases = 0;
  std::size_t right = 0;  // with those that are reckoned to be
  // Of the answers that were really seen.
  double seen = 0;
  double seen_right = 0;
  std::map<std::size_t, double> due;  // how often each answer was, by its hash
  std::map<std::size_t, double> given;
};

std::size_t hash_of_answer(std::string_view answer) {
  std::string letters = start_of_output(answer);
  std::erase_if(letters, [](char letter) { return contains(" \t\n", {&letter, 1}); });
  return std::hash<std::string>()(letters);
}

// Cases that follow one another in a test.
struct Piece {
  const Test* test;
  std::size_t start;
  std::size_t size;
  bool passed_a_limit;  // then it is run with a short time limit

  Test as_test() const {
    const auto slice = [&](const auto& all) {
      const auto items = std::span(all).subspan(start, size);
      return std::vector(items.begin(), items.end());
    };
    return {slice(test->cases), slice(test->answers)};
  }
};

class Counter {
 public:
  explicit Counter(const Runner& runner) : runner_(runner) {}

  AnswerCounts count(const Group& group, const std::vector<Run>& runs) && {
    for (std::size_t i = 0; i < group.tests.size(); ++i) {
      const Test& test = group.tests[i];
      counts_.cases += test.cases.size();
      // The group stopped at a test that passed a limit.
      const Piece whole{&test, 0, test.cases.size(), i >= runs.size()};
      i < runs.size() ? take(whole, runs[i]) : spoilt_.push_back(whole);
    }
    if (runner_.invocation.pace.hangs && !finishes_any()) return std::move(counts_);
    halve();
    sample();
    return std::move(counts_);
  }

 private:
  // Counts what a run shows, or keeps the piece for more runs if it does not show every answer.
  void take(Piece piece, const Run& run) {
    const Differences& found = run.differences;
    if (found.answers < piece.size || found.is_in_doubt) {
      piece.passed_a_limit |= run.ending >= sandbox::Ending::cpu_limit;
      if (piece.size > 1) spoilt_.push_back(piece);
      return;
    }
    auto wrong = found.mismatches.begin();
    for (std::size_t i = 0; i < piece.size; ++i) {
      const std::size_t due = hash_of_answer(piece.test->answers[piece.start + i]);
      const bool is_right = wrong == found.mismatches.end() || wrong->index != i;
      ++counts_.seen;
      ++counts_.due[due];
      ++counts_.given[is_right ? due : hash_of_answer(wrong++->printed.value_or(""))];
      counts_.seen_right += is_right ? 1 : 0;
      counts_.right += is_right ? 1 : 0;
    }
  }

  void run(const Piece& piece) {
    const Runner runner = piece.passed_a_limit ? runner_.within(runner_.ample_time()) : runner_;
    take(piece, runner.run(piece.as_test()));
  }

  // Of a few cases, each alone. It spares a program that always hangs the runs below.
  bool finishes_any() const {
    constexpr std::size_t tries = 6;
    for (std::size_t i = 0; i < tries && !spoilt_.empty(); ++i) {
      const Piece& piece = spoilt_[i % spoilt_.size()];
      const Piece one{piece.test, piece.start + i * piece.size / tries, 1};
      if (runner_.within(runner_.ample_time()).run(one.as_test()).differences.answers > 0) return true;
    }
    return false;
  }

  // Finds one or two cases that spoil a run exactly.
  void halve() {
    for (std::size_t runs = 0; runs < most_halves && !spoilt_.empty(); runs += 2) {
      const auto [test, start, size, limited] = spoilt_.front();
      spoilt_.pop_front();
      if (size > 1) run({test, start, size / 2, limited});
      run({test, start + size / 2, size - size / 2, limited});
    }
  }

  // What is still spoilt is reckoned from evenly spaced cases, each run alone.
  void sample() {
    std::vector<Piece> left;
    for (const Piece& piece : std::exchange(spoilt_, {})) {
      for (std::size_t i = 0; i < piece.size; ++i)
        left.push_back({piece.test, piece.start + i, 1, piece.passed_a_limit});
    }
    const std::size_t samples = std::min(left.size(), most_samples);
    if (samples == 0) return;
    const std::size_t before = counts_.right;
    Test together;  // those that are right alone
    for (std::size_t i = 0; i < samples; ++i) {
      const Piece& one = left[(2 * i + 1) * left.size() / (2 * samples)];
      run(one);
      if (counts_.right == before + together.cases.size()) continue;
      together.cases.push_back(one.test->cases[one.start]);
      together.answers.push_back(one.test->answers[one.start]);
    }
    const std::size_t right = left.size() * together.cases.size() / samples;
    // At the worst such a fault spoils every second case.
    const bool needs_several = together.cases.size() > 1 && runner_.task().takes_many_cases() &&
                               runner_.run(together).differences.answers < together.cases.size();
    counts_.right = before + (needs_several ? right / 2 : right);
  }

  const Runner& runner_;
  AnswerCounts counts_;
  std::deque<Piece> spoilt_;
};

// By Cohen's kappa: how far the share of right answers is on the way to 1 from what the same
// answers would get if they were shuffled among the cases.
bool may_be_guessing(std::span<const AnswerCounts> counts) {
  AnswerCounts all;
  for (const AnswerCounts& one : counts) {
    all.seen += one.seen;
    all.seen_right += one.seen_right;
    for (const auto& [answer, times] : one.due) all.due[answer] += times;
    for (const auto& [answer, times] : one.given) all.given[answer] += times;
  }
  if (all.given.size() < 2) return true;
  double by_luck = 0;
  for (const auto& [answer, times] : all.given)
    by_luck += times / all.seen * all.due[answer] / all.seen;
  const double kappa = (all.seen_right / all.seen - by_luck) / (1 - by_luck);
  const double standard_error = std::sqrt(by_luck / (1 - by_luck) / all.seen);
  constexpr double least_kappa = 0.1;
  return kappa < least_kappa + 3 * standard_error;
}

}  // namespace

void count_right_cases(Results& results, const Exam& exam, const GradingOptions& options) {
  const std::size_t groups = exam.groups.size();
  std::vector<AnswerCounts> counts(results.runs.size() * groups);
  in_stage(tr("counting the right cases"), counts.size(), options, [&](std::size_t i) {
    counts[i] = Counter(results.runners[i / groups])
                    .count(exam.groups[i % groups], results.runs[i / groups][i % groups]);
  });
  for (std::size_t i = 0; StrategyReport & strategy : results.report.strategies) {
    const auto own = std::span(counts).subspan(groups * i++, groups);
    if (strategy.verdict != Verdict::accepted && may_be_guessing(own)) {
      results.report.notes.push_back(
          tr("strategy {} is right no more often than guessing would be, so the groups that it "
             "fails earn nothing",
             strategy.strategy));
      continue;
    }
    for (std::size_t group = 0; group < groups; ++group) {
      if (strategy.groups[group].verdict == Verdict::accepted) continue;
      const std::size_t all = own[group].cases;
      strategy.groups[group].cases = {std::min(own[group].right, all - 1), all};
    }
  }
}

}  // namespace pedra::judge
