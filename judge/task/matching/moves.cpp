// Small edits that may make a failing case simpler.
#include <algorithm>
#include <bit>
#include <functional>
#include <set>

#include "skills.h"

namespace pedra::judge::matching {
namespace {

// Where the pattern lies on the text: at a match, or else where most letters agree, since a false
// match is usually a near one.
Placement alignment(const Rules& rules, const Case& item) {
  if (const auto match = easiest_match(rules, item)) return placement_of(*match, item);
  constexpr std::size_t most_comparisons = 4'000'000;
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  Placement best{m, n};
  std::size_t best_agreement = 0;
  for (std::size_t start = 0; start < std::min(n, most_comparisons / m); ++start) {
    for (const Direction direction : both_directions) {
      const Placement at{m, n, start, direction};
      std::size_t agreement = 0;
      for (std::size_t j = 0; j < m; ++j) {
        if (item.pattern[j] == item.text[index_under(at, j)]) ++agreement;
      }
      if (agreement > best_agreement) std::tie(best_agreement, best) = std::pair(agreement, at);
    }
  }
  return best;
}

// A few starts for a stretch of `length`: evenly spread, and just beside the `marks`.
std::set<std::size_t> starts(std::size_t size, std::size_t length,
                             std::initializer_list<std::size_t> marks = {}) {
  constexpr std::size_t most_spread = 12;
  std::set<std::size_t> all;
  if (length > size) return all;
  const std::size_t last = size - length;
  const std::size_t step = std::max(length, size / most_spread);
  for (std::size_t start = 0; start < last; start += step) all.insert(start);
  all.insert(last);
  for (const std::size_t mark : marks) {
    all.insert({std::min(mark + 1, last), mark - std::min(mark, length)});
  }
  return all;
}

// Overwrites stretches with `letter`: in the text, in the pattern, and in both.
std::vector<Case> overwritten(const Rules& rules, const Case& item, std::size_t length,
                              std::string_view letters) {
  const Placement at = alignment(rules, item);
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  std::vector<Case> cases;
  for (const char letter : letters) {
    for (const auto start : starts(n, length, {at.start, index_under(at, m - 1)})) {
      cases.emplace_back(item).text.replace(start, length, length, letter);
    }
    for (const auto start : starts(m, length)) {
      Case edited = item;
      edited.pattern.replace(start, length, length, letter);
      cases.push_back(edited);
      for (std::size_t j = start; j < start + length; ++j) edited.text[index_under(at, j)] = letter;
      cases.push_back(edited);
      if (m <= n) continue;
      // On later laps the pattern passes over the same letters again.
      for (std::size_t j = 0; j < m; ++j) {
        if ((j + n - start % n) % n < length) edited.pattern[j] = letter;
      }
      cases.push_back(std::move(edited));
    }
  }
  return cases;
}

Case mapped(Case item, const std::function<char(char)>& rename) {
  for (char& letter : item.pattern) letter = rename(letter);
  for (char& letter : item.text) letter = rename(letter);
  return item;
}

// The same letters on a stone that is turned, mirrored or unrolled, and the pattern alone as text.
std::vector<Case> rearrangements(const Rules& rules, const Case& item) {
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  const Placement at = alignment(rules, item);
  std::vector<Case> cases = {{item.pattern, item.pattern}};
  std::string unrolled = item.text;
  while (unrolled.size() < m) unrolled += item.text;
  for (const std::string& text : {item.text, unrolled}) {
    const std::size_t first = at.start;
    const std::size_t last = index_under({m, text.size(), first, at.direction}, m - 1);
    for (const std::size_t turn : {std::size_t{0}, first, first + 1, last, last + 1}) {
      const std::size_t cut = turn % text.size();
      const std::string turned = text.substr(cut) + text.substr(0, cut);
      cases.push_back({item.pattern, turned});
      cases.push_back({item.pattern, {turned.rbegin(), turned.rend()}});
    }
  }
  if (m > n) cases.push_back({item.pattern.substr(0, n), item.text});
  return cases;
}

// The plainest cases of the same lengths. A fault that is only about length shows on one of them.
std::vector<Case> blanks(const Bounds& bounds, const Case& item) {
  const char a = bounds.alphabet[0];
  const char b = bounds.alphabet[1 % bounds.alphabet.size()];
  std::vector<Case> cases;
  for (const std::size_t m : {std::size_t{1}, item.pattern.size()}) {
    for (const std::size_t n : {m, item.text.size()}) {
      const std::string pattern(m, a);
      const std::string rest(n - std::min(m, n), b);
      const std::string shared(std::min(m, n), a);
      cases.insert(cases.end(), {{pattern, std::string(n, a)},
                                 {pattern, rest + shared},
                                 {pattern, shared + rest},
                                 {pattern.substr(1) + b, std::string(n, a)}});
    }
  }
  return cases;
}

// `length` letters cut from the text, from the pattern, or from both where they face each other.
std::vector<Case> cuts(const Rules& rules, const Case& item, std::size_t length) {
  constexpr char gap = '\0';
  std::vector<Case> cases = overwritten(rules, item, length, {&gap, 1});
  for (Case& edited : cases) {
    std::erase(edited.pattern, gap);
    std::erase(edited.text, gap);
  }
  return cases;
}

// Letters renamed in order of appearance, and each letter merged into an earlier one.
std::vector<Case> renamings(const Bounds& bounds, const Case& item) {
  std::string used;
  for (const char letter : item.pattern + item.text) {
    if (used.find(letter) == std::string::npos) used += letter;
  }
  const std::string& alphabet = bounds.alphabet;
  std::vector<Case> cases = {
      mapped(item, [&](char letter) { return alphabet[used.find(letter)]; })};
  const std::string_view targets = std::string_view(alphabet).substr(0, 3);
  for (const char from : used) {
    for (const char to : targets) {
      cases.push_back(mapped(item, [&](char letter) { return letter == from ? to : letter; }));
    }
  }
  // Two kinds of letter: the pattern's, and the rest.
  for (const char inner : targets) {
    for (const char outer : targets) {
      cases.push_back(mapped(item, [&](char letter) {
        return item.pattern.find(letter) == std::string::npos ? outer : inner;
      }));
    }
  }
  return cases;
}

}  // namespace

Cases MatchingTask::plain_cases(const TestCase& item) const {
  Cases cases = fields_of(blanks(bounds, case_in(item)));
  std::erase_if(cases, [&](const TestCase& one) { return letters_in(one) != letters_in(item); });
  return cases;
}

void MatchingTask::simplify(const TestCase& present, const Offer& offer) const {
  const auto item = [&] { return case_in(present); };
  const auto helps = [&](std::vector<Case> cases) {
    std::erase_if(cases, [&](const Case& one) {
      return one.pattern.empty() || one.text.empty() || one.text.size() > bounds.max_text;
    });
    return offer(fields_of(std::move(cases)));
  };
  const auto repeat = [&](const auto& move) {
    while (helps(move())) {
    }
  };
  const auto by_halves = [&](const auto& move) {
    for (std::size_t length = std::bit_floor(letters_in(present)); length > 0; length /= 2) {
      repeat([&] { return move(length); });
    }
  };
  helps(blanks(bounds, item()));
  repeat([&] { return rearrangements(rules, item()); });
  by_halves([&](std::size_t length) { return cuts(rules, item(), length); });
  repeat([&] { return renamings(bounds, item()); });
  const std::string first_two = bounds.alphabet.substr(0, 2);
  by_halves([&](std::size_t length) { return overwritten(rules, item(), length, first_two); });
}

}  // namespace pedra::judge::matching
