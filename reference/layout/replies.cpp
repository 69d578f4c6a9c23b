// Reads what a program printed, leniently, so that a wrong answer can be told from a malformed one.
#include <charconv>

#include "output.h"

namespace pedra::layout {
namespace {

void pass_blanks(std::string_view& text, bool and_lines) {
  text.remove_prefix(
      std::min(text.find_first_not_of(and_lines ? " \t\r\n" : " \t\r"), text.size()));
}

bool pass_literal(std::string_view& text, std::string_view literal, bool by_words) {
  for (const char letter : literal) {
    pass_blanks(text, by_words);
    if (letter == ' ' || letter == '\t' || (letter == '\n' && (by_words || text.empty()))) continue;
    if (!text.starts_with(letter)) return false;
    text.remove_prefix(1);
  }
  return true;
}

std::optional<long long> pass_number(std::string_view& text) {
  long long number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  // The rest of the range leaves room for the base.
  if (error != std::errc() || number > 1LL << 62 || number < -(1LL << 62)) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return number;
}

// The one that is due if it is there as a whole word, or else the longest among its neighbours.
bool pass_pattern(std::string_view& text, const Rules& rules, const Case& item,
                  std::size_t& index) {
  constexpr std::size_t most_tried = 2000;
  const std::size_t count = item.pattern_count();
  const std::size_t due = std::min(index, count - 1);
  std::optional<std::size_t> longest;
  for (std::size_t step = 0; step < std::min(count, most_tried); ++step) {
    const std::size_t i = (due + step) % count;
    std::string pattern = written(rules, item.pattern_at(i));
    pattern.erase(pattern.find_last_not_of(' ') + 1).erase(0, pattern.find_first_not_of(' '));
    if (!text.starts_with(pattern) || (longest && pattern.size() <= *longest)) continue;
    longest = pattern.size();
    index = i;
    if (step == 0 && text.substr(pattern.size(), 1).find_first_not_of(" \t\r\n") != 0) break;
  }
  text.remove_prefix(longest.value_or(0));
  return longest.has_value();
}

}  // namespace

std::optional<Reply> OutputForm::read(std::string_view& text, const Case& item,
                                      const Reply& due) const {
  std::string_view after_miss = text;
  std::string_view after_match = text;
  const bool has_missing = !layout.omit_missing && !(layout.by_words && missing.empty());
  auto miss = has_missing ? read_as(missing, after_miss, item, {false, due.pattern}) : std::nullopt;
  auto match = read_as(found, after_match, item, {true, due.pattern});
  // One template may start as the other does.
  const bool is_miss =
      miss && miss->count == 0 && (!match || after_miss.size() <= after_match.size());
  if (!is_miss && !match) return std::nullopt;
  text = is_miss ? after_miss : after_match;
  return is_miss ? miss : match;
}

std::optional<Reply> OutputForm::read_as(const Template& pieces, std::string_view& text,
                                         const Case& item, Reply reply) const {
  for (const auto& [field, literal] : pieces) {
    if (field == Field::none) {
      if (!pass_literal(text, literal, layout.by_words)) return std::nullopt;
      continue;
    }
    pass_blanks(text, layout.by_words);
    if (!(field == Field::pattern ? pass_pattern(text, rules, item, reply.pattern)
                                  : read_number(field, text, item.pattern_count(), reply)))
      return std::nullopt;
  }
  const std::size_t before = text.size();
  pass_blanks(text, false);
  if (!text.empty() && !text.starts_with('\n') && !(layout.by_words && text.size() < before))
    return std::nullopt;
  text.remove_prefix(text.starts_with('\n') ? 1 : 0);
  return reply;
}

bool OutputForm::read_number(Field field, std::string_view& text, std::size_t patterns,
                             Reply& reply) const {
  const std::optional<long long> number = pass_number(text);
  if (!number) return false;
  if (field == Field::number) {
    if (*number < 1 || static_cast<std::size_t>(*number) > patterns) return false;
    reply.pattern = static_cast<std::size_t>(*number - 1);
  } else if (field == Field::count) {
    reply.count = *number;
  } else if (field != Field::case_number) {
    reply.positions = {*number + 1 - layout.base};
    if (field == Field::positions) read_positions(text, reply);
  }
  return true;
}

// Those after the first.
void OutputForm::read_positions(std::string_view& text, Reply& reply) const {
  // With an answer for each pattern, a line is the only sign of where a list ends.
  const bool crosses_lines =
      layout.by_words && (rules.max_patterns == 1 || layout.merge != Merge::none);
  for (std::string_view ahead = text; pass_literal(ahead, layout.separator, crosses_lines);
       text = ahead) {
    pass_blanks(ahead, crosses_lines);
    const std::optional<long long> number = pass_number(ahead);
    if (!number) break;
    reply.positions.push_back(*number + 1 - layout.base);
  }
}

}  // namespace pedra::layout
