#include "windows_names.h"

#include <unistd.h>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_respelled = 100'000;  // bytes of a file

std::optional<std::string> proper_path(const std::string& path, const Tree& files) {
  const std::string start = files.at(path).content.substr(0, most_respelled);
  std::string name = replaced(path, "\\", "/");
  const std::string extension = extension_of(name);
  const std::string stem = stem_of(name);
  const ProgrammingLanguage* language = language_of(name);
  if (extension == ".txt" && !is_source(name) && is_source(stem)) {
    name.resize(name.size() - extension.size());
  } else if (language != nullptr && language->proper_stem != nullptr) {
    name = path_in(folder_of(name), language->proper_stem(stem, start, files) + extension);
  } else if (extension.empty() && !is_makefile(name)) {
    for (const ProgrammingLanguage* any : programming_languages()) {
      if (!any->unnamed_script.empty() && has_match(any->unnamed_script, start))
        return resolved("", name + any->extensions.front());
    }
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

// By their names in lower case.
using Namesakes = std::map<std::string, std::vector<std::string>>;

// How the file at `path` should write `written`, which is in its quotes or angle brackets.
std::string proper_reference(const std::string& written, const std::string& path,
                             const Namesakes& by_name) {
  const std::string as_written = written.substr(1, written.size() - 2);
  const std::string name = lower(replaced(as_written, "\\", "/"));
  const ProgrammingLanguage& language = *language_of(path);
  const bool is_include = language.imports == ProgrammingLanguage::Imports::by_file;
  const auto namesakes = by_name.find(file_name(name));
  const bool is_own = namesakes != by_name.end();
  if (is_include && is_system_header(name) &&
      (written.starts_with('<') || !(is_own || name == as_written)))
    return "<" + name + ">";
  const auto is_exact = [&](const std::string& file) {
    return file == resolved(folder_of(path), as_written) ||
           (!is_include &&
            file == resolved(folder_of(path), as_written + language.extensions.front())) ||
           ("/" + file).ends_with("/" + as_written);
  };
  if (!is_own || std::ranges::any_of(namesakes->second, is_exact)) return written;
  std::vector<std::string> choices = namesakes->second;
  sort_by_nearness(choices, path);
  return (is_include ? "\"" : "\"./") + seen_from(folder_of(path), choices.front()) + "\"";
}

}  // namespace

Respelled respell(Tree files) {
  Respelled result;
  const auto note = [&](const std::string& from, const std::string& to) {
    if (result.first_change.empty()) result.first_change = tr("{} was read as {}", from, to);
  };
  std::vector<std::pair<std::string, std::string>> renamings;
  for (const auto& [path, entry] : files) {
    const std::optional<std::string> name = proper_path(path, files);
    if (name && entry.is_regular()) renamings.emplace_back(path, *name);
  }
  result.files = std::move(files);
  for (const auto& [path, name] : renamings) {
    if (!is_free(name, result.files)) continue;
    note(path, name);
    result.files[name] = std::move(result.files.extract(path).mapped());
  }
  Namesakes by_name;
  for (const std::string& path : paths_where(result.files, is_source)) {
    by_name[lower(file_name(path))].push_back(path);
    const ProgrammingLanguage* language = language_of(path);
    if (language != nullptr && language->imports == ProgrammingLanguage::Imports::by_path)
      by_name[lower(stem_of(path))].push_back(path);
  }
  // Each change copies its file, and may lengthen it.
  constexpr std::size_t most_rewritten = std::size_t{64} << 20U;
  std::size_t rewritten = 0;
  for (auto& [path, entry] : result.files) {
    const ProgrammingLanguage* language = language_of(path);
    if (language == nullptr || language->reference.empty() || entry.content.size() > most_respelled)
      continue;
    for (const auto& match : matches_of(language->reference, entry.content)) {
      if (rewritten > most_rewritten) return result;
      const std::string proper = proper_reference(match[2], path, by_name);
      if (proper == match[2]) continue;
      note(match[2], proper);
      entry.content = replaced(entry.content, match[0], match[1] + proper);
      rewritten += entry.content.size();
    }
  }
  return result;
}

}  // namespace pedra::judge
