#include "tracing.h"

#include <charconv>
#include <cstring>

#include "disassembly.h"
#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

unsigned number_from(std::string_view digits) {
  unsigned number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

using Tracer = ProgrammingLanguage::Tracer;

Tracer tracer_for(const std::string& path) {
  return language_of(path) == nullptr || is_header(path) ? Tracer::none : language_of(path)->tracer;
}

Entry tracing_file(const std::string& name) {
  return {Entry::Kind::file, std::string(embedded::resources().at("program/trace/" + name))};
}

sandbox::Result run_tool(std::vector<std::string> words, const Tree& files,
                         const Assignment& assignment, sandbox::Sandbox& sandbox) {
  return sandbox.run({.arguments = std::move(words),
                      .files = {&files},
                      .kept_output = sandbox::mebibytes(32),
                      .limits = assignment.build_limits});
}

std::optional<TracedProgram> traced_native(const Prepared& prepared, const Assignment& assignment,
                                           sandbox::Sandbox& sandbox) {
  Tree sources = prepared.sources;
  Recipe recipe = prepared.recipe;
  sources[path_in(recipe.folder, ".pedra-recorder")] = tracing_file("recorder.c");
  for (Script& script : recipe.scripts) {
    script.command =
        "PEDRA_LAST_FLAGS= PEDRA_C_FLAGS= cc -x c -c -O1 -fPIC .pedra-recorder -o ~/recorder.o; "
        "PEDRA_LAST_FLAGS=\"$PEDRA_LAST_FLAGS -Wl,$HOME/recorder.o\"; " +
        script.command;
  }
  // Each call in the source is then a call in the program.
  auto program = rebuilt(prepared.program, recipe,
                         "-O0 -fno-builtin -U_FORTIFY_SOURCE -fsanitize-coverage=trace-pc", sources,
                         assignment, sandbox);
  if (!program || !program->files.contains(program->executable)) return std::nullopt;
  const sandbox::Result listing =
      run_tool({"objdump", "-d", "--no-show-raw-insn", "program"},
               {{"program", program->files.at(program->executable)}}, assignment, sandbox);
  Disassembly read = read_disassembly(listing.succeeded() ? listing.out : "");
  if (read.traits.empty()) return std::nullopt;
  return TracedProgram{std::move(*program), {}, std::move(read.traits), std::move(read.calls)};
}

TracedProgram traced_python(const Prepared& prepared, const Assignment& assignment,
                            sandbox::Sandbox& sandbox) {
  TracedProgram subject{prepared.program, {"PYTHONPATH=.pedra-python"}};
  subject.program.files[path_in(subject.program.folder, ".pedra-python/sitecustomize.py")] =
      tracing_file("sitecustomize.py");
  std::vector<std::string> words = {"python3", "-I", "-c", tracing_file("calls.py").content};
  for (const std::string& path : prepared.program.sources) {
    if (tracer_for(path) == Tracer::interpreter) words.push_back(path);
  }
  if (const sandbox::Result result = run_tool(words, prepared.sources, assignment, sandbox);
      result.succeeded()) {
    const auto names = split(result.out, " \n");
    subject.calls.emplace(names.begin(), names.end());
  }
  return subject;
}

}  // namespace

std::optional<TracedProgram> traced(const Prepared& prepared, const Assignment& assignment,
                                    sandbox::Sandbox& sandbox) {
  const std::vector<std::string>& sources = prepared.program.sources;
  if (std::ranges::count(sources, Tracer::compiler, tracer_for) > 0)
    return traced_native(prepared, assignment, sandbox);
  if (std::ranges::count(sources, Tracer::interpreter, tracer_for) > 0)
    return traced_python(prepared, assignment, sandbox);
  return std::nullopt;
}

BlockTrace trace_of(const TracedProgram& subject, const Assignment& assignment,
                    const Invocation& invocation, const TestCase& item, sandbox::Sandbox& sandbox) {
  Runner runner{assignment, subject.program, invocation, sandbox};
  runner.environment = subject.environment;
  runner.limits.output = runner.limits.output + sandbox::mebibytes(2);
  sandbox::Result result =
      runner.within(std::chrono::milliseconds(200) + 20 * invocation.pace.start_up)
          .execute(runner.task().write_input({&item, 1}));
  if (result.ending != sandbox::Ending::exited) return {};
  const std::string& bytes = result.files[path_in(subject.program.folder, ".pedra-trace")].content;
  BlockTrace trace{std::vector<Block>(bytes.size() / sizeof(Block))};
  constexpr std::size_t most_events = 300'000;  // as in recorder.c
  if (trace.blocks.empty() || trace.blocks.size() > most_events) return {};
  std::memcpy(trace.blocks.data(), bytes.data(), trace.blocks.size() * sizeof(Block));
  std::ranges::stable_sort(trace.blocks, {}, [](Block event) { return event >> block_bits; });
  for (Block& event : trace.blocks) event &= block_mask;
  const auto words =
      split(result.files[path_in(subject.program.folder, ".pedra-blocks")].content, " \n");
  for (std::size_t i = 0; i + 1 < words.size(); i += 2)
    trace.traits[number_from(words[i])] = number_from(words[i + 1]);
  return trace;
}

}  // namespace pedra::judge
