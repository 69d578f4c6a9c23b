#include "own_programs.h"

#include <map>
#include <mutex>

#include "contenders.h"
#include "judge/basics/files/paths.h"
#include "judge/program/compile/driven.h"
#include "judge/program/compile/sources.h"
#include "judge/program/compile/toolchain.h"
#include "judge/program/endings.h"
#include "judge/program/run/observation.h"
#include "judge/task/assignment/conventions.h"

namespace pedra::judge {
namespace {

class SandboxedPrograms final : public own::ProgramHost {
 public:
  SandboxedPrograms(Assignment assignment, std::unique_ptr<sandbox::Sandbox> sandbox)
      : assignment_(std::move(assignment)), sandbox_(std::move(sandbox)) {
    // They need not be as fast or as small as a student's program. `verify` tells if the solution
    // is.
    sandbox::Limits& limits = assignment_.run_limits;
    limits.cpu = std::max<Duration>(5 * limits.cpu, std::chrono::seconds(10));
    limits.wall = wall_limit_for(limits.cpu);
    limits.memory = std::max(limits.memory, sandbox::mebibytes(1024));
    limits.processes = std::max(limits.processes, sandbox::Limits().processes);
  }

  sandbox::Result run(own::Role role, const std::vector<std::string>& args, const Tree& files,
                      std::string_view input) const override {
    const Program& program = built(role);
    Tree placed;
    for (const auto& [name, entry] : files) placed[path_in(program.folder, name)] = entry;
    sandbox::Command command{.arguments = program.launch,
                             .environment = runtime_environment(assignment_.run_limits),
                             .files = {&program.files, &placed},
                             .folder = program.folder,
                             .input = input,
                             .limits = assignment_.run_limits};
    command.kept_output = command.limits.output =
        std::max(command.limits.output, sandbox::mebibytes(64));
    command.arguments.insert(command.arguments.end(), args.begin(), args.end());
    sandbox::Result result = sandbox_->run(command);
    placed.clear();
    for (auto& [path, entry] : result.files)
      placed[seen_from(program.folder, path)] = std::move(entry);
    result.files = std::move(placed);
    return result;
  }

  sandbox::Result solve(const std::string& input) const override {
    const Program& program = built(own::Role::solution);
    const Conventions& conventions = assignment_.program;
    const Runner runner{
        assignment_, program,
        asked_invocation(program, conventions, conventions.args, conventions.strategies.front()),
        *sandbox_};
    sandbox::Result result = runner.execute(input);
    if (const auto& file = runner.invocation.answer_file)
      result.out = std::move(result.files[*file].content);
    return result;
  }

  Text ending_of(const sandbox::Result& result) const override {
    return how_it_ended(result.ending, result.code, assignment_.run_limits);
  }

 private:
  const Program& built(own::Role role) const {
    const std::lock_guard lock(building_);
    if (!programs_.contains(role))
      programs_.emplace(role,
                        build_own(assignment_.task->settings.own.program(role).value(), role));
    return programs_.at(role);
  }

  // The likeliest program among its files. Only the solution follows the assignment's commands.
  Program build_own(const own::OwnProgram& source, own::Role role) const {
    const Conventions conventions = role == own::Role::solution
                                        ? for_the_solution(assignment_.program)
                                        : Conventions{.executable = stem_of(source.name)};
    const Tree files = clean_sources(source.files, conventions);
    const std::vector<Contender> contenders = contenders_in(files, conventions);
    if (contenders.empty())
      throw BadInput(tr("{} cannot be built: {}", source.name, why_no_recipe(files)));
    Recipe recipe = contenders.front().recipe();
    if (!conventions.run.empty() &&
        (recipe.is_commanded() || contenders.front().rank.is_c_family()))
      recipe.launch = conventions.run;
    Build made = build(recipe, files, assignment_, *sandbox_);
    if (!made.programs.empty()) return std::move(made.programs.front());
    if (!made.lack.empty()) throw JudgeFault(made.lack);
    throw BadInput(tr("{} cannot be built: {}", source.name, made.problem));
  }

  Assignment assignment_;
  std::unique_ptr<sandbox::Sandbox> sandbox_;
  mutable std::mutex building_;
  mutable std::map<own::Role, Program> programs_;
};

}  // namespace

void host_own_programs(Assignment& assignment,
                       const std::function<std::unique_ptr<sandbox::Sandbox>()>& open) {
  check_drivers(assignment.program);
  if (assignment.task->settings.own.programs().empty()) return;
  assignment.task = std::make_shared<Task>(assignment.task->settings,
                                           std::make_shared<SandboxedPrograms>(assignment, open()));
}

}  // namespace pedra::judge
