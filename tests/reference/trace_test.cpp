#include "reference/trace.h"

#include <gtest/gtest.h>

#include "sample_cases.h"

namespace pedra {
namespace {

using enum Algorithm;
using Positions = std::vector<std::size_t>;

constexpr Rules kPlain = {false, false};
constexpr Rules kCount = {.answer = AnswerKind::count};

Positions windows(Algorithm algorithm, std::string_view pattern, std::string_view text) {
  const PassTrace record = trace(kPlain, pattern, text, algorithm).passes.at(0);
  Positions positions;
  for (const Window& window : record.windows) {
    positions.push_back(record.pass.match_at(window.start).position);
  }
  return positions;
}

// What trace.h says that the distance is, from the other fields.
std::ptrdiff_t documented_distance(const Shift& shift, std::ptrdiff_t m) {
  const auto matched = static_cast<std::ptrdiff_t>(shift.matched);
  switch (shift.reason) {
    case ShiftReason::next_window:
      return 1;
    case ShiftReason::border:
      return matched - shift.entry;
    case ShiftReason::last_letter:
      return m - 1 - shift.entry;
    case ShiftReason::next_letter:
      return m + 1 - shift.entry;
    case ShiftReason::good_suffix:
      return m - shift.entry;
    case ShiftReason::mismatched_letter:
      return std::max<std::ptrdiff_t>(0, m - matched - shift.entry);
    case ShiftReason::strong_good_suffix:
    case ShiftReason::period:
      break;
  }
  return shift.entry;
}

void expect_truthful(const Window& window, const Pass& pass) {
  const std::string letters = pass.text.substr(window.start, pass.pattern.size());
  for (const Comparison& made : window.comparisons) {
    EXPECT_EQ(made.equal, pass.pattern.at(made.index) == letters.at(made.index));
  }
  EXPECT_EQ(window.mismatch.has_value(), letters != pass.pattern);
  if (window.mismatch && window.comparisons.empty()) {
    EXPECT_EQ(letters.substr(0, *window.mismatch), pass.pattern.substr(0, *window.mismatch));
    EXPECT_NE(letters.at(*window.mismatch), pass.pattern.at(*window.mismatch));
  } else if (window.mismatch) {
    EXPECT_EQ(window.comparisons.back(), (Comparison{*window.mismatch, false}));
  }
  for (const std::optional<Shift>& shift : {window.shift, window.overruled}) {
    if (!shift) continue;
    EXPECT_EQ(shift->distance, documented_distance(*shift, std::ssize(pass.pattern)));
    EXPECT_LE(shift->distance, window.shift.value_or(Shift{.distance = 0}).distance);
  }
}

void expect_truthful(const PassTrace& record) {
  std::size_t start = 0;
  std::size_t comparisons = 0;
  std::size_t matches = 0;
  for (const Window& window : record.windows) {
    EXPECT_EQ(window.start, start);
    expect_truthful(window, record.pass);
    if (window.shift) start += window.shift->distance;
    if (!window.mismatch) ++matches;
    comparisons += window.comparisons.size();
  }
  EXPECT_EQ(record.steps, record.windows.size());
  EXPECT_EQ(record.comparisons, comparisons);
  EXPECT_EQ(record.matches, matches);
}

TEST(Trace, VisitsTheWindowsOfTheWorkedExamples) {
  const std::string_view pattern = "ababbababba";
  const std::string_view text = "abaabababbabababbababba";
  EXPECT_EQ(windows(brute_force, pattern, text),
            (Positions{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}));
  EXPECT_EQ(windows(bad_character, pattern, text), (Positions{1, 3, 5, 7, 8, 10, 12, 13}));
  EXPECT_EQ(windows(good_suffix, pattern, text), (Positions{1, 6, 7, 8, 13}));
  EXPECT_EQ(windows(boyer_moore_combined, pattern, text), (Positions{1, 6, 8, 13}));
  EXPECT_EQ(windows(bad_character, "andando", "as andorinhas andam andando alto"),
            (Positions{1, 9, 12, 20, 21}));
}

TEST(Trace, GivesTheNumbersBehindAShift) {
  const Window window = trace(kPlain, "abc", "xbcabc", horspool).passes.at(0).windows.at(0);
  EXPECT_EQ(window.comparisons, (std::vector<Comparison>{{2, true}, {1, true}, {0, false}}));
  const Shift shift = window.shift.value_or(Shift{});
  EXPECT_EQ(shift.reason, ShiftReason::last_letter);
  EXPECT_EQ(shift.text_index, 2);
  EXPECT_EQ(shift.entry, -1);
  EXPECT_EQ(shift.matched, 2);
  EXPECT_EQ(shift.distance, 3);
}

TEST(Trace, UnrollsTheRingOnceForEachDirection) {
  const Trace run = trace({}, "dan", "adin", kmp);
  ASSERT_EQ(run.passes.size(), 2);
  EXPECT_EQ(run.passes[0].pass.text, "adinad");
  const Pass& backward = run.passes[1].pass;
  EXPECT_EQ(backward.pattern, "nad");
  EXPECT_EQ(backward.text, "inadin");
  EXPECT_EQ(backward.origin, 2);
  EXPECT_EQ(backward.match_at(1), (Match{2, Direction::backward}));
  EXPECT_EQ(run.answer, 2);
}

TEST(Trace, OmitsABackwardPassThatCannotChangeTheAnswer) {
  EXPECT_EQ(trace({.ties = Ties::first}, "ab", "aab", kmp).passes.size(), 2);
  EXPECT_EQ(trace({.ties = Ties::forward_first}, "ab", "aab", kmp).passes.size(), 1);
  EXPECT_EQ(trace({}, "aa", "aab", kmp).passes.size(), 1);
}

TEST(Trace, ShowsShiftAndsMasksAndStates) {
  const PassTrace record = trace(kPlain, "aba", "aabab", shift_and).passes.at(0);
  const auto draw = [](const std::vector<LetterBits>& rows) {
    std::string drawn;
    for (const LetterBits& row : rows) {
      drawn += row.letter;
      for (const bool bit : row.bits) drawn += bit ? '1' : '0';
      drawn += ' ';
    }
    return drawn;
  };
  EXPECT_EQ(draw(record.masks), "a101 b010 ");
  EXPECT_EQ(draw(record.states), "a100 a100 b010 a101 ");
}

TEST(Trace, ShowsTheZTableAndRabinKarpsHashes) {
  EXPECT_EQ(trace(kPlain, "aabaaab", "a", z).passes.at(0).tables.at(0).values,
            (std::vector<std::ptrdiff_t>{7, 1, 0, 2, 3, 1, 0}));
  // 256 * 256 is 15 more than the modulus, so "bba" has the hash of "abp".
  const PassTrace record = trace(kPlain, "abp", "bbabp", rabin_karp).passes.at(0);
  EXPECT_EQ(record.pattern_hash, ('a' * 65536 + 'b' * 256 + 'p') % 65521);
  EXPECT_EQ(record.windows.at(0).hash, record.pattern_hash);
  EXPECT_EQ(record.windows.at(0).mismatch, 0);
  EXPECT_TRUE(record.windows.at(1).comparisons.empty());
  EXPECT_EQ(record.matches, 1);
}

TEST(Trace, RecordsWhatHappenedOnRandomCases) {
  RandomCases random(5);
  for (int i = 0; i < 100; ++i) {
    const std::size_t m = random.size(8);
    const Case one = random.next("abc", m, random.size(40));
    for (const Algorithm algorithm : algorithms()) {
      if (algorithm == automatic) continue;
      SCOPED_TRACE(std::string(name_of(algorithm)) + ' ' + one.pattern + ' ' + one.text);
      const Rules rules = i % 2 == 0 ? kCount : Rules{};
      const Trace run = trace(rules, one.pattern, one.text, algorithm);
      EXPECT_EQ(run.answer, solve(rules, one.pattern, one.text));
      EXPECT_EQ(run.comparisons, count_comparisons(rules, one.pattern, one.text, algorithm));
      if (algorithm == shift_and) continue;
      for (const PassTrace& record : run.passes) expect_truthful(record);
    }
  }
}

TEST(Trace, KeepsTheFirstStepsAndCountsThemAll) {
  const std::string text(50, 'a');
  const PassTrace windowed = trace(kPlain, "ab", text, brute_force, 3).passes.at(0);
  EXPECT_EQ(windowed.windows.size(), 3);
  EXPECT_EQ(windowed.windows.back().comparisons.size(), 2);
  EXPECT_EQ(windowed.steps, 49);
  EXPECT_EQ(windowed.comparisons, 98);
  const PassTrace bitwise = trace(kPlain, "ab", text, shift_and, 0).passes.at(0);
  EXPECT_TRUE(bitwise.states.empty());
  EXPECT_EQ(bitwise.steps, 50);
}

TEST(Trace, RefusesAuto) {
  EXPECT_THROW(trace({}, "a", "a", automatic), std::invalid_argument);
  EXPECT_THROW(count_comparisons({}, "a", "a", automatic), std::invalid_argument);
}

TEST(ComparisonCounts, FollowTheTextbookAnalyses) {
  const std::string text(1000, 'a');
  const std::string run(99, 'a');
  EXPECT_EQ(count_comparisons(kPlain, run + 'b', text, brute_force), 901 * 100);
  EXPECT_EQ(count_comparisons(kPlain, run + 'b', text, brute_force_rtl), 901);
  EXPECT_EQ(count_comparisons(kPlain, run + 'b', text, kmp), 100 + 900 * 2);
  EXPECT_EQ(count_comparisons(kPlain, 'b' + run, text, horspool), 901 * 100);
  EXPECT_EQ(count_comparisons(kPlain, std::string(100, 'b'), text, horspool), 10);
  EXPECT_EQ(count_comparisons(kPlain, 'b' + run, text, boyer_moore), 1000);
  EXPECT_EQ(count_comparisons(kPlain, run + 'b', text, shift_and), 1000 * 2);
  EXPECT_EQ(count_comparisons(kPlain, run + 'b', text, z), 100 + 900 * 2);
  EXPECT_EQ(count_comparisons(kPlain, run + 'b', text, rabin_karp), 0);
}

}  // namespace
}  // namespace pedra
