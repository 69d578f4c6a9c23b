#include "class_entries.h"

#include <filesystem>
#include <map>

#include "collector.h"
#include "file_kinds.h"
#include "judge/basics/files/archives.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "spool.h"

namespace pedra::judge {
namespace {

std::vector<ClassEntry> entries_on_disk(const std::filesystem::path& folder,
                                        const std::vector<std::string>& ignored) {
  namespace fs = std::filesystem;
  std::vector<ClassEntry> entries;
  for (const fs::directory_entry& item : fs::directory_iterator(folder)) {
    const fs::path& place = item.path();
    const auto is_this = [&](const std::string& other) {
      std::error_code absent;
      return fs::equivalent(place, other, absent);
    };
    const std::string name = place.filename();
    if (is_litter(name) || name.starts_with('.') || std::ranges::any_of(ignored, is_this)) continue;
    entries.push_back({name, fs::is_directory(item.symlink_status()),
                       [=](const EntryVisitor& visit) {
                         visit_disk(place, name, intake_limits::largest_archive, visit);
                       },
                       [=] { return entries_on_disk(place, ignored); }});
  }
  std::ranges::sort(entries, {}, &ClassEntry::name);
  return entries;
}

std::vector<RawEntry> inside(const std::string& folder, std::vector<RawEntry> entries) {
  for (RawEntry& entry : entries) entry.path.erase(0, folder.size() + 1);
  std::erase_if(entries, [](const RawEntry& entry) { return entry.path.empty(); });
  return entries;
}

// Zipping a class folder wraps it in that folder.
std::vector<RawEntry> without_a_wrapper(std::vector<RawEntry> entries) {
  if (entries.empty()) return entries;
  const std::string wrapper = entries.front().path.substr(0, entries.front().path.find('/'));
  const auto is_wrapped = [&](const RawEntry& entry) {
    const bool one_students = folder_of(entry.path) == wrapper && is_build_file(entry.path);
    return !one_students && (is_below(entry.path, wrapper) ||
                             (entry.path == wrapper && entry.kind == RawEntry::Kind::folder));
  };
  const bool is_a_platforms = contains(wrapper, moodles_mark) || wrapper == "Submitted files";
  if (wrapper.empty() || wrapper == ".." || is_a_platforms ||
      !std::ranges::all_of(entries, is_wrapped))
    return entries;
  entries = inside(wrapper, std::move(entries));
  return wrapper == "." ? without_a_wrapper(std::move(entries)) : entries;
}

std::vector<ClassEntry> entries_among(std::vector<RawEntry> spooled) {
  std::map<std::string, std::vector<RawEntry>> by_top;
  for (RawEntry& entry : spooled)
    by_top[entry.path.substr(0, entry.path.find('/', 1))].push_back(std::move(entry));
  std::vector<ClassEntry> entries;
  for (auto& [name, below] : by_top) {
    if (name.starts_with('.') && name != "..") continue;
    // A name that leaves the class stays in each path, for the collector to refuse.
    const bool is_folder = below.front().kind == RawEntry::Kind::folder ||
                           (below.front().path != name && name != ".." && !name.starts_with('/'));
    const auto all = std::make_shared<std::vector<RawEntry>>(std::move(below));
    entries.push_back({name, is_folder,
                       [all](const EntryVisitor& visit) { std::ranges::for_each(*all, visit); },
                       [all, top = name] { return entries_among(inside(top, *all)); }});
  }
  return entries;
}

}  // namespace

std::vector<ClassEntry> entries_of_class(const std::string& path,
                                         const std::vector<std::string>& ignored) {
  return std::filesystem::is_directory(path)
             ? entries_on_disk(path, ignored)
             : entries_among(without_a_wrapper(spool_archive(path)));
}

}  // namespace pedra::judge
