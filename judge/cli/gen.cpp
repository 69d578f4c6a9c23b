#include <filesystem>
#include <list>
#include <set>

#include "console.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/pattern.h"
#include "judge/grading/report.h"
#include "judge/task/assignment/exam.h"
#include "judge/task/assignment/own_files.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/exports/exports.h"
#include "judge/task/legal.h"
#include "shared.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;
using Files = sandbox::Tree;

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
        files[folder + (names.empty() ? exam.assignment.program.input_name() : names[j++])]
            .content = content;
      files[folder + answers_name].content = exam.task().write_output(group.tests[i]);
    }
  }
  return files;
}

// It has no seed, so that the folder can be handed out.
OrderedJson manifest_of(const Files& files) {
  OrderedJson manifest = {{"format", manifest_format},
                          {"generator", testsets::generator_version},
                          {"version", pedra_version()}};
  for (const auto& [path, entry] : files) manifest["files"][path] = hash_of(entry.content);
  return manifest;
}

Export plain_tests_of(const Assignment& assignment) {
  const Exam exam = make_exam(assignment);
  Export plain{files_of(exam), 0, exam.groups.size()};
  OrderedJson manifest = manifest_of(plain.files);
  manifest["assignment"] = assignment.name;
  manifest["tests_hash"] = exam.digest;
  for (const Group& group : exam.groups) {
    plain.tests += group.tests.size();
    manifest["groups"].push_back({{"name", group.name},
                                  {"weight", group.weight},
                                  {"mixed", group.mixed},
                                  {"tests", group.tests.size()}});
  }
  plain.files[manifest_name].content = dumped(manifest);
  plain.remarks = {cases_left_out(exam.task(), assignment.seed, exam.groups)};
  return plain;
}

Export export_of(Assignment assignment, const std::string& format, const Arguments& arguments) {
  if (format == "tests") return plain_tests_of(assignment);
  if (format != "kit" && format != "kattis")
    throw BadInput(verbatim("--format:") +
                   tr("\"{}\" is not one of: {}", format, "tests, kit, kattis"));
  // Anybody could make the secret tests of a small seed.
  if (format == "kattis" && !arguments.has("--seed") && !is_secret(assignment.seed))
    assignment.seed = secret_seed();
  Export made = format == "kit" ? kit_of(std::move(assignment))
                                : kattis_package_of(std::move(assignment), arguments.language);
  const std::string manifest = dumped(manifest_of(made.files));
  made.files[manifest_name].content = manifest;
  return made;
}

// The files that an earlier `gen` wrote and nobody has changed since.
std::set<std::string> earlier_files(const fs::path& folder) {
  const auto manifest = parsed_json(read_if_there(folder / manifest_name).value_or(""));
  if (!manifest.contains("generator") || !manifest.contains("files") ||
      !manifest["files"].is_object())
    return {};
  std::set<std::string> paths = {manifest_name};
  for (const auto& [path, hash] : manifest["files"].items()) {
    if (path.starts_with('/') || path.find("../") != std::string::npos) continue;
    if (const auto content = read_if_there(folder / path); content && hash == hash_of(*content)) {
      paths.insert(path);
    }
  }
  return paths;
}

void replace_files(const fs::path& folder, const Files& files, const Assignment& assignment) {
  const std::set<std::string> ours = earlier_files(folder);
  // One of them may since have been made the sample.
  for (const std::string& path : ours) {
    if (!files.contains(path) || read_if_there(folder / path) != files.at(path).content)
      refuse_own_file(folder / path, assignment);
  }
  for (const auto& [path, entry] : files) {
    if (read_if_there(folder / path).value_or(entry.content) != entry.content &&
        !ours.contains(path)) {
      throw BadInput(
          tr("{} was changed or is not from `pedra gen`; move it, or choose another folder",
             (folder / path).string()));
    }
  }
  // Everything is written before anything is replaced.
  std::list<OutputFile> outputs;
  for (const auto& [path, entry] : files) {
    make_folders((folder / path).parent_path());
    outputs.emplace_back(folder / path).write(entry.content);
    outputs.back().close();
  }
  for (OutputFile& output : outputs) output.commit();
  for (const auto& [path, entry] : files) {
    if (entry.kind == sandbox::Entry::Kind::executable)
      fs::permissions(folder / path, fs::perms::owner_exec, fs::perm_options::add);
  }
  for (const std::string& path : ours) {
    if (files.contains(path)) continue;
    std::error_code not_empty;
    for (fs::path stale = path; !stale.empty() && fs::remove(folder / stale, not_empty);) {
      stale = stale.parent_path();
    }
  }
}

// Whatever else lay there would be handed out too.
void require_a_folder_of_its_own(const fs::path& folder, const Assignment& assignment) {
  std::error_code absent;
  for (const std::string& own : assignment.own_files) {
    const std::string inner = fs::relative(own, folder, absent);
    if (!inner.empty() && !inner.starts_with(".."))
      throw BadInput(tr("{} holds {}; give -o a folder of its own", folder.string(), own));
  }
}

int gen(const Arguments& arguments) {
  const Assignment assignment = assignment_from(arguments);
  const std::string folder = *arguments.get("--output");
  const std::string format = lower(arguments.get("--format").value_or("tests"));
  if (format != "tests") require_a_folder_of_its_own(folder, assignment);
  Export made = export_of(assignment, format, arguments);
  replace_files(folder, made.files, assignment);
  if (format == "kattis" && !has_match("^[a-z0-9]+$", fs::canonical(folder).filename().string()))
    made.remarks.push_back(tr("Kattis wants only small letters and digits in the folder's name."));
  made.remarks.insert(made.remarks.begin(),
                      tr("Wrote {} tests in {} groups to {}", made.tests, made.groups, folder));
  for (const Text& line : made.remarks) {
    if (!line.empty()) print(line.in(arguments.language) + "\n");
  }
  return exit_status::done;
}

}  // namespace

Command gen_command() {
  return {"gen",
          tr("Write an assignment's tests and their answers"),
          {{"-o,--output", "DIR", tr("The folder to write them in"), true},
           {"--format", "FORMAT", tr("tests (default), kit for students, or kattis")}},
          {"--assignment", "--seed", "--sandbox"},
          gen};
}

}  // namespace pedra::judge
