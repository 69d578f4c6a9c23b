#include "explain.h"

#include <algorithm>

#include "excerpt.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"
#include "parts.h"
#include "reference/ring/placement.h"

namespace pedra::judge {
namespace {

// With the longest text that a command line holds, brute force still ends within seconds.
constexpr std::size_t longest_traced_pattern = 1000;
// About 30 MB, and enough to record the end of any case of the built-in assignments.
constexpr std::size_t most_recorded_comparisons = 2'000'000;

void require_traceable(const Spelling& spelling) {
  if (spelling.pattern.size() <= longest_traced_pattern) return;
  throw BadInput(tr("--algorithm takes patterns of up to {} letters", longest_traced_pattern));
}

Text how_it_reads(Match match, const Case& item, std::size_t base) {
  const std::size_t position = match.position - 1 + base;
  const Text start = match.direction == Direction::forward
                         ? tr("The pattern reads forwards from position {}.", position)
                         : tr("The pattern reads backwards from position {}.", position);
  if (item.pattern.size() > item.text.size())
    return start + tr("It goes round the text more than once.");
  const bool crosses = crosses_seam(kind_of(ring::placement_of(match, item)));
  return crosses ? start + tr("It goes over the end of the text.") : start;
}

Text every_position(const Rules& rules, const std::vector<Match>& matches, std::size_t base) {
  std::vector<std::string> positions;
  positions.reserve(matches.size());
  for (const Match& match : matches) positions.push_back(std::to_string(match.position - 1 + base));
  positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
  const std::size_t count = positions.size();
  if (count < 2) return {};
  constexpr std::size_t most_listed = 10;  // about a line
  if (count > most_listed) {
    positions.resize(most_listed);
    positions.emplace_back("...");
  }
  Text list = tr("It matches at {} positions ({}).", count, join(positions));
  if (rules.answer != AnswerKind::position) return list;
  if (rules.ties == Ties::any) return list + tr("Any of them is a right answer.");
  return list + (rules.ties == Ties::first ? tr("Only the lowest is a right answer.")
                                           : tr("The right answer is the lowest that reads "
                                                "forwards, or the lowest of all if none does."));
}

void introduce(const Pass& pass, const Rules& rules, Algorithm algorithm, Screen& screen) {
  const bool forward = pass.direction == Direction::forward;
  const std::string_view name = name_of(algorithm);
  const std::size_t m = pass.pattern.size();
  screen.paragraph(
      forward ? tr("{}, forwards (m = {})", name, m) : tr("{}, backwards (m = {})", name, m), 0,
      Tone::strong);
  Text method;
  if (!forward) {
    method = tr("The pattern is reversed, so a match's position is that of its rightmost letter.");
  }
  if (rules.cyclic && m > 1) {
    method = method + (forward ? tr("The ring is unrolled for m - 1 letters past its end.")
                               : tr("The ring is unrolled for m - 1 letters before its start."));
  }
  screen.paragraph(method, 2);
  screen.blank_line();
}

void show_windows(const PassTrace& record, const Rules& rules, const Spelling& spelling,
                  Screen& screen) {
  if (record.steps == 0) {
    screen.paragraph(tr("The pattern is longer than the text, so there is no window."), 2);
    return;
  }
  screen.paragraph(tr("Under each window, = is an equal letter and x is the mismatch.") +
                       (rules.cyclic ? tr("A bar marks where its two ends meet.") : Text()),
                   2);
  screen.blank_line();
  const auto excerpt = excerpt_of(record.windows, record.steps);
  show_staircase(excerpt.head, record.pass, spelling, screen);
  show_shifts(excerpt.head, record.pass, spelling, screen);
  if (excerpt.left_out == 0) return;
  screen.paragraph(tr("... {} windows left out ...", excerpt.left_out), 2, Tone::faint);
  screen.blank_line();
  show_staircase(excerpt.tail, record.pass, spelling, screen);
  show_shifts(excerpt.tail, record.pass, spelling, screen);
}

std::size_t steps_in(const Trace& whole) {
  std::size_t steps = 0;
  for (const PassTrace& record : whole.passes) steps += record.steps;
  return steps;
}

void show_written(std::string_view answer, Screen& screen) {
  screen.paragraph(tr("Answer: {}", printable(replaced(answer, "\n", " / "))), 0, Tone::strong);
}

void show_lines(const std::vector<Text>& lines, Screen& screen) {
  screen.blank_line();
  for (const Text& line : lines) screen.line(line.in(screen.language()), 2);
}

// Several patterns, inexact ones or notes, in any of the letters that an assignment could allow.
void show_any_search(const Task& task, const Case& typed, Screen& screen) {
  testsets::Setup setup{task.matching()->rules, {"", SIZE_MAX / 8, SIZE_MAX / 8}};
  setup.rules.max_total = 0;
  for (char letter = ' '; letter <= '~'; ++letter) {
    if (letter != setup.rules.wildcard) setup.bounds.alphabet += letter;
  }
  if (setup.rules.notes || setup.rules.unicode)
    setup.bounds.alphabet = task.matching()->bounds.alphabet;
  setup.layout = layout::completed(
      {.cases = CaseList::single,
       .one_case = setup.rules.max_patterns > 1 ? "{text}\n{patterns}" : "{text}\n{pattern}"},
      setup.rules);
  Task({setup}).read_input(typed.text + "\n" + typed.pattern, "", [&](const TestCase& item) {
    show_written(task.solve(item), screen);
    const Illustration drawn = task.illustrate(item, Symptom::wrong);
    screen.paragraph(drawn.caption, 2);
    show_lines(drawn.lines, screen);
  });
}

}  // namespace

void show_answer(const Task& task, const Case& typed, Screen& screen) {
  const Spelling spelling = spell(typed.pattern, typed.text);  // it refuses an empty word
  const matching::Matching* search = task.matching();
  if (search != nullptr && (!search->rules.is_simple() || search->rules.unicode))
    return show_any_search(task, typed, screen);
  const Rules& rules = task.simple_search().rules;
  const layout::OutputForm& form = task.matching()->form;
  const auto base = static_cast<std::size_t>(form.layout.base);
  const Case& item = spelling.coded;
  std::vector<Found> results;
  form.search(item, results);
  show_written(form.answer(typed, results), screen);
  const std::vector<Match> matches = all_matches(rules, item.pattern, item.text);
  if (matches.empty()) {
    screen.paragraph(rules.reversible ? tr("The pattern matches nowhere, in either direction.")
                                      : tr("The pattern matches nowhere."),
                     2);
    return;
  }
  const Match match = rules.answer == AnswerKind::position
                          ? *std::ranges::find(matches, results[0].positions[0], &Match::position)
                          : matches.front();
  screen.paragraph(how_it_reads(match, item, base) + every_position(rules, matches, base), 2);
  show_lines(matching::draw_match(spelling.pattern, spelling.text, match, base), screen);
}

void show_trace(const Rules& rules, const Spelling& spelling, Algorithm algorithm, Screen& screen) {
  if (algorithm == Algorithm::automatic) {
    throw BadInput(tr("the steps of auto depend on the CPU; name a textbook algorithm, or all"));
  }
  require_traceable(spelling);
  const Trace whole = trace(rules, spelling.coded.pattern, spelling.coded.text, algorithm,
                            most_recorded_comparisons / spelling.pattern.size());
  const bool has_windows = algorithm != Algorithm::shift_and;
  for (const PassTrace& record : whole.passes) {
    introduce(record.pass, rules, algorithm, screen);
    show_tables(record, spelling, screen);
    has_windows ? show_windows(record, rules, spelling, screen)
                : show_bits(record, spelling, screen);
    screen.blank_line();
  }
  if (rules.reversible && whole.passes.size() == 1) {
    screen.paragraph(tr("No backward match could change the answer, so none is looked for."));
  }
  screen.paragraph(
      has_windows
          ? tr("Windows: {}. Comparisons: {}.", steps_in(whole), whole.comparisons)
          : tr("Steps: {}. Words of state updated: {}.", steps_in(whole), whole.comparisons),
      0, Tone::strong);
  screen.blank_line();
}

void show_counts(const Rules& rules, const Spelling& spelling, Screen& screen) {
  require_traceable(spelling);
  std::vector<std::vector<Cell>> rows = {{{tr("algorithm")}, {tr("windows")}, {tr("comparisons")}}};
  for (const Algorithm algorithm : algorithms()) {
    if (algorithm == Algorithm::automatic) continue;
    const Trace whole = trace(rules, spelling.coded.pattern, spelling.coded.text, algorithm, 0);
    rows.push_back({{verbatim(name_of(algorithm))},
                    {algorithm == Algorithm::shift_and ? verbatim("-") : verbatim(steps_in(whole))},
                    {verbatim(whole.comparisons)}});
  }
  screen.table(rows);
  screen.paragraph(
      tr("Building the tables is not counted. shift-and compares no letters: its "
         "count is of the 64-bit words of state that it updates."));
  screen.blank_line();
}

}  // namespace pedra::judge
