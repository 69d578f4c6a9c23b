#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <system_error>

#include "oracle.h"
#include "reference/fast/search.h"
#include "reference/input/alphabet.h"
#include "reference/near/near.h"
#include "reference/solve.h"
#include "sample_cases.h"

namespace pedra {
namespace {

using namespace std::string_view_literals;

// One page between two that fault when touched.
class GuardedPage {
 public:
  GuardedPage()
      : mapping_(static_cast<char*>(
            mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    if (mapping_ == MAP_FAILED || mprotect(mapping_ + size_, size_, PROT_READ | PROT_WRITE) != 0) {
      throw std::system_error(errno, std::generic_category(), "guard pages");
    }
  }
  ~GuardedPage() { munmap(mapping_, 3 * size_); }
  GuardedPage(const GuardedPage&) = delete;
  GuardedPage& operator=(const GuardedPage&) = delete;

  std::string_view place(std::string_view bytes, bool at_end) {
    char* const start = at_end ? mapping_ + 2 * size_ - bytes.size() : mapping_ + size_;
    return {start, bytes.copy(start, bytes.size())};
  }

 private:
  std::size_t size_ = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  char* mapping_;
};

struct Path {
  const char* name;
  const fast::Kernels* kernels;
};

class EveryPath : public testing::TestWithParam<Path> {
 protected:
  void SetUp() override {
    if (GetParam().kernels == nullptr) GTEST_SKIP() << "this CPU lacks " << GetParam().name;
  }

  static const fast::Kernels& kernels() { return *GetParam().kernels; }

  static testing::AssertionResult solves(std::string_view pattern, std::string_view text) {
    const fast::Kernels& path = kernels();
    return agrees_with_definition(
        {std::string(pattern), std::string(text)},
        [&](const Rules& rules) { return fast::search(rules, pattern, text, path).answer; });
  }

  static testing::AssertionResult solves(const Case& one) { return solves(one.pattern, one.text); }
};

INSTANTIATE_TEST_SUITE_P(, EveryPath,
                         testing::Values(Path{"portable", fast::portable_kernels()},
                                         Path{"avx2", fast::avx2_kernels()},
                                         Path{"avx512", fast::avx512_kernels()}),
                         [](const auto& test) { return test.param.name; });

TEST_P(EveryPath, AgreesWithTheDefinitionOnAllSmallCases) {
  // The zero byte is also what copies of the text are padded with.
  for (const Case& one : all_cases("\0\xFF"sv, 5, 6)) ASSERT_TRUE(solves(one));
}

TEST_P(EveryPath, AgreesWithTheDefinitionOnRandomCases) {
  RandomCases random(6);
  for (const std::string_view letters :
       {"ab"sv, "\0\x7F\x80\xFF"sv, "abcdefghijklmnopqrstuvwxyz"sv}) {
    for (int i = 0; i < 100; ++i) {
      const std::size_t m = random.size(i % 2 == 0 ? 130 : 20);
      ASSERT_TRUE(solves(random.next(letters, m, random.size(i % 20 == 0 ? 10'000 : 1500))));
    }
  }
}

// A match may fall in any byte of a register, and on either side of a join between stretches.
TEST_P(EveryPath, FindsALoneMatchAtEveryPosition) {
  const std::size_t n = 3 * fast::kBlock + 11;
  for (const std::string_view pattern : {"xy", "xyzzyxxyzyzzxyxzzzy"}) {
    for (std::size_t i = 0; i < n; ++i) {
      for (const std::size_t step : {std::size_t{1}, n - 1}) {
        std::string text(n, 'a');
        for (std::size_t j = 0; j < pattern.size(); ++j) text[(i + j * step) % n] = pattern[j];
        ASSERT_EQ(fast::search({}, pattern, text, kernels()).answer, i + 1);
        ASSERT_EQ(fast::search({.answer = AnswerKind::count}, pattern, text, kernels()).answer, 1);
      }
    }
  }
}

// A short text is compared 64 windows at a time, and one just longer is filtered.
TEST_P(EveryPath, AgreesWithTheDefinitionOnEitherSideOfEachRegistersEnd) {
  RandomCases random(11);
  for (const std::size_t windows : {63U, 64U, 65U, 128U, 129U, 255U, 256U, 257U}) {
    for (const std::size_t m : {1U, 3U, 4U, 5U, 9U, 70U}) {
      ASSERT_TRUE(solves(random.next("\0a"sv, m, windows)));
      ASSERT_TRUE(solves(random.next("\0a"sv, m, windows + m - 1)));
      ASSERT_TRUE(solves(std::string(m, '\0'), std::string(windows + m - 1, '\0')));
    }
  }
}

TEST_P(EveryPath, SkipsNoMatchAmongRunsThatFallJustShort) {
  RandomCases random(7);
  for (int i = 0; i < 40; ++i) {
    const std::size_t m = 1 + random.size(40);
    std::string text = cycled(std::string(m - 1, 'a') + 'b', 600 + random.size(600));
    text[std::min(text.size(), m * random.size(text.size() / m)) - 1] = 'a';
    ASSERT_TRUE(solves(std::string(m + random.size(m) - 1, 'a'), text));
  }
}

// Such texts use up the probes, so the match is left for the fallback to find.
TEST_P(EveryPath, FindsALateMatchInANearlyPeriodicText) {
  RandomCases random(10);
  for (const std::string_view unit : {"a", "ab", "aab", "abcab"}) {
    const std::string pattern = cycled(unit, 60 + random.size(40));
    std::string text = cycled(unit, 6000);
    for (std::size_t i = 0; i < text.size(); i += 30 + random.size(25)) {
      text[i] = text[i] == 'a' ? 'b' : 'a';
    }
    text.replace(5000 + random.size(800), pattern.size(), pattern);
    ASSERT_TRUE(solves(pattern, text));
    ASSERT_TRUE(solves(pattern, std::string(text.rbegin(), text.rend())));
  }
}

TEST_P(EveryPath, ReadsNothingOutsideThePatternAndTheText) {
  RandomCases random(8);
  GuardedPage pattern_page;
  GuardedPage text_page;
  for (std::size_t n = 1; n <= 4 * fast::kBlock; ++n) {
    const Case one = random.next("abc", random.size(n % 8 == 0 ? 100 : 12), n);
    for (const bool cyclic : {false, true}) {
      const Rules rules = {cyclic, n % 3 != 0, AnswerKind::count};
      const Answer expected = solve(rules, one.pattern, one.text, Algorithm::kmp);
      for (const bool at_end : {false, true}) {
        const std::string_view pattern = pattern_page.place(one.pattern, at_end);
        const std::string_view text = text_page.place(one.text, at_end);
        ASSERT_EQ(fast::search(rules, pattern, text, kernels()).answer, expected);
      }
    }
  }
}

TEST_P(EveryPath, VerifiesALinearNumberOfLettersOnPeriodicTexts) {
  const std::size_t m = 3000;
  const std::size_t n = 30'000;
  const std::string almost = cycled("ab", m - 2) + "ba";
  for (const Case& one :
       {Case{cycled("a", m), cycled("a", n)}, Case{cycled("ab", m), cycled("ab", n)},
        Case{cycled("a", m), cycled(cycled("a", m - 1) + 'b', n)},
        Case{cycled("ab", m), cycled(almost, n)}, Case{cycled("a", n), cycled("a", m)}}) {
    const Rules rules = {.answer = AnswerKind::count};
    const fast::Result result = fast::search(rules, one.pattern, one.text, kernels());
    EXPECT_EQ(result.answer, solve(rules, one.pattern, one.text, Algorithm::kmp));
    // Verifying every window in full would take m * n, which is 2,700 times m + n.
    EXPECT_LE(result.verified, 40 * (m + n));
  }
}

// Each copy of the pattern has all its edits as insertions, so it is as long as a match can be.
TEST_P(EveryPath, FindsTheLongestMatchWithEditsWhereverTheStretchesJoin) {
  GuardedPage page;
  for (const std::size_t n : {9U, 16U, 17U, 90U}) {
    for (std::size_t at = 0; at + 8 <= n; ++at) {
      const std::string text = std::string(n, '.').replace(at, 8, "ab-cd-ef");
      ASSERT_EQ(near::with_edits("abcdef", page.place(text, at % 2 == 0), 2, kernels()),
                Positions{at + 8});
    }
  }
}

// One stretch then needs many blocks of rows, while its neighbours need one.
TEST_P(EveryPath, AgreesWithTheTableOfEditsOnLongPatterns) {
  RandomCases random(12);
  for (int turn = 0; turn < 40; ++turn) {
    const std::size_t m = 60 + random.size(200);
    Case one = random.next(turn % 2 == 0 ? "a\xFF" : "abcdefgh", m, m + random.size(1500));
    one.text.insert(random.size(one.text.size()), one.pattern)
        .erase(random.size(one.text.size() - 1), 1);
    const std::size_t most = random.size(turn % 4 < 2 ? 9 : m - 1);
    const Positions ends = ends_by_table(one.pattern, one.text, most);
    ASSERT_FALSE(ends.empty());
    ASSERT_EQ(near::with_edits(one.pattern, one.text, most, kernels()), ends) << turn;
  }
}

TEST_P(EveryPath, CountsMismatchesInEveryByteOfARegister) {
  GuardedPage page;
  for (std::size_t at = 0; at + 5 <= 140; ++at) {
    const std::string_view text =
        page.place(std::string(140, '\0').replace(at, 5, "a-c\xFF-"), true);
    ASSERT_EQ(near::with_mismatches("abc\xFF?", text, 1, '?', kernels()), Positions{at + 1});
    ASSERT_EQ(near::with_mismatches("abc\xFF?", text, 0, '?', kernels()), Positions{});
  }
}

TEST_P(EveryPath, StopsAWordAtTheFirstByteOutsideTheAlphabet) {
  for (const std::string_view letters : {"abcdefghijklmnopqrstuvwxyz", "ACGT", "!~", "0"}) {
    const input::Alphabet alphabet(letters, kernels());
    for (std::size_t byte = 0; byte < 256; ++byte) {
      std::string word = cycled(letters, 700);
      const std::size_t at = byte * 5 % word.size();
      word[at] = static_cast<char>(byte);
      const bool allowed = letters.find(word[at]) != std::string_view::npos;
      ASSERT_EQ(alphabet.span(word), allowed ? word.size() : at) << letters << ' ' << byte;
    }
  }
}

TEST_P(EveryPath, ReadsNothingOutsideAWord) {
  const input::Alphabet alphabet("ab", kernels());
  GuardedPage page;
  for (std::size_t size = 0; size <= 3 * fast::kBlock; ++size) {
    for (const bool at_end : {false, true}) {
      ASSERT_EQ(alphabet.span(page.place(cycled("ab", size), at_end)), size);
    }
  }
}

}  // namespace
}  // namespace pedra
