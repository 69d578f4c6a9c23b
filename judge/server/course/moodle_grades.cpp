#include "moodle_grades.h"

#include "recognition.h"

namespace pedra::judge::server {

FilledWorksheet fill_worksheet(std::string_view bytes, const std::string& path,
                               const StoredAssignment& stored,
                               const std::vector<StudentWork>& class_work, double scale) {
  const Worksheet worksheet(bytes, path);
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
    if (known[i].person != nullptr) numbers[known[i].person->id] = list[i].participant;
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
