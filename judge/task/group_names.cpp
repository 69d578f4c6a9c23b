#include "group_names.h"

#include <algorithm>

namespace pedra::judge {

GroupWords group_in_words(const Task& task, const std::string& name) {
  static const std::map<std::string, GroupWords> known = {
      {"sample", {tr("Sample"), tr("The cases of the statement, or a few small ones.")}},
      {"plain", {tr("Plain matches"), tr("One match that reads forwards, inside the text.")}},
      {"seam",
       {tr("Over the end"), tr("Matches that pass the end of the text and go on at its start.")}},
      {"backward", {tr("Backwards"), tr("Matches that read from right to left.")}},
      {"backward-seam",
       {tr("Backwards over the start"),
        tr("Matches that read backwards and go on at the end of the text.")}},
      {"laps", {tr("Several laps"), tr("Patterns that go round the text more than once.")}},
      {"long-patterns",
       {tr("Long patterns"), tr("Patterns of many letters, up to the longest allowed.")}},
      {"limits", {tr("Largest sizes"), tr("The longest texts, and lengths near round numbers.")}},
      {"overlaps",
       {tr("Overlaps"), tr("Patterns that repeat themselves, and matches that share letters.")}},
      {"near-misses", {tr("Near misses"), tr("The text nearly holds the pattern, but does not.")}},
      {"many-cases",
       {tr("Many cases"),
        tr("One long input, where a case may leave something behind for the next.")}},
      {"combined", {tr("Everything together"), tr("Cases that need several rules at once.")}},
      {"several-matches",
       {tr("Several matches"), tr("The pattern is in the text more than once.")}},
      {"substitutions", {tr("Substitutions"), tr("Matches in which some letters differ.")}},
      {"insertions", {tr("Insertions"), tr("Matches with extra letters in the text.")}},
      {"deletions", {tr("Deletions"), tr("Matches with letters missing from the text.")}},
      {"wildcards", {tr("Wildcards"), tr("Patterns with the sign that stands for any letter.")}},
      {"transposed", {tr("Other keys"), tr("The tune is in the song, higher or lower.")}},
      {"octaves", {tr("Past the octave"), tr("Steps that must be taken modulo 12.")}},
      {"spellings", {tr("Names of notes"), tr("One note under two names, such as E# and F.")}},
      {"spaces",
       {tr("Spaces and signs"), tr("Spaces in patterns and texts, and capital letters.")}},
      {"several-patterns", {tr("Several patterns"), tr("More than one pattern for a text.")}},
      {"nested-patterns", {tr("Nested patterns"), tr("One pattern lies inside another.")}},
      {"repeated-patterns", {tr("Repeated patterns"), tr("The same pattern is given twice.")}},
      {"many-patterns", {tr("Many patterns"), tr("As many patterns as are allowed.")}},
      {"longer-patterns",
       {tr("Longer than the text"), tr("Patterns with more letters than the text.")}},
      {"free-patterns",
       {tr("Patterns that always match"), tr("Patterns that match at any position.")}},
      {"speed", {tr("Speed"), tr("Large inputs, on which a quadratic search runs out of time.")}}};
  const auto found = known.find(name);
  if (found == known.end() || !task.has_usual_groups() ||
      std::ranges::count(task.group_names(), name) == 0)
    return {verbatim(name)};
  return {found->second.title, verbatim(name + ":") + found->second.about};
}

}  // namespace pedra::judge
