#include "runner.h"

#include "endings.h"
#include "judge/build/toolchain.h"
#include "judge/files/paths.h"
#include "judge/text/printable.h"
#include "reference/answers.h"
#include "reference/cases.h"

namespace pedra::judge {
namespace {

using sandbox::Ending;

constexpr std::size_t most_error_lines = 12;

Verdict verdict_for(Ending ending) {
  switch (ending) {
    case Ending::cpu_limit:
    case Ending::wall_limit:
      return Verdict::time_limit;
    case Ending::memory_limit:
      return Verdict::memory_limit;
    case Ending::output_limit:
      return Verdict::output_limit;
    default:
      return Verdict::runtime_error;
  }
}

std::string_view answers_in(const sandbox::Result& result, const Calling& calling) {
  if (!calling.answer_file) return result.out;
  const auto file = result.files.find(*calling.answer_file);
  if (file == result.files.end() || !file->second.is_regular()) return {};
  return file->second.content;
}

Text why_no_output(const sandbox::Result& result, const Runner& runner, std::size_t cases) {
  if (!runner.calling.answer_file) return tr("the program printed nothing");
  const std::string name = seen_from(runner.program.folder, *runner.calling.answer_file);
  if (shape_of(runner.assignment.rules.answer, result.out, cases) != Shape::other) {
    return tr("the answers are on the screen, but the assignment asks for them in {}", name);
  }
  const auto file = result.files.find(*runner.calling.answer_file);
  if (file == result.files.end()) return tr("the program did not write {}", name);
  return file->second.is_regular() ? tr("the program left {} empty", name)
                                   : tr("{} is not a regular file", name);
}

}  // namespace

sandbox::Result Runner::execute(std::span<const Case> cases, Tree present) const {
  std::string input = format_cases(cases);
  sandbox::Command command{.arguments = program.launch,
                           .environment = runtime_environment(limits),
                           .files = {&program.files, &present},
                           .folder = program.folder,
                           .limits = limits};
  command.arguments.insert(command.arguments.end(), calling.args.begin(), calling.args.end());
  command.environment.insert(command.environment.end(), environment.begin(), environment.end());
  if (!calling.answer_file) command.kept_output = limits.output;
  if (const auto& name = assignment.program.input) {
    present[path_in(program.folder, *name)] = {Entry::Kind::file, std::move(input)};
  } else {
    command.input = input;
  }
  return sandbox.run(command);
}

Run Runner::run(const testsets::Test& test) const {
  const sandbox::Result result = execute(test.cases);
  Run run{.ending = result.ending, .code = result.code, .usage = result.usage};
  if (result.ending == Ending::exited) {
    run.comparison = compare(assignment.rules, test, answers_in(result, calling));
  }
  // A bad exit status after complete answers is only a deviation.
  if (!result.succeeded() && run.comparison.lines < test.cases.size()) {
    run.verdict = verdict_for(result.ending);
    run.message = tr("the program {}", how_it_ended(result.ending, result.code, limits));
    run.comparison = {};
  } else if (run.comparison.lines == 0) {
    run.verdict = Verdict::no_output;
    run.message = why_no_output(result, *this, test.cases.size());
    run.comparison = {};
  } else if (!run.comparison.mismatches.empty()) {
    run.verdict = Verdict::wrong_answer;
  }
  if (run.verdict != Verdict::accepted) {
    run.standard_error = tidy_log(result.err, result.working_folder, most_error_lines);
  }
  return run;
}

Failure failure_of(const Run& run, const testsets::Test& test, const Rules& rules) {
  Failure failure{.message = run.message, .standard_error = run.standard_error};
  const bool has_mismatch = !run.comparison.mismatches.empty();
  const Mismatch first = has_mismatch ? run.comparison.mismatches.front() : Mismatch{};
  if (first.printed) failure.got = printable(*first.printed);
  if (first.index == test.cases.size()) {
    failure.message = tr("there is a line too many after the last answer: \"{}\"", *failure.got);
    return failure;
  }
  if (!has_mismatch && test.cases.size() > 1) return failure;

  failure.number = first.index + 1;
  failure.failing = test.cases[first.index];
  failure.expected = format_answer(rules.answer, test.answers[first.index]);
  Text outcome = tr("expected {}, but {}", failure.expected, run.message);
  if (has_mismatch && !first.printed) {
    outcome = tr("expected {}, but the answers had ended", failure.expected);
  } else if (has_mismatch) {
    const bool plain =
        parse_answer(rules.answer, *first.printed) ||
        (number_in(rules.answer, *first.printed) && trim(*first.printed) == *first.printed);
    outcome = tr("expected {}, printed {}", failure.expected,
                 plain ? *failure.got : "\"" + *failure.got + "\"");
  }
  const auto shown = [](const std::string& word) {
    constexpr std::size_t longest = 24;
    return word.size() <= longest ? verbatim(word)
                                  : tr("{} ({} letters)", abridge(word, 15), word.size());
  };
  const Text pattern = shown(failure.failing.pattern);
  const Text text = shown(failure.failing.text);
  failure.message = rules.cyclic ? tr("pattern {}, stone {}: {}", pattern, text, outcome)
                                 : tr("pattern {}, text {}: {}", pattern, text, outcome);
  return failure;
}

}  // namespace pedra::judge
