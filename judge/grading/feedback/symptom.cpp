#include "symptom.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/output_text.h"

namespace pedra::judge {
namespace {

// An answer on one short line.
Text in_brief(const std::string& answer, bool needs_quotes) {
  if (answer.empty()) return needs_quotes ? verbatim("\"\"") : tr("nothing");
  const std::string line = abridge(on_one_line(with_both_ends(answer)), 70);
  return verbatim(needs_quotes ? "\"" + line + "\"" : line);
}

std::string printable_answer(std::string_view answer) {
  constexpr std::size_t most_kept = 65'536;
  std::string shown;
  for (std::string_view rest = answer.substr(0, most_kept);; shown += '\n') {
    const std::size_t end = rest.find('\n');
    shown += printable(rest.substr(0, end));
    if (end == std::string_view::npos) return answer.size() > most_kept ? shown + "..." : shown;
    rest.remove_prefix(end + 1);
  }
}

Text in_a_few_words(const TestCase& item, const Assignment& assignment) {
  const std::optional<Signature>& function = assignment.program.function;
  if (!function) return assignment.task->describe(item);
  return join(calls_in_words(*function, assignment.task->write_input({&item, 1}), 3, 40), "; ");
}

}  // namespace

std::optional<Symptom> symptom_of(const Run& run, const Test& test) {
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
  if (run.differences.answers < test.cases.size()) return Symptom::missing_answers;
  if (run.differences.answers > test.cases.size()) return Symptom::extra_answers;
  return std::nullopt;
}

std::vector<Mismatch> cases_showing(Symptom symptom, const Trial& trial) {
  if (symptom_of(trial.run, trial.test)) return {};
  std::vector<Mismatch> showing = trial.run.differences.mismatches;
  std::erase_if(showing, [&](const Mismatch& one) { return one.symptom != symptom; });
  return showing;
}

bool shows(Symptom symptom, const Trial& trial) {
  return symptom_of(trial.run, trial.test) == symptom || !cases_showing(symptom, trial).empty();
}

Failure failure_of(const Run& run, const Test& test, const Assignment& assignment) {
  const Task& task = *assignment.task;
  Failure failure{.message = run.message,
                  .standard_error = run.standard_error,
                  .standard_output = run.standard_output};
  const bool has_mismatch = !run.differences.mismatches.empty();
  const Mismatch first =
      has_mismatch ? run.differences.mismatches.front() : Mismatch{run.stuck_case.value_or(0)};
  if (first.printed) failure.got = printable_answer(*first.printed);
  if (first.index == test.cases.size()) {
    failure.message = tr("there is a line too many after the last answer: \"{}\"", *failure.got);
    return failure;
  }
  if (!has_mismatch && !run.stuck_case && test.cases.size() > 1) return failure;
  failure.number = first.index + 1;
  failure.details = task.details_of(test.cases[first.index]);
  if (!run.differences.for_staff.empty())
    failure.details["judge_message"] = run.differences.for_staff;
  failure.expected = printable_answer(decoded_output(task.answer_at(test, first.index)));
  const Text expected = in_brief(failure.expected, trim(failure.expected) != failure.expected);
  Text outcome = tr("expected {}, but {}", expected, run.message);
  if (failure.got) {
    const Text got = in_brief(*failure.got, first.needs_quotes);
    outcome = assignment.program.function ? tr("expected {}, returned {}", expected, got)
                                          : tr("expected {}, printed {}", expected, got);
  } else if (has_mismatch) {
    outcome = tr("expected {}, but the answers had ended", expected);
  }
  if (!first.remark.empty()) outcome = tr("{}; {}", outcome, first.remark);
  failure.message = tr("{}: {}", in_a_few_words(test.cases[first.index], assignment), outcome);
  return failure;
}

}  // namespace pedra::judge
