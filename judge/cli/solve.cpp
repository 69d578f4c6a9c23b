#include <sys/resource.h>

#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/units.h"
#include "judge/output/platforms/starter.h"
#include "judge/task/assignment/own_files.h"
#include "shared.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

Text times_used() {
  rusage usage{};
  ::getrusage(RUSAGE_SELF, &usage);
  const auto words = [](timeval time) {
    return in_words(std::chrono::seconds(time.tv_sec) + Duration(time.tv_usec));
  };
  return tr("user time {}, system time {}", words(usage.ru_utime), words(usage.ru_stime));
}

// A sample may belong to the assignment beside it, even if that is not the one in use.
Assignment assignment_beside(const fs::path& file) {
  const fs::path path = file.parent_path() / starter_assignment;
  try {
    return fs::is_regular_file(path) ? load_assignment(path) : Assignment();
  } catch (const std::exception&) {
    return {};
  }
}

int solve_file(const Arguments& arguments) {
  const Assignment assignment = assignment_from(arguments);
  const std::string input = *arguments.get("INPUT");
  const std::string output =
      arguments.get("--output")
          .value_or(input == "-"
                        ? "-"
                        : (fs::path(input) / "").parent_path().replace_extension(".out").string());
  if (std::error_code absent; fs::equivalent(input, output, absent)) {
    throw BadInput(tr("the answers would replace the input {}; name another file with -o", input));
  }
  refuse_own_file(output, assignment);
  refuse_own_file(output, assignment_beside(output));
  // A missing input is a better complaint than the missing folder of its answers.
  if (input != "-" && ::access(input.c_str(), R_OK) != 0) fail_reading(input);

  OutputFile file(output);
  assignment.task->solve_file(input, arguments.get("ALGORITHM").value_or("auto"),
                              [&](std::string_view answers) { file.write(answers); });
  file.commit();

  const std::string times = times_used().in(arguments.language) + "\n";
  std::fputs(times.c_str(), output == "-" || output == "/dev/stdout" ? stderr : stdout);
  return exit_status::done;
}

}  // namespace

Command solve_command() {
  return {"solve",
          tr("Answer an input file with the reference solver"),
          {{"INPUT", "", tr("An input file; - for standard input"), true},
           {"ALGORITHM", "", tr("A name, or 1, 2, 3 for brute-force, kmp, horspool")},
           {"-o,--output", "FILE", tr("In place of <stem>.out; - for standard output")}},
          {"--assignment", "--sandbox"},
          solve_file};
}

}  // namespace pedra::judge
