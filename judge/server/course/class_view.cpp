#include "class_view.h"

#include "calendar.h"
#include "judge/classroom/marks.h"
#include "recognition.h"

namespace pedra::judge::server {
namespace {

// If this submission counted. Lateness is taken from the whole, and not from the tests alone.
std::optional<double> grade_with(const StoredSubmission& submission, const StudentWork& work,
                                 const Rubric& rubric) {
  const std::optional<double> whole = grade_by(rubric, submission.score, work.marks);
  if (!whole) return std::nullopt;
  return less_percent(*whole, work.terms.late_percent(submission.at));
}

// A score that the instructor set is never late.
std::optional<double> rubric_grade(const StudentWork& work, const Rubric& rubric) {
  if (rubric.empty()) return std::nullopt;
  if (work.terms.decision.score) return grade_by(rubric, work.terms.decision.score, work.marks);
  return work.standing.counted ? grade_with(*work.standing.counted, work, rubric) : std::nullopt;
}

// The best submission is chosen before there are marks, and lateness takes from those too.
Text better_grade_in(const StudentWork& work, const Rubric& rubric) {
  const std::optional<double> grade = rubric_grade(work, rubric);
  if (!grade || work.terms.decision.score || work.terms.decision.submission) return {};
  for (const StoredSubmission& one : work.submissions) {
    const double other = one.is_attachment ? 0 : grade_with(one, work, rubric).value_or(0);
    if (other > *grade)
      return tr("With these marks, attempt {} would give the grade {}, and not {}.",
                work.attempt_of(one.key), decimal(other), decimal(*grade));
  }
  return {};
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
  work.standing = standing_of(work.submissions, work.terms);
  if (!stored.assignment().rubric.empty()) work.marks = marks_in(session, stored.key, key)[key];
  return work;
}

std::vector<StudentWork> work_of_class(Session& session, const StoredAssignment& stored) {
  std::map<Key, Decision> decisions = decisions_in(session, stored.key);
  std::map<Key, Marks> marks = marks_in(session, stored.key);
  const auto teammates =
      stored.posting().teams ? teammates_in(session, stored.key) : std::multimap<Key, Key>();
  std::map<Key, std::vector<StoredSubmission>> submissions;
  for (StoredSubmission& one : submissions_in(session, {stored.key})) {
    for (auto [mate, end] = teammates.equal_range(one.key); mate != end; ++mate)
      submissions[mate->second].push_back(one);
    submissions[one.person].push_back(std::move(one));
  }
  std::vector<StudentWork> class_work;
  for (Person& person : students_in(session)) {
    const Key key = person.key;
    StudentWork work{std::move(person), Terms(stored, decisions[key]), std::move(submissions[key])};
    work.standing = standing_of(work.submissions, work.terms);
    work.marks = std::move(marks[key]);
    class_work.push_back(std::move(work));
  }
  return class_work;
}

std::vector<StudentWork> partners_of(const StudentWork& work, const StoredAssignment& stored,
                                     const std::vector<StudentWork>& class_work) {
  std::vector<StudentWork> partners;
  const auto& counted = work.standing.counted;
  for (const StudentWork& other : class_work) {
    if (!stored.posting().teams || other.student.key == work.student.key) continue;
    if (counted ? other.counts(counted->key)
                : !other.standing.counted && are_teammates(work.student, other.student))
      partners.push_back(other);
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

std::optional<double> score_lowered_by(const StudentWork& work, Key submission) {
  std::vector<StoredSubmission> so_far = work.submissions;
  so_far.resize(work.attempt_of(submission));
  if (so_far.empty()) return std::nullopt;
  const std::optional<double> after = standing_of(so_far, work.terms).score;
  so_far.pop_back();
  const std::optional<double> before = standing_of(so_far, work.terms).score;
  return after && before > after ? before : std::nullopt;
}

Text better_submission_in(const StudentWork& work) {
  const Decision& decision = work.terms.decision;
  const bool is_decided = decision.score || decision.submission;
  const StoredSubmission* better = nullptr;
  std::optional<double> most = work.standing.score;
  for (const StoredSubmission& one : work.submissions) {
    if (!most || work.terms.worth(one) <= most || (is_decided && one.at <= decision.made_at))
      continue;
    better = &one;
    most = work.terms.worth(one);
  }
  if (better == nullptr) return {};
  return tr("Attempt {} is worth {}, but the score that counts is {}.",
            work.attempt_of(better->key), decimal(*most), decimal(*work.standing.score));
}

Text remarks_on(const StudentWork& work) {
  const Terms& terms = work.terms;
  Text remarks;
  if (terms.due && terms.due == terms.decision.extension)
    remarks = tr("Extended until {}.", date_in_words(zone_of(terms.deadline), *terms.due));
  if (const auto& counted = work.standing.counted; counted && !terms.decision.score) {
    if (const double late = terms.late_percent(counted->at); late > 0)
      remarks = remarks + (terms.has_marks ? tr("Late: it loses {}% of the whole grade, marks too.",
                                                decimal(late))
                                           : tr("Late: it loses {}% of its score.", decimal(late)));
    if (work.standing.so_far) {
      remarks = remarks + tr("Attempt {} has no score, and could beat the best so far, {}.",
                             work.attempt_of(counted->key), decimal(*work.standing.so_far));
    }
  }
  if (terms.decision.submission && work.counts(*terms.decision.submission))
    remarks = remarks +
              tr("The instructor chose attempt {}.", work.attempt_of(*terms.decision.submission));
  if (terms.decision.score) remarks = remarks + tr("The instructor set the score.");
  if (terms.decision.note.empty()) return remarks;
  return remarks + tr("From the instructor: {}", terms.decision.note);
}

Text rubric_grade_in_words(const StudentWork& work, const Rubric& rubric) {
  Row parts{
      .score = work.terms.decision.score, .marks = work.marks, .grade = rubric_grade(work, rubric)};
  if (!parts.score && work.standing.counted) parts.score = work.standing.counted->score;
  return marks_in_words(parts, rubric);
}

Row row_for(const StudentWork& work, const Rubric& rubric) {
  const auto& counted = work.standing.counted;
  Row row{.stage = counted ? Stage::pending : Stage::missing};
  if (counted && counted->has_result()) row = read_record<Row>(counted->summary);
  row.id = work.student.id;
  row.name = work.student.name;
  row.score = work.standing.score;
  row.note = remarks_on(work);
  give_marks(row, rubric, work.marks);
  row.grade = rubric_grade(work, rubric);
  row.feedback =
      rubric_grade_in_words(work, rubric) + join(std::vector{row.feedback, row.note}, "; ");
  Text better = better_submission_in(work);
  if (better.empty()) better = better_grade_in(work, rubric);
  if (!better.empty()) row.concerns.emplace_back(Concern::better_submission, std::move(better));
  std::erase_if(row.concerns, [](const auto& item) { return item.first == Concern::judge_error; });
  // The instructor hears of each, whether or not it is the one that counts.
  for (const StoredSubmission& one : work.submissions) {
    if (!one.has_result() || one.score) continue;
    row.concerns.emplace_back(
        Concern::judge_error,
        tr("submission {}: {}", one.key, read_record<Row>(one.summary).concerns.at(0).second));
  }
  return row;
}

ClassReport class_report(const StoredAssignment& stored,
                         const std::vector<StudentWork>& class_work) {
  ClassReport report = blank_class_report(stored.exam);
  report.is_enrolment = true;
  const AssignmentList assignment = assignments_of(stored.exam);
  for (const StudentWork& work : class_work) {
    Row& row = report.rows.emplace_back(row_for(work, report.rubric));
    keep_what_counts(row.concerns, assignment, work.terms.decision.score.has_value());
  }
  return report;
}

void add_comparison(ClassReport& report, const std::vector<StudentWork>& class_work,
                    Comparison comparison) {
  // A team stands under the member who sent its work. What no longer counts is left out.
  std::map<Key, std::size_t> rows;
  for (std::size_t i = 0; i < class_work.size(); ++i) {
    const auto& counted = class_work[i].standing.counted;
    if (counted && (!rows.contains(counted->key) || counted->person == class_work[i].student.key))
      rows[counted->key] = i;
  }
  const auto to_row = [&](std::size_t& index) {
    const auto found = rows.find(comparison.submissions.at(index));
    if (found != rows.end()) index = found->second;
    return found != rows.end();
  };
  for (SimilarPair& pair : comparison.pairs) {
    if (to_row(pair.first) && to_row(pair.second)) report.pairs.push_back(std::move(pair));
  }
  for (const Cluster& cluster : comparison.clusters) {
    Cluster members;
    for (std::size_t member : cluster) {
      if (to_row(member)) members.push_back(member);
    }
    if (members.size() > 1) report.clusters.push_back(std::move(members));
  }
}

FilledWorksheet fill_worksheet(std::string_view bytes, const std::string& path,
                               const StoredAssignment& stored,
                               const std::vector<StudentWork>& class_work, double scale) {
  const Worksheet worksheet(bytes, path,
                            {stored.assignment().name, stored.assignment().posting.title});
  const std::vector<Enrolled> list = read_class_list(bytes, path);
  std::vector<Person> students;
  students.reserve(class_work.size());
  for (const StudentWork& work : class_work) students.push_back(work.student);
  const std::vector<Recognised> known = recognise(list, students);
  std::map<std::string, std::string> numbers;  // by id
  std::vector<Text> disputes;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (known[i].disputed != nullptr)
      disputes.push_back(dispute_in_words(list[i], *known[i].disputed));
    // Canvas has no number but the id.
    if (known[i].person != nullptr)
      numbers[known[i].person->id] =
          list[i].participant.empty() ? list[i].person.id : list[i].participant;
  }
  if (numbers.empty() && disputes.empty())
    throw BadInput(tr("{}: no row has the id, the email or the name of a student here", path));
  ClassReport report = class_report(stored, class_work);
  std::erase_if(report.rows,
                [](const Row& row) { return row.stage == Stage::missing && !row.score; });
  for (Row& row : report.rows) {
    // Marked, so that an id which looks like a participant's number is not taken for one.
    row.id = numbers.contains(row.id) ? numbers[row.id] : "id " + row.id;
  }
  FilledWorksheet filled = worksheet.fill(report, scale);
  filled.doubts.insert(filled.doubts.end(), disputes.begin(), disputes.end());
  if (const auto count = std::ranges::count(known, true, &Recognised::by_name_alone))
    filled.advice.insert(filled.advice.begin(), tr("Rows matched by name alone: {}.", count));
  return filled;
}

}  // namespace pedra::judge::server
