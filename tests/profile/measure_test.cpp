#include "judge/study/profile/measure.h"

#include <gmock/gmock.h>

#include "../support/tasks.h"
#include "judge/basics/parallel.h"
#include "judge/program/choose/prepare.h"
#include "judge/program/trace/counting.h"
#include "judge/study/profile/evidence.h"
#include "judge/study/profile/writers.h"
#include "sandbox/pool.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;
using sandbox::Tier;
using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// Linked statically, a program starts three times sooner under valgrind.
Submission c_program(const std::string& link_flags = "-static") {
  const std::string source = testing::read_file(PEDRA_SOURCE_DIR "/tests/profile/programs/tp3.c");
  return {"ana",
          {{"tp3.c", {Entry::Kind::file, source}},
           {"Makefile", {Entry::Kind::file, "tp3: tp3.c\n\tcc " + link_flags + " -o tp3 tp3.c\n"}},
           {".valgrindrc", {Entry::Kind::file, "--no-such-option\n"}}}};
}

Assignment stones_with(std::vector<std::string> strategies) {
  Assignment assignment = load_assignment("stones");
  assignment.program.strategies = std::move(strategies);
  assignment.run_limits.cpu = 300ms;
  return assignment;
}

// One length of pattern makes the fewest runs.
Assignment smallest_with(std::vector<std::string> strategies) {
  Assignment assignment = stones_with(std::move(strategies));
  assignment.task = task_of(Rules(), Bounds{.max_pattern = 2, .max_text = 400});
  return assignment;
}

Profile measured(const Submission& submission, const Assignment& assignment,
                 const std::string& valgrind = "valgrind", Tier tier = Tier::namespaces) {
  sandbox::Pool pool({tier, assignment.program.tools});
  return profile_submission(submission, make_exam(assignment), pool,
                            {.jobs = available_cores(), .valgrind = valgrind});
}

std::string shown_for(const Profile& profile) {
  Screen screen(Language::english, false);
  show(profile, screen);
  return screen.text();
}

std::string growth_of(const StrategyProfile& strategy, const Plan& plan) {
  const auto growth = growth_with_pattern(strategy, plan);
  if (!growth) return "unknown";
  return growth->grew ? "grew" : "flat";
}

void expect_timed(const Profile& profile, const std::string& reason) {
  EXPECT_EQ(profile.unit, Unit::cpu_nanoseconds);
  EXPECT_THAT(profile.why_timed.english, HasSubstr(reason));
  ASSERT_EQ(profile.strategies.size(), 1U) << profile.problem.english;
  EXPECT_GT(profile.strategies.front().startup, 0U);
  EXPECT_TRUE(worst_at(profile.strategies.front(), profile.plan, profile.plan.by_text.back()));
}

TEST(Profiling, TellsATrueKmpFromAFalseOneAndHorspoolFromShiftAnd) {
  const Profile profile =
      measured(c_program(), stones_with({"brute", "kmp", "false-kmp", "horspool", "shift-and"}));
  ASSERT_EQ(profile.unit, Unit::instructions) << profile.why_timed.english;
  std::vector<std::string> growths;
  std::vector<std::vector<std::string>> twins;
  for (const StrategyProfile& strategy : profile.strategies) {
    growths.push_back(growth_of(strategy, profile.plan));
    twins.push_back(twins_of(strategy, profile));
    // Exactly in proportion to the text only if start-up was taken off.
    EXPECT_NEAR(growth_with_text(strategy, profile.plan).value_or(Growth()).factor, 4, 0.1);
  }
  EXPECT_THAT(growths, ElementsAre("grew", "flat", "grew", "grew", "flat"));
  EXPECT_THAT(twins, ElementsAre(ElementsAre("false-kmp"), IsEmpty(), ElementsAre("brute"),
                                 IsEmpty(), IsEmpty()));
  EXPECT_THAT(shown_for(profile), HasSubstr("It costs the same as strategy brute on every case"));
}

TEST(Profiling, ShowsAHangOrAWrongAnswerOnItsFamilyAndMeasuresTheRest) {
  const Profile profile = measured(c_program(), stones_with({"hang-on-odd-first", "never-find"}),
                                   "valgrind", Tier::landlock);
  ASSERT_EQ(profile.unit, Unit::instructions) << profile.why_timed.english;
  ASSERT_EQ(profile.strategies.size(), 2U);
  const StrategyProfile& hanging = profile.strategies.front();
  EXPECT_EQ(std::ranges::count(hanging.measurements, Family::odd_first, &Measurement::family), 1);
  EXPECT_GT(hanging.cost(Family::odd_last, profile.plan.by_pattern.back()), 0U);
  EXPECT_EQ(growth_of(hanging, profile.plan), "unknown");

  const std::string text = shown_for(profile);
  EXPECT_THAT(text, HasSubstr("sandbox landlock"));
  EXPECT_THAT(text, HasSubstr("Failed on odd-first (time limit)"));
  EXPECT_THAT(text, HasSubstr("Failed on late-match (wrong answer)"));
  EXPECT_THAT(text, ContainsRegex("late-match +wrong answer"));
}

TEST(Profiling, GivesUpOnAStrategyThatHangsOnATinyCase) {
  const Profile profile = measured(c_program(), smallest_with({"hang"}));
  ASSERT_EQ(profile.strategies.size(), 1U);
  EXPECT_THAT(profile.strategies.front().problem.english, HasSubstr("still running"));
  EXPECT_THAT(profile.strategies.front().measurements, IsEmpty());
}

TEST(Profiling, TimesTheProgramWhenValgrindIsAbsent) {
  expect_timed(measured(c_program(), smallest_with({"kmp"}), "no-such-valgrind"), "not installed");
}

TEST(Profiling, TimesTheProgramAndBlamesItForNothingWhenValgrindFails) {
  expect_timed(measured(c_program(), smallest_with({"kmp"}), "false"), "under valgrind");
}

TEST(Profiling, TimesAnInterpretedProgram) {
  const std::string source =
      "words = open('entrada.txt').read().split()[1:]\n"
      "with open('entrada.out', 'w') as out:\n"
      "    for p, t in zip(words[::2], words[1::2]):\n"
      "        print('S %d' % (t.find(p) + 1) if p in t else 'N', file=out)\n";
  Assignment assignment = smallest_with({"1"});
  assignment.task = task_of(load_assignment("find").task->simple_search().rules,
                            assignment.task->simple_search().bounds);
  assignment.run_limits.cpu = 2s;
  expect_timed(measured({"bia", {{"tp3.py", {Entry::Kind::file, source}}}}, assignment),
               "not a native executable");
}

TEST(Counting, IsRepeatableForADynamicallyLinkedProgramUnderEitherTier) {
  const Exam exam = make_exam(smallest_with({"kmp"}));
  for (const Tier tier : {Tier::namespaces, Tier::landlock}) {
    sandbox::Pool pool({tier});
    const Prepared prepared = prepare(c_program(""), exam, pool, 1);
    ASSERT_EQ(prepared.invocations.size(), 1U) << prepared.problem.english;
    const Runner runner{exam.assignment, prepared.program, prepared.invocations.front(), pool};
    const judge::Run plain = runner.run(exam.sample);
    const auto count = [&] {
      return static_cast<double>(count_instructions(runner, exam.sample, plain, "valgrind"));
    };
    const double first = count();
    EXPECT_NEAR(count(), first, first / 1000) << name_of(tier);
  }
}

}  // namespace
}  // namespace pedra::judge
