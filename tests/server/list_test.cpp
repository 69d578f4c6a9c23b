// A list of exercises, stored and shown.
#include "judge/grading/pipeline/grade_list.h"
#include "judge/server/actions/assignments.h"
#include "visiting.h"

namespace pedra::judge::server {
namespace {

class StoredList : public Visiting {
 protected:
  std::size_t post_list(const std::string& weight) {
    const std::string small = "matching: {max_text: 30, max_pattern: 20}\n";
    const ScratchFolder scratch;
    const Draft draft = draft_in(
        scratch,
        {{assignment_file,
          {.content = "name: list\nexercises: {a: a.yaml, b: {assignment: b.yaml, weight: " +
                      weight + "}}"}},
         {"a.yaml", {.content = small + "statement: a.md"}},
         {"a.md", {.content = "Look *round* the ring."}},
         {"b.yaml", {.content = small + "extends: count\ntitle: <Counting>"}}});
    const bool is_new = !database->ask(find_assignment, "list");
    const Saved saved = save_assignment(
        *database, {},
        {.name = "list", .is_new = is_new, .source = draft.files.source, .draft = draft}, {});
    stored = database->ask(assignment_with_tests, saved.stored.key, nullptr);
    return saved.queued;
  }
};
ON_BOTH_DATABASES(StoredList);

TEST_P(StoredList, KeepsEachExercisesTestsAndShowsItsTaskAndItsScore) {
  post_list("3");
  for (const Exam* part : stored.exam().parts())
    EXPECT_EQ(exam_from(part->assignment, part->groups, {}).digest, part->digest);
  const Key key = upload(one);
  ReportList report = judge_errors("", stored.exam(), {});
  report.part(0) = grade_fake(right_program(), stored.exam().part(0));
  report.part(1) = missing_exercise("", stored.exam().part(1), verbatim("not sent"));
  sum_up(report);
  finish(*database, claim(), report, {{"a.c", 1, "x\n"}});

  site.emplace(*database, SiteSettings());
  const Caller teacher = signed_in(enrol("teacher", Role::instructor));
  const std::string result = "/submissions/" + std::to_string(key);
  for (const auto& [target, words] : std::vector<std::pair<std::string, std::string>>{
           {"/assignments/list", "<em>round</em>"},
           {"/assignments/list", "Exercise b: &lt;Counting&gt;"},
           {"/assignments/list/class", ">missing<"},
           {"/assignments/list/edit", "a.yaml"},
           {result, "25 / 100"},
           {result, "not sent"},
           {"/api/v1" + result, "missing_exercise"},
           {"/api/v1/assignments", "\"exercises\""}})
    EXPECT_THAT(ask(teacher, "GET", target).body, HasSubstr(words)) << target;
  EXPECT_EQ(post_list("3"), 0U);
  EXPECT_EQ(post_list("1"), 1U);
  EXPECT_EQ(stored.exam().exercises.at(1).weight, 1);
}

}  // namespace
}  // namespace pedra::judge::server
