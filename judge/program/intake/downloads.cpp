#include "downloads.h"

#include <yaml-cpp/yaml.h>

#include <map>
#include <set>

#include "file_kinds.h"
#include "judge/basics/files/archives.h"
#include "judge/basics/files/names.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/units.h"

namespace pedra::judge {
namespace {

using ClassEntries = std::vector<ClassEntry>;

// Anything else: one entry for each student.
Handed as_its_own(const ClassEntry& entry) {
  const std::string whole = decoded_file_name(entry.name);
  const std::string name = entry.is_folder ? whole : archive_stem(whole);
  return {entry, name, name, "/" + entry.name, entry.is_folder ? "" : entry.name, whole};
}

// The name's parts, if it has this form. It must hold `mark`, which is quicker to look for.
std::vector<std::string> parts_of(const std::string& name, std::string_view mark,
                                  const std::string& form) {
  return contains(name, mark) ? match_across_lines(form, decoded_file_name(name))
                              : std::vector<std::string>();
}

// "Name_12_assignsubmission_file_tp3.c", or a folder without that last part. The number is the
// participant's or the team's, and the default team has none.
Handed from_moodle(const ClassEntry& entry) {
  const std::string whole = decoded_file_name(entry.name);
  const std::size_t mark = whole.find(moodles_mark);
  if (mark == std::string::npos) return as_its_own(entry);
  const std::size_t end = whole.find_last_not_of("0123456789", mark - 1);
  const bool has_a_number = end < mark && whole[end] == '_';
  const std::string number = has_a_number ? whole.substr(end + 1, mark - end - 1) : "";
  const std::string name(trim(whole.substr(0, has_a_number ? end : mark)));
  const std::size_t rest = whole.find('_', mark + moodles_mark.size());
  // Two downloads put together use the same numbers for different people.
  return {entry,
          number.empty() ? name : number,
          name,
          number + " " + folded(name),
          rest == std::string::npos ? "" : whole.substr(rest + 1),
          std::string(trim(number + " " + name))};
}

// "lastfirst_LATE_101_9001_tp3.c". Only the last attempt is there.
std::optional<Handed> from_canvas(const ClassEntry& entry) {
  const auto parts = parts_of(
      entry.name, "_",
      R"(^(?:([^_ ]*(?:_[^_ 0-9]+)*)_)?([0-9]+|anon_[[:alnum:]]{5})_(?:[0-9]{3,}_(.+)|(?:text|link)[.]html)$)");
  if (parts.empty()) return std::nullopt;
  std::string name = "_" + parts[1];
  const bool is_late = name.ends_with("_LATE");
  name = name.substr(0, is_late ? name.rfind('_') : name.size()).erase(0, 1);
  return Handed{entry,
                parts[2],
                name.empty() ? parts[2] : name,
                parts[2] + " " + name,
                parts[3].empty() ? "text.html" : parts[3],
                parts[2] + " " + name,
                {"Canvas", "", is_late}};
}

// "TP3_user_attempt_2027-03-14-23-59-00_tp3.c", beside a receipt that ends in ".txt".
std::optional<Handed> from_blackboard(const ClassEntry& entry) {
  const auto parts =
      parts_of(entry.name, "_attempt_",
               R"(^(.+_.+)_attempt_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:_(.+)|[.]txt)$)");
  if (parts.empty()) return std::nullopt;
  return Handed{entry,
                parts[1],
                "",
                parts[1],
                parts[4],
                parts[1],
                {"Blackboard", parts[2] + " " + replaced(parts[3], "-", ":")}};
}

// A user's name may hold "_" too, so the assignment's is what they all start with.
void settle_blackboard(std::vector<Handed>& all) {
  std::map<std::string, std::pair<bool, std::string>> latest;  // an attempt with files, if any has
  std::string_view assignment = all.front().owner;
  for (const Handed& one : all) {
    latest[one.owner] = std::max(latest[one.owner], {!one.path.empty(), one.sending.time});
    assignment = {assignment.begin(), std::ranges::mismatch(assignment, one.owner).in1};
  }
  const std::size_t user = assignment.rfind('_') + 1;
  std::set<std::string> tried_before;
  for (Handed& one : all) {
    one.name = one.id = one.owner.substr(user);
    if (!one.path.empty() && one.sending.time < latest[one.owner].second)
      tried_before.insert(one.owner);
  }
  for (Handed& one : all) one.replaces_an_attempt = tried_before.contains(one.owner);
  std::erase_if(all, [&](const Handed& one) {
    return latest[one.owner] != std::pair(!one.path.empty(), one.sending.time);
  });
}

// "tp3 - First Last.c", with "(1)" after the name if there are two such files.
std::optional<Handed> from_classroom(const ClassEntry& entry) {
  const auto parts = parts_of(
      entry.name, " - ",
      R"(^(.+) - ((?:[[:alpha:]\x80-\xff'.-]+ )+[[:alpha:]\x80-\xff'-]+[.]?) ?(\(\d+\))?((?:[.]tar)?[.][[:alnum:]]+)?$)");
  if (parts.empty() || entry.is_folder) return std::nullopt;
  return Handed{entry,
                parts[2],
                parts[2],
                parts[2],
                parts[1] + parts[3] + parts[4],
                parts[2],
                {"Google Classroom"}};
}

// Students name their own files "tp_2027_20270011_ana.c" too. Canvas has one name for each id, and
// not the same for all.
bool are_canvas_names(const std::vector<Handed>& all) {
  std::map<std::string, std::string> by_id;
  std::set<std::string> names;
  for (const Handed& one : all) {
    if (by_id.try_emplace(one.id, one.name).first->second != one.name) return false;
    names.insert(one.name);
  }
  return names.size() > 1;
}

// Or "First Last - Some Title.c". One "student" would then have several programs, each with a name
// that nobody else's file has.
bool are_classroom_names(const std::vector<Handed>& all) {
  std::map<std::string, std::set<std::string>> owners;  // by a file's stem
  for (const Handed& one : all) owners[archive_stem(one.path)].insert(one.owner);
  std::map<std::string, std::set<std::string>> unshared;  // those stems, by owner
  for (const Handed& one : all) {
    const std::string stem = archive_stem(one.path);
    if (owners[stem].size() == 1 && !stem.ends_with(')') && !is_document(one.path) &&
        !is_build_file(one.path))
      unshared[one.owner].insert(stem);
  }
  std::size_t rivals = 0;
  for (const auto& [owner, stems] : unshared) {
    if (stems.size() < 2) continue;
    if (std::ranges::all_of(stems, [](const std::string& stem) { return contains(stem, " "); }))
      return false;
    rivals += stems.size();
  }
  return 2 * rivals < all.size();
}

YAML::Node gradescope_metadata(const ClassEntry& file) try {
  std::string text;
  file.source([&](const RawEntry& entry) {
    if (entry.size > intake_limits::largest_file)
      throw BadInput(tr("{} is larger than {}", file.name, in_words(intake_limits::largest_file)));
    text = decoded_name(entry.read());
  });
  return YAML::Load(text);
} catch (const YAML::Exception& error) {
  throw BadInput(
      verbatim(file.name + ":" + std::to_string(error.mark.line + 1) + ": " + error.msg));
}

// Folders called "submission_5001", beside a file that says whose they are.
std::vector<Handed> from_gradescope(const ClassEntries& entries, const ClassEntry& file) {
  std::map<std::string, YAML::Node> records;
  const YAML::Node metadata = gradescope_metadata(file);
  for (const auto& record : metadata.IsMap() ? metadata : YAML::Node())
    records[record.first.Scalar()] = record.second;
  const auto field = [](const YAML::Node& node, const char* key) {
    return node.IsMap() && node[key] ? node[key] : YAML::Node();
  };
  // One whose folder is missing has sent no files, and still gets a row.
  std::map<std::string, ClassEntry> folders;
  for (const auto& [name, record] : records)
    folders[name] = {name, true, [](const EntryVisitor&) {}, [] { return ClassEntries(); }};
  for (const ClassEntry& entry : entries) folders[entry.name] = entry;
  folders.erase(file.name);
  std::vector<Handed> all;
  for (const auto& [name, entry] : folders) {
    Handed& one = all.emplace_back(as_its_own(entry));
    std::vector<std::string> ids;
    std::vector<std::string> names;
    for (const YAML::Node& person : field(records[entry.name], ":submitters")) {
      const std::string sid = field(person, ":sid").Scalar();
      ids.push_back(sid.empty() ? field(person, ":email").Scalar() : sid);
      names.push_back(field(person, ":name").Scalar());
    }
    if (!names.empty()) one.name = joined(names, ", ");
    if (!ids.empty() && std::ranges::count(ids, "") == 0) one.id = joined(ids, "+");
    one.sending = {"Gradescope", field(records[entry.name], ":created_at").Scalar()};
  }
  return all;
}

// The folder itself if it has none.
ClassEntry last_version_in(const ClassEntry& assignment) {
  const auto version_of = [](const ClassEntry& entry) {
    const std::string number = group_of("^(?:Version|Versão) ([0-9]{1,9})$", entry.name);
    return entry.is_folder && !number.empty() ? std::stoi(number) : 0;
  };
  const ClassEntries versions = assignment.is_folder ? assignment.children() : ClassEntries();
  const auto last = std::ranges::max_element(versions, {}, version_of);
  return last != versions.end() && version_of(*last) > 0 ? *last : assignment;
}

// "Submitted files/First Last/TP3/Version 2/", beside the team's other assignments.
std::vector<Handed> from_teams(const ClassEntry& submitted,
                               const std::vector<std::string>& titles) {
  std::set<std::string> assignments;
  std::vector<Handed> titled;
  std::vector<Handed> all;
  for (const ClassEntry& student : submitted.children()) {
    for (const ClassEntry& assignment :
         student.is_folder ? student.children() : ClassEntries{student}) {
      Handed& one = all.emplace_back(as_its_own(student));
      one.entry = last_version_in(assignment);
      one.path = assignment.is_folder ? "" : assignment.name;
      one.sending.platform = "Teams";
      if (assignment.is_folder) assignments.insert(assignment.name);
      if (std::ranges::count(titles, folded(assignment.name), folded) > 0) titled.push_back(one);
    }
  }
  if (assignments.size() < 2) return all;
  if (titled.empty())
    throw BadInput(
        tr("the download has several assignments: {}. Give this one's as \"title\" in the "
           "assignment file.",
           join({assignments.begin(), assignments.end()})));
  return titled;
}

// Those that have the form, and the others.
std::pair<std::vector<Handed>, std::vector<Handed>> sorted_by(
    std::optional<Handed> (*platform)(const ClassEntry&), const ClassEntries& entries) {
  std::pair<std::vector<Handed>, std::vector<Handed>> sorted;
  for (const ClassEntry& entry : entries) {
    std::optional<Handed> one = platform(entry);
    (one ? sorted.first : sorted.second).push_back(one ? std::move(*one) : as_its_own(entry));
  }
  return sorted;
}

}  // namespace

std::vector<Handed> by_student(const ClassEntries& entries,
                               const std::vector<std::string>& titles) {
  // Unpacking a download may wrap it in a folder.
  if (entries.size() == 1 && entries[0].is_folder && !contains(entries[0].name, moodles_mark)) {
    const ClassEntries inner = entries[0].children();
    const auto is_a_platforms = [](const ClassEntry& entry) {
      return contains(entry.name, moodles_mark) || contains(entry.name, "_attempt_20") ||
             is_one_of(entry.name, {"submission_metadata.yml", "Student Work"});
    };
    if (std::ranges::any_of(inner, is_a_platforms)) return by_student(inner, titles);
  }
  for (const ClassEntry& entry : entries) {
    if (entry.name == "submission_metadata.yml" && !entry.is_folder)
      return from_gradescope(entries, entry);
    if (entry.name == "Student Work" && entry.is_folder)
      return by_student(entry.children(), titles);
    if (entry.name == "Submitted files" && entry.is_folder) return from_teams(entry, titles);
  }
  // One name in such a form may be chance, so most must have it.
  for (const auto platform : {from_blackboard, from_canvas, from_classroom}) {
    auto [all, others] = sorted_by(platform, entries);
    const bool is_moodles = std::ranges::any_of(
        all, [](const Handed& one) { return contains(one.entry.name, moodles_mark); });
    if (all.size() <= others.size() || is_moodles ||
        (platform == from_canvas && !are_canvas_names(all)) ||
        (platform == from_classroom && !are_classroom_names(all)))
      continue;
    if (platform == from_blackboard) settle_blackboard(all);
    std::ranges::move(others, std::back_inserter(all));
    return std::move(all);
  }
  std::vector<Handed> all;
  std::ranges::transform(entries, std::back_inserter(all), from_moodle);
  return all;
}

void restore_canvas_names(const std::vector<Handed>& own, Tree& files) {
  std::multimap<std::string, std::string> numbered;  // by the name without the number
  for (const Handed& one : own) {
    const auto parts = match_across_lines("^(.+)-[0-9]+([.][^.]+)?$", one.path);
    if (one.sending.platform == "Canvas" && !parts.empty() && files.contains(one.path))
      numbered.emplace(parts[1] + parts[2], one.path);
  }
  // The student may have chosen the number, as in ex-1.c and ex-2.c, or in a Makefile's tp-3.c.
  for (const auto& [plain, path] : numbered) {
    const auto names_it = [stem = stem_of(path), &its = path](const auto& file) {
      return file.first != its && contains(file.second.content, stem + ".");
    };
    if (numbered.count(plain) > 1 || files.contains(plain) || std::ranges::any_of(files, names_it))
      continue;
    files[plain] = std::move(files.extract(path).mapped());
  }
}

}  // namespace pedra::judge
