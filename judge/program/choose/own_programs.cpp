#include "own_programs.h"

#include <list>
#include <mutex>

#include "contenders.h"
#include "judge/basics/files/paths.h"
#include "judge/program/compile/driven.h"
#include "judge/program/compile/sources.h"
#include "judge/program/compile/toolchain.h"
#include "judge/program/endings.h"
#include "judge/program/run/observation.h"
#include "judge/task/assignment/conventions.h"
#include "package_runs.h"

namespace pedra::judge {
namespace {

class SandboxedPrograms final : public own::ProgramHost {
 public:
  SandboxedPrograms(Assignment assignment, std::unique_ptr<sandbox::Sandbox> sandbox)
      : assignment_(std::move(assignment)), sandbox_(std::move(sandbox)) {
    // They need not be as fast or as small as a student's program. `verify` tells if the solution
    // is.
    sandbox::Limits& limits = assignment_.run_limits;
    limits.cpu = std::max<Duration>(
        5 * limits.cpu,
        std::chrono::seconds(assignment_.task->settings.own.is_a_package ? 60 : 10));
    limits.wall = wall_limit_for(limits.cpu);
    limits.memory = std::max(limits.memory, sandbox::mebibytes(1024));
    limits.processes = std::max(limits.processes, sandbox::Limits().processes);
  }

  sandbox::Result run(const own::OwnProgram& source, const std::vector<std::string>& args,
                      const Tree& files, std::string_view input) const override {
    const Program& program = built(source, false);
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
    const Program& program = built(assignment_.task->settings.own.solution.value(), true);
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
  struct Built {
    own::OwnProgram source;
    bool is_the_solution;
    std::mutex building;
    std::optional<Program> program;
  };

  Built& entry_for(const own::OwnProgram& source, bool is_the_solution) const {
    const std::lock_guard lock(listing_);
    for (Built& entry : programs_) {
      if (entry.is_the_solution == is_the_solution && entry.source == source) return entry;
    }
    Built& entry = programs_.emplace_back();
    entry.source = source;
    entry.is_the_solution = is_the_solution;
    return entry;
  }

  const Program& built(const own::OwnProgram& source, bool is_the_solution) const {
    Built& entry = entry_for(source, is_the_solution);
    const std::lock_guard lock(entry.building);
    if (!entry.program) entry.program = build_own(source, is_the_solution);
    return *entry.program;
  }

  Program from_recipe(const Recipe& recipe, const Tree& files, const std::string& name) const {
    Build made = build(recipe, files, assignment_, *sandbox_);
    if (!made.programs.empty()) return std::move(made.programs.front());
    if (!made.lack.empty()) throw JudgeFault(made.lack);
    throw BadInput(tr("{} cannot be built: {}", name, made.problem));
  }

  // The file that was named, or the likeliest program of a folder. Only the solution follows the
  // assignment's commands.
  Program build_own(const own::OwnProgram& source, bool is_the_solution) const {
    if (assignment_.task->settings.own.is_a_package &&
        (source.files.contains("build") || source.files.contains("run"))) {
      Recipe recipe = from_commands("", source.files,
                                    {.build = source.files.contains("build") ? "./build" : ""});
      recipe.launch = {"sh", "-c", R"(./run "$@")", "run"};
      return from_recipe(recipe, source.files, source.name);
    }
    const Conventions conventions = is_the_solution
                                        ? for_the_solution(assignment_.program)
                                        : Conventions{.executable = stem_of(source.name)};
    const Tree files = clean_sources(source.files, conventions);
    if (const Text why = unknown_language_of(files);
        !why.empty() && conventions.run.empty() && conventions.build.empty())
      throw BadInput(why);
    std::vector<Contender> contenders = contenders_in(files, conventions);
    std::stable_partition(contenders.begin(), contenders.end(), [&](const Contender& one) {
      return conventions.build.empty() && file_name(one.path) == source.name;
    });
    if (contenders.empty())
      throw BadInput(tr("{} cannot be built: {}", source.name, why_no_recipe(files)));
    Recipe recipe = contenders.front().recipe();
    if (!conventions.run.empty() &&
        (recipe.is_commanded() || contenders.front().rank.is_c_family()))
      recipe.launch = conventions.run;
    return from_recipe(recipe, files, source.name);
  }

  Assignment assignment_;
  std::unique_ptr<sandbox::Sandbox> sandbox_;
  mutable std::mutex listing_;
  mutable std::list<Built> programs_;
};

}  // namespace

void host_own_programs(Assignment& assignment,
                       const std::function<std::unique_ptr<sandbox::Sandbox>()>& open) {
  check_drivers(assignment.program);
  const TaskSettings settings = assignment.task->settings;
  const bool has_a_package = assignment.package && settings.own.is_a_package;
  if (settings.own.programs().empty() && !has_a_package) return;
  std::unique_ptr<sandbox::Sandbox> sandbox = open();
  const std::string cache = sandbox->settings().cache;
  const auto host = std::make_shared<SandboxedPrograms>(assignment, std::move(sandbox));
  assignment.task = std::make_shared<Task>(settings, host);
  if (has_a_package) run_the_package(assignment, *host, cache);
}

}  // namespace pedra::judge
