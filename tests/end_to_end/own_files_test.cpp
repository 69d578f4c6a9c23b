// No command writes over the files that an assignment is made of.
#include "classroom.h"

namespace pedra::testing {
namespace {

class OwnFiles : public Classroom {
 protected:
  void SetUp() override {
    folder.write("work/assignment.yaml",
                 "extends: find\nsample: {input: sample.in, output: sample.out}\nstarter: given.c\n"
                 "groups: {exam: {weight: 10, files: exam.in}}\n");
    for (const char* input : {"work/sample.in", "work/exam.in"}) folder.write(input, "1\nab cab\n");
    folder.write("work/sample.out", "S 2\r\n");
    folder.write("work/given.c", "int given;\n");
  }

  Outcome shell(const std::string& script) const { return run_shell(script, folder / "work"); }

  void expect_kept(const std::string& file, const std::string& command) const {
    const std::string before = folder.read("work/" + file);
    const Outcome result = shell(command);
    EXPECT_EQ(result.status, 2) << command;
    EXPECT_THAT(result.err, HasSubstr("is a part of the assignment")) << command;
    EXPECT_EQ(folder.read("work/" + file), before) << command;
  }
};

TEST_F(OwnFiles, SolveKeepsTheSample) {
  expect_kept("sample.out", "pedra solve sample.in --assignment assignment.yaml");
  expect_kept("sample.out", "cd .. && pedra solve work/sample.in --assignment find");
  EXPECT_EQ(shell("pedra solve exam.in --assignment assignment.yaml").status, 0);
  EXPECT_EQ(folder.read("work/exam.out"), "S 2\n");
}

TEST_F(OwnFiles, NoOptionNamesOne) {
  ASSERT_EQ(shell("ln -s sample.out link").status, 0);
  for (const std::string command :
       {"solve - -o", "check --json", "check --junit", "check --gradescope", "check --vpl",
        "verify --json", "profile --csv", "grade . -o ../out --json"}) {
    for (const std::string file : {"assignment.yaml", "sample.in", "link", "exam.in", "given.c"})
      expect_kept(file,
                  "pedra " + command + " ./" + file + " --assignment assignment.yaml <exam.in");
  }
}

TEST_F(OwnFiles, GenKeepsATestThatBecameOne) {
  ASSERT_EQ(shell("pedra gen -o tests --assignment find").status, 0);
  folder.write("work/a.yaml",
               "extends: find\ngroups: {exam: {weight: 10, files: tests/plain/01/entrada.txt}}\n");
  EXPECT_EQ(shell("pedra gen -o tests --assignment a.yaml").status, 0);
  expect_kept("tests/plain/01/entrada.txt", "pedra gen -o tests --assignment a.yaml --seed 7");
}

}  // namespace
}  // namespace pedra::testing
