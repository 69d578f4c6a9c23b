// The shipped exercises on strings.
#include <filesystem>

#include "classroom.h"
#include "judge/grading/pipeline/verification.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/intake/submission.h"
#include "judge/program/tiers.h"

namespace pedra::testing {
namespace {

const std::filesystem::path unit = PEDRA_SOURCE_DIR "/testsets/unit";

Words exercise_names() {
  Words names;
  for (const auto& entry : std::filesystem::directory_iterator(unit))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

class ShippedExercise : public ::testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Each, ShippedExercise, ::testing::ValuesIn(exercise_names()),
                         [](const auto& one) { return judge::replaced(one.param, "-", "_"); });

TEST_P(ShippedExercise, PassesItsSolutionAndFailsEachOfItsWrongPrograms) {
  using namespace judge;
  const std::filesystem::path home = unit / GetParam();
  for (const char* statement : {"statement.md", "statement.pt-BR.md"})
    EXPECT_THAT(pedra::testing::read_file(home / statement),
                HasSubstr(pedra::testing::read_file(home / "sample.out")));
  Assignment assignment = load_assignment(home / "assignment.yaml");
  assignment.seed = 987'654'321'987;
  host_own_programs(assignment, [] { return open_sandbox("auto", {}); });
  const Exam exam = make_exam(assignment);
  const auto sandbox = open_sandbox("auto", {});
  const auto holds = [&](const std::filesystem::path& program, bool is_right) {
    const CheckedProgram checked = verify_own(read_submission(program), is_right, exam, *sandbox,
                                              {.needed = Needed::verdicts_of_strategies});
    return checked.holds();
  };
  EXPECT_TRUE(holds(home / "solution.c", true));
  int wrong = 0;
  for (const auto& entry : std::filesystem::directory_iterator(home / "wrong")) {
    // Each of those would wait for the limit, so two exercises stand for them all.
    if (entry.path().filename().string().starts_with("quadratic") &&
        !is_one_of(GetParam(), {"z-function", "rotation"}))
      continue;
    EXPECT_TRUE(holds(entry.path(), false)) << entry.path();
    ++wrong;
  }
  EXPECT_GE(wrong, 5);
}

}  // namespace
}  // namespace pedra::testing
