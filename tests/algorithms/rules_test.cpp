#include <gmock/gmock.h>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/json_text.h"
#include "run_pedra.h"

namespace pedra::judge {
namespace {

using pedra::testing::run_pedra;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::UnorderedElementsAre;

const std::string reads_and_searches = R"(#include <stdio.h>
#include <string.h>
int find(const char *p, const char *t);
int main(int argc, char **argv) {
  static char p[101], t[10001];
  FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
  int cases;
  if (fscanf(in, "%d", &cases) != 1) return 1;
  while (fscanf(in, "%s %s", p, t) == 2) {
    int at = find(p, t);
    if (at) fprintf(out, "S %d\n", at); else fputs("N\n", out);
  }
  return 0;
}
)";

const std::string by_a_library = R"(#include <string.h>
int find(const char *p, const char *t) { const char *at = strstr(t, p); return at ? at - t + 1 : 0; }
)";

// It names two functions that it does not call, and makes the compiler copy a large value.
const std::string by_brute_force = R"c(/* no strstr(t, p) here */
struct large { char bytes[100000]; } one, other;
const char *note = "memmem(t, p)";
int find(const char *p, const char *t) {
  one = other;
  for (int i = 0; t[i]; i++) {
    int j = 0;
    while (p[j] && p[j] == t[i + j]) j++;
    if (!p[j]) return i + 1;
  }
  return 0;
}
)c";

class Code : public ::testing::Test {
 protected:
  nlohmann::json check(const std::string& rules, const std::vector<std::string>& more = {}) const {
    folder.write("a.yaml", "extends: find\nmatching: {max_text: " + std::to_string(longest_text) +
                               "}\nprogram: {strategies: [1, 2]}\ngroups: "
                               "{combined: 0}\ncode: {" +
                               rules + "}");
    std::vector<std::string> words = {"check", "tp", "--assignment", "a.yaml", "--json", "-"};
    words.insert(words.end(), more.begin(), more.end());
    return parsed_json(run_pedra(words, folder.path()).out);
  }

  static std::vector<std::string> rules_in(const nlohmann::json& report, bool broken) {
    std::vector<std::string> names;
    for (const auto& finding : report["code"]) {
      if (finding["broken"] == broken) names.push_back(finding["rule"]);
    }
    return names;
  }

  pedra::testing::TemporaryFolder folder;
  std::size_t longest_text = 200;
};

TEST_F(Code, OneLibraryCallIsNamedAndByDefaultCostsNothing) {
  folder.write("tp/main.c", reads_and_searches + by_a_library);
  const auto report = check("");
  EXPECT_EQ(report["score"], 100);
  EXPECT_EQ(report["strategies"][0]["algorithm"]["name"], "library");
  EXPECT_EQ(report["strategies"][0]["algorithm"]["same_as"], nlohmann::json({"2"}));
  EXPECT_TRUE(check("", {"--no-counterexamples"})["strategies"][0]["algorithm"].is_null());
  ASSERT_EQ(
      pedra::testing::run_shell(
          "mkdir class && cp -r tp class/example && pedra grade class -o out --assignment a.yaml",
          folder.path())
          .status,
      0);
  EXPECT_THAT(folder.read("out/index.html"), HasSubstr("Strategies that are the same"));
}

TEST_F(Code, EachBrokenRuleCostsOnceWhateverTheFlags) {
  folder.write("tp/main.c", reads_and_searches + "#include \"find.c\"\n");
  folder.write("tp/find.c", by_a_library);
  const std::string rules =
      "algorithms: {1: kmp, 2: horspool}, languages: [python], makefile: true, modules: 2, "
      "required: [getrusage, fopen], forbidden: [strstr]";
  EXPECT_EQ(check(rules)["score"], 100);
  const auto report = check(rules + ", penalty: 10%", {"--no-counterexamples"});
  EXPECT_THAT(rules_in(report, true), UnorderedElementsAre("algorithms", "languages", "makefile",
                                                           "modules", "required", "forbidden"));
  EXPECT_EQ(report["score"], 40);
}

TEST_F(Code, ACommentAStringAndTheCompilersOwnCallsAreNoCalls) {
  folder.write("tp/main.c", reads_and_searches);
  folder.write("tp/find.c", by_brute_force);
  folder.write("tp/Makefile", "tp3: main.o find.o\n\tgcc -O2 -s $^ -o $@\n");
  const auto report = check(
      "algorithms: {1: brute-force}, languages: [c], makefile: true, modules: 2, required: "
      "[fscanf, fputs], forbidden: [strstr, memmem, memcpy, find], penalty: 20%");
  EXPECT_EQ(report["code"], nlohmann::json::array());
  EXPECT_EQ(report["score"], 100);
  EXPECT_THAT(rules_in(check("algorithms: distinct"), true), ElementsAre("algorithms"));
}

TEST_F(Code, ASharedLookThroughTheResultsIsNotTheSameSearch) {
  folder.write("tp/main.c", reads_and_searches + R"c(
extern char *strategy;
static int differing[10001];
int find(const char *p, const char *t) {
  int m = strlen(p), n = strlen(t);
  for (int i = 0; *strategy == '1' && i + m <= n; i++) {
    differing[i] = 0;
    for (int j = 0; j < m; j++) differing[i] += p[j] != t[i + j];
  }
  for (int j = 0; *strategy == '2' && j < m; j++) {
    for (int i = 0; i + m <= n; i++) differing[i] = (j > 0) * differing[i] + (p[j] != t[i + j]);
  }
  for (int i = 0; i + m <= n; i++) if (differing[i] == 0) return i + 1;
  return 0;
}
char *strategy;
__attribute__((constructor)) static void note(int argc, char **argv) { strategy = argv[2]; }
)c");
  const auto report = check("");
  EXPECT_EQ(report["score"], 100);
  EXPECT_EQ(report["strategies"][0]["algorithm"]["same_as"], nlohmann::json::array());
}

TEST_F(Code, AnIncludedFileIsNoModuleAndTheMessageSaysSo) {
  folder.write("tp/main.c", reads_and_searches + "#include \"find.c\"\n");
  folder.write("tp/find.c", by_a_library);
  folder.write("tp/Makefile", "tp3:\n\tcc main.c -o tp3\n");
  const std::string message = check("modules: 2", {"--no-counterexamples"})["code"][0]["message"];
  EXPECT_THAT(message, HasSubstr("is made from only main.c"));
  EXPECT_THAT(message, HasSubstr("#include, does not count: find.c"));
}

TEST_F(Code, ANameCostsNothingUnlessLargerInputsAgree) {
  folder.write("tp/main.c", reads_and_searches + "#define find inner\n" + by_brute_force + R"c(
#undef find
extern char *strategy;
int find(const char *p, const char *t) {
  if (strlen(p) < 12 || *strategy == '2') return inner(p, t);
  const char *at = strstr(t, p);
  return at ? at - t + 1 : 0;
}
char *strategy;
__attribute__((constructor)) static void keep(int argc, char **argv) { strategy = argv[2]; }
)c");
  const auto mixed = check("algorithms: {1: kmp}, penalty: 50%");
  EXPECT_EQ(mixed["strategies"][0]["algorithm"]["name"], "brute-force");
  EXPECT_EQ(mixed["strategies"][0]["algorithm"]["also"], nlohmann::json({"library"}));
  EXPECT_THAT(rules_in(mixed, false), ElementsAre("algorithms"));
  EXPECT_EQ(mixed["score"], 100);
  EXPECT_EQ(check("algorithms: {2: kmp}, penalty: 50%")["score"], 50);
}

TEST_F(Code, ABruteForceForLongPatternsOnlyIsNamedTooAndListed) {
  folder.write("tp/main.c", reads_and_searches + "#define find inner\n" + by_brute_force + R"c(
#undef find
int find(const char *p, const char *t) {
  if (strlen(p) > 32) return inner(p, t);
  unsigned masks[128] = {0}, state = 0, m = 0;
  for (; p[m]; m++) masks[(int)p[m]] |= 1U << m;
  for (int i = 0; t[i]; i++) {
    state = (state << 1 | 1) & masks[(int)t[i]];
    if (state >> (m - 1)) return i - m + 2;
  }
  return 0;
}
)c");
  longest_text = 400;
  const auto report = check("algorithms: {1: shift-and}, penalty: 50%");
  EXPECT_EQ(report["strategies"][0]["algorithm"]["name"], "shift-and");
  EXPECT_EQ(report["strategies"][0]["algorithm"]["also"], nlohmann::json({"brute-force"}));
  EXPECT_THAT(rules_in(report, false), ElementsAre("algorithms"));
  EXPECT_EQ(report["score"], 100);
}

TEST_F(Code, AFunctionThatIsNeverDeclaredDoesNotHideTheAlgorithm) {
  folder.write("tp/main.c", reads_and_searches + "#define find inner\n" + by_brute_force +
                                "#undef find\nint find(const char *p, const char *t) { return "
                                "inner(strcpy(malloc(101), p), t); }");
  const auto report = check("algorithms: {1: kmp}, required: [malloc], penalty: 50%");
  EXPECT_EQ(report["strategies"][0]["algorithm"]["name"], "brute-force");
  EXPECT_EQ(report["score"], 50);
}

TEST_F(Code, ANewHashForEachWindowIsNotRabinKarpAndATrustedOneIsListed) {
  folder.write("tp/main.c", read_file(PEDRA_SOURCE_DIR "/tests/algorithms/programs/three-hashes.c",
                                      sandbox::mebibytes(1)));
  const auto report = check("algorithms: {1: rabin-karp, 2: rabin-karp}");
  ASSERT_EQ(report["code"].size(), 2U);
  EXPECT_EQ(report["code"][0]["message"], "strategy 2 is rehash, not rabin-karp");
  EXPECT_EQ(report["code"][0]["broken"], true);
  EXPECT_THAT(report["code"][1]["message"].get<std::string>(), HasSubstr("strategy 1 does not"));
  EXPECT_EQ(report["code"][1]["broken"], false);
}

TEST_F(Code, AForbiddenModuleCostsAndANameInDoubtIsListed) {
  folder.write("tp/main.py", R"(import re, sys
def search(p, t): return re.search(p, t)
def unused(t): return t.index('a')
with open('entrada.out', 'w') as out:
  for p, t in map(str.split, open(sys.argv[1]).readlines()[1:]):
    print('S %d' % (search(p, t).start() + 1) if search(p, t) else 'N', file=out)
)");
  const auto report = check("required: [str.index], forbidden: [re, <string.h>], penalty: 50%",
                            {"--no-counterexamples"});
  EXPECT_THAT(rules_in(report, false), ElementsAre("required"));
  EXPECT_EQ(report["code"][1]["message"],
            "the program calls re.search (main.py:2), and re is forbidden");
  EXPECT_EQ(report["score"], 50);
}

TEST_F(Code, WhatIsUnknownIsListedAndCostsNothing) {
  folder.write("tp/main.js",
               "const fs = require('fs');\nconst lines = fs.readFileSync(process.argv[2], "
               "'utf8').trim().split('\\n').slice(1);\n"
               "fs.writeFileSync('entrada.out', lines.map(l => { const [p, t] = l.split(' '); "
               "return t.includes(p) ? 'S ' + (t.indexOf(p) + 1) : 'N'; }).join('\\n'));");
  const auto report = check("algorithms: {1: kmp}, forbidden: [indexOf], penalty: 50%");
  EXPECT_EQ(report["strategies"][0]["algorithm"]["name"], "unknown");
  EXPECT_THAT(rules_in(report, false), UnorderedElementsAre("algorithms", "forbidden"));
  EXPECT_EQ(report["score"], 100);
}

TEST_F(Code, AProgramThatCrashesOnLongTextsIsStillNamedAndProfiled) {
  folder.write("tp/main.c", reads_and_searches + "#include <stdlib.h>\n#define find inner\n" +
                                by_brute_force +
                                "#undef find\nint find(const char *p, const char *t) { if "
                                "(strlen(t) > 110) abort(); return inner(p, t); }");
  EXPECT_EQ(check("")["strategies"][1]["algorithm"]["name"], "brute-force");
  folder.write(
      "a.yaml",
      "extends: find\nmatching: {max_text: 200, max_pattern: 12}\nprogram: {strategies: [1]}");
  const auto profile = parsed_json(
      run_pedra({"profile", "tp", "--assignment", "a.yaml", "--json", "-"}, folder.path()).out);
  EXPECT_EQ(profile["strategies"][0]["algorithm"]["name"], "brute-force");
  for (const auto& measurement : profile["strategies"][0]["measurements"])
    EXPECT_EQ(measurement["verdict"], "accepted");
}

}  // namespace
}  // namespace pedra::judge
