#include "answers.h"

#include <array>
#include <charconv>
#include <limits>

#include "layout/output.h"

namespace pedra {
namespace {

// Digits alone, with no leading zero.
std::optional<Answer> parse_number(std::string_view digits) {
  if (digits.size() > 1 && digits.front() == '0') return std::nullopt;
  Answer number = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, number);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return number;
}

}  // namespace

void write_answers(std::span<const ByteSource> sources, const Rules& rules, const Bounds& bounds,
                   const Layout& layout, Algorithm algorithm,
                   const std::function<void(std::string_view)>& write) {
  constexpr std::size_t kWorthWriting = 65'536;
  const layout::OutputForm form(rules, layout);
  std::vector<Found> results;
  std::string pending;
  std::size_t number = 0;
  read_cases(sources, rules, bounds, layout, [&](const Case& item) {
    form.search(item, results, algorithm);
    form.write(item, results, pending, ++number);
    if (pending.size() < kWorthWriting) return;
    write(pending);
    pending.clear();
  });
  write(pending);
}

std::string format_answer(AnswerKind kind, Answer answer) {
  if (kind >= AnswerKind::count) return std::to_string(answer);
  if (answer == 0) return "N";
  if (kind == AnswerKind::presence) return "S";
  // "S ", then one digit more than the type can hold in full.
  std::array<char, 2 + std::numeric_limits<Answer>::digits10 + 1> line = {'S', ' '};
  return {line.data(), std::to_chars(line.data() + 2, line.data() + line.size(), answer).ptr};
}

std::optional<Answer> parse_answer(AnswerKind kind, std::string_view line) {
  line = line.substr(0, line.find_last_not_of(" \t\r") + 1);
  if (kind >= AnswerKind::count) return parse_number(line);
  if (line == "N") return 0;
  if (kind == AnswerKind::presence) return line == "S" ? std::optional<Answer>(1) : std::nullopt;
  if (!line.starts_with('S')) return std::nullopt;
  const std::optional<Answer> position = parse_number(line.substr(line.starts_with("S ") ? 2 : 1));
  return position == Answer{0} ? std::nullopt : position;
}

}  // namespace pedra
