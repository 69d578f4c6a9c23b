#include "sources.h"

#include <set>

#include "driven.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

// Such as an instructor gives out. Compiled code holds the names of its sources.
bool is_given_library(const std::string& path, std::string_view content,
                      const std::vector<std::string>& modules) {
  const std::string extension = extension_of(path);
  const bool is_for_linux = is_one_of(extension, {".o", ".a"}) && contains(content, "\177ELF");
  if (!(is_for_linux || is_one_of(extension, {".class", ".pyc"})) || contains(content, "N5pedra"))
    return false;
  return !modules.empty() && std::ranges::none_of(modules, [&](const std::string& module) {
    return stem_of(module) == stem_of(path) || contains(content, file_name(module));
  });
}

}  // namespace

Tree clean_sources(const Tree& files, const Conventions& conventions) {
  const bool has_source = !paths_where(files, is_source).empty();
  const bool compiled = !paths_where(files, is_compiled).empty();
  const std::vector<std::string> modules = paths_where(files, is_module);
  std::set<std::string> stale;
  for (const std::string& strategy : conventions.strategies) {
    if (conventions.output) stale.insert(conventions.expand(*conventions.output, strategy));
  }
  Tree sources;
  for (const auto& [path, entry] : files) {
    const std::string name = file_name(path);
    const bool takes_the_programs_name =
        compiled &&
        is_one_of(name, {conventions.executable, conventions.executable + ".out", "a.out"});
    const bool was_built = has_source && is_build_product(path, entry.content) &&
                           !is_given_library(path, entry.content, modules);
    const bool was_written = stale.contains(name);
    if (entry.kind == Entry::Kind::folder ||
        !(takes_the_programs_name || was_built || was_written || is_replaced(path, conventions))) {
      sources[path] = entry;
      const ProgrammingLanguage* language = language_of(path);
      const bool needs_utf8 = language != nullptr && language->needs_utf8(entry.content);
      // Editors for DOS marked the end of a file.
      if (is_source(path) && entry.content.ends_with('\x1a')) sources[path].content.pop_back();
      if (entry.is_regular() && needs_utf8) sources[path].content = to_utf8(sources[path].content);
    }
  }
  return sources;
}

Text other_language_in(const Tree& sources) {
  std::vector<std::string> paths = paths_where(sources, is_source);
  std::erase_if(paths, [](const std::string& path) {
    return language_of(path) != nullptr || is_build_file(path);
  });
  if (!paths.empty()) {
    return tr("found {}, but this assignment gives no build and run commands for that language",
              paths.front());
  }
  return {};
}

Text unknown_language_of(const Tree& sources) {
  const std::vector<std::string> modules = paths_where(sources, is_module);
  const auto is_unknown = [&](const std::string& path) {
    return language_of(path) == nullptr ||
           has_match("^#!.*python2", sources.at(path).content.substr(0, 100));
  };
  if (modules.empty() || !std::ranges::all_of(modules, is_unknown)) return {};
  return tr("{} is in a language that Pedra does not know", modules.front());
}

Text why_no_recipe(const Tree& sources) {
  if (Text why = other_language_in(sources); !why.empty()) return why;
  std::vector<std::string> paths = paths_where(sources, [](const std::string&) { return true; });
  if (paths.empty()) return tr("the submission has no files");
  constexpr std::size_t most_named = 5;
  if (paths.size() > most_named) {
    paths.resize(most_named);
    paths.emplace_back("...");
  }
  return tr("no source code or Linux program was found, only: {}", join(paths));
}

}  // namespace pedra::judge
