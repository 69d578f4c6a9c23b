#include "course.h"
#include "judge/basics/text/ascii.h"
#include "judge/output/json.h"
#include "judge/server/store/removal.h"

namespace pedra::judge::server {
namespace {

class Store : public Course {};
ON_BOTH_DATABASES(Store);

TEST_P(Store, KeepsEveryByteOfAnUpload) {
  std::string content(3'000'000, '\0');
  for (std::size_t i = 0; i < content.size(); ++i) content[i] = static_cast<char>(i * i >> 3U);
  const Key key = upload(one, content, at("2027-03-14 10:00:00Z") + 7us);
  const StoredSubmission received = submission(key);
  EXPECT_EQ(received.at, at("2027-03-14 10:00:00Z") + 7us);
  EXPECT_EQ(received.size.count, content.size());
  Session open = session();
  EXPECT_TRUE(upload_of(open, key) == content);
  EXPECT_EQ(bytes_uploaded(open, stored.key, one.key).count, content.size());
  EXPECT_EQ(bytes_uploaded(open, stored.key, two.key).count, 0U);
}

TEST_P(Store, KeepsSqlitesLogShortWithoutItsAutomaticCheckpoints) {
  if (GetParam() != Dialect::sqlite) GTEST_SKIP() << "PostgreSQL looks after its own";
  EXPECT_EQ(session().connection().run("PRAGMA wal_autocheckpoint", {}).at(0).at(0).integer, 0);
  for (char letter = 'a'; letter < 'm'; ++letter) upload(one, std::string(2'000'000, letter));
  EXPECT_LT(std::filesystem::file_size(database->location().address + "-wal"), 10'000'000U);
}

TEST_P(Store, KeepsNothingOfAnUploadThatWasNotCommitted) {
  {
    Session transaction = database->transaction();
    add_submission(transaction, {0, stored.key, one.key, now(), "a.c"}, "x");
  }
  EXPECT_EQ(count("submissions") + count("uploads") + count("jobs"), 0);
}

TEST_P(Store, TakesPeoplesTextAsText) {
  const Person odd = enrol("'); DROP TABLE people; -- $1 ç");
  Session open = session();
  EXPECT_EQ(find_person(open, odd.id)->name, odd.name);
  EXPECT_FALSE(find_person(open, std::string("a\0\xff", 3)));
  EXPECT_FALSE(find_assignment(open, std::string("a\0\xff", 3)));
  decide(open, stored.key, odd.key, {.note = std::string("a\0\xff", 3)});
  EXPECT_EQ(decision_about(open, stored.key, odd.key).note, "a\\x00\\xff");
  EXPECT_EQ(everyone(open).size(), 3U);
}

TEST_P(Store, GivesBackTheVerySameTests) {
  const std::string own = folder.write("own.txt", "1\nab ba\n");
  const std::string yaml =
      "seed: 18446744073709551615\nlimits: {time: 1.5s}\ngroups: {own: {weight: 5, files: [" + own +
      "]}}";
  post(yaml);
  const Exam exam = small_exam("matching: {max_text: 30, max_pattern: 20}\n" + yaml);
  ASSERT_EQ(stored.exam().groups.size(), exam.groups.size());
  for (std::size_t i = 0; i < exam.groups.size(); ++i) {
    const auto same = [](const auto& a, const auto& b) {
      return a.cases == b.cases && a.answers == b.answers;
    };
    EXPECT_TRUE(std::ranges::equal(stored.exam().groups[i].tests, exam.groups[i].tests, same));
    EXPECT_EQ(stored.exam().groups[i].weight, exam.groups[i].weight);
  }
  EXPECT_EQ(stored.assignment().seed, UINT64_MAX);
  EXPECT_EQ(stored.assignment().run_limits.cpu, 1500ms);
}

TEST_P(Store, GivesBackAWholeReportInBothLanguages) {
  const Report report =
      grade_fake([](const auto&, std::size_t) { return "\xff N"; }, stored.exam());
  ASSERT_FALSE(report.strategies[0].counterexamples.empty());
  const Key key = upload(one);
  finish(*database, claim(), report, {{"a.c", 2, "x\n"}});
  Session open = session();
  for (const Language language : {Language::english, Language::portuguese})
    EXPECT_EQ(json_of(report_of(open, key), language), json_of(report, language));
  EXPECT_EQ(listing_of(open, key).at(0).text, "x\n");
}

TEST_P(Store, RegradesForNewLimitsButNotForANewDeadline) {
  const Key key = upload(one);
  finish(*database, claim(), scoring(50), {});
  EXPECT_EQ(post("deadline: 2030-01-01 UTC\nlate: 5%\ncounts: last\nfeedback: score"), 0U);
  EXPECT_EQ(submission(key).score, 50);
  EXPECT_EQ(post("limits: {time: 9s}"), 1U);
  EXPECT_EQ(submission(key).status, Status::queued);
  EXPECT_EQ(submission(key).score, std::nullopt);
}

TEST_P(Store, KeepsAResultThroughARegradeUnlessTheAssignmentChanges) {
  const Key key = upload(one);
  finish(*database, claim(), scoring(50), {});
  requeue(Regrade::assignment, stored.key);
  EXPECT_EQ(std::pair(submission(key).status, submission(key).score),
            std::pair(Status::queued, std::optional(50.0)));
  post("limits: {time: 9s}");
  requeue(Regrade::assignment, stored.key);
  EXPECT_FALSE(submission(key).has_result());
}

TEST_P(Store, KeepsItsTestsWhenAnotherGeneratorIsGivenTheSameAssignment) {
  const auto digest_after_posting = [&](const std::string& yaml) {
    Exam exam = small_exam("matching: {max_text: 30, max_pattern: 20}\n" + yaml);
    exam.digest = "of a later generator";
    Session transaction = database->transaction();
    save_assignment(transaction, exam, std::nullopt);
    return assignment_with_key(transaction, stored.key).exam().digest;
  };
  const std::string own =
      "groups: {own: {weight: 5, files: [" + folder.write("own", "1\na a\n") + "]}}\n";
  post(own);
  EXPECT_EQ(digest_after_posting(own + "limits: {time: 9s}\ncounts: last"), stored.exam().digest);
  EXPECT_NE(digest_after_posting(own + "seed: 2"), stored.exam().digest);
  folder.write("own", "1\na b\n");
  EXPECT_NE(digest_after_posting(own), stored.exam().digest);
}

TEST_P(Store, RemovesAMistakeButNoStudentsWork) {
  const Person teacher = enrol("teacher", Role::instructor);
  const Key stones = stored.key;
  post("name: mistake");
  const Key mistake = stored.key;
  upload(teacher);
  finish(*database, claim(), scoring(1), {});
  upload(teacher);
  post();
  const Key next = upload(teacher);
  upload(one);
  link_for(two);
  {
    Session transaction = database->transaction();
    EXPECT_FALSE(remove_assignment(transaction, stones));
    EXPECT_FALSE(remove_person(transaction, one.key));
    EXPECT_TRUE(remove_assignment(transaction, mistake));
    EXPECT_TRUE(remove_person(transaction, two.key));
    transaction.commit();
  }
  EXPECT_THAT((std::vector{count("assignments"), count("people"), count("uploads")}),
              ElementsAre(1, 2, 2));
  EXPECT_THAT((std::vector{claim().submission, claim().submission}), ::testing::Contains(next));
}

TEST_P(Store, SelectsByAssignmentAndPersonAndInPages) {
  const Key stones = stored.key;
  const std::vector keys = {upload(one), upload(two), upload(one)};
  post("name: other");
  const Key other = upload(one);
  const auto selected = [&](const Selection& selection) {
    Session open = session();
    std::vector<Key> found;
    for (const StoredSubmission& received : submissions_in(open, selection))
      found.push_back(received.key);
    return found;
  };
  EXPECT_EQ(selected({stones}), keys);
  EXPECT_THAT(selected({.person = one.key}), ElementsAre(keys[0], keys[2], other));
  EXPECT_THAT(selected({.after = keys[0], .most = 2}), ElementsAre(keys[1], keys[2]));
}

TEST_P(Store, HoldsNoTokenAndForgetsRevokedOnes) {
  const std::string link = link_for(one);
  const std::string other = link_for(two);
  Session open = session();
  const std::string browser = open_session(open, one.key);
  const std::string api = new_api_token(open, one.key, "a script");
  for (const Record& record : open.connection().run("SELECT digest FROM credentials", {}))
    EXPECT_FALSE(contains(record[0].bytes, link) || contains(record[0].bytes, browser) ||
                 contains(record[0].bytes, api));
  EXPECT_EQ(owner_of_link(open, link)->id, one.id);
  EXPECT_EQ(owner_of_session(open, browser)->id, one.id);
  EXPECT_FALSE(owner_of_link(open, browser) || owner_of_link(open, api) ||
               owner_of_session(open, link) || owner_of_session(open, api) ||
               owner_of_api_token(open, browser));
  EXPECT_EQ(owner_of_api_token(open, api)->id, one.id);
  link_for(one);
  EXPECT_FALSE(owner_of_link(open, link) || owner_of_session(open, browser) ||
               owner_of_api_token(open, api));
  EXPECT_TRUE(owner_of_link(open, other));
}

TEST_P(Store, EndsOldSessionsAndKeepsFew) {
  const std::string link = link_for(one);
  Session open = session();
  std::string browser;
  for (int i = 0; i < 30; ++i) browser = open_session(open, one.key);
  EXPECT_EQ(count("credentials"), 21);
  const Record age = {Instant::duration(session_life).count()};
  open.connection().run("UPDATE credentials SET made_at = made_at - $1", age);
  EXPECT_FALSE(owner_of_session(open, browser));
  EXPECT_TRUE(owner_of_link(open, link));
}

}  // namespace
}  // namespace pedra::judge::server
