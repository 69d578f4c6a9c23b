#include "compare.h"

#include <charconv>

#include "judge/text/ascii.h"
#include "judge/text/errors.h"
#include "reference/answers.h"
#include "reference/solve.h"

namespace pedra::judge {
namespace {

// Enough of a wrong line to see what it is.
constexpr std::size_t most_kept = 60;

std::vector<std::string_view> first_lines(std::string_view output, std::size_t most) {
  if (output.starts_with("\xef\xbb\xbf")) output.remove_prefix(3);
  output = output.substr(0, output.find_last_not_of(" \t\r\n") + 1);
  std::vector<std::string_view> lines;
  while (!output.empty() && lines.size() < most) {
    lines.push_back(output.substr(0, output.find('\n')));
    output.remove_prefix(std::min(lines.back().size() + 1, output.size()));
  }
  return lines;
}

bool is_right(const Rules& rules, const Case& item, Answer expected, std::string_view line) {
  const std::optional<Answer> printed = parse_answer(rules.answer, line);
  if (!printed || *printed == expected) return printed.has_value();
  return rules.answer == AnswerKind::position && rules.ties == Ties::any &&
         (matches_at(rules, item.pattern, item.text, {*printed, Direction::forward}) ||
          matches_at(rules, item.pattern, item.text, {*printed, Direction::backward}));
}

// The expected answers come from vector code that differs with the CPU and the compiler. Nobody is
// failed on one until a plain algorithm agrees.
void double_check(const Rules& rules, const testsets::Test& test, std::size_t index) {
  const Case& item = test.cases[index];
  if (solve(rules, item.pattern, item.text, Algorithm::kmp) == test.answers[index]) return;
  throw JudgeFault(
      tr("two of Pedra's own algorithms disagree on a test, so this build of it is faulty"));
}

std::string kept(std::string_view line) {
  line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
  return std::string(line.substr(0, most_kept)) + (line.size() > most_kept ? "..." : "");
}

}  // namespace

Differences compare(const Rules& rules, const testsets::Test& test, std::string_view output) {
  const std::size_t cases = test.cases.size();
  const auto lines = first_lines(output, cases + 1);
  Differences comparison{lines.size()};
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i == cases || !is_right(rules, test.cases[i], test.answers[i], lines[i])) {
      comparison.mismatches.push_back({i, kept(lines[i])});
    }
  }
  if (!comparison.mismatches.empty() && comparison.mismatches.front().index < cases) {
    double_check(rules, test, comparison.mismatches.front().index);
  }
  if (lines.size() < cases) comparison.mismatches.push_back({lines.size(), std::nullopt});
  return comparison;
}

std::optional<long long> number_in(AnswerKind kind, std::string_view line) {
  line = trim(line);
  if (kind != AnswerKind::count) {
    if (!line.starts_with('S')) return std::nullopt;
    line = trim(line.substr(1));
  }
  long long number = 0;
  const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), number);
  if (error != std::errc() || end != line.data() + line.size()) return std::nullopt;
  return number;
}

Shape shape_of(AnswerKind kind, std::string_view output, std::size_t cases) {
  const auto lines = first_lines(output, 4 * cases + 4);
  std::size_t answers = 0;
  std::size_t others = 0;
  for (const std::string_view line : lines) {
    const bool bare = kind != AnswerKind::count && is_one_of(trim(line), {"S", "N"});
    if (!trim(line).empty()) ++(bare || number_in(kind, line) ? answers : others);
  }
  if (answers == cases && lines.size() == cases) return Shape::all_answers;
  return answers > 0 && answers >= others ? Shape::some_answers : Shape::other;
}

}  // namespace pedra::judge
