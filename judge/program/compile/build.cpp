#include "build.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/units.h"
#include "judge/program/endings.h"
#include "lacks.h"
#include "messages.h"
#include "sources.h"
#include "toolchain.h"
#include "wrappers.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_log_lines = 200;

// Every run gets a fresh copy of its files, so data that a program may want is worth only so much.
constexpr Bytes most_data = sandbox::mebibytes(1);

bool is_library(const std::string& path) {
  return extension_of(path) == ".so" || contains(file_name(path), ".so.");
}

std::vector<std::string> executables_in(const Tree& built, const Recipe& recipe,
                                        const std::string& wanted) {
  std::vector<std::string> all;
  std::vector<std::string> named;
  for (const auto& [path, entry] : built) {
    const bool runs = entry.kind == Entry::Kind::executable && !is_library(path) &&
                      !contains(path, "CMakeFiles/");
    if (file_name(path) == wanted && (runs || entry.kind == Entry::Kind::link)) {
      if (path == path_in(recipe.folder, wanted)) return {path};
      named.push_back(path);
    }
    if (runs) all.push_back(path);
  }
  return named.empty() ? all : named;
}

// A compiled program needs none of what it was made from.
Tree files_to_run(Tree files, const std::string& executable) {
  const auto found = files.find(executable);
  const bool native = found != files.end() && is_native_program(found->second.content);
  Bytes data;
  std::erase_if(files, [&](const Tree::value_type& item) {
    const auto& [path, entry] = item;
    if (is_document(path) || contains(path, "CMakeFiles") || contains(path, "__pycache__"))
      return true;
    const bool is_data = is_one_of(extension_of(path), {".txt", ".in", ".out", ".csv", ".log"});
    if (!(native || is_data) || !entry.is_regular() || path == executable || is_library(path))
      return false;
    if (is_source(path) || extension_of(path) == ".o") return true;
    if (entry.kind == Entry::Kind::executable && !is_build_product(path, entry.content))
      return false;
    if (data + Bytes{entry.content.size()} > most_data) return true;
    data.count += entry.content.size();
    return false;
  });
  return files;
}

// `logs` are those of the earlier scripts.
bool is_worth_running(const Script& script, const Recipe& recipe, const std::string& logs) {
  // A compiler's complaint will be the same under another target.
  const bool is_another_target = recipe.method == "make" && !script.deviations.empty();
  if (script.only_after.empty()) return !is_another_target || !contains(logs, "error: ");
  return has_match(script.only_after, logs);
}

// Some Makefiles go on to run the program, or to typeset the report, and fail at that. But if it
// was a compiler that failed, an executable of another name is probably not the program.
bool may_have_built(const sandbox::Result& result, const Recipe& recipe,
                    const Conventions& conventions) {
  if (recipe.method != "make" || result.ending != sandbox::Ending::exited)
    return result.succeeded();
  return result.succeeded() ||
         result.files.contains(path_in(recipe.folder, conventions.executable)) ||
         (recipe.launch.empty() && !contains(result.out, "error: "));
}

std::vector<std::string> likely_sources(const Recipe& recipe) {
  std::vector<std::string> paths = recipe.sources;
  if (!recipe.has_build_file() && recipe.method != "command") return paths;
  std::erase_if(paths, [&](const std::string& path) {
    return !is_below(path, recipe.folder) || is_copy(path) != is_copy(recipe.label);
  });
  return paths;
}

// An executable holds the name of each C or C++ file that went into it, unless it was stripped.
std::vector<std::string> sources_behind(const Program& program, const Recipe& recipe,
                                        std::string_view log, const Tree& sources) {
  if (!is_one_of(recipe.method, {"c", "c++", "make", "cmake", "command"})) return recipe.sources;
  std::vector<std::string> paths = recipe.sources;
  const auto words = split(log, " \t\n\"'");
  const std::set<std::string_view> logged(words.begin(), words.end());
  std::stable_partition(paths.begin(), paths.end(), [&](const std::string& path) {
    return logged.contains(seen_from(recipe.folder, path));
  });
  std::set<std::string_view> names;
  if (const auto file = program.files.find(program.executable); file != program.files.end()) {
    for (const std::string_view text : split(file->second.content, {"\0/", 2})) {
      if (text.size() < 256 && contains(text, ".")) names.insert(text);
    }
  }
  std::vector<std::string> used;
  for (const std::string& path : paths) {
    if (is_compiled(path) && names.erase(file_name(path)) > 0) used.push_back(path);
  }
  if (used.empty()) used = likely_sources(recipe);
  used = with_imports(sources, used);
  if (recipe.has_build_file()) used.insert(used.begin(), recipe.label);
  return used;
}

std::vector<Program> programs_in(const Tree& sources, const sandbox::Result& result,
                                 const Recipe& recipe, const Conventions& conventions) {
  constexpr std::size_t most_executables = 8;
  Tree files = sources;
  for (const auto& [path, entry] : result.files) files[path] = entry;
  std::vector<Program> programs;
  const auto add = [&](const std::string& path, std::vector<std::string> launch,
                       std::string label) {
    programs.push_back({.files = files_to_run(files, path),
                        .folder = recipe.folder,
                        .launch = std::move(launch),
                        .label = std::move(label),
                        .deviations = recipe.deviations,
                        .executable = path});
    programs.back().sources = sources_behind(programs.back(), recipe, result.out, sources);
  };
  if (!recipe.launch.empty()) {
    add(path_in(recipe.folder, file_name(recipe.launch.front())), recipe.launch, recipe.label);
    return programs;
  }
  for (const std::string& path : executables_in(result.files, recipe, conventions.executable)) {
    if (programs.size() == most_executables) break;
    const std::string relative = seen_from(recipe.folder, path);
    add(path, {"./" + relative}, path);
    // CMake's build folder is our choice, not the student's.
    const std::string name = recipe.method == "cmake" ? file_name(path) : relative;
    if (name == conventions.executable) continue;
    programs.back().deviations.push_back(
        {"executable_name",
         tr("the build makes {}; the assignment asks for {}", name, conventions.executable),
         Verdict::build_error});
  }
  return programs;
}

sandbox::Result run_script(const Script& script, const Recipe& recipe, const Tree& sources,
                           const Assignment& assignment, sandbox::Sandbox& sandbox) {
  const WrappedScript ready = wrapped(script, recipe.folder, sources);
  sandbox::Limits limits = assignment.build_limits;
  if (recipe.method == "go") {
    // Since Go 1.20 a first build, as each of ours is, compiles the standard library too.
    limits.cpu += std::chrono::minutes(2);
    limits.wall = wall_limit_for(limits.cpu);
  }
  return sandbox.run({.arguments = {"sh", "-c", "exec 2>&1; " + ready.command},
                      .environment = runtime_environment(limits),
                      .files = {&sources, &ready.files},
                      .folder = recipe.folder,
                      .limits = limits});
}

Text why_it_failed(const sandbox::Result& result, std::string_view log,
                   const Assignment& assignment) {
  if (result.succeeded()) return tr("the build succeeded but made no executable");
  if (result.ending != sandbox::Ending::exited)
    return tr("the build {}", how_it_ended(result.ending, result.code, assignment.build_limits));
  const std::string error = first_error(log);
  return (error.empty() ? tr("the build failed") : tr("the build failed: {}.", error)) +
         advice_on(log) +
         (result.refused_call.empty() || has_compiler_error(log)
              ? Text()
              : refusal_in_words(result.refused_call));
}

void note_deviations(Program& program, const Recipe& recipe, const Script& script,
                     const sandbox::Result& result) {
  if (!result.succeeded()) {
    return program.deviations.push_back(
        {"build_status", tr("make fails after it has built the program"), Verdict::build_error});
  }
  program.deviations.insert(program.deviations.end(), script.deviations.begin(),
                            script.deviations.end());
  std::vector<std::string> unused = recipe.sources;
  std::erase_if(unused, [&](const std::string& path) {
    return std::ranges::count(program.sources, path) > 0;
  });
  if (script.leaves_out && !unused.empty())
    program.deviations.push_back({"extra_sources",
                                  tr("the sources build only without {}", join(unused)),
                                  Verdict::build_error});
}

}  // namespace

Build build(const Recipe& recipe, const Tree& sources, const Assignment& assignment,
            sandbox::Sandbox& sandbox) {
  const Conventions& conventions = assignment.program;
  Build outcome{{recipe.method, recipe.folder, "", likely_sources(recipe)}, {}, recipe};
  for (const std::string& tool : recipe.tools) {
    outcome.problem = outcome.lack = why_missing(tool, sandbox.settings());
    if (!outcome.lack.empty()) return outcome;
  }
  if (recipe.scripts.empty()) outcome.programs = programs_in(sources, {}, recipe, conventions);

  std::string logs;
  bool skipping = false;  // a script that is skipped takes its dialects with it
  for (const Script& script : recipe.scripts) {
    const bool is_worth_it = is_worth_running(script, recipe, logs);
    if (script.c_flags.empty() && script.cpp_flags.empty()) skipping = !is_worth_it;
    if (skipping || !is_worth_it) continue;
    const sandbox::Result result = run_script(script, recipe, sources, assignment, sandbox);
    outcome.time += result.usage.crowded ? result.usage.cpu : result.usage.wall;
    if (may_have_built(result, recipe, conventions))
      outcome.programs = programs_in(sources, result, recipe, conventions);
    const std::string log = tidy_log(
        result.out, result.working_folder + (recipe.folder.empty() ? "" : "/" + recipe.folder),
        most_log_lines);
    logs += log + "\n";
    if (!outcome.programs.empty()) {
      for (Program& program : outcome.programs) note_deviations(program, recipe, script, result);
      outcome.report.log = log;
      outcome.recipe.scripts = {script};
      outcome.recipe.scripts[0].only_after.clear();
      outcome.problem = {};
      return outcome;
    }
    if (outcome.problem.empty()) {
      outcome.report.log = log;
      outcome.problem = why_it_failed(result, log, assignment);
    }
    if (result.ending != sandbox::Ending::exited || outcome.time > assignment.build_limits.wall)
      break;
  }
  if (outcome.programs.empty())
    outcome.lack = lack_in_build(outcome.report.log, sources, sandbox.settings());
  return outcome;
}

std::optional<Program> rebuilt(Program program, Recipe recipe, const std::string& flags,
                               const Tree& sources, const Assignment& assignment,
                               sandbox::Sandbox& sandbox) {
  for (Script& script : recipe.scripts) script.last_flags = flags;
  Build again = build(recipe, sources, assignment, sandbox);
  const auto same = std::ranges::find(again.programs, program.executable, &Program::executable);
  if (same == again.programs.end()) return std::nullopt;
  for (auto& [path, entry] : same->files) {
    if (is_native_program(entry.content)) program.files[path] = std::move(entry);
  }
  return program;
}

}  // namespace pedra::judge
