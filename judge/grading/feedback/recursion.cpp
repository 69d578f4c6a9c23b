#include "recursion.h"

#include <csignal>

#include "judge/basics/text/format.h"
#include "judge/program/compile/toolchain.h"
#include "judge/program/languages/language.h"

namespace pedra::judge {
namespace {

bool is_segmentation_fault(sandbox::Ending ending, int code) {
  return ending == sandbox::Ending::signalled && code == SIGSEGV;
}

// With a quarter of the memory, for the runtime and for one option of ulimit. Listing millions of
// calls takes a runtime a while.
sandbox::Result run_with_less(const Runner& runner, const Test& test, char option) {
  sandbox::Limits less = runner.limits;
  less.memory.count /= 4;
  Program program = runner.program;
  const std::string script =
      formatted(R"(ulimit -S -{} {} && exec "$@")", option, less.memory.count / 1024);
  program.launch.insert(program.launch.begin(), {"sh", "-c", script, "sh"});
  Runner confined{runner.assignment, program, runner.invocation, runner.sandbox};
  confined.environment = runtime_environment(less);
  confined.limits.cpu *= 2;
  confined.limits.wall *= 2;
  return confined.execute(runner.task().write_input(test.cases));
}

}  // namespace

std::optional<Diagnosis> diagnose_recursion(const Runner& runner, const Trial& trial) {
  const Diagnosis too_deep = {
      "recursion", tr("The recursion goes too deep. Check that it always ends. If it makes a call "
                      "for each letter, use a loop instead.")};
  const Run& run = trial.run;
  if (run.recursed_too_deep) return too_deep;
  const bool is_full = run.ending == sandbox::Ending::memory_limit;
  if (!is_full && !is_segmentation_fault(run.ending, run.code)) return std::nullopt;

  // If the stack held most of the memory, a smaller stack ends the program with much less of it.
  const sandbox::Result small = run_with_less(runner, trial.test, 's');
  if (tells_of_deep_recursion(small.err)) return too_deep;
  constexpr Bytes noise = sandbox::mebibytes(2);
  if (is_segmentation_fault(small.ending, small.code) &&
      small.usage.memory + small.usage.memory + noise < run.usage.memory) {
    return Diagnosis{too_deep.kind,
                     tr("The stack is full: either a local array is very large, or the recursion "
                        "goes too deep. Check that it always ends.")};
  }

  // Go and Python keep their calls on the heap, and list them when it refuses to grow.
  if (is_full && tells_of_calls_filling_the_heap(run_with_less(runner, trial.test, 'd').err))
    return too_deep;
  return std::nullopt;
}

}  // namespace pedra::judge
