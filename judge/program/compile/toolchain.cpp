#include "toolchain.h"

#include <unistd.h>

#include <array>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

void require_tool(std::string_view name, const sandbox::Settings& settings) {
  if (const Text why = why_missing(name, settings); !why.empty()) throw JudgeFault(why);
}

}  // namespace

std::span<const Tool> known_tools() {
  static constexpr std::array<Tool, 15> tools = {{{"cc", "gcc"},
                                                  {"gcc", "gcc"},
                                                  {"c++", "g++"},
                                                  {"g++", "g++"},
                                                  {"make", "make"},
                                                  {"cmake", "cmake"},
                                                  {"python3", "python3"},
                                                  {"clang", "clang"},
                                                  {"clang++", "clang"},
                                                  {"javac", "default-jdk-headless"},
                                                  {"java", "default-jdk-headless"},
                                                  {"node", "nodejs"},
                                                  {"rustc", "rustc"},
                                                  {"go", "golang-go"},
                                                  {"valgrind", "valgrind"}}};
  return tools;
}

std::optional<std::string> find_tool(std::string_view name, const sandbox::Settings& settings) {
  for (const std::string& folder : sandbox::search_path(settings.tools)) {
    std::string path = name.starts_with('/') ? std::string(name) : folder + "/" + std::string(name);
    if (::access(path.c_str(), X_OK) == 0) return path;
  }
  return std::nullopt;
}

Text why_missing(std::string_view name, const sandbox::Settings& settings) {
  if (find_tool(name, settings)) return {};
  const auto tool = std::ranges::find(known_tools(), name, &Tool::name);
  return tr("{} is not installed.", name) +
         (tool != known_tools().end()
              ? tr("On Debian or Ubuntu: sudo apt install {}", tool->package)
              : tr("Install it below /usr, or name its folder in program.tools."));
}

void require_commanded_tools(const Conventions& conventions, const sandbox::Settings& settings) {
  const auto words = split(conventions.build, " \n;");
  std::vector<std::string> firsts;
  if (!words.empty()) firsts.emplace_back(words.front());
  if (!conventions.run.empty()) firsts.push_back(conventions.run.front());
  for (const std::string& first : firsts) {
    const bool is_shell = first.find_first_of("=($'\"{[") != std::string::npos ||
                          is_one_of(first, {"cd", "set", "export", "for", "if", "exec", ".", ":"});
    const bool is_the_students = contains(first, "/") && !first.starts_with('/');
    if (!is_shell && !is_the_students) require_tool(first, settings);
  }
}

std::vector<std::string> runtime_environment(const sandbox::Limits& limits) {
  // Left alone, Java and Node size their heaps by the machine and collect garbage only past our
  // limit.
  const auto heap_kibibytes = limits.memory.count / 1024 * 3 / 4;
  return {"PYTHONDONTWRITEBYTECODE=1", "PYTHONHASHSEED=0",
          formatted("NODE_OPTIONS=--max-old-space-size={}", heap_kibibytes / 1024),
          "UV_USE_IO_URING=0", "OPENSSL_CONF=/dev/null",  // Node would stop at what it may not use

          // For a student's own -fsanitize. Looking for leaks needs ptrace.
          "ASAN_OPTIONS=detect_leaks=0:quarantine_size_mb=16", "LSAN_OPTIONS=detect_leaks=0",
          formatted("JAVA_TOOL_OPTIONS=-Xmx{}k -Xms4m -Xss32m -XX:+UseSerialGC -XX:-UsePerfData "
                    "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=..",
                    heap_kibibytes)};
}

std::string tidy_log(std::string_view log, const std::string& folder, std::size_t most_lines) {
  std::string text = replaced(log, folder + "/", "");
  constexpr std::string_view noise = "Picked up JAVA_TOOL_OPTIONS:";
  for (auto at = text.find(noise); at != std::string::npos; at = text.find(noise, at)) {
    text.erase(at, std::min(text.find('\n', at), text.size() - 1) + 1 - at);
  }
  return printable_lines(text, most_lines);
}

}  // namespace pedra::judge
