#include "judge/basics/text/ascii.h"
#include "search_task.h"

namespace pedra::judge::search {
namespace {

std::string on_one_line(const std::string& text) {
  return "\"" + replaced(text, "\n", " ↵ ") + "\"";
}

Text list_in_words(const Layout& layout) {
  switch (layout.cases) {
    case layout::CaseList::counted:
      return tr("The input's first line is the number of cases.");
    case layout::CaseList::until_end:
      return tr("The input holds cases up to its end.");
    case layout::CaseList::until_line:
      return tr("The input holds cases up to the line \"{}\".", layout.last_line);
    default:
      return tr("The input holds one case.");
  }
}

Text case_in_words(const SearchTask& task) {
  using enum layout::Field;
  const Layout& layout = task.settings.layout;
  Text words =
      layout.files.empty() ? tr("A case is written as {}.", on_one_line(layout.one_case)) : Text();
  for (const auto& [name, content] : layout.files)
    words = words + tr("The file {} holds {}.", name, on_one_line(content));
  for (const auto& [field, meaning] : {std::pair(m, tr("the pattern's length")),
                                       {n, tr("the text's length")},
                                       {patterns, tr("the patterns, one to a line")},
                                       {k, tr("the number of errors allowed in this case")}}) {
    if (task.input.has(field)) words = words + tr("{} stands for {}.", name_of(field), meaning);
  }
  return words;
}

Text sizes_in_words(const Question& question) {
  const auto& [alphabet, m, n] = question.bounds;
  Text words =
      question.notes
          ? tr("A pattern has up to {} notes and a text up to {}. A note is A to G, with at most "
               "one # (a semitone up) or b (down), and has no octave.",
               m, n)
          : tr("A pattern has up to {} letters and a text up to {}.", m, n) +
                (question.has_spaces() ? tr("The letters are printable ASCII, and a space is one "
                                            "of them, at the ends of a line too.")
                                       : tr("The letters are {}.", matching::as_ranges(alphabet)));
  if (question.max_patterns > 1)
    words = words + tr("There are up to {} patterns. One may repeat, or lie inside another.",
                       question.max_patterns);
  if (question.max_total > 0)
    words = words + tr("Together they have up to {} letters.", question.max_total);
  return words;
}

Text match_in_words(const SearchTask& task) {
  const Question& question = task.question;
  const Text most = task.setup.errors_vary ? tr("k (from 0 to {})", question.errors())
                                           : verbatim(question.errors());
  Text words = tr("Matches may overlap.");
  if (question.cyclic)
    words = words + tr("The text is a ring: after its last letter comes its first, and a "
                       "pattern may go round it any number of times.");
  if (question.reversible) words = words + tr("A match may read forwards or backwards.");
  if (question.transposed)
    words = words + tr("The pattern may be moved by any number of semitones.");
  if (question.mismatches > 0) words = words + tr("Up to {} letters may differ.", most);
  if (question.edits > 0)
    words = words + tr("Up to {} insertions, deletions and substitutions are allowed.", most);
  if (question.wildcard == 0) return words;
  return words + tr("In a pattern, {} matches any one letter.",
                    task.setup.wildcard_varies ? name_of(layout::Field::wildcard)
                                               : std::string(1, question.wildcard));
}

Text positions_in_words(const SearchTask& task) {
  const Question& question = task.question;
  const long long base = task.settings.layout.base;
  if (question.wanted == Wanted::presence) return {};
  const Text meaning =
      question.edits > 0
          ? tr("A position is that of the text's letter where a match ends, counting from {}.",
               base)
          : tr("A position is that of the pattern's first letter, counting from {}.", base);
  if (question.wanted == Wanted::count) return meaning + tr("Count the positions.");
  if (question.wanted == Wanted::all) {
    return meaning + (task.output.one_for_each_position()
                          ? tr("Write a line for each, in rising order.")
                          : tr("Write them all in rising order, with {} between them.",
                               on_one_line(task.settings.layout.separator)));
  }
  if (question.ties == Ties::any) return meaning + tr("If there are several, any is right.");
  if (question.ties == Ties::first || !question.reversible)
    return meaning + tr("If there are several, write the lowest.");
  return meaning +
         tr("Write the lowest forward match, or the lowest backward one if there is none.");
}

Text output_in_words(const SearchTask& task) {
  const Layout& layout = task.settings.layout;
  Text miss = verbatim(on_one_line(task.output.missing_template()));
  if (task.output.may_be_blank()) miss = task.output.omits() ? tr("nothing") : tr("an empty line");
  Text words = tr("Write {} for a match, and {} if there is none.",
                  on_one_line(task.output.found_template()), miss);
  if (layout.merge == layout::Merge::united)
    words = words + tr("Give one answer for all the patterns, with each position once.");
  if (layout.merge == layout::Merge::pairs)
    words = words + tr("Sort the lines by position, then by the pattern's number, from 1.");
  if (layout.merge == layout::Merge::none && task.question.max_patterns > 1)
    words = words + tr("Answer for each pattern in turn.");
  return words +
         (layout.by_words ? tr("Any blanks and line breaks may stand between the words.") : Text());
}

}  // namespace

std::vector<Text> SearchTask::statement() const {
  std::vector<Text> lines = {list_in_words(settings.layout) + case_in_words(*this),
                             sizes_in_words(question), match_in_words(*this),
                             positions_in_words(*this), output_in_words(*this)};
  std::erase_if(lines, std::mem_fn(&Text::empty));
  return lines;
}

}  // namespace pedra::judge::search
