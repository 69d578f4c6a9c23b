#include "lacks.h"

#include <clocale>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/languages/source_files.h"
#include "toolchain.h"

namespace pedra::judge {
namespace {

// What a build file may ask for. The probes are shell commands.
struct BuildNeed {
  const char* tool;
  Need need;
};

std::vector<BuildNeed> build_needs() {
  using enum Need::Kind;
  const auto configure = [](const std::string& lines) {
    return "printf 'cmake_minimum_required(VERSION 3.5)\\nproject(probe)\\n" + lines +
           "' >CMakeLists.txt && touch probe.cpp && cmake .";
  };
  return {
      {"CMake",
       {newer_version, R"(CMake ([\d.]+) or higher is required)", "$1",
        "echo 'cmake_minimum_required(VERSION $1)' >probe && cmake -P probe"}},
      {"CMake",
       {newer_version, R"((?:dialect\s+"CX*|_STANDARD is set to invalid value ')(2[36]))", "$1",
        configure(
            R"(add_library(probe probe.cpp)\ntarget_compile_features(probe PUBLIC cxx_std_$1))")}},
      {"CMake",
       {package,
        R"((?:Could NOT find|file provided by)\s+"?(OpenMP|MPI|Boost|GTest|Catch2|benchmark|fmt|TBB|ZLIB|Curses|Doxygen)\b)",
        "$1", configure("find_package($1 REQUIRED)")}},
      {"GCC",
       {newer_version,
        R"((?:command.line option|invalid value \S+ in) \W*-std=((?:c|gnu)\+*2[0-9a-z])\b)", "$1",
        "cc -std=$1 -E -x c /dev/null"}},
      {"GCC",
       {package,
        R"(cannot find -l(gmpx*|mpfr|gsl|z|n?curses|readline|crypto|omp|tbb|fmt|gtest|boost_\w+|asan|ubsan)\b)",
        "", "echo 'int main() {}' | cc -x c - -l$1"}},
      {"Java",
       {newer_version, R"((?:release version|source release:|target release:) (\d\d)\b)", "$1",
        "echo 'class Probe {}' >Probe.java && javac --release $1 Probe.java"}}};
}

// With each source that `wanted` accepts.
std::string code_of(const Lacks& lacks, const std::function<bool(const std::string&)>& wanted) {
  std::string code;
  for (const std::string& path : lacks.paths) {
    if (!lacks.sources.contains(path) || !wanted(path)) continue;
    code += language_of(path) == nullptr ? lacks.sources.at(path).content
                                         : bare_code(lacks.sources, path);
    code += '\n';
  }
  return code;
}

std::string commands_of(const Lacks& lacks) {
  return lacks.assignment.program.build + "\n" +
         code_of(lacks, [](const std::string& path) { return language_of(path) == nullptr; });
}

struct Prober {
  const Lacks& lacks;
  std::string command;
  std::string tool;  // that may be too old
  std::function<std::string()> code;
  Duration extra_time{};

  bool works(const std::string& probe) const {
    sandbox::Limits limits = roomy_build_limits(lacks.assignment);
    limits.cpu += extra_time;
    limits.wall = wall_limit_for(limits.cpu);
    return lacks.sandbox
        .run({.arguments = {"sh", "-c", command},
              .environment = runtime_environment(limits),
              .input = probe,
              .limits = limits})
        .succeeded();
  }

  // Without `messages`, only a need that shows in none is looked for.
  Text lack_of(const Need& need, std::optional<std::string_view> messages) const {
    if (need.sign.empty() == messages.has_value()) return {};
    const std::vector<std::string> sign = match_across_lines(need.sign, messages.value_or(""));
    if (sign.empty()) return {};
    const std::string name = sign.size() > 1 ? sign[1] : "";
    if (match_across_lines(replaced(need.use, "$1", "\\Q" + name + "\\E"), code()).empty() ||
        works(replaced(need.probe, "$1", name) + "\n"))
      return {};
    if (need.kind == Need::Kind::refused)
      return tr("the program needs {}, which the sandbox cannot provide", name);
    if (need.kind == Need::Kind::package)
      return tr("the program needs {}, which is not installed. Install it for all users.", name);
    return tr("the program needs a newer {} than this machine has.", tool) +
           tr("Install it below /usr, or name its folder in program.tools.");
  }
};

Text lack_in_language(const Lacks& lacks, std::optional<std::string_view> messages) {
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (std::ranges::count(lacks.paths, language, language_of) == 0) continue;
    const auto is_related = [&](const std::string& path) {
      return language_of(path) != nullptr && language_of(path)->family == language->family;
    };
    const Prober prober{lacks, language->probe_command, language->title,
                        [&] { return code_of(lacks, is_related); }, language->extra_build_time};
    for (const Need& need : language->needs) {
      if (Text lack = prober.lack_of(need, messages); !lack.empty()) return lack;
    }
  }
  return {};
}

Text missing_tool(const Lacks& lacks, std::string_view messages) {
  const std::string well_known =
      R"(((?:/[\w./-]*/)?(?:g?cc|[gc]\+\+|clang\+*|icp?c|tcc|nvcc|mpic[cx+]+|ccache|python|pypy|pip|)"
      R"(javac?|jar|mvn|gradle|ant|cargo|rustc|go|node|npm|tsc|cmake|ninja|meson|pkg-config|flex|)"
      R"(bison|valgrind|time|zip|gnuplot|pdflatex|latexmk|doxygen)[-\d.]*))";
  for (const std::string& sign :
       {": [^\\w/\\n]*" + well_known +
            "[^\\w :]*: (No such file or directory|([Cc]ommand )?not found)",
        "_COMPILER:\\s+" + well_known + "\\s+is not a full path"}) {
    const std::vector<std::string> match = match_across_lines(sign, messages);
    if (!match.empty() && contains(commands_of(lacks), match[1]))
      return why_missing(match[1], lacks.sandbox.settings());
  }
  return {};
}

// The name in a source whose code matches `use`.
Text missing_locale(const Lacks& lacks, const std::string& use) {
  for (const std::string& path : lacks.paths) {
    if (language_of(path) == nullptr || !contains(lacks.sources.at(path).content, "locale") ||
        !has_match(use, bare_code(lacks.sources, path)))
      continue;
    const std::string name =
        group_of("[\"']([a-z]{2}_[A-Z]{2}[-.A-Za-z0-9]*)[\"']", lacks.sources.at(path).content);
    const locale_t installed = ::newlocale(LC_ALL_MASK, name.empty() ? "C" : name.c_str(), nullptr);
    if (installed == nullptr) {
      return tr(
          "the program needs the locale {}, which is not installed. On Debian or Ubuntu: sudo apt "
          "install locales-all",
          name);
    }
    ::freelocale(installed);
  }
  return {};
}

}  // namespace

Text Lacks::in_build(std::string_view log) const {
  if (has_match(windows_headers, log)) return {};
  if (Text lack = missing_tool(*this, log); !lack.empty()) return lack;
  for (const auto& [tool, need] : build_needs()) {
    const Prober prober{*this, "sh", tool, [&] { return commands_of(*this); }};
    if (Text lack = prober.lack_of(need, log); !lack.empty()) return lack;
  }
  return lack_in_language(*this, log);
}

Text Lacks::in_run(std::string_view errors, int exit_status) const {
  if (errors.empty()) return {};
  // Many programs call a command that is not here, and go on.
  constexpr int not_found = 127;
  if (exit_status == not_found) return missing_tool(*this, errors);
  if (has_match("locale::facet|unsupported locale setting|collate_byname", errors))
    return missing_locale(*this, R"(\blocale( \w+)? ?[({]|locale[.]setlocale|_byname)");
  return lack_in_language(*this, errors);
}

Text Lacks::in_silence() const {
  const Text lack = missing_locale(*this, "! *setlocale|setlocale.*[)] *== *(NULL|nullptr|0)");
  return lack.empty() ? lack_in_language(*this, std::nullopt) : lack;
}

}  // namespace pedra::judge
