// Which hashes are read from a program's source.
#include "judge/grading/challenge/guesses.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace pedra::judge {
namespace {

using testsets::Hashes;
using testsets::Wide;

constexpr Wide billion_and_7 = 1'000'000'007;
constexpr Wide prime_of_61_bits = (Wide{1} << 61) - 1;
constexpr Wide whole_word = Wide{1} << 64;

testsets::Guesses guesses_in(const std::string& name, const std::string& source) {
  Tree files;
  files[name].content = source;
  return guess_hashes(files, {name}, 26);
}

struct WrittenHash {
  const char* file;
  const char* source;
  Hashes hashes;
};

TEST(Guesses, ReadAConstantHoweverItIsWritten) {
  const Hashes usual = {{991, billion_and_7}};
  const Hashes wide = {{991, prime_of_61_bits}};
  const std::vector<WrittenHash> all = {
      {"a.c", "h = (h * 991 + c) % 1000000007;", usual},
      {"a.c", "h = (0x3DFULL * h + c - 'a' + 1) % 0x3b9aca07;", usual},
      {"a.c", "const int M = 1e9+7, B = 01737;\nh *= B; h %= M;", usual},
      {"a.c", "int n, M = (int)(1.0e+9 + 7);\nh = (1 + 991 * h) % M + M;", usual},
      {"a.c", "#define B (K - 9)\n#define M (K*K*K + 7)\n#define K 1000\nh = h * B % M;", usual},
      {"a.c", "long M = (long)pow(10, 9) + 7; h = mulmod(h, 991, M);", usual},
      {"a.c", "h = (h * ('z' - 'a' + 2) + c) % INT_MAX;", {{27, 2'147'483'647}}},
      {"a.c", "unsigned long h = 5381;\nh = h * 991 + c;", {{991, whole_word}}},
      {"a.c", "h = c + (h << 6) + (h << 16) - h;", {{65'599, Wide{1} << 32}}},
      {"a.c", "h = h + (h << 7) + c;", {{129, whole_word}}},
      {"a.c", "h = (h * ('z' + 9) + c) % 1000000007;", {{131, billion_and_7}}},
      {"a.c", "B = UCHAR_MAX + 2; h = (h * B + c) % 1000000007;", {{257, billion_and_7}}},
      {"a.c", "h += h << 5; h += c;", {{33, whole_word}}},
      {"a.c", "u64 M = ~0ULL >> 3; h = (h * 991 + c) % M;", wide},
      {"a.py", "M = ~(-1 << 61)\nh = (h * 991 + c) % M", wide},
      {"a.cpp", "constexpr auto M = 1'000'000'007LL; h = (h * 991 + c) % M;", usual},
      {"a.cpp", "auto M = (static_cast<u64>(1) << 61) - 1; h = h * Hash::B % M; B = 991;", wide},
      {"a.cpp", "Poly<991, 1000000007> rolling(text);", usual},
      {"a.py", "B, M = 991, 10**9 + 7\nh = (h * B + c) % M", usual},
      {"a.py", "M: int = 2 ** 61 - 1\nh = sum(c * 991 ** i for i, c in s) % M", wide},
      {"a.py", "def f(base=991, mod=int(1e9) + 7):\n  h = (h * base + c) % mod", usual},
      {"a.py",
       "h = (h * 991 + c) % (10**20 + 39)",
       {{991, Wide{10'000'000'000} * 10'000'000'000 + 39}}},
      {"A.java", "static final long M = 1_000_000_007L; h = Math.floorMod(h * 991, M);", usual},
      {"A.java",
       "M = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);\n"
       "h = h.multiply(new BigInteger(\"991\")).mod(M);",
       wide},
      {"a.js", "const M = (1n << 61n) - 1n\nh = (h * BigInt(991) + c) % M", wide},
      {"a.js", "h = (Math.imul(h, 992) + c) | 0", {{992, Wide{1} << 32}}},
      {"a.rs", "const M: u64 = 10u64.pow(9) + 7; h = (h * 991 as u64 + c) % M;", usual},
      {"a.rs", "s.fold(0, |h, c| h.wrapping_mul(0b1111011111) + c)", {{991, whole_word}}},
      {"a.go", "const m uint64 = 1<<61 - 1\nb := 991\nh = (h*b + c) % m", wide},
      {"a.c",
       "a = (a * 991 + c) % 1000000007; b = (b * 997 + c) % 998244353;",
       {{991, billion_and_7}, {997, 998'244'353}}},
      {"a.py",
       "PAIRS = [(991, 10**9 + 7), (997, 998244353), (1009, 2**61 - 1)]",
       {{991, billion_and_7}, {997, 998'244'353}, {1009, prime_of_61_bits}}}};
  for (const auto& [file, source, hashes] : all)
    EXPECT_EQ(std::ranges::count(guesses_in(file, source).likely, hashes), 1) << source;
}

TEST(Guesses, TryOtherPairingsAndTheAlphabetsSizeLater) {
  const std::vector<WrittenHash> all = {
      {"a.go",
       "var b = []int{911382323, 972663749}\nvar m = []int{1e9 + 7, 1e9 + 9}",
       {{911'382'323, billion_and_7}, {972'663'749, billion_and_7 + 2}}},
      {"a.c",
       "a = a * 991 + c; b = (b * 997 + c) % 1000000007;",
       {{997, billion_and_7}, {991, whole_word}}},
      {"a.py", "h = (h * (len(letters) + 1) + c) % 1000000007", {{27, billion_and_7}}}};
  for (const auto& [file, source, hashes] : all)
    EXPECT_EQ(std::ranges::count(guesses_in(file, source).unlikely, hashes), 1) << source;
}

TEST(Guesses, ReadTheProgramsFilesAndHeadersButNoOtherProgram) {
  Tree files;
  files["main.c"].content = "h = (h * BASE + c) % (BIG + 7);";
  files["include/sizes.h"].content = "#define BASE 991\n#define BIG 1000000000\n";
  files["old.c"].content = "h = h * 997 % 998244353;";
  EXPECT_TRUE(guess_hashes(files, {"main.c"}, 26).likely ==
              std::vector<Hashes>({{{991, billion_and_7}}}));
}

TEST(Guesses, AreNoneForAProgramThatDoesNotHash) {
  const testsets::Guesses guesses = guesses_in("a.cpp", R"(
      // No hash modulo 1000000007 here.
      #define MAX 10007
      char text[MAX], pattern[101]; int *next = malloc(257 * sizeof(int));
      std::unordered_map<char, int> shift; HashMap other;
      n = n * 10 + c - '0'; state = table[state * 27 + c - 97]; size *= 2;
      mask = (mask << 1) | 1; at = (i + j) % n; step = (b - a + 12) % 12;
      printf("%d hash\n", seconds * 1000000 + micros % 1000000);)");
  EXPECT_TRUE(guesses.likely.empty() && guesses.unlikely.empty());
}

TEST(Guesses, AreFewForASourceFullOfNumbersAndStillHoldTheHash) {
  std::string source = "int table[] = {";
  for (int i = 0; i < 15'000; ++i) source += std::to_string(1'000'003 + 2 * i) + ",";
  const testsets::Guesses guesses = guesses_in("a.c", source + "};\nh = h * 991 % 1000000007;");
  EXPECT_EQ(std::ranges::count(guesses.likely, Hashes{{991, billion_and_7}}), 1);
  EXPECT_LT(guesses.likely.size() + guesses.unlikely.size(), 150);
}

TEST(Guesses, SurviveAnyNonsense) {
  for (const std::string piece : {"(", "a.", "1+", "9**", "x=", "a,", "[", "f(", "_cast ", "1e",
                                  "0x", "1/0;", "\"", "1e99999999999 ", "9<<999;"}) {
    std::string source;
    for (int i = 0; i < 3000; ++i) source += piece;
    const testsets::Guesses guesses = guesses_in("a.c", source + "\n; h = h * 991 % 1000000007;");
    EXPECT_EQ(std::ranges::count(guesses.likely, Hashes{{991, billion_and_7}}), 1) << piece;
  }
}

}  // namespace
}  // namespace pedra::judge
