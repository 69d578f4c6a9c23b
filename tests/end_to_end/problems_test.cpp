// The shipped problems and built-ins, as an instructor would try them.
#include <array>
#include <filesystem>
#include <map>

#include "classroom.h"

namespace pedra::testing {
namespace {

const std::string problems = PEDRA_SOURCE_DIR "/testsets/problems/";

Words problem_names() {
  Words names;
  for (const auto& entry : std::filesystem::directory_iterator(problems))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

std::string as_test_name(const ::testing::TestParamInfo<std::string>& one) {
  std::string name = one.param;
  std::ranges::replace(name, '-', '_');
  return name;
}

Json report_on(const std::string& program, const std::string& assignment,
               const std::string& folder = "/") {
  const Outcome outcome =
      run_pedra({"check", program, "--assignment", assignment, "--json", "-"}, folder);
  EXPECT_THAT(outcome.status, ::testing::AnyOf(0, 1, 3)) << outcome.err;
  return Json::parse(outcome.out);
}

class ShippedProblem : public ::testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Each, ShippedProblem, ::testing::ValuesIn(problem_names()), as_test_name);

TEST_P(ShippedProblem, AcceptsItsRightProgramAndShowsASmallCaseForItsWrongOne) {
  const std::string home = problems + GetParam() + "/";
  const Json right =
      report_on(home + (std::filesystem::exists(home + "right.c") ? "right.c" : "right.py"),
                home + "assignment.yaml");
  EXPECT_EQ(right["score"], 100) << right["message"];
  EXPECT_THAT(column(right["deviations"], "kind"), ElementsAre());

  // The wrong programs are slow too, and waiting for them proves nothing more.
  const TemporaryFolder outside;
  std::filesystem::copy(home, outside.path(), std::filesystem::copy_options::recursive);
  const std::string yaml = outside.read("assignment.yaml");
  if (GetParam() != "interval-queries")
    outside.write("assignment.yaml", yaml +
                                         "groups: {speed: 0, combined: 0, limits: 0, "
                                         "many-patterns: 0, long-patterns: 0, near-misses: 0}\n");
  const Json shown =
      report_on("wrong.py", "assignment.yaml", outside.path())["strategies"][0]["counterexamples"]
          .at(0);
  EXPECT_LE(shown["input"].get<std::string>().size(), 50U) << shown;
  const Outcome repeated = run_shell(shown["command"], outside.path());
  EXPECT_THAT(repeated.out, ::testing::StartsWith(shown["got"].get<std::string>())) << shown;
  EXPECT_NE(shown["got"], shown["expected"]);
}

// The right program of a problem, with one piece replaced.
std::string changed(const std::string& path, const std::string& piece, const std::string& by) {
  std::string source = read_file(problems + path);
  return source.replace(source.find(piece), piece.size(), by);
}

TEST(StructuresALittleTooSmall, AreFilledByTheTests) {
  for (const auto& [problem, file, source, group] : std::vector<std::array<std::string, 4>>{
           {"aho-corasick-exercise", "trie.c",
            changed("aho-corasick-exercise/right.c", "nodes++", "nodes < 200000 ? nodes++ : 0"),
            "many-patterns"},
           {"finding-patterns", "automaton.py",
            changed("finding-patterns/right.py", "return len(edges) - 1",
                    "return range(199_000)[len(edges) - 1]"),
            "speed"},
           {"counting-patterns", "array.cpp", program_file("suffix_array.cpp"), "speed"}}) {
    const TemporaryFolder folder;
    folder.write(file, source);
    const Outcome outcome = run_pedra({"check", file, "--no-counterexamples", "--assignment",
                                       problems + problem + "/assignment.yaml", "--json", "-"},
                                      folder.path());
    const Json groups = Json::parse(outcome.out)["strategies"][0]["groups"];
    std::map<std::string, std::string> verdicts;
    for (const Json& one : groups) verdicts[one["name"]] = one["verdict"];
    EXPECT_EQ(verdicts["plain"], "accepted") << file;
    EXPECT_THAT(verdicts[group], ::testing::AnyOf("wrong_answer", "runtime_error")) << file;
  }
}

class Builtin : public ::testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Each, Builtin,
                         ::testing::Values("many-patterns", "mismatches", "edits", "wildcards",
                                           "melodies"),
                         as_test_name);

// It has four times the known programs, which the other exact searches share.
INSTANTIATE_TEST_SUITE_P(Soak, Builtin, ::testing::Values("find-all"), as_test_name);

TEST_P(Builtin, IsVerifiedFromItsStarterFile) {
  const TemporaryFolder folder;
  ASSERT_EQ(run_pedra({"init", "--assignment", GetParam()}, folder.path()).status, 0);
  const Outcome outcome = run_pedra(
      {"verify", "--assignment", "assignment.yaml", "--seed", "77", "--json", "-"}, folder.path());
  ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  const Json programs = Json::parse(outcome.out)["programs"];
  const auto right =
      std::ranges::count_if(programs, [](const Json& one) { return one["right"] == true; });
  EXPECT_GE(right, 2);
  EXPECT_GE(std::ssize(programs) - right, 10);
}

TEST(Verify, LeavesOutTheFaultsThatOnlyADroppedGroupShows) {
  const TemporaryFolder folder;
  folder.write("a.yaml",
               "extends: edits\nmatching: {max_text: 60, max_pattern: 20}\n"
               "groups: {longer-patterns: 0}\n");
  const Outcome outcome = run_pedra({"verify", "--assignment", "a.yaml"}, folder.path());
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("no-insertions"));
}

// Programs in Python that read "pattern text" lines, with `search` in place of the search.
struct Misconception {
  std::string matching;
  std::string search;
  std::string diagnosis;
};

TEST(SearchDiagnosis, NamesTheMistake) {
  const std::string every = "[i+1 for i in range(n-m+1) if ";
  for (const Misconception& one : std::vector<Misconception>{
           {"", "[x.start()+1 for x in re.finditer(p, t)]", "overlaps"},
           {"", "[i for i in range(n) if t.startswith(p, i)]", "wrong_base"},
           {"", every + "t[:n-1].startswith(p, i)]", "text_end"},
           {"", every + "t[:300].startswith(p, i)]", "text_length"},
           {"mismatches: 2", every + "sum(a != b for a, b in zip(p, t[i:i+m])) < 2]",
            "too_few_errors"},
           {"edits: 1",
            "[i+m for i in range(n-m+1) if sum(a != b for a, b in zip(p, t[i:i+m])) <= 1]",
            "edit_kind"},
           {"wildcard: '?'", every + "t.startswith(p, i)]", "wildcard"}}) {
    const TemporaryFolder folder;
    folder.write("a.yaml",
                 "extends: find-all\nmatching: {max_text: 400, max_pattern: 12, " + one.matching +
                     "}\nprogram: {args: [], input: stdin, output: stdout}\ngroups: {combined: 0}");
    folder.write("a.py",
                 "import re\nfor _ in range(int(input())):\n p, t = input().split(); m, n = "
                 "len(p), len(t)\n found = " +
                     one.search + "\n print(*(['S'] + found if found else ['N']))\n");
    const Json report = report_on("a.py", "a.yaml", folder.path());
    EXPECT_THAT(column(report["strategies"][0]["counterexamples"], "diagnosis"),
                ::testing::Contains(one.diagnosis))
        << one.search;
  }
}

TEST(SearchHabits, AreGradedWithADeviationWhereThereIsOneReading) {
  const std::string answer = "'S %d' % t.find(p) if p in t else 'N'";
  const std::string to_file = ", file=out";
  for (const auto& [source, printed, deviation] :
       std::vector<std::tuple<std::string, std::string, std::string>>{
           {"sys.argv[1]", answer + " , 'Tempo: 0.1 s', sep='\\n'" + to_file, "output_untidy"},
           {"sys.argv[1]", "'\\n  ' + (" + answer + ")" + to_file, "output_untidy"},
           {"sys.argv[1]", answer, "output_name"},
           {"'dados/teste.txt'", answer + to_file, "input_name"}}) {
    const TemporaryFolder folder;
    folder.write("a.yaml",
                 "extends: find\nlayout: {base: 0}\nmatching: {max_text: 20, max_pattern: "
                 "5}\nprogram: {strategies: [1]}");
    folder.write("tp/dados/teste.txt", "1\na a\n");
    folder.write("tp/main.py", "import sys\nout = open('entrada.out', 'w')\nfor line in open(" +
                                   source + ").readlines()[1:]:\n p, t = line.split()\n print(" +
                                   printed + ")\nout.close()\n");
    const Json report = report_on("tp", "a.yaml", folder.path());
    EXPECT_EQ(report["score"], 100) << printed;
    EXPECT_THAT(column(report["deviations"], "kind"), ElementsAre(deviation));
  }
}

class OwnTask : public ::testing::Test {
 protected:
  OwnTask() {
    folder.write("gen.py", "import sys\nprint(int(sys.argv[1]) % 10 + int(sys.argv[2]))\n");
    folder.write("solution/main.c", doubling("2 * n"));
  }

  static std::string doubling(const std::string& value) {
    return "#include <stdio.h>\nint main(void) { int n; scanf(\"%d\", &n); printf(\"%d\\n\", " +
           value + "); }";
  }

  Outcome run(const std::string& task, const Words& command) const {
    folder.write("a.yaml", "task: {generator: gen.py, solution: solution/" + task +
                               "}\nprogram: {args: [], input: stdin, output: stdout}\ngroups: "
                               "{one: {weight: 1, tests: 3}}");
    Words words = command;
    words.insert(words.end(), {"--assignment", "a.yaml"});
    return run_pedra(words, folder.path());
  }

  TemporaryFolder folder;
};

TEST_F(OwnTask, SkeletonIsVerified) {
  const TemporaryFolder fresh;
  ASSERT_EQ(run_pedra({"init", "--task", "own"}, fresh.path()).status, 0);
  EXPECT_THAT(run_pedra({"verify", "--assignment", "assignment.yaml"}, fresh.path()).out,
              HasSubstr("Verified: all 1 right programs pass, and all 1 wrong"));
}

TEST_F(OwnTask, FindsASmallFailureAndNeverGradesTheInstructorsSolution) {
  folder.write("tp.c", doubling("n > 20 ? 0 : 2 * n"));
  const Json report = Json::parse(run("", {"check", ".", "--json", "-"}).out);
  EXPECT_EQ(report["verdict"], "wrong_answer");
  EXPECT_LT(std::stoi(report["strategies"][0]["counterexamples"].at(0)["input"].get<std::string>()),
            35);
}

TEST_F(OwnTask, RefusesProgramsOfTheInstructorThatFail) {
  folder.write("gen.py", "import time\nprint(int(time.time()) % 1000)\n");
  Outcome outcome = run("", {"check", "solution"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("gave two different inputs"));
  folder.write("gen.py", "print(1)");
  folder.write("solution/main.c", "int main(void) { return 9; }");
  outcome = run("", {"gen", "-o", "tests"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("The input is that of: gen.py 1 10 one"));
}

TEST_F(OwnTask, ACheckerThatFailsGivesNoScore) {
  folder.write("check.py",
               "import sys\nsys.exit(42 if input() + '\\n' == open(sys.argv[2]).read() else 0)");
  folder.write("tp.c", doubling("n"));
  const Outcome outcome = run(", checker: check.py", {"check", "tp.c", "--json", "-"});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(Json::parse(outcome.out)["score"].is_null());
}

TEST_F(OwnTask, MayLieInSeveralFiles) {
  folder.write("gen.py",
               "import sys\nopen('a', 'w').write(sys.argv[2])\nopen('b', 'w').write('7')");
  folder.write("sum.py", "print(int(open('a').read()) + int(open('b').read()))");
  folder.write("a.yaml",
               "task: {generator: gen.py, solution: sum.py, files: [a, b]}\nprogram: {args: [], "
               "output: stdout}\ngroups: {one: {tests: 2}}");
  EXPECT_EQ(run_shell("pedra gen --assignment a.yaml -o t >/dev/null && cat t/one/02/* && pedra "
                      "solve t/one/01 --assignment a.yaml -o -",
                      folder.path())
                .out,
            "100\n7\n107\n8\n");
}

}  // namespace
}  // namespace pedra::testing
