#include "sampler.h"

#include <array>
#include <numeric>
#include <set>
#include <utility>

#include "adapted_families.h"
#include "promises.h"

namespace pedra::testsets {
namespace {

// Enough to reach each limit, though not always two of them at once.
std::size_t most_work_for(const Setup& setup) {
  const Rules& rules = setup.rules;
  const std::size_t m = setup.bounds.max_pattern;
  const std::size_t n = setup.bounds.max_text;
  const auto work = [&](std::size_t pattern, std::size_t text) {
    return work_of(rules, {std::string(pattern, 'a'), std::string(text, 'a')});
  };
  return std::max({2 * file_work, m + n, work(std::min(m, 2 * rules.errors() + 8), n),
                   work(m, std::min(n, 2 * m + 2)) / (rules.edits > 0 ? 1 : m),
                   5 * rules.max_patterns});
}

}  // namespace

Bounds bounds_for(const Setup& setup, Skills allowed) {
  const Rules& rules = setup.rules;
  Bounds bounds = setup.bounds;
  if (rules.notes) bounds.alphabet = draft_letters_of_melodies(rules, allowed);
  if ((allowed & skill::spaces) == 0) std::erase(bounds.alphabet, ' ');
  if ((allowed & skill::long_text) == 0)
    bounds.max_text = std::min(bounds.max_text, short_text_in(rules));
  if ((allowed & skill::long_pattern) == 0)
    bounds.max_pattern = std::min(bounds.max_pattern, short_pattern_in(rules));
  if (rules.max_total > 0) bounds.max_pattern = std::min(bounds.max_pattern, rules.max_total);
  if (rules.max_patterns > 1)
    bounds.max_pattern = std::min(bounds.max_pattern, std::max(bounds.max_text + 1, most_nodes));
  return bounds;
}

std::size_t work_of(const Rules& rules, const Case& item) {
  const std::size_t n = item.text.size();
  std::size_t work = n + item.pattern_letters() + (item.pattern_count() - 1) * n / 5;
  if (rules.is_exact()) return work;
  for (std::size_t i = 0; i < item.pattern_count(); ++i) {
    const std::size_t m = item.pattern_at(i).size();
    work += rules.edits > 0 ? 2 * m * n / 5 : m * (n - std::min(m, n)) / 4;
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

Sampler::Sampler(const Setup& its_setup, Skills allowed, Skills unwanted, Random random)
    : setup(its_setup),
      draft{bounds_for(setup, allowed & ~unwanted), {MatchKind::plain}, random},
      allowed_(allowed),
      unwanted_(unwanted),
      most_work_(most_work_for(setup)),
      most_positions_(setup.most_positions()) {}

void Sampler::end_batch() {
  if (!kept.empty()) batches.push_back(std::exchange(kept, {}));
}

void Sampler::add_batch(Cases cases) {
  std::erase_if(cases, [&](const Case& item) { return !is_legal_without(setup, item, unwanted_); });
  batches.push_back(std::move(cases));
}

void Sampler::take(Quota quota, const Family& family, Reading reading) {
  if ((setup.is_single() ? quota.single : quota.batched) == 0) return;
  family(draft);
  std::vector<Case> drafted = std::exchange(draft.cases, {});
  keep_some(
      quota, drafted.size(), [&](std::size_t i) { return loosened(std::move(drafted[i])); },
      reading);
}

void Sampler::take(Quota quota, std::vector<Case> drafted) {
  keep_some(
      quota, drafted.size(), [&](std::size_t i) { return std::move(drafted[i]); }, Reading::either);
}

void Sampler::keep_some(Quota quota, std::size_t count, const Maker& make, Reading reading) {
  const std::size_t wanted = setup.is_single() ? quota.single : quota.batched;
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), std::size_t{0});
  if (wanted < count) {
    std::span rest = std::span(order).subspan((wanted + 1) / 2);
    draft.random.shuffle(rest);
  }
  const std::size_t before = kept.size();
  std::size_t spent = 0;
  const auto keep = [&](Case item) {
    const std::size_t work = work_of(rules, item);
    if (work > most_work_ || (spent > 0 && spent + work > quota.work)) return false;
    item = in_letters(std::move(item), reading);
    if (!is_fit(item)) return false;
    spent += work;
    kept.push_back(std::move(item));
    return true;
  };
  for (std::size_t i = 0; i < count && kept.size() - before < wanted; ++i) {
    Case alone = mended(make(order[i]));
    std::optional<Case> richer = with_more_patterns(alone);
    if (!richer || !keep(std::move(*richer))) keep(std::move(alone));
  }
}

bool Sampler::is_fit(const Case& item) const {
  if (!is_legal_without(setup, item, unwanted_) ||
      (skills_of(setup, item, ~allowed_) & ~allowed_) != 0)
    return false;
  if (rules.answer != AnswerKind::all || item.pattern_count() * item.text.size() <= most_positions_)
    return true;
  const std::vector<std::size_t> counts = match_counts(rules, item);
  return std::reduce(counts.begin(), counts.end()) <= most_positions_;
}

// Only the end changes, so that a trie grows little and a near miss stays near.
Case Sampler::mended(Case item) {
  if (item.pattern_count() == 1) return item;
  std::vector<std::size_t> at_fault = patterns_with(setup, item, unwanted_);
  for (std::size_t ending = 1; ending <= 16 && !at_fault.empty() && !rules.notes; ending *= 2) {
    for (const std::size_t i : at_fault) {
      std::string& pattern = item.pattern_at(i);
      const std::size_t length = std::min(ending, pattern.size());
      pattern.replace(pattern.size() - length, length,
                      draft.random.word(draft.bounds.alphabet, length));
    }
    at_fault = patterns_with(setup, item, unwanted_);
  }
  if (at_fault.empty() || at_fault.size() == item.pattern_count()) return item;
  std::vector<std::string> patterns = item.patterns();
  for (const std::size_t i : at_fault) patterns[i].clear();
  std::erase(patterns, "");
  item.set_patterns(std::move(patterns));
  return item;
}

Case Sampler::start(Case item) {
  item.errors = rules.errors();
  item.wildcard = rules.wildcard;
  if (setup.errors_vary()) {
    const std::size_t most = std::min(item.errors, item.pattern.size() - 1);
    item.errors = draft.random.one_in(3) ? most : draft.random.between(0, most);
  }
  if (setup.wildcard_varies() && allows(skill::wildcards) && draft.random.one_in(2)) {
    const char other = draft.random.pick(std::string_view("?*$X.+^([\\"));
    if (setup.bounds.alphabet.find(other) == std::string::npos) item.wildcard = other;
  }
  return item;
}

// At an end, in a run, here and there, or nearly everywhere.
void Sampler::add_wildcards(Case& item) {
  if (item.wildcard == 0 || !allows(skill::wildcards)) return;
  Random& random = draft.random;
  std::string& pattern = item.pattern;
  const std::size_t spared = random.below(pattern.size());
  const std::size_t odds = random.pick(std::array<std::size_t, 6>{1, 2, 3, 6, 20, 1000});
  const std::size_t head = random.one_in(4) ? random.between(1, 3) : 0;
  const std::size_t tail = random.one_in(4) ? random.between(1, 3) : 0;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool by_chance = odds == 1 ? !random.one_in(5) : random.one_in(odds);
    if (i != spared && (by_chance || i < head || i + tail >= pattern.size()))
      pattern[i] = item.wildcard;
  }
}

// A drafted match then has as many errors as it may, and a near miss one too many.
Case Sampler::loosened(Case item) {
  item = start(std::move(item));
  if (item.errors > 0) {
    const std::size_t count =
        draft.random.one_in(4) ? draft.random.below(item.errors) : item.errors;
    const bool keeps_length =
        rules.edits == 0 || item.pattern.size() + count > draft.bounds.max_pattern;
    item.pattern =
        edited(draft, item.pattern, count, keeps_length ? Edit::substitution : Edit::any);
  }
  add_wildcards(item);
  return item;
}

// Parts of the text, some with a letter changed.
std::optional<Case> Sampler::with_more_patterns(const Case& alone) {
  if (rules.max_patterns == 1 || alone.pattern_count() > 1 || !allows(skill::two_patterns))
    return std::nullopt;
  Case item = alone;
  Random& random = draft.random;
  const std::size_t longest =
      std::min({item.text.size(), draft.bounds.max_pattern, std::size_t{12}});
  const std::size_t count = std::min(random.between(1, 4), rules.max_patterns);
  while (item.pattern_count() < count) {
    const std::size_t length = random.between((longest + 2) / 3, longest);
    const std::string part = item.text.substr(random.between(0, item.text.size() - length), length);
    item.more_patterns.push_back(edited(draft, part, random.below(2), Edit::substitution));
  }
  std::swap(item.pattern, item.pattern_at(random.below(item.pattern_count())));
  return item;
}

Case Sampler::in_letters(Case item, Reading reading) {
  return rules.notes && reading != Reading::note ? as_melody(*this, std::move(item), reading)
                                                 : item;
}

}  // namespace pedra::testsets
