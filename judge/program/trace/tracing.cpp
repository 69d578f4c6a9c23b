#include "tracing.h"

#include <cstring>

#include "copies.h"
#include "disassembly.h"
#include "judge/basics/files/paths.h"

namespace pedra::judge {
namespace {

std::optional<TracedProgram> traced_native(const Prepared& prepared, const Assignment& assignment,
                                           sandbox::Sandbox& sandbox) {
  Tree sources = prepared.sources;
  Recipe recipe = prepared.recipe;
  sources[path_in(recipe.folder, ".pedra-recorder")] = with_comparisons("recorder.c");
  for (Script& script : recipe.scripts) {
    script.command =
        "PEDRA_LAST_FLAGS= PEDRA_C_FLAGS= cc -x c -c -O1 -fPIC .pedra-recorder -o ~/recorder.o; "
        "PEDRA_LAST_FLAGS=\"$PEDRA_LAST_FLAGS -Wl,$HOME/recorder.o\"; " +
        script.command;
  }
  // Clang would leave out the blocks whose runs follow from those of others.
  const std::string flags = no_optimisation + " -U_FORTIFY_SOURCE -fsanitize-coverage=trace-pc" +
                            " ?-fsanitize-coverage=trace-pc,no-prune";
  auto program = rebuilt(prepared.program, recipe, flags, sources, assignment, sandbox);
  if (!program) return std::nullopt;
  BlockTraits traits = read_disassembly(listing_of(*program, "-d", assignment, sandbox));
  if (traits.empty()) return std::nullopt;
  return TracedProgram{std::move(*program), {}, std::move(traits)};
}

std::optional<TracedProgram> traced_python(const Prepared& prepared, const Assignment& assignment,
                                           sandbox::Sandbox& sandbox) {
  auto copy = rewritten_python("blocks.py", prepared.program, assignment, sandbox);
  if (!copy) return std::nullopt;
  TracedProgram subject{std::move(copy->program), copy->environment};
  const auto words = split(copy->table, " \n");
  for (std::size_t i = 0; i + 1 < words.size(); i += 2)
    subject.traits[number_from(words[i])] = number_from(words[i + 1]);
  return subject;
}

}  // namespace

std::optional<TracedProgram> traced(const Prepared& prepared, const Assignment& assignment,
                                    sandbox::Sandbox& sandbox) {
  const Tracer tracer = tracer_for(prepared.program);
  if (tracer == Tracer::none) return std::nullopt;
  return tracer == Tracer::compiler ? traced_native(prepared, assignment, sandbox)
                                    : traced_python(prepared, assignment, sandbox);
}

BlockTrace trace_of(const TracedProgram& subject, const Assignment& assignment,
                    const Invocation& invocation, const TestCase& item, Duration cpu,
                    sandbox::Sandbox& sandbox) {
  constexpr std::size_t most_events = 1'000'000;  // as in recorder.c and sitecustomize.py
  Runner runner{assignment, subject.program, invocation, sandbox};
  runner.environment = subject.environment;
  runner.limits.output = runner.limits.output + Bytes{most_events * sizeof(Block)};
  sandbox::Result result = runner.within(cpu).execute(runner.task().write_input({&item, 1}));
  if (result.ending != sandbox::Ending::exited) return {};
  const std::string& bytes = result.files[path_in(subject.program.folder, ".pedra-trace")].content;
  BlockTrace trace(bytes.size() / sizeof(Block));
  if (trace.empty() || trace.size() > most_events) return {};
  std::memcpy(trace.data(), bytes.data(), trace.size() * sizeof(Block));
  std::ranges::stable_sort(trace, {}, [](Block event) { return event >> block_bits; });
  for (Block& event : trace) event &= block_mask;
  return trace;
}

}  // namespace pedra::judge
