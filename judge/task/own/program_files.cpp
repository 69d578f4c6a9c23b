// Reads the files of an instructor's program.
#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/units.h"
#include "settings.h"

namespace pedra::judge::own {
namespace {

namespace fs = std::filesystem;

// They are stored with the assignment.
constexpr Bytes largest_program = sandbox::mebibytes(16);

// Files on disk, each by the place that it is to have beside the others.
using Placed = std::map<fs::path, fs::path>;

fs::path without_a_last_slash(const std::string& path) {
  return (fs::path(path) / "").parent_path();
}

// As if they lay in `home`.
void place_files_of(const fs::path& folder, const fs::path& home, Placed& placed) {
  std::error_code error;
  for (fs::recursive_directory_iterator item(folder, error), end; !error && item != end;
       item.increment(error)) {
    const std::string name = item->path().filename();
    if (name.starts_with('.') || name == "__pycache__") {
      item.disable_recursion_pending();
    } else if (item->is_regular_file()) {
      placed.emplace(home / item->path().lexically_relative(folder), item->path());
    }
  }
  if (error) fail_reading(folder, error.value());
}

// The folder that holds its files, in full.
fs::path place_program(const fs::path& program, Placed& placed) {
  fs::path whole = without_a_last_slash(fs::absolute(program).lexically_normal());
  if (std::error_code absent; fs::is_directory(program, absent)) {
    place_files_of(program, whole, placed);
    return whole;
  }
  placed.emplace(whole, program);
  return whole.parent_path();
}

// Those that `file` includes in quotes, and so on.
void place_headers(const fs::path& place, const fs::path& file, const Setting& value,
                   Placed& placed) {
  if (!has_match("^[.][ch](c|h|pp|xx)?$", extension_of(file.string()))) return;
  for (const auto& line :
       matches_of(R"re(^\s*#\s*include\s*"([^"/][^"]*)")re", read_file(file, largest_program))) {
    const fs::path header = (file.parent_path() / line[1]).lexically_normal();
    const fs::path its_place = (place.parent_path() / line[1]).lexically_normal();
    const fs::path name =
        fs::absolute(header).lexically_relative(fs::absolute(value.file(".")).lexically_normal());
    if (std::error_code absent; value.may_name(name) && fs::is_regular_file(header, absent) &&
                                placed.emplace(its_place, header).second)
      place_headers(its_place, header, value, placed);
  }
}

// Those of `offered` whose names, without the extension, stand in a placed file; and so on. The
// rest stay out, since a checker may be handed to students.
void place_what_is_named(Placed offered, Placed& placed) {
  std::vector<fs::path> unread;
  for (const auto& [place, file] : placed) unread.push_back(file);
  while (!unread.empty() && !offered.empty()) {
    const std::string words =
        " " +
        with_matches_replaced("[^[:alnum:]_]+", " ", read_file(unread.back(), largest_program)) +
        " ";
    unread.pop_back();
    std::erase_if(offered, [&](const auto& one) {
      // Python loads a package's first file by the name of its folder.
      const fs::path name = one.first.stem() == "__init__" ? one.first.parent_path() : one.first;
      if (!contains(words,
                    with_matches_replaced("[^[:alnum:]_]+", " ", " " + name.stem().string() + " ")))
        return false;
      if (placed.insert(one).second) unread.push_back(one.second);
      return true;
    });
  }
}

OwnProgram program_of(const fs::path& program, fs::path top, const Placed& placed) {
  for (const auto& [place, file] : placed) {
    while (place.lexically_relative(top).string().starts_with("../")) top = top.parent_path();
  }
  OwnProgram read{program.filename()};
  Bytes used;
  for (const auto& [place, file] : placed) {
    std::string content = read_file(file, largest_program);
    used.count += content.size();
    if (used > largest_program)
      throw BadInput(tr("{} is larger than {}", program.string(), in_words(largest_program)));
    const bool runs = content.starts_with("#!") ||
                      (fs::status(file).permissions() & fs::perms::owner_exec) != fs::perms::none;
    read.files[place.lexically_relative(top)] = {
        runs ? sandbox::Entry::Kind::executable : sandbox::Entry::Kind::file, std::move(content)};
    read.paths.push_back(file);
  }
  if (std::ranges::count(read.paths, program.string()) == 0) read.paths.push_back(program);
  return read;
}

}  // namespace

OwnProgram read_own_program(const std::string& path) {
  const fs::path program = without_a_last_slash(path);
  Placed placed;
  const fs::path home = place_program(program, placed);
  return program_of(program, home, placed);
}

OwnProgram program_named_by(const Setting& value, const Setting& file) {
  const fs::path program = without_a_last_slash(value.file(value.word()));
  Placed placed;
  const fs::path home = place_program(program, placed);
  for (const auto& [place, source] : Placed(placed)) place_headers(place, source, value, placed);
  if (const auto folders = file.find("task").value_or(file).find("include")) {
    Placed offered;
    for (const std::string& name : folders->words())
      place_files_of(without_a_last_slash(folders->file(name)), home, offered);
    place_what_is_named(std::move(offered), placed);
  }
  return program_of(program, home, placed);
}

bool OwnProgram::operator==(const OwnProgram& other) const {
  return std::ranges::equal(files, other.files, [](const auto& one, const auto& another) {
    return one.first == another.first && one.second.content == another.second.content;
  });
}

}  // namespace pedra::judge::own
