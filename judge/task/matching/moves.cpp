// Small edits that may make a failing case simpler.
#include <bit>
#include <set>

#include "judge/basics/text/ascii.h"
#include "matching.h"
#include "reference/notes/notes.h"
#include "testsets/generator/skills.h"

namespace pedra::judge::matching {
namespace {

using Moves = std::vector<Case>;
using testsets::with_letters;

// Stands for a letter that is to be cut out.
constexpr char gap = '\0';

struct Mover {
  const Matching& task;
  const Case item;
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  // Otherwise each case that is offered costs a run, and few are.
  const bool is_batched = !task.setup.is_single() && task.form.has_fixed_lines();

  char letter(std::size_t rank) const {
    return task.bounds.alphabet[rank % task.bounds.alphabet.size()];
  }

  // Of the patterns that are edited one by one.
  std::vector<ring::Placement> alignments() const {
    std::vector<ring::Placement> all;
    for (std::size_t i = 0; i < std::min<std::size_t>(item.pattern_count(), 6); ++i)
      all.push_back(task.alignment_of(item, i));
    return all;
  }

  // Where a stretch of `length` may start: at both ends, and at a few places between.
  std::set<std::size_t> places_for(std::size_t size, std::size_t length) const {
    if (length > size) return {};
    std::set<std::size_t> all = {size - length};
    const std::size_t step = size <= 16 ? 1 : size / (is_batched ? 12 : 3);
    for (std::size_t start = 0; start + length < size; start += std::max(length, step))
      all.insert(start);
    return all;
  }

  Case with_words(std::string pattern, std::string text) const {
    return {std::move(pattern), std::move(text), item.errors, item.wildcard};
  }

  Moves fewer_patterns(std::size_t count) const {
    Moves all;
    for (const std::size_t start : places_for(item.pattern_count(), count)) {
      std::vector<std::string> patterns = item.patterns();
      const auto first = patterns.begin() + static_cast<std::ptrdiff_t>(start);
      patterns.erase(first, first + static_cast<std::ptrdiff_t>(count));
      if (!patterns.empty()) all.emplace_back(item).set_patterns(std::move(patterns));
    }
    return all;
  }

  // The window alone, and the plainest cases of the same lengths. A fault that is only about length
  // shows on one of those.
  Moves plainest() const {
    Moves all(1, item);
    all[0].text = item.text.substr(task.alignment_of(item, 0).start, m);
    if (item.pattern_count() > testsets::few_patterns) {
      Case& plain = all.emplace_back(item);
      plain.set_patterns({item.pattern_count(), std::string(item.errors + 1, letter(1))});
      plain.text = plain.more_patterns.back() = std::string(item.errors + 1, letter(0));
    }
    if (item.pattern_count() > 1) return all;
    const std::size_t shortest = task.rules.is_simple() ? 1 : item.errors + 2;
    for (const std::size_t length : {std::min(m, shortest), m}) {
      std::string pattern(length, letter(0));
      if (!task.rules.is_simple()) pattern.back() = letter(2);
      const std::string shared = pattern.substr(0, n);
      const std::string rest(n - shared.size(), letter(1));
      for (const std::string& text :
           {pattern, rest + shared, shared + rest, std::string(n, letter(0))})
        all.push_back(with_words(pattern, text));
      for (const std::size_t size : {length, n})
        all.push_back(with_words(pattern.substr(1) + letter(1), std::string(size, letter(0))));
    }
    return all;
  }

  // The same letters on a ring that is turned, mirrored or unrolled, and the pattern alone as text.
  Moves rearranged() const {
    const ring::Placement at = task.alignment_of(item, 0);
    Moves all = {{item.pattern, item.pattern}};
    std::string unrolled = item.text;
    while (unrolled.size() < m) unrolled += item.text;
    for (const std::string& text : {item.text, unrolled}) {
      const std::size_t last = ring::index_under({m, text.size(), at.start, at.direction}, m - 1);
      for (const std::size_t turn : {std::size_t{0}, at.start, at.start + 1, last, last + 1}) {
        const std::size_t cut = turn % text.size();
        const std::string turned = text.substr(cut) + text.substr(0, cut);
        all.push_back({item.pattern, turned});
        all.push_back({item.pattern, {turned.rbegin(), turned.rend()}});
      }
    }
    if (m > n) all.push_back({item.pattern.substr(0, n), item.text});
    return all;
  }

  // Writes `with` on whatever of the pattern lies over the text's letter `index`, on every lap.
  void overwrite_over(std::string& pattern, const ring::Placement& at, std::size_t index,
                      char with) const {
    if (!task.rules.on_a_ring() && index < at.start) return;
    const std::size_t steps =
        at.direction == Direction::forward ? index + n - at.start : at.start + n - index;
    for (std::size_t j = steps < n ? steps : steps - n; j < pattern.size(); j += n) {
      pattern[j] = with;
      if (!task.rules.on_a_ring()) return;
    }
  }

  // Stretches are overwritten: in the text, in the text and what lies over it, and in a pattern.
  Moves overwritten(std::size_t length, char with) const {
    const std::vector<ring::Placement> at = alignments();
    const auto left_of = [&](std::size_t start, std::size_t count) {
      return ring::index_under(at[0],
                               at[0].direction == Direction::forward ? start : start + count - 1);
    };
    std::set<std::size_t> in_text = places_for(n, length);
    for (const std::size_t start : places_for(m, length)) in_text.insert(left_of(start, length));
    const std::size_t left = left_of(0, m);
    in_text.insert({left - std::min(left, length), (left + m) % n});
    Moves all;
    for (const std::size_t start : in_text) {
      if ((task.rules.on_a_ring() ? length : start + length) > n) continue;
      Case alone = item;
      Case together = item;
      for (std::size_t i = start; i < start + length; ++i) {
        const std::size_t index = i < n ? i : i - n;
        alone.text[index] = together.text[index] = with;
        for (std::size_t j = 0; j < at.size(); ++j)
          overwrite_over(together.pattern_at(j), at[j], index, with);
      }
      all.push_back(std::move(alone));
      all.push_back(std::move(together));
    }
    for (std::size_t i = 0; i < at.size(); ++i) {
      for (const std::size_t start : places_for(item.pattern_at(i).size(), length))
        all.emplace_back(item).pattern_at(i).replace(start, length, length, with);
    }
    return all;
  }

  static void add_each_with_an_error_fewer(Moves& all) {
    const std::size_t count = all.size();
    for (std::size_t i = 0; i < count; ++i) {
      Case fewer = all[i];
      --fewer.errors;
      all.push_back(std::move(fewer));
    }
  }

  Moves cut_down(std::size_t length) const {
    Moves all = overwritten(length, gap);
    for (Case& edited : all) {
      std::erase(edited.text, gap);
      for (std::size_t i = 0; i < edited.pattern_count(); ++i)
        std::erase(edited.pattern_at(i), gap);
    }
    // What is cut may have held an error.
    if (task.setup.errors_vary() && item.errors > 0 && length == 1)
      add_each_with_an_error_fewer(all);
    return all;
  }

  Moves levelled(std::size_t length) const {
    Moves all = overwritten(length, letter(0));
    if (is_batched) std::ranges::move(overwritten(length, letter(1)), std::back_inserter(all));
    return all;
  }

  // Fewer errors and wildcards, and no transposition.
  Moves healed() const {
    Moves all(1, item);
    const std::string under = item.text.substr(task.alignment_of(item, 0).start, m);
    all[0].pattern = under;
    constexpr std::size_t most_tried = 8;
    for (std::size_t j = 0; j < under.size() && all.size() < most_tried && !task.rules.is_exact();
         ++j) {
      if (item.pattern[j] != under[j]) all.emplace_back(item).pattern[j] = under[j];
    }
    if (task.setup.errors_vary() && item.errors > 0) {
      all.push_back(item);
      add_each_with_an_error_fewer(all);
    }
    Case& usual = all.emplace_back(item);
    usual.wildcard = task.rules.wildcard;
    for (std::size_t i = 0; i < usual.pattern_count(); ++i)
      std::ranges::replace(usual.pattern_at(i), item.wildcard, usual.wildcard);
    return all;
  }

  // Letters renamed in order of appearance, with and without the spaces; then each by itself; then
  // as two kinds, the first pattern's and the rest.
  Moves relettered() const {
    const std::string& alphabet = task.bounds.alphabet;
    std::string used;
    for (const char one : joined(item.patterns(), "") + item.text) {
      if (one != item.wildcard && !contains(used, {&one, 1})) used += one;
    }
    Moves all;
    for (const char kept : {item.wildcard, ' '}) {
      all.push_back(with_letters(item, [&](char one) {
        return one == kept || one == item.wildcard ? one : alphabet[used.find(one)];
      }));
    }
    const char fresh = alphabet[std::min(alphabet.find_first_not_of(used), alphabet.size() - 1)];
    for (const char from : used.substr(0, is_batched ? 26 : 6)) {
      for (const char to : {letter(0), letter(1), is_batched ? letter(2) : fresh})
        all.push_back(with_letters(item, [&](char one) { return one == from ? to : one; }));
    }
    const std::set<char> inner(item.pattern.begin(), item.pattern.end());
    for (const std::size_t rank : {0U, 1U})
      all.push_back(with_letters(
          item, [&](char one) { return letter(inner.contains(one) ? rank : 1 - rank); }));
    return all;
  }

  // The usual spellings, in every key.
  Moves respelled() const {
    Moves all;
    for (int key = 0; key < notes::kPitches; ++key) {
      const Case moved = with_letters(
          item, [&](char one) { return notes::usual_letter(notes::pitch_of(one) + key); });
      all.push_back(moved);
      all.emplace_back(moved).text = item.text;
      all.emplace_back(item).text = moved.text;
    }
    return all;
  }
};

}  // namespace

Demands Matching::demands_of(const TestCase& fields, Symptom symptom) const {
  const Case item = case_in(fields);
  const testsets::Skills sizes = testsets::skill::sizes;
  const testsets::Skills skills = testsets::skills_of(setup, item, rules.on_a_ring() ? sizes : ~0U);
  const auto size_class = static_cast<int>(skills & sizes);
  if (!rules.on_a_ring()) return {skills & ~sizes, size_class};
  // A program must go round the text to answer such a case, even if nothing matches.
  const bool needs_laps = symptom < Symptom::malformed && symptom != wrong_tie &&
                          symptom != wrong_output && item.pattern.size() > item.text.size();
  return {bits_of(kind_to_blame(item, symptom)) | (needs_laps ? bits_of(ring::MatchKind::laps) : 0),
          size_class};
}

bool Matching::has_overlaps(const TestCase& fields) const {
  return (testsets::skills_of(setup, case_in(fields)) & testsets::skill::overlapping) != 0;
}

Cases Matching::plain_cases(const TestCase& fields) const {
  const Mover mover{*this, case_in(fields)};
  const std::size_t count = mover.item.pattern_count();
  const std::size_t m = mover.item.pattern_letters() / count;
  const std::size_t spoilt = std::min(m, mover.item.errors + 1);
  const std::string same(m - spoilt, mover.letter(0));
  const std::string other(spoilt, mover.letter(1));
  Moves all;
  // No letter of the first matches. The others fail at their end and at their start.
  for (const std::string& pattern : {std::string(m, mover.letter(1)), same + other, other + same}) {
    all.push_back(mover.with_words(pattern, std::string(mover.n, mover.letter(0))));
    all.back().more_patterns.assign(count - 1, pattern);
  }
  return legal_among(std::move(all));
}

void Matching::simplify(const TestCase& present, const Offer& offer) const {
  const auto helps = [&](const auto& move, auto... length) {
    return offer(legal_among(std::invoke(move, Mover{*this, case_in(present)}, length...)));
  };
  const auto repeat = [&](const auto& move, auto... length) {
    while (helps(move, length...)) {
    }
  };
  const auto by_halves = [&](std::size_t size, const auto& move) {
    for (std::size_t length = std::bit_floor(size); length > 0; length /= 2) repeat(move, length);
  };
  const auto longer_word = [&] {
    return std::max(present[pattern_field].size(), present[text_field].size());
  };
  helps(&Mover::plainest);
  if (rules.max_patterns > 1) {
    by_halves(case_in(present).pattern_count() - 1, &Mover::fewer_patterns);
    helps(&Mover::plainest);
  }
  if (rules.on_a_ring()) repeat(&Mover::rearranged);
  by_halves(longer_word(), &Mover::cut_down);
  if (!rules.on_a_ring()) repeat(&Mover::healed);
  repeat(rules.notes ? &Mover::respelled : &Mover::relettered);
  by_halves(longer_word(), &Mover::levelled);
}

}  // namespace pedra::judge::matching
