#include "histories.h"

#include <algorithm>
#include <array>
#include <set>
#include <span>
#include <utility>

#include "borders.h"

namespace pedra::testsets {
namespace {

// The pattern's letters, each once, and last a foreign one if the alphabet has it.
std::string own_and_foreign(Draft& draft, std::string_view pattern) {
  std::string own;
  std::string foreign;
  for (const char letter : palette(draft, SIZE_MAX))
    (pattern.find(letter) == std::string_view::npos ? foreign : own) += letter;
  return own + foreign.substr(0, 1);
}

// A random de Bruijn sequence: it holds every word of `order` letters once, or of fewer if it would
// be longer than `most`. It walks every edge between the words of one letter less, and is never
// stuck early, since it leaves each word last by the letter that leads back to the start.
std::string de_bruijn(Random& random, const std::string& letters, std::size_t order,
                      std::size_t most) {
  const std::size_t base = letters.size();
  std::string text;
  std::size_t words = 1;
  for (; text.size() + 1 < order && words * base * base <= most; words *= base) text += letters[0];
  std::vector<std::string> exits(words, letters);
  for (std::string& unused : exits) {
    std::span earlier = std::span(unused).subspan(1);
    random.shuffle(earlier);
  }
  for (std::size_t word = 0; !exits[word].empty();) {
    text += exits[word].back();
    exits[word].pop_back();
    word = (word * base + letters.find(text.back())) % words;
  }
  return text;
}

// Up to renaming, with at most `distinct` different letters.
std::vector<std::string> every_pattern(Draft& draft, std::size_t length, std::size_t distinct) {
  const std::string names = draft.bounds.alphabet.substr(0, distinct);
  std::vector<std::string> patterns;
  for (Case& item : small_cases({names, length, 1}, length + 1)) {
    if (item.pattern.size() < length || item.text[0] != names[0]) continue;
    // Some searches go by the order of the letters.
    const std::string letters = palette(draft, distinct);
    for (char& letter : item.pattern) letter = letters[names.find(letter)];
    patterns.push_back(std::move(item.pattern));
  }
  return patterns;
}

// Two windows that are `shift` apart, three times. First the second one matches. Then it yields to
// the first in the leftmost letter on which they disagree, and then the first yields to it in the
// rightmost.
std::string two_windows(const std::string& pattern, std::size_t shift) {
  std::string text = pattern.substr(0, shift) + pattern;
  const std::size_t left = agreement(pattern, shift, true);
  if (shift + left == pattern.size()) return text;
  const std::size_t right = pattern.size() - 1 - agreement(pattern, shift, false);
  for (const std::size_t joint : {shift + left + 1, right})
    text += pattern.substr(0, joint) + pattern.substr(joint - shift);
  return text;
}

Case close_windows(Draft& draft, const std::string& pattern, std::size_t least_text) {
  constexpr std::size_t least_windows = 24;
  Random& random = draft.random;
  const std::size_t m = pattern.size();
  const char foreign = own_and_foreign(draft, pattern).back();
  std::size_t period = 1;
  while (period + agreement(pattern, period, true) < m) ++period;
  std::string text = pattern;
  for (std::size_t windows = 0; windows < least_windows || text.size() < least_text; ++windows) {
    const std::size_t near_an_end = random.magnitude(0, m - 1);
    char& flaw = text[text.size() - 1 - random.pick(std::array{near_an_end, m - 1 - near_an_end})];
    if (!random.one_in(3)) flaw = random.one_in(3) ? foreign : other_letter(draft, flaw, pattern);
    const std::size_t any = random.between(1, m);
    const std::size_t shift = random.pick(std::array{period, any});
    text += random.one_in(5) ? after_false_start(draft, pattern) : pattern.substr(m - shift);
    if (random.one_in(16)) text += two_windows(pattern, any);
    // A search skips all of a window that ends in a foreign letter.
    if (random.one_in(4)) text.replace(text.size() - 1, 1, foreign + pattern);
  }
  return {pattern, text};
}

// Two matches for each way in which they can share at most `most` letters.
Case short_overlaps(const std::string& pattern, std::size_t most) {
  Case item{pattern, ""};
  for (std::size_t shift = pattern.size() - most; shift < pattern.size(); ++shift) {
    if (pattern.starts_with(pattern.substr(shift))) item.text += pattern.substr(0, shift) + pattern;
  }
  return item;
}

bool ends_in_match(const Rules& rules, std::string_view pattern, std::string_view text) {
  if (text.size() < pattern.size()) return false;
  return std::equal(pattern.rbegin(), pattern.rend(), text.rbegin()) ||
         (rules.reversible && rules.on_a_ring() &&
          std::equal(pattern.begin(), pattern.end(), text.rbegin()));
}

// The longest parts of the text that have no match before their end. All but the last end in one.
std::vector<std::string_view> up_to_each_match(const Rules& rules, const Case& history) {
  const std::string_view text = history.text;
  std::vector<std::string_view> parts;
  std::size_t start = 0;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    if (!ends_in_match(rules, history.pattern, text.substr(0, end))) continue;
    if (end - start > history.pattern.size()) parts.push_back(text.substr(start, end - start));
    start = end - history.pattern.size() + 1;
  }
  parts.push_back(text.substr(start));
  return parts;
}

// A text with no match, which still holds every word of the history that has none.
std::string spoiled(Sampler& sampler, const Case& history) {
  const std::string letters = own_and_foreign(sampler.draft, history.pattern);
  std::string text;
  for (const std::string_view part : up_to_each_match(sampler.rules, history)) {
    for (const char letter : part) {
      text += letter;
      // The foreign letter is tried first, since no other match can hold it.
      for (std::size_t i = letters.size();
           i > 0 && ends_in_match(sampler.rules, history.pattern, text); --i)
        text.back() = letters[i - 1];
    }
  }
  return text;
}

void add_turned(Draft& draft, Case item) {
  turn_onto(draft.random, draft.random.pick(draft.kinds), item);
  add(draft, std::move(item));
}

// In parts that fit the bounds, and overlap by a history.
void add_in_parts(Draft& draft, const std::string& pattern, const std::string& text) {
  const std::size_t most = draft.bounds.max_text;
  const std::size_t overlap = std::min(2 * pattern.size() + 1, most / 2);
  for (std::size_t from = 0; from == 0 || from + overlap < text.size(); from += most - overlap)
    add_turned(draft, {pattern, text.substr(from, most)});
}

// A case for each different window that comes before a match.
void add_lone_matches(Sampler& sampler, const Case& history) {
  Draft& draft = sampler.draft;
  const std::size_t m = history.pattern.size();
  const char foreign = own_and_foreign(draft, history.pattern).back();
  const auto last = [](std::size_t letters, std::string_view word) {
    return word.substr(word.size() - std::min(letters, word.size()));
  };
  std::set<std::string_view> seen;
  for (const std::string_view part : up_to_each_match(sampler.rules, history)) {
    if (!seen.insert(last(2 * m, part)).second) continue;
    // Vector searches take the end of a text apart, so not every match may lie there.
    std::string text(last(3 * m + 2, part));
    text.append(draft.random.magnitude(0, 40), foreign);
    add_turned(draft, {history.pattern, text.substr(0, draft.bounds.max_text)});
  }
}

}  // namespace

Cases short_histories(Draft& draft, std::size_t text) {
  Cases all;
  for (const std::size_t m : {3U, 2U, 4U, 1U}) {  // the most telling first
    for (const std::string& pattern : every_pattern(draft, m, m)) {
      const std::string letters = own_and_foreign(draft, pattern);
      all.push_back({pattern, de_bruijn(draft.random, letters, 2 * m + 2, text)});
    }
  }
  return all;
}

Cases medium_histories(Draft& draft) {
  Cases all;
  const auto add_every = [&](std::size_t length, std::size_t distinct) {
    for (const std::string& pattern : every_pattern(draft, length, distinct)) {
      if (std::set(pattern.begin(), pattern.end()).size() < distinct) continue;
      Case& item = all.emplace_back(Case{pattern, ""});
      for (std::size_t shift = 1; shift + 1 < length; ++shift)
        item.text += two_windows(pattern, shift);
    }
  };
  for (std::size_t length = 5; length <= 9; ++length) add_every(length, 2);
  for (std::size_t length = 5; length <= 7; ++length) add_every(length, 3);
  return all;
}

Cases bordered_histories(Draft& draft) {
  Cases all;
  for (std::size_t period = 3; period <= 5; ++period) {
    for (const std::string& unit : every_pattern(draft, period, 2)) {
      // Only such a unit lets a match overlap by less than its period.
      if (unit.front() != unit[1] && unit.front() != unit.back()) continue;
      for (std::size_t length = 6 * period; length < 7 * period; ++length)
        all.push_back(short_overlaps(repeated(unit, length), period));
    }
  }
  std::string word;
  for (const char letter : palette(draft, 6)) {
    if (2 * word.size() + 1 <= draft.bounds.max_pattern) word += letter + word;
  }
  if (word.size() < draft.bounds.max_pattern) word += own_and_foreign(draft, word).back();
  for (const std::string& pattern : {word, std::string(word.rbegin(), word.rend())}) {
    Case& item = all.emplace_back(Case{pattern, ""});
    for (std::size_t shift = 1; shift < pattern.size(); ++shift)
      item.text += pattern.substr(0, shift) + pattern;
  }
  return all;
}

Cases long_histories(Draft& draft, std::size_t count, std::size_t text) {
  Random& random = draft.random;
  const std::size_t longest =
      std::min({draft.bounds.max_pattern, draft.bounds.max_text / 2 + 1, longest_overlap});
  const std::size_t shortest = std::min<std::size_t>(5, longest);
  std::vector<std::size_t> lengths = round_sizes(shortest, longest);
  random.shuffle(lengths);
  while (lengths.size() < count) {
    lengths.push_back(random.one_in(2) ? random.between(shortest, longest)
                                       : random.magnitude(shortest, longest));
  }
  Cases all;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string letters = palette(draft, 2 + i % 3);
    const std::size_t length = lengths[i];
    // A shorter period would cost a brute force too much.
    const std::string unit = random.word(letters, random.between(length / 8, length / 2) + 1);
    const std::string pattern =
        i % 2 == 0 ? repeated(unit, length) : self_overlapping(draft, letters, length);
    all.push_back(close_windows(draft, pattern, text));
  }
  return all;
}

Cases pair_histories(Draft& draft) {
  const std::string letters = palette(draft, 32);
  Cases all;
  for (const std::size_t m : {3U, 2U, 4U, 8U}) {
    Case& item = all.emplace_back(Case{draft.random.word(letters, m), ""});
    for (const char first : letters) {
      for (const char second : letters) {
        const std::string pair = {first, second};
        item.text += pair + item.pattern.substr(2) + item.pattern.substr(0, m - 2) + pair;
      }
    }
  }
  return all;
}

void take_histories(Sampler& sampler, const Cases& histories, Quota texts, Quota matches) {
  const bool shows_all = sampler.rules.answer >= AnswerKind::count;
  const auto add_texts = [&](Draft& draft) {
    for (const Case& history : histories)
      add_in_parts(draft, history.pattern, shows_all ? history.text : spoiled(sampler, history));
  };
  const auto add_matches = [&](Draft&) {
    for (const Case& history : histories) add_lone_matches(sampler, history);
  };
  if (shows_all) texts.single += matches.single;
  sampler.take(texts, add_texts, Reading::steps);
  if (!shows_all) sampler.take(matches, add_matches, Reading::steps);
}

}  // namespace pedra::testsets
