#include "class_summary.h"

#include <algorithm>

#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

Text counted_list(const Text& title, std::vector<std::string> ids) {
  const std::size_t count = ids.size();
  constexpr std::size_t most_named = 6;
  if (count > most_named) {
    ids.resize(most_named);
    ids.emplace_back("...");
  }
  return tr("{}: {} ({})", title, count, join(ids));
}

void show_what_needs_a_look(const ClassReport& report, Screen& screen) {
  const std::vector<ConcernList> lists = concerns_in(report);
  if (lists.empty() && report.pairs.empty() && report.clusters.empty()) return;
  screen.paragraph(tr("Needs a look"), 0, Tone::warning);
  const auto show_lists = [&](bool grave) {
    for (const auto& [concern, students] : lists) {
      if (is_grave(concern) != grave) continue;
      std::vector<std::string> ids;
      ids.reserve(students.size());
      for (const auto& [row, message] : students) ids.push_back(row->id);
      screen.item(counted_list(in_words(concern), ids), 2);
    }
  };
  show_lists(true);
  for (const Cluster& cluster :
       std::span(report.clusters).first(std::min<std::size_t>(report.clusters.size(), 10))) {
    std::vector<std::string> members;
    for (const std::size_t member : cluster) members.push_back(report.id_at(member));
    screen.item(counted_list(tr("Identical or nearly so"), members), 2);
  }
  if (!report.pairs.empty()) screen.item(tr("Similar pairs: {}", report.pairs.size()), 2);
  show_lists(false);
}

void show_changes(const std::vector<GradeChange>& changes, double scale, Screen& screen) {
  const auto shown = [&](std::optional<double> grade) {
    return grade ? Text{scaled(*grade, scale, false), scaled(*grade, scale, true)} : tr("no grade");
  };
  if (!changes.empty()) screen.paragraph(tr("Changed since the last run"), 0, Tone::warning);
  for (const auto& [id, before, after, cause] : changes) {
    screen.item(before == after
                    ? tr("{}: still {}; {}", id, shown(after), cause)
                    : tr("{}: from {} to {}; {}", id, shown(before), shown(after), cause),
                2);
  }
  screen.blank_line();
}

}  // namespace

void show_class(const ClassReport& report, double scale, Screen& screen) {
  screen.paragraph(tr("Assignment {}, sandbox {}", report.assignment, report.sandbox), 0,
                   Tone::strong);
  screen.paragraph(summary_of(report) + tr("Unchanged since the last run: {}.", report.from_cache));
  screen.blank_line();
  show_what_needs_a_look(report, screen);
  screen.blank_line();
  show_changes(report.changes, scale, screen);
  screen.paragraph(seed_warning(report), 0, Tone::warning);
  screen.blank_line();
}

void show_worksheet(const FilledWorksheet& sheet, Screen& screen) {
  const std::vector<Text> lines = summary_of(sheet);
  screen.paragraph(lines.front());
  for (std::size_t i = 1; i < lines.size(); ++i) screen.item(lines[i], 2);
  screen.blank_line();
}

void show_marks(const ClassReport& report, const std::string& path, Screen& screen) {
  const std::size_t parts = marked_parts(report.rubric).size();
  if (std::ranges::any_of(report.rows, [&](const Row& row) { return row.marks.size() < parts; }))
    screen.paragraph(
        tr("Fill in the marks in {}, out of 100, and run this again. Add a row for any "
           "student who has none.",
           path));
}

}  // namespace pedra::judge
