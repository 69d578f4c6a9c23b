#include "windows_names.h"

#include <unistd.h>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

std::optional<std::string> proper_path(const std::string& path, const Entry& entry) {
  std::string name = replaced(replaced(path, "\\\\", "/"), "\\", "/");
  if (extension_of(name) == ".txt" && !is_source(name) && is_source(stem_of(name))) {
    name.resize(name.size() - 4);
  } else if (extension_of(name) == ".java") {
    const std::string own = group_of("^public +(final +)?class +([A-Za-z0-9_]+)", entry.content, 2);
    if (lower(own) == lower(stem_of(name))) name = path_in(folder_of(name), own + ".java");
  } else if (extension_of(name).empty() &&
             has_match("^.{0,3}#!.*python", entry.content.substr(0, 60))) {
    name += ".py";  // after a byte-order mark or before a CR, the line does not work
  }
  return resolved("", name);
}

bool is_free(const std::string& path, const Tree& files) {
  for (std::string folder = folder_of(path); !folder.empty(); folder = folder_of(folder)) {
    if (files.contains(folder) && files.at(folder).kind != Entry::Kind::folder) return false;
  }
  const auto next = files.lower_bound(path + "/");
  return !path.empty() && !files.contains(path) &&
         (next == files.end() || !is_below(next->first, path));
}

// C++'s own have no extension.
bool is_system_header(const std::string& name) {
  if (contains(name, "..")) return false;
  return extension_of(name).empty() || name == "bits/stdc++.h" ||
         ::access(("/usr/include/" + name).c_str(), F_OK) == 0 ||
         (name.starts_with("sys/") && depth_of(name) == 1);
}

}  // namespace

Respelled respell(const Tree& files) {
  Respelled result;
  const auto note = [&](const std::string& from, const std::string& to) {
    if (result.first_change.empty()) result.first_change = tr("{} was read as {}", from, to);
  };
  result.files = files;
  for (const auto& [path, entry] : files) {
    const std::optional<std::string> name = proper_path(path, entry);
    if (!name || !entry.is_regular() || !is_free(*name, result.files)) continue;
    note(path, *name);
    result.files[*name] = std::move(result.files.extract(path).mapped());
  }
  std::map<std::string, std::vector<std::string>> by_name;
  for (const std::string& path : paths_where(result.files, is_source)) {
    by_name[lower(file_name(path))].push_back(path);
    if (language_of(path) == "javascript") by_name[lower(stem_of(path))].push_back(path);
  }
  for (auto& [path, entry] : result.files) {
    if (!is_one_of(language_of(path), {"c", "javascript"})) continue;
    const bool is_include = language_of(path) == "c";
    constexpr std::size_t most_read = 100'000;
    for (const auto& match : matches_of(is_include ? R"((include[ 	]*)([<"]([^>"]+)[>"]))"
                                                   : R"((require[(]|from )(["']([.][^"']+)["']))",
                                        entry.content.substr(0, most_read))) {
      const std::string name = replaced(match[3], "\\", "/");
      const auto namesakes = by_name.find(lower(file_name(name)));
      std::string proper = match[2];
      if (match[2].starts_with('<') && is_system_header(lower(name))) {
        proper = "<" + lower(name) + ">";
      } else if (namesakes != by_name.end()) {
        const auto is_exact = [&](const std::string& file) {
          return file == resolved(folder_of(path), match[3]) ||
                 file == resolved(folder_of(path), match[3] + ".js") ||
                 ("/" + file).ends_with("/" + match[3]);
        };
        if (std::ranges::any_of(namesakes->second, is_exact)) continue;
        sort_by_nearness(namesakes->second, path);
        proper = (is_include ? "\"" : "\"./") +
                 seen_from(folder_of(path), namesakes->second.front()) + "\"";
      } else if (is_include && is_system_header(lower(name)) && !is_system_header(name)) {
        proper = "<" + lower(name) + ">";
      }
      if (proper == match[2]) continue;
      note(match[2], proper);
      entry.content = replaced(entry.content, match[0], match[1] + proper);
    }
  }
  return result;
}

}  // namespace pedra::judge
