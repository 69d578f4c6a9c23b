#include "statement.h"

#include "judge/basics/text/ascii.h"
#include "judge/server/course/calendar.h"

namespace pedra::judge::server {
namespace {

std::string command_for(const Conventions& program, const std::string& strategy) {
  std::vector<std::string> words = program.run;
  if (words.empty()) words = {"./" + program.executable};
  for (const std::string& word : program.args)
    words.push_back(
        program.expand(replaced(word, "{output}", program.output.value_or("")), strategy));
  return joined(words, " ");
}

}  // namespace

std::vector<Text> program_in_words(const Assignment& assignment) {
  const Conventions& program = assignment.program;
  const std::string& first = program.strategies.front();
  const std::vector<std::string> files = assignment.task->file_names();
  std::vector<Text> lines = {
      program.build.empty()
          ? tr("Send C, C++ or Python source, with a Makefile that builds {} if you have one.",
               program.executable)
          : tr("Your files are built with: {}", program.build),
      tr("It is run as: {}", command_for(program, first)),
      tr("It reads from {} and writes to {}.",
         files.empty() ? (program.input ? verbatim(*program.input) : tr("standard input"))
                       : join(files),
         program.output ? verbatim(program.expand(*program.output, first)) : tr("standard output")),
      tr("Each run has {} of CPU time and {} of memory.", in_words(assignment.run_limits.cpu),
         in_words(assignment.run_limits.memory))};
  if (program.strategies.size() > 1)
    lines.push_back(
        tr("Each strategy ({}) is tested, and the score is their mean.", join(program.strategies)));
  if (const double penalty = assignment.deviations.reject ? 100 : assignment.deviations.percent;
      penalty > 0)
    lines.push_back(
        tr("Each kind of deviation from this, such as a wrong file name, costs {}% of the score.",
           decimal(penalty)));
  if (assignment.memcheck_percent > 0)
    lines.push_back(tr("A memory error costs {}% of a strategy's score.",
                       decimal(assignment.memcheck_percent)));
  for (const Text& rule : in_words(assignment.code)) lines.push_back(rule);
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

}  // namespace pedra::judge::server
