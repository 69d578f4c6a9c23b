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
      if (adopt_one_of(small_ones()) || letters() <= exhaustive_letters * alone()) continue;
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
  std::size_t alone() const { return cases_.size() == 1 ? 1 : 0; }

  // With other lines present every candidate costs a run.
  Cases small_ones() {
    if (std::exchange(tried_small_, true)) return {};
    return testsets::small_cases(lab_.bounds(), alone() != 0 ? exhaustive_letters : 3);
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
    const auto found = alone() != 0 ? lab_.first_failing(candidates, symptom_)
                                    : first_failing_in_place(candidates);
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
