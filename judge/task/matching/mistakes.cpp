#include "mistakes.h"

#include <numeric>

#include "testsets/generator/skills.h"

namespace pedra::judge::matching {
namespace {

// The true positions, each changed by `change`, which is given it, the one kept before, and the two
// lengths. It returns nothing to lose the match.
using Change = std::optional<std::size_t> (*)(std::size_t at, std::size_t last, std::size_t m,
                                              std::size_t n);

auto changed(const Rules& rules, Change change) {
  return [&rules, change](const Case& item, std::size_t pattern) {
    Positions kept;
    for (const std::size_t at : positions_of(rules, item, pattern)) {
      const std::size_t last = kept.empty() ? 0 : kept.back();
      if (const auto now = change(at, last, item.pattern_at(pattern).size(), item.text.size()))
        kept.push_back(*now);
    }
    return kept;
  };
}

std::optional<std::size_t> kept_if(bool condition, std::size_t at) {
  return condition ? std::optional(at) : std::nullopt;
}

std::vector<Mistake> about_positions(const Matching& task) {
  const Rules& rules = task.rules;
  const long long base = task.form.layout.base;
  const auto moved = [&task](int step) {
    return [&task, step](const Case& item, std::size_t pattern) {
      Positions all = task.form.in_its_unit(item, positions_of(task.rules, item, pattern));
      for (std::size_t& at : all) at += static_cast<std::size_t>(step);
      return all;
    };
  };
  std::vector<Mistake> all = {
      {"wrong_base", tr("Each position is one too large. Positions count from {}.", base), moved(1),
       true},
      {"wrong_base", tr("Each position is one too small. Positions count from {}.", base),
       moved(-1), true},
      {"first_only", tr("Your program stops at the first match. Go on to the end of the text."),
       changed(rules, [](auto at, auto last, auto, auto) { return kept_if(last == 0, at); })}};
  if (rules.edits > 0) {
    all.push_back(
        {"wrong_end", tr("The position asked for is that of the letter where the match ends."),
         changed(rules, [](auto at, auto, auto m, auto) { return std::optional(at + 1 - m); })});
    return all;
  }
  all.insert(
      all.end(),
      {{"wrong_end", tr("Your position is where the match ends. Print where it starts."),
        changed(rules, [](auto at, auto, auto m, auto) { return std::optional(at + m - 1); })},
       {"overlaps",
        tr("Your program misses matches that overlap. After a match, the next may start one letter "
           "on."),
        changed(rules, [](auto at, auto last, auto m,
                          auto) { return kept_if(last == 0 || at >= last + m, at); })},
       {"text_end",
        tr("Your program misses a match that ends at the text's last letter. Look at where the "
           "loop stops."),
        changed(rules, [](auto at, auto, auto m, auto n) { return kept_if(at + m - 1 != n, at); })},
       {"text_start", tr("Your program misses a match that starts at the text's first letter."),
        changed(rules, [](auto at, auto, auto, auto) { return kept_if(at != 1, at); })}});
  return all;
}

std::vector<Mistake> about_errors(const Matching& task) {
  const Rules& rules = task.rules;
  if (rules.errors() == 0) return {};
  const auto allowing = [&rules](auto errors) {
    return [&rules, errors](Case item, std::size_t pattern) {
      item.errors = errors(item.errors);
      if (rules.edits == 0 || item.errors < item.pattern_at(pattern).size())
        return positions_of(rules, item, pattern);
      Positions everywhere(item.text.size());
      std::iota(everywhere.begin(), everywhere.end(), 1);
      return everywhere;
    };
  };
  return {{"too_few_errors",
           tr("Your program allows one error fewer than it should. A match may have exactly the "
              "number allowed."),
           allowing([](std::size_t k) { return k - std::min<std::size_t>(k, 1); })},
          {"too_many_errors", tr("Your program allows one error more than it should."),
           allowing([](std::size_t k) { return k + 1; })},
          {"too_few_errors", tr("Your program finds exact matches only."),
           allowing([](std::size_t) { return std::size_t{0}; })}};
}

// What each edit costs in Sellers' table, and each row of its first column.
struct Costs {
  std::size_t substitution = 1;
  std::size_t extra_letter = 1;  // in the text
  std::size_t lost_letter = 1;
  std::size_t first_column = 1;

  Positions operator()(const Case& item, std::size_t index) const {
    const std::string& pattern = item.pattern_at(index);
    std::vector<std::size_t> column(pattern.size() + 1);
    for (std::size_t j = 0; j < column.size(); ++j) column[j] = j * first_column;
    Positions found;
    for (std::size_t i = 0; i < item.text.size(); ++i) {
      const std::vector<std::size_t> last = column;
      for (std::size_t j = 1; j < column.size(); ++j) {
        column[j] = std::min({last[j - 1] + (pattern[j - 1] == item.text[i] ? 0 : substitution),
                              last[j] + extra_letter, column[j - 1] + lost_letter});
      }
      if (column.back() <= item.errors) found.push_back(i + 1);
    }
    return found;
  }
};

std::vector<Mistake> about_edits(const Rules& rules) {
  if (rules.edits == 0) return {};
  constexpr std::size_t never = 10'000;
  return {{"edit_kind",
           tr("Your program allows substitutions only. Insertions and deletions are edits too."),
           Costs{1, never, never, never}},
          {"edit_kind",
           tr("Your program misses matches in which the text has a letter more than the pattern."),
           Costs{.extra_letter = never}},
          {"edit_kind",
           tr("Your program misses matches in which the text lacks a letter of the pattern."),
           Costs{.lost_letter = never}},
          {"edit_kind", tr("A substitution is one edit, and your program counts it as two."),
           Costs{.substitution = 2}},
          {"first_column",
           tr("Your program is wrong at the start of the text. Before the first letter, j letters "
              "of the pattern cost j edits."),
           Costs{.first_column = 0}}};
}

std::vector<Mistake> about_notes(const Rules& rules) {
  if (!rules.transposed) return {};
  const auto from = [](int lowest) {
    return [lowest](const Case& item, std::size_t pattern) {
      return testsets::unwrapped_positions(item, pattern, lowest);
    };
  };
  const Text no_modulo =
      tr("Your program does not take the intervals modulo 12. One semitone up and eleven down "
         "reach the same note.");
  constexpr int c = 0;
  constexpr int a = 9;
  return {{"transposition",
           tr("Your program finds the melody only in its own key. It may be moved by any number of "
              "semitones."),
           [](const Case& item, std::size_t pattern) {
             return positions_of({.notes = true}, item, pattern);
           }},
          {"modulo_12", no_modulo, from(c)},
          {"modulo_12", no_modulo, from(a)}};
}

std::vector<Mistake> about_accents(const Matching& task) {
  if (!task.rules.unicode) return {};
  Layout other = task.form.layout;
  other.byte_positions = !other.byte_positions;
  const Text cause = other.byte_positions
                         ? tr("Your program counts bytes, but positions count letters.")
                         : tr("Your program counts letters, but positions count bytes.");
  return {{"bytes_and_letters",
           cause + tr("In UTF-8, a letter such as é takes two bytes, and a sign such as € three."),
           [form = layout::OutputForm(task.rules, other)](const Case& item, std::size_t pattern) {
             return form.in_its_unit(item, positions_of(form.rules, item, pattern));
           },
           true}};
}

}  // namespace

std::vector<Mistake> mistakes_in(const Matching& task) {
  std::vector<Mistake> all = about_accents(task);
  for (const auto& more : {about_positions(task), about_errors(task), about_edits(task.rules),
                           about_notes(task.rules)})
    all.insert(all.end(), more.begin(), more.end());
  return all;
}

std::vector<Misplacement> misplacements(long long base) {
  return {{"position_range", tr("the position is outside the text. Bring it back into the text."),
           [](const WrongPosition& s) { return s.is(s.first); }},
          {"off_by_one", tr("the position is one too small. Positions count from {}.", base),
           [](const WrongPosition& s) { return s.is(s.first - 1); }},
          {"off_by_one", tr("the position is one too large."),
           [](const WrongPosition& s) { return s.is(s.first + 1); }},
          {"wrong_end",
           tr("the position is that of the pattern's last letter. Print that of its first."),
           [](const WrongPosition& s) { return s.is(s.last); }},
          {"wrong_end", tr("the position is counted from the wrong end of the text."),
           [](const WrongPosition& s) { return s.is(s.size + 1 - s.first); }},
          {"wrong_end",
           tr("the position is that of the pattern's last letter, counted from the wrong end of "
              "the text."),
           [](const WrongPosition& s) { return s.is(s.size + 1 - s.last); }}};
}

std::string predicted(const Matching& task, const Mistake& mistake, const Case& item) {
  std::vector<Found> results;
  for (std::size_t i = 0; i < item.pattern_count(); ++i) {
    Positions positions = mistake.positions(item, i);
    if (!mistake.is_as_printed) positions = task.form.in_its_unit(item, std::move(positions));
    const std::size_t count = positions.size();
    if (task.rules.answer != AnswerKind::all && count > 1) positions.resize(1);
    results.push_back({count, std::move(positions)});
  }
  return task.form.answer(item, results);
}

}  // namespace pedra::judge::matching
