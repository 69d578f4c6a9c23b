// Each search beside its definition, which shares no code with it.
#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <numeric>

#include "oracle.h"
#include "reference/many/aho_corasick.h"
#include "reference/near/near.h"
#include "reference/notes/notes.h"
#include "reference/solve.h"
#include "sample_cases.h"

namespace pedra {
namespace {

using Places = std::vector<std::size_t>;

Places windows_where(std::size_t m, const std::string& text,
                     const std::function<bool(const std::string&)>& matches) {
  Places found;
  for (std::size_t start = 0; start + m <= text.size(); ++start) {
    if (matches(text.substr(start, m))) found.push_back(start + 1);
  }
  return found;
}

testing::AssertionResult finds_each(const std::vector<std::string>& patterns,
                                    const std::vector<std::string>& texts) {
  const many::AhoCorasick search(patterns);
  for (const std::string& text : texts) {
    std::vector<Places> all;
    Places counts;
    Places firsts;
    for (const std::string& pattern : patterns) {
      all.push_back(windows_where(pattern.size(), text,
                                  [&](const std::string& window) { return window == pattern; }));
      counts.push_back(all.back().size());
      firsts.push_back(all.back().empty() ? 0 : all.back().front());
    }
    if (search.positions(text) != all || search.counts(text) != counts ||
        search.first_positions(text) != firsts)
      return testing::AssertionFailure() << testing::PrintToString(patterns) << " in " << text;
  }
  return testing::AssertionSuccess();
}

TEST(ManyPatterns, AgreeWithTheDefinitionOnAllSmallCases) {
  const std::vector<std::string> words = all_words("ab", 3);
  const std::vector<std::string> texts = all_words("ab", 4);
  for (const std::string& first : words) {
    for (const std::string& second : words) {
      for (const std::string& third : words) ASSERT_TRUE(finds_each({first, second, third}, texts));
    }
  }
  ASSERT_TRUE(finds_each({}, {"a"}));
}

TEST(ManyPatterns, AgreeWithTheDefinitionOnRandomCasesOfAnyBytes) {
  RandomCases random(1);
  std::string bytes(256, 0);
  std::iota(bytes.begin(), bytes.end(), 0);
  for (int turn = 0; turn < 100; ++turn) {
    const std::string letters = turn % 4 == 0 ? bytes : "abc";
    const std::string text = random.next(letters, 1, 200).text;
    std::vector<std::string> patterns = {letters};
    for (std::size_t i = random.size(20); i > 0; --i)
      patterns.push_back(text.substr(random.size(199), random.size(12)));
    ASSERT_TRUE(finds_each(patterns, {text, random.word(letters + "x", 100)}));
  }
}

// `results` holds those of another case.
testing::AssertionResult answers_each(const Case& item, std::vector<Found>& results) {
  std::vector<Places> defined;
  for (const std::string& pattern : item.patterns()) {
    Places& places = defined.emplace_back();
    for (std::size_t at = 0; (at = item.text.find(pattern, at) + 1) != 0;) places.push_back(at);
  }
  using enum AnswerKind;
  for (const AnswerKind kind : {position, presence, count, all}) {
    search({.answer = kind, .max_patterns = 1000}, item, results);
    for (std::size_t i = 0; Places places : defined) {
      const std::size_t due = kind >= count || places.empty() ? places.size() : 1;
      if (kind != all) places.resize(kind == position ? due : 0);
      if (results.at(i).count != due || results.at(i).positions != places)
        return testing::AssertionFailure() << item.pattern_at(i) << " in " << item.text;
      ++i;
    }
  }
  return testing::AssertionSuccess();
}

// A few patterns are searched in turn, and more by their prefixes. On periodic texts and on few
// letters both give up, part of the way through, for the automaton.
TEST(ManyPatterns, GetTheSameAnswersWhicheverSearchIsChosen) {
  RandomCases random(4);
  const std::vector<std::string> alphabets = {"a", {"\0\xFF", 2}, "acgt", Bounds().alphabet};
  std::vector<Found> results;
  for (std::size_t turn = 0; turn < 240; ++turn) {
    const std::string& letters = alphabets[turn % 4];
    Case item = random.next(letters, random.size(12), random.size(turn % 3 == 0 ? 20 : 1200));
    const std::size_t shortest = random.size(10);
    for (std::size_t left = random.size(turn % 5 == 0 ? 80 : 12); left > 0; --left) {
      const std::size_t m = shortest + random.size(12) - 1;
      // Some go past the text's end, or start with zeros before its start.
      const std::string around = std::string(3, '\0') + item.text + random.word(letters, 30);
      item.more_patterns.push_back(around.substr(random.size(item.text.size() + 3) - 1, m));
    }
    ASSERT_TRUE(answers_each(item, results)) << turn;
  }
}

TEST(ManyPatterns, AreCountedWithoutVisitingEachMatch) {
  // Two thousand million matches.
  std::vector<std::string> patterns;
  for (std::size_t size = 1; size <= 2000; ++size) patterns.emplace_back(size, 'a');
  Case item = {.text = std::string(1'000'000, 'a')};
  item.set_patterns(patterns);
  std::vector<Found> results;
  search({.answer = AnswerKind::count, .max_patterns = 2000}, item, results);
  EXPECT_EQ(results.back().count, 998'001);
}

Places defined_with_mismatches(const Case& one, std::size_t most, std::optional<char> wildcard) {
  return windows_where(one.pattern.size(), one.text, [&](const std::string& window) {
    std::size_t differences = 0;
    for (std::size_t i = 0; i < window.size(); ++i)
      differences += one.pattern[i] != window[i] && one.pattern[i] != wildcard ? 1 : 0;
    return differences <= most;
  });
}

TEST(Mismatches, AgreeWithTheDefinition) {
  std::vector<Case> cases = all_cases("ab?", 3, 4);
  RandomCases random(2);
  for (int turn = 0; turn < 200; ++turn)
    cases.push_back(random.next("ab?", random.size(140), random.size(300)));
  for (const Case& one : cases) {
    for (const std::size_t most :
         {std::size_t{0}, std::size_t{1}, std::size_t{2}, random.size(one.pattern.size() + 1)}) {
      for (const auto wildcard : {std::optional<char>(), std::optional('?')}) {
        ASSERT_EQ(near::with_mismatches(one.pattern, one.text, most, wildcard),
                  defined_with_mismatches(one, most, wildcard))
            << one.pattern << ' ' << one.text << ' ' << most;
      }
    }
  }
}

bool within_edits(std::string_view from, std::string_view to, std::size_t most) {
  if (from.empty() || to.empty()) return from.size() + to.size() <= most;
  if (from[0] == to[0] && within_edits(from.substr(1), to.substr(1), most)) return true;
  return most > 0 &&
         (within_edits(from.substr(1), to.substr(1), most - 1) ||
          within_edits(from.substr(1), to, most - 1) || within_edits(from, to.substr(1), most - 1));
}

TEST(Edits, AgreeWithTheDefinitionOnAllSmallCases) {
  EXPECT_EQ(near::with_edits("abc", "xabd", 1), (Places{3, 4}));
  for (const Case& one : all_cases("ab", 4, 6)) {
    for (std::size_t most = 0; most < one.pattern.size(); ++most) {
      Places ends;
      for (std::size_t end = 1; end <= one.text.size(); ++end) {
        bool matches = false;
        for (std::size_t start = 0; start < end; ++start)
          matches |= within_edits(one.text.substr(start, end - start), one.pattern, most);
        if (matches) ends.push_back(end);
      }
      ASSERT_EQ(ends_by_table(one.pattern, one.text, most), ends)
          << one.pattern << ' ' << one.text << ' ' << most;
      ASSERT_EQ(near::with_edits(one.pattern, one.text, most), ends)
          << one.pattern << ' ' << one.text << ' ' << most;
    }
  }
}

TEST(Edits, ByBitsAgreeWithTheTableAcrossWords) {
  RandomCases random(3);
  std::size_t matches = 0;
  for (std::size_t turn = 0; turn < 600; ++turn) {
    const std::size_t m =
        turn % 2 == 0 ? 64 * random.size(3) + random.size(3) - 2 : 1 + random.size(260);
    Case one = random.next(turn % 3 == 0 ? "ab" : "abcd", m, m + random.size(200));
    for (std::size_t cuts = random.size(6); cuts > 1 && one.text.size() > 2; --cuts)
      one.text.erase(random.size(one.text.size() - 1), 1);
    const std::size_t most = random.size(turn % 5 == 0 ? m : std::min<std::size_t>(m, 9)) - 1;
    const Places ends = ends_by_table(one.pattern, one.text, most);
    ASSERT_EQ(near::with_edits(one.pattern, one.text, most), ends)
        << one.pattern << ' ' << one.text << ' ' << most;
    matches += ends.empty() ? 0 : 1;
  }
  EXPECT_GT(matches, 100);
}

TEST(Notes, HaveTwentyOneSpellings) {
  std::string pitches;
  for (const char letter : std::string("CDEFGAB")) {
    for (const std::string sign : {"b", "", "#"})
      pitches += std::to_string(notes::pitch_of(notes::letter_of(letter + sign).value())) + " ";
  }
  EXPECT_EQ(pitches, "11 0 1 1 2 3 3 4 5 4 5 6 6 7 8 8 9 10 10 11 0 ");
  for (const char* other : {"", "H", "c", "C##", "Cb#", "#", "CC", "C\xA3", "C b"})
    EXPECT_FALSE(notes::letter_of(other)) << other;
}

TEST(Notes, AreWrittenWithSpacesAndUsuallyAsSharps) {
  std::string scale;
  for (int pitch = -1; pitch <= 12; ++pitch) scale += notes::usual_letter(pitch);
  EXPECT_EQ(notes::spelled(scale), "B C C# D D# E F F# G G# A A# B C");
  EXPECT_EQ(notes::spelled(notes::kLetters.substr(12)), "Db Eb Gb Ab Bb E# B# Cb Fb");
  EXPECT_EQ(notes::spelled(""), "");
}

TEST(Notes, TransposedAgreeWithTheDefinitionOnAllSmallCases) {
  // These steps wrap round the octave, and 6 is the same up and down.
  for (const Case& one : all_cases({"\0\1\6\13", 4}, 3, 4)) {
    const Places expected =
        windows_where(one.pattern.size(), one.text, [&](const std::string& window) {
          for (int semitones = 0; semitones < 12; ++semitones) {
            if (std::ranges::equal(one.pattern, window, {},
                                   [&](char pitch) { return (pitch + semitones) % 12; }))
              return true;
          }
          return false;
        });
    Case melody = one;
    for (std::string* word : {&melody.pattern, &melody.text})
      std::ranges::transform(*word, word->begin(), notes::usual_letter);
    ASSERT_EQ(positions_of({.notes = true, .transposed = true}, melody), expected)
        << testing::PrintToString(one.pattern + "/" + one.text);
  }
}

}  // namespace

}  // namespace pedra
