#include "reproduce.h"

#include <fmt/core.h>

#include "judge/files/paths.h"
#include "judge/text/printable.h"
#include "reference/cases.h"

namespace pedra::judge {
namespace {

// Shorter runs of one letter are shorter written out.
constexpr std::size_t long_run = 30;

// A command that prints the input file.
std::string printing(std::span<const Case> cases) {
  if (cases.size() > 4 && std::ranges::count(cases, cases[0]) == std::ssize(cases)) {
    return fmt::format("{{ echo {0}; yes -- {1} | head -n {0}; }}", cases.size(),
                       shell_word(cases[0].pattern + " " + cases[0].text));
  }
  const std::string input = format_cases(cases);
  std::string format;
  std::string runs;
  for (std::size_t at = 0; at < input.size();) {
    const char letter = input[at];
    const std::size_t length = std::min(input.find_first_not_of(letter, at), input.size()) - at;
    if (length >= long_run && std::isalnum(static_cast<unsigned char>(letter)) != 0) {
      format += "%s";
      runs += fmt::format(" $(printf %{}s | tr ' ' {})", length, letter);
    } else {
      const std::string piece = input.substr(at, length);
      format += replaced(replaced(replaced(piece, "\\", "\\\\"), "%", "%%"), "\n", "\\n");
    }
    at += length;
  }
  return "printf " + shell_word(format) + runs;
}

}  // namespace

std::string reproducing_command(const Runner& runner, std::span<const Case> cases) {
  const Program& program = runner.program;
  std::string command = printing(cases);
  const auto& input = runner.assignment.program.input;
  command += input ? " > " + shell_word(*input) + ";" : " |";
  const auto& file = runner.calling.answer_file;
  const std::string answers = file ? shell_word(seen_from(program.folder, *file)) : "";
  for (const auto* words : {&program.launch, &runner.calling.args}) {
    for (const std::string& word : *words) command += " " + shell_word(word);
  }
  if (file) command += "; cat " + std::string(answers.starts_with('-') ? "./" : "") + answers;
  if (std::ranges::count(program.deviations, "output_appended", &Deviation::kind) > 0) {
    command = "rm -f -- " + answers + "; " + command;
  }
  if (!program.folder.empty()) {
    command = fmt::format("(cd {} && {{ {}; }})", shell_word("./" + program.folder), command);
  }
  return printable(command);
}

}  // namespace pedra::judge
