#include <random>

#include "course.h"
#include "judge/classroom/gradebook.h"
#include "judge/classroom/lateness.h"
#include "judge/classroom/marks.h"
#include "judge/server/course/attempts.h"

namespace pedra::judge::server {
namespace {

const std::string due_line = "deadline: 2027-03-14 23:59 America/Sao_Paulo\n";
const Instant midnight = at("2027-03-15 03:00:00Z");

Terms terms_for(const std::string& yaml, const Decision& decision = {}) {
  StoredAssignment stored{.settings =
                              std::make_shared<ExamList>(Exam{parse_assignment(yaml, "a.yaml")})};
  if (const auto& due = stored.assignment().deadline.due) stored.due = instant_of(*due);
  return {stored, decision};
}

StoredSubmission sent(Key key, Duration after_midnight, std::optional<double> score) {
  return {.key = key, .at = midnight + after_midnight, .score = score};
}

// The submission that counts, and the grade; -1 for none.
std::pair<Key, double> grade_of(const std::vector<StoredSubmission>& all, const Terms& terms) {
  const Standing standing = standing_of(all, terms);
  return {standing.counted->key, standing.score.value_or(-1)};
}

TEST(Deadline, IsReadAsPeopleWriteIt) {
  for (const char* text :
       {"2027-03-14 23:59 America/Sao_Paulo", "2027-03-14 America/Sao_Paulo",
        "2027-03-14T23:59:59-03:00", "2027-3-14, 23h59 UTC-3", "2027/03/14 23:59 -0300",
        "2027-03-14 -03:00", "2027-03-15T02:59:59Z", "2027-03-15 8:29 GMT+5:30"})
    EXPECT_EQ(at(text), midnight - 1s) << text;
  EXPECT_EQ(date_in_words("America/Sao_Paulo", midnight - 1us).portuguese,
            "14 de março de 2027, 23:59 (UTC-03:00)");
  for (const Moment moment : {Moment::first, Moment::last}) {
    for (const Instant time : {midnight, midnight - 1s, midnight + 30s}) {
      const std::string picked = picker_value("Asia/Kolkata", time, moment) + " Asia/Kolkata";
      EXPECT_EQ(instant_of(parse_wall_time(picked, moment)), time) << picked;
    }
  }
}

TEST(Deadline, TakesTheLaterInstantWhenClocksChange) {
  EXPECT_EQ(at("2027-10-31 01:30:00 Europe/Lisbon"), at("2027-10-31 01:30:00Z"));
  EXPECT_EQ(at("2027-03-28 01:30:00 Europe/Lisbon"), at("2027-03-28 01:30:00Z"));
}

TEST(Deadline, IsRefusedWhereItCouldBeMisread) {
  for (const auto& [yaml, cause] : std::map<std::string, std::string>{
           {"deadline: 2027-03-14 23:59", "a.yaml:1: deadline: add the time zone"},
           {"deadline: 03/04/2027 23:59 UTC", "year first"},
           {"deadline: 2027-02-29 UTC", "not a real date"},
           {"deadline: 2027-03-14 24:00 UTC", "not a real date"},
           {"deadline: 2027-03-14 23 UTC", "not a real date"},
           {"deadline: 2027-03-14 23:59:60 UTC", "not a real date"},
           {"deadline: 2027-03-14 23:59 +15:00", "not a time zone"},
           {"deadline: 2027-03-14 11:59 PM UTC", "24-hour"},
           {"deadline: 2027-03-14 23:59 CST", "not a time zone"},
           {"deadline: 2027-03-14 America/Belo_Horizonte", "not a time zone"},
           {"deadline: 2027-03-14 a/../../../etc/localtime", "not a time zone"},
           {"late: 10%", "without a \"deadline\""},
           {due_line + "late: 10", "not a penalty"},
           {due_line + "late: 10% per week", "not a penalty"},
           {due_line + "counts: first", "best, last"}}) {
    EXPECT_THAT([text = yaml] { terms_for(text); }, ThrowsMessage<BadInput>(HasSubstr(cause)))
        << yaml;
  }
}

TEST(Lateness, StartsAfterTheLastSecondAndGrowsByPeriodsBegun) {
  const Terms daily = terms_for(due_line + "late: 12,5% por dia");
  EXPECT_EQ(daily.late_percent(midnight - 1us), 0);
  EXPECT_EQ(daily.late_percent(midnight), 12.5);
  EXPECT_EQ(daily.late_percent(midnight + 24h - 1us), 12.5);
  EXPECT_EQ(daily.late_percent(midnight + 24h), 25);
  EXPECT_EQ(daily.late_percent(midnight + 2400h), 100);
  EXPECT_EQ(terms_for(due_line + "late: 1%/hour").late_percent(midnight + 90min), 2);
  EXPECT_EQ(terms_for(due_line + "late: 20%").late_percent(midnight + 2400h), 20);
  EXPECT_EQ(terms_for(due_line).late_percent(midnight), 100);
  EXPECT_EQ(terms_for("").late_percent(midnight), 0);
}

TEST(Lateness, RunsFromAnExtensionThatNeverShortens) {
  const std::string yaml = due_line + "late: 10% per day";
  EXPECT_EQ(terms_for(yaml, {midnight + 48h}).late_percent(midnight + 48h), 0);
  EXPECT_EQ(terms_for(yaml, {midnight + 48h}).late_percent(midnight + 49h), 10);
  EXPECT_EQ(terms_for(yaml, {midnight - 48h}).late_percent(midnight - 1h), 0);
}

TEST(Standing, TakesTheBestOrTheLastAfterLateness) {
  const std::vector all = {sent(1, -2h, 85), sent(2, -1h, 40), sent(3, 1h, 100)};
  EXPECT_EQ(grade_of(all, terms_for(due_line + "late: 20%")), std::pair(Key{1}, 85.0));
  EXPECT_EQ(grade_of(all, terms_for(due_line + "late: 10%")), std::pair(Key{3}, 90.0));
  EXPECT_EQ(grade_of(all, terms_for(due_line + "late: 20%\ncounts: last")),
            std::pair(Key{3}, 80.0));
  // Work that is worth nothing displaces none that is.
  EXPECT_EQ(grade_of(all, terms_for(due_line + "counts: last")), std::pair(Key{2}, 40.0));
  EXPECT_EQ(grade_of({all[2]}, terms_for(due_line)), std::pair(Key{3}, 0.0));
  // The time of upload decides, not the order of storing.
  EXPECT_EQ(grade_of({sent(1, -1h, 10), sent(2, -2h, 20)}, terms_for("counts: last")).first, 1);
}

TEST(Standing, PassesOverAnAttachmentAndTakesTheInstructorsChoice) {
  std::vector all = {sent(1, -3h, 100), sent(2, -2h, 40), sent(3, -1h, 0)};
  all[2].is_attachment = true;
  EXPECT_EQ(grade_of(all, terms_for("counts: last")), std::pair(Key{2}, 40.0));
  EXPECT_EQ(grade_of({all[2]}, terms_for("counts: last")), std::pair(Key{3}, 0.0));
  EXPECT_EQ(grade_of(all, terms_for("counts: last", {.submission = 1})), std::pair(Key{1}, 100.0));
  EXPECT_EQ(grade_of(all, terms_for("", {.submission = 2})), std::pair(Key{2}, 40.0));
}

TEST(Standing, TellsOfABetterSubmissionThatCameAfterASetScore) {
  const auto told = [](Duration decided) {
    StudentWork work{
        {}, terms_for("", {.score = 50, .made_at = midnight + decided}), {sent(1, 0h, 90)}};
    work.standing = standing_of(work.submissions, work.terms);
    return better_submission_in(work).english;
  };
  EXPECT_EQ(told(-1h), "Attempt 1 is worth 90, but the score that counts is 50.");
  EXPECT_EQ(told(1h), "");
}

const std::string halves = due_line + "rubric: {parts: {tests: 50, report: 50}}\n";

// With 100 for the report.
Row marked(const std::string& yaml, const std::vector<StoredSubmission>& all,
           const Decision& decision = {}) {
  StudentWork work{{}, terms_for(yaml, decision), all, {}, {{"report", 100}}};
  work.standing = standing_of(all, work.terms);
  return row_for(work, parse_assignment(yaml, "a.yaml").rubric);
}

TEST(Lateness, IsTakenFromTheWholeGradeOnce) {
  EXPECT_EQ(marked(halves, {sent(1, 720h, 100)}).grade, 0);
  const Row row = marked(halves + "late: 20%", {sent(1, 1h, 60)});
  EXPECT_EQ(std::pair(row.score, row.grade), std::pair(std::optional(48.0), std::optional(64.0)));
  EXPECT_EQ(
      row.feedback.english,
      "Grade: 64 of 100 (tests 60; report 100). Late: it loses 20% of the whole grade, marks too.");
  EXPECT_EQ(marked(halves, {sent(1, 1h, 60)}, {.extension = midnight + 2h}).grade, 80);
  EXPECT_EQ(marked(halves, {sent(1, 1h, 60)}, {.score = 40}).grade, 70);
  EXPECT_EQ(marked(halves, {sent(1, 1h, std::nullopt)}).grade, std::nullopt);
}

TEST(Lateness, CostsTheSameAsInADownloadedClass) {
  for (const std::string& yaml : {due_line + "late: 15%", halves + "late: 15%"}) {
    for (const std::optional<double> set_score : {std::optional<double>(), {40}}) {
      const Rubric rubric = parse_assignment(yaml, "a.yaml").rubric;
      Row downloaded{.score = set_score.value_or(66.67)};
      give_marks(downloaded, rubric, {{"report", 100}});
      charge_for(lateness_under({.score = set_score}, {15}), downloaded, rubric);
      const Row served = marked(yaml, {sent(1, 1h, 66.67)}, {.score = set_score});
      EXPECT_EQ(downloaded.score, served.score) << yaml;
      EXPECT_EQ(downloaded.grade, served.grade) << yaml;
    }
  }
}

TEST(Lateness, OfAProgramCostsNothingOfAReportThatCameInTime) {
  std::vector all = {sent(1, -1h, 0), sent(2, 720h, 100)};
  all[0].is_attachment = true;
  EXPECT_EQ(marked(halves, all).grade, 50);
}

TEST(Lateness, IsListedWhereItMakesTheBestScoreAWorseGrade) {
  const Row row = marked(halves + "late: 10%", {sent(1, -1h, 85), sent(2, 1h, 100)});
  EXPECT_EQ(row.concerns.at(0).second.english,
            "With these marks, attempt 1 would give the grade 92.5, and not 90.");
}

TEST(Grade, NeedsNoMarkThatCouldNotChangeIt) {
  const std::string yaml = "rubric: {mean: harmonic, parts: {tests: 1, report: 1}}";
  const Rubric rubric = parse_assignment(yaml, "a.yaml").rubric;
  for (const double score : {0, 1}) {
    const Terms terms = terms_for(yaml, {.score = score});
    EXPECT_EQ(row_for({{}, terms, {}, standing_of({}, terms)}, rubric).grade,
              score == 0 ? std::optional(0.0) : std::nullopt);
  }
}

TEST(Attempts, AreNotUsedByAttachmentsOrJudgeErrorsAndComeBackInTime) {
  StudentWork work{
      {},
      terms_for(""),
      {sent(1, 0h, 50), sent(2, 1h, 0), sent(3, 2h, std::nullopt), sent(4, 3h, std::nullopt)}};
  for (const std::size_t graded : {0, 1, 2}) work.submissions[graded].summary = "graded";
  work.submissions[1].is_attachment = true;
  EXPECT_EQ(allowance_of(work, parse_attempts("5"), midnight + 4h).left, 3U);
  const AttemptLimit daily = parse_attempts("2 por dia");
  EXPECT_EQ(allowance_of(work, daily, midnight + 24h - 1us).next, midnight + 24h);
  EXPECT_EQ(allowance_of(work, daily, midnight + 24h).left, 1U);
  work.terms.decision.more_attempts = 1;
  EXPECT_EQ(allowance_of(work, parse_attempts("2"), midnight + 4h).left, 1U);
  for (const char* text : {"0", "per day", "1 per week", "-1", "1.5"})
    EXPECT_THROW(parse_attempts(text), BadInput) << text;
}

TEST(Standing, HasNoScoreWhileOneWithoutAResultCouldMatter) {
  const std::vector all = {sent(1, -2h, 0), sent(2, -1h, std::nullopt)};
  EXPECT_EQ(grade_of(all, terms_for("")), std::pair(Key{1}, -1.0));
  EXPECT_EQ(standing_of(all, terms_for("")).awaited.value().key, 2);
  EXPECT_EQ(grade_of(all, terms_for("counts: last")), std::pair(Key{2}, -1.0));
  EXPECT_EQ(grade_of(all, terms_for("", {.score = 70})).second, 70);
  EXPECT_EQ(grade_of({sent(1, -2h, 100), all[1]}, terms_for("")), std::pair(Key{1}, 100.0));
}

TEST(Standing, OnceGivenIsWhatAnyResultOfTheRestWouldGive) {
  std::mt19937 random(1);
  int given = 0;
  for (int round = 0; round < 4; ++round) {
    const Terms terms =
        terms_for(due_line + "late: 30% per day\ncounts: " + (round % 2 == 0 ? "best" : "last"));
    for (int trial = 0; trial < 500; ++trial) {
      std::vector<StoredSubmission> all(1 + random() % 4);
      for (StoredSubmission& one : all) {
        one = sent(0, (static_cast<int>(random() % 200) - 80) * 1h, random() % 5 * 25);
        if (random() % 3 == 0) one.score.reset();
      }
      const auto score = standing_of(all, terms).score;
      if (!score) continue;
      ++given;
      for (StoredSubmission& one : all) one.score = one.score.value_or(random() % 2 * 100);
      ASSERT_EQ(standing_of(all, terms).score, score);
    }
  }
  EXPECT_GT(given, 500);
}

class Gradebook : public Course {};
ON_BOTH_DATABASES(Gradebook);

TEST_P(Gradebook, TellsAJudgeErrorAndAnAbsenceFromAZero) {
  post(due_line + "late: 10% per day");
  for (const auto& [person, score] :
       {std::pair(one, std::optional(0.0)), {one, std::nullopt}, {two, 50}}) {
    upload(person, "x", midnight + (person.key == two.key ? 1h : -1h));
    finish(*database, claim(), scoring(score), {});
  }
  enrol("=absent");
  upload(enrol("waiting"), "x", midnight - 1h);
  upload(enrol("teacher", Role::instructor));
  Session open = session();
  const ClassReport report = class_report(stored, work_of_class(open, stored));
  EXPECT_EQ(
      gradebook_csv(report, {}).substr(3),
      "id,name,score,verdict,strategy_1,deviations,note\r\n"
      "'=absent,Name of =absent,,missing,,,\r\n"
      "example-one,Name of example-one,,judge_error,,,\"Attempt 2 has no score, and could beat "
      "the best so far, 0.\"\r\n"
      "example-two,Name of example-two,45,wrong_answer,50,,Late: it loses 10% of its score.\r\n"
      "waiting,Name of waiting,,pending,,,\r\n");
  EXPECT_EQ(report.rows[1].concerns.at(0).second.english, "submission 2: the disk is full");
}

TEST_P(Gradebook, AsksForALookAtAZeroUntilTheInstructorSetsTheScore) {
  post(due_line);
  upload(one, "x", midnight - 1h);
  finish(*database, claim(), scoring(0), {});
  Session open = session();
  std::vector<StudentWork> class_work = work_of_class(open, stored);
  EXPECT_EQ(concerns_in(class_report(stored, class_work)).at(0).concern, Concern::zero);
  class_work.at(0).terms.decision.score = 40;
  EXPECT_TRUE(concerns_in(class_report(stored, class_work)).empty());
}

}  // namespace
}  // namespace pedra::judge::server
