// Refuses a layout that could not work.
#include "judge/basics/text/ascii.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

using layout::Field;
using layout::Piece;
using layout::Template;

// The letters that could go on a field's value.
std::string letters_of(Field field, const Rules& rules, const Bounds& bounds) {
  if (field == Field::wildcard) return "";
  if (!is_word(field)) return "0123456789";
  return rules.notes ? "ABCDEFG#b " : bounds.alphabet + rules.wildcard;
}

void require_clear_ends(const Template& pieces, const Rules& rules, const Bounds& bounds) {
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const bool starts_a_line = i == 0 || pieces[i - 1].is_break();
    const bool is_blank = pieces[i].field == Field::none && trim(pieces[i].text).empty();
    if (starts_a_line && is_blank && (i == 0 || !pieces[i].is_break()))
      throw BadInput(tr("a case cannot start with an empty line, nor a line with blanks"));
  }
  for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
    const Field field = pieces[i].field;
    const Piece& next = pieces[i + 1];
    if (field == Field::none || next.is_break()) continue;
    if (field == Field::patterns || field == Field::intervals)
      throw BadInput(tr("{} must end its line", name_of(field)));
    const char letter = next.text.front() == '\t' ? ' ' : next.text.front();
    if (contains(letters_of(field, rules, bounds), {&letter, 1})) {
      throw BadInput(
          tr("this could not be read back: the \"{}\" after {} could be a part of it. End the line "
             "there, with \\n",
             std::string(1, letter), name_of(field)));
    }
  }
}

void require_an_end(Field items, Field count, const Template& earlier, const Template& file,
                    const Layout& layout) {
  const auto list = std::ranges::find(file, items, &Piece::field);
  if (list == file.end() || uses(earlier, count) > 0 ||
      uses(Template(file.begin(), list), count) > 0)
    return;
  if (layout.cases == CaseList::single &&
      std::all_of(list + 1, file.end(), std::mem_fn(&Piece::is_break)))
    return;
  throw BadInput(tr(
      "this could not be read back: nothing says where {} ends. Put {} before it, or put it last "
      "and set \"cases: single\"",
      name_of(items), name_of(count)));
}

void require_the_fields(const Template& pieces, const Rules& rules, Answers answers) {
  using enum Field;
  for (const Piece& piece : pieces) {
    if (piece.field != none && uses(pieces, piece.field) > 1)
      throw BadInput(tr("{} appears twice", name_of(piece.field)));
  }
  const auto has = [&](Field field) { return uses(pieces, field) > 0; };
  const auto require_if = [&](bool is_needed, Field field) {
    if (is_needed && !has(field)) throw BadInput(tr("\"layout.case\" needs {}", name_of(field)));
  };
  const bool is_a_search = answers == Answers::of_a_search;
  const bool lists = has(patterns) || rules.max_patterns > 1;
  require_if(is_a_search || has(n) || has(intervals) || !(lists || has(pattern)), text);
  require_if(is_a_search || lists || has(m) || has(pattern_count), lists ? patterns : pattern);
  require_if(has(interval_count), intervals);
  for (const Field of_one : {pattern, m}) {
    if (lists && has(of_one))
      throw BadInput(tr("{} does not go with {}", name_of(of_one), name_of(patterns)));
  }
  if (is_a_search && has(intervals))
    throw BadInput(tr("{} needs a solution of yours, as in {}", name_of(intervals),
                      "task: {solution: right.py}"));
  if (std::ranges::find(pieces, intervals, &Piece::field) <
      std::ranges::find(pieces, text, &Piece::field))
    throw BadInput(tr("{} must come after {}", name_of(intervals), name_of(text)));
  const auto require_key = [&](Field field, bool is_set, const char* key) {
    if (has(field) && !is_set)
      throw BadInput(tr("{} needs \"{}\" under \"matching\"", name_of(field), key));
  };
  require_key(k, rules.errors() > 0 || !is_a_search, "mismatches\" / \"edits");
  require_key(wildcard, rules.wildcard != 0, "wildcard");
  require_key(patterns, rules.max_patterns > 1, "max_patterns");
}

void require_clear_numbers(const Template& pieces) {
  for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
    const bool is_number = pieces[i].field != Field::none && pieces[i].field != Field::pattern;
    if (is_number && pieces[i + 1].text.find_first_of("0123456789") == 0)
      throw BadInput(
          tr("this could not be read back: a digit follows {}", name_of(pieces[i].field)));
    if (pieces[i].field != Field::none && uses(pieces, pieces[i].field) > 1)
      throw BadInput(tr("{} appears twice", name_of(pieces[i].field)));
  }
}

void require_suitable(const Rules& rules, const Layout& layout, const Template& found,
                      const Template& missing) {
  constexpr std::array answers = {"position", "presence", "count", "all"};
  const AnswerKind shown = answer_shown_by(*layout.found);
  if (trim(*layout.found).empty()) throw BadInput(tr("\"found\" is empty"));
  if (uses(found, Field::position) > 0 && shown == AnswerKind::all)
    throw BadInput(
        tr("{} does not go with {}", name_of(Field::position), name_of(Field::positions)));
  if (shown != rules.answer &&
      !(shown == AnswerKind::position && rules.answer == AnswerKind::all)) {
    throw BadInput(tr("\"found\" is written for \"answer: {}\", but the answer is \"{}\"",
                      answers.at(static_cast<std::size_t>(shown)),
                      answers.at(static_cast<std::size_t>(rules.answer))));
  }
  if (rules.max_patterns == 1 && layout.cases != CaseList::single &&
      uses(found, Field::number) + uses(missing, Field::number) > 0)
    throw BadInput(
        tr("{} is the pattern's number in its case, so here it would always be 1; it does not "
           "count the cases.",
           name_of(Field::number)) +
        tr("For that, write {}.", name_of(Field::case_number)));
  require_clear_numbers(found);
  require_clear_numbers(missing);
  if (layout.merge == Merge::none) return;
  if (rules.answer != AnswerKind::all || rules.max_patterns == 1)
    throw BadInput(tr("\"merge\" needs \"answer: all\" and \"max_patterns\""));
  if (layout.merge == Merge::pairs && shown != AnswerKind::position)
    throw BadInput(tr("under \"merge: pairs\", \"found\" needs {}", name_of(Field::position)));
  for (const Field field : {Field::pattern, Field::number}) {
    if (uses(missing, field) + (layout.merge == Merge::united ? uses(found, field) : 0) > 0)
      throw BadInput(tr("{} does not go with {}", name_of(field), "\"merge\""));
  }
}

}  // namespace

Template checked_template(const std::string& text, std::span<const Field> allowed) {
  Template pieces;
  try {
    pieces = parse_template(text, allowed);
  } catch (const layout::UnknownField& unknown) {
    std::vector<std::string> names;
    for (const Field field : allowed) names.push_back(name_of(field));
    throw BadInput(tr("\"{}\" is not one of: {}", unknown.what(), join(names)));
  }
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    if (pieces[i - 1].field == Field::none || pieces[i].field == Field::none) continue;
    throw BadInput(tr("{} and {} could not be told apart; put something between them",
                      name_of(pieces[i - 1].field), name_of(pieces[i].field)));
  }
  return pieces;
}

AnswerKind answer_shown_by(const std::string& found) {
  const Template pieces = checked_template(found, layout::kAnswerFields);
  if (uses(pieces, Field::positions) > 0) return AnswerKind::all;
  if (uses(pieces, Field::position) > 0) return AnswerKind::position;
  return uses(pieces, Field::count) > 0 ? AnswerKind::count : AnswerKind::presence;
}

void require_readable_cases(const Setup& setup, Answers answers) {
  checked_template(setup.layout.one_case, layout::kCaseFields);
  for (const auto& [name, content] : setup.layout.files)
    checked_template(content, layout::kCaseFields);
  Template whole;
  for (const Template& file : layout::case_templates(setup.layout)) {
    require_clear_ends(file, setup.rules, setup.bounds);
    require_an_end(Field::patterns, Field::pattern_count, whole, file, setup.layout);
    require_an_end(Field::intervals, Field::interval_count, whole, file, setup.layout);
    whole.insert(whole.end(), file.begin(), file.end());
  }
  require_the_fields(whole, setup.rules, answers);
}

void require_readable_answers(const Setup& setup) {
  const Layout whole = layout::completed(setup.layout, setup.rules);
  require_suitable(setup.rules, whole, checked_template(*whole.found, layout::kAnswerFields),
                   checked_template(*whole.missing, layout::kAnswerFields));
  const layout::OutputForm form(setup.rules, whole);
  const Case item{setup.bounds.alphabet.substr(0, 1)};
  const std::string miss = form.answer(item, std::vector<Reply>(1));
  std::string_view rest = miss;
  const std::optional<Reply> as_a_match = form.read_as(form.found, rest, item, {true});
  const bool is_possible =
      as_a_match && rest.empty() &&
      (uses(form.found, Field::count) == 0 || as_a_match->count > 0) &&
      std::ranges::all_of(as_a_match->positions, [](long long at) { return at > 0; });
  if (!whole.omit_missing && is_possible)
    throw BadInput(tr("what \"missing\" writes could be taken for a match"));
}

}  // namespace pedra::judge::matching
