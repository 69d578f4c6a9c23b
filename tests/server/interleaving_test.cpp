// Several people, each with pages that they opened some time ago, save in a random order.
#include <random>
#include <thread>

#include "course.h"
#include "judge/server/actions/assignments.h"
#include "judge/server/actions/comments.h"
#include "judge/server/actions/people.h"
#include "judge/server/actions/students.h"

namespace pedra::judge::server {
namespace {

enum class Page { work, details, person, saved_comments };

class Interleaving : public Course {
 protected:
  void SetUp() override {
    Course::SetUp();
    if (HasFatalFailure()) return;
    post("deadline: 2099-01-01 UTC\nrubric: {parts: {tests: 1, report: 1, style: 1}}");
    teacher = {enrol("teacher", Role::instructor).key, "Teacher"};
    upload(one);
    finish(*database, claim(), scoring(80), {});
    edit_student(*database, teacher,
                 {.subject = {stored.key, one.key},
                  .edits = {{"note", {"0"}}},
                  .comment = Comment{.body = "0", .deduction = 1}});
  }

  // The fields that a page shows, each with what a value of it looks like.
  static Values fields_on(Page page) {
    if (page == Page::work)
      return {{"score", "#"},       {"note", "#"},       {"more_attempts", "#"},
              {"mark-report", "#"}, {"mark-style", "#"}, {"extension", "21#-01-01T00:00:00Z"}};
    if (page == Page::details)
      return {{"title", "#"}, {"statement", "#"}, {"late", "#%"}, {"attempts", "# per day"}};
    if (page == Page::person) return {{"name", "#"}, {"email", "#@example.edu"}, {"team", "#"}};
    return {{"saved-1", "#"}, {"deduction-1", "#"}};
  }

  Values open(Page page) {
    Session session = database->snapshot();
    const StoredAssignment now = assignment_with_key(session, stored.key);
    if (page == Page::work) return values_of(work_of(session, now, one), now.assignment().rubric);
    if (page == Page::details) return details_of(now.assignment());
    return page == Page::person ? values_of(person_with_key(session, one.key))
                                : values_of(saved_comments_in(session, stored.key));
  }

  void save(Page page, const Edits& edits) {
    if (page == Page::work) edit_student(*database, teacher, {{stored.key, one.key}, edits});
    if (page == Page::details)
      save_assignment(*database, teacher, {.name = "stones", .edits = edits}, nullptr);
    if (page == Page::person) edit_person(*database, teacher, one.key, edits, nullptr);
    if (page == Page::saved_comments) edit_saved_comments(*database, teacher, stored.key, edits);
  }

  Author teacher;
};
ON_BOTH_DATABASES(Interleaving);

// Whether the save must be refused. Otherwise it is applied to `acknowledged`.
bool is_a_conflict(const Edits& edits, Values& acknowledged) {
  Values next = acknowledged;
  for (const auto& [field, edit] : edits) {
    if (edit.value == edit.seen) continue;
    if (next[field] != edit.seen && next[field] != edit.value) return true;
    next[field] = edit.value;
  }
  acknowledged = next;
  return false;
}

TEST_P(Interleaving, LosesNoAcknowledgedWriteAndTheHistoryTellsEach) {
  std::mt19937 random(1);
  std::map<Page, Values> acknowledged;
  std::vector<std::pair<Page, Values>> tabs;
  for (const Page page : {Page::work, Page::details, Page::person, Page::saved_comments}) {
    acknowledged[page] = open(page);
    tabs.insert(tabs.end(), 3, {page, open(page)});
  }
  int refused = 0;
  constexpr int steps = 240;
  for (int step = 0; step < steps; ++step) {
    auto& [page, shown] = tabs[random() % tabs.size()];
    if (random() % 2 == 0) shown = open(page);
    Edits edits;
    for (const auto& [field, form] : fields_on(page))
      edits[field] = {
          random() % 3 == 0 ? replaced(form, "#", std::to_string(11 + random() % 5)) : shown[field],
          shown[field]};
    const bool must_be_refused = is_a_conflict(edits, acknowledged[page]);
    refused += must_be_refused ? 1 : 0;
    try {
      save(page, edits);
      ASSERT_FALSE(must_be_refused) << step;
    } catch (const Conflict&) {
      ASSERT_TRUE(must_be_refused) << step;
    }
    for (const auto& [other, values] : acknowledged) ASSERT_EQ(open(other), values) << step;
  }
  EXPECT_THAT(refused, ::testing::AllOf(::testing::Gt(steps / 10), ::testing::Lt(steps / 2)));

  Values traced;
  for (const auto& [page, values] : acknowledged) traced.insert(values.begin(), values.end());
  for (const Change& change : database->ask(changes_about, Subject(), INT64_MAX, 10'000)) {
    if (!change.field.starts_with("comment-"))
      ASSERT_EQ(std::exchange(traced[change.field], change.before), change.after) << change.field;
  }
}

TEST_P(Interleaving, LetsOnlyOneOfThoseWhoSawTheSameValueWriteAtOnce) {
  std::atomic<int> saved = 0;
  {
    std::vector<std::jthread> markers;
    markers.reserve(4);
    for (int i = 0; i < 4; ++i) {
      markers.emplace_back([&] {
        for (int turn = 0; turn < 10; ++turn) {
          const std::string seen = open(Page::work)["note"];
          try {
            // Each adds a letter of its own, so that no two write the same.
            save(Page::work, {{"note", {seen + " " + new_token().substr(0, 8), seen}}});
            ++saved;
          } catch (const Conflict&) {
            continue;
          }
        }
      });
    }
  }
  EXPECT_EQ(std::ranges::count(open(Page::work)["note"], ' '), saved);
}

TEST_P(Interleaving, ASlowSaveReplacesNothingThatCameMeanwhile) {
  const ScratchFolder folder;
  const auto slow_save = [&](const std::string& name, bool is_new) {
    const Tree source = {
        {assignment_file,
         {.content = "matching: {max_text: 30, max_pattern: 20}\ngroups: {plain: 1}\n"}}};
    return AssignmentEdit{.name = name,
                          .is_new = is_new,
                          .source = source,
                          .made_from = Tree(),
                          .draft = draft_in(folder, source),
                          .is_whole_file = false};
  };
  const AssignmentEdit first = slow_save("stones", false);
  save(Page::details, {{"deadline", {"2099-06-01T23:59 UTC"}}});
  EXPECT_EQ(details_of(save_assignment(*database, teacher, first, nullptr).stored.assignment())
                .at("deadline"),
            open(Page::details)["deadline"]);
  EXPECT_THAT(open(Page::details)["deadline"], HasSubstr("2099-06-01"));
  EXPECT_THAT([&] { save_assignment(*database, teacher, first, nullptr); },
              ThrowsMessage<BadInput>(HasSubstr("Somebody changed")));
  EXPECT_THAT([&] { save_assignment(*database, teacher, slow_save("stones", true), nullptr); },
              ThrowsMessage<BadInput>(HasSubstr("already")));
}

}  // namespace
}  // namespace pedra::judge::server
