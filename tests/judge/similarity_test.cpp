#include "judge/classroom/similarity.h"

#include <gmock/gmock.h>

#include <random>

#include "judge/basics/text/ascii.h"
#include "judge/classroom/unused_code.h"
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

std::vector<Fingerprints> prints_of(const std::vector<Tree>& everyone) {
  std::vector<Fingerprints> prints;
  prints.reserve(everyone.size());
  for (const Tree& files : everyone) prints.push_back(fingerprints_of(compared_part(files)));
  return prints;
}

Similarity compared(const std::vector<Tree>& everyone) { return Similarity(prints_of(everyone)); }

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

// Functions that nothing calls.
std::string padding(unsigned seed, unsigned functions) {
  std::string code;
  for (unsigned i = 0; i < functions; ++i)
    code += replaced(own_code(1000 * (seed + 1) + i), "mine", "extra" + std::to_string(i));
  return code;
}

std::string whole_program(unsigned seed) {
  return own_code(seed) + "int main(void) { int v[1]; return mine(1, 2, v); }\n";
}

std::vector<Tree> programs(unsigned size) {
  std::vector<Tree> everyone(size);
  for (unsigned i = 0; i < size; ++i) everyone[i]["main.c"].content = whole_program(i);
  return everyone;
}

TEST(Similarity, FindsCopiesThatAreEachPaddedWithAsMuchAgainOrMore) {
  for (const auto& [copies, size] : {Pair(2, 2), {2, 30}, {3, 5}, {3, 30}, {10, 12}}) {
    for (const unsigned functions : {1, 2}) {
      std::vector<Tree> everyone = programs(static_cast<unsigned>(size));
      for (unsigned i = 0; i < copies; ++i)
        everyone[i]["main.c"].content = padding(i, functions) + whole_program(0);
      EXPECT_THAT(pairs_in(compared(everyone)),
                  ::testing::UnorderedElementsAreArray(pairs_among_the_first(copies)));
    }
  }
}

TEST(Similarity, FindsAPaddedCopyOfAProgramThatHasGoneRound) {
  std::vector<Tree> everyone = programs(14);
  std::fill_n(everyone.begin(), 12, everyone[0]);
  everyone[0]["more.c"].content = padding(0, 1);
  EXPECT_THAT(clusters_among(prints_of(everyone)),
              ElementsAre(ElementsAre(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)));
}

TEST(Similarity, GivesNoMoreWeightToSharedCodeThatIsUnused) {
  std::vector<Tree> everyone = programs(10);
  for (const unsigned i : {0, 1}) everyone[i]["main.c"].content += padding(0, 1).substr(0, 600);
  EXPECT_THAT(pairs_in(compared(everyone)), ElementsAre());
}

// The words in unused code that start with "idle" or "busy".
std::set<std::string> unused_in(const std::string& path, const std::string& source) {
  std::array files = {ScannedFile{source, language_of(path)}};
  mark_unused_code(files);
  std::set<std::string> names;
  for (std::size_t i = 0; i < files[0].tokens.size(); ++i) {
    const std::string_view word = files[0].tokens[i].text;
    if (!files[0].is_used[i] && (word.starts_with("idle") || word.starts_with("busy")))
      names.emplace(word);
  }
  return names;
}

TEST(UnusedCode, IsWhatNothingReachesInAnyLanguage) {
  for (const auto& [path, source] : std::map<std::string, std::string>{
           {"a.c", R"(int idle1(int);
static int busy1(void) { return 1; }
int (*table[])(void) = {busy1};
int busy3(void) { return 3; }
#define CALL busy3();
int idle2(void) { return idle1(1); } int busy2(void) { CALL }
int idle1(int n)
{ return idle2(); }
int main(void) { return table[0]() + busy2(); })"},
           {"a.cpp", R"(struct A { int busy1() const { return 1; } };
int busy2() { return 2; }
bool operator<(A, A) { return busy2(); }
auto idle1() -> int { return idle2; }
int main() { std::set<A> all; })"},
           {"A.java", R"(class A implements Runnable {
  public void run() { busy1(); }
  static void busy1() {}
  static void idle1() throws Exception { idle2 = 1; }
  public static void main(String[] words) { new Thread(new A()).start(); }
})"},
           {"a.py", R"(@register
def busy1(): pass
def busy2(text):
    return 1
def idle1():

    return 2
class idle2:
    def __init__(self): pass
print(f"S {busy2(input())}", len(REGISTERED), sep=", "))"},
           {"a.js", R"(busy1()
function idle1() { return idle2 }
function busy1() {}
function busy2() {}
if (process.argv) { busy2() })"},
           {"a.go", R"(func (r ring) busy1() (int, error) { return 1, nil }
func idle1(n int) (int, error) { return idle2, nil }
func main() { ring{}.busy1() })"}}) {
    EXPECT_THAT(unused_in(path, source), ElementsAre("idle1", "idle2")) << path;
  }
  EXPECT_THAT(unused_in("a.c", "int busy(void) { return 1; }"), ElementsAre());
}

}  // namespace
}  // namespace pedra::judge
