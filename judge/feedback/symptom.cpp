#include "symptom.h"

#include "reference/answers.h"

namespace pedra::judge {

std::optional<Symptom> symptom_of(const Run& run, const testsets::Test& test) {
  switch (run.verdict) {
    case Verdict::time_limit:
      return Symptom::hang;
    case Verdict::memory_limit:
      return Symptom::memory;
    case Verdict::output_limit:
      return Symptom::flood;
    case Verdict::runtime_error:
      return Symptom::crash;
    default:
      break;
  }
  // One line too few or too many shifts the rest, whose mismatches then mean nothing.
  if (run.comparison.lines < test.cases.size()) return Symptom::missing_answers;
  if (run.comparison.lines > test.cases.size()) return Symptom::extra_answers;
  return std::nullopt;
}

Symptom symptom_of(const Mismatch& mismatch, const testsets::Test& test, const Rules& rules) {
  const std::string line = mismatch.printed.value_or("");
  const Answer expected = test.answers[mismatch.index];
  const std::optional<Answer> answer = parse_answer(rules.answer, line);
  const std::optional<long long> number = number_in(rules.answer, line);
  // "S 0" and "S -29" are well-formed attempts; " S 1" and "S 01" are not.
  const bool impossible = rules.answer == AnswerKind::position && number && *number <= 0;
  if (!answer && !impossible) return Symptom::malformed;
  if (expected == 0) return Symptom::false_match;
  if (answer == 0U) return Symptom::missed;
  if (rules.answer == AnswerKind::count) return Symptom::wrong_count;
  const Case& item = test.cases[mismatch.index];
  const auto true_going = [&](Direction direction) {
    return matches_at(rules, item.pattern, item.text, {answer.value_or(0), direction});
  };
  return true_going(Direction::forward) || true_going(Direction::backward)
             ? Symptom::wrong_tie
             : Symptom::wrong_position;
}

std::vector<Mismatch> lines_showing(Symptom symptom, const Run& run, const testsets::Test& test,
                                    const Rules& rules) {
  std::vector<Mismatch> lines;
  if (symptom_of(run, test)) return lines;
  for (const Mismatch& mismatch : run.comparison.mismatches) {
    if (symptom_of(mismatch, test, rules) == symptom) lines.push_back(mismatch);
  }
  return lines;
}

bool shows(Symptom symptom, const Run& run, const testsets::Test& test, const Rules& rules) {
  return symptom_of(run, test) == symptom || !lines_showing(symptom, run, test, rules).empty();
}

}  // namespace pedra::judge
