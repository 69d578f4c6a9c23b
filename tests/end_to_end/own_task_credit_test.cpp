#include "classroom.h"

namespace pedra::testing {
namespace {

using OwnTaskCredit = Classroom;

TEST_F(OwnTaskCredit, IsNothingForOneAnswerToEveryQuestionHoweverManyThereAre) {
  folder.write("gen.py", "import random, sys\nprint(random.Random(sys.argv[1]).randint(1, 99))\n");
  folder.write("right.py", "n = int(input())\nprint(('yes\\n' if n % 2 else 'no\\n') * n)\n");
  folder.write("constant.py", "print('no\\n' * int(input()))\n");
  folder.write("a.yaml",
               "task: {generator: gen.py, solution: right.py}\nscoring: cases\n"
               "program: {input: stdin, output: stdout, args: []}\n"
               "groups: {main: {weight: 100, tests: 12}}\n");
  const Json report = Json::parse(run_pedra({"check", "constant.py", "--assignment", "a.yaml",
                                             "--no-counterexamples", "--json", "-"},
                                            folder.path())
                                      .out);
  const Json& group = report["strategies"][0]["groups"].back();
  EXPECT_GT(group["passed"], 2);
  EXPECT_EQ(group["score"], 0);
}

}  // namespace
}  // namespace pedra::testing
