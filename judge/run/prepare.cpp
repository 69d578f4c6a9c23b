#include "prepare.h"

namespace pedra::judge {
namespace {

struct Candidate {
  Recipe recipe;
  BuildReport build;
  Discovery discovery;
};

Prepared refused(Text problem, BuildReport build = {}, Verdict verdict = Verdict::build_error) {
  return {verdict, std::move(problem), std::move(build)};
}

Prepared several_programs(const std::vector<std::string>& labels, const Conventions& conventions) {
  return refused(
      tr("any of several programs could be the one to grade ({}); none was chosen. "
         "Keep one, or have a Makefile at the top build {}",
         join(labels), conventions.executable));
}

// What came of a set of recipes.
struct Field {
  std::vector<Candidate> answering;
  std::vector<Candidate> silent;
  std::optional<Prepared> failure;  // of the first that did not build
};

Field try_recipes(const std::vector<Recipe>& recipes, bool fallbacks, const Tree& sources,
                  const Exam& exam, sandbox::Sandbox& sandbox, unsigned jobs) {
  Field field;
  for (const Recipe& recipe : recipes) {
    if (recipe.fallback != fallbacks) continue;
    Build built = build(recipe, sources, exam.assignment, sandbox);
    if (built.programs.empty() && !field.failure)
      field.failure = refused(built.problem, built.report);
    for (Program& program : built.programs) {
      Candidate candidate{recipe, built.report, discover(std::move(program), exam, sandbox, jobs)};
      (candidate.discovery.answers ? field.answering : field.silent)
          .push_back(std::move(candidate));
    }
  }
  return field;
}

Prepared chosen(Candidate candidate, Tree sources) {
  Discovery& found = candidate.discovery;
  if (!found.cannot_start.empty()) return refused(found.cannot_start, candidate.build);
  if (!found.ambiguity.empty())
    return refused(found.ambiguity, candidate.build, Verdict::no_output);
  return {.build = std::move(candidate.build),
          .sources = std::move(sources),
          .recipe = std::move(candidate.recipe),
          .program = std::move(found.program),
          .callings = std::move(found.callings)};
}

}  // namespace

Prepared prepare(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                 unsigned jobs) {
  if (!submission.refusal.empty()) return refused(submission.refusal);
  const Conventions& conventions = exam.assignment.program;
  Tree sources = clean_sources(submission.files, conventions);
  const std::vector<Recipe> recipes = find_recipes(sources, conventions);
  if (recipes.empty()) return refused(why_no_recipe(sources));
  if (recipes.size() > most_candidates) {
    return several_programs({recipes[0].label, recipes[1].label, "..."}, conventions);
  }

  Field field = try_recipes(recipes, false, sources, exam, sandbox, jobs);
  // C that does not compile is the student's program, even if a script beside it would answer.
  if (field.answering.empty() && (!field.failure || recipes.front().method == "command")) {
    Field second = try_recipes(recipes, true, sources, exam, sandbox, jobs);
    // Where the sources are, a compiler says more than "no such file".
    if (!second.answering.empty() ||
        (field.failure && (second.failure || !second.silent.empty()))) {
      field = std::move(second);
    }
  }
  // With nothing that answers, the program that did not build is most likely the real one.
  if (field.answering.empty() && field.failure) return *field.failure;
  std::vector<Candidate>& finalists = field.answering.empty() ? field.silent : field.answering;
  if (finalists.size() == 1) return chosen(std::move(finalists.front()), std::move(sources));
  std::vector<std::string> labels;
  labels.reserve(finalists.size());
  for (const Candidate& candidate : finalists) labels.push_back(candidate.discovery.program.label);
  return several_programs(labels, conventions);
}

}  // namespace pedra::judge
