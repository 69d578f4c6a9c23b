#include "terminal.h"

#include <algorithm>

#include "judge/basics/text/printable.h"
#include "wording.h"

namespace pedra::judge {
namespace {

Tone colour_of(Verdict verdict) { return verdict == Verdict::accepted ? Tone::good : Tone::bad; }

void show_table(const Report& report, Screen& screen) {
  std::vector<std::vector<Cell>> rows = {{{tr("group")}, {tr("points")}}};
  double points = 0;
  for (const GroupReport& group : report.strategies.front().groups) {
    rows.push_back({{verbatim(group.name)}, {decimal(group.max_score)}});
    points += group.max_score;
  }
  rows.push_back({{tr("score"), Tone::strong}, {decimal(points, 0), Tone::strong}});
  for (const StrategyReport& strategy : report.strategies) {
    rows.front().push_back({tr("strategy {}", abridge(printable(strategy.strategy), 24))});
    for (std::size_t i = 0; i < strategy.groups.size(); ++i) {
      rows[i + 1].push_back({in_words(strategy.groups[i]), colour_of(strategy.groups[i].verdict)});
    }
    rows.back().push_back({decimal(strategy.score), Tone::strong});
  }
  screen.table(rows, 2);
}

void show_printed(const std::string& lines, Screen& screen) {
  if (!lines.empty()) screen.paragraph(tr("The last that it printed:"), 2);
  screen.quote(lines, 4);
}

void show_counterexample(const Counterexample& shown, Screen& screen) {
  screen.paragraph(shown.observation, 2, Tone::strong);
  if (const Text title = input_title(shown); !title.empty()) {
    screen.paragraph(title, 2);
    screen.quote(input_lines(shown, 70), 4);
  }
  screen.paragraph(shown.illustration.caption, 2);
  screen.paragraph(shown.explanation, 2);
  if (!shown.illustration.lines.empty()) {
    screen.blank_line();
    for (const Text& line : shown.illustration.lines) screen.line(line.in(screen.language()), 4);
    screen.blank_line();
  }
  if (shown.verdict != Verdict::wrong_answer && !shown.standard_error.empty()) {
    screen.paragraph(tr("Its error messages:"), 2);
    screen.quote(shown.standard_error, 4);
  }
  show_printed(shown.standard_output, screen);
  constexpr std::size_t longest_command = 1000;
  if (shown.command.size() > longest_command) {
    screen.paragraph(tr("The input is too long to show; --json has it, with a command to run it."),
                     2);
  } else if (!shown.command.empty()) {
    screen.paragraph(tr("To see it yourself, after building:"), 2);
    screen.line(shown.command, 4, Tone::faint);
  }
  screen.blank_line();
}

// With counterexamples to read, one graded failure is enough to tie them to the table.
void show_failures(const StrategyReport& strategy, Screen& screen) {
  std::size_t room = strategy.counterexamples.empty() ? 3 : 1;
  Text previous;
  for (const GroupReport& group : strategy.groups) {
    if (!group.failure || group.failure->message == previous || room == 0) continue;
    const Failure& failure = *group.failure;
    screen.paragraph(failure_in_words(group), 2);
    if (strategy.counterexamples.empty()) {
      screen.quote(failure.standard_error, 4);
      show_printed(failure.standard_output, screen);
    }
    previous = failure.message;
    --room;
  }
  screen.blank_line();
}

void show_memory_error(const MemoryError& error, Screen& screen) {
  screen.paragraph(in_words(error), 2, Tone::warning);
  screen.quote(printable_lines(error.log, 8, 74), 4);
  screen.blank_line();
}

void show_strategies(const Report& report, Screen& screen) {
  for (const StrategyReport& strategy : report.strategies) {
    if (!has_details(strategy)) continue;
    screen.paragraph(tr("strategy {}: {}", strategy.strategy, in_words(strategy.verdict)), 0,
                     colour_of(strategy.verdict));
    if (const Text twin = same_as_earlier(report, strategy); !twin.empty()) {
      screen.paragraph(twin, 2);
      screen.blank_line();
      continue;
    }
    for (const auto& shown : strategy.counterexamples) show_counterexample(shown, screen);
    if (strategy.memory_error) show_memory_error(*strategy.memory_error, screen);
    show_failures(strategy, screen);
  }
}

void show_code(const Report& report, Screen& screen) {
  const std::vector<Text> algorithms = algorithms_in_words(report);
  if (!algorithms.empty()) screen.paragraph(tr("Algorithms, by how they behave:"));
  for (const Text& line : algorithms) screen.item(line, 2);
  screen.blank_line();
  screen.paragraph(code_title(report), 0, Tone::warning);
  for (const RuleFinding& finding : report.code) screen.item(in_words(finding), 2);
  screen.blank_line();
}

void show_remarks(const Report& report, Screen& screen) {
  screen.paragraph(deviations_title(report), 0, Tone::warning);
  for (const Deviation& deviation : report.deviations) screen.item(deviation.message, 2);
  screen.blank_line();
  screen.paragraph(other_programs_in_words(report.build), 0, Tone::warning);
  screen.blank_line();
  constexpr std::size_t most_notes = 5;
  const std::vector<Text> notes = notes_in(report);
  for (std::size_t i = 0; i < std::min(notes.size(), most_notes); ++i)
    screen.paragraph(tr("Note: {}", notes[i]));
  screen.blank_line();
}

void show_groups(const Report& report, Screen& screen) {
  screen.paragraph(sources_in_words(report.build));
  screen.blank_line();
  if (report.problem.empty()) show_table(report, screen);
}

void show_findings(const Report& report, Screen& screen) {
  if (report.problem.empty()) {
    show_strategies(report, screen);
  } else {
    screen.paragraph(tr("Nothing was graded: {}", report.problem));
    if (report.verdict != Verdict::no_output)
      screen.quote(printable_lines(report.build.log, 40), 2);
    screen.blank_line();
  }
  show_code(report, screen);
  show_remarks(report, screen);
}

void show_exercises(const ReportList& report, Screen& screen) {
  std::vector<std::vector<Cell>> rows = {
      {{tr("exercise")}, {tr("weight")}, {tr("score")}, {tr("verdict")}, {tr("program")}}};
  for (const auto& [name, weight, part] : report.exercises) {
    screen.blank_line();
    screen.paragraph(tr("Exercise {}: {}", name, in_words(part.verdict)), 0, Tone::strong);
    show_groups(part, screen);
    show_findings(part, screen);
    rows.push_back({{verbatim(name)},
                    {decimal(weight)},
                    {part.score ? decimal(*part.score) : verbatim("-"), Tone::strong},
                    {in_words(part.verdict), colour_of(part.verdict)},
                    {verbatim(abridge(part.build.program, 24))}});
  }
  screen.table(rows);
  show_remarks(report, screen);
}

}  // namespace

void show_scores(const ReportList& report, Screen& screen) {
  const std::string name = abridge(printable(report.submission), 40);
  screen.paragraph(
      report.sandbox.empty()
          ? tr("Submission {}, assignment {}", name, report.assignment)
          : tr("Submission {}, assignment {}, sandbox {}", name, report.assignment, report.sandbox),
      0, Tone::strong);
  if (!report.is_list()) show_groups(report, screen);
}

void show_details(const ReportList& report, Screen& screen) {
  report.is_list() ? show_exercises(report, screen) : show_findings(report, screen);
  if (report.score) {
    screen.paragraph(
        tr("Result: {}, score {} of 100", in_words(report.verdict), decimal(*report.score)), 0,
        colour_of(report.verdict));
  } else {
    screen.paragraph(
        tr("Result: judge error, no score. The fault is the judge's, not the program's."), 0,
        Tone::warning);
  }
}

}  // namespace pedra::judge
