#include "roster.h"

#include <filesystem>
#include <map>
#include <set>

#include "downloads.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "pdfs.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_students = 20'000;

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
  std::vector<Handed> handed;
};

std::vector<Member> members_of(std::vector<Handed> all) {
  std::vector<Member> members;
  std::map<std::string, std::size_t> by_owner;
  for (Handed& one : all) {
    const auto [known, is_new] = by_owner.try_emplace(one.owner, members.size());
    if (is_new) members.push_back({as_id(one.id), as_id(one.longer_id)});
    members[known->second].handed.push_back(std::move(one));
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

EntrySource source_of(std::vector<Handed> handed) {
  return [handed = std::move(handed)](const EntryVisitor& visit) {
    for (const Handed& one : handed) {
      one.entry.source([&](RawEntry entry) {
        entry.path.replace(0, one.entry.name.size(), one.path);
        if (one.path.empty()) entry.path.erase(0, entry.path.find_first_not_of('/'));
        if (!entry.path.empty()) visit(entry);
      });
    }
  };
}

}  // namespace

std::vector<Student> read_roster(const std::string& path, const std::vector<std::string>& ignored,
                                 const std::vector<std::string>& titles) {
  std::vector<Member> members;
  try {
    members = members_of(by_student(entries_of_class(path, ignored), titles));
  } catch (const std::filesystem::filesystem_error& error) {
    fail_reading(path, error.code().value());
  }
  if (members.empty()) throw BadInput(tr("{} holds no submissions", path));
  if (members.size() > most_students)
    throw BadInput(tr("{} holds more than {} submissions", path, most_students));
  keep_namesakes_apart(members);
  std::vector<Student> students;
  students.reserve(members.size());
  for (const Member& member : members) {
    const EntrySource source = source_of(member.handed);
    const auto load = [source, handed = member.handed] {
      Submission submission = collect(handed.front().name, source);
      restore_canvas_names(handed, submission.files);
      if (handed.front().replaces_an_attempt)
        submission.notes.push_back(
            tr("only the last attempt was graded; an earlier one has files too"));
      return submission;
    };
    students.push_back({member.id, member.handed.front().name, load,
                        [source] { return pdfs_in(source); }, member.handed.front().sending});
  }
  std::ranges::sort(students, {}, [](const Student& student) {
    return std::pair(folded(student.name), student.id);
  });
  return students;
}

}  // namespace pedra::judge
