// The task in sums.cpp goes through the whole judge, which knows of it only by one registration.
#include <thread>

#include "../server/course.h"
#include "judge/basics/text/json_text.h"
#include "judge/classroom/class_page.h"
#include "judge/output/json.h"
#include "judge/output/pages/student_page.h"
#include "judge/output/terminal.h"
#include "judge/program/tiers.h"
#include "judge/server/site/site.h"
#include "judge/server/work/grader.h"
#include "judge/study/profile/plan.h"
#include "judge/task/assignment/task_kinds.h"
#include "processes.h"
#include "sums.h"

namespace pedra::judge::server {
namespace {

using ::testing::AllOf;

const std::string sums_yaml = "name: sums\nsums: {largest: 80}\nprogram: {strategies: [1]}\n";

// It takes its arguments in the wrong order, and writes a file of its own choosing.
std::string program_that_adds(const std::string& step) {
  return R"(#include <stdio.h>
int main(int argc, char **argv) {
  FILE *in = fopen(argv[2], "r"), *out = in ? fopen("saida.txt", "w") : NULL;
  int sum = 0, number = 0;
  for (int c; out && (c = fgetc(in)) != EOF;) {
    if (c >= '0') number = )" +
         step + R"( + c - '0';
    else sum += number, number = 0;
    if (c == '\n') fprintf(out, "%d\n", sum), sum = 0;
  }
  return 0;
})";
}

const std::string adds_numbers = program_that_adds("10 * number");
const std::string adds_digits = program_that_adds("number");

class SecondTask : public Course {
 protected:
  static void SetUpTestSuite() { task_kinds().push_back(sums_kind()); }
  static void TearDownTestSuite() { task_kinds().pop_back(); }

  Report graded(const std::string& source) const {
    return grade({"example", {{"main.c", {Entry::Kind::file, source}}}}, exam,
                 *open_sandbox("auto", {}), {});
  }

  const Exam exam = make_exam(parse_assignment(sums_yaml, "a.yaml"));
};
INSTANTIATE_TEST_SUITE_P(On, SecondTask, ::testing::Values(Dialect::sqlite),
                         [](const auto&) { return "sqlite"; });

TEST_P(SecondTask, IsSetUpByItsOwnSection) {
  const std::string own = folder.write("own.txt", "7 8\r\n");
  const Exam more = make_exam(parse_assignment(
      sums_yaml + "groups: {digits: 0, own: {weight: 5, files: " + own + "}}", "a.yaml"));
  EXPECT_THAT(more.groups.at(2).tests.at(0).answers, ElementsAre("15"));
  for (const auto& [yaml, cause] : {std::pair(sums_yaml + "matching: {cyclic: no}", "has one task"),
                                    {sums_yaml + "largest: 90", "belongs under \"sums\""},
                                    {sums_yaml + "groups: {laps: 5}", "unknown group"}}) {
    const std::string& text = yaml;
    EXPECT_THAT([&] { parse_assignment(text, "a.yaml"); },
                ThrowsMessage<BadInput>(HasSubstr(cause)));
  }
  EXPECT_THAT([&] { plan_for(exam.assignment); },
              ThrowsMessage<BadInput>(HasSubstr("applies only")));
}

TEST_P(SecondTask, HasItsOutputsComparedByWords) {
  const auto wrong_in = [&](std::string_view output) {
    std::vector<std::size_t> cases;
    for (const Mismatch& one : exam.task().check(exam.sample, output).mismatches)
      cases.push_back(one.index);
    return cases;
  };
  for (const char* output : {"3\n4\n", " 3 4", "\ufeff3\r\n\r\n4\t\r\n"})
    EXPECT_THAT(wrong_in(output), ElementsAre()) << output;
  EXPECT_THAT(wrong_in("4 3"), ElementsAre(0, 1));
  EXPECT_THAT(wrong_in("3 04"), ElementsAre(1));
  EXPECT_THAT(wrong_in("3"), ElementsAre(1));
  EXPECT_THAT(wrong_in(""), ElementsAre(0));
  EXPECT_THAT(wrong_in("3 4 5 6"), ElementsAre(2));
  EXPECT_EQ(exam.task().shape_of(exam.sample, "-8\n9\n"), Shape::all_answers);
  EXPECT_EQ(exam.task().shape_of(exam.sample, "8\n"), Shape::some_answers);
  EXPECT_EQ(exam.task().shape_of(exam.sample, "time 0.1\n"), Shape::other);
}

TEST_P(SecondTask, HasItsProgramsHabitsDiscovered) {
  const Report report = graded(adds_numbers);
  EXPECT_EQ(report.score, 100);
  ASSERT_EQ(report.deviations.size(), 2U);
  EXPECT_EQ(report.deviations[0].kind, "argument_order");
  EXPECT_EQ(report.deviations[1].kind, "output_name");
}

TEST_P(SecondTask, HasAFailureShrunkDiagnosedAndShownEverywhere) {
  const Report report = graded(adds_digits);
  EXPECT_EQ(report.score, 40);
  const auto json = parsed_json(json_of(report, Language::english))["strategies"][0];
  ASSERT_EQ(json["counterexamples"].size(), 1U);
  EXPECT_EQ(json["counterexamples"][0]["input"], "10\n");
  EXPECT_EQ(json["counterexamples"][0]["match"], nullptr);
  EXPECT_EQ(json["groups"][2]["failure"]["pattern"], nullptr);

  Screen screen(Language::english, false);
  show(report, screen);
  EXPECT_THAT(screen.text(), AllOf(HasSubstr("case 10: expected 10, printed \"1\""),
                                   HasSubstr("It adds digits"), HasSubstr("  ||||||||||\n")));
  EXPECT_THAT(student_page(report, exam.task(), Language::portuguese),
              AllOf(HasSubstr("caso 10"), HasSubstr("<text>||||||||||</text>")));
  ClassReport whole = blank_class_report(exam);
  whole.rows = {row_of("example", report, Feedback::full)};
  EXPECT_THAT(class_page(whole, Language::english), HasSubstr("adds digits</th>"));
}

TEST_P(SecondTask, IsStoredGradedAndShownByTheServerWhichSolvesNoTestAgain) {
  {
    Session open = session();
    save_assignment(open, exam, std::nullopt);
    stored = find_assignment(open, "sums").value();
  }
  GraderSandbox machine("auto", database->location());
  const std::jthread grader(grade_jobs, std::ref(*database), std::ref(machine));
  const auto score_of = [&](Key key) {
    EXPECT_TRUE(testing::eventually([&] { return submission(key).status == Status::graded; }));
    return submission(key).score;
  };
  sums_solved = 0;
  EXPECT_EQ(score_of(upload(one, adds_numbers)), 100);
  EXPECT_EQ(sums_solved, 0);
  const Key wrong = upload(two, adds_digits);
  EXPECT_EQ(score_of(wrong), 40);

  Site site(*database, {});
  const std::string link = link_for(enrol("teacher", Role::instructor));
  Session open = session();
  const Fields headers = {{"cookie", "pedra=" + open_session(open, link).value()},
                          {"authorization", "Bearer " + link}};
  const auto page = [&](const std::string& target) {
    return site.answer({"GET", target, headers}).body;
  };
  EXPECT_THAT(page("/assignments/sums"),
              AllOf(HasSubstr("of up to 80."), HasSubstr(">1 2\n4\n</pre>")));
  EXPECT_THAT(page("/submissions/" + std::to_string(wrong)), HasSubstr("<text>||||||||||</text>"));
  EXPECT_THAT(page("/assignments/sums/class"), HasSubstr("adds digits</th>"));
  EXPECT_THAT(page("/api/v1/assignments"), HasSubstr(R"("sample_output": "3\n4\n")"));
}

TEST_P(SecondTask, AGraderGivesItsJobBackWhateverStopsIt) {
  // The machine's next proof fails with an error that is none of Pedra's own.
  const std::string decoy = folder.write("decoy", "");
  GraderSandbox machine("auto", {Dialect::sqlite, decoy});
  std::filesystem::remove(decoy);
  session().connection().run_script("UPDATE assignments SET answers = NULL");
  upload(one);
  EXPECT_THROW(grade_jobs({}, *database, machine), std::filesystem::filesystem_error);
  EXPECT_EQ(claim().attempt, 1);
}

}  // namespace

}  // namespace pedra::judge::server
