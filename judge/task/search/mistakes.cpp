#include "mistakes.h"

#include <numeric>

namespace pedra::judge::search {
namespace {

using query::Positions;

// The true positions, each changed by `change`, which is given it, the one kept before, and the two
// lengths. It returns nothing to lose the match.
using Change = std::optional<std::size_t> (*)(std::size_t at, std::size_t last, std::size_t m,
                                              std::size_t n);

auto changed(const Question& question, Change change) {
  return [&question, change](const Query& query, std::size_t pattern) {
    Positions kept;
    for (const std::size_t at : query::positions_of(question, query, pattern)) {
      const std::size_t last = kept.empty() ? 0 : kept.back();
      if (const auto now = change(at, last, query.patterns[pattern].size(), query.text.size()))
        kept.push_back(*now);
    }
    return kept;
  };
}

std::optional<std::size_t> kept_if(bool condition, std::size_t at) {
  return condition ? std::optional(at) : std::nullopt;
}

std::vector<Mistake> about_positions(const SearchTask& task) {
  const Question& question = task.question;
  const long long base = task.settings.layout.base;
  std::vector<Mistake> all = {
      {"wrong_base", tr("Each position is one too large. Positions count from {}.", base),
       changed(question, [](auto at, auto, auto, auto) { return std::optional(at + 1); })},
      {"wrong_base", tr("Each position is one too small. Positions count from {}.", base),
       changed(question, [](auto at, auto, auto, auto) { return std::optional(at - 1); })},
      {"first_only", tr("Your program stops at the first match. Go on to the end of the text."),
       changed(question, [](auto at, auto last, auto, auto) { return kept_if(last == 0, at); })}};
  if (question.edits > 0) {
    all.push_back(
        {"wrong_end", tr("The position asked for is that of the letter where the match ends."),
         changed(question, [](auto at, auto, auto m, auto) { return std::optional(at + 1 - m); })});
    return all;
  }
  all.insert(
      all.end(),
      {{"wrong_end", tr("Your position is where the match ends. Print where it starts."),
        changed(question, [](auto at, auto, auto m, auto) { return std::optional(at + m - 1); })},
       {"overlaps",
        tr("Your program misses matches that overlap. After a match, the next may start one letter "
           "on."),
        changed(question, [](auto at, auto last, auto m,
                             auto) { return kept_if(last == 0 || at >= last + m, at); })},
       {"text_end",
        tr("Your program misses a match that ends at the text's last letter. Look at where the "
           "loop stops."),
        changed(question,
                [](auto at, auto, auto m, auto n) { return kept_if(at + m - 1 != n, at); })},
       {"text_start", tr("Your program misses a match that starts at the text's first letter."),
        changed(question, [](auto at, auto, auto, auto) { return kept_if(at != 1, at); })}});
  return all;
}

std::vector<Mistake> about_errors(const SearchTask& task) {
  const Question& question = task.question;
  if (question.errors() == 0) return {};
  const auto allowing = [&question](auto errors) {
    return [&question, errors](Query query, std::size_t pattern) {
      query.errors = errors(query.errors);
      if (question.edits == 0 || query.errors < query.patterns[pattern].size())
        return query::positions_of(question, query, pattern);
      Positions everywhere(query.text.size());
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

  Positions operator()(const Query& query, std::size_t index) const {
    const std::string& pattern = query.patterns[index];
    std::vector<std::size_t> column(pattern.size() + 1);
    for (std::size_t j = 0; j < column.size(); ++j) column[j] = j * first_column;
    Positions found;
    for (std::size_t i = 0; i < query.text.size(); ++i) {
      const std::vector<std::size_t> last = column;
      for (std::size_t j = 1; j < column.size(); ++j) {
        column[j] = std::min({last[j - 1] + (pattern[j - 1] == query.text[i] ? 0 : substitution),
                              last[j] + extra_letter, column[j - 1] + lost_letter});
      }
      if (column.back() <= query.errors) found.push_back(i + 1);
    }
    return found;
  }
};

std::vector<Mistake> about_edits(const Question& question) {
  if (question.edits == 0) return {};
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

std::vector<Mistake> about_notes(const Question& question) {
  if (!question.transposed) return {};
  const auto from = [](int lowest) {
    return [lowest](const Query& query, std::size_t pattern) {
      return generator::unwrapped_positions(query, pattern, lowest);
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
           [](const Query& query, std::size_t pattern) {
             return query::positions_of({.notes = true}, query, pattern);
           }},
          {"modulo_12", no_modulo, from(c)},
          {"modulo_12", no_modulo, from(a)}};
}

}  // namespace

std::vector<Mistake> mistakes_in(const SearchTask& task) {
  std::vector<Mistake> all = about_positions(task);
  for (const auto& more :
       {about_errors(task), about_edits(task.question), about_notes(task.question)})
    all.insert(all.end(), more.begin(), more.end());
  return all;
}

std::string predicted(const SearchTask& task, const Mistake& mistake, const Query& query) {
  std::vector<Found> results;
  for (std::size_t i = 0; i < query.patterns.size(); ++i) {
    Positions positions = mistake.positions(query, i);
    const std::size_t count = positions.size();
    if (task.question.wanted != Wanted::all) positions.resize(std::min<std::size_t>(count, 1));
    results.push_back({count, std::move(positions)});
  }
  return task.answer_to(query, std::move(results));
}

}  // namespace pedra::judge::search
