#include "folders.h"

#include <filesystem>
#include <set>

#include "disk.h"
#include "paths.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

RawEntry entry_at(const fs::path& place, const std::string& path, sandbox::Bytes most) {
  const fs::file_status status = fs::symlink_status(place);
  if (fs::is_directory(status)) return {path, RawEntry::Kind::folder};
  if (fs::is_symlink(status)) {
    return {.path = path, .kind = RawEntry::Kind::link, .read = [=] {
              return fs::read_symlink(place).string();
            }};
  }
  if (!fs::is_regular_file(status)) return {path, RawEntry::Kind::other};
  return {.path = path,
          .size = {fs::file_size(place)},
          .executable = (status.permissions() & fs::perms::owner_exec) != fs::perms::none,
          .read = [=] { return read_file(place, most); }};
}

}  // namespace

bool is_litter(std::string_view name) {
  const bool is_our_tarball = name.starts_with("pedra-") && contains(name, "-linux-");
  return is_our_tarball || name.starts_with("._") || name.starts_with(".#") ||
         name.ends_with(":Zone.Identifier") ||
         is_one_of(name, {".git",
                          ".hg",
                          ".svn",
                          "__MACOSX",
                          ".DS_Store",
                          "Thumbs.db",
                          "desktop.ini",
                          ".vs",
                          ".vscode",
                          ".idea",
                          ".cache",
                          ".history",
                          ".venv",
                          "venv",
                          "__pycache__",
                          "node_modules",
                          "site-packages",
                          ".ccls-cache",
                          ".ipynb_checkpoints",
                          "CMakeFiles"});
}

void visit_disk(const std::string& place, const std::string& path, sandbox::Bytes most,
                const EntryVisitor& visit) {
  std::set<std::string> names;
  try {
    const RawEntry entry = entry_at(place, path, most);
    if (!path.empty()) visit(entry);
    if (entry.kind != RawEntry::Kind::folder) return;
    for (const fs::directory_entry& item : fs::directory_iterator(place)) {
      if (names.size() > most_visited_names) break;
      if (!is_litter(item.path().filename().native())) names.insert(item.path().filename());
    }
  } catch (const fs::filesystem_error& error) {
    fail_reading(place, error.code().value());
  }
  for (const std::string& name : names)
    visit_disk(place + "/" + name, path_in(path, name), most, visit);
}

}  // namespace pedra::judge
