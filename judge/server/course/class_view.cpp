#include "class_view.h"

#include <set>

#include "judge/basics/text/unicode.h"
#include "judge/classroom/marks.h"
#include "recognition.h"

namespace pedra::judge::server {
namespace {

// A submission counts only for those who were in the team when it was sent.
void list_late_joiners(const std::vector<StudentWork>& class_work, std::vector<Row>& rows) {
  std::map<std::string, const Person*> senders;  // by team
  for (const StudentWork& work : class_work) {
    if (work.standing.counted && is_in_a_team(work.student))
      senders[folded(work.student.team)] = &work.student;
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (class_work[i].standing.counted || class_work[i].standing.score) continue;
    if (const auto sender = senders.find(folded(class_work[i].student.team));
        sender != senders.end())
      rows[i].concerns.emplace_back(Concern::unshared,
                                    tr("{} has work from before they were a team. To share it, "
                                       "choose it as the submission that counts.",
                                       sender->second->name));
  }
}

}  // namespace

Row row_for(const StudentWork& work, const Rubric& rubric) {
  const auto& shown = work.standing.awaited ? work.standing.awaited : work.standing.counted;
  Row row{.stage = shown ? Stage::pending : Stage::missing};
  if (shown && shown->has_result()) row = read_record<Row>(shown->summary);
  if (shown && shown->has_result() && shown->is_attachment) row.stage = Stage::no_program;
  row.id = work.student.id;
  row.name = work.student.name;
  row.score = rubric.empty() ? grade_of(work, rubric) : work.standing.score;
  row.note = remarks_on(work);
  give_marks(row, rubric, work.marks);
  if (!rubric.empty()) row.grade = grade_of(work, rubric);
  row.feedback =
      rubric_grade_in_words(work, rubric) + join(std::vector{row.feedback, row.note}, "; ");
  std::erase_if(row.concerns, [&](const auto& item) {
    return item.first == Concern::judge_error || (item.first == Concern::missing_mark && row.grade);
  });
  std::ranges::move(concerns_about(work, rubric), std::back_inserter(row.concerns));
  return row;
}

ClassReport class_report(const StoredAssignment& stored,
                         const std::vector<StudentWork>& class_work) {
  ClassReport report = blank_class_report(stored.exam());
  report.is_enrolment = true;
  report.rows.reserve(class_work.size());
  const AssignmentList assignment = assignments_of(stored.exam());
  for (const StudentWork& work : class_work) {
    Row& row = report.rows.emplace_back(row_for(work, report.rubric));
    keep_what_counts(row.concerns, assignment, work.terms.decision.score.has_value());
  }
  if (stored.posting().teams) list_late_joiners(class_work, report.rows);
  return report;
}

void add_comparison(ClassReport& report, const std::vector<StudentWork>& class_work,
                    Comparison comparison) {
  // A team stands under the member who sent its work.
  std::map<Key, std::size_t> rows;
  for (std::size_t i = 0; i < class_work.size(); ++i) {
    for (const StoredSubmission& one : class_work[i].submissions) {
      if (!rows.contains(one.key) || one.person == class_work[i].student.key) rows[one.key] = i;
    }
  }
  std::set<Key> listed;
  // Without those who were dropped, and without a student's own other attempts.
  const auto to_rows = [&](const Cluster& indices) {
    Cluster found;
    std::vector<Key> keys;
    for (const std::size_t index : indices) {
      const Key key = comparison.submissions.at(index);
      const auto has_it = [&](std::size_t row) { return class_work[row].attempt_of(key) > 0; };
      if (!rows.contains(key) || std::ranges::any_of(found, has_it)) continue;
      found.push_back(rows[key]);
      keys.push_back(key);
    }
    if (found.size() > 1) listed.insert(keys.begin(), keys.end());
    return found;
  };
  for (SimilarPair& pair : comparison.pairs) {
    if (const Cluster two = to_rows({pair.first, pair.second}); two.size() == 2)
      report.pairs.push_back({two[0], two[1], pair.share, std::move(pair.passages)});
  }
  for (const Cluster& cluster : comparison.clusters) {
    Cluster members = to_rows(cluster);
    if (members.size() < 2) continue;
    report.excerpts[members.front()] = comparison.excerpts[cluster.front()];
    report.clusters.push_back(std::move(members));
  }
  for (const Key key : listed) {
    const StudentWork& work = class_work[rows[key]];
    if (!work.counts(key) && !report.rows.empty())
      report.rows[rows[key]].concerns.emplace_back(
          Concern::replaced_copy,
          tr("Attempt {} is like another student's work, and no longer counts.",
             work.attempt_of(key)));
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
