#include "wrappers.h"

#include <set>

#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/program/intake/file_kinds.h"

namespace pedra::judge {
namespace {

// Also "gcc-12".
bool is_compiler(std::string_view name) {
  const auto dash = std::min(name.find('-'), name.size());
  return is_one_of(name.substr(0, dash), {"cc", "c++", "gcc", "g++", "clang", "clang++", "c99"}) &&
         name.find_first_not_of("-0123456789.", dash) == std::string_view::npos;
}

}  // namespace

WrappedScript wrapped(const Script& script, const std::string& folder, const Tree& sources) {
  if ((script.c_flags + script.cpp_flags + script.last_flags).empty()) return {script.command};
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
  return {formatted("export PATH=\"$PWD/{}:$PATH\" PEDRA_C_FLAGS={} PEDRA_CPP_FLAGS={} "
                    "PEDRA_LAST_FLAGS={}; {}",
                    place, shell_word(script.c_flags), shell_word(script.cpp_flags),
                    shell_word(script.last_flags), script.command),
          std::move(files)};
}

}  // namespace pedra::judge
