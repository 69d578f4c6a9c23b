#include "course.h"

#include "judge/basics/text/environment.h"
#include "judge/server/sql/data_folder.h"
#include "judge/server/store/schema.h"
#include "judge/server/store/secrets.h"

namespace pedra::judge::server {

Instant at(std::string_view time) { return instant_of(parse_wall_time(time)); }

Report scoring(std::optional<double> score) {
  if (!score) return {.verdict = Verdict::judge_error, .problem = verbatim("the disk is full")};
  return {.verdict = score == 100 ? Verdict::accepted : Verdict::wrong_answer,
          .score = score,
          .strategies = {{.strategy = "1", .score = *score}}};
}

void Course::SetUp() {
  ASSERT_FALSE(GetParam() == Dialect::postgres && variable("PEDRA_TEST_POSTGRES").empty())
      << "run this through tests/online/postgres.py, as ctest does";
  database = std::make_unique<Database>(new_database(GetParam()));
  migrate(*database);
  post();
  one = enrol("example-one");
  two = enrol("example-two");
}

Location Course::new_database(Dialect dialect) {
  const std::string name = "t" + new_token();
  if (dialect == Dialect::sqlite) return data_folder(folder / name, IfAbsent::create);
  const std::string address = variable("PEDRA_TEST_POSTGRES");
  open_postgres(address)->run_script("CREATE DATABASE " + name);
  return {dialect, address + "&dbname=" + name};
}

std::size_t Course::post(const std::string& yaml) {
  static std::map<std::string, Exam> made;  // the tests on PostgreSQL share a process
  if (!made.contains(yaml)) {
    Exam whole = small_exam("matching: {max_text: 30, max_pattern: 20}\n" + yaml);
    whole.groups.back().tests.resize(1);  // the rest are nine tenths of the bytes
    made[yaml] = exam_from(whole.assignment, whole.groups, whole.sample);
  }
  const Exam& exam = made[yaml];
  const auto& due = exam.assignment.deadline.due;
  Session transaction = database->transaction();
  const std::size_t queued =
      save_assignment(transaction, exam, due ? std::optional(instant_of(*due)) : std::nullopt);
  stored =
      assignment_with_tests(transaction, find_assignment(transaction, exam.assignment.name)->key);
  transaction.commit();
  return queued;
}

Person Course::enrol(const std::string& id, Role role) {
  Person person{0, id, "Name of " + id, "", role};
  Session open = session();
  person.key = save_person(open, person);
  return person;
}

std::string Course::link_for(const Person& person) {
  Session transaction = database->transaction();
  std::string token = new_link(transaction, person.key);
  transaction.commit();
  return token;
}

Key Course::upload(const Person& person, const std::string& content, Instant time) {
  Session transaction = database->transaction();
  const Key key =
      add_submission(transaction, {0, stored.key, person.key, time, person.id + ".c"}, content);
  transaction.commit();
  return key;
}

std::size_t Course::requeue(Regrade which, Key key) {
  Session transaction = database->transaction();
  const std::size_t queued = regrade(transaction, which, key);
  transaction.commit();
  return queued;
}

StoredSubmission Course::submission(Key key) {
  Session open = session();
  return find_submission(open, key).value();
}

Key Course::count(const std::string& table) {
  return session().connection().run("SELECT count(*) FROM " + table, {}).at(0)[0].integer;
}

}  // namespace pedra::judge::server
