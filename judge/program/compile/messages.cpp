#include "messages.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {

std::string first_error(std::string_view log) {
  std::vector<std::string> patterns = {
      "(^|: )(fatal )?error(.E[0-9]+.)?: ([^l]|l[^d]).*",
      "undefined reference .*|multiple definition of [^;]*|cannot (find|open) .*"};
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (!language->error_line.empty()) patterns.push_back(language->error_line);
  }
  patterns.insert(patterns.end(),
                  {"(not found|No such file or directory)$", "CMake Error.*", "[*]{3} .*|error: "});
  for (const std::string& pattern : patterns) {
    const auto matches = matches_of("^.*(" + pattern + ").*", log);
    if (matches.empty()) continue;
    // The linker starts with the names of temporary files.
    const std::string& line = matches[0][contains(pattern, "undefined") ? 1 : 0];
    return abridge(line.substr(0, line.find_last_not_of(". ") + 1), 160);
  }
  return "";
}

bool has_compiler_error(std::string_view log) { return has_match(":[0-9]+: (fatal )?error", log); }

Text advice_on_imports(std::string_view messages) {
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (language->missing_module.empty()) continue;
    if (const auto match = match_across_lines(language->missing_module, messages); !match.empty())
      return tr("There is no module {}. Check its spelling, and that its file was handed in.",
                match[1]);
  }
  return {};
}

Text advice_on(std::string_view log) {
  for (const ProgrammingLanguage* language : programming_languages()) {
    if (language->advice == nullptr) continue;
    if (Text advice = language->advice(log); !advice.empty()) return advice;
  }
  if (Text advice = advice_on_imports(log); !advice.empty()) return advice;
  for (const char* missing : {"fatal error: '?([^ :']+)(: No such file|' file not found)",
                              "No rule to make target .([^']+)'"}) {
    if (const std::string name = group_of(missing, log); !name.empty())
      return tr(
          "The build needs {}, which is not there. Check its name, and that it was handed in.",
          name);
  }
  if (has_match("missing separator", log))
    return tr("In a Makefile, each command must start with a tab, not with spaces.");
  if (has_match("error: stray ", log))
    return tr(
        "The source has a character that is not code, such as a curly quote copied from a PDF.");
  return {};
}

}  // namespace pedra::judge
