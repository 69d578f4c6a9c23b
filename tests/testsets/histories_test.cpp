// The tests cover every short history, and cross pattern lengths with places.
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <string>

#include "settings.h"
#include "testsets/generator/test_set.h"

namespace pedra::testsets {
namespace {

Cases generated_cases(const Setup& setup) {
  Cases cases;
  for (Group& group : generate(setup, 11)) {
    for (auto& test : group.tests) std::ranges::move(test.cases, std::back_inserter(cases));
  }
  return cases;
}

// The pattern's letters become a, b and so on as they appear, and every other letter becomes x.
Case renamed(Case item) {
  std::string own;
  for (const char letter : item.pattern) {
    if (own.find(letter) == std::string::npos) own += letter;
  }
  for (std::string* word : {&item.pattern, &item.text}) {
    for (char& letter : *word)
      letter = own.find(letter) == std::string::npos ? 'x' : "abcd"[own.find(letter)];
  }
  return item;
}

std::vector<std::string> every_word(std::string_view letters, std::size_t length) {
  if (length == 0) return {""};
  std::vector<std::string> words;
  for (const std::string& start : every_word(letters, length - 1)) {
    for (const char letter : letters) words.push_back(start + letter);
  }
  return words;
}

// The words of `length` letters in the texts of this pattern that `part` leaves.
std::set<std::string> words_in(const Cases& cases, const std::string& pattern, std::size_t length,
                               std::string (*part)(const Case&)) {
  std::set<std::string> words;
  for (const Case& item : cases) {
    if (item.pattern.size() != pattern.size() || renamed({item.pattern}).pattern != pattern)
      continue;
    const std::string text = part(renamed(item));
    for (std::size_t i = 0; i + length <= text.size(); ++i) words.insert(text.substr(i, length));
  }
  return words;
}

std::string whole_text(const Case& item) { return item.text; }

std::string text_without_match(const Case& item) {
  return item.text.find(item.pattern) == std::string::npos ? item.text : "";
}

std::string text_to_first_match(const Case& item) {
  const std::size_t at = item.text.find(item.pattern);
  return at == std::string::npos ? "" : item.text.substr(0, at + item.pattern.size());
}

TEST(Histories, AreAllCounted) {
  const Cases cases = generated_cases({count.rules});
  for (const char* pattern : {"aab", "aba", "abb", "aaab", "abab", "abba"}) {
    const std::set<std::string> words = words_in(cases, pattern, 8, whole_text);
    for (const std::string& word : every_word("abx", 8))
      ASSERT_TRUE(words.contains(word)) << pattern << ' ' << word;
  }
}

TEST(Histories, ShowEveryFalseAndEveryMissedMatchInAFirstPosition) {
  for (const std::size_t text : {100U, 10'000U}) {
    const Cases cases = generated_cases({find.rules, {lower_case, 10, text}});
    for (const std::string pattern : {"aab", "aba", "abb", "aaab", "abab", "abba"}) {
      const std::size_t m = pattern.size();
      const std::set<std::string> misses = words_in(cases, pattern, 2 * m, text_without_match);
      const std::set<std::string> hits = words_in(cases, pattern, 2 * m, text_to_first_match);
      for (const std::string& word : every_word("abx", 2 * m)) {
        const std::size_t at = word.find(pattern);
        ASSERT_TRUE(at != std::string::npos || misses.contains(word)) << pattern << ' ' << word;
        ASSERT_TRUE(at != m || hits.contains(word)) << pattern << ' ' << word;
      }
    }
  }
}

TEST(Histories, ShowEveryFalseMatchWithARunForEachCase) {
  testsets::Setup setup{find.rules};
  setup.layout.cases = CaseList::single;
  const Cases cases = generated_cases(setup);
  EXPECT_LE(cases.size(), 320);
  for (const std::string pattern : {"aab", "aba", "abb"}) {
    const std::set<std::string> misses = words_in(cases, pattern, 8, text_without_match);
    for (const std::string& word : every_word("abx", 8))
      ASSERT_TRUE(word.find(pattern) != std::string::npos || misses.contains(word)) << word;
  }
}

// 1 to 4, or the power of two beside the length, or else 0.
std::size_t class_of_length(std::size_t length) {
  const std::size_t power = std::bit_floor(length + 1);
  if (length <= 4) return length;
  return power >= 8 && length <= power + 1 ? power : 0;
}

TEST(Places, AreCrossedWithEveryClassOfPatternLength) {
  const std::size_t longest = 70'000;
  std::map<std::size_t, std::set<std::size_t>> starts;
  std::map<std::size_t, std::set<std::size_t>> edges;
  for (const Case& item : generated_cases({find.rules, {lower_case, 300, longest}})) {
    const std::size_t at = item.text.find(item.pattern);
    if (at == std::string::npos) continue;
    const std::size_t m = item.pattern.size();
    starts[class_of_length(m)].insert(at);
    const std::size_t edge = std::bit_floor(at + m);
    if (at < edge) edges[class_of_length(m)].insert(edge);
  }
  for (const std::size_t length : {1U, 2U, 3U, 4U, 8U, 16U, 32U, 64U, 128U, 256U}) {
    SCOPED_TRACE(length);
    for (std::size_t at = 0; at <= 64 && length <= 128; ++at)
      EXPECT_TRUE(starts[length].contains(at)) << at;
    for (const std::size_t edge : {512U, 1024U, 2048U, 4096U, 8192U, 16'384U, 65'536U})
      EXPECT_TRUE(edges[length].contains(edge)) << edge;
    EXPECT_TRUE(starts[length].contains(65'536));
  }
}

}  // namespace
}  // namespace pedra::testsets
