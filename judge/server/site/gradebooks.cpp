// The tables of grades: of one assignment, and of the whole course.
#include "judge/basics/files/table.h"
#include "judge/classroom/gradebook.h"
#include "judge/output/wording.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// By gradebook_style.html.
GradebookStyle style_asked(const Visit& visit) {
  const std::string scale = visit.field("scale");
  return {scale.empty() ? 100 : parse_scale(scale), !visit.field("semicolons").empty(),
          visit.language};
}

struct CourseGrades {
  std::vector<Person> students;
  std::vector<StoredAssignment> assignments;
  std::vector<ClassReport> reports;  // by assignment, with a row for each student
};

CourseGrades course_grades(const Visit& visit) {
  Session session = visit.database.snapshot();
  CourseGrades course{students_in(session), all_assignments(session)};
  for (const StoredAssignment& stored : course.assignments)
    course.reports.push_back(class_report(stored, work_of_class(session, stored)));
  return course;
}

}  // namespace

Response gradebook_file(Visit& visit) {
  const auto [stored, class_work] = visit.whole_class();
  return download(stored.assignment().name + "-grades.csv", "text/csv; charset=utf-8",
                  gradebook_csv(class_report(stored, class_work), style_asked(visit)));
}

Response course_gradebook_page(Visit& visit) {
  const CourseGrades course = course_grades(visit);
  Json table = {{"label", tr("Gradebook")},
                {"heading", Json::array({tr("Name"), tr("Id")})},
                {"rows", Json::array()}};
  for (const StoredAssignment& stored : course.assignments)
    table["heading"].push_back(stored.title());
  for (std::size_t i = 0; const Person& student : course.students) {
    Json cells = Json::array({student.id});
    for (const ClassReport& report : course.reports) {
      const Row& row = report.rows[i];
      const std::optional<double> grade = report.grade_of(row);
      cells.push_back(grade ? decimal(*grade)
                            : (row.score ? tr("not marked") : outcome_in_words(row)));
    }
    table["rows"].push_back({{"name", student.name}, {"link", ""}, {"cells", cells}});
    ++i;
  }
  return render(visit, "gradebook.html", {{"title", tr("Gradebook")}, {"table", table}});
}

Response course_gradebook_file(Visit& visit) {
  const GradebookStyle style = style_asked(visit);
  const char separator = style.semicolons ? ';' : ',';
  const CourseGrades course = course_grades(visit);
  CsvRow heading = {"id", "name", "email"};
  for (const StoredAssignment& stored : course.assignments)
    heading.push_back(inert_cell(stored.assignment().name));
  std::string text = std::string(byte_order_mark) + csv_line(heading, separator);
  for (std::size_t i = 0; const Person& student : course.students) {
    CsvRow cells = {inert_cell(student.id), inert_cell(student.name), inert_cell(student.email)};
    for (const ClassReport& report : course.reports) {
      const std::optional<double> grade = report.grade_of(report.rows[i]);
      cells.push_back(grade ? scaled(*grade, style.scale, style.semicolons) : "");
    }
    text += csv_line(cells, separator);
    ++i;
  }
  return download("gradebook.csv", "text/csv; charset=utf-8", text);
}

}  // namespace pedra::judge::server
