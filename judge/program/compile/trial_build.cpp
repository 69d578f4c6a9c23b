#include "build.h"

#include "judge/basics/text/errors.h"
#include "judge/program/intake/file_kinds.h"
#include "toolchain.h"

namespace pedra::judge {

void rule_out_the_toolchain(const Recipe& failed, const Assignment& assignment,
                            sandbox::Sandbox& sandbox) {
  static const std::map<std::string, std::string> trivial = {
      {"a.c", "#include <stdio.h>\nint main(void) { return 0; }\n"},
      {"a.cpp", "#include <cstdio>\nint main() {}\n"},
      {"a.go", "package main\nfunc main() {}\n"},
      {"a.java", "class A {}\n"},
      {"a.js", ""},
      {"a.py", ""},
      {"a.rs", "fn main() {}\n"}};
  Assignment roomy = assignment;
  roomy.build_limits.cpu = std::chrono::minutes(1);
  roomy.build_limits.wall = wall_limit_for(roomy.build_limits.cpu);
  roomy.build_limits.memory = sandbox::mebibytes(1024);
  for (const auto& [name, source] : trivial) {
    const auto is_alike = [&, &file = name](const std::string& path) {
      return language_of(path) == language_of(file) && is_cpp(path) == is_cpp(file);
    };
    const bool is_used = language_of(name) == "c" ? std::ranges::any_of(failed.sources, is_alike)
                                                  : failed.method == language_of(name);
    if (!is_used) continue;
    const Tree files = {{name, {Entry::Kind::file, source}}};
    const Recipe recipe = from_loose_files({name}, "", files, assignment.program);
    const Build trial = build(recipe, files, roomy, sandbox);
    if (!trial.programs.empty()) continue;
    if (trial.report.log.empty()) throw JudgeFault(trial.problem);
    throw JudgeFault(tr(
        "{} cannot build even an empty program here; on Debian or Ubuntu, install {}. It said: {}",
        recipe.tools.front(),
        language_of(name) == "c"
            ? "build-essential"
            : std::ranges::find(known_tools(), recipe.tools.front(), &Tool::name)->package,
        trial.report.log.substr(0, trial.report.log.find('\n'))));
  }
}

}  // namespace pedra::judge
