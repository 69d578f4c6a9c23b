// `pedra init` from a sample and from a shipped exercise, as an instructor would use it.
#include "classroom.h"

namespace pedra::testing {
namespace {

TEST(InitFromASample, TakesFilesFromWindowsAndGradesByWhatItFound) {
  const TemporaryFolder folder;
  std::string utf16 = "\xFF\xFE";
  for (const char letter : std::string("2\r\n\xE3o\r\na\xE7\xE3o, n\xE3o\r\nx\r\ny\r\n"))
    utf16 += {letter, '\0'};
  folder.write("sample.in", utf16);
  folder.write("out", "\uFEFFCaso 1: 3 8\r\nCaso 2: -1");
  const Outcome outcome =
      run_pedra({"init", "--sample", "sample.in", "out", "--lang", "pt-BR"}, folder.path());
  ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_EQ(folder.read("sample.in"), utf16);
  EXPECT_THAT(folder.read("assignment.yaml"), HasSubstr("# como se escreve um caso"));

  std::string yaml = folder.read("assignment.yaml");
  folder.write("assignment.yaml", yaml.replace(yaml.find("10000"), 5, "30"));
  const auto report_with = [&](const std::string& decoding) {
    folder.write("tp/a.py",
                 "import sys\nline = lambda: sys.stdin.buffer.readline()[:-1]" + decoding + R"(
for case in range(int(line())):
    p, t = line(), line()
    print(f'Caso {case + 1}:', *[i + 1 for i in range(len(t)) if t.startswith(p, i)] or [-1])
)");
    return Json::parse(run_pedra({"check", "tp", "--json", "-"}, folder.path()).out);
  };
  const Outcome verified = run_pedra({"verify"}, folder.path());
  EXPECT_EQ(verified.status, 0) << verified.out;
  EXPECT_EQ(report_with(".decode()")["score"], 100);
  const Json shown = report_with("")["strategies"][0]["counterexamples"].at(0);
  EXPECT_EQ(shown["diagnosis"], "bytes_and_letters");
  EXPECT_EQ(shown["input"], "1\na\néa\n");
}

TEST(InitFromASample, WritesNothingForOneThatItCannotUse) {
  const TemporaryFolder folder;
  folder.write("out", "5 0 1\n");
  for (const auto& [input, status, words] : std::vector<std::tuple<std::string, int, std::string>>{
           {"abaab\n", 1, "No search explains"},
           {std::string(40'000, 'a'), 2, "in is larger than"},
           {"a\naж\n", 2, "in:2: Pedra takes only"},
           {"a\n\x1b[2J\n", 2, "in:2: this is not plain text"}}) {
    folder.write("in", input);
    const Outcome outcome = run_pedra({"init", "new", "--sample", "in", "out"}, folder.path());
    EXPECT_EQ(outcome.status, status);
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr(words));
    EXPECT_FALSE(folder.has("new"));
  }
}

TEST(InitFromAnExercise, CopiesItsFolderWithTheStatementInTheUsersLanguage) {
  const std::string shipped = PEDRA_SOURCE_DIR "/testsets/unit/z-function/";
  const TemporaryFolder folder;
  ASSERT_EQ(
      run_pedra({"init", "--assignment", "z-function", "--lang", "pt-BR"}, folder.path()).status,
      0);
  EXPECT_EQ(folder.read("statement.md"), read_file(shipped + "statement.pt-BR.md"));
  EXPECT_EQ(folder.read("statement.en.md"), read_file(shipped + "statement.md"));
  EXPECT_EQ(folder.read("solution.c"), read_file(shipped + "solution.c"));
  EXPECT_TRUE(folder.has("wrong"));
  EXPECT_THAT(run_pedra({"init", "--assignment", "z"}, folder.path()).err,
              ::testing::AllOf(HasSubstr("find-all"), HasSubstr("z-function")));
}

}  // namespace
}  // namespace pedra::testing
