#include "adapted_families.h"

#include <array>
#include <numeric>
#include <utility>

#include "families.h"

namespace pedra::testsets {

std::vector<Case> gauntlet(Sampler& sampler, std::size_t pattern, std::size_t text) {
  Draft& draft = sampler.draft;
  text = std::min(text, draft.bounds.max_text);
  pattern = std::min({pattern, draft.bounds.max_pattern, text});
  Case item = sampler.start({draft.random.word(draft.bounds.alphabet, pattern), ""});
  const std::string word = item.pattern;
  sampler.add_wildcards(item);
  item.pattern.front() = word.front();
  item.pattern.back() = word.back();
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < pattern; ++i) {
    if (item.pattern[i] != item.wildcard) places.push_back(i);
  }
  // The last letter and the first, then the others in a random order.
  if (places.size() > 2) {
    std::rotate(places.begin(), places.end() - 1, places.end());
    std::span inner = std::span(places).subspan(2);
    draft.random.shuffle(inner);
  }
  const auto with_wrong = [&](std::size_t first, std::size_t count) {
    std::string window = word;
    for (std::size_t i = 0; i < std::min(count, places.size()); ++i) {
      const std::size_t at = places[(first + i) % places.size()];
      window[at] = other_letter(draft, word[at], draft.random.one_in(2) ? "" : word);
    }
    return window;
  };
  // Twice over, since a wrong letter may be too large or too small.
  for (std::size_t i = 0; i < 2 * places.size() && item.text.size() + pattern <= text; ++i)
    item.text += with_wrong(i, item.errors + 1);
  std::vector<Case> all(3, item);
  all[2].text = with_wrong(0, item.errors);
  all[1].text = item.text.substr(0, text - pattern) + all[2].text;
  return all;
}

std::vector<Case> edited_windows(Sampler& sampler, Edit edit, std::size_t count) {
  Draft& draft = sampler.draft;
  Random& random = draft.random;
  const std::size_t longest = std::min(draft.bounds.max_pattern, draft.bounds.max_text);
  std::vector<Case> all;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string letters = i % 5 == 4 ? palette(draft, 3) : draft.bounds.alphabet;
    const std::size_t least = std::min(2 * sampler.rules.errors() + 2, longest);
    const std::string word = random.word(letters, random.magnitude(least, longest));
    Case item = sampler.start({word, ""});
    item.text = edited(draft, word, item.errors + i % 2, edit);
    if (i / 2 % 3 != 0) item.text.insert(0, random.word(letters, random.magnitude(1, 20)));
    if (i / 2 % 3 != 1) item.text += random.word(letters, random.magnitude(1, 20));
    if (random.one_in(3)) sampler.add_wildcards(item);
    all.push_back(std::move(item));
  }
  return all;
}

void add_table_traps(Draft& draft) {
  constexpr auto traps = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"ab", "cab"},
       {"ab", "aab"},
       {"aaa", "aabaa"},
       {"aab", "aaab"},
       {"aba", "abba"},
       {"abb", "cbabb"},
       {"aaaa", "aaabaaa"},
       {"abab", "abaabab"},
       {"abbb", "abbabbb"},
       {"aaabb", "aaabaabb"},
       {"abaaa", "abaabaaa"},
       {"aaaabb", "aaaabaaabb"},
       {"aabaab", "aabaaabaab"},
       {"ababab", "ababaababab"},
       {"ababbb", "ababbabbb"},
       {"aabaaaa", "aabaaabaaaa"},
       {"aaaaaaaab", "aaaaaaaaab"},
       {"babcbbab", "bbcbbabbcbbabbabcbbab"},  // for Turbo-BM's third shift
       {"aabaabaab", "aabaabaaabaabaab"},
       {"aabaabaaaa", "aabaabaaabaabaaaa"},
       {"aabaabaabaaaa", "aabaabaabaaabaabaabaaaa"}});
  const std::string letters = palette(draft, 4);
  const auto spelled = [&](char letter) {
    return letters[static_cast<std::size_t>(letter - 'a') % letters.size()];
  };
  // A foreign letter keeps a ring's two ends apart.
  const std::string end = letters.size() == 4 ? "d" : "";
  for (const auto& [pattern, text] : traps)
    add(draft, with_letters({std::string(pattern), std::string(text) + end}, spelled));
}

void add_prose(Draft& draft) {
  constexpr auto prose = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"to be", "not to be"},
      {"or", "be or not"},
      {"a b", "a c ab"},
      {" a", "ba"},
      {"a ", "ab"},
      {" a", " a"},
      {"a ", "ba "},
      {"ab", "  ab"},
      {" ", "a b"},
      {"a  b", "a b"},
      {"b", "a   b"},
      {"Ab", "ab AB aB"},
      {"a.c", "abc a*c"},
      {"(%s\\", "a (%s\\ b"},
      {"#$", "#$#$ @|"},
      {"  ", "   "},
  });
  for (const auto& [pattern, text] : prose) add(draft, {std::string(pattern), std::string(text)});
}

}  // namespace pedra::testsets
