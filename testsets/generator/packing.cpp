#include "packing.h"

#include <algorithm>
#include <utility>

namespace pedra::testsets {
namespace {

// What a brute force gets through in a quarter of a 2 s limit in CPython, and in an eighth in C
// when it calls strlen at every step.
constexpr std::size_t letters_per_test = 405'000;

// Moves the nearest case that does or does not match to the front of the range.
template <typename Cases, typename Answers>
void lead_with(bool match, Cases cases, Answers answers, Answers end) {
  const auto found =
      std::find_if(answers, end, [&](Answer answer) { return (answer != 0) == match; });
  if (found == end) return;
  const auto index = found - answers;
  std::rotate(answers, found, found + 1);
  std::rotate(cases, cases + index, cases + index + 1);
}

// A first or last line that is misread shows only if it should match; one that inherits an
// answer, only if it should not.
void set_ends(Test& test, bool match) {
  lead_with(match, test.cases.begin(), test.answers.begin(), test.answers.end());
  lead_with(match, test.cases.rbegin(), test.answers.rbegin(), test.answers.rend() - 1);
}

}  // namespace

std::vector<Test> pack(const Rules& rules, std::vector<Case> cases, std::size_t cases_per_test) {
  std::vector<Test> tests;
  for (auto next = cases.begin(); next != cases.end();) {
    std::vector<Case> file;
    std::size_t letters = 0;
    while (next != cases.end() && file.size() < cases_per_test) {
      letters += next->pattern.size() + next->text.size();
      if (letters > letters_per_test && !file.empty()) break;
      file.push_back(std::move(*next++));
    }
    tests.push_back(make_test(rules, std::move(file)));
    set_ends(tests.back(), tests.size() % 2 == 1);
  }
  return tests;
}

}  // namespace pedra::testsets
