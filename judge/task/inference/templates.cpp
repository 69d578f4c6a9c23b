// Guesses `found` and `missing` from the lines that they would have written.
#include "inference.h"

namespace pedra::judge::inference {
namespace {

using layout::Field;

constexpr auto yes_and_no =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"YES", "NO"},
                                                                  {"Yes", "No"},
                                                                  {"yes", "no"},
                                                                  {"Y", "N"},
                                                                  {"S", "N"},
                                                                  {"SIM", "NAO"},
                                                                  {"Sim", "Nao"},
                                                                  {"sim", "nao"},
                                                                  {"TRUE", "FALSE"},
                                                                  {"True", "False"},
                                                                  {"true", "false"},
                                                                  {"1", "0"}});

// The last word of `found`, if it is one for yes, changed into its opposite.
std::optional<std::string> opposite_of(const std::string& found) {
  const std::size_t start = found.rfind(' ') + 1;
  for (const auto& [yes, no] : yes_and_no) {
    if (found.substr(start) == yes) return found.substr(0, start).append(no);
  }
  return std::nullopt;
}

bool is_negative(const std::string& words) {
  const std::string plain = lower(words);
  return std::ranges::any_of(split(plain, " .!\n"), [](std::string_view word) {
    return is_one_of(word, {"n", "no", "not", "none", "nao", "não", "nenhuma", "false", "-1", "0"});
  });
}

bool is_a_letter(char byte) { return byte >= 'a' ? byte <= 'z' : byte >= 'A' && byte <= 'Z'; }

// With its minus sign. Empty if the text does not start with one.
std::string_view leading_number(std::string_view text) {
  const std::size_t sign = text.starts_with("-1") ? 1 : 0;
  return text.substr(0, text.find_first_not_of("0123456789", sign));
}

// Puts a field in the place of each number, in every way that suits the reply.
struct ReplyTemplates {
  static constexpr std::size_t most_lines = 3;
  static constexpr std::size_t longest = 100;

  const Setup& setup;
  const layout::Reply& reply;
  const std::size_t case_number;
  const Field main;
  const std::string pattern;
  std::vector<Wording> all = {};

  void put(Field field, const Wording& start, std::string_view rest, int oddness = 0) {
    if (!contains(start.text, name_of(field)) && !start.text.ends_with('}'))
      go_on({start.text + name_of(field), start.oddness + oddness}, rest);
  }

  std::string_view after_the_list(std::string_view rest) const {
    const std::string& separator = setup.layout.separator;
    // Only their number says where a list of lines ends.
    std::size_t more = contains(separator, "\n") ? reply.positions.size() - 1 : SIZE_MAX;
    for (; more > 0 && rest.starts_with(separator); --more) {
      const std::size_t size = leading_number(rest.substr(separator.size())).size();
      if (size == 0) break;
      rest.remove_prefix(separator.size() + size);
    }
    return rest;
  }

  void at_number(const Wording& start, std::string_view number, std::string_view rest) {
    if (main != Field::none)
      put(main, start, main == Field::positions ? after_the_list(rest) : rest);
    const bool may_count = main != Field::none && main != Field::count;
    if (may_count && number == std::to_string(reply.count)) put(Field::count, start, rest, 1);
    if (setup.rules.max_patterns > 1 && number == std::to_string(reply.pattern + 1))
      put(Field::number, start, rest, 1);
    const bool is_a_label =
        start.text.empty() ? !rest.empty() && rest[0] != '\n' : !contains(start.text, "{");
    if (is_a_label && !setup.is_single() && number == std::to_string(case_number))
      put(Field::case_number, start, rest, 1);
    // Any other number that stood for itself would explain every sample.
    if (main == Field::none && (reply.found ? number == "1" : is_one_of(number, {"0", "-1"})))
      go_on({start.text + std::string(number), start.oddness + 1}, rest);
  }

  void at_line_end(Wording wording, std::string_view rest) {
    std::string& text = wording.text;
    text.erase(text.find_last_not_of(" \t") + 1);
    const std::size_t line_start = text.rfind('\n') + 1;
    const std::string_view line = std::string_view(text).substr(line_start);
    // Words alone on a further line are more likely another answer.
    if (line_start > 0 && !line.empty() && !contains(line, "{") && !is_negative(std::string(line)))
      return;
    if (main == Field::none || contains(text, name_of(main))) all.push_back(wording);
    if (!rest.empty() && std::ranges::count(text, '\n') + 1 < std::ptrdiff_t{most_lines})
      go_on({text + "\n", wording.oddness + (text.empty() ? 5 : 2)}, rest.substr(1));
  }

  void go_on(Wording wording, std::string_view rest) {
    for (; wording.text.size() < longest; rest.remove_prefix(1)) {
      if (rest.empty() || rest[0] == '\n') return at_line_end(wording, rest);
      const bool starts_a_word = wording.text.empty() || !is_a_letter(wording.text.back());
      if (rest.starts_with(pattern) && starts_a_word) {
        const std::string_view after = rest.substr(pattern.size());
        put(Field::pattern, wording, after, 1);
        // A whole word that is the pattern is hardly there by chance.
        if (pattern.size() > 3 && (after.empty() || !is_a_letter(after[0]))) return;
      }
      if (const std::string_view number = leading_number(rest); !number.empty())
        return at_number(wording, number, rest.substr(number.size()));
      if (starts_a_word && is_a_letter(rest[0])) wording.oddness += 2;
      wording.text += rest[0];
    }
  }
};

}  // namespace

std::vector<Wording> wordings_of(std::string_view output, const Setup& setup, const DueReply& due,
                                 Field main) {
  ReplyTemplates templates{setup, due.reply, due.number, main,
                           layout::written(setup.rules, due.item.pattern_at(due.reply.pattern))};
  templates.go_on({}, output);
  return std::move(templates.all);
}

std::vector<std::optional<std::string>> usual_misses(const Setup& setup) {
  const std::string& found = *setup.layout.found;
  if (setup.rules.answer == AnswerKind::count) return {found};
  if (setup.rules.answer == AnswerKind::presence) return {opposite_of(found).value_or("NO"), {}};
  std::string start = found.substr(0, found.find("{position"));
  if (const auto no = opposite_of(std::string(trim(start)))) return {no, {}};
  if (!contains(start, "{")) start.clear();
  const std::string blank(trim(start));
  if (setup.rules.answer == AnswerKind::position) return {start + "-1", blank};
  if (contains(found, "{position}") || contains(setup.layout.separator, "\n"))
    return {std::nullopt, start + "-1"};
  return {blank, start + "-1"};
}

bool says_yes_or_no(const Layout& layout, std::size_t matches, std::size_t misses) {
  if (is_negative(*layout.found)) return false;
  if (misses == 0 || layout.omit_missing) {
    return opposite_of(*layout.found) || (matches > 1 && contains(*layout.found, "{pattern}"));
  }
  return is_negative(*layout.missing) || matches + misses > 2;
}

}  // namespace pedra::judge::inference
