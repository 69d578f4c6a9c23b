#include <gmock/gmock.h>

#include <random>

#include "judge/classroom/similarity.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;

class Clusters : public ::testing::Test {
 protected:
  Prints with_more(Prints prints, std::size_t count) {
    while (count-- > 0) prints.push_back(1000 + dice());
    std::ranges::sort(prints);
    return prints;
  }

  void add(const Prints& prints) { everyone.push_back({prints, prints}); }

  std::mt19937_64 dice{1};
  const Prints base = with_more({1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, 50);
  std::vector<Fingerprints> everyone;
};

TEST_F(Clusters, AreFoundAmongManyProgramsWithACommonBase) {
  for (int i = 0; i < 300; ++i) add(with_more(base, 40));
  for (const std::size_t original : {0, 150, 299}) {
    const Prints& prints = everyone[original].all;
    add(with_more({prints.begin(), prints.begin() + 85}, 15));
  }
  add(with_more({everyone[7].all.begin(), everyone[7].all.begin() + 84}, 16));
  EXPECT_THAT(clusters_among(everyone),
              ElementsAre(ElementsAre(0, 300), ElementsAre(150, 301), ElementsAre(299, 302)));
}

TEST_F(Clusters, DoNotCrowdOutAnotherPairAndShowTheirCode) {
  const Prints ring = with_more({}, 100);
  for (int i = 0; i < 9; ++i) add(ring);
  const Prints shared = with_more({}, 70);
  for (int i = 0; i < 2; ++i) add(with_more(shared, 30));
  for (int i = 0; i < 20; ++i) add(with_more({}, 100));
  const Resemblances found = resemblances_among(everyone, everyone.size(), [](std::size_t) {
    return Tree{{"a.c", {.content = "int a;"}}};
  });
  ASSERT_EQ(found.pairs.size(), 37U);
  EXPECT_EQ(found.pairs[1].first, 9U);
  EXPECT_EQ(found.excerpts.at(0).file, "a.c");
}

TEST_F(Clusters, HoldEarlierProgramsOnlyBesideOneOfTheClass) {
  const Prints original = with_more(base, 40);
  const Prints other = with_more(base, 40);
  everyone.push_back({with_more(original, 100), original});
  add(with_more(base, 40));
  for (const Prints& earlier : {other, original, other, original}) add(earlier);
  EXPECT_THAT(clusters_among(everyone, 2), ElementsAre(ElementsAre(0, 3, 5)));
}

}  // namespace
}  // namespace pedra::judge
