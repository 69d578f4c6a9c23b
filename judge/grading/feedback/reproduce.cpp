#include "reproduce.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/program/run/surroundings.h"
#include "judge/task/input_files.h"

namespace pedra::judge {
namespace {

// Shorter runs of one letter are shorter written out.
constexpr std::size_t long_run = 30;

// A command that prints the input file.
std::string printing(const std::string& input) {
  // A number, and then one line many times.
  const auto lines = split(input, "\n");
  if (lines.size() > 5 && lines[0].find_first_not_of("0123456789") == std::string_view::npos) {
    std::string repeated = std::string(lines[0]) + "\n";
    for (std::size_t i = 1; i < lines.size(); ++i) repeated.append(lines[1]).append("\n");
    if (repeated == input) {
      return formatted("{{ echo {}; yes -- {} | head -n {}; }}", lines[0], shell_word(lines[1]),
                       lines.size() - 1);
    }
  }
  std::string format;
  std::string runs;
  for (std::size_t at = 0; at < input.size();) {
    const char letter = input[at];
    const std::size_t length = std::min(input.find_first_not_of(letter, at), input.size()) - at;
    if (length >= long_run && std::isalnum(static_cast<unsigned char>(letter)) != 0) {
      format += "%s";
      runs += formatted(" $(printf %{}s | tr ' ' {})", length, letter);
    } else {
      const std::string piece = input.substr(at, length);
      format += replaced(replaced(replaced(replaced(piece, "\\", "\\\\"), "%", "%%"), "\n", "\\n"),
                         "\t", "\\t");
    }
    at += length;
  }
  return (format.starts_with('-') ? "printf -- " : "printf ") + shell_word(format) + runs;
}

std::string under_its_limit(const std::string& call, const Run& run,
                            const sandbox::Limits& limits) {
  using enum sandbox::Ending;
  if (is_time_out(run.ending))
    return formatted(
        "timeout {} {}",
        decimal(seconds_in(run.ending == cpu_limit ? limits.cpu : limits.wall), 3).english, call);
  if (run.ending == memory_limit)
    return formatted("(ulimit -d {}; {})", limits.memory.count / 1024, call);
  if (run.ending == output_limit)
    return formatted("(ulimit -f {}; {} > screen.txt 2>&1)", limits.output.count / 1024, call);
  return run.ran_out_of_descriptors ? formatted("(ulimit -n {}; {})", limits.descriptors, call)
                                    : call;
}

}  // namespace

std::string reproducing_command(const Runner& runner, const std::string& input, const Run& run) {
  const Program& program = runner.program;
  const auto& name = runner.assignment.program.input;
  const auto& file = runner.invocation.answer_file;
  std::vector<std::string> words;
  for (const auto* part : {&program.launch, &runner.invocation.args}) {
    for (const std::string& word : *part) words.push_back(shell_word(word));
  }
  std::string call = under_its_limit(joined(words, " "), run, runner.limits);
  const bool ends_badly = run.verdict != Verdict::wrong_answer;
  if (!name || !program.keys.empty()) {
    call = printing((name ? "" : input) + program.keys) + " | " + call;
  } else if (ends_badly) {
    call += " < /dev/null";
  }
  std::string command = program.setup;
  std::vector<std::string> names = runner.task().file_names();
  const std::vector<std::string_view> contents = unbundle(names, input);
  if (names.empty() && name) names = {*name};
  for (std::size_t i = 0; i < names.size(); ++i)
    command += printing(std::string(contents[i])) + " > " + shell_word(names[i]) + "; ";
  if (file) {
    const std::string path = seen_from(program.folder, *file);
    const std::string answers = shell_word(path.starts_with('-') ? "./" + path : path);
    // The answers of an earlier run must not pass for this one's.
    if (ends_badly ||
        std::ranges::count(program.deviations, "output_appended", &Deviation::kind) > 0)
      command += "rm -f " + answers + "; ";
    // A program may write every answer before it fails, so its status is kept.
    call += (ends_badly ? " && cat " : "; cat ") + answers;
  }
  command += call;
  if (!program.folder.empty()) {
    const std::string folder = shell_word("./" + program.folder);
    command =
        formatted("({}cd {} && {{ {}; }})",
                  file_name(program.folder) == fresh_folder ? "mkdir -p " + folder + "; " : "",
                  folder, command);
  }
  return printable(command);
}

}  // namespace pedra::judge
