#include "build.h"

#include "build_cache.h"
#include "build_memo.h"
#include "compilers.h"
#include "driven.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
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

sandbox::Result run_script(Script script, const Recipe& recipe, const Tree& sources,
                           const Assignment& assignment, sandbox::Sandbox& sandbox) {
  if (!assignment.program.input) {
    for (std::string* flags : {&script.c_flags, &script.cpp_flags}) *flags += " -DONLINE_JUDGE";
  }
  const WrappedScript ready = std::ranges::any_of(recipe.sources, is_compiled)
                                  ? wrapped(script, recipe.folder, sources)
                                  : WrappedScript{script.command};
  sandbox::Limits limits = assignment.build_limits;
  if (recipe.language != nullptr && recipe.language->extra_build_time > Duration::zero()) {
    limits.cpu += recipe.language->extra_build_time;
    limits.wall = wall_limit_for(limits.cpu);
  }
  sandbox::Command command{.arguments = {"sh", "-c", start_of_a_build + ready.command},
                           .environment = runtime_environment(limits, assignment.program),
                           .files = {&sources, &recipe.added, &ready.files},
                           .folder = recipe.folder,
                           .limits = limits};
  sandbox::Result result = run_with_build_cache(command, sandbox);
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

void note_deviations(Program& program, const Script& script, const sandbox::Result& result) {
  if (!result.succeeded()) {
    return program.deviations.push_back(
        {"build_status", tr("make fails after it has built the program"),
         result.refused_folder.empty() ? Verdict::build_error : Verdict::judge_error});
  }
  program.deviations.insert(program.deviations.end(), script.deviations.begin(),
                            script.deviations.end());
  std::vector<std::string> unused = script.expected;
  std::erase_if(unused, [&](const std::string& path) {
    return std::ranges::count(program.sources, path) > 0;
  });
  if (!unused.empty())
    program.deviations.push_back(
        {"extra_sources",
         tr("the sources do not build together, so these were left out: {}", join(unused)),
         Verdict::build_error});
}

// The flags of other compilers' dialects, which add up as the messages call for them.
class Dialects {
 public:
  explicit Dialects(const Recipe& recipe) {
    for (const ProgrammingLanguage* language : programming_languages()) {
      // A build file or a command may compile any of the languages that it has sources in.
      if (recipe.language == language ||
          std::ranges::count(recipe.sources, language, language_of) > 0)
        std::ranges::copy(language->dialects, std::back_inserter(untried_));
    }
    if (recipe.language != nullptr) usual_ = recipe.language->usual_dialect;
  }

  // Returns whether `log` calls for one that was not tried.
  bool add_next(Script& script, std::string_view log) {
    const auto next = std::ranges::find_if(
        untried_, [&](const Script& dialect) { return has_match(dialect.only_after, log); });
    if (next == untried_.end()) return false;
    if (contains(next->cpp_flags, "-std=")) script.command = replaced(script.command, usual_, "");
    script.c_flags += " " + next->c_flags;
    script.cpp_flags += " " + next->cpp_flags;
    untried_.erase(next);
    return true;
  }

 private:
  std::vector<Script> untried_;
  std::string usual_;
};

// Whether a dialect forgave some of the earlier errors, and found no other.
bool has_fewer_errors(std::string_view log, std::string_view earlier) {
  const char* place = R"(^\S+:\d+:\d+: error)";
  const auto errors = matches_of(place, log);
  const auto before = matches_of(place, earlier);
  return errors.size() < before.size() && std::ranges::all_of(errors, [&](const auto& error) {
           return std::ranges::count(before, error) > 0;
         });
}

struct Building {
  const Recipe& recipe;
  const Tree& sources;
  const Assignment& assignment;
  sandbox::Sandbox& sandbox;
  Build outcome{{recipe.method(), recipe.folder, "", likely_sources(recipe)}, {}, recipe};
  std::vector<std::string> logs;

  // Runs it. The build ends with a program, or at a limit. Only the first script says why it
  // failed.
  bool is_ended_by(const Script& script, bool is_first) {
    const sandbox::Result result = run_script(script, recipe, sources, assignment, sandbox);
    outcome.time += result.usage.crowded ? result.usage.cpu : result.usage.wall;
    const std::string folder = path_in(result.working_folder, path_in(recipe.folder, "."));
    const std::string& log =
        logs.emplace_back(tidy_log(result.out, folder_of(folder), most_log_lines));
    if (may_have_built(result, recipe, assignment.program))
      outcome.programs = programs_in(sources, result, recipe, assignment.program);
    for (Program& program : outcome.programs) note_deviations(program, script, result);
    if (!outcome.programs.empty()) {
      outcome.recipe.scripts = {script};
      outcome.recipe.scripts.front().only_after.clear();
      outcome.report.log = log;
      outcome.problem = outcome.lack = {};
      return true;
    }
    if (logs.size() == 1 || (is_first && has_fewer_errors(log, outcome.report.log))) {
      outcome.report.log = log;
      outcome.problem = why_it_failed(result, log, assignment);
    }
    if (outcome.lack.empty()) outcome.lack = lack_of_folder(result.refused_folder);
    return result.ending != sandbox::Ending::exited || outcome.time > assignment.build_limits.wall;
  }
};

Build follow_recipe(const Recipe& recipe, const Tree& sources, const Assignment& assignment,
                    sandbox::Sandbox& sandbox) {
  Building building{recipe, sources, assignment, sandbox};
  Build& outcome = building.outcome;
  for (const std::string& tool : recipe.tools) {
    outcome.problem = outcome.lack = why_missing(tool, sandbox.settings());
    if (!outcome.lack.empty()) return outcome;
  }
  if (recipe.scripts.empty()) {
    outcome.programs = programs_in(sources, {}, recipe, assignment.program);
    return outcome;
  }
  for (Script script : recipe.scripts) {
    if (!is_worth_running(script, recipe, building.logs)) continue;
    const bool is_first = building.logs.empty();
    Dialects dialects(recipe);
    do {
      if (building.is_ended_by(script, is_first)) return std::move(outcome);
    } while (dialects.add_next(script, building.logs.back()));
  }
  if (outcome.lack.empty()) {
    std::vector<std::string> paths = paths_where(sources, is_build_file);
    std::ranges::copy(with_imports(sources, outcome.report.sources), std::back_inserter(paths));
    outcome.lack = Lacks{sources, paths, assignment, sandbox}.in_build(outcome.report.log);
  }
  return std::move(outcome);
}

}  // namespace

bool is_native(const Program& program) {
  const auto file = program.files.find(program.executable);
  return file != program.files.end() && is_native_program(file->second.content);
}

Program with_spare_data(Program program, const Tree& sources) {
  for (const std::string& path : program.spare_data) program.files.emplace(path, sources.at(path));
  program.spare_data.clear();
  return program;
}

Build build(const Recipe& recipe, const Tree& sources, const Assignment& assignment,
            sandbox::Sandbox& sandbox) {
  Build driven = follow_recipe(recipe, sources, assignment, sandbox);
  if (!driven.programs.empty() || !recipe.alone) return driven;
  Build alone = follow_recipe(*recipe.alone, sources, assignment, sandbox);
  const bool is_too_slow = driven.time >= assignment.build_limits.cpu;
  alone.time += driven.time;
  if (alone.programs.empty()) return alone;
  if (!is_too_slow)
    driven.problem = why_it_cannot_be_called(recipe, assignment.program, driven.report.log);
  driven.report.log = alone.report.log;
  driven.time = alone.time;
  return driven;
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
  roomy.build_limits = roomy_build_limits(assignment);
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
