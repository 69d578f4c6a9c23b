#include "compilers.h"

#include <set>

#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/program/languages/source_files.h"

namespace pedra::judge {
namespace {

// It goes into the section of comments, which outlives archives, linking and `strip`.
constexpr std::string_view source_mark = "pedra-source:";

// Also "gcc-12".
bool is_compiler(std::string_view name) {
  const auto dash = std::min(name.find('-'), name.size());
  return is_one_of(name.substr(0, dash), {"cc", "c++", "gcc", "g++", "clang", "clang++", "c99"}) &&
         name.find_first_not_of("-0123456789.", dash) == std::string_view::npos;
}

}  // namespace

WrappedScript wrapped(const Script& script, const std::string& folder, const Tree& sources) {
  const std::string place = ".pedra-compilers";
  Tree files;
  std::set<std::string> names = {"cc", "c++", "gcc", "g++"};
  for (const auto& [path, entry] : sources) {
    if (!is_makefile(path) && extension_of(path) != ".mk") continue;
    for (const std::string_view word : split(entry.content, " \t\r\n=:;@\"'()")) {
      if (!is_compiler(file_name(word))) continue;
      names.insert(file_name(word));
      // A compiler named by its full path would go round the wrappers, so the copy loses the path.
      if (!word.starts_with('/')) continue;
      std::string& copy = files.try_emplace(path, entry).first->second.content;
      copy = replaced(copy, word, file_name(word));
    }
  }
  const std::string wrapper(embedded::resources().at("program/compile/compiler.sh"));
  for (const std::string& name : names)
    files[path_in(path_in(folder, place), name)] = {Entry::Kind::executable, wrapper};
  files[path_in(path_in(folder, place), "mark")].content =
      formatted(R"(__asm__(".ident \"{}" PEDRA_FOLDER "//" __BASE_FILE__ "\"");)", source_mark) +
      "\n";
  return {
      formatted(
          "export PEDRA_PATH=\"$PATH\" PATH=\"$PWD/{}:$PATH\" PEDRA_C_FLAGS={} PEDRA_CPP_FLAGS={} "
          "PEDRA_LAST_FLAGS={}; {}",
          place, shell_word(script.c_flags), shell_word(script.cpp_flags),
          shell_word(script.last_flags), script.command),
      std::move(files)};
}

std::vector<std::string> sources_marked_in(std::string_view binary, const std::string& top) {
  std::vector<std::string> paths;
  for (auto at = binary.find(source_mark); at != std::string_view::npos;
       at = binary.find(source_mark, at)) {
    at += source_mark.size();
    std::string_view path = binary.substr(at, binary.find('\0', at) - at);
    // The compiler's folder counts only for a name that is not absolute.
    if (const auto absolute = path.find("///"); absolute != std::string_view::npos)
      path.remove_prefix(absolute + 2);
    if (!is_below(path, top)) continue;
    if (auto inside = resolved("", replaced(path.substr(top.size()), "//", "/").substr(1)))
      paths.push_back(std::move(*inside));
  }
  return paths;
}

}  // namespace pedra::judge
