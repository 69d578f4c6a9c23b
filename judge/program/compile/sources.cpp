#include "sources.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "reference/encoding.h"

namespace pedra::judge {

std::vector<std::string> paths_where(const Tree& files,
                                     const std::function<bool(const std::string&)>& wanted) {
  std::vector<std::string> paths;
  for (const auto& [path, entry] : files) {
    if (entry.is_regular() && wanted(path)) paths.push_back(path);
  }
  return paths;
}

Tree clean_sources(const Tree& files, const Conventions& conventions) {
  const bool has_source = !paths_where(files, is_source).empty();
  const bool compiled = !paths_where(files, is_compiled).empty();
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
    const bool was_built = has_source && is_build_product(path, entry.content);
    const bool was_written = stale.contains(name);
    if (entry.kind == Entry::Kind::folder ||
        !(takes_the_programs_name || was_built || was_written)) {
      sources[path] = entry;
      // Python can be told its encoding, in a comment.
      const bool needs_utf8 =
          !is_one_of(language_of(path), {"", "c"}) &&
          !(is_python(path) && contains(entry.content.substr(0, 200), "coding"));
      // Editors for DOS marked the end of a file.
      if (is_source(path) && entry.content.ends_with('\x1a')) sources[path].content.pop_back();
      if (entry.is_regular() && needs_utf8) sources[path].content = to_utf8(sources[path].content);
    }
  }
  return sources;
}

std::vector<Token> tokens_in(const Tree& files, const std::string& path) {
  constexpr std::size_t most_scanned = 1U << 20U;
  return tokens_of(std::string_view(files.at(path).content).substr(0, most_scanned),
                   is_python(path));
}

bool is_mentioned(const std::string& text, const Tree& sources) {
  return std::ranges::any_of(sources, [&](const auto& item) {
    return is_source(item.first) && contains(item.second.content, text);
  });
}

void sort_by_nearness(std::vector<std::string>& paths, const std::string& path) {
  std::vector<std::tuple<bool, std::size_t, std::size_t, std::string>> ranked;
  for (const std::string& other : paths) {
    const std::string way = seen_from(folder_of(path), other);
    ranked.emplace_back(is_copy(other) != is_copy(path), way.find_first_not_of("./"), depth_of(way),
                        other);
  }
  std::ranges::sort(ranked);
  std::ranges::transform(ranked, paths.begin(), [](const auto& rank) { return std::get<3>(rank); });
}

void keep_the_likeliest(std::vector<std::string>& paths) {
  constexpr std::size_t most_kept = 40;
  sort_by_nearness(paths, "");
  if (paths.size() > most_kept) paths.resize(most_kept);
}

Text other_language_in(const Tree& sources) {
  std::vector<std::string> paths = paths_where(sources, is_source);
  std::erase_if(paths, [](const std::string& path) {
    return !language_of(path).empty() || is_makefile(path) || is_cmake_list(path);
  });
  if (!paths.empty()) {
    return tr("found {}, but this assignment gives no build and run commands for that language",
              paths.front());
  }
  return {};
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
