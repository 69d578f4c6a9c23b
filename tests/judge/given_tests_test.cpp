// Folders of tests and packages, as far as they can be read without running anything.
#include <gmock/gmock.h>

#include "judge/basics/text/ascii.h"
#include "judge/task/assignment/exam.h"
#include "judge/task/assignment/own_files.h"
#include "packing.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

class GivenFiles : public ::testing::Test {
 protected:
  // Each name is also the file's content.
  void write_all(const std::string& top, std::string_view names) const {
    for (const std::string_view name : split(names, " "))
      folder.write(top + "/" + std::string(name), std::string(name));
  }

  // A Kattis package with one sample and these secret tests.
  void write_package(const std::string& yaml, std::string_view tests = "1") const {
    folder.write("p/problem.yaml", yaml);
    write_all("p/data", "sample/1.in sample/1.ans");
    for (const std::string_view test : split(tests, " ")) {
      const std::string name = "secret/" + std::string(test);
      write_all("p/data", name + ".in " + name + ".ans");
    }
  }

  Exam exam_at(const std::string& name) const { return make_exam(load_assignment(folder / name)); }

  // "name points tests", for each.
  std::vector<std::string> groups_at(const std::string& name) const {
    std::vector<std::string> lines;
    for (const Group& group : exam_at(name).groups)
      lines.push_back(group.name + " " + decimal(group.weight).english + " " +
                      std::to_string(group.tests.size()));
    return lines;
  }

  void expect_refusal(const std::string& name, const std::string& words) const {
    EXPECT_THAT([&] { exam_at(name); }, ThrowsMessage<BadInput>(HasSubstr(words)));
  }

  bool accepts(const std::string& answer, const std::string& output) const {
    return load_assignment(folder / "p").task->check({{{""}}, {answer}}, output).mismatches.empty();
  }

  pedra::testing::TemporaryFolder folder;
};

TEST_F(GivenFiles, ArePairedInEveryUsualNamingAndKeptInTheOrderOfTheirNumbers) {
  const std::vector<std::pair<std::string, std::string>> namings = {
      {"N.in", "N.ans"},
      {"t_N.In", "t_N.OUT"},
      {"N.in.txt", "N.sol.txt"},
      {"inN.txt", "outN.txt"},
      {"in.N", "out.N"},
      {"N", "N.a"},
      {"N.txt", "N.out"},
      {"input/N", "output/N"},
      {"input/A_N.in", "output/A_N.in"},
      {"in/N.in", "out/N.out"},
      {"input/inputN.txt", "output/outputN.txt"},
      {"entradaN.txt", "saídaN.txt"},
      {"entradas/N.TXT", "SAÍDAS/N.TXT"},
      {"EntradaN.in", "Sai\u0301daN.out"},
      {"entradas/casoN.txt", "saidas_esperadas/casoN.txt"},
      {"testeN/entrada.txt", "testeN/gabarito.txt"},
      {"testInputN.txt", "testOutputN.txt"},
      {"input_N.txt", "expected_output_N.txt"}};
  for (std::size_t i = 0; i < namings.size(); ++i) {
    const auto [input, answer] = namings[i];
    const std::string top = "d" + std::to_string(i);
    for (const char* number : {"10", "9"})
      write_all(top, replaced(input + " " + answer, "N", number));
    write_all(top, "README.md .DS_Store");
    const Exam exam = exam_at(top);
    ASSERT_EQ(exam.groups.size(), 2U) << input;
    EXPECT_EQ(exam.groups[0].tests.at(0).cases[0][0], replaced(input, "N", "9") + "\n");
    EXPECT_EQ(exam.groups[1].tests.at(0).answers[0], replaced(answer, "N", "10"));
    EXPECT_TRUE(exam.assignment.remarks.empty()) << input;
    EXPECT_TRUE(exam.assignment.hides_sample);
  }
}

TEST_F(GivenFiles, ThatAreLeftOverAreNamed) {
  write_all("d", "1.in 1.ans 1.out gen_input.py");
  EXPECT_EQ(exam_at("d").sample.answers[0], "1.ans");
  EXPECT_THAT(exam_at("d").assignment.remarks.at(0).english, HasSubstr("1.out, gen_input.py"));
  write_all("d", "2.in 3.out");
  expect_refusal("d", "No answer was found for 2.in. No input was found for 3.out.");
  write_all("e", "a.c");
  expect_refusal("e", "has no test");
}

TEST_F(GivenFiles, MakeAGroupOfEachFolderAndOfEachTestBesideThem) {
  write_all("d",
            "Exemplos/1.in Exemplos/1.out big_in_size/1.in big_in_size/1.out "
            "big_in_size/2.in big_in_size/2.out odd.in odd.out");
  EXPECT_THAT(groups_at("d"), ElementsAre("sample 25 1", "big_in_size 50 2", "odd 25 1"));
  folder.write("a.yaml", "task: {tests: d}\ngroups: {sample: 0, odd: 6}");
  EXPECT_THAT(groups_at("a.yaml"), ElementsAre("big_in_size 25 2", "odd 75 1"));
  EXPECT_EQ(exam_at("a.yaml").sample.answers[0], "Exemplos/1.out");
  EXPECT_EQ(files_named_by(load_assignment(folder / "a.yaml")).size(), 8U);
  for (int i = 0; i < 250; ++i)
    write_all("many", std::to_string(i) + ".in " + std::to_string(i) + ".a");
  EXPECT_EQ(groups_at("many").front(), "0..2 1.2 3");
}

TEST_F(GivenFiles, GiveTheSameTestsHoweverTheyWereSavedOrPacked) {
  folder.write("d/1.in", "ação\n");
  folder.write("d/1.ans", "4\n");
  folder.write("w/1.in", "a\xe7\xe3o");
  folder.write("w/1.ans", std::string("\xff\xfe"
                                      "4\0\r\0\n\0",
                                      8));
  folder.write("z.zip", pedra::testing::pack(".zip", {{"t/1.in", "\ufeffação\r\n"},
                                                      {"t/1.ans", "4"},
                                                      {"__MACOSX/t/._1.in", "x"}}));
  EXPECT_EQ(exam_at("w").digest, exam_at("d").digest);
  EXPECT_EQ(exam_at("z.zip").digest, exam_at("d").digest);
  folder.write("w/1.ans", "5");
  EXPECT_NE(exam_at("w").digest, exam_at("d").digest);
}

TEST_F(GivenFiles, FollowLinksOnlyInsideTheirFolderAndKeepToTheLimits) {
  write_all("d", "a/1.in a/1.ans");
  std::filesystem::create_symlink("a", folder / "d/b");
  EXPECT_THAT(groups_at("d"), ElementsAre("a 50 1", "b 50 1"));
  for (const std::string target : {"../secret", "/etc/passwd", "c", "."}) {
    std::filesystem::create_symlink(target, folder / "d/c");
    expect_refusal("d", "leads to no file inside it");
    std::filesystem::remove(folder / "d/c");
  }
  folder.write("z.zip", pedra::testing::pack(".zip", {{"../1.in", ""}}));
  expect_refusal("z.zip", "leads out of it");
  std::filesystem::resize_file(folder / "d/a/1.in", 513 << 20);
  expect_refusal("d", "is larger than 512 MiB");
}

TEST_F(GivenFiles, BesideASearchMustAgreeWithItsAnswers) {
  folder.write("d/1.in", "1\nab cab\n");
  folder.write("d/1.out", "S 2\n");
  folder.write("a.yaml", "extends: find\ngroups: {exam: {weight: 5, files: d}}");
  folder.write("b.yaml", "extends: find\ntask: {tests: d}");
  EXPECT_EQ(exam_at("a.yaml").groups.back().tests.at(0).answers[0], "S 2");
  EXPECT_THAT(groups_at("b.yaml"), ElementsAre("1 100 1"));
  folder.write("d/1.out", "S 1\n");
  for (const char* name : {"a.yaml", "b.yaml"})
    expect_refusal(name, R"(d/1.out says "S 1", but this assignment's answer is "S 2")");
  std::filesystem::remove(folder / "d/1.out");
  EXPECT_EQ(exam_at("a.yaml").groups.back().tests.at(0).answers[0], "S 2");
}

TEST_F(GivenFiles, OfKattisKeepTheirLimitsGroupsAndStatement) {
  write_package(
      "problem_format_version: 2025-09\nname: {en: Sum, pt-BR: Soma}\nlanguages: [c]\n"
      "limits: {time_limit: 1.5, memory: 100}\nconstants: {n: 7}\n",
      "a/1 a/2 b/1");
  folder.write("p/statement/problem.pt-BR.tex", "\\problemname{X}\n\\section*{Entrada} % c\n{{n}}");
  const Assignment assignment = load_assignment(folder / "p");
  EXPECT_EQ(assignment.run_limits.cpu, std::chrono::milliseconds(1500));
  EXPECT_EQ(assignment.run_limits.memory, sandbox::mebibytes(100));
  EXPECT_EQ(assignment.posting.title + assignment.posting.statement, "Soma## Entrada \n7");
  EXPECT_THAT(assignment.remarks.at(0).english, HasSubstr("problem.yaml:3: Pedra does not use"));
  EXPECT_THAT(groups_at("p"), ElementsAre("a 66.67 3", "b 33.33 2"));
  folder.write("a.yaml", "extends: p/\nlimits: {time: 3s}\ngroups: {a: 1}");
  EXPECT_THAT(groups_at("a.yaml"), ElementsAre("a 50 3", "b 50 2"));
  EXPECT_EQ(exam_at("a.yaml").assignment.run_limits.cpu, std::chrono::seconds(3));
}

TEST_F(GivenFiles, OfKattisAreScoredAsEitherVersionSays) {
  write_package("type: scoring", "a/1 a/2 b/1 b/2");
  EXPECT_THAT(groups_at("p"), ElementsAre("secret 100 4"));
  folder.write("p/data/secret/testdata.yaml", "grader_flags: accept_if_any_accepted");
  folder.write("p/data/secret/a/testdata.yaml", "accept_score: 60\ngrader_flags: min");
  folder.write("p/data/secret/b/testdata.yaml", "accept_score: 20");
  EXPECT_THAT(groups_at("p"), ElementsAre("a 60 2", "b-1 20 1", "b-2 20 1"));

  std::filesystem::remove_all(folder / "p");
  write_package("problem_format_version: 2025-09\ntype: [scoring]", "a/1 a/2 b/1 b/2 c/1");
  folder.write("p/data/secret/a/test_group.yaml", "max_score: 30\nrequire_pass: sample");
  folder.write("p/data/secret/b/test_group.yaml", "max_score: 20\nscore_aggregation: sum");
  folder.write("p/data/secret/c/test_group.yaml", "max_score: 50\nrequire_pass: [secret/a]");
  EXPECT_THAT(groups_at("p"), ElementsAre("a 30 3", "b-1 10 1", "b-2 10 1", "c 50 4"));
}

TEST_F(GivenFiles, OfKattisAreComparedUnderItsFlags) {
  write_package("");
  EXPECT_TRUE(accepts("Yes 1", " YES\n1"));
  EXPECT_FALSE(accepts("1", "1.0"));
  write_package("validator_flags: case_sensitive space_change_sensitive");
  EXPECT_FALSE(accepts("Yes", "YES"));
  EXPECT_FALSE(accepts("a b", "a  b"));
  write_package("validator_flags: float_absolute_tolerance 0.1");
  EXPECT_TRUE(accepts("100", "1.001e2"));
  EXPECT_FALSE(accepts("100", "100.2"));
  write_package("validator_flags: float_relative_tolerance 0.1");
  EXPECT_TRUE(accepts("100", "109"));
  EXPECT_FALSE(accepts("0.1", "0.15"));
}

TEST_F(GivenFiles, OfKattisThatPedraCannotGradeAreRefusedByName) {
  for (const auto& [yaml, file, content, words] : std::vector<std::array<std::string, 4>>{
           {"type: interactive", "x", "", ":1: type: Pedra cannot grade a problem of the kind"},
           {"type: [scoring, multi-pass]", "x", "", "\"multi-pass\""},
           {"validation: custom score", "x", "", "\"score\""},
           {"validation: custom", "x", "", "has 0 output validators"},
           {"problem_format_version: 2099-01", "x", "", "is not one of"},
           {"limits: {memory: -1}", "x", "", ":1: memory: \"-1\" is not a number"},
           {"validator_flags: fuzzy", "x", "", "\"fuzzy\" is not a flag"},
           {"", "include/c/main.c", "", "code that is added to each submission"},
           {"", "data/secret/1.files/a", "", "files for a test"},
           {"", "data/secret/1.yaml", "args: [x]", "1.yaml:1: args: Pedra cannot grade"},
           {"", "data/secret/testdata.yaml", "grading: custom", "grading: Pedra cannot grade"},
           {"", "data/secret/2.yaml", "output_validator_args: [case_sensitive]", "other flags"},
           {"", "data/secret/3.in", "", "No answer was found for data/secret/3.in"}}) {
    std::filesystem::remove_all(folder / "p");
    write_package(yaml, "1 2");
    folder.write("p/" + file, content);
    expect_refusal("p", words);
  }
}

}  // namespace
}  // namespace pedra::judge
