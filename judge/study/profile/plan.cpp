#include "plan.h"

#include <algorithm>
#include <array>

#include "judge/basics/text/errors.h"
#include "reference/solve.h"
#include "testsets/generator/random.h"

namespace pedra::judge {
namespace {

// Up to here Shift-And needs one machine word, and so is as flat as KMP.
constexpr std::size_t longest_pattern = 64;
// Shows the trend clearly, and keeps a quadratic search to a moment under valgrind.
constexpr std::size_t longest_text = 10'000;
// A pattern of one letter has no odd one out.
constexpr std::size_t shortest_pattern = 2;
// Texts are this many times longer than patterns, so that searching outweighs building tables.
constexpr std::size_t text_per_pattern = 4;
constexpr std::size_t shortest_text = text_per_pattern * shortest_pattern;

// Random, except that a letter which would complete the pattern, either way round, is changed.
std::string text_without(const std::string& pattern, std::size_t length, std::string_view alphabet,
                         testsets::Random& random) {
  const std::string reversed(pattern.rbegin(), pattern.rend());
  std::string text;
  while (text.size() < length) {
    text += random.pick(alphabet);
    while (text.ends_with(pattern) || text.ends_with(reversed)) text.back() = random.pick(alphabet);
  }
  return text;
}

// Copies of the pattern with its last letter changed, and then the pattern. Where both directions
// are searched, no other family tells comparing from the left from comparing from the right.
std::string near_misses_of(const std::string& pattern, std::size_t length,
                           std::string_view alphabet) {
  std::string miss = pattern;
  miss.back() = alphabet[pattern.back() == alphabet[0] ? 1 : 0];
  std::string text;
  while (text.size() < length) text += miss;
  return text.substr(0, length - pattern.size()) + pattern;
}

Case random_case(Size size, bool ends_in_match, const Assignment& assignment) {
  const std::string& alphabet = assignment.task->simple_search().bounds.alphabet;
  testsets::Random random(assignment.seed, "profile");
  Case item;
  // A stray match can form, as at the seam. Only patterns of two or three letters make that likely
  // every time, and the answer is computed either way.
  constexpr int most_draws = 100;
  for (int draw = 0; draw < most_draws; ++draw) {
    item.pattern = random.word(alphabet, size.pattern);
    item.text = ends_in_match ? near_misses_of(item.pattern, size.text, alphabet)
                              : text_without(item.pattern, size.text, alphabet, random);
    const std::vector<Match> matches =
        all_matches(assignment.task->simple_search().rules, item.pattern, item.text);
    if (matches.empty()) break;
    if (ends_in_match && matches.front().position > size.text - size.pattern) break;
  }
  return item;
}

}  // namespace

std::string_view name_of(Family family) {
  constexpr std::array names = {"random",    "late-match", "best-case",  "odd-last",
                                "odd-first", "odd-middle", "short-runs", "all-match"};
  return names.at(static_cast<std::size_t>(family));
}

Text in_words(Family family) {
  static const std::array words = {tr("random letters, no match"),
                                   tr("near misses, then a match at the end"),
                                   tr("bbbbb in aaaaaaaaaa: no letter in common"),
                                   tr("aaaab in aaaaaaaaaa: slow from the left"),
                                   tr("baaaa in aaaaaaaaaa: slow from the right"),
                                   tr("aabaa in aaaaaaaaaa: slow from either end"),
                                   tr("aaaaa in aaaabaaaab: runs one letter short"),
                                   tr("aaaaa in aaaaaaaaaa: every window matches")};
  return words.at(static_cast<std::size_t>(family));
}

std::vector<Size> Plan::sizes() const {
  std::vector<Size> all(by_text.begin(), by_text.end() - 1);
  all.insert(all.end(), by_pattern.begin(), by_pattern.end());
  return all;
}

Plan plan_for(const Assignment& assignment, Size largest) {
  const Bounds& bounds = assignment.task->simple_search().bounds;
  if (bounds.alphabet.size() < 2 || bounds.max_pattern < shortest_pattern ||
      bounds.max_text < shortest_text) {
    throw BadInput(
        tr("a profile needs an alphabet of 2 letters, patterns of {} and texts of {}; the "
           "assignment allows less",
           shortest_pattern, shortest_text));
  }
  using enum Family;
  Plan plan{{random, late_match, best_case, odd_last, odd_first, odd_middle, short_runs}};
  // Under any other kind of answer, the search would stop at its first window.
  if (assignment.task->simple_search().rules.answer == AnswerKind::count)
    plan.families.push_back(all_match);

  // Three lengths tell a line from a curve, and each further one costs a start of valgrind.
  const std::size_t n =
      std::min({bounds.max_text, longest_text, std::max(largest.text, shortest_text)});
  const std::size_t m = std::min({bounds.max_pattern, longest_pattern, n / text_per_pattern,
                                  std::max(largest.pattern, shortest_pattern)});
  const std::size_t middling = std::max(m / 2, shortest_pattern);
  plan.by_pattern = {{std::max(m / 8, shortest_pattern), n}, {middling, n}, {m, n}};
  plan.by_pattern.erase(std::unique(plan.by_pattern.begin(), plan.by_pattern.end()),
                        plan.by_pattern.end());
  plan.by_text = {{middling, n / 4}, {middling, n / 2}, {middling, n}};
  return plan;
}

Case make_case(Family family, Size size, const Assignment& assignment) {
  const char a = assignment.task->simple_search().bounds.alphabet[0];
  const char b = assignment.task->simple_search().bounds.alphabet[1];
  Case item{std::string(size.pattern, a), std::string(size.text, a)};
  switch (family) {
    case Family::random:
    case Family::late_match:
      return random_case(size, family == Family::late_match, assignment);
    case Family::best_case:
      item.pattern.assign(size.pattern, b);
      break;
    case Family::odd_last:
      item.pattern.back() = b;
      break;
    case Family::odd_first:
      item.pattern.front() = b;
      break;
    case Family::odd_middle:
      item.pattern[size.pattern / 2] = b;
      break;
    case Family::short_runs:
      for (std::size_t i = size.pattern - 1; i < size.text; i += size.pattern) item.text[i] = b;
      item.text.back() = b;  // or the last run would join the first across the seam
      break;
    case Family::all_match:
      break;
  }
  return item;
}

Case idle_case(const Assignment& assignment) {
  return make_case(Family::best_case, {shortest_pattern, shortest_text}, assignment);
}

}  // namespace pedra::judge
