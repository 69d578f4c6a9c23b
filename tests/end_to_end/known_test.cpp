#include "classroom.h"
#include "judge/grading/pipeline/pipeline.h"
#include "judge/program/tiers.h"

namespace pedra::testing {
namespace {

class KnownProgram : public ::testing::TestWithParam<std::size_t> {};
INSTANTIATE_TEST_SUITE_P(Stones, KnownProgram, ::testing::Values(0, 1));

TEST_P(KnownProgram, HasCounterexamplesThatFailOutsideTheSandboxToo) {
  using namespace judge;
  Exam exam = make_exam(
      parse_assignment("program: {build: cc -O1 *.c -o tp3}\nlimits: {time: 1s}", "a.yaml"));
  const auto programs = exam.task().known_programs({});
  ASSERT_EQ(programs.size(), 2U);
  const judge::KnownProgram& known = programs.at(GetParam());
  exam.assignment.program.strategies.clear();
  for (const auto& [name, right] : known.variants) {
    if (!right) exam.assignment.program.strategies.push_back(name);
  }
  const Report report =
      grade({known.name, known.files}, exam, *open_sandbox("auto", {}), {.jobs = 2});

  const TemporaryFolder outside;
  for (const auto& [name, entry] : known.files) outside.write(name, entry.content);
  ASSERT_EQ(run_shell(exam.assignment.program.build, outside.path()).status, 0);
  ASSERT_GT(report.strategies.size(), 20U);
  for (const StrategyReport& strategy : report.strategies) {
    EXPECT_FALSE(strategy.counterexamples.empty()) << strategy.strategy;
    for (const Counterexample& shown : strategy.counterexamples) {
      const Outcome repeated =
          run_shell(". " + outside.write("command", shown.command), outside.path());
      EXPECT_EQ(outside.read("entrada.txt"), shown.input);
      Cases cases;
      exam.task().read_input(shown.input, "",
                             [&](TestCase item) { cases.push_back(std::move(item)); });
      const bool is_wrong =
          !exam.task().check(exam.task().with_answers(cases), repeated.out).mismatches.empty();
      const bool as_said = shown.verdict == judge::Verdict::wrong_answer ||
                                   shown.verdict == judge::Verdict::no_output
                               ? is_wrong
                               : repeated.status != 0;
      EXPECT_TRUE(as_said) << strategy.strategy << ": " << shown.command.substr(0, 200);
    }
  }
}

}  // namespace

}  // namespace pedra::testing
