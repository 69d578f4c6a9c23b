#include "copies.h"

#include <charconv>

#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

Tracer tracer_of_file(const std::string& path) {
  return language_of(path) == nullptr || is_header(path) ? Tracer::none : language_of(path)->tracer;
}

}  // namespace

Tracer tracer_for(const Program& program) {
  for (const Tracer tracer : {Tracer::compiler, Tracer::interpreter}) {
    if (std::ranges::count(program.sources, tracer, tracer_of_file) > 0) return tracer;
  }
  return Tracer::none;
}

Entry tracing_file(const std::string& name) {
  return {Entry::Kind::file, std::string(embedded::resources().at("program/trace/" + name))};
}

Entry with_comparisons(const std::string& name) {
  return {Entry::Kind::file, tracing_file("comparisons.c").content + tracing_file(name).content};
}

sandbox::Result run_tool(std::vector<std::string> words, const Tree& files,
                         const Assignment& assignment, sandbox::Sandbox& sandbox) {
  sandbox::Limits limits = assignment.build_limits;
  limits.output = sandbox::mebibytes(64);
  return sandbox.run({.arguments = std::move(words),
                      .files = {&files},
                      .kept_output = limits.output,
                      .limits = limits});
}

std::string listing_of(const Program& program, const std::string& options,
                       const Assignment& assignment, sandbox::Sandbox& sandbox) {
  if (!program.files.contains(program.executable)) return "";
  sandbox::Result result =
      run_tool({"objdump", options, "--demangle", "--no-show-raw-insn", "program"},
               {{"program", program.files.at(program.executable)}}, assignment, sandbox);
  return result.succeeded() ? std::move(result.out) : "";
}

std::optional<RewrittenPython> rewritten_python(const std::string& script, const Program& program,
                                                const Assignment& assignment,
                                                sandbox::Sandbox& sandbox) {
  RewrittenPython copy{program, {"PYTHONPATH=.pedra-python"}};
  std::vector<std::string> words = {"python3", "-I", "-c", tracing_file(script).content};
  Tree files;
  for (const std::string& path : program.sources) {
    if (tracer_of_file(path) != Tracer::interpreter || !program.files.contains(path)) continue;
    copy.files.push_back(path);
    words.push_back(path);
    files[path].content = program.files.at(path).content;
  }
  sandbox::Result result = run_tool(words, files, assignment, sandbox);
  if (!result.succeeded() || files.empty()) return std::nullopt;
  for (const std::string& path : copy.files) {
    if (!result.files.contains(path)) continue;
    std::string& source = copy.program.files[path].content;
    // Rewriting drops the comments, and a "#!" line is one.
    source.resize(source.starts_with("#!") ? source.find('\n') + 1 : 0);
    source += result.files[path].content;
  }
  copy.program.files[path_in(program.folder, ".pedra-python/sitecustomize.py")] =
      tracing_file("sitecustomize.py");
  copy.table = std::move(result.out);
  return copy;
}

unsigned number_from(std::string_view digits) {
  unsigned number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

}  // namespace pedra::judge
