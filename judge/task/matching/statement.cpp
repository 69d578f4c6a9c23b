#include "judge/basics/text/ascii.h"
#include "matching_task.h"

namespace pedra::judge::matching {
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

}  // namespace

std::string as_ranges(const std::string& alphabet) {
  std::vector<std::string> ranges;
  for (std::size_t start = 0, end = 0; start < alphabet.size(); start = ++end) {
    while (end + 1 < alphabet.size() && alphabet[end + 1] == alphabet[end] + 1) ++end;
    ranges.push_back(end == start ? std::string{alphabet[start]}
                                  : std::string{alphabet[start], '-', alphabet[end]});
  }
  return joined(ranges, " ");
}

std::vector<Text> MatchingTask::statement() const {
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

}  // namespace pedra::judge::matching
