#include <algorithm>
#include <filesystem>

#include "console.h"
#include "judge/basics/files/disk.h"
#include "judge/classroom/class_page.h"
#include "judge/classroom/grade_class.h"
#include "judge/classroom/gradebook.h"
#include "judge/classroom/worksheet.h"
#include "shared.h"

namespace pedra::judge {
namespace {

// The instructor's files, which may be lying in the class's folder.
std::vector<std::string> own_files(const Arguments& arguments, const Assignment& assignment) {
  std::vector<std::string> paths = assignment.own_files;
  for (const char* option :
       {"--output", "--worksheet", "--overrides", "--json", "--previous", "--marks"}) {
    if (const auto path = arguments.get(option)) paths.push_back(*path);
  }
  return paths;
}

// The one that the option names, or else the results folder's own.
std::optional<std::string> instructors_file(const Arguments& arguments, const std::string& option,
                                            const std::string& name) {
  return arguments.has(option) ? arguments.get(option)
                               : ResultsFolder::edited(*arguments.get("--output"), name);
}

std::optional<std::string> marks_file_for(const Arguments& arguments, const Rubric& rubric) {
  if (!marked_parts(rubric).empty()) return instructors_file(arguments, "--marks", "marks.csv");
  if (!arguments.has("--marks")) return std::nullopt;
  throw BadInput(verbatim("--marks:") + tr("the assignment has no rubric with parts to mark"));
}

void show_marks(const ClassReport& report, const std::string& path, Screen& screen) {
  const std::size_t parts = marked_parts(report.rubric).size();
  if (std::ranges::any_of(report.rows, [&](const Row& row) { return row.marks.size() < parts; }))
    screen.paragraph(
        tr("Fill in the marks in {}, out of 100, and run this again. Add a row for any "
           "student who has none.",
           path));
}

Text counted_list(const Text& title, std::vector<std::string> ids) {
  const std::size_t count = ids.size();
  constexpr std::size_t most_named = 6;
  if (count > most_named) {
    ids.resize(most_named);
    ids.emplace_back("...");
  }
  return tr("{}: {} ({})", title, count, join(ids));
}

void show_class(const ClassReport& report, Screen& screen) {
  screen.paragraph(tr("Assignment {}, sandbox {}", report.assignment, report.sandbox), 0,
                   Tone::strong);
  screen.paragraph(summary_of(report) + tr("Unchanged since the last run: {}.", report.from_cache));
  std::map<Concern, std::vector<std::string>> ids;
  for (const Row& row : report.rows) {
    for (const auto& [concern, message] : row.concerns) {
      if (ids[concern].empty() || ids[concern].back() != row.id) ids[concern].push_back(row.id);
    }
  }
  screen.blank_line();
  if (!ids.empty() || !report.pairs.empty() || !report.clusters.empty())
    screen.paragraph(tr("Needs a look"), 0, Tone::warning);
  for (const auto& [concern, list] : ids) screen.item(counted_list(in_words(concern), list), 2);
  for (const Cluster& cluster :
       std::span(report.clusters).first(std::min<std::size_t>(report.clusters.size(), 10))) {
    std::vector<std::string> members;
    for (const std::size_t member : cluster) members.push_back(report.id_at(member));
    screen.item(counted_list(tr("Identical or nearly so"), members), 2);
  }
  if (!report.pairs.empty()) screen.item(tr("Similar pairs: {}", report.pairs.size()), 2);
  screen.blank_line();
  screen.paragraph(seed_warning(report), 0, Tone::warning);
  screen.blank_line();
}

void show_worksheet(const FilledWorksheet& sheet, Screen& screen) {
  const std::vector<Text> lines = summary_of(sheet);
  screen.paragraph(lines.front());
  for (std::size_t i = 1; i < lines.size(); ++i) screen.item(lines[i], 2);
  screen.blank_line();
}

int grade_all(const Arguments& arguments) {
  // Every input is read before anything is written.
  std::uint64_t own_seed = 0;
  const Exam exam = make_exam(assignment_from(arguments, &own_seed));
  const GradebookStyle style{arguments.parsed("--scale", parse_scale).value_or(100),
                             arguments.has("--semicolons")};
  const ResultOutput output(arguments, exam.assignment);
  const std::string folder = *arguments.get("--output");
  if (std::error_code absent;
      std::filesystem::equivalent(folder, *arguments.get("CLASS"), absent)) {
    throw BadInput(tr("the results need a folder of their own, or they would be graded next time"));
  }
  const std::vector<Student> students =
      read_roster(*arguments.get("CLASS"), own_files(arguments, exam.assignment));
  std::optional<Worksheet> worksheet;
  if (const auto path = arguments.get("--worksheet"))
    worksheet.emplace(read_file(*path, sandbox::mebibytes(32)), *path);
  const auto overrides_file = instructors_file(arguments, "--overrides", "overrides.yaml");
  const Overrides overrides =
      overrides_file ? read_overrides(*overrides_file, exam.assignment, students) : Overrides();
  const bool is_thorough = !arguments.has("--no-counterexamples");
  ClassOptions options{
      {.jobs = jobs_from(arguments), .counterexamples = is_thorough, .algorithms = is_thorough},
      !arguments.has("--no-cache"),
      arguments.language};
  options.grading.memcheck = arguments.has("--memcheck");
  if (const auto path = arguments.get("--previous")) options.previous = read_roster(*path, {});
  const Rubric& rubric = exam.assignment.rubric;
  const auto marks_file = marks_file_for(arguments, rubric);
  if (marks_file)
    options.marks =
        read_marks(read_file(*marks_file, sandbox::mebibytes(32)), *marks_file, students, rubric);
  const auto sandbox = sandbox_from(arguments, exam.assignment);

  const ResultsFolder results(folder);
  if (overrides_file) results.remember("overrides.yaml", *overrides_file);
  if (marks_file) results.remember("marks.csv", *marks_file);
  if (!marked_parts(rubric).empty())
    results.offer("marks.csv", blank_marks_csv(students, rubric, style.semicolons ? ';' : ','));
  ClassReport report = [&] {
    ProgressLine progress(arguments.language);
    options.grading.progress = std::bind_front(&ProgressLine::update, &progress);
    return grade_class(students, overrides, exam, *sandbox, results, options);
  }();
  report.has_a_known_seed = exam.assignment.seed == own_seed;

  Screen screen = screen_for(arguments.language);
  show_class(report, screen);
  const std::string json = class_json(report, arguments.language);
  update_file(results.file("class.json"), json);
  std::vector<std::pair<std::string, std::string>> files = {
      {"index.html", class_page(report, arguments.language)},
      {"grades.csv", gradebook_csv(report, style)}};
  if (worksheet) {
    const FilledWorksheet filled = worksheet->fill(report, style.scale);
    show_worksheet(filled, screen);
    files.emplace_back("worksheet.csv", filled.csv);
  } else if (read_if_there(results.file("worksheet.csv"))) {
    screen.paragraph(tr("{} is from an earlier run; give --worksheet to bring it up to date.",
                        results.file("worksheet.csv")),
                     0, Tone::warning);
  }
  if (!overrides.empty())
    screen.paragraph(tr("Overrides applied from {}: {}", *overrides_file, overrides.size()));
  show_marks(report, marks_file.value_or(results.file("marks.csv")), screen);
  screen.paragraph(scale_warning(options.marks), 0, Tone::warning);
  for (const auto& [name, content] : files) {
    update_file(results.file(name), content);
    screen.line(tr("Wrote {}", results.file(name)).in(arguments.language));
  }
  output.write("--json", json);
  output.show(screen);
  const auto unscored =
      std::ranges::find_if(report.rows, [](const Row& row) { return !row.score; });
  if (unscored == report.rows.end()) return exit_status::done;
  print_error(tr("{} has no score: {}", unscored->id, unscored->concerns.front().second),
              arguments.language);
  return exit_status::judge_failed;
}

}  // namespace

Command grade_command() {
  return {"grade",
          tr("Grade a whole class"),
          {{"CLASS", "", tr("A folder with one entry per student, or Moodle's zip"), true},
           {"-o,--output", "DIR", tr("The folder for the results"), true},
           {"--worksheet", "FILE", tr("Fill in a copy of Moodle's grading worksheet")},
           {"--overrides", "FILE", tr("In place of DIR/overrides.yaml")},
           {"--marks", "FILE", tr("In place of DIR/marks.csv")},
           {"--previous", "DIR", tr("Earlier submissions to compare with, and not to grade")},
           {"--scale", "N", tr("The top mark in grades.csv (default: 100)")},
           {"--semicolons", "", tr("Semicolons and decimal commas in grades.csv")},
           {"--no-counterexamples", "", tr("Only score, which is quicker")},
           {"--memcheck", "", tr("Look for memory errors even if nothing crashes")},
           json_option()},
          {"--assignment", "--seed", "--jobs", "--sandbox", "--no-cache"},
          grade_all};
}

}  // namespace pedra::judge
