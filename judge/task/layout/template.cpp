#include "template.h"

#include <array>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "layout.h"
#include "reference/notes/notes.h"

namespace pedra::judge::layout {
namespace {

// Of the name in braces that `text` starts with; 0 if there is none.
std::size_t size_of_field(std::string_view text) {
  if (!text.starts_with('{')) return 0;
  const std::size_t end = text.find_first_of("{}\n", 1);
  const bool is_name =
      end != std::string_view::npos && text[end] == '}' && !trim(text.substr(1, end - 1)).empty();
  return is_name ? end + 1 : 0;
}

Field field_named(std::string_view name, std::span<const Field> allowed) {
  std::vector<std::string> names;
  for (const Field field : allowed) {
    if (name == names.emplace_back(name_of(field))) return field;
  }
  throw BadInput(tr("\"{}\" is not one of: {}", name, join(names)));
}

}  // namespace

std::string name_of(Field field) {
  constexpr std::array names = {"",          "pattern",       "text",     "m", "n",
                                "patterns",  "pattern_count", "wildcard", "k", "position",
                                "positions", "count",         "number"};
  return "{" + std::string(names.at(static_cast<std::size_t>(field))) + "}";
}

Template parse_template(std::string_view text, std::span<const Field> allowed) {
  Template pieces;
  while (!text.empty()) {
    const std::size_t size = std::max<std::size_t>(size_of_field(text), 1);
    const Piece* const last = pieces.empty() ? nullptr : &pieces.back();
    const bool follows_a_field = last != nullptr && last->field != Field::none;
    if (size > 1) {
      const Field field = field_named(text.substr(0, size), allowed);
      if (follows_a_field) {
        throw BadInput(tr("{} and {} could not be told apart; put something between them",
                          name_of(last->field), name_of(field)));
      }
      pieces.push_back({field});
    } else if (last == nullptr || follows_a_field || last->is_break() || text[0] == '\n') {
      pieces.push_back({Field::none, {text[0]}});
    } else {
      pieces.back().text += text[0];
    }
    text.remove_prefix(size);
  }
  return pieces;
}

std::size_t uses(const Template& pieces, Field field) {
  return static_cast<std::size_t>(std::ranges::count(pieces, field, &Piece::field));
}

std::string written(const Question& question, std::string_view word) {
  return question.notes ? notes::spelled(word) : std::string(word);
}

}  // namespace pedra::judge::layout
