#include "sketch.h"

#include <array>
#include <numeric>
#include <set>
#include <utility>

#include "melodies.h"

namespace pedra::testsets::search {
namespace {

Bounds bounds_for(const Question& question, Skills allowed) {
  Bounds bounds = question.bounds;
  if (question.notes) bounds.alphabet = draft_letters_of_melodies(question, allowed);
  if ((allowed & skill::spaces) == 0) std::erase(bounds.alphabet, ' ');
  if ((allowed & skill::long_text) == 0)
    bounds.max_text = std::min(bounds.max_text, short_text_in(question));
  if ((allowed & skill::long_pattern) == 0)
    bounds.max_pattern = std::min(bounds.max_pattern, short_pattern_in(question));
  if (question.max_total > 0) bounds.max_pattern = std::min(bounds.max_pattern, question.max_total);
  if (question.max_patterns > 1)
    bounds.max_pattern = std::min(bounds.max_pattern, std::max(bounds.max_text + 1, most_nodes));
  return bounds;
}

// Enough to reach each limit, though not always two of them at once.
std::size_t most_work_for(const Question& question) {
  const std::size_t m = question.bounds.max_pattern;
  const std::size_t n = question.bounds.max_text;
  const auto work = [&](std::size_t pattern, std::size_t text) {
    return work_of(question, {{std::string(pattern, 'a')}, std::string(text, 'a')});
  };
  return std::max({2 * file_work, m + n, work(std::min(m, 2 * question.errors() + 8), n),
                   work(m, std::min(n, 2 * m + 2)) / (question.edits > 0 ? 1 : m),
                   5 * question.max_patterns});
}

}  // namespace

std::size_t work_of(const Question& question, const Query& query) {
  const std::size_t n = query.text.size();
  std::size_t work = n + pattern_letters(query) + (query.patterns.size() - 1) * n / 5;
  if (question.is_exact()) return work;
  for (const std::string& pattern : query.patterns) {
    const std::size_t m = pattern.size();
    work += question.edits > 0 ? 2 * m * n / 5 : m * (n - std::min(m, n)) / 4;
  }
  return work;
}

std::string edited(Draft& draft, std::string word, std::size_t count, Edit edit) {
  Random& random = draft.random;
  std::set<std::size_t, std::greater<>> places;
  count = std::min(count, word.size());
  // Faults gather at the two ends.
  for (const std::size_t end : {std::size_t{0}, word.size() - 1}) {
    if (places.size() < count && random.one_in(4)) places.insert(end);
  }
  const bool side_by_side = random.one_in(4);
  for (std::size_t at = random.below(word.size()); places.size() < count;) {
    places.insert(at);
    at = side_by_side ? (at + 1) % word.size() : random.below(word.size());
  }
  for (const std::size_t at : places) {
    const char other = other_letter(draft, word[at], random.one_in(3) ? "" : word);
    const Edit made = edit == Edit::any ? static_cast<Edit>(random.below(3)) : edit;
    if (made == Edit::insertion) {
      word.insert(std::max<std::size_t>(at, 1), 1, other);
    } else if (made == Edit::deletion && word.size() > 1) {
      word.erase(at, 1);
    } else if (made == Edit::swap && at > 0) {
      std::swap(word[at - 1], word[at]);
    } else {
      word[at] = other;
    }
  }
  return word;
}

Sketch::Sketch(const Setup& its_setup, Skills allowed, Random random)
    : setup(its_setup),
      draft{bounds_for(question, allowed), {MatchKind::plain}, random},
      allowed_(allowed),
      most_work_(most_work_for(question)) {}

void Sketch::take(Quota quota, const Family& family, Reading reading) {
  if (setup.single && quota.single == 0) return;
  family(draft);
  std::vector<Case> drafted = std::exchange(draft.cases, {});
  keep_some(
      quota, drafted.size(), [&](std::size_t i) { return loosened(std::move(drafted[i])); },
      reading);
}

void Sketch::take(Quota quota, std::vector<Query> drafted) {
  keep_some(
      quota, drafted.size(), [&](std::size_t i) { return std::move(drafted[i]); }, Reading::either);
}

void Sketch::keep_some(Quota quota, std::size_t count, const Maker& make, Reading reading) {
  const std::size_t wanted = setup.single ? quota.single : quota.batched;
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), std::size_t{0});
  if (wanted < count) {
    std::span rest = std::span(order).subspan((wanted + 1) / 2);
    draft.random.shuffle(rest);
  }
  const std::size_t before = queries.size();
  std::size_t spent = 0;
  for (std::size_t i = 0; i < count && queries.size() - before < wanted; ++i) {
    const Query alone = make(order[i]);
    for (Query query : {with_more_patterns(alone), alone}) {
      const std::size_t work = work_of(question, query);
      if (work > most_work_ || (spent > 0 && spent + work > 3 * file_work)) continue;
      query = in_letters(std::move(query), reading);
      if (!is_fit(query)) continue;
      spent += work;
      queries.push_back(std::move(query));
      break;
    }
  }
}

bool Sketch::is_fit(const Query& query) const {
  if (!is_valid(question, query) || !allows(skills_of(question, query))) return false;
  if (question.wanted != Wanted::all ||
      query.patterns.size() * query.text.size() <= setup.most_positions)
    return true;
  Question counting = question;
  counting.wanted = Wanted::count;
  std::size_t positions = 0;
  for (const query::Found& found : query::search(counting, query)) positions += found.count;
  return positions <= setup.most_positions;
}

Query Sketch::start(Case item) {
  Query query{
      {std::move(item.pattern)}, std::move(item.text), question.errors(), question.wildcard};
  if (setup.errors_vary) {
    const std::size_t most = std::min(query.errors, query.patterns[0].size() - 1);
    query.errors = draft.random.one_in(3) ? most : draft.random.between(0, most);
  }
  if (setup.wildcard_varies && allows(skill::wildcards) && draft.random.one_in(2)) {
    const char other = draft.random.pick(std::string_view("?*$X.+^([\\"));
    if (question.bounds.alphabet.find(other) == std::string::npos) query.wildcard = other;
  }
  return query;
}

// At an end, in a run, here and there, or nearly everywhere.
void Sketch::add_wildcards(Query& query) {
  if (query.wildcard == 0 || !allows(skill::wildcards)) return;
  Random& random = draft.random;
  std::string& pattern = query.patterns[0];
  const std::size_t kept = random.below(pattern.size());
  const std::size_t odds = random.pick(std::array<std::size_t, 6>{1, 2, 3, 6, 20, 1000});
  const std::size_t head = random.one_in(4) ? random.between(1, 3) : 0;
  const std::size_t tail = random.one_in(4) ? random.between(1, 3) : 0;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool by_chance = odds == 1 ? !random.one_in(5) : random.one_in(odds);
    if (i != kept && (by_chance || i < head || i + tail >= pattern.size()))
      pattern[i] = query.wildcard;
  }
}

// A drafted match then has as many errors as it may, and a near miss one too many.
Query Sketch::loosened(Case item) {
  Query query = start(std::move(item));
  if (query.errors > 0) {
    const std::size_t count =
        draft.random.one_in(4) ? draft.random.below(query.errors) : query.errors;
    const bool keeps_length =
        question.edits == 0 || query.patterns[0].size() + count > draft.bounds.max_pattern;
    query.patterns[0] =
        edited(draft, query.patterns[0], count, keeps_length ? Edit::substitution : Edit::any);
  }
  add_wildcards(query);
  return query;
}

// Parts of the text, some with a letter changed.
Query Sketch::with_more_patterns(Query query) {
  if (question.max_patterns == 1 || query.patterns.size() > 1 || !allows(skill::two_patterns))
    return query;
  Random& random = draft.random;
  const std::size_t longest =
      std::min({query.text.size(), draft.bounds.max_pattern, std::size_t{12}});
  const std::size_t count = std::min(random.between(1, 4), question.max_patterns);
  while (query.patterns.size() < count) {
    const std::size_t length = random.between((longest + 2) / 3, longest);
    const std::string part =
        query.text.substr(random.between(0, query.text.size() - length), length);
    query.patterns.push_back(edited(draft, part, random.below(2), Edit::substitution));
  }
  random.shuffle(query.patterns);
  return query;
}

Query Sketch::in_letters(Query query, Reading reading) {
  return question.notes && reading != Reading::note ? as_melody(*this, std::move(query), reading)
                                                    : query;
}

}  // namespace pedra::testsets::search
