#include "comparison.h"

#include <charconv>
#include <cmath>

#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/output_text.h"
#include "judge/task/matching/lines.h"

namespace pedra::judge::own {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::string_view prompt_marks = ":?>=";

std::string_view without_blanks_at_the_end(std::string_view text) {
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string few_words_of(std::string_view words) {
  return abridge(printable(words.substr(0, 200)), 30);
}

std::optional<double> finite_number(std::string_view word) {
  if (word.starts_with('+')) word.remove_prefix(1);
  double number = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), number);
  if (error != std::errc() || end != word.end() || !std::isfinite(number)) return std::nullopt;
  return number;
}

bool is_near(std::string_view wanted, std::string_view printed,
             const OutputComparison& comparison) {
  // What stands round the number, as in "p=0.5," or "50.0%", must be the same.
  constexpr std::string_view digits = "0123456789";
  const std::size_t start = wanted.find_first_of("0123456789+-.");
  if (wanted.find_first_of(digits) == std::string_view::npos) return false;
  const std::string_view after = wanted.substr(wanted.find_last_of(digits) + 1);
  if (printed.size() < start + after.size() || !printed.starts_with(wanted.substr(0, start)) ||
      !printed.ends_with(after))
    return false;
  wanted = wanted.substr(start, wanted.size() - start - after.size());
  printed = printed.substr(start, printed.size() - start - after.size());
  const std::optional<double> due = finite_number(wanted);
  const std::optional<double> given = finite_number(printed);
  // Decimals that differ by exactly the tolerance may be a little further apart in binary.
  constexpr double rounding = 1e-15;
  const double relative = comparison.relative_tolerance.value_or(comparison.tolerance);
  return due && given &&
         std::abs(*due - *given) <=
             std::max(comparison.tolerance, relative * std::abs(*due)) + rounding * std::abs(*due);
}

// Of a word that lies in `answer`, whose first line has this number.
Text place_of(std::string_view word, std::string_view answer, std::size_t first_line) {
  const std::string_view before(answer.begin(), word.begin());
  const std::size_t number = split(before.substr(before.rfind('\n') + 1), blanks).size() + 1;
  if (first_line == 0 && !contains(answer, "\n")) return tr("value {}", number);
  return tr("value {} of line {}", number,
            std::max<std::size_t>(first_line, 1) +
                static_cast<std::size_t>(std::ranges::count(before, '\n')));
}

// `line` is 0 if these are the whole of both.
std::optional<Text> difference_in_words(std::string_view answer, std::string_view output,
                                        const OutputComparison& comparison, std::size_t line) {
  const std::vector<std::string_view> due = split(answer, blanks);
  const std::vector<std::string_view> words = split(output, blanks);
  const auto [wanted, printed] = std::ranges::mismatch(due, words, [&](auto one, auto other) {
    return one == other || (comparison.compares_numbers() && is_near(one, other, comparison));
  });
  if (wanted == due.end() && printed == words.end()) return std::nullopt;
  if (wanted == due.end())
    return tr("{}, \"{}\", is extra", place_of(*printed, output, line), few_words_of(*printed));
  const Text place = place_of(*wanted, answer, line);
  if (printed == words.end()) return tr("{}, \"{}\", is missing", place, few_words_of(*wanted));
  const Text change =
      tr("{} should be \"{}\", not \"{}\"", place, few_words_of(*wanted), few_words_of(*printed));
  return join(
      {due.size() == 1 && line == 0 ? Text() : change, hidden_difference(*wanted, *printed)}, "; ");
}

std::optional<Text> difference_in_lines(std::string_view answer, std::string_view output,
                                        const OutputComparison& comparison) {
  for (std::size_t line = 1; !answer.empty() || !output.empty(); ++line) {
    const std::string_view due = without_blanks_at_the_end(matching::take_lines(answer, 1));
    const std::string_view printed = without_blanks_at_the_end(matching::take_lines(output, 1));
    if (auto remark = difference_in_words(due, printed, comparison, line)) return remark;
    if (comparison.keeps_blanks && due != printed)
      return join({tr("line {} has other blanks", line), difference_in_form(due, printed)}, ": ");
  }
  return std::nullopt;
}

std::string with_single_spaces(std::string_view line) {
  const std::vector<std::string_view> words = split(line, blanks);
  return joined({words.begin(), words.end()}, " ");
}

std::vector<std::string> sorted_lines(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, "\n")) lines.push_back(with_single_spaces(line));
  std::erase(lines, "");
  std::ranges::sort(lines);
  return lines;
}

std::optional<Text> difference_in_any_order(std::string_view answer, std::string_view output) {
  const std::vector<std::string> due = sorted_lines(answer);
  const std::vector<std::string> lines = sorted_lines(output);
  const auto [wanted, printed] = std::ranges::mismatch(due, lines);
  if (wanted == due.end() && printed == lines.end()) return std::nullopt;
  if (wanted == due.end() || (printed != lines.end() && *printed < *wanted))
    return tr("the line \"{}\" is extra", few_words_of(*printed));
  return tr("the line \"{}\" is missing", few_words_of(*wanted));
}

std::vector<std::string> lines_in_place(std::string_view answer, std::string_view output) {
  std::multimap<std::string, std::size_t> free_places;
  while (!answer.empty())
    free_places.emplace(with_single_spaces(matching::take_lines(answer, 1)), free_places.size());
  std::vector<std::string> lines(free_places.size());
  std::vector<std::string> strays;
  while (!output.empty()) {
    std::string line(matching::take_lines(output, 1));
    if (!line.ends_with('\n')) line += '\n';
    const auto place = free_places.find(with_single_spaces(line));
    if (place == free_places.end()) {
      strays.push_back(std::move(line));
    } else {
      lines[free_places.extract(place).mapped()] = std::move(line);
    }
  }
  auto gap = lines.begin();
  for (std::string& stray : strays) *(gap = std::find(gap, lines.end(), "")) = std::move(stray);
  return lines;
}

}  // namespace

Text comparison_in_words(const OutputComparison& comparison) {
  Text form = tr("Any blanks and line breaks may stand between the words.");
  if (comparison.by_lines)
    form = tr("The lines must be as in the answer, but any blanks may stand between the words.");
  if (comparison.keeps_blanks)
    form = tr("The lines must be exactly as in the answer, but for blanks at their end.");
  if (comparison.unordered)
    form = tr("The lines may come in any order, and any blanks may stand between the words.");
  if (comparison.ignores_case) form = form + tr("Capital and small letters count as the same.");
  if (!comparison.compares_numbers()) return form;
  const std::string absolute = formatted("{}", comparison.tolerance);
  if (!comparison.relative_tolerance)
    return form + tr("A number may be wrong by {}, or by that share of the right one.", absolute);
  return form + tr("A number may be wrong by {}, or by {} times the right one.", absolute,
                   formatted("{}", *comparison.relative_tolerance));
}

std::optional<Text> difference(const OutputComparison& comparison, std::string_view answer,
                               std::string_view output) {
  answer = without_blanks_at_the_end(answer);
  output = without_blanks_at_the_end(output);
  if (answer == output) return std::nullopt;
  const auto compare = [&](std::string_view due, std::string_view printed) {
    if (comparison.unordered) return difference_in_any_order(due, printed);
    return comparison.by_lines ? difference_in_lines(due, printed, comparison)
                               : difference_in_words(due, printed, comparison, 0);
  };
  return comparison.ignores_case ? compare(lower(answer), lower(output)) : compare(answer, output);
}

std::string last_line_of(std::string_view output, std::optional<std::string_view> answer) {
  output = without_blanks_at_the_end(output);
  output.remove_prefix(output.find_last_of("\r\n") + 1);
  const auto marks_in = [](std::string_view text) {
    return std::ranges::count_if(text, [](char one) { return contains(prompt_marks, {&one, 1}); });
  };
  for (auto extra = answer ? marks_in(output) - marks_in(*answer) : 0; extra > 0; --extra)
    output.remove_prefix(output.find_first_of(prompt_marks) + 1);
  return std::string(trim(output)) + "\n";
}

std::string in_the_order_of(std::span<const std::string> answers, std::string_view output) {
  std::string text;
  for (const std::string& answer : answers)
    text += joined(lines_in_place(answer, matching::take_lines(output, matching::lines_in(answer))),
                   "");
  return text.append(output);
}

std::optional<std::string> after_prompts(std::string_view answer, std::string_view output) {
  const std::size_t last = output.find_last_of(prompt_marks);
  if (last == std::string_view::npos ||
      answer.find_first_of(prompt_marks) != std::string_view::npos)
    return std::nullopt;
  const std::string_view rest =
      output.substr(std::min(output.find_first_not_of(blanks, last + 1), output.size()));
  return shape_by_words(answer, rest) == Shape::other ? std::nullopt
                                                      : std::optional<std::string>(rest);
}

Shape shape_by_words(std::string_view answer, std::string_view output) {
  std::vector<std::string_view> due = split(answer, blanks);
  const std::vector<std::string_view> words = split(output, blanks);
  const bool is_as_long = words.size() == due.size();
  std::ranges::sort(due);
  const auto likely = std::ranges::count_if(words, [&](std::string_view word) {
    return word.find_first_not_of("-.0123456789") == std::string_view::npos ||
           std::ranges::binary_search(due, word);
  });
  if (words.empty() || 2 * likely < std::ssize(words)) return Shape::other;
  return is_as_long ? Shape::all_answers : Shape::some_answers;
}

}  // namespace pedra::judge::own
