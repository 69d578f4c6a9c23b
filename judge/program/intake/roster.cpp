#include "roster.h"

#include <filesystem>
#include <map>
#include <set>

#include "archives.h"
#include "collector.h"
#include "file_kinds.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "names.h"
#include "pdfs.h"

namespace pedra::judge {
namespace {

// What Moodle's name for an entry says, in any of its layouts.
struct MoodleEntry {
  std::string name;    // the student's, or the team's
  std::string number;  // the participant's, or the team's; empty for the default team
  std::string path;    // within the submission; empty for the folder itself
};

std::optional<MoodleEntry> parse_moodle_path(const std::string& path) {
  constexpr std::string_view mark = "_assignsubmission_";
  const auto at = path.substr(0, path.find('/')).find(mark);
  if (at == std::string::npos) return std::nullopt;
  MoodleEntry entry{path.substr(0, at)};
  const auto last = entry.name.find_last_not_of("0123456789");
  if (last != std::string::npos && entry.name[last] == '_') {
    entry.number = entry.name.substr(last + 1);
    entry.name.erase(last);
  }
  // After the kind ("file" or "onlinetext") come "_name", "_/path" or "/path".
  auto rest = path.find_first_of("_/", at + mark.size());
  if (rest != std::string::npos && path[rest] == '_') ++rest;
  rest = path.find_first_not_of('/', rest);
  if (rest != std::string::npos) entry.path = path.substr(rest);
  entry.name = trim(entry.name);
  return entry;
}

namespace fs = std::filesystem;

constexpr std::size_t most_students = 20'000;

// One name at the top of the class, and all that is below it.
struct Top {
  std::string name;
  bool is_folder = false;
  EntrySource source;  // its paths start with `name`
};

std::vector<Top> tops_on_disk(const fs::path& folder, const std::vector<std::string>& ignored) {
  std::vector<Top> tops;
  for (const fs::directory_entry& item : fs::directory_iterator(folder)) {
    const auto is_this = [&](const std::string& other) {
      std::error_code absent;
      return fs::equivalent(item.path(), other, absent);
    };
    const std::string name = item.path().filename();
    if (is_litter(name) || name.starts_with('.') || std::ranges::any_of(ignored, is_this)) continue;
    tops.push_back({name, fs::is_directory(item.symlink_status()),
                    [place = item.path(), name](const EntryVisitor& visit) {
                      visit_disk(place, name, visit);
                    }});
  }
  return tops;
}

// Zipping a class folder wraps it in that folder.
void unwrap(std::vector<RawEntry>& entries) {
  while (!entries.empty()) {
    const std::string wrapper = entries.front().path.substr(0, entries.front().path.find('/'));
    const auto inside = [&](const RawEntry& entry) {
      const bool one_students = folder_of(entry.path) == wrapper && is_build_file(entry.path);
      return !one_students && (is_below(entry.path, wrapper) ||
                               (entry.path == wrapper && entry.kind == RawEntry::Kind::folder));
    };
    if (wrapper.empty() || wrapper == ".." || parse_moodle_path(wrapper) ||
        !std::ranges::all_of(entries, inside))
      return;
    for (RawEntry& entry : entries) entry.path.erase(0, wrapper.size() + 1);
    std::erase_if(entries, [](const RawEntry& entry) { return entry.path.empty(); });
    if (wrapper != ".") return;
  }
}

std::vector<Top> tops_in_archive(const std::string& path) {
  std::vector<RawEntry> entries = spool_archive(path);
  unwrap(entries);
  std::map<std::string, std::vector<RawEntry>> by_top;
  for (RawEntry& entry : entries)
    by_top[entry.path.substr(0, entry.path.find('/', 1))].push_back(std::move(entry));
  std::vector<Top> tops;
  for (auto& [name, below] : by_top) {
    if (name.starts_with('.') && name != "..") continue;
    // A top that leaves the class stays in each path, for the collector to refuse.
    const bool is_folder = below.front().path != name && name != ".." && !name.starts_with('/');
    tops.push_back({name, is_folder || below.front().kind == RawEntry::Kind::folder,
                    [all = std::make_shared<std::vector<RawEntry>>(std::move(below))](
                        const EntryVisitor& visit) {
                      for (const RawEntry& entry : *all) visit(entry);
                    }});
  }
  return tops;
}

std::string path_in_submission(const Top& top, const std::string& path) {
  if (const auto moodle = parse_moodle_path(path)) return moodle->path;
  return top.is_folder
             ? path.substr(std::min(path.size(), path.find_first_not_of('/', top.name.size())))
             : path;
}

// Safe as a file name on any system, in a link, and as a word in a spreadsheet.
std::string as_id(std::string_view name) {
  std::string id = abridge(printable(name), 50);
  while (id.size() > 200) id = abridge(id, 20);
  for (char& letter : id) {
    if (contains("/\\:*?\"<>|%#", {&letter, 1})) letter = '_';
  }
  if (id.empty() || id.find_first_of(".-+=@ ") == 0) id.insert(0, "_");
  return id;
}

struct Member {
  std::string id;
  std::string longer_id;  // for when another has the same
  std::string name;
  std::vector<Top> tops;
};

std::vector<Member> members_of(std::vector<Top> tops) {
  std::ranges::sort(tops, {}, &Top::name);
  std::vector<Member> members;
  std::map<std::pair<std::string, std::string>, std::size_t> by_participant;
  for (Top& top : tops) {
    const std::string whole = decoded_file_name(top.name);
    if (const auto moodle = parse_moodle_path(whole)) {
      // Two downloads put together use the same numbers for different people.
      const auto key = std::pair(moodle->number, folded(moodle->name));
      const auto [known, is_new] = by_participant.try_emplace(key, members.size());
      const std::string id = moodle->number.empty() ? moodle->name : moodle->number;
      if (is_new)
        members.push_back(
            {as_id(id), as_id(trim(moodle->number + " " + moodle->name)), moodle->name});
      members[known->second].tops.push_back(std::move(top));
    } else {
      const std::string name = top.is_folder ? whole : archive_stem(whole);
      members.push_back({as_id(name), as_id(whole), name, {std::move(top)}});
    }
  }
  return members;
}

// Whatever the case or the accents, since the results may be copied to Windows or macOS.
void keep_namesakes_apart(std::vector<Member>& members) {
  std::map<std::string, int> uses;
  for (const Member& member : members) ++uses[folded(member.id)];
  std::set<std::string> taken;
  for (Member& member : members) {
    if (uses[folded(member.id)] > 1) member.id = member.longer_id;
    const std::string wanted = member.id;
    for (int copy = 2; !taken.insert(folded(member.id)).second; ++copy) {
      member.id = wanted + "-" + std::to_string(copy);
    }
  }
}

EntrySource source_of(Member member) {
  return [member = std::move(member)](const EntryVisitor& visit) {
    for (const Top& top : member.tops) {
      top.source([&](RawEntry entry) {
        entry.path = path_in_submission(top, entry.path);
        visit(entry);
      });
    }
  };
}

}  // namespace

std::vector<Student> read_roster(const std::string& path, const std::vector<std::string>& ignored) {
  std::vector<Member> members;
  try {
    members =
        members_of(fs::is_directory(path) ? tops_on_disk(path, ignored) : tops_in_archive(path));
  } catch (const fs::filesystem_error& error) {
    fail_reading(path, error.code().value());
  }
  if (members.empty()) throw BadInput(tr("{} holds no submissions", path));
  if (members.size() > most_students)
    throw BadInput(tr("{} holds more than {} submissions", path, most_students));
  keep_namesakes_apart(members);
  std::vector<Student> students;
  students.reserve(members.size());
  for (const Member& member : members) {
    const EntrySource source = source_of(member);
    students.push_back({member.id, member.name,
                        [source, name = member.name] { return collect(name, source); },
                        [source] { return pdfs_in(source); }});
  }
  std::ranges::sort(students, {}, [](const Student& student) {
    return std::pair(folded(student.name), student.id);
  });
  return students;
}

}  // namespace pedra::judge
