// Collisions are real, lie within the bounds, and pass the checks that they are made for.
#include "testsets/generator/twins.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "testsets/generator/test_set.h"
#include "testsets/known.h"

namespace pedra::testsets {
namespace {

constexpr Wide mersenne_61 = (Wide{1} << 61) - 1;
constexpr Wide two_to_64 = Wide{1} << 64;
const std::string a_to_z = Bounds().alphabet;

// A program that counts the windows with the pattern's hashes.
struct Truster {
  Hashes hashes;
  bool rises = false;  // the first letter has the lowest power
  std::function<Wide(char)> value = [](char letter) { return static_cast<Wide>(letter); };
  std::function<bool(const std::string&, const std::string&)> checks = nullptr;

  std::vector<Wide> hashes_of(std::string word) const {
    if (rises) std::ranges::reverse(word);
    std::vector<Wide> all;
    for (const auto& [base, modulus] : hashes) {
      Wide& sum = all.emplace_back();
      for (const char letter : word) sum = (sum * base + value(letter)) % modulus;
    }
    return all;
  }

  bool is_fooled_by(const std::string& pattern, const std::string& text) const {
    const std::string window = text.substr(text.size() - pattern.size());
    return window != pattern && (!checks || checks(pattern, window)) &&
           hashes_of(window) == hashes_of(pattern);
  }

  bool falls_into(const std::vector<Trap>& traps) const {
    return std::ranges::any_of(traps, [&](const Trap& trap) {
      return std::ranges::any_of(
          trap.twins, [&](const Twin& twin) { return is_fooled_by(trap.pattern, twin.text); });
    });
  }
};

std::vector<Trap> traps_of(const Hashes& hashes, const Bounds& bounds, bool shares = false) {
  Random random(0, "twins");
  return traps_for({{hashes}}, bounds, shares, 150'000'000, random);
}

void expect_within(const Bounds& bounds, const std::vector<Trap>& traps) {
  for (const Trap& trap : traps) {
    EXPECT_LE(trap.pattern.size(), bounds.max_pattern);
    EXPECT_LE(text_of(trap.twins).size(), bounds.max_text);
    EXPECT_EQ((trap.pattern + text_of(trap.twins)).find_first_not_of(bounds.alphabet),
              std::string::npos);
  }
}

TEST(Twins, CollideForRandomHashesAlphabetsAndSizes) {
  Random random(1, "hashes");
  for (const std::string alphabet : {"01", "ACGT", "xyz", "a#7Q~", a_to_z.c_str()}) {
    for (int turn = 0; turn < 4; ++turn) {
      const Wide base = random.between(2, 1'000'000);
      const Hashes hashes = {{base, random.between(1'000'000, 2'000'000'000)}};
      const std::size_t longest = random.between(36, 150);
      const Bounds bounds{alphabet, longest, longest + random.below(500)};
      const std::vector<Trap> traps = traps_of(hashes, bounds, turn % 2 == 1);
      SCOPED_TRACE(alphabet + " " + std::to_string(turn));
      expect_within(bounds, traps);
      EXPECT_TRUE(Truster{hashes}.falls_into(traps));
      EXPECT_TRUE((Truster{hashes, true}.falls_into(traps)));
    }
  }
}

TEST(Twins, CollideForWideAndManyHashes) {
  const Hashes three = {{911, 1'000'000'007}, {3571, 1'000'000'009}, {7057, 998'244'353}};
  const std::vector<std::pair<Hashes, Bounds>> all = {{{{991, 1'000'000'007}}, {a_to_z, 7, 7}},
                                                      {{{1543, mersenne_61}}, {"01"}},
                                                      {{{256, mersenne_61}}, {"01"}},
                                                      {{{2, mersenne_61}}, {}},
                                                      {{{1'000'003, two_to_64}}, {"01"}},
                                                      {{{1543, mersenne_61}, {137, two_to_64}}, {}},
                                                      {{{1543, (Wide{1} << 89) - 1}}, {}},
                                                      {three, {"ACGT"}},
                                                      {three, {"01", 2000, 2000}}};
  for (std::size_t i = 0; const auto& [hashes, bounds] : all) {
    const std::vector<Trap> traps = traps_of(hashes, bounds);
    expect_within(bounds, traps);
    EXPECT_TRUE(Truster{hashes}.falls_into(traps)) << "row " << i++;
  }
}

TEST(Twins, CollideHoweverTheLettersAreNumbered) {
  Truster program{{{1543, 1'000'000'007}}};
  // Two letters would need 20.
  const std::vector<Trap> short_ones = traps_of(program.hashes, {"ACGT", 14, 14});
  EXPECT_TRUE(program.falls_into(short_ones));
  program.value = [](char letter) { return Wide{std::string("ACGT").find(letter)}; };
  EXPECT_TRUE(program.falls_into(short_ones));
  program.value = [](char letter) { return static_cast<Wide>(letter * letter * letter % 1009); };
  EXPECT_TRUE(program.falls_into(traps_of(program.hashes, {})));
}

TEST(Twins, PassEachCarelessCheck) {
  using Word = const std::string&;
  const auto every = [](std::size_t first, std::size_t step) {
    return [=](Word a, Word b) {
      bool agree = true;
      for (std::size_t i = first; i < a.size(); i += step) agree &= a[i] == b[i];
      return agree;
    };
  };
  const std::vector<decltype(Truster::checks)> checks = {
      [](Word a, Word b) {
        return a[0] == b[0] && a.back() == b.back() && a[a.size() / 2] == b[a.size() / 2];
      },
      [](Word a, Word b) { return a.starts_with(b.substr(0, b.size() / 2)); },
      [](Word a, Word b) { return a.ends_with(b.substr(b.size() / 2)); },
      [](Word a, Word b) { return a.starts_with(b.substr(0, 32)); },
      [](Word a, Word b) { return std::ranges::equal(a, b, std::less_equal()); },
      [](Word a, Word b) { return std::ranges::equal(a, b, std::greater_equal()); },
      [](Word a, Word b) {
        return Truster{{{1, 1 << 20}}}.is_fooled_by(a, b);
      },
      every(0, 2),
      every(1, 2),
      every(0, 3),
      every(0, 4),
      every(0, 5)};
  for (const auto& [alphabet, modulus] : {std::pair<std::string, Wide>(a_to_z, mersenne_61),
                                          {"ACGT", 1'000'000'007},
                                          {"01", 1'000'000'007}}) {
    for (const bool shares : {false, true}) {
      Truster program{{{1543, modulus}}};
      const std::vector<Trap> traps = traps_of(program.hashes, {alphabet}, shares);
      for (std::size_t i = 0; i < 2 * checks.size(); ++i) {
        program.checks = checks[i / 2];
        program.rises = i % 2 == 1;
        EXPECT_TRUE(program.falls_into(traps)) << alphabet << ", check " << i / 2;
      }
    }
  }
}

TEST(Twins, ShareFewPatternsAndHaveControlsThatDoNotCollide) {
  const Truster program{{{1543, 1'000'000'007}}};
  const std::vector<Trap> traps = traps_of(program.hashes, {}, true);
  EXPECT_LT(3 * traps.size(), traps_of(program.hashes, {}).size());
  for (const Trap& trap : traps) {
    for (const Twin& twin : trap.twins)
      EXPECT_FALSE(program.is_fooled_by(trap.pattern, twin.control));
  }
}

TEST(Twins, AreNotInventedWhereNoneExist) {
  EXPECT_TRUE(traps_of({{131, 1'000'000'007}}, {a_to_z, 4, 4}).empty());
  EXPECT_TRUE(traps_of({{131, 1'000'000'007}}, {"a"}).empty());
  EXPECT_TRUE(traps_of({{131, 1'000'000'007}}, {a_to_z, 1, 1}).empty());
}

TEST(Twins, AreLeftOutWithTheirKnownProgramsWhereHashingIsAllowed) {
  const auto fools = [](const Truster& program, bool allows_hashing) {
    const Group combined =
        generate({.bounds = {a_to_z, 200, 300}, .allows_hashing = allows_hashing}, 1).back();
    return std::ranges::any_of(combined.tests, [&](const auto& test) {
      return std::ranges::any_of(test.cases, [&](const Case& item) {
        return item.pattern.size() <= item.text.size() &&
               program.is_fooled_by(item.pattern, item.text);
      });
    });
  };
  // The second needs Thue-Morse words.
  for (const Hash hash : {Hash{131, 1'000'000'007}, Hash{1'234'567, Wide{1} << 32}}) {
    EXPECT_TRUE(fools({{hash}}, false));
    EXPECT_FALSE(fools({{hash}}, true));
  }
  const auto variants = known_sources({.allows_hashing = true}).back().variants;
  EXPECT_EQ(std::ranges::count(variants, "hash-31-mod-1e9-7", &KnownVariant::name), 0);
  EXPECT_EQ(std::ranges::count(variants, "hash-sum-of-letters", &KnownVariant::name), 1);
}

}  // namespace
}  // namespace pedra::testsets
