#include "runner.h"

#include <unistd.h>

#include <utility>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/printable.h"
#include "judge/program/compile/toolchain.h"
#include "judge/program/endings.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/cases/output_text.h"

namespace pedra::judge {
namespace {

using sandbox::Ending;
using namespace std::chrono_literals;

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

// `cut` says that the first line may have lost its start.
std::string last_lines(std::string_view text, bool cut) {
  constexpr std::size_t most_lines = 6;
  const auto lines = split(text, "\r\n");
  const std::size_t first = std::max<std::size_t>(lines.size() - std::min(lines.size(), most_lines),
                                                  cut && lines.size() > 1 ? 1 : 0);
  return printable_lines(joined({lines.begin() + static_cast<long>(first), lines.end()}, "\n"),
                         most_lines);
}

Text why_no_output(const sandbox::Result& result, const Runner& runner, const Test& test) {
  if (!runner.invocation.answer_file) return tr("the program printed nothing");
  const std::string name = seen_from(runner.program.folder, *runner.invocation.answer_file);
  if (runner.task().shape_of(test, result.out) != Shape::other) {
    return tr("the answers are on the screen; the assignment asks for them in {}", name);
  }
  const auto file = result.files.find(*runner.invocation.answer_file);
  if (file == result.files.end()) return tr("the program did not write {}", name);
  return file->second.is_regular() ? tr("the program left {} empty", name)
                                   : tr("{} is not a regular file", name);
}

// A bad exit status after complete answers is only a deviation.
bool ended_too_soon(const sandbox::Result& result, const Differences& found, const Runner& runner,
                    const Test& test) {
  if (result.succeeded()) return false;
  if (result.ending != Ending::exited || runner.task().settings.own.is_a_package) return true;
  if (found.answers == 0 && trim(answers_in(result, runner.invocation)).empty()) return true;
  if (runner.invocation.usual_complaint == complaint_in(result)) return false;
  // Where no output is right, only its complaint tells a program that died from one that did not.
  return found.answers < test.cases.size() || found.may_be_cut ||
         (!result.err.empty() && trim(runner.task().write_output(test)).empty());
}

Text why_it_ended(const sandbox::Result& result, const Runner& runner) {
  const sandbox::Limits& limits = runner.limits;
  if (result.ending == Ending::output_limit && runner.invocation.answer_file &&
      result.usage.printed + result.usage.printed > limits.output) {
    return tr("the program's debugging output, or other text on the screen, passed the limit of {}",
              in_words(limits.output));
  }
  if (result.ending < Ending::cpu_limit && tells_of_deep_recursion(result.err))
    return tr("the program's recursion went too deep");
  return tr("the program {}", how_it_ended(result.ending, result.code, limits));
}

}  // namespace

std::vector<std::string> Runner::command_line() const {
  std::vector<std::string> words;
  for (const std::string& word : program.launch)
    words.push_back(replaced(word, "{strategy}", invocation.strategy));
  words.insert(words.end(), invocation.args.begin(), invocation.args.end());
  return words;
}

sandbox::Result Runner::execute(std::string input, Tree present) const {
  sandbox::Command command{.arguments = command_line(),
                           .environment = runtime_environment(limits, assignment.program),
                           .files = {&program.files, &present},
                           .folder = program.folder,
                           .limits = limits,
                           .random_addresses = random_addresses,
                           .finds_refused_folder = finds_refused_folder};
  for (const std::string& variable : environment) {
    std::erase_if(command.environment, [&](const std::string& usual) {
      return usual.starts_with(variable.substr(0, variable.find('=') + 1));
    });
    command.environment.push_back(variable);
  }
  if (!invocation.answer_file) command.kept_output = limits.output;
  if (const std::vector<std::string> names = task().file_names(); !names.empty()) {
    for (std::size_t i = 0; const std::string_view content : unbundle(names, input))
      present[path_in(program.folder, names[i++])] = {Entry::Kind::file, std::string(content)};
    input.clear();
  } else if (const auto& name = assignment.program.input) {
    present[path_in(program.folder, *name)] = {Entry::Kind::file, std::exchange(input, "")};
  }
  input += program.keys;
  command.input = input;
  sandbox::Result result = sandbox.run(command);
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (!result.succeeded() && !language->out_of_memory.empty() &&
        contains(result.err, language->out_of_memory))
      result.ending = Ending::memory_limit;
  }
  const ProgrammingLanguage* started = language_started_by(program.launch.front());
  if (started != nullptr && result.refused_call == started->harmless_refusal)
    result.refused_call.clear();
  return result;
}

std::string_view answers_in(const sandbox::Result& result, const Invocation& invocation) {
  if (!invocation.answer_file) return result.out;
  const auto file = result.files.find(*invocation.answer_file);
  if (file == result.files.end() || !file->second.is_regular()) return {};
  return file->second.content;
}

std::string end_of_errors(const sandbox::Result& result) {
  const std::size_t kept = result.succeeded() ? 0 : std::min<std::size_t>(result.err.size(), 4096);
  return result.err.substr(result.err.size() - kept);
}

std::string complaint_in(const sandbox::Result& result) {
  std::string words = end_of_errors(result);
  if (!result.working_folder.empty()) words = replaced(words, result.working_folder, "");
  std::erase_if(words, [](char letter) { return letter >= '0' && letter <= '9'; });
  return words;
}

unsigned jobs_for_sleepers(unsigned jobs, const sandbox::Limits& limits) {
  const auto machine =
      static_cast<std::uint64_t>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE));
  return std::max(jobs, static_cast<unsigned>(std::min<std::uint64_t>(
                            {std::uint64_t{16} * jobs, 32, machine / 2 / limits.memory.count})));
}

unsigned jobs_for_strategies(unsigned jobs, bool any_sleeps, const sandbox::Limits& limits) {
  return std::max(jobs + jobs / 2, any_sleeps ? jobs_for_sleepers(jobs, limits) : 0);
}

bool slept(Ending ending, const sandbox::Usage& usage) {
  return ending == Ending::wall_limit || (!usage.crowded && usage.wall > 2 * usage.cpu + 100ms);
}

Runner Runner::within(Duration cpu) const {
  Runner hurried = *this;
  if (cpu < limits.cpu) {
    hurried.limits.cpu = cpu;
    hurried.limits.wall = cpu + 50ms;
  }
  return hurried;
}

Runner Runner::with_more_descriptors() const {
  Runner roomy = *this;
  roomy.limits.descriptors = 65536;
  return roomy;
}

Duration Runner::ample_time() const { return 40ms + 4 * invocation.pace.start_up; }

Run Runner::run(const Test& test) const {
  return judge(execute(task().write_input(test.cases)), test);
}

Run Runner::judge(const sandbox::Result& result, const Test& test) const {
  Run run{.ending = result.ending,
          .code = result.code,
          .usage = result.usage,
          .refused_call = result.refused_call,
          .refused_folder = result.refused_folder};
  if (result.ending == Ending::exited) {
    const std::string_view answers = answers_in(result, invocation);
    run.differences =
        invocation.is_untidy ? task().check_untidy(test, answers) : task().check(test, answers);
    if (!run.differences.mismatches.empty() && !answers.empty())
      run.output_hash = std::hash<std::string_view>()(answers);
  }
  if (ended_too_soon(result, run.differences, *this, test)) {
    run.verdict = verdict_for(result.ending);
    run.message = why_it_ended(result, *this);
    run.differences = {};
  } else if (run.differences.answers == 0 && run.differences.mismatches.front().remark.empty() &&
             trim(run.differences.mismatches.front().printed.value_or("")).empty()) {
    run.verdict = Verdict::no_output;
    run.message = why_no_output(result, *this, test);
    run.differences = {};
  } else if (!run.differences.mismatches.empty()) {
    run.verdict = Verdict::wrong_answer;
  }
  if (run.verdict != Verdict::accepted) {
    run.recursed_too_deep = tells_of_deep_recursion(result.err);
    run.standard_error = tidy_log(result.err, result.working_folder, most_error_lines);
    run.standard_output =
        last_lines(decoded_output(result.end_of_out), result.end_of_out.size() < result.out.size());
  }
  run.last_words = end_of_errors(result);
  return run;
}

}  // namespace pedra::judge
