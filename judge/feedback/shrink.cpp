#include "shrink.h"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

#include "moves.h"
#include "skills.h"

namespace pedra::judge {
namespace {

using Cases = std::vector<Case>;

// Past this many lines it is their number that matters, and they are not shrunk one by one.
constexpr std::size_t few_lines = 4;

// Every case up to this size is tried at the end; there are about 6,500.
constexpr std::size_t exhaustive_letters = 7;

Cases part(const Cases& cases, std::size_t from, std::size_t to) {
  return {cases.begin() + static_cast<long>(from), cases.begin() + static_cast<long>(to)};
}

// The least count from 1 to `most` that fails, given that `most` does.
template <class Fails>
std::size_t least_failing(std::size_t most, Fails fails) {
  std::size_t passing = 0;
  for (std::size_t guess = 1; guess < most; guess *= 4) (fails(guess) ? most : passing) = guess;
  while (most - passing > 1) {
    const std::size_t middle = (passing + most) / 2;
    (fails(middle) ? most : passing) = middle;
  }
  return most;
}

Cases drop_lines(Lab& lab, Cases cases, Symptom symptom) {
  const auto head = [&](std::size_t count) { return part(cases, 0, count); };
  cases = head(least_failing(cases.size(), [&](auto n) { return lab.fails(head(n), symptom); }));
  const auto tail = [&](std::size_t count) {
    return part(cases, cases.size() - count, cases.size());
  };
  cases = tail(least_failing(cases.size(), [&](auto n) { return lab.fails(tail(n), symptom); }));
  if (cases.size() <= 2) return cases;
  if (Cases ends = {cases.front(), cases.back()}; lab.fails(ends, symptom)) return ends;

  const std::string a(1, lab.bounds().alphabet.front());
  const std::string b(1, lab.bounds().alphabet[1 % lab.bounds().alphabet.size()]);
  for (const Case& trivial : {Case{a, a}, Case{a, b}}) {
    const auto copies = [&](std::size_t count) { return Cases(count, trivial); };
    if (cases.size() <= few_lines || !lab.fails(copies(cases.size()), symptom)) continue;
    return copies(
        least_failing(cases.size(), [&](auto n) { return lab.fails(copies(n), symptom); }));
  }
  constexpr std::size_t most_pieces = 32;
  for (std::size_t length = cases.size() / 2; length > 0 && cases.size() <= length * most_pieces;
       length /= 2) {
    for (std::size_t start = 0; start + length < cases.size();) {
      Cases fewer = cases;
      fewer.erase(fewer.begin() + static_cast<long>(start),
                  fewer.begin() + static_cast<long>(start + length));
      if (lab.fails(fewer, symptom)) {
        cases = std::move(fewer);
      } else {
        start += length;
      }
    }
  }
  return cases;
}

// Two lines that must shrink together, such as two with the same pattern, never would one at a
// time. So every pair of tiny cases is tried, all in one run.
Cases tiny_pair_if_any(Lab& lab, Cases cases, Symptom symptom) {
  const Cases tiny = testsets::small_cases(lab.bounds(), 3);
  Cases pairs;
  for (const Case& second : tiny) {
    for (const Case& first : tiny) pairs.insert(pairs.end(), {first, second});
  }
  const auto trial = lab.attempt(pairs, symptom);
  if (!trial) return cases;
  const auto lines = lines_showing(symptom, trial->run, trial->test, lab.rules());
  constexpr std::size_t most_tried = 8;
  for (std::size_t i = 0; i < std::min(lines.size(), most_tried); ++i) {
    const std::size_t end = lines[i].index + 1;
    if (end >= 2 && lab.fails(part(pairs, end - 2, end), symptom)) return part(pairs, end - 2, end);
  }
  return cases;
}

// Shrinks one line while the others stay as they are.
class LineShrinker {
 public:
  LineShrinker(Lab& lab, Cases& cases, std::size_t line, Symptom symptom)
      : lab_(lab), cases_(cases), line_(line), symptom_(symptom) {}

  // Returns whether the line changed.
  bool run() {
    const Case original = item();
    for (Case before; before != item() && !lab_.spent();) {
      before = item();
      // Cheapest and likeliest: a fault that shows on a tiny case.
      if (adopt_one_of(small_ones()) && alone()) break;
      adopt_one_of(blanks(lab_.bounds(), item()));
      repeat([&] { return rearrangements(lab_.rules(), item()); });
      by_halves([&](std::size_t length) { return cuts(lab_.rules(), item(), length); });
      repeat([&] { return renamings(lab_.bounds(), item()); });
      by_halves(
          [&](std::size_t length) { return fills(lab_.rules(), lab_.bounds(), item(), length); });
    }
    return item() != original;
  }

 private:
  Case& item() { return cases_[line_]; }
  std::size_t letters() { return item().pattern.size() + item().text.size(); }
  bool alone() const { return cases_.size() == 1; }

  // With other lines present every candidate costs a run.
  Cases small_ones() {
    if (std::exchange(tried_small_, true)) return {};
    return testsets::small_cases(lab_.bounds(), alone() ? exhaustive_letters : 3);
  }

  // Those that are allowed, new and simpler, without a skill more; the simplest first.
  Cases worth_trying(Cases candidates) {
    const Simplicity present = simplicity_of(lab_.rules(), item(), symptom_);
    std::set<Simplicity> ranked;
    for (Case& candidate : candidates) {
      if (candidate.pattern.empty() || candidate.text.empty() ||
          candidate.text.size() > lab_.bounds().max_text || passed_.contains(candidate)) {
        continue;
      }
      Simplicity rank = simplicity_of(lab_.rules(), std::move(candidate), symptom_);
      if (rank < present && within(rank.skills, present.skills)) ranked.insert(std::move(rank));
    }
    candidates.clear();
    for (const Simplicity& rank : ranked) candidates.push_back(rank.item);
    return candidates;
  }

  std::optional<Case> first_failing_in_place(const Cases& candidates) {
    for (const Case& candidate : candidates) {
      Cases edited = cases_;
      edited[line_] = candidate;
      if (lab_.fails(std::move(edited), symptom_)) return candidate;
    }
    return std::nullopt;
  }

  bool adopt_one_of(Cases candidates) {
    if (lab_.spent()) return false;
    candidates = worth_trying(std::move(candidates));
    std::optional<Case> found;
    if (!alone()) {
      found = first_failing_in_place(candidates);
    } else if (!candidates.empty()) {
      // A fault of the whole run may need the case to be the only one, and would hide in a batch.
      if (!is_of_one_line(symptom_)) found = first_failing_in_place({candidates.front()});
      if (!found) found = lab_.first_failing(candidates, symptom_);
    }
    passed_.insert(candidates.begin(),
                   found ? std::ranges::find(candidates, *found) : candidates.end());
    if (found) item() = *found;
    return found.has_value();
  }

  template <class Moves>
  void repeat(Moves moves) {
    while (adopt_one_of(moves())) {
    }
  }

  template <class Moves>
  void by_halves(Moves moves) {
    for (std::size_t length = std::bit_floor(letters()); length > 0; length /= 2) {
      repeat([&] { return moves(length); });
    }
  }

  Lab& lab_;
  Cases& cases_;
  std::size_t line_;
  Symptom symptom_;
  bool tried_small_ = false;
  std::set<Case> passed_;
};

}  // namespace

Cases shrink(Lab& lab, Cases cases, Symptom symptom) {
  cases = drop_lines(lab, std::move(cases), symptom);
  if (cases.size() > 1 && is_of_one_line(symptom)) {
    cases = drop_lines(lab, tiny_pair_if_any(lab, std::move(cases), symptom), symptom);
  }
  if (cases.size() > few_lines) return cases;
  // The last line first: what it needs from the earlier ones shrinks with it.
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t line = cases.size(); line-- > 0;) {
      changed |= LineShrinker(lab, cases, line, symptom).run() && cases.size() > 1;
    }
    if (changed) cases = drop_lines(lab, std::move(cases), symptom);
  }
  return cases;
}

}  // namespace pedra::judge
