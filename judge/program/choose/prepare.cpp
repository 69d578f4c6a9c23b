#include "prepare.h"

#include "judge/basics/text/printable.h"
#include "judge/program/compile/sources.h"
#include "judge/program/compile/toolchain.h"
#include "search.h"
#include "windows_names.h"

namespace pedra::judge {
namespace {

// Ways to read the files, most faithful first. Absent if one is no different from those before.

std::optional<Respelled> as_handed_in(const Tree& files) {
  Tree loose = files;
  std::erase_if(loose, [](const auto& item) { return is_set_aside(item.first); });
  return Respelled{std::move(loose)};
}

std::optional<Respelled> with_names_respelled(const Tree& files) {
  Respelled changed = respell(as_handed_in(files)->files);
  return changed.first_change.empty() ? std::nullopt : std::optional(std::move(changed));
}

std::optional<Respelled> with_archives_set_aside(const Tree& files) {
  return paths_where(files, is_set_aside).empty() ? std::nullopt : std::optional(respell(files));
}

// A script in another language beside an executable is taken to be there to start it.
bool is_ready_made(const Program& program, const Recipe& recipe, const Tree& sources) {
  const auto started = sources.find(program.executable);
  return recipe.scripts.empty() && started != sources.end() && !is_source(started->first) &&
         language_of_script(started->second.content) == nullptr &&
         std::ranges::any_of(
             sources, [](const auto& file) { return is_native_program(file.second.content); });
}

Prepared prepared_from(TriedProgram outcome, Tree sources, const Exam& exam,
                       sandbox::Sandbox& sandbox) {
  BuildReport& report = outcome.build.report;
  if (outcome.found) report.sources = outcome.found->program.sources;
  for (std::string& path : report.sources) path = printable(path);
  if (!outcome.answers() && !outcome.lack().empty())
    return {Verdict::judge_error, outcome.lack(), report};
  if (!outcome.found) {
    rule_out_the_toolchain(outcome.build.recipe, exam.assignment, sandbox);
    return {Verdict::build_error, outcome.build.problem, report};
  }
  Discovery& found = *outcome.found;
  report.program = printable(found.program.label);
  if (!found.cannot_start.empty()) return {Verdict::build_error, found.cannot_start, report};
  if (!found.ambiguity.empty()) return {Verdict::no_output, found.ambiguity, report};
  const bool is_ready = is_ready_made(found.program, outcome.build.recipe, sources);
  if (is_ready) report.method = "executable";
  return {.build = std::move(report),
          .sources = std::move(sources),
          .recipe = std::move(outcome.build.recipe),
          .program = std::move(found.program),
          .invocations = std::move(found.invocations),
          .fails_when_optimised = outcome.fails_when_optimised,
          .is_ready_made = is_ready};
}

}  // namespace

Prepared prepare(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                 unsigned jobs) {
  if (!submission.refusal.empty()) return {Verdict::build_error, submission.refusal};
  require_commanded_tools(exam.assignment.program, sandbox.settings());
  Tree sources;
  std::optional<TriedProgram> best;
  for (const auto reading : {as_handed_in, with_names_respelled, with_archives_set_aside}) {
    auto files = reading(submission.files);
    if (!files) continue;
    Tree tried = clean_sources(files->files, exam.assignment.program);
    std::optional<TriedProgram> outcome = search_for_program(tried, exam, sandbox, jobs);
    if (outcome && outcome->found && !files->first_change.empty()) {
      std::vector<Deviation>& deviations = outcome->found->program.deviations;
      deviations.insert(deviations.begin(),
                        {"file_names", files->first_change, Verdict::build_error});
    }
    // A later reading is kept if it gets further.
    if (!best || (outcome && (outcome->answers() || !best->found))) {
      best = std::move(outcome);
      sources = std::move(tried);
    }
    if (best && best->answers()) break;
  }
  if (!best) return {Verdict::build_error, why_no_recipe(sources)};
  // What was tried is probably not the program.
  if (!best->answers() && best->rank.unnamed && best->rank.kind == Contender::Kind::script &&
      !best->rank.is_idle) {
    if (Text why = other_language_in(sources); !why.empty()) return {Verdict::build_error, why};
  }
  return prepared_from(std::move(*best), std::move(sources), exam, sandbox);
}

}  // namespace pedra::judge
