#include "toolchain.h"

#include <unistd.h>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {

std::span<const Tool> known_tools() {
  static const std::vector<Tool> tools = [] {
    std::vector<Tool> all;
    for (const ProgrammingLanguage* language : programming_languages()) {
      for (const Tool& tool : language->tools) {
        if (std::ranges::count(all, tool.name, &Tool::name) == 0) all.push_back(tool);
      }
    }
    all.insert(all.end(), {{"gcc", "gcc"},
                           {"g++", "g++"},
                           {"clang", "clang"},
                           {"clang++", "clang"},
                           {"make", "make"},
                           {"cmake", "cmake"},
                           {"valgrind", "valgrind"}});
    return all;
  }();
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
    if (is_shell || is_the_students) continue;
    if (const Text why = why_missing(first, settings); !why.empty()) throw JudgeFault(why);
  }
}

sandbox::Limits roomy_build_limits(const Assignment& assignment) {
  sandbox::Limits limits = assignment.build_limits;
  limits.cpu = std::chrono::minutes(1);
  limits.wall = wall_limit_for(limits.cpu);
  limits.memory = sandbox::mebibytes(1024);
  return limits;
}

std::vector<std::string> runtime_environment(const sandbox::Limits& limits) {
  std::vector<std::string> variables;
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (language->environment != nullptr)
      std::ranges::move(language->environment(limits), std::back_inserter(variables));
  }
  return variables;
}

std::vector<std::string> runtime_environment(const sandbox::Limits& limits,
                                             const Conventions& conventions) {
  std::vector<std::string> variables = runtime_environment(limits);
  if (conventions.input) return variables;
  variables.emplace_back("ONLINE_JUDGE=true");
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (!language->online_judge.empty()) variables.push_back(language->online_judge);
  }
  return variables;
}

std::string tidy_log(std::string_view log, const std::string& folder, std::size_t most_lines) {
  std::string text = replaced(log, folder + "/", "");
  for (const ProgrammingLanguage* language : programming_languages()) {
    for (const std::string& noise : language->noise) {
      for (auto at = text.find(noise); at != std::string::npos; at = text.find(noise, at))
        text.erase(at, std::min(text.find('\n', at), text.size() - 1) + 1 - at);
    }
  }
  return printable_lines(text, most_lines);
}

}  // namespace pedra::judge
