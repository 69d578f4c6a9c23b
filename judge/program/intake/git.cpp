#include "git.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/languages/source_files.h"

namespace pedra::judge {
namespace {

std::vector<std::string> folders_with(const std::string& name, const Tree& files) {
  std::vector<std::string> paths =
      paths_where(files, [&](const std::string& path) { return file_name(path) == name; });
  std::ranges::transform(paths, paths.begin(), folder_of);
  return paths;
}

}  // namespace

bool is_lfs_pointer(std::string_view content) {
  return content.starts_with("version https://git-lfs.");
}

std::vector<Text> drop_git_leftovers(Tree& files) {
  std::vector<Text> notes;
  for (const std::string& folder : folders_with("HEAD", files)) {
    if (!files.contains(path_in(folder, "config")) || !files.contains(path_in(folder, "objects")))
      continue;
    notes.push_back(
        tr("{} is a bare git repository, which holds a history and no files. Hand in a checkout of "
           "it.",
           path_in(folder, ".")));
    std::erase_if(files, [&](const auto& file) {
      return is_below(file.first, folder) && !is_source(file.first);
    });
  }
  for (const std::string& folder : folders_with(".gitmodules", files)) {
    for (const auto& match :
         matches_of(R"(^\s*path *= *(.*\S))", files.at(path_in(folder, ".gitmodules")).content)) {
      const std::string module = path_in(folder, match[1]);
      const auto first = files.lower_bound(module + "/");
      if (first != files.end() && is_below(first->first, module)) continue;
      notes.push_back(tr("{} is an empty git submodule: its files were not handed in", module));
    }
  }
  return notes;
}

}  // namespace pedra::judge
