#include "class_work.h"

#include <set>

namespace pedra::judge::server {
namespace {

void work_out(StudentWork& work, GivenMarks given, const std::multimap<Key, Comment>& deductions) {
  work.standing = standing_of(work.submissions, work.terms);
  for (const auto& [part, one] : given) {
    if (one.is_for(work.counted_key())) work.marks[part] = one.mark;
  }
  work.given = std::move(given);
  for (const StoredSubmission& one : work.submissions) {
    std::set<Key> saved;
    for (auto [use, end] = deductions.equal_range(one.key); use != end; ++use) {
      const Comment& comment = use->second;
      if (comment.is_for(work.student.key) && saved.insert(comment.saved).second)
        work.deductions.push_back(comment);
    }
  }
}

void add_deductions(std::vector<Comment> comments, std::multimap<Key, Comment>& by_submission) {
  for (Comment& comment : comments) {
    if (comment.deduction > 0) by_submission.emplace(comment.submission, std::move(comment));
  }
}

}  // namespace

std::size_t StudentWork::attempt_of(Key submission) const {
  const auto found = std::ranges::find(submissions, submission, &StoredSubmission::key);
  return found == submissions.end() ? 0 : static_cast<std::size_t>(found - submissions.begin()) + 1;
}

StudentWork work_of(Session& session, const StoredAssignment& stored, Person student) {
  const Key key = student.key;
  StudentWork work{std::move(student), Terms(stored, decision_about(session, stored.key, key)),
                   submissions_in(session, {stored.key, key})};
  if (stored.posting().teams) {
    for (const Key shared : shared_with(session, stored.key, key))
      work.submissions.push_back(find_submission(session, shared).value());
    std::ranges::sort(work.submissions, {}, &StoredSubmission::key);
  }
  std::multimap<Key, Comment> deductions;
  if (!work.submissions.empty() && !saved_comments_in(session, stored.key).empty()) {
    for (const StoredSubmission& one : work.submissions)
      add_deductions(comments_on(session, one.key), deductions);
  }
  work_out(work, marks_in(session, stored.key, key)[key], deductions);
  return work;
}

std::vector<StudentWork> work_of_class(Session& session, const StoredAssignment& stored) {
  std::map<Key, Decision> decisions = decisions_in(session, stored.key);
  std::map<Key, GivenMarks> marks = marks_in(session, stored.key);
  std::multimap<Key, Comment> deductions;
  add_deductions(uses_of_saved_comments(session, stored.key), deductions);
  const auto teammates =
      stored.posting().teams ? teammates_in(session, stored.key) : std::multimap<Key, Key>();
  std::map<Key, std::vector<StoredSubmission>> submissions;
  for (StoredSubmission& one : submissions_in(session, {stored.key})) {
    for (auto [mate, end] = teammates.equal_range(one.key); mate != end; ++mate)
      submissions[mate->second].push_back(one);
    submissions[one.person].push_back(std::move(one));
  }
  std::vector<Person> students = students_in(session);
  std::vector<StudentWork> class_work;
  class_work.reserve(students.size());
  for (Person& person : students) {
    const Key key = person.key;
    StudentWork work{std::move(person), Terms(stored, decisions[key]), std::move(submissions[key])};
    work_out(work, std::move(marks[key]), deductions);
    class_work.push_back(std::move(work));
  }
  return class_work;
}

StudentWork without_marks(StudentWork work) {
  return {std::move(work.student), std::move(work.terms), std::move(work.submissions),
          std::move(work.standing)};
}

std::vector<StudentWork> partners_of(Session& session, const StoredAssignment& stored,
                                     const StudentWork& work) {
  if (!stored.posting().teams) return {};
  std::set<Key> keys;
  for (const Person& mate : teammates_of(session, work.student)) keys.insert(mate.key);
  if (const auto& counted = work.standing.counted) {
    keys.insert(counted->person);
    for (const Key key : sharers_of(session, counted->key)) keys.insert(key);
  }
  keys.erase(work.student.key);
  std::vector<StudentWork> partners;
  for (const Key key : keys) {
    StudentWork other = work_of(session, stored, person_with_key(session, key));
    if (are_teammates(other.student, work.student) ||
        (other.counts(work.counted_key()) && !other.student.is_dropped))
      partners.push_back(std::move(other));
  }
  return partners;
}

Text names_among(const std::vector<StudentWork>& people,
                 const std::function<bool(const StudentWork&)>& holds) {
  std::vector<std::string> names;
  for (const StudentWork& one : people) {
    if (!holds || holds(one)) names.push_back(one.student.name);
  }
  return join(names);
}

}  // namespace pedra::judge::server
