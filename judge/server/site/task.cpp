#include "task.h"

#include "judge/server/course/calendar.h"
#include "judge/text/ascii.h"
#include "reference/answers.h"

namespace pedra::judge::server {
namespace {

Text answer_in_words(const Rules& rules) {
  if (rules.answer == AnswerKind::presence)
    return tr(
        "For each case, write a line with S if the pattern is in the text, or N if it is not.");
  if (rules.answer == AnswerKind::count)
    return tr(
        "For each case, write a line with the number of positions at which a match starts. Matches "
        "may overlap.");
  const Text line =
      tr("For each case, write a line with S and the position of the pattern's first letter, "
         "counting from 1, or N if there is no match.");
  if (rules.ties == Ties::any) return line + tr("If there are several, any is right.");
  if (rules.ties == Ties::first || !rules.reversible)
    return line + tr("If there are several, write the lowest.");
  return line + tr("Write the lowest forward match, or the lowest backward one if there is none.");
}

// "abcx" gives "a-c x".
std::string as_ranges(const std::string& alphabet) {
  std::vector<std::string> ranges;
  for (std::size_t start = 0, end = 0; start < alphabet.size(); start = ++end) {
    while (end + 1 < alphabet.size() && alphabet[end + 1] == alphabet[end] + 1) ++end;
    ranges.push_back(end == start ? std::string{alphabet[start]}
                                  : std::string{alphabet[start], '-', alphabet[end]});
  }
  return joined(ranges, " ");
}

std::string command_for(const Conventions& program, const std::string& strategy) {
  std::vector<std::string> words = program.run;
  if (words.empty()) words = {"./" + program.executable};
  for (const std::string& word : program.args)
    words.push_back(
        program.expand(replaced(word, "{output}", program.output.value_or("")), strategy));
  return joined(words, " ");
}

}  // namespace

std::vector<Text> rules_in_words(const Assignment& assignment) {
  const Rules& rules = assignment.rules;
  const Bounds& bounds = assignment.bounds;
  return {tr("The input's first line is the number of cases. Each case is a line with a pattern of "
             "up to {} letters and a text of up to {}. The letters are {}.",
             bounds.max_pattern, bounds.max_text, as_ranges(bounds.alphabet)),
          rules.cyclic ? tr("The text is a ring: after its last letter comes its first, and a "
                            "pattern may go round it any number of times.")
                       : tr("The text does not wrap round: a match must fit inside it."),
          rules.reversible ? tr("A match may read forwards or backwards.")
                           : tr("A match reads forwards only."),
          answer_in_words(rules)};
}

std::vector<Text> program_in_words(const Assignment& assignment) {
  const Conventions& program = assignment.program;
  const std::string& first = program.strategies.front();
  std::vector<Text> lines = {
      program.build.empty()
          ? tr("Send C, C++ or Python source, with a Makefile that builds {} if you have one.",
               program.executable)
          : tr("Your files are built with: {}", program.build),
      tr("It is run as: {}", command_for(program, first)),
      tr("It reads from {} and writes to {}.",
         program.input ? verbatim(*program.input) : tr("standard input"),
         program.output ? verbatim(program.expand(*program.output, first)) : tr("standard output")),
      tr("Each run has {} of CPU time and {} of memory.", in_words(assignment.run_limits.cpu),
         in_words(assignment.run_limits.memory))};
  if (program.strategies.size() > 1)
    lines.push_back(
        tr("Each strategy ({}) is tested, and the score is their mean.", join(program.strategies)));
  if (const double price = assignment.deviations.reject ? 100 : assignment.deviations.percent;
      price > 0)
    lines.push_back(
        tr("Each kind of deviation from this, such as a wrong file name, costs {}% of the score.",
           decimal(price)));
  if (assignment.memcheck_percent > 0)
    lines.push_back(tr("A memory error costs {}% of a strategy's score.",
                       decimal(assignment.memcheck_percent)));
  return lines;
}

Text due_in_words(const Terms& terms) {
  return terms.due ? tr("Due by {}.", shown_in(zone_of(terms.deadline), *terms.due))
                   : tr("There is no deadline.");
}

Text terms_in_words(const Terms& terms) {
  const auto& [percent, period] = terms.deadline.late;
  Text late;
  if (percent >= 100) {
    late = tr("Late work is graded, but does not count.");
  } else if (percent == 0) {
    late = tr("Late work loses nothing.");
  } else if (period.count() == 0) {
    late = tr("Late work loses {}% of its score.", decimal(percent));
  } else {
    late = period == std::chrono::days(1)
               ? tr("Late work loses {}% of its score for each day begun.", decimal(percent))
               : tr("Late work loses {}% of its score for each hour begun.", decimal(percent));
  }
  return due_in_words(terms) + (terms.due ? late : Text()) +
         (terms.deadline.counts == Counting::best ? tr("The best submission counts.")
                                                  : tr("The last submission counts."));
}

std::string sample_answers(const Exam& exam) {
  std::string lines;
  for (const Answer answer : exam.sample.answers)
    lines += format_answer(exam.assignment.rules.answer, answer) + "\n";
  return lines;
}

}  // namespace pedra::judge::server
