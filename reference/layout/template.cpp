#include "template.h"

#include <utility>

#include "../accents/accents.h"
#include "../notes/notes.h"

namespace pedra::layout {
namespace {

// Of the name in braces that `text` starts with; 0 if there is none.
std::size_t size_of_field(std::string_view text) {
  if (!text.starts_with('{')) return 0;
  const std::size_t end = text.find_first_of("{}\n", 1);
  const bool is_name =
      end != std::string_view::npos && text[end] == '}' && text.find_first_not_of(" \t", 1) < end;
  return is_name ? end + 1 : 0;
}

Field field_named(std::string_view name, std::span<const Field> allowed) {
  for (const Field field : allowed) {
    if (name == name_of(field)) return field;
  }
  throw UnknownField(std::string(name));
}

}  // namespace

std::string name_of(Field field) {
  constexpr std::array names = {"",          "pattern",   "text",           "m",
                                "n",         "patterns",  "pattern_count",  "wildcard",
                                "k",         "intervals", "interval_count", "position",
                                "positions", "count",     "number",         "case"};
  return "{" + std::string(names.at(static_cast<std::size_t>(field))) + "}";
}

Template parse_template(std::string_view text, std::span<const Field> allowed) {
  Template pieces;
  while (!text.empty()) {
    const std::size_t size = std::max<std::size_t>(size_of_field(text), 1);
    const Piece* const last = pieces.empty() ? nullptr : &pieces.back();
    const bool follows_a_field = last != nullptr && last->field != Field::none;
    if (size > 1) {
      pieces.push_back({field_named(text.substr(0, size), allowed)});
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

std::vector<Template> case_templates(const Layout& layout) {
  std::vector<Template> templates;
  for (const auto& [name, content] : layout.files)
    templates.push_back(parse_template(content + "\n", kCaseFields));
  if (templates.empty()) templates = {parse_template(layout.one_case + "\n", kCaseFields)};
  return templates;
}

bool uses(const std::vector<Template>& templates, Field field) {
  return std::ranges::any_of(templates,
                             [&](const Template& file) { return uses(file, field) > 0; });
}

bool has_literal(const std::vector<Template>& templates, char letter) {
  const auto holds_it = [&](const Piece& piece) {
    return piece.text.find(letter) != std::string::npos;
  };
  return std::ranges::any_of(
      templates, [&](const Template& file) { return std::ranges::any_of(file, holds_it); });
}

std::string written(const Rules& rules, std::string_view word) {
  if (rules.unicode) return accents::spelled(word);
  return rules.notes ? notes::spelled(word) : std::string(word);
}

void write_case(const Template& pieces, const Rules& rules, const Case& item, std::string& file,
                long long base) {
  const auto write = [&](const std::string& word) {
    rules.notes || rules.unicode ? file.append(written(rules, word)) : file.append(word);
  };
  const auto in_base = [&](std::size_t position) {
    return std::to_string(static_cast<long long>(position) - 1 + base);
  };
  for (const auto& [field, literal] : pieces) {
    switch (field) {
      case Field::text:
        write(item.text);
        break;
      case Field::pattern:
      case Field::patterns:
        write(item.pattern);
        for (const std::string& pattern : item.more_patterns) {
          file += '\n';
          write(pattern);
        }
        break;
      case Field::m:
        file += std::to_string(item.pattern.size());
        break;
      case Field::n:
        file += std::to_string(item.text.size());
        break;
      case Field::pattern_count:
        file += std::to_string(item.pattern_count());
        break;
      case Field::k:
        file += std::to_string(item.errors);
        break;
      case Field::interval_count:
        file += std::to_string(item.intervals.size());
        break;
      case Field::intervals:
        for (const char* before = ""; const auto& [first, last] : item.intervals) {
          file += std::exchange(before, "\n") + in_base(first) + " " + in_base(last);
        }
        break;
      case Field::wildcard:
        file += item.wildcard;
        break;
      default:
        file += literal;
    }
  }
}

}  // namespace pedra::layout
