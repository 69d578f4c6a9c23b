#include "input.h"

#include <array>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"

namespace pedra::judge::layout {
namespace {

// The letters that could go on a field's value.
std::string letters_of(Field field, const Question& question) {
  if (field == Field::wildcard) return "";
  if (field != Field::text && field != Field::pattern && field != Field::patterns)
    return "0123456789";
  return question.notes ? "ABCDEFG#b " : question.bounds.alphabet + question.wildcard;
}

void require_clear_ends(const Template& pieces, const Question& question) {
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
    if (field == Field::patterns) throw BadInput(tr("{} must end its line", name_of(field)));
    const char letter = next.text.front() == '\t' ? ' ' : next.text.front();
    if (contains(letters_of(field, question), {&letter, 1})) {
      throw BadInput(
          tr("this could not be read back: the \"{}\" after {} could be a part of it. End the line "
             "there, with \\n",
             std::string(1, letter), name_of(field)));
    }
  }
}

void require_an_end_to_the_patterns(const Template& earlier, const Template& file,
                                    const Layout& layout) {
  const auto list = std::ranges::find(file, Field::patterns, &Piece::field);
  if (list == file.end() || uses(earlier, Field::pattern_count) > 0 ||
      uses({file.begin(), list}, Field::pattern_count) > 0)
    return;
  if (layout.cases == CaseList::single &&
      std::all_of(list + 1, file.end(), std::mem_fn(&Piece::is_break)))
    return;
  throw BadInput(tr(
      "this could not be read back: nothing says where {} ends. Put {} before it, or put it last "
      "and set \"cases: single\"",
      name_of(Field::patterns), name_of(Field::pattern_count)));
}

void require_the_fields(const Template& pieces, const Question& question) {
  using enum Field;
  for (const Piece& piece : pieces) {
    if (piece.field != none && uses(pieces, piece.field) > 1)
      throw BadInput(tr("{} appears twice", name_of(piece.field)));
  }
  const bool lists = uses(pieces, patterns) > 0;
  for (const Field needed : {text, lists || question.max_patterns > 1 ? patterns : pattern}) {
    if (uses(pieces, needed) == 0) throw BadInput(tr("\"layout.case\" needs {}", name_of(needed)));
  }
  for (const Field of_one : {pattern, m}) {
    if (lists && uses(pieces, of_one) > 0)
      throw BadInput(tr("{} does not go with {}", name_of(of_one), name_of(patterns)));
  }
  const auto require_key = [&](Field field, bool is_set, const char* key) {
    if (uses(pieces, field) > 0 && !is_set)
      throw BadInput(tr("{} needs \"{}\" under \"matching\"", name_of(field), key));
  };
  require_key(k, question.errors() > 0, "mismatches\" / \"edits");
  require_key(wildcard, question.wildcard != 0, "wildcard");
  require_key(patterns, question.max_patterns > 1, "max_patterns");
}

}  // namespace

InputForm::InputForm(Question its_question, Layout its_layout)
    : question_(std::move(its_question)), layout_(std::move(its_layout)) {
  using enum Field;
  constexpr std::array fields = {pattern, text, m, n, patterns, pattern_count, wildcard, k};
  for (const auto& [name, content] : layout_.files)
    templates_.push_back(parse_template(content + "\n", fields));
  if (templates_.empty()) templates_ = {parse_template(layout_.one_case + "\n", fields)};
  Template whole;
  for (const Template& file : templates_) {
    require_clear_ends(file, question_);
    require_an_end_to_the_patterns(whole, file, layout_);
    whole.insert(whole.end(), file.begin(), file.end());
  }
  require_the_fields(whole, question_);
}

bool InputForm::has(Field field) const {
  return std::ranges::any_of(templates_,
                             [&](const Template& file) { return uses(file, field) > 0; });
}

bool InputForm::can_write(const Query& query) const {
  const auto holds_the_wildcard = [&](const Template& file) {
    return std::ranges::any_of(file, [&](const Piece& piece) {
      return contains(piece.text, {&query.wildcard, 1});
    });
  };
  if (query.wildcard != question_.wildcard && std::ranges::any_of(templates_, holds_the_wildcard))
    return false;
  if (layout_.cases != CaseList::until_line) return true;
  std::string text;
  write_case(templates_.front(), query, text);
  return !trim(text).starts_with(layout_.last_line);
}

std::vector<std::string> InputForm::write(std::span<const Query> queries) const {
  std::vector<std::string> files(templates_.size());
  if (layout_.cases == CaseList::counted) files[0] = std::to_string(queries.size()) + "\n";
  for (const Query& query : queries) {
    for (std::size_t i = 0; i < files.size(); ++i) write_case(templates_[i], query, files[i]);
  }
  if (layout_.cases == CaseList::until_line) files[0] += layout_.last_line + "\n";
  return files;
}

void InputForm::write_case(const Template& pieces, const Query& query, std::string& file) const {
  for (const auto& [field, literal] : pieces) {
    switch (field) {
      case Field::text:
        file += written(question_, query.text);
        break;
      case Field::pattern:
      case Field::patterns:
        for (const std::string& pattern : query.patterns)
          file.append(written(question_, pattern)) += '\n';
        file.pop_back();
        break;
      case Field::m:
        file += std::to_string(query.patterns.front().size());
        break;
      case Field::n:
        file += std::to_string(query.text.size());
        break;
      case Field::pattern_count:
        file += std::to_string(query.patterns.size());
        break;
      case Field::k:
        file += std::to_string(query.errors);
        break;
      case Field::wildcard:
        file += query.wildcard;
        break;
      default:
        file += literal;
    }
  }
}

}  // namespace pedra::judge::layout
