#include "input_files.h"

#include <filesystem>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

std::string heading(const std::vector<std::string>& names, std::size_t index) {
  return (index == 0 ? "==> " : "\n==> ") + names[index] + " <==\n";
}

}  // namespace

std::string bundle(const std::vector<std::string>& names, std::vector<std::string> contents) {
  if (names.empty()) return std::move(contents.front());
  std::string input;
  for (std::size_t i = 0; i < names.size(); ++i)
    input.append(heading(names, i)).append(contents[i]);
  return input;
}

std::vector<std::string_view> unbundle(const std::vector<std::string>& names,
                                       std::string_view input) {
  if (names.empty()) return {input};
  std::vector<std::string_view> contents;
  for (std::size_t i = 0; i < names.size(); ++i) {
    input.remove_prefix(std::min(heading(names, i).size(), input.size()));
    contents.push_back(i + 1 == names.size() ? input
                                             : input.substr(0, input.find(heading(names, i + 1))));
    input.remove_prefix(contents.back().size());
  }
  return contents;
}

std::vector<std::string> input_paths(std::vector<std::string> names, const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code absent;
  if (names.empty() || (names.size() == 1 && !fs::is_directory(path, absent))) return {path};
  const bool is_one = std::ranges::count(names, fs::path(path).filename().string()) > 0;
  if (!is_one && !fs::is_directory(path, absent))
    throw BadInput(tr("{}: an input is a folder that holds {}", path, join(names)));
  for (std::string& name : names)
    name = (is_one ? fs::path(path).parent_path() : fs::path(path)) / name;
  return names;
}

std::string as_plain_text(std::string_view bytes) {
  std::string text = replaced(replaced(to_utf8(bytes), "\r\n", "\n"), "\r", "\n");
  std::erase(text, '\x1a');
  return text;
}

std::string as_plain_input(const std::vector<std::string>& names,
                           std::vector<std::string> contents) {
  for (std::string& text : contents) {
    text = as_plain_text(text);
    if (!text.empty() && !text.ends_with('\n')) text += '\n';
  }
  return bundle(names, std::move(contents));
}

}  // namespace pedra::judge
