#include "statement.h"

#include "judge/basics/text/ascii.h"
#include "judge/server/course/calendar.h"

namespace pedra::judge::server {
namespace {

std::string command_for(const Conventions& program, const std::string& strategy) {
  std::vector<std::string> words = program.run;
  if (words.empty()) words = {"./" + program.executable};
  words.front() = program.expand(words.front(), strategy);
  for (const std::string& word : program.args)
    words.push_back(
        program.expand(replaced(word, "{output}", program.output.value_or("")), strategy));
  return joined(words, " ");
}

Text building_in_words(const Conventions& program) {
  if (!program.build.empty()) return tr("Your files are built with: {}", program.build);
  if (program.drivers.empty())
    return tr("Send your source code. If it has a Makefile, that must build {}.",
              program.executable);
  std::vector<std::string> names;
  for (const auto& [language, files] : program.drivers)
    std::ranges::transform(files, std::back_inserter(names), &own::OwnProgram::name);
  return tr(
      "Your code is built with your instructor's files, which replace any of the same name: {}.",
      join(names));
}

std::vector<Text> running_in_words(const Assignment& assignment) {
  const Conventions& program = assignment.program;
  const std::string& first = program.strategies.front();
  const std::vector<std::string> files = assignment.task->file_names();
  return {building_in_words(program), tr("It is run as: {}", command_for(program, first)),
          tr("It reads from {} and writes to {}.",
             files.empty() ? (program.input ? verbatim(*program.input) : tr("standard input"))
                           : join(files),
             program.output ? verbatim(program.expand(*program.output, first))
                            : tr("standard output"))};
}

std::vector<Text> calling_in_words(const Conventions& program) {
  std::vector lines = {
      tr("Write the function {}, as below. It needs no main, and what it prints is ignored. It may "
         "be called many times in one run.",
         program.function->name)};
  if (program.function->result == ValueType::list)
    lines.push_back(tr("In C, write the list to result, and return its length."));
  if (!program.drivers.empty()) lines.push_back(building_in_words(program));
  return lines;
}

}  // namespace

std::vector<Text> program_in_words(const Assignment& assignment) {
  const Conventions& program = assignment.program;
  std::vector<Text> lines =
      program.function ? calling_in_words(program) : running_in_words(assignment);
  lines.push_back(tr("Each run has {} of CPU time and {} of memory.",
                     in_words(assignment.run_limits.cpu), in_words(assignment.run_limits.memory)));
  if (!program.files.empty()) lines.push_back(tr("Call its files: {}", join(program.files)));
  for (const auto& [language, factor] : assignment.time_factors)
    lines.push_back(
        tr("A program in {} has {}.", language, in_words(assignment.run_limits_for(language).cpu)));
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

Text scoring_in_words(const Assignment& assignment) {
  return assignment.scoring == Scoring::groups ? tr("The tests come in groups. A group's points "
                                                    "are earned by passing all of its tests.")
                                               : tr("The tests come in groups. A group's points "
                                                    "follow the share of its cases that are "
                                                    "right.");
}

std::vector<Text> grading_in_words(const AssignmentList& assignment) {
  std::vector lines = {
      assignment.is_list()
          ? tr("Send the programs of all the exercises together. Each goes to the exercise whose "
               "sample it passes. The score is the weighted mean of the exercises' scores.")
          : scoring_in_words(assignment)};
  if (!assignment.rubric.empty())
    lines.push_back(tr("The grade is {}.", in_words(assignment.rubric)));
  if (assignment.posting.teams) lines.push_back(tr("A team shares its submissions and its grade."));
  return lines;
}

Text opening_in_words(const StoredAssignment& stored) {
  if (is_open(stored)) return {};
  if (!stored.is_published)
    return tr("This is a draft. Students see nothing of it until it is published.");
  const WallTime& opens = *stored.posting().opens;
  return tr("Students see nothing of this until {}.", date_in_words(opens.zone, instant_of(opens)));
}

Text due_in_words(const Terms& terms) {
  if (!terms.due) return tr("There is no deadline.");
  const Text date = date_in_words(zone_of(terms.deadline), *terms.due);
  return now() < *terms.due + std::chrono::seconds(1) ? tr("Due by {}.", date)
                                                      : tr("The deadline has passed: {}.", date);
}

Json time_left(const Terms& terms) {
  const auto left = terms.due ? *terms.due + std::chrono::seconds(1) - now() : Instant::duration();
  if (left.count() <= 0) return nullptr;
  return {{"words", span_in_words(left)}, {"seconds", floor<std::chrono::seconds>(left).count()}};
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
               ? tr("Late work loses {}% of its score for each day or part of a day.",
                    decimal(percent))
               : tr("Late work loses {}% of its score for each hour or part of an hour.",
                    decimal(percent));
  }
  if (terms.has_marks && percent > 0)
    late = late + tr("That applies to the whole grade, marks too.");
  return (terms.due ? late : Text()) +
         (terms.deadline.counts == Counting::best
              ? tr("The best submission counts.")
              : tr("The last submission counts, even if it is worth less."));
}

}  // namespace pedra::judge::server
