// Parts of the relative paths in a Tree.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {

inline std::string file_name(std::string_view path) {
  return std::string(path.substr(path.rfind('/') + 1));
}

// Empty at the top.
inline std::string folder_of(std::string_view path) {
  const auto slash = path.rfind('/');
  return std::string(path.substr(0, slash == std::string_view::npos ? 0 : slash));
}

inline std::string stem_of(std::string_view path) {
  const std::string name = file_name(path);
  const auto dot = name.rfind('.');
  return dot == 0 ? name : name.substr(0, dot);
}

// In lower case, with its dot.
inline std::string extension_of(std::string_view path) {
  return lower(file_name(path).substr(stem_of(path).size()));
}

inline std::size_t depth_of(std::string_view path) {
  return static_cast<std::size_t>(std::ranges::count(path, '/'));
}

inline std::string path_in(const std::string& folder, const std::string& name) {
  return folder.empty() ? name : folder + "/" + name;
}

inline bool is_below(std::string_view path, const std::string& folder) {
  return folder.empty() || path.starts_with(folder + "/");
}

// `relative` may hold "." and "..". Absent if it is absolute, or leaves the top.
inline std::optional<std::string> resolved(std::string folder, std::string_view relative) {
  if (relative.starts_with('/')) return std::nullopt;
  for (const std::string_view name : split(relative, "/")) {
    if (name == ".." && folder.empty()) return std::nullopt;
    if (name != ".") folder = name == ".." ? folder_of(folder) : path_in(folder, std::string(name));
  }
  return folder;
}

// How a program started in `folder` would name `path`.
inline std::string seen_from(const std::string& folder, const std::string& path) {
  if (folder.empty()) return path;
  return is_below(path, folder) ? path.substr(folder.size() + 1)
                                : "../" + seen_from(folder_of(folder), path);
}

}  // namespace pedra::judge
