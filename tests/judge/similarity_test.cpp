#include "judge/classroom/similarity.h"

#include <gmock/gmock.h>

#include <random>

#include "judge/basics/text/ascii.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using Pair = std::pair<std::size_t, std::size_t>;

const std::string textbook =
    testing::read_file(PEDRA_SOURCE_DIR "/testsets/examples/example-right/search.c");

// A function that no other seed gives.
std::string own_code(unsigned seed) {
  std::mt19937 dice(seed);
  const auto pick = [&](const std::vector<std::string>& choices) {
    return choices[dice() % choices.size()];
  };
  std::string code = "int mine(int alpha, int beta, int *gamma) {\n";
  for (int line = 0; line < 14; ++line) {
    code += pick({"  ", "  if (alpha) ", "  while (beta--) "}) + "gamma[0] =";
    for (int term = 0; term < 4; ++term) {
      code += pick({" alpha", " beta", " *gamma", " 1"});
      code += pick({" +", " -", " *", " /", " ^", " &"});
    }
    code += " 2;\n";
  }
  return code + "}\n";
}

std::vector<Tree> honest_class(unsigned size) {
  std::vector<Tree> everyone(size);
  for (unsigned i = 0; i < size; ++i) everyone[i]["main.c"].content = textbook + own_code(i);
  return everyone;
}

Similarity compared(const std::vector<Tree>& everyone) {
  std::vector<Fingerprints> prints;
  prints.reserve(everyone.size());
  for (const Tree& files : everyone) prints.push_back(fingerprints_of(compared_part(files)));
  return Similarity(prints);
}

std::vector<Pair> pairs_in(const Similarity& similarity) {
  std::vector<Pair> pairs;
  for (const SimilarPair& pair : similarity.pairs()) pairs.emplace_back(pair.first, pair.second);
  return pairs;
}

TEST(Similarity, DiscountsTheTextbookThatEveryoneShares) {
  for (const unsigned size : {3, 10, 100})
    EXPECT_THAT(pairs_in(compared(honest_class(size))), ElementsAre());
}

TEST(Similarity, SurvivesRenamingLayoutCommentsAndMovingCodeBetweenFiles) {
  std::vector<Tree> everyone = honest_class(20);
  std::string disguised = replaced(replaced(own_code(3), "alpha", "x"), "gamma", "vetor");
  disguised = replaced(replaced(disguised, ";\n", "; /* passo */ // fim\r\n\n"), " ", "\t");
  everyone[17] = {{"a/outro.c", {Entry::Kind::file, "// meu\n" + disguised}},
                  {"z.c", {Entry::Kind::file, textbook}}};
  const Similarity similarity = compared(everyone);
  ASSERT_THAT(pairs_in(similarity), ElementsAre(Pair(3, 17)));
  EXPECT_GT(similarity.pairs()[0].share, 0.9);
  const auto passages = similarity.passages(everyone[3], everyone[17]);
  ASSERT_EQ(passages.size(), 1U);
  EXPECT_EQ(passages[0].first.text, own_code(3).substr(0, own_code(3).size() - 2));
  EXPECT_EQ(std::tie(passages[0].second.file, passages[0].second.first_line),
            std::tuple("a/outro.c", 2U));
  EXPECT_THAT(passages[0].second.text, HasSubstr("vetor"));
}

TEST(Similarity, FindsEveryPairInASmallRing) {
  std::vector<Tree> everyone = honest_class(30);
  everyone[1] = everyone[2] = everyone[3] = everyone[0];
  EXPECT_EQ(compared(everyone).pairs().size(), 6U);
}

std::vector<Pair> pairs_among_the_first(std::size_t count) {
  std::vector<Pair> pairs;
  for (std::size_t first = 0; first < count; ++first) {
    for (std::size_t second = first + 1; second < count; ++second)
      pairs.emplace_back(first, second);
  }
  return pairs;
}

TEST(Similarity, FindsPaddedCopiesThatAreMostOfASmallClass) {
  for (const auto& [copies, size] : {Pair(3, 4), {3, 5}, {4, 5}, {5, 8}, {10, 12}}) {
    std::vector<Tree> everyone(size);
    for (unsigned i = 0; i < size; ++i) {
      everyone[i]["main.c"].content =
          own_code(i) + (i < copies ? own_code(100) + own_code(101) + own_code(102) : "");
    }
    EXPECT_THAT(pairs_in(compared(everyone)),
                ::testing::UnorderedElementsAreArray(pairs_among_the_first(copies)));
  }
}

TEST(Similarity, DiscountsTheTextbookThatMostOfASmallClassShares) {
  for (const auto& [readers, size] : {Pair(3, 5), {4, 5}, {5, 8}, {10, 12}}) {
    std::vector<Tree> everyone = honest_class(static_cast<unsigned>(size));
    for (std::size_t i = readers; i < size; ++i)
      everyone[i]["main.c"].content = own_code(static_cast<unsigned>(i));
    EXPECT_THAT(pairs_in(compared(everyone)), ElementsAre());
  }
}

}  // namespace
}  // namespace pedra::judge
