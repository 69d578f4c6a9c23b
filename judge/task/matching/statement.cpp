#include "judge/basics/text/ascii.h"
#include "matching.h"
#include "testsets/generator/promises.h"

namespace pedra::judge::matching {
namespace {

std::string quoted_template(const std::string& text) {
  return "\"" + replaced(text, "\n", " ↵ ") + "\"";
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

Text list_in_words(const Layout& layout) {
  switch (layout.cases) {
    case CaseList::counted:
      return tr("The input's first line is the number of cases.");
    case CaseList::until_end:
      return tr("The input holds cases up to its end.");
    case CaseList::until_line:
      return tr("The input holds cases up to the line \"{}\".", layout.last_line);
    default:
      return tr("The input holds one case.");
  }
}

Text meaning_of_k(const Setup& setup) {
  if (setup.rules.errors() > 0) return tr("the number of errors allowed in this case");
  return setup.has_field("{text}") ? tr("a number from 1 to the text's length")
                                   : tr("a number from 1 to the number of letters");
}

Text case_in_words(const Setup& setup) {
  using enum layout::Field;
  const Layout& layout = setup.layout;
  if (layout.files.empty() && layout.one_case == Layout().one_case)
    return tr("Each case is a line with a pattern, a space and a text.");
  Text words = layout.files.empty()
                   ? tr("A case is written as {}.", quoted_template(layout.one_case))
                   : Text();
  for (const auto& [name, content] : layout.files)
    words = words + tr("The file {} holds {}.", name, quoted_template(content));
  for (const auto& [field, meaning] :
       {std::pair(m, tr("the pattern's length")),
        {n, tr("the text's length")},
        {patterns, tr("the patterns, one to a line")},
        {k, meaning_of_k(setup)},
        {intervals,
         tr("up to {} lines, each with a first and a last position in the text, counting from {}",
            setup.rules.max_intervals, layout.base)}}) {
    if (setup.has_field(name_of(field)))
      words = words + tr("{} stands for {}.", name_of(field), meaning);
  }
  return words;
}

Text sizes_in_words(const Setup& setup) {
  const Rules& rules = setup.rules;
  const auto& [alphabet, m, n] = setup.bounds;
  const Text unit = rules.notes ? tr("notes") : tr("letters");
  Text words = tr("A pattern has up to {} {} and a text up to {}.", m, unit, n);
  if (!setup.has_patterns()) words = tr("A text has up to {} {}.", n, unit);
  if (!setup.has_field("{text}")) words = tr("A pattern has up to {} {}.", m, unit);
  if (rules.notes) {
    words =
        words +
        tr("A note is A to G, with at most one # (a semitone up) or b (down), and has no octave.");
  } else if (rules.unicode) {
    words = words + tr("The input is in UTF-8. Its letters are those of Windows-1252, such as é, ç "
                       "and €, and a space is one of them, at the ends of a line too.");
  } else if (setup.bounds.has_spaces()) {
    words = words + tr("The letters are printable ASCII, and a space is one of them, at the ends "
                       "of a line too.");
  } else {
    words = words + tr("The letters are {}.", as_ranges(alphabet));
  }
  if (rules.max_patterns > 1)
    words = words + tr("There are up to {} patterns.", rules.max_patterns);
  if (rules.max_total > 0)
    words = words + tr("Together they have up to {} letters.", rules.max_total);
  return words;
}

Text promises_in_words(const Setup& setup) {
  namespace skill = testsets::skill;
  const testsets::Skills never = testsets::ruled_out(setup);
  const auto has = [&](testsets::Skills skills) { return (never & skills) == 0; };
  Text words = has(skill::longer) ? Text() : tr("No pattern is longer than its text.");
  if (setup.rules.max_patterns > 1) {
    words =
        words +
        (has(skill::duplicate) ? tr("A pattern may be given twice.")
                               : tr("No pattern is given twice.")) +
        (has(skill::nested) ? tr("One may lie inside another.") : tr("None lies inside another.")) +
        (has(skill::prefix) ? Text() : tr("None is a prefix of another."));
  }
  const testsets::Promises& promises = setup.promises;
  if (promises.case_total > 0)
    words = words + tr("One input has up to {} cases.", promises.case_total);
  if (promises.text_total > 0)
    words = words + tr("The texts of one input have up to {} letters in all.", promises.text_total);
  if (promises.pattern_total > 0)
    words = words +
            tr("The patterns of one input have up to {} letters in all.", promises.pattern_total);
  if (promises.matched_total > 0)
    words = words + tr("The lengths of all the matches in one input add up to at most {}.",
                       promises.matched_total);
  return words;
}

Text match_in_words(const Matching& task) {
  const Rules& rules = task.rules;
  const Text most =
      task.setup.errors_vary() ? tr("k (from 0 to {})", rules.errors()) : verbatim(rules.errors());
  Text words = tr("Matches may overlap.");
  if (rules.cyclic)
    words = words + tr("The text is a ring: after its last letter comes its first, and a "
                       "pattern may go round it any number of times.");
  if (rules.reversible) words = words + tr("A match may read forwards or backwards.");
  if (rules.transposed) words = words + tr("The pattern may be moved by any number of semitones.");
  if (rules.mismatches > 0) words = words + tr("Up to {} letters may differ.", most);
  if (rules.edits > 0)
    words = words + tr("Up to {} insertions, deletions and substitutions are allowed.", most);
  if (rules.wildcard == 0) return words;
  return words + tr("In a pattern, {} matches any one letter.",
                    task.setup.wildcard_varies() ? name_of(layout::Field::wildcard)
                                                 : std::string(1, rules.wildcard));
}

Text meaning_of_a_position(const Matching& task) {
  const long long base = task.form.layout.base;
  return task.rules.edits > 0
             ? tr("A position is that of the text's letter where a match ends, counting from {}.",
                  base)
             : tr("A position is that of the pattern's first letter, counting from {}.", base);
}

Text result_in_words(const Rules& rules) {
  if (rules.answer == AnswerKind::count) return tr("Return how many positions match.");
  if (rules.answer == AnswerKind::all)
    return tr("Return every position that matches, once and in rising order.");
  if (rules.ties == Ties::any) return tr("Return any position that matches, or -1 if none does.");
  if (rules.ties == Ties::first || !rules.reversible)
    return tr("Return the lowest position that matches, or -1 if none does.");
  return tr("Return the lowest forward match, or else the lowest backward one, or else -1.");
}

Text positions_in_words(const Matching& task, bool in_any_order) {
  const Rules& rules = task.rules;
  if (rules.answer == AnswerKind::presence) return {};
  Text meaning = meaning_of_a_position(task);
  if (rules.answer == AnswerKind::count) return meaning + tr("Count the positions.");
  if (rules.unicode) {
    meaning = meaning + (task.form.layout.byte_positions
                             ? tr("Count bytes, up to the first of that letter's.")
                             : tr("Count letters, not bytes."));
  }
  if (rules.answer == AnswerKind::all) {
    if (in_any_order && task.form.one_for_each_position())
      return meaning + tr("Write a line for each.");
    return meaning + (task.form.one_for_each_position()
                          ? tr("Write a line for each, in rising order.")
                          : tr("Write them all in rising order, with {} between them.",
                               quoted_template(task.form.layout.separator)));
  }
  if (rules.ties == Ties::any) return meaning + tr("If there are several, any is right.");
  if (rules.ties == Ties::first || !rules.reversible)
    return meaning + tr("If there are several, write the lowest.");
  return meaning +
         tr("Write the lowest forward match, or the lowest backward one if there is none.");
}

Text output_in_words(const Matching& task, bool in_any_order) {
  const Layout& layout = task.form.layout;
  Text miss = verbatim(quoted_template((*task.form.layout.missing)));
  if (task.form.may_be_blank())
    miss = task.form.layout.omit_missing ? tr("nothing") : tr("an empty line");
  Text words = tr("Write {} for a match, and {} if there is none.",
                  quoted_template((*task.form.layout.found)), miss);
  if (task.form.numbers_cases())
    words = words + tr("{} stands for {}.", name_of(layout::Field::case_number),
                       tr("the case's number, from 1"));
  if (layout.merge == Merge::united)
    words = words + tr("Give one answer for all the patterns, with each position once.");
  if (in_any_order) return words + tr("The lines of one case's answer may come in any order.");
  if (layout.merge == Merge::pairs)
    words = words + tr("Sort the lines by position, then by the pattern's number, from 1.");
  if (layout.merge == Merge::none && task.rules.max_patterns > 1)
    words = words + tr("Answer for each pattern in turn.");
  return words +
         (layout.by_words ? tr("Any blanks and line breaks may stand between the words.") : Text());
}

}  // namespace

std::vector<Text> inputs_in_words(const Setup& setup) {
  return {list_in_words(setup.layout) + case_in_words(setup),
          sizes_in_words(setup) + promises_in_words(setup)};
}

Text arguments_in_words(const Setup& setup) {
  Text words = sizes_in_words(setup) + promises_in_words(setup);
  for (const auto& [name, meaning] : {std::pair(std::string("m"), tr("the pattern's length")),
                                      {"n", tr("the text's length")},
                                      {"k", meaning_of_k(setup)}}) {
    if (setup.has_field("{" + name + "}")) words = words + tr("{} stands for {}.", name, meaning);
  }
  return words;
}

std::vector<Text> Matching::statement_of(const Signature& function) const {
  Text result = rules.answer == AnswerKind::presence
                    ? tr("Return whether there is a match.")
                    : meaning_of_a_position(*this) + result_in_words(rules);
  if (function.answers_each_pattern) result = result + tr("Answer for each pattern in turn.");
  return {arguments_in_words(setup), match_in_words(*this), result};
}

std::vector<Text> Matching::statement(bool in_any_order) const {
  std::vector<Text> lines = inputs_in_words(setup);
  lines.insert(lines.end(), {match_in_words(*this), positions_in_words(*this, in_any_order),
                             output_in_words(*this, in_any_order)});
  std::erase_if(lines, std::mem_fn(&Text::empty));
  return lines;
}

}  // namespace pedra::judge::matching
