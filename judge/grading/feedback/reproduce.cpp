#include "reproduce.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/repeats.h"
#include "judge/program/run/surroundings.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge {
namespace {

// A shorter repetition is shorter written out.
constexpr std::size_t long_repetition = 30;

// A word of shell.
std::string repeating(const Repeat& letters) {
  if (letters.piece.size() == 1 && std::isalnum(static_cast<unsigned char>(letters.piece[0])) != 0)
    return formatted("$(printf %{}s | tr ' ' {})", letters.times, letters.piece);
  return formatted(R"sh("$(yes -- {} | head -n {} | tr -d '\n')")sh", shell_word(letters.piece),
                   letters.times);
}

std::string printing_once(std::string_view lines) {
  std::string format;
  std::string words;
  for (const Repeat& letters : repeats_in(lines, RepeatOf::letters, long_repetition)) {
    if (letters.times > 1) {
      format += "%s";
      words += " " + repeating(letters);
    } else {
      const std::string literal = replaced(replaced(letters.piece, "\\", "\\\\"), "%", "%%");
      format += replaced(replaced(literal, "\n", "\\n"), "\t", "\\t");
    }
  }
  return (format.starts_with('-') ? "printf -- " : "printf ") + shell_word(format) + words;
}

// A command that prints the text.
std::string printing(std::string_view text) {
  const std::vector<Repeat> repeats = repeats_in(text, RepeatOf::lines, long_repetition);
  if (std::ranges::all_of(repeats, [](const Repeat& lines) { return lines.times == 1; }))
    return printing_once(text);
  std::string commands;
  for (const auto& [lines, times] : repeats) {
    commands += times == 1
                    ? printing_once(lines) + "; "
                    : formatted("for i in $(seq {}); do {}; done; ", times, printing_once(lines));
  }
  return "{ " + commands + "}";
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

bool has_a_short_command(std::string_view input) {
  constexpr std::size_t longest = 4000;
  return printing(input).size() <= longest;
}

std::string reproducing_command(const Runner& runner, const std::string& input, const Run& run,
                                const std::optional<GeneratedTest>& generated) {
  const auto writing = [&](const std::string& path, std::string_view content) {
    return generated ? "cat \"$tests\"/" + shell_word(generated->folder + "/" + path)
                     : printing(content);
  };
  const Program& program = runner.program;
  const auto& name = runner.assignment.program.input;
  const auto& file = runner.invocation.answer_file;
  std::vector<std::string> words = runner.command_line();
  std::ranges::transform(words, words.begin(), shell_word);
  std::string call = under_its_limit(joined(words, " "), run, runner.limits);
  const bool ends_badly = run.verdict != Verdict::wrong_answer;
  if (!name) {
    call = writing(runner.assignment.program.input_name(), input + program.keys) + " | " + call;
  } else if (!program.keys.empty()) {
    call = printing(program.keys) + " | " + call;
  } else if (ends_badly) {
    call += " < /dev/null";
  }
  std::string command = program.setup;
  std::vector<std::string> names = runner.task().file_names();
  const std::vector<std::string_view> contents = unbundle(names, input);
  if (names.empty() && name) names = {*name};
  for (std::size_t i = 0; i < names.size(); ++i)
    command += writing(names[i], contents[i]) + " > " + shell_word(names[i]) + "; ";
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
  if (generated) {
    command =
        formatted(R"(tests=$(mktemp -d); pedra gen --assignment {} --seed {} -o "$tests"; {})",
                  shell_word(generated->assignment), public_seed, command);
  }
  return printable(command);
}

}  // namespace pedra::judge
