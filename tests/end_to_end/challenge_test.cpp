#include "classroom.h"

namespace pedra::testing {
namespace {

// In each program here, strategy 1 trusts equal hashes, and strategy 2 compares the letters too.
class Challenged : public Classroom {
 protected:
  Challenged() {
    matching = "max_text: 40, max_pattern: 30";
    program = "args: ['{strategy}'], strategies: [1, 2], input: stdin, output: stdout";
    more = "extends: count\nlayout: {found: '{count}', missing: '0'}\n";
  }

  // `main` follows a function that counts, for words of bytes.
  void submit_c(const std::string& main = counting, const std::string& careless = "1") {
    submit("a.c", R"(#include <stdio.h>
#include <string.h>
char p[99], t[99], *strategy;
long hash(char *s, int m) { long h = 0; while (m--) h = (h * 991 + s[m]) % 1000000007; return h; }
int at(char *w, int m) {
  return hash(w, m) == hash(p, m) && (*strategy == '1' ? )" +
                      careless + R"( : !memcmp(w, p, m));
}
int count(int m, int n) { int c = 0; for (int i = 0; i + m <= n; i++) c += at(t + i, m); return c; }
int main(int argc, char **argv) { strategy = argv[1]; )" +
                      main + "}\n");
  }

  // Returns the first strategy.
  Json expect_caught(const Words& options = {}) {
    const Json report = check(options);
    const Json& trusting = report["strategies"].at(0);
    for (const Json& group : trusting["groups"])
      EXPECT_EQ(group["verdict"], group["name"] == "combined" ? "wrong_answer" : "accepted")
          << group["name"] << outcome.out;
    EXPECT_THAT(column(trusting["counterexamples"], "diagnosis"), ElementsAre("hash_collision"));
    EXPECT_EQ(report["strategies"][1]["score"], 100) << outcome.out;
    EXPECT_EQ(report["strategies"][1]["counterexamples"], Json::array());
    return trusting;
  }

  static constexpr const char* counting =
      R"(scanf("%*d"); while (scanf("%s%s", p, t) == 2) printf("%d\n", count(strlen(p), strlen(t)));)";
};

TEST_F(Challenged, LosesCombinedAndSeesTheSameCollisionUnderAnySeed) {
  submit_c();
  const Json strategy = expect_caught();
  EXPECT_EQ(strategy["score"], 84);
  const Json& shown = strategy["counterexamples"].at(0);
  EXPECT_THAT(shown["explanation"], HasSubstr("base 991 and modulus 1000000007"));
  EXPECT_EQ(shown["expected"], "0");
  EXPECT_EQ(shown["got"], "1");
  more += "seed: 98765432109876\nfeedback: counterexample\n";
  EXPECT_EQ(expect_caught()["counterexamples"].at(0), shown);
  EXPECT_EQ(check({"--no-counterexamples"})["strategies"][0]["score"], 84);
}

TEST_F(Challenged, WithOneCaseInEachRunAndTenLetters) {
  matching = "max_text: 10, max_pattern: 10";
  more = "extends: count\nlayout: {cases: single, case: \"{text}\\n{pattern}\"}\n";
  submit_c(R"(scanf("%s%s", t, p); printf("%d\n", count(strlen(p), strlen(t)));)");
  expect_caught();
}

TEST_F(Challenged, OnARingOfFourLettersWithACarelessCheck) {
  matching += ", alphabet: ACGT, answer: presence";
  more = "";
  submit_c(R"(scanf("%*d");
    for (char ring[99]; scanf("%s%s", p, ring) == 2;) {
      int m = strlen(p), n = strlen(ring), found = 0;
      for (int i = 0; i < n + m; i++) t[i] = ring[i % n];
      found += count(m, n + m);
      for (int i = 0; i < n + m; i++) t[i] = ring[n - 1 - i % n];
      puts(found + count(m, n + m) ? "S" : "N");
    })",
           "w[0] == p[0] && w[m - 1] == p[m - 1]");
  expect_caught();
}

TEST_F(Challenged, WithManyPatternsAndNoLineForAMiss) {
  matching += ", max_patterns: 3, answer: count";
  more = "extends: many-patterns\nlayout: {found: '{count}', omit_missing: true}\n";
  submit_c(R"(scanf("%*d");
    for (int k, c; scanf("%s%d", t, &k) == 2;)
      while (k-- && scanf("%s", p)) if ((c = count(strlen(p), strlen(t)))) printf("%d\n", c);)");
  expect_caught();
}

TEST_F(Challenged, WithTheStepsOfAMelody) {
  matching += ", answer: presence";
  more = "extends: melodies\nlayout: {found: S}\n";
  submit_c(R"(
    void steps(char *to, int notes) {
      char note[9];
      for (int i = 0, last = 0; i < notes && scanf("%s", note); i++) {
        const char *scale = "C D EF G A B";
        int pitch = strchr(scale, *note) - scale + (note[1] == '#') - (note[1] == 'b');
        if (i > 0) to[i - 1] = (pitch - last + 24) % 12;
        last = pitch;
      }
    }
    for (int n, m; scanf("%d%d", &n, &m) == 2 && n;) {
      steps(t, n);
      steps(p, m);
      puts(count(m - 1, n - 1) ? "S" : "N");
    })");
  expect_caught();
}

TEST_F(Challenged, CostsNothingAsAdviceOrWithoutCombined) {
  submit_c();
  const std::string usual = more;
  for (const char* setting : {"challenge: advice\n", "groups: {combined: drop}\n"}) {
    more = usual + setting;
    const Json report = check();
    EXPECT_EQ(report["score"], 100);
    EXPECT_THAT(report["strategies"][0]["counterexamples"].at(0)["explanation"],
                HasSubstr("costs no points"));
  }
  more = usual + "challenge: off\n";
  const Json report = check();
  EXPECT_EQ(report["score"], 100);
  EXPECT_EQ(report["strategies"][0]["counterexamples"], Json::array());
}

TEST_F(Challenged, IsOneWrongCaseUnderPartialCredit) {
  submit_c();
  more += "scoring: cases\n";
  const Json strategy = expect_caught();
  const Json& cases = strategy["groups"].back()["cases"];
  EXPECT_EQ(cases["right"].get<int>() + 1, cases["all"]);
  EXPECT_THAT(strategy["score"].get<double>(),
              ::testing::AllOf(::testing::Gt(99), ::testing::Lt(100)));
}

TEST_F(Challenged, AnotherFaultIsNotCalledACollision) {
  submit_c(R"(scanf("%*d"); while (scanf("%s%s", p, t) == 2)
                printf("%d\n", strlen(p) > 4 ? 1 : count(strlen(p), strlen(t)));)");
  const Words diagnoses = column(check()["strategies"][1]["counterexamples"], "diagnosis");
  EXPECT_FALSE(diagnoses.empty());
  EXPECT_THAT(diagnoses, Not(::testing::Contains("hash_collision")));
}

TEST_F(Challenged, ArithmeticThatFailsOnlyAtTheLargestHashes) {
  // Strategy 1 rolls its hash in an int, which overflows only for the 40 largest residues.
  submit("a.c", R"(#include <stdio.h>
#include <string.h>
char p[99], t[99];
long base = 257, prime = 2147483629;
int main(int argc, char **argv) {
  for (scanf("%*d"); scanf("%s%s", p, t) == 2;) {
    long m = strlen(p), wanted = 0, hash = 0, top = 1, count = 0;
    for (int j = 0; j < m; j++) wanted = (wanted * base + p[j]) % prime, top = top * base % prime;
    for (int i = 0; t[i]; i++) {
      if (*argv[1] == '1') hash = (int)(hash + 58) - 58L;
      hash = (hash * base + t[i] + (i >= m ? (prime - top) * t[i - m] : 0)) % prime;
      count += i + 1 >= m && hash == wanted && !memcmp(p, t + i + 1 - m, m);
    }
    printf("%ld\n", count);
  }
})");
  const Json strategies = check()["strategies"];
  EXPECT_EQ(strategies[0]["score"], 84);
  EXPECT_THAT(column(strategies[0]["counterexamples"], "diagnosis"), ElementsAre("extreme_hash"));
  EXPECT_EQ(strategies[1]["score"], 100);
}

TEST_F(Challenged, WithAValidatorThatDemandsSeveralCases) {
  folder.write(
      "legal.c",
      "#include <stdio.h>\nint main(void) { int n; scanf(\"%d\", &n); return 42 + (n < 3); }");
  more += "promises: {validator: legal.c}\n";
  submit_c();
  EXPECT_THAT(expect_caught()["counterexamples"].at(0)["input"], ::testing::StartsWith("4\n"));
}

TEST_F(Challenged, AClassIsGradedAgainWhenTheKeyOrCombinedChanges) {
  submit_c();
  folder.write("class/ana/a.c", folder.read("tp/a.c"));
  const std::string usual = more;
  for (const auto& [setting, score] : {std::pair("", 92),
                                       {"challenge: advice\n", 100},
                                       {"groups: {combined: drop}\n", 100},
                                       {"groups: {combined: 84}\n", 75}}) {
    more = usual + setting;
    write_assignment();
    outcome =
        run_pedra({"grade", "class", "--assignment", "a.yaml", "-o", "results"}, folder.path());
    EXPECT_EQ(Json::parse(folder.read("results/class.json"))["students"][0]["score"], score)
        << setting << outcome.out << outcome.err;
  }
}

class ChallengedIn : public Challenged, public ::testing::WithParamInterface<const char*> {};

INSTANTIATE_TEST_SUITE_P(Language, ChallengedIn,
                         ::testing::Values("cpp", "go", "java", "js", "py", "rs"),
                         [](const auto& extension) { return extension.param; });

TEST_P(ChallengedIn, TheTrustedHashFailsAndTheCheckedOnePasses) {
  more += "groups: {several-matches: 0, longer-patterns: 0, overlaps: 0, near-misses: 0}\n";
  const std::string name = std::string("Hashing.") + GetParam();
  submit(name, program_file(name));
  expect_caught();
}

}  // namespace
}  // namespace pedra::testing
