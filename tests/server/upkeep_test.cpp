// Migrations, backups, and what earlier versions stored.
#include <csignal>
#include <filesystem>

#include "course.h"
#include "judge/basics/parallel.h"
#include "judge/basics/text/json_text.h"
#include "judge/output/json.h"
#include "judge/output/pages/student_page.h"
#include "judge/server/sql/statements.h"
#include "judge/server/store/backup.h"
#include "judge/server/store/history.h"
#include "judge/server/store/schema.h"
#include "judge/server/store/tries.h"

namespace pedra::judge::server {
namespace {

constexpr const char* link_in_format_1 = "54dea4883bbce2f8081e9d4966d93711dd29fe94ad2ad4df";

class Upkeep : public Course {
 protected:
  void migrate_with(const std::vector<std::string>& more) {
    std::vector<std::string> scripts = migrations(GetParam());
    scripts.insert(scripts.end(), more.begin(), more.end());
    Session transaction = database->transaction();
    migrate(transaction, scripts);
    transaction.commit();
  }

  std::size_t migrate_to(std::size_t version) {
    const std::vector<std::string> scripts = migrations(GetParam());
    Session transaction = database->transaction();
    const std::size_t found = migrate(transaction, std::span(scripts).first(version));
    transaction.commit();
    return found;
  }

  // As the first release left it, which a restore would migrate.
  void start_from_format_1() {
    database = std::make_unique<Database>(new_database(GetParam()));
    migrate_to(1);
    const auto backup = open_sqlite(PEDRA_SOURCE_DIR "/tests/server/format-1.backup", false);
    Session open = session();
    for (const std::string& table : tables_of(*backup, Dialect::sqlite)) {
      for (const Record& record :
           table == "pedra_schema" ? Records() : backup->run("SELECT * FROM " + table, {})) {
        std::string places = "$1";
        for (std::size_t i = 2; i <= record.size(); ++i) places += ", $" + std::to_string(i);
        open.connection().run("INSERT INTO " + table + " VALUES (" + places + ")", record);
      }
    }
  }

  void restore_anew(const std::string& path, Dialect dialect) {
    database = std::make_unique<Database>(new_database(dialect));
    check_backup(path);
    restore(path, *database);
  }

  // Every cell of every table.
  std::map<std::string, std::string> contents() {
    Session open = session();
    std::map<std::string, std::string> tables;
    for (const std::string& table : tables_of(open.connection(), open.dialect())) {
      for (const Record& record :
           open.connection().run("SELECT * FROM " + table + " ORDER BY 1", {})) {
        for (const Value& cell : record)
          tables[table] +=
              ::testing::PrintToString(std::tuple(static_cast<int>(cell.kind), cell.integer,
                                                  cell.real, std::hash<std::string>()(cell.bytes)));
      }
    }
    return tables;
  }
};
ON_BOTH_DATABASES(Upkeep);

TEST_P(Upkeep, MigratesOnceKeepsTheDataAndThenRefusesAnOlderPedra) {
  upload(one);
  const std::vector<std::string> more = {
      "ALTER TABLE submissions ADD COLUMN extra BIGINT DEFAULT 7"};
  migrate_with(more);
  migrate_with(more);
  EXPECT_EQ(count("submissions WHERE extra = 7"), 1);
  EXPECT_THAT([&] { migrate(*database); },
              ThrowsMessage<BadInput>(HasSubstr("install a newer one")));
}

TEST_P(Upkeep, LeavesNoTraceOfAMigrationThatFails) {
  upload(one);
  const auto before = contents();
  EXPECT_THROW(migrate_with({"DELETE FROM jobs", "NOT SQL"}), DatabaseError);
  EXPECT_EQ(contents(), before);
}

TEST_P(Upkeep, LeavesFormatOneWholeIfKilledMidwayAndThenMigratesIt) {
  start_from_format_1();
  const auto before = contents();
  const Location location = database->location();
  database.reset();
  const auto die_midway = [&] {
    Database own(location);
    const std::vector<std::string> scripts = migrations(GetParam());
    Session transaction = own.transaction();
    // So small that SQLite must write to the disk what is not yet committed.
    if (GetParam() == Dialect::sqlite) transaction.connection().run_script("PRAGMA cache_size = 1");
    migrate(transaction, std::span(scripts).first(2));
    transaction.connection().run_script(
        scripts[2].substr(0, scripts[2].find("CREATE TABLE marks")));
    std::raise(SIGKILL);
  };
  EXPECT_EXIT(die_midway(), ::testing::KilledBySignal(SIGKILL), "");
  database = std::make_unique<Database>(location);
  EXPECT_EQ(contents(), before);
  EXPECT_EQ(migrate(*database), 1U);
  auto migrated = contents();
  EXPECT_EQ(migrated.at("uploads"), before.at("uploads"));
  {
    Session open = session();
    EXPECT_EQ(owner_of_link(open, link_in_format_1)->name, "Exemplo Três");
    end_restored_credentials(open);
  }
  migrated = contents();
  restore_anew(PEDRA_SOURCE_DIR "/tests/server/format-1.backup", GetParam());
  EXPECT_EQ(migrated, contents());
}

TEST_P(Upkeep, FindsTheAttachmentsThatFormatOneScoredAsZero) {
  start_from_format_1();
  const Row zero{.verdict = Verdict::build_error, .score = 0};
  session().connection().run("UPDATE results SET score = 0, summary = $1, listing = $2",
                             Record{Value::blob(write_record(zero)),
                                    Value::blob(write_record(Listing{{"relatorio.pdf"}}))});
  migrate(*database);
  EXPECT_EQ(count("submissions WHERE is_attachment = 1"), count("results"));
  EXPECT_GT(count("results"), 0);
}

TEST_P(Upkeep, LetsSeveralStartOnOneNewDatabase) {
  const Location location = new_database(GetParam());
  in_parallel(4, 4, [&](std::size_t) {
    Database own(location);
    migrate(own);
  });
  database = std::make_unique<Database>(location);
  EXPECT_EQ(count("pedra_schema"), 1);
}

TEST_P(Upkeep, RestoresEveryCellIntoEitherDatabaseAndGoesOn) {
  {
    Session open = session();
    for (Person* member : {&one, &two}) {
      member->team = "a";
      save_person(open, *member);
    }
    link_for(one);
    set_published(open, stored.key, false);
    decide(open, stored.key, two.key, {now(), 50, "note"});
    set_site_url(open, "https://pedra.example.edu");
  }
  Key last = 0;
  for (int i = 0; i < 20; ++i)
    last = upload(i % 2 == 0 ? one : two, std::string(1000, static_cast<char>(i)));
  finish(*database, claim(), scoring(100), {}, {{"r.pdf", {.content = "%PDF"}}});
  {
    Session open = session();
    set_mark(open, stored.key, one.key, "report", GivenMark{50});
    add_comment(open, {.submission = last, .body = "words"});
    set_released(open, stored.key, true);
    save_files(open, stored.key, {});
    save_pictures(open, stored.key, {{"a.png", {.content = "picture"}}});
    save_comment(open, stored.key, {0, "saved words", 2.5});
    claim_student(open, two.key, stored.key, one.key);
    add_change(open, {{stored.key, one.key}, "note", "", "note", "Somebody", now()});
    add_try(open, {one.key, last, "", now(), "input"});
  }
  finish(*database, claim(), scoring(std::nullopt), {});
  const auto before = contents();
  EXPECT_EQ(before.size(), 24U);
  back_up(*database, folder / "backup");
  EXPECT_EQ(std::filesystem::status(folder / "backup").permissions(), std::filesystem::perms(0600));

  for (const Dialect dialect : {Dialect::sqlite, GetParam()}) {
    restore_anew(folder / "backup", dialect);
    EXPECT_EQ(contents(), before);
    EXPECT_EQ(upload(enrol("example-three")), last + 1);
    EXPECT_TRUE(finish(*database, claim(), scoring(1), {}));
  }
}

TEST_P(Upkeep, RestoresNoSessionNoApiTokenAndNothingOfTheStaffs) {
  const Person assistant = enrol("example-assistant", Role::assistant);
  const Person teacher = enrol("example-teacher", Role::instructor);
  const std::string students_link = link_for(two);
  const std::string teachers_link = link_for(teacher);
  {
    Session open = session();
    for (const Key person : {one.key, assistant.key}) {
      set_password_hash(open, person, "hash " + std::to_string(person));
      open_session(open, person);
      new_api_token(open, person, "a script");
    }
  }
  back_up(*database, folder / "backup");
  restore_anew(folder / "backup", GetParam());
  Session open = session();
  EXPECT_EQ(count("credentials"), 2);
  EXPECT_EQ(password_hash_of(open, one.key), "hash " + std::to_string(one.key));
  EXPECT_EQ(owner_of_link(open, students_link)->id, two.id);
  EXPECT_FALSE(owner_of_link(open, teachers_link));
  EXPECT_THAT((std::vector{is_revoked(open, one.key), is_revoked(open, assistant.key),
                           is_revoked(open, teacher.key)}),
              ElementsAre(false, true, true));
}

TEST_P(Upkeep, OverwritesNothingAndRefusesWhatIsNotAWholeBackup) {
  upload(one, std::string(100'000, 'x'));
  back_up(*database, folder / "backup");
  const std::string bytes = folder.read("backup");
  EXPECT_THROW(back_up(*database, folder / "backup"), BadInput);
  EXPECT_THAT([&] { restore(folder / "backup", *database); },
              ThrowsMessage<BadInput>(HasSubstr("restore into a new")));
  for (const std::string& bad :
       {std::string(), std::string("id,name\n"), bytes.substr(0, bytes.size() / 2)})
    EXPECT_THROW(check_backup(folder.write("bad", bad)), BadInput);
  Database unused(new_database(GetParam()));
  EXPECT_THROW(back_up(unused, folder / "nothing"), BadInput);
  EXPECT_FALSE(folder.has("nothing"));
}

TEST_P(Upkeep, MigratesTheRestWhenOneRecordIsDamaged) {
  start_from_format_1();
  Session open = session();
  open.connection().run_script("UPDATE assignments SET tests = settings");
  migrate(*database);
  const StoredAssignment old = find_assignment(open, "exemplo").value();
  EXPECT_THROW(assignment_with_tests(open, old.key), JudgeFault);
  EXPECT_EQ(report_of(open, work_of_class(open, old).at(0).standing.counted->key).score, 25);
}

// The file is a backup made by the first release. It must never be made again.
TEST_P(Upkeep, OpensFormatOne) {
  restore_anew(PEDRA_SOURCE_DIR "/tests/server/format-1.backup", GetParam());
  Session open = session();
  const StoredAssignment old = assignment_with_tests(open, find_assignment(open, "exemplo")->key);
  const Assignment& assignment = old.assignment();
  EXPECT_EQ(old.due, at("2026-03-15 02:59:59Z"));
  EXPECT_EQ(std::tuple(assignment.seed, assignment.deadline.late.percent,
                       assignment.deadline.late.period, assignment.deadline.counts,
                       matching_in(assignment).rules.ties, assignment.run_limits.cpu),
            std::tuple(7U, 10, 24h, Counting::last, Ties::first, 1s));
  EXPECT_EQ(grade_fake(right_program(), old.exam()).score, 100);
  EXPECT_EQ(owner_of_link(open, link_in_format_1)->name, "Exemplo Três");

  const StudentWork work = work_of_class(open, old).at(0);
  EXPECT_EQ(work.terms.due, at("2099-01-01 23:59 -03:00"));
  const Row row = row_for(work, {});
  EXPECT_EQ(std::tuple(row.verdict, row.diagnoses.at(0)),
            std::tuple(Verdict::wrong_answer, "laps"));
  const Report report = report_of(open, work.standing.counted->key);
  EXPECT_EQ(report.score, row.score);
  EXPECT_EQ(report.strategies.at(0).counterexamples.at(0).input, "1\naa a\n");
  EXPECT_THAT(report.strategies[0].counterexamples[0].observation.portuguese, HasSubstr("padrão"));
  // As the first release's API gave it, and with the picture that its page drew.
  const auto released =
      parsed_json(testing::read_file(PEDRA_SOURCE_DIR "/tests/server/format-1.json"));
  for (const auto& change :
       nlohmann::json::diff(released["report"]["strategies"],
                            parsed_json(json_of(report, Language::english))["strategies"])) {
    EXPECT_EQ(change["op"], "add") << change;
    EXPECT_THAT(
        change["path"],
        ::testing::AnyOf(::testing::EndsWith("/stdout"), ::testing::EndsWith("/algorithm"),
                         ::testing::EndsWith("/cases"), ::testing::EndsWith("/judge_message"),
                         ::testing::EndsWith("/growth")));
  }
  EXPECT_THAT(student_page(report, old.exam(), Language::english),
              HasSubstr(R"(<circle cx="0.0" cy="142.0" r="10"/><text x="0.0" y="142.0">a</text>)"));
  EXPECT_EQ(listing_of(open, work.standing.counted->key).at(0).path, "laps.c");
  EXPECT_EQ(claim().attempt, 1);

  // The same file still makes its tests from the same things, so the first release's are kept.
  Exam again = make_exam(load_assignment(PEDRA_SOURCE_DIR "/tests/server/format-1.yaml"));
  ASSERT_NE(again.digest, old.exam().digest);
  EXPECT_EQ(save_assignment(open, again, *old.due + 24h), 0U);
  EXPECT_EQ(assignment_with_key(open, old.key).exam().digest, old.exam().digest);
}

}  // namespace
}  // namespace pedra::judge::server
