#include "prepare.h"

#include "choice.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/printable.h"
#include "judge/program/compile/driven.h"
#include "judge/program/compile/sources.h"
#include "judge/program/compile/toolchain.h"
#include "search.h"
#include "windows_names.h"

namespace pedra::judge {
namespace {

// Ways to read the files, most faithful first. Absent if one is no different from those before.

Respelled as_handed_in(const Tree& files) {
  Tree loose = files;
  std::erase_if(loose, [](const auto& item) { return is_set_aside(item.first); });
  return Respelled{std::move(loose)};
}

std::optional<Respelled> with_names_respelled(const Tree& files) {
  Respelled changed = respell(as_handed_in(files).files);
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
  report.program = printable(outcome.label());
  if (!outcome.answers() && !outcome.lack().empty())
    return {Verdict::judge_error, outcome.lack(), report};
  if (!outcome.found) {
    rule_out_the_toolchain(outcome.build.recipe, exam.assignment, sandbox);
    return {Verdict::build_error, outcome.build.problem, report};
  }
  Discovery& found = *outcome.found;
  report.language = found.program.language;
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

// Of the compiled files that were handed in, those that the build names: it was given the ones that
// have no source, and not the others.
std::vector<Text> notes_on_objects(const TriedProgram& chosen, const Tree& files,
                                   const Tree& sources) {
  std::string named = chosen.build.report.log;
  if (chosen.found && !chosen.build.recipe.scripts.empty())
    named += chosen.build.recipe.scripts.front().command;
  std::vector<Text> notes;
  for (const auto& [path, entry] : files) {
    const bool is_linked =
        is_one_of(extension_of(path), {".o", ".obj", ".a"}) && contains(named, file_name(path));
    const bool is_loaded =
        is_one_of(extension_of(path), {".class", ".pyc"}) && is_mentioned(stem_of(path), sources);
    if (!is_linked && !is_loaded) continue;
    if (sources.contains(path)) {
      notes.push_back(tr("{} was handed in compiled, with no source file", path));
    } else if (contains(chosen.build.problem.english, file_name(path))) {
      notes.push_back(
          tr("{} was left out: it is for another system, or it is built from the sources", path));
    }
  }
  return notes;
}

std::vector<Text> notes_on_replaced(const Tree& files, const Conventions& conventions) {
  std::vector<Text> notes;
  for (const auto& [path, entry] : files) {
    if (entry.is_regular() && is_replaced(path, conventions))
      notes.push_back(tr("{} was replaced by your instructor's file of that name", path));
  }
  return notes;
}

Text why_no_program(const Tree& sources, const Conventions& conventions) {
  if (Text why = why_no_driver(sources, conventions); !why.empty()) return why;
  if (conventions.files.empty() || paths_where(sources, is_module).empty())
    return why_no_recipe(sources);
  return tr("no program has a file called {}, as the assignment asks", join(conventions.files));
}

// The choice among one reading's programs.
struct Reading {
  Tree sources;
  std::optional<Chosen> chosen;
};

Reading choose_in(Respelled files, const std::vector<std::string>& mains, const Exam& exam,
                  sandbox::Sandbox& sandbox, unsigned jobs) {
  Reading reading{clean_sources(files.files, exam.assignment.program)};
  files.files.clear();  // they may be large
  const std::vector<TriedProgram> tried = try_programs(reading.sources, exam, sandbox, jobs, mains);
  if (tried.empty()) return reading;
  reading.chosen = choose_among(tried, reading.sources, exam.assignment.program);
  if (auto& found = reading.chosen->program.found; found && !files.first_change.empty()) {
    std::vector<Deviation>& deviations = found->program.deviations;
    deviations.insert(deviations.begin(), {"file_names", files.first_change, Verdict::build_error});
  }
  return reading;
}

// The most faithful of those that go furthest.
Reading best_reading(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                     unsigned jobs) {
  const auto progress = [&](Reading& reading) {
    TriedProgram& one = reading.chosen->program;
    return std::pair(fit_of(one, exam, sandbox), one.answers());
  };
  Reading best = choose_in(as_handed_in(submission.files), submission.mains, exam, sandbox, jobs);
  for (const auto read : {with_names_respelled, with_archives_set_aside}) {
    std::optional<Respelled> respelled = read(submission.files);
    if (!respelled) continue;
    if (best.chosen && (best.chosen->program.is_declared || progress(best).first.is_full())) break;
    Reading other = choose_in(std::move(*respelled), submission.mains, exam, sandbox, jobs);
    if (!best.chosen ||
        (other.chosen && (!best.chosen->program.found || progress(other) > progress(best))))
      best = std::move(other);
  }
  return best;
}

// In a list, an exercise may have a folder of its own.
void excuse_its_folder(std::vector<Deviation>& deviations) {
  std::erase_if(deviations, [](const Deviation& deviation) {
    return is_one_of(deviation.kind, {"makefile_location", "source_location"});
  });
}

}  // namespace

Prepared prepare(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                 unsigned jobs) {
  if (!submission.refusal.empty()) return {Verdict::build_error, submission.refusal};
  const Conventions& conventions = exam.assignment.program;
  require_commanded_tools(conventions, sandbox.settings());
  auto [sources, chosen] = best_reading(submission, exam, sandbox, jobs);
  // Tests that come from elsewhere were made for any language, so that is no fault of the
  // student's.
  if (exam.task().settings.own.has_given_tests && !(chosen && chosen->program.answers()) &&
      conventions.build.empty() && conventions.run.empty() &&
      exam.assignment.code.languages.empty()) {
    if (Text why = unknown_language_of(sources); !why.empty()) return {Verdict::judge_error, why};
  }
  if (!chosen) {
    return {.verdict = Verdict::build_error,
            .problem = why_no_program(sources, conventions),
            .notes = notes_on_replaced(submission.files, conventions)};
  }
  TriedProgram& best = chosen->program;
  if (best.found && !submission.mains.empty()) excuse_its_folder(best.found->program.deviations);
  // What was tried is probably not the program.
  if (!best.answers() && best.rank().unnamed && best.rank().kind == Contender::Kind::script &&
      !best.rank().is_idle) {
    if (Text why = other_language_in(sources); !why.empty()) return {Verdict::build_error, why};
  }
  std::vector<Text>& notes = chosen->notes;
  if (best.found && best.lack().empty() && !best.found->advice.empty())
    notes.insert(notes.begin(), best.found->advice);
  std::ranges::move(notes_on_replaced(submission.files, conventions), std::back_inserter(notes));
  std::vector<Text> caveats = notes_on_objects(best, submission.files, sources);
  Prepared prepared = prepared_from(std::move(best), std::move(sources), exam, sandbox);
  prepared.notes = std::move(notes);
  prepared.caveats = std::move(caveats);
  return prepared;
}

Prepared with_spare_data(Prepared prepared) {
  prepared.program = with_spare_data(std::move(prepared.program), prepared.sources);
  return prepared;
}

}  // namespace pedra::judge
