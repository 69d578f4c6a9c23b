#include "language.h"

#include <array>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

template <class Test>
const ProgrammingLanguage* language_where(const Test& is_it) {
  const auto found = std::ranges::find_if(programming_languages(), is_it);
  return found == programming_languages().end() ? nullptr : *found;
}

bool any_runtime_says(std::string ProgrammingLanguage::*pattern, std::string_view errors) {
  return !errors.empty() &&
         std::ranges::any_of(programming_languages(), [&](const ProgrammingLanguage* language) {
           return !(language->*pattern).empty() && has_match(language->*pattern, errors);
         });
}

}  // namespace

std::span<const ProgrammingLanguage* const> programming_languages() {
  static const std::array table = {&c_language(),    &cpp_language(),        &python_language(),
                                   &java_language(), &javascript_language(), &rust_language(),
                                   &go_language()};
  return table;
}

const ProgrammingLanguage* language_of(std::string_view path) {
  const std::string extension = extension_of(path);
  return language_where([&](const ProgrammingLanguage* row) {
    return std::ranges::count(row->extensions, extension) > 0 ||
           std::ranges::count(row->headers, extension) > 0;
  });
}

const ProgrammingLanguage* language_started_by(std::string_view command) {
  return language_where([&](const ProgrammingLanguage* row) {
    return std::ranges::count(row->commands, command) > 0;
  });
}

const ProgrammingLanguage* language_of_script(std::string_view content) {
  const std::string interpreter = interpreter_of(content);
  return language_where([&](const ProgrammingLanguage* row) {
    return !row->shebang.empty() && interpreter.starts_with(row->shebang);
  });
}

std::string interpreter_of(std::string_view script) {
  return group_of("^#!.*[/ ]([a-z]+)", script.substr(0, script.find('\n')));
}

bool tells_of_deep_recursion(std::string_view errors) {
  return any_runtime_says(&ProgrammingLanguage::too_deep, errors);
}

bool tells_of_calls_filling_the_heap(std::string_view errors) {
  return any_runtime_says(&ProgrammingLanguage::deep_calls, errors);
}

std::string Recipe::method() const {
  switch (builder) {
    case Builder::make:
      return "make";
    case Builder::cmake:
      return "cmake";
    case Builder::command:
      return "command";
    case Builder::none:
      return "executable";
    case Builder::language:
      break;
  }
  return language->name;
}

std::string file_argument(const std::string& folder, const std::string& path) {
  const std::string relative = seen_from(folder, path);
  return shell_word(relative.find_first_of("-@") == 0 ? "./" + relative : relative);
}

}  // namespace pedra::judge
