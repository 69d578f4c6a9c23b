// Small edits that may make a failing case simpler. Each step offers few, since each may cost a
// run.
#include <bit>
#include <set>

#include "judge/basics/text/ascii.h"
#include "reference/notes/notes.h"
#include "search_task.h"

namespace pedra::judge::search {
namespace {

using Queries = std::vector<Query>;

struct Mover {
  const SearchTask& task;
  const Query query;
  const std::string& alphabet = task.question.bounds.alphabet;

  // Of the patterns that are edited one by one.
  std::size_t few() const { return std::min<std::size_t>(query.patterns.size(), 6); }

  std::vector<std::size_t> alignments() const {
    std::vector<std::size_t> all;
    for (std::size_t i = 0; i < few(); ++i) all.push_back(alignment_of(task.question, query, i));
    return all;
  }

  // Where a stretch of `length` may start: at both ends, and at a few places between.
  static std::set<std::size_t> places_for(std::size_t size, std::size_t length) {
    if (length > size) return {};
    std::set<std::size_t> all = {size - length};
    for (std::size_t start = 0; start + length < size;
         start += std::max(length, size <= 16 ? 1 : size / 3))
      all.insert(start);
    return all;
  }

  Queries fewer_patterns(std::size_t count) const {
    Queries all;
    for (const std::size_t start : places_for(query.patterns.size(), count)) {
      std::vector<std::string>& patterns = all.emplace_back(query).patterns;
      const auto first = patterns.begin() + static_cast<std::ptrdiff_t>(start);
      patterns.erase(first, first + static_cast<std::ptrdiff_t>(count));
    }
    return all;
  }

  // The window alone, and the plainest cases of the same lengths. A fault that is only about length
  // shows on one of those.
  Queries plainest() const {
    const std::size_t m = query.patterns[0].size();
    const std::size_t n = query.text.size();
    Queries all(1, query);
    all[0].text = query.text.substr(alignments()[0], m);
    if (query.patterns.size() > generator::few_patterns) {
      Query& plain = all.emplace_back(query);
      std::ranges::fill(plain.patterns,
                        std::string(query.errors + 1, alphabet[1 % alphabet.size()]));
      plain.text = plain.patterns.back() = std::string(query.errors + 1, alphabet[0]);
    }
    if (query.patterns.size() > 1 || m > n) return all;
    for (const std::size_t length : {std::min(m, query.errors + 2), m}) {
      Query plain = query;
      plain.patterns[0].assign(length, alphabet[1 % alphabet.size()]).back() =
          alphabet[2 % alphabet.size()];
      const std::string rest(n - length, alphabet[0]);
      for (const std::string& text :
           {plain.patterns[0], rest + plain.patterns[0], plain.patterns[0] + rest})
        all.emplace_back(plain).text = text;
    }
    return all;
  }

  // `change` is given stretches: of the text alone, of the text and what lies over it, of a
  // pattern.
  Queries stretches(std::size_t length,
                    void (*change)(std::string&, std::size_t, std::size_t, char)) const {
    const std::vector<std::size_t> at = alignments();
    std::set<std::size_t> in_text = places_for(query.text.size(), length);
    for (const std::size_t start : places_for(query.patterns[0].size(), length))
      in_text.insert(at[0] + start);
    in_text.insert({at[0] - std::min(at[0], length), at[0] + query.patterns[0].size()});
    Queries all;
    for (const std::size_t start : in_text) {
      if (start + length > query.text.size()) continue;
      Query edited = query;
      change(edited.text, start, length, alphabet[0]);
      all.push_back(edited);
      for (std::size_t i = 0; i < few(); ++i) {
        const std::size_t from = std::max(start, at[i]);
        const std::size_t to = std::min(start + length, at[i] + query.patterns[i].size());
        if (from < to) change(edited.patterns[i], from - at[i], to - from, alphabet[0]);
      }
      all.push_back(std::move(edited));
    }
    for (std::size_t i = 0; i < few(); ++i) {
      for (const std::size_t start : places_for(query.patterns[i].size(), length))
        change(all.emplace_back(query).patterns[i], start, length, alphabet[0]);
    }
    return all;
  }

  Queries cut_down(std::size_t length) const {
    Queries all = stretches(length, [](std::string& word, std::size_t start, std::size_t count,
                                       char) { word.erase(start, count); });
    // What is cut may have held an error.
    const std::size_t plain =
        task.setup.errors_vary && query.errors > 0 && length == 1 ? all.size() : 0;
    for (std::size_t i = 0; i < plain; ++i) --all.emplace_back(Query(all[i])).errors;
    return all;
  }

  Queries levelled(std::size_t length) const {
    return stretches(length, [](std::string& word, std::size_t start, std::size_t count,
                                char letter) { word.replace(start, count, count, letter); });
  }

  // Fewer errors and wildcards, and no transposition.
  Queries healings() const {
    Queries all(1, query);
    const std::string& pattern = query.patterns[0];
    const std::string under = query.text.substr(alignments()[0], pattern.size());
    all[0].patterns[0] = under;
    constexpr std::size_t most_tried = 8;
    for (std::size_t j = 0;
         j < under.size() && all.size() < most_tried && !task.question.is_exact(); ++j) {
      if (pattern[j] != under[j]) all.emplace_back(query).patterns[0][j] = under[j];
    }
    if (task.setup.errors_vary && query.errors > 0) {
      all.push_back(query);
      for (std::size_t i = 0, count = all.size(); i < count; ++i)
        --all.emplace_back(Query(all[i])).errors;
    }
    Query& usual = all.emplace_back(query);
    usual.wildcard = task.question.wildcard;
    for (std::string& word : usual.patterns)
      std::ranges::replace(word, query.wildcard, usual.wildcard);
    return all;
  }

  // Letters renamed in order of appearance, with and without the spaces; then each by itself.
  Queries relettered() const {
    std::string used;
    for (const char letter : joined(query.patterns, "") + query.text) {
      if (letter != query.wildcard && !contains(used, {&letter, 1})) used += letter;
    }
    Queries all;
    for (const char kept : {query.wildcard, ' '}) {
      all.push_back(query::with_letters(query, [&](char letter) {
        return letter == kept || letter == query.wildcard ? letter : alphabet[used.find(letter)];
      }));
    }
    const char fresh = alphabet[std::min(alphabet.find_first_not_of(used), alphabet.size() - 1)];
    for (const char from : used.substr(0, 6)) {
      for (const char to : {alphabet[0], alphabet[1 % alphabet.size()], fresh})
        all.push_back(
            query::with_letters(query, [&](char letter) { return letter == from ? to : letter; }));
    }
    return all;
  }

  // The usual spellings, in every key.
  Queries respellings() const {
    Queries all;
    for (int key = 0; key < notes::kPitches; ++key) {
      const Query moved = query::with_letters(
          query, [&](char letter) { return notes::usual_letter(notes::pitch_of(letter) + key); });
      all.push_back(moved);
      all.emplace_back(query).patterns = moved.patterns;
      all.emplace_back(query).text = moved.text;
    }
    return all;
  }
};

}  // namespace

Demands SearchTask::demands_of(const TestCase& item, Symptom symptom) const {
  if (question.on_a_ring()) return simple.demands_of(item, symptom);
  const generator::Skills skills = generator::skills_of(question, query_in(item));
  return {skills & ~skill::sizes, static_cast<int>(skills & skill::sizes)};
}

Cases SearchTask::plain_cases(const TestCase& item) const {
  const std::string& alphabet = question.bounds.alphabet;
  const auto letter = [&](std::size_t index) { return alphabet[index % alphabet.size()]; };
  Query query = query_in(item);
  const std::size_t m = (item[0].size() + 1) / query.patterns.size() - 1;  // their mean length
  const std::size_t spoilt = std::min(m, query.errors + 1);
  const std::string same(m - spoilt, letter(0));
  const std::string other(spoilt, letter(1));
  query.text.assign(query.text.size(), letter(0));
  Cases cases;
  // No letter of the first matches. The others fail at their end and at their start.
  for (const std::string& pattern : {std::string(m, letter(1)), same + other, other + same}) {
    std::ranges::fill(query.patterns, pattern);
    if (generator::is_valid(question, query) && input.can_write(query))
      cases.push_back(fields_of(query));
  }
  return cases;
}

void SearchTask::simplify(const TestCase& present, const Offer& offer) const {
  const auto helps = [&](Queries queries) {
    Cases cases;
    for (Query& query : queries) {
      if (generator::is_valid(question, query) && input.can_write(query))
        cases.push_back(fields_of(std::move(query)));
    }
    return offer(std::move(cases));
  };
  if (question.on_a_ring()) {
    return simple.simplify(present, [&](const Cases& cases) {
      Queries queries;
      for (const TestCase& item : cases) queries.push_back(query_in(item));
      return helps(std::move(queries));
    });
  }
  const auto repeat = [&](const auto& move) {
    while (helps(move(Mover{*this, query_in(present)}))) {
    }
  };
  const auto by_halves = [&](std::size_t size, const auto& move) {
    for (std::size_t length = std::bit_floor(size); length > 0; length /= 2)
      repeat([&](const Mover& mover) { return std::invoke(move, mover, length); });
  };
  helps(Mover{*this, query_in(present)}.plainest());
  by_halves(query_in(present).patterns.size() - 1, &Mover::fewer_patterns);
  helps(Mover{*this, query_in(present)}.plainest());
  by_halves(std::max(present[0].size(), present[1].size()), &Mover::cut_down);
  repeat(std::mem_fn(&Mover::healings));
  repeat(std::mem_fn(question.notes ? &Mover::respellings : &Mover::relettered));
  by_halves(present[1].size(), &Mover::levelled);
}

}  // namespace pedra::judge::search
