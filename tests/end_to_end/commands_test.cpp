// solve, gen, verify and the command line itself.
#include "classroom.h"

namespace pedra::testing {
namespace {

class Command : public Classroom {
 protected:
  Outcome shell(const std::string& script) const { return run_shell(script, folder.path()); }

  void expect_refusal(const std::string& script, const std::string& cause) const {
    const Outcome result = shell(script);
    EXPECT_EQ(result.status, 2) << script;
    EXPECT_EQ(result.out, "") << script;
    EXPECT_THAT(result.err, HasSubstr(cause)) << script;
  }
};

const std::string sample_input =
    "4\nava av\npatapon npatapatapatapo\nisitfriday ohnoitisnt\nhaskell lleksah\n";
const std::string sample_answers = "S 1\nS 10\nN\nS 7\n";

TEST_F(Command, SolveWritesBesideItsInputAndPrintsOnlyTimes) {
  folder.write("v1.2/caso01.in", sample_input);
  for (const std::string algorithm : {"", "1", "2", "3", "shift-and"}) {
    EXPECT_THAT(shell("rm -f */*.out; pedra solve v1.2/caso01.in " + algorithm).out,
                ::testing::MatchesRegex("user time [0-9.]+ s, system time [0-9.]+ s\n"));
    EXPECT_EQ(folder.read("v1.2/caso01.out"), sample_answers);
  }
  EXPECT_EQ(shell("pedra solve v1.2/caso01.in -o -").out, sample_answers);
  EXPECT_EQ(shell("echo '1\nbaba bbababacba' | pedra solve - --assignment count").out, "2\n");
}

TEST_F(Command, SolveReadsAFileSavedByWindows) {
  folder.write("clean.txt", sample_input);
  EXPECT_EQ(shell("sed 's/ /\\t/; s/$/\\r\\n/' clean.txt | iconv -t UTF-16 >in.txt; pedra solve "
                  "in.txt -o -")
                .out,
            sample_answers);
}

TEST_F(Command, SolveRefusesBadInputAndKeepsEarlierAnswers) {
  folder.write("in.out", "earlier");
  std::string late = "100001\n";
  for (int i = 0; i < 100'000; ++i) late += "a a\n";
  for (const auto& [input, cause] :
       {std::pair<std::string, std::string>("3\na a\n", "announces 3 cases, but the file has 1"),
        {"1\na a\nb b\n", "in.txt:3: the first line announces 1 cases, but there are more"},
        {"1\n\nab a\xe7\n", "in.txt:3: the letter \"ç\""},
        {"1\na " + std::string(10'001, 'a'), "in.txt:2: the text has more than the 10000"},
        {late + "A a\n", "in.txt:100002: the letter \"A\""},
        {"", "the file is empty"}}) {
    folder.write("in.txt", input);
    expect_refusal("pedra solve in.txt", cause);
    expect_refusal("pedra solve in.txt -o -", cause);
    EXPECT_EQ(shell("ls -A; cat in.out").out, "in.out\nin.txt\nearlier");
  }
  expect_refusal("pedra solve in.out", "would replace the input");
  expect_refusal("pedra solve in.txt 4", "not one of");
  expect_refusal("pedra solve /dev/zero -o -", "/dev/zero:1:");
}

TEST_F(Command, GenWritesTestsWhoseAnswersSolveAgreesWith) {
  folder.write("dna.yaml", "matching: {alphabet: ACGT, max_pattern: 9, max_text: 50, ties: first}");
  for (const std::string assignment : {"stones", "find", "count", "dna.yaml"}) {
    const Outcome result =
        shell("set -e; A='--assignment " + assignment +
              "'; pedra gen -o g $A; for t in g/*/*/; do "
              "pedra solve $t/entrada.txt kmp $A -o - | cmp - $t/expected.out; done");
    EXPECT_EQ(result.status, 0) << assignment << result.out;
    EXPECT_EQ(folder.has("g/laps"), assignment == "stones" || assignment == "dna.yaml");
  }
}

TEST_F(Command, GenDependsOnTheSeedAlone) {
  ASSERT_EQ(
      shell("pedra gen -o a --seed 77123 && pedra --seed 77123 gen -o b && pedra gen -o c").status,
      0);
  EXPECT_EQ(shell("diff -r a b").status, 0);
  EXPECT_NE(folder.read("a/plain/01/entrada.txt"), folder.read("c/plain/01/entrada.txt"));
  EXPECT_EQ(folder.read("a/sample/01/entrada.txt"), sample_input);
  EXPECT_EQ(Json::parse(folder.read("a/tests.json"))["format"], 1);
  EXPECT_THAT(folder.read("a/tests.json"), Not(HasSubstr("seed")));
}

TEST_F(Command, GenReplacesOnlyItsOwnFiles) {
  ASSERT_EQ(shell("pedra gen -o g").status, 0);
  folder.write("g/laps/01/entrada.out", "mine");
  ASSERT_EQ(shell("pedra gen -o g --assignment find").status, 0);
  EXPECT_EQ(shell("find g/laps -type f").out, "g/laps/01/entrada.out\n");
  folder.write("g/plain/01/entrada.txt", "edited");
  const std::string before = shell("find g -type f | sort | xargs cksum").out;
  expect_refusal("pedra gen -o g", "g/plain/01/entrada.txt was changed");
  EXPECT_EQ(shell("find g -type f | sort | xargs cksum").out, before);
}

TEST_F(Command, ABadAssignmentStopsEveryCommandBeforeItWrites) {
  folder.write("a.yaml", "matching:\n  ciclic: true\n");
  for (const std::string command : {"gen -o out", "check . --json out", "verify --json out"}) {
    expect_refusal("pedra " + command + " --assignment a.yaml",
                   "a.yaml:2: ciclic: unknown key; did you mean \"cyclic\"?");
    EXPECT_FALSE(folder.has("out"));
  }
  expect_refusal("pedra gen -o out --assignment /dev/zero", "larger than the limit of 1 MiB");
}

TEST_F(Command, SettingsInsideASubmissionAreNeverRead) {
  submit("main.c", student({"EACH position = 0"}));
  for (const char* name : {"stones", "stones.yaml", "pedra.yaml"}) submit(name, "broken: [");
  EXPECT_EQ(shell("cd tp; pedra check --assignment stones").status, 1);
}

TEST_F(Command, BadUsageIsNamed) {
  expect_refusal("pedra", "name a command");
  expect_refusal("pedra chek", "did you mean \"check\"?");
  expect_refusal("pedra check --sed 1", "did you mean \"--seed\"?");
  expect_refusal("pedra check --seed -1", "--seed");
  expect_refusal("pedra check --jobs 0", "--jobs: \"0\" is out of range");
  expect_refusal("pedra check --sandbox docker", "not one of");
  expect_refusal("pedra check --lang fr", "not one of");
  expect_refusal("pedra check nowhere", "cannot read nowhere: no such file");
  expect_refusal("pedra check --json nowhere/r.json", "cannot write nowhere/r.json");
  expect_refusal("pedra gen --lang pt-BR", "--output é obrigatório");
  EXPECT_THAT(shell("pedra check --help").out, HasSubstr("--memcheck"));
  EXPECT_EQ(shell("pedra doctor >/dev/full").status, 3);
}

TEST_F(Command, VerifyHoldsForTheKnownProgramsAndTheInstructorsOwn) {
  folder.write("right.c", student());
  folder.write("wrong.c", student({"EACH if (m == 17) position = 0"}));
  more = "limits: {time: 0.1s}\n";
  write_assignment();
  const Outcome result =
      shell("pedra verify --assignment a.yaml --right right.c --wrong wrong.c --json v.json");
  EXPECT_EQ(result.status, 0) << result.out;
  EXPECT_THAT(result.out, HasSubstr("Proposed time limit: 0.5 s"));
  const Json programs = Json::parse(folder.read("v.json"))["programs"];
  EXPECT_GE(programs.size(), 50U);
  EXPECT_THAT(programs.back()["caught_by"].get<Words>(), ::testing::Contains("plain"));
}

TEST_F(Command, VerifyFailsWhenTheTestsMissAFaultOrAProgramProvesNothing) {
  folder.write("broken.c", "int main( {");
  folder.write("wrong.c", student({"EACH position = 0"}));
  more = only_two_groups + "limits: {time: 0.1s}\n";
  write_assignment();
  const Outcome result = shell("pedra verify --assignment a.yaml --wrong broken.c --right wrong.c");
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.out, HasSubstr("lone-case-skipped is wrong, but passes every test."));
  EXPECT_THAT(result.out, HasSubstr("broken.c proves nothing"));
  EXPECT_THAT(result.out, HasSubstr("wrong.c is right, but fails: sample, plain."));
}

TEST(Gradescope, GetsOnlyTheAutogradersShareOfThePoints) {
  const TemporaryFolder folder;
  folder.write("submission_metadata.json", R"({"assignment": {"total_points": "50.0"}})");
  folder.write("results/results.json", "");
  const std::string right = PEDRA_SOURCE_DIR "/testsets/examples/example-right";
  ASSERT_EQ(run_pedra({"check", right, "--gradescope", "results/results.json",
                       "--gradescope-points", "30"},
                      folder.path())
                .status,
            0);
  EXPECT_EQ(nlohmann::json::parse(folder.read("results/results.json"))["score"], 30);
}

}  // namespace
}  // namespace pedra::testing
