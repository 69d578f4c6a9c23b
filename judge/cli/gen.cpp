#include <filesystem>
#include <list>

#include "console.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/json_text.h"
#include "judge/grading/report.h"
#include "judge/task/assignment/exam.h"
#include "judge/task/assignment/own_files.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/legal.h"
#include "shared.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;
using Files = std::map<std::string, std::string>;

constexpr int manifest_format = 1;
const std::string answers_name = "expected.out";
const std::string manifest_name = "tests.json";

std::string hash_of(std::string_view content) { return Digest().add(content).hex(); }

Files files_of(const Exam& exam) {
  const std::vector<std::string> names = exam.task().file_names();
  if (std::ranges::count(names, answers_name) > 0 || exam.assignment.program.input == answers_name)
    throw BadInput(tr("the input and the output have the same name"));
  Files files;
  for (const Group& group : exam.groups) {
    for (std::size_t i = 0; i < group.tests.size(); ++i) {
      const std::string folder = formatted("{}/{:02}/", group.name, i + 1);
      const std::string input = exam.task().write_input(group.tests[i].cases);
      for (std::size_t j = 0; const std::string_view content : unbundle(names, input))
        files[folder + (names.empty() ? exam.assignment.program.input_name() : names[j++])] =
            content;
      files[folder + answers_name] = exam.task().write_output(group.tests[i]);
    }
  }
  return files;
}

// It has no seed, so that the folder can be handed out.
std::string manifest_of(const Exam& exam, const Files& files) {
  OrderedJson manifest = {{"format", manifest_format},
                          {"generator", testsets::generator_version},
                          {"version", pedra_version()},
                          {"assignment", exam.assignment.name},
                          {"tests_hash", exam.digest}};
  for (const Group& group : exam.groups) {
    manifest["groups"].push_back({{"name", group.name},
                                  {"weight", group.weight},
                                  {"mixed", group.mixed},
                                  {"tests", group.tests.size()}});
  }
  for (const auto& [path, content] : files) manifest["files"][path] = hash_of(content);
  return dumped(manifest);
}

// The files that an earlier `gen` wrote and nobody has changed since.
std::vector<std::string> earlier_files(const fs::path& folder) {
  const auto manifest = parsed_json(read_if_there(folder / manifest_name).value_or(""));
  if (!manifest.contains("generator") || !manifest.contains("files") ||
      !manifest["files"].is_object())
    return {};
  std::vector<std::string> paths = {manifest_name};
  for (const auto& [path, hash] : manifest["files"].items()) {
    if (path.starts_with('/') || path.find("../") != std::string::npos) continue;
    if (const auto content = read_if_there(folder / path); content && hash == hash_of(*content)) {
      paths.push_back(path);
    }
  }
  return paths;
}

void replace_files(const fs::path& folder, const Files& files, const Assignment& assignment) {
  const std::vector<std::string> ours = earlier_files(folder);
  // One of them may since have been made the sample.
  for (const std::string& path : ours) {
    if (!files.contains(path) || read_if_there(folder / path) != files.at(path))
      refuse_own_file(folder / path, assignment);
  }
  for (const auto& [path, content] : files) {
    if (read_if_there(folder / path).value_or(content) != content &&
        std::ranges::count(ours, path) == 0) {
      throw BadInput(
          tr("{} was changed or is not from `pedra gen`; move it, or choose another folder",
             (folder / path).string()));
    }
  }
  // Everything is written before anything is replaced.
  std::list<OutputFile> outputs;
  for (const auto& [path, content] : files) {
    make_folders((folder / path).parent_path());
    outputs.emplace_back(folder / path).write(content);
    outputs.back().close();
  }
  for (OutputFile& output : outputs) output.commit();
  for (const std::string& path : ours) {
    if (files.contains(path)) continue;
    std::error_code not_empty;
    for (fs::path stale = path; !stale.empty() && fs::remove(folder / stale, not_empty);) {
      stale = stale.parent_path();
    }
  }
}

int gen(const Arguments& arguments) {
  const Exam exam = make_exam(assignment_from(arguments));
  const std::string folder = *arguments.get("--output");
  Files files = files_of(exam);
  std::size_t tests = 0;
  for (const Group& group : exam.groups) tests += group.tests.size();
  files.emplace(manifest_name, manifest_of(exam, files));
  replace_files(folder, files, exam.assignment);
  print(tr("Wrote {} tests in {} groups to {}", tests, exam.groups.size(), folder)
            .in(arguments.language) +
        "\n");
  const Text left_out = cases_left_out(exam.task(), exam.assignment.seed, exam.groups);
  if (!left_out.empty()) print(left_out.in(arguments.language) + "\n");
  return exit_status::done;
}

}  // namespace

Command gen_command() {
  return {"gen",
          tr("Write an assignment's tests and their answers"),
          {{"-o,--output", "DIR", tr("The folder to write them in"), true}},
          {"--assignment", "--seed", "--sandbox"},
          gen};
}

}  // namespace pedra::judge
