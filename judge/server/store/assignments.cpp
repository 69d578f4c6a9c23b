#include "assignments.h"

#include "comparisons.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/input_files.h"
#include "people.h"
#include "queue.h"
#include "records.h"
#include "secrets.h"

namespace pedra::judge::server {
namespace {

// The settings may hold megabytes of programs and samples, and nearly every page needs them.
StoredAssignment assignment_in(Session& session, const Record& record) {
  static std::mutex guard;
  static std::map<Key, StoredAssignment> known;
  const Key key = record[0].integer;
  std::unique_lock lock(guard);
  StoredAssignment stored = known[key];
  lock.unlock();
  if (stored.key != key || stored.revision != record[1].integer) {
    const Record row = session.query("settings_of", {key}).at(0);
    stored = {key, row[0].integer, row[1].instant(),
              std::make_shared<ExamList>(read_record<ExamList>(row[2].bytes))};
    lock.lock();
    known[key] = stored;
  }
  stored.is_published = record[3].is_null();
  return stored;
}

Decision decision_in(const Record& record) {
  return {record[0].instant(), record[1].number(),  record[2].bytes,
          record[3].key(),     record[4].instant(), record[5].integer};
}

std::map<Key, Decision> decisions_by_key(const Records& records) {
  std::map<Key, Decision> all;
  for (const Record& record : records) all[record[6].integer] = decision_in(record);
  return all;
}

void keep_terms_of_grading(Assignment& assignment) {
  if (assignment.task)
    assignment.task = std::make_shared<Task>(assignment.task->settings.as_stated());
  assignment.deadline = {};
  assignment.feedback = {};
  assignment.starter.clear();
  assignment.rubric = {};
  assignment.posting = {};
  assignment.remarks.clear();
  if (const DeviationPolicy& policy = assignment.deviations; !policy.reject && policy.percent == 0)
    assignment.program.has_chosen_executable = true;
}

// All that a result depends on.
std::string terms_of_grading(ExamList exam) {
  keep_terms_of_grading(exam.assignment);
  for (Exercise<Exam>& exercise : exam.exercises) keep_terms_of_grading(exercise.part.assignment);
  return write_settings(std::move(exam));
}

// Each with the name of its exercise.
std::vector<std::pair<std::string, TaskSettings>> tasks_of(const ExamList& exam) {
  std::vector<std::pair<std::string, TaskSettings>> tasks;
  for (std::size_t i = 0; i < exam.size(); ++i)
    tasks.emplace_back(exam.name_of_part(i), exam.part(i).task().settings.as_stated());
  return tasks;
}

// A solution gives other answers if it is called otherwise.
bool has_the_same_answers(const ExamList& before, const ExamList& after) {
  const auto calling = [](const Exam* exam) {
    const Conventions& how = exam->assignment.program;
    return exam->task().settings.own.solution
               ? std::optional(std::tuple(how.args, how.strategies.front(), how.input, how.output,
                                          how.build, how.run))
               : std::nullopt;
  };
  return tasks_of(before) == tasks_of(after) &&
         std::ranges::equal(before.parts(), after.parts(), {}, calling, calling);
}

std::size_t regrade_if_changed(Session& transaction, const StoredAssignment& before,
                               const ExamList& after) {
  if (terms_of_grading(before.exam()) == terms_of_grading(after)) return 0;
  return regrade(transaction, Regrade::changed_assignment, before.key);
}

void add_own_inputs(const Assignment& assignment, Digest& digest) {
  const auto add_input = [&](const std::string& path) {
    for (const std::string& file : input_paths(assignment.task->file_names(), path))
      digest.add(read_file(file, sandbox::mebibytes(2048)));
  };
  const auto add_given = [&](const GivenTest& test) {
    digest.add(test.bundle->content_of(test.input));
    if (!test.answer.empty()) digest.add(test.bundle->content_of(test.answer));
  };
  for (const GroupSetting& group : assignment.groups) {
    digest.add(
        formatted("{:.6f} {} {}", group.weight.value_or(-1), group.files.size(), group.name));
    for (const std::string& path : group.files) add_input(path);
    for (const GivenTest& test : group.given) add_given(test);
    if (group.samples > 0) digest.add(std::to_string(group.samples));
  }
  if (assignment.sample) add_input(assignment.sample->input);
  if (assignment.sample && !assignment.task->can_answer())
    digest.add(read_file(assignment.sample->output, sandbox::mebibytes(2048)));
  if (assignment.package) std::ranges::for_each(assignment.package->samples, add_given);
}

// What the tests are made from, beside the task. It is stored, so it must be the same in every
// version. migrations/5.sql says what the stamp is.
std::string origin_of_tests(const AssignmentList& assignment, const std::string& stamp = "") {
  Digest digest;
  digest.add(stamp + " " + std::to_string(assignment.seed));
  for (std::size_t i = 0; i < assignment.size(); ++i) {
    if (assignment.is_list()) digest.add(assignment.name_of_part(i));
    add_own_inputs(assignment.part(i), digest);
  }
  return digest.hex();
}

bool keeps_its_tests(Session& session, const StoredAssignment& before, const ExamList& exam) {
  if (!has_the_same_answers(before.exam(), exam)) return false;
  const Record origin = session.query("origin_of", {before.key}).at(0);
  return origin[0].bytes == origin_of_tests(assignments_of(exam), origin[1].bytes);
}

}  // namespace

std::optional<StoredAssignment> find_assignment(Session& session, const std::string& name) {
  const auto record = is_fit_name(name) ? session.first("find_assignment", {name}) : std::nullopt;
  return record ? std::optional(assignment_in(session, *record)) : std::nullopt;
}

StoredAssignment assignment_with_key(Session& session, Key key) {
  return assignment_in(session, session.query("assignment_with_key", {key}).at(0));
}

StoredAssignment assignment_with_tests(Session& session, Key key,
                                       const std::function<void(Assignment&)>& host) {
  const Records records = session.query("assignment_with_tests", {key});
  const Record& row = records.at(0);
  const auto exam = std::make_shared<ExamList>(read_record<ExamList>(row[2].bytes));
  read_tests(row[3].bytes, row[4].bytes, *exam);
  for (Exam* part : host ? exam->parts() : std::vector<Exam*>()) host(part->assignment);
  return {key, row[0].integer, row[1].instant(), exam};
}

std::vector<StoredAssignment> all_assignments(Session& session) {
  std::vector<StoredAssignment> all;
  for (const Record& record : session.query("all_assignments"))
    all.push_back(assignment_in(session, record));
  return all;
}

bool is_current(Session& session, const StoredAssignment& stored) {
  return session.first("has_revision", {stored.key, stored.revision}).has_value();
}

std::size_t save_assignment(Session& transaction, const ExamList& exam,
                            std::optional<Instant> due) {
  const auto before = find_assignment(transaction, exam.assignment.name);
  const AssignmentList assignment = assignments_of(exam);
  if (before && keeps_its_tests(transaction, *before, exam))
    return save_settings(transaction, *before, assignment, due);
  const Records saved = transaction.query(
      "save_assignment",
      {exam.assignment.name, random_number(), due, Value::blob(write_settings(exam))});
  Record tests = {saved.at(0)[0], origin_of_tests(assignment)};  // a braced list would copy them
  tests.push_back(Value::blob(write_inputs(exam)));
  tests.push_back(Value::blob(write_answers(exam)));
  transaction.query("save_tests", tests);
  return before ? regrade_if_changed(transaction, *before, exam) : 0;
}

bool changes_results(Session& session, const StoredAssignment& before, const ExamList& exam) {
  return terms_of_grading(before.exam()) !=
         terms_of_grading(keeps_its_tests(session, before, exam)
                              ? with_assignments(before.exam(), assignments_of(exam))
                              : exam);
}

std::size_t save_settings(Session& transaction, const StoredAssignment& before,
                          const AssignmentList& assignment, std::optional<Instant> due) {
  const ExamList kept = with_assignments(before.exam(), assignment);
  transaction.query("save_settings",
                    {before.key, random_number(), due, Value::blob(write_settings(kept))});
  const std::size_t queued = regrade_if_changed(transaction, before, kept);
  mark_for_comparing(transaction, before.key);
  return queued;
}

void set_published(Session& session, Key assignment, bool published) {
  session.query(published ? "publish" : "unpublish", {assignment});
}

AssignmentFiles files_of(Session& session, Key assignment) {
  auto record = session.first("files_of", {assignment});
  if (!record) return {};
  AssignmentFiles files{read_record<Tree>((*record)[0].bytes), std::move((*record)[1].bytes)};
  if (const Value& stated = (*record)[2]; !stated.is_null())
    files.stated = read_record<decltype(files.stated)>(stated.bytes);
  return files;
}

std::string statement_of(Session& session, Key assignment) {
  return std::move(session.query("statement_of", {assignment}).at(0)[0].bytes);
}

void save_files(Session& transaction, Key assignment, const AssignmentFiles& files) {
  transaction.query("save_files",
                    {assignment, Value::blob(write_record(files.source)),
                     Value::blob(files.statement), Value::blob(write_record(files.stated))});
}

void save_pictures(Session& transaction, Key assignment, const Tree& pictures) {
  transaction.query("forget_pictures", {assignment});
  for (const auto& [name, file] : pictures)
    transaction.query("add_picture", {assignment, name, Value::blob(file.content)});
}

std::set<std::string> picture_names(Session& session, Key assignment) {
  std::set<std::string> names;
  for (const Record& record : session.query("picture_names", {assignment}))
    names.insert(record[0].bytes);
  return names;
}

std::optional<std::string> picture_of(Session& session, Key assignment, const std::string& name) {
  const auto record = session.first("picture_of", {assignment, printable(name)});
  return record ? std::optional((*record)[0].bytes) : std::nullopt;
}

std::map<Key, Decision> decisions_in(Session& session, Key assignment) {
  return decisions_by_key(session.query("decisions_in", {assignment}));
}

std::map<Key, Decision> decisions_between(Session& session, Key first, Key last) {
  return decisions_by_key(session.query("decisions_between", {first, last}));
}

Decision decision_about(Session& session, Key assignment, Key person) {
  const auto record = session.first("decision_about", {assignment, person});
  return record ? decision_in(*record) : Decision();
}

void decide(Session& session, Key assignment, Key person, const Decision& decision) {
  session.query("decide",
                {assignment, person, decision.extension, decision.score, printable(decision.note),
                 decision.submission, decision.made_at, decision.more_attempts});
  mark_for_comparing(session, assignment);
}

}  // namespace pedra::judge::server
