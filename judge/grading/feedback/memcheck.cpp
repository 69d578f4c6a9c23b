#include "memcheck.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
#include "judge/program/compile/sources.h"
#include "sanitizer_log.h"

namespace pedra::judge {

bool can_sanitize(const Prepared& prepared) {
  return std::ranges::any_of(prepared.program.sources, is_compiled);
}

Sanitized build_sanitized(const Prepared& prepared, const Assignment& assignment,
                          sandbox::Sandbox& sandbox) {
  if (!can_sanitize(prepared))
    return {{}, tr("memory was not checked: that needs C or C++ source")};
  // GCC 15 turns the library's assertions on at -O0. They also stop what works, such as &v[0] of an
  // empty vector, so points must not depend on them.
  const std::string flags =
      std::string(
          "-O0 -g -fsanitize=address,undefined -fno-sanitize-recover=all -U_FORTIFY_SOURCE") +
      (assignment.memcheck_percent > 0 ? " -D_GLIBCXX_NO_ASSERTIONS" : "");
  const auto built_with = [&](const std::string& more) {
    return rebuilt(prepared.program, prepared.recipe, flags + more, prepared.sources, assignment,
                   sandbox);
  };
  // A common global is not checked, but a program that defines one in a header needs -fcommon.
  auto program = built_with(" -fno-common");
  if (!program) program = built_with("");
  const auto is_instrumented = [](const auto& item) {
    return contains(item.second.content, "__asan_init");
  };
  if (!program || std::ranges::none_of(program->files, is_instrumented))
    return {{}, tr("memory was not checked: the program could not be built with sanitizers")};
  return {std::move(program)};
}

std::optional<MemoryError> find_memory_error(Runner runner, const Tree& sources,
                                             const std::vector<Counterexample>& counterexamples,
                                             const std::vector<const Test*>& tests) {
  // Unoptimised and checked, a program is several times slower and larger.
  runner.limits.cpu *= 3;
  runner.limits.wall *= 3;
  runner.limits.memory = runner.limits.memory + runner.limits.memory + sandbox::mebibytes(512);
  // The report goes to a file of its own: standard error may be closed, or full of chatter.
  const std::string log = ".pedra-sanitizer";
  const std::string options = "log_path=" + log + ":print_stacktrace=1";
  runner.environment = {
      "ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1:handle_abort=1:" + options,
      "UBSAN_OPTIONS=" + options};

  std::vector<std::string> inputs;
  for (const Counterexample& shown : counterexamples) {
    if (shown.verdict == Verdict::runtime_error) inputs.push_back(shown.input);
  }
  for (std::size_t i = 0; i < inputs.size() + tests.size(); ++i) {
    const sandbox::Result result = runner.execute(
        i < inputs.size() ? inputs[i] : runner.task().write_input(tests[i - inputs.size()]->cases));
    if (result.succeeded()) continue;
    std::string text;
    for (const auto& [path, entry] : result.files) {
      if (file_name(path).starts_with(log)) text += entry.content;
    }
    if (contains(text + result.err, "ReserveShadowMemoryRange failed"))
      throw JudgeFault(tr("the sanitizers need more addresses than `ulimit -Hv` allows"));
    // GCC's UBSan ignores log_path when it runs beside AddressSanitizer.
    auto error = read_sanitizer_log(text + result.err, result.working_folder, runner.program.folder,
                                    sources);
    if (error) return error;
    if (is_time_out(result.ending)) break;
  }
  return std::nullopt;
}

}  // namespace pedra::judge
