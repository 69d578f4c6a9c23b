#include "build.h"

#include <set>

#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/units.h"
#include "judge/program/endings.h"
#include "judge/program/intake/file_kinds.h"
#include "lacks.h"
#include "messages.h"
#include "products.h"
#include "toolchain.h"

namespace pedra::judge {
namespace {

struct WrappedScript {
  std::string command;
  Tree files;  // to lay over the sources
};

// Also "gcc-12".
bool is_compiler(std::string_view name) {
  const auto dash = std::min(name.find('-'), name.size());
  return is_one_of(name.substr(0, dash), {"cc", "c++", "gcc", "g++", "clang", "clang++", "c99"}) &&
         name.find_first_not_of("-0123456789.", dash) == std::string_view::npos;
}

// Gives the script's flags to the compilers of any build, the student's own Makefile included.
WrappedScript wrapped(const Script& script, const std::string& folder, const Tree& sources) {
  if ((script.c_flags + script.cpp_flags + script.last_flags).empty()) return {script.command};
  const std::string place = ".pedra-compilers";
  Tree files;
  std::set<std::string> names = {"cc", "c++", "gcc", "g++"};
  for (const auto& [path, entry] : sources) {
    if (!is_makefile(path) && extension_of(path) != ".mk") continue;
    for (const std::string_view word : split(entry.content, " \t\r\n=:;@\"'()")) {
      if (!is_compiler(file_name(word))) continue;
      names.insert(file_name(word));
      // A compiler named by its full path would go round the wrappers, so the copy loses the path.
      if (!word.starts_with('/')) continue;
      std::string& copy = files.try_emplace(path, entry).first->second.content;
      copy = replaced(copy, word, file_name(word));
    }
  }
  const std::string wrapper(embedded::resources().at("program/compile/compiler.sh"));
  for (const std::string& name : names)
    files[path_in(path_in(folder, place), name)] = {Entry::Kind::executable, wrapper};
  return {formatted("export PATH=\"$PWD/{}:$PATH\" PEDRA_C_FLAGS={} PEDRA_CPP_FLAGS={} "
                    "PEDRA_LAST_FLAGS={}; {}",
                    place, shell_word(script.c_flags), shell_word(script.cpp_flags),
                    shell_word(script.last_flags), script.command),
          std::move(files)};
}

constexpr std::size_t most_log_lines = 200;

// `logs` are those of the earlier scripts.
bool is_worth_running(const Script& script, const Recipe& recipe,
                      const std::vector<std::string>& logs) {
  // A compiler's complaint will be the same under another target.
  const bool is_another_target = recipe.builder == Builder::make && !script.deviations.empty();
  if (is_another_target && !logs.empty() && contains(logs.front(), "error: ")) return false;
  return script.only_after.empty() || has_match(script.only_after, joined(logs, "\n"));
}

// Some Makefiles go on to run the program, or to typeset the report, and fail at that. But if it
// was a compiler that failed, an executable of another name is probably not the program.
bool may_have_built(const sandbox::Result& result, const Recipe& recipe,
                    const Conventions& conventions) {
  if (recipe.builder != Builder::make || result.ending != sandbox::Ending::exited)
    return result.succeeded();
  return result.succeeded() ||
         result.files.contains(path_in(recipe.folder, conventions.executable)) ||
         (recipe.launch.empty() && !contains(result.out, "error: "));
}

sandbox::Result run_script(const Script& script, const Recipe& recipe, const Tree& sources,
                           const Assignment& assignment, sandbox::Sandbox& sandbox) {
  const WrappedScript ready = wrapped(script, recipe.folder, sources);
  sandbox::Limits limits = assignment.build_limits;
  if (recipe.language != nullptr && recipe.language->extra_build_time > Duration::zero()) {
    limits.cpu += recipe.language->extra_build_time;
    limits.wall = wall_limit_for(limits.cpu);
  }
  sandbox::Command command{.arguments = {"sh", "-c", "exec 2>&1; " + ready.command},
                           .environment = runtime_environment(limits),
                           .files = {&sources, &ready.files},
                           .folder = recipe.folder,
                           .limits = limits};
  sandbox::Result result = sandbox.run(command);
  // A build may unpack one that was handed in disguised.
  std::erase_if(result.files, [](const auto& file) { return is_pedra(file.second.content); });
  // Our own commands use $TMPDIR.
  if (sandbox.settings().tier == sandbox::Tier::landlock &&
      (recipe.has_build_file() || recipe.is_commanded()) &&
      result.ending == sandbox::Ending::exited && !result.succeeded()) {
    command.finds_refused_folder = true;
    result.refused_folder = sandbox.run(command).refused_folder;
  }
  return result;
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
        {"build_status", tr("make fails after it has built the program"),
         result.refused_folder.empty() ? Verdict::build_error : Verdict::judge_error});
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
  Build outcome{{recipe.method(), recipe.folder, "", likely_sources(recipe)}, {}, recipe};
  for (const std::string& tool : recipe.tools) {
    outcome.problem = outcome.lack = why_missing(tool, sandbox.settings());
    if (!outcome.lack.empty()) return outcome;
  }
  if (recipe.scripts.empty()) {
    outcome.programs = programs_in(sources, {}, recipe, conventions);
    return outcome;
  }

  std::vector<std::string> logs;
  Text refused;
  for (const Script& script : recipe.scripts) {
    if (!is_worth_running(script, recipe, logs)) continue;
    const sandbox::Result result = run_script(script, recipe, sources, assignment, sandbox);
    outcome.time += result.usage.crowded ? result.usage.cpu : result.usage.wall;
    logs.push_back(tidy_log(result.out,
                            folder_of(path_in(result.working_folder, path_in(recipe.folder, "."))),
                            most_log_lines));
    if (may_have_built(result, recipe, conventions))
      outcome.programs = programs_in(sources, result, recipe, conventions);
    for (Program& program : outcome.programs) note_deviations(program, recipe, script, result);
    if (!outcome.programs.empty()) {
      outcome.report.log = logs.back();
      outcome.recipe.scripts = {script};
      outcome.recipe.scripts[0].only_after.clear();
      outcome.problem = {};
      return outcome;
    }
    if (logs.size() == 1) outcome.problem = why_it_failed(result, logs.front(), assignment);
    if (refused.empty()) refused = lack_of_folder(result.refused_folder);
    if (result.ending != sandbox::Ending::exited || outcome.time > assignment.build_limits.wall)
      break;
  }
  outcome.report.log = logs.at(0);
  outcome.lack =
      refused.empty() ? lack_in_build(outcome.report.log, sources, sandbox.settings()) : refused;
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

void rule_out_the_toolchain(const Recipe& failed, const Assignment& assignment,
                            sandbox::Sandbox& sandbox) {
  Assignment roomy = assignment;
  roomy.build_limits.cpu = std::chrono::minutes(1);
  roomy.build_limits.wall = wall_limit_for(roomy.build_limits.cpu);
  roomy.build_limits.memory = sandbox::mebibytes(1024);
  for (const ProgrammingLanguage* language : programming_languages()) {
    const bool is_c_family = language->kind == ProgrammingLanguage::Kind::c_family;
    const bool is_used = is_c_family ? std::ranges::count(failed.sources, language, language_of) > 0
                                     : failed.language == language;
    if (!is_used) continue;
    const std::string& name = language->main_file;
    const Tree files = {{name, {Entry::Kind::file, language->trivial_program}}};
    const Recipe recipe = from_loose_files({name}, "", files, assignment.program);
    const Build trial = build(recipe, files, roomy, sandbox);
    if (!trial.programs.empty()) continue;
    if (trial.report.log.empty()) throw JudgeFault(trial.problem);
    throw JudgeFault(tr(
        "{} cannot build even an empty program here; on Debian or Ubuntu, install {}. It said: {}",
        recipe.tools.front(), is_c_family ? "build-essential" : language->tools.front().package,
        trial.report.log.substr(0, trial.report.log.find('\n'))));
  }
}

}  // namespace pedra::judge
