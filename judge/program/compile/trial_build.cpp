#include "build.h"

#include "judge/basics/text/errors.h"
#include "judge/program/intake/file_kinds.h"
#include "toolchain.h"

namespace pedra::judge {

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
