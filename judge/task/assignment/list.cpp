#include "list.h"

#include <filesystem>

#include "conventions.h"
#include "extending.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_exercises = 32;

// `ex1: find` is short for `ex1: {assignment: find}`.
Setting assignment_key_of(const Setting& exercise) {
  if (!exercise.is_map()) return exercise;
  const auto key = exercise.find("assignment");
  if (!key) exercise.refuse(tr("an exercise needs an \"assignment\": a built-in or a file"));
  return *key;
}

Assignment assignment_of_exercise(const Setting& key, Reach reach) {
  const std::optional<std::string> path = file_named_by(key);
  if (!path) return load_assignment(builtin_assignments().at(key.choice(builtin_assignments())));
  Assignment assignment = load_assignment(*path, reach);
  const std::string source = assignment.own_files.front();
  if (is_bundle(source)) return assignment;
  std::vector<std::string> bases;
  const Setting file =
      with_its_bases(read_file(source, largest_settings_file), source, reach, bases);
  for (const char* name :
       {"seed", "feedback", "rubric", "deadline", "late", "counts", "opens", "teams", "attempts"}) {
    if (const auto found = file.find(name))
      found->refuse(tr("this holds for a whole list; move it to the file of {}", key.place()));
  }
  return assignment;
}

Exercise<Assignment> read_exercise(const Setting& entry, Reach reach) {
  Exercise<Assignment> exercise{entry.key()};
  const std::string& name = exercise.name;
  // It names a file and a column.
  if (name.empty() || name.size() > 24 || name != printable(name) ||
      name.find_first_of("/\\") != std::string::npos)
    entry.refuse(tr("an exercise's name has from 1 to 24 letters and no slash"));
  assignment_key_of(entry).read_with(
      [&](const Setting& s) { exercise.part = assignment_of_exercise(s, reach); });
  if (!entry.is_map()) return exercise;
  entry.read(
      {{"assignment", [](const Setting&) {}},
       {"weight", [&](const Setting& s) { exercise.weight = read_weight(s); }},
       {"files", [&](const Setting& s) { exercise.part.program.files = read_file_patterns(s); }}});
  return exercise;
}

void read_exercises(const Setting& section, Reach reach, AssignmentList& list) {
  const std::vector<Setting> entries = section.entries();
  if (entries.empty() || entries.size() > most_exercises)
    section.refuse(tr("a list has from 1 to {} exercises", most_exercises));
  for (const Setting& entry : entries) {
    for (const Exercise<Assignment>& earlier : list.exercises) {
      if (lower(earlier.name) == lower(entry.key())) entry.refuse(tr("this key appears twice"));
    }
    const Conventions& program =
        list.exercises.emplace_back(read_exercise(entry, reach)).part.program;
    if (program.is_driven() && !program.function && program.files.empty())
      entry.refuse(tr("code for a driver has no main to find it by; give \"files\""));
  }
  if (std::ranges::all_of(list.exercises, [](const auto& one) { return one.weight == 0; }))
    section.refuse(tr("every exercise has the weight 0"));
}

void add_new(const std::vector<std::string>& words, std::vector<std::string>& all) {
  for (const std::string& word : words) {
    if (std::ranges::count(all, word) == 0) all.push_back(word);
  }
}

void gather_from_exercises(AssignmentList& list, const fs::path& folder) {
  for (Assignment* part : list.parts()) {
    add_new(part->own_files, list.own_files);
    add_new(part->program.tools, list.program.tools);
    for (const auto& [name, file] : part->starter) {
      const fs::path place = fs::path(part->own_files.front()).parent_path() / name;
      list.starter[place.lexically_proximate(folder)] = file;
    }
    part->feedback = list.feedback;
  }
  set_seed(list, list.seed);
}

AssignmentList read_list(const Setting& file, const std::string& path, Reach reach) {
  AssignmentList list(
      Assignment{.name = stem_of(file_name(path)), .seed = public_seed, .own_files = {path}});
  Setting::Readers readers = shared_readers(list, fs::path(path).parent_path());
  readers.emplace_back("exercises", [&](const Setting& s) { read_exercises(s, reach, list); });
  for (const char* key : {"extends", "matching", "layout", "task", "promises", "program", "limits",
                          "code", "groups", "sample", "scoring", "challenge", "memcheck"}) {
    if (const auto found = file.find(key))
      found->refuse(tr("a list cannot have this; put it in the file of an exercise"));
  }
  file.read(readers);
  gather_from_exercises(list, fs::path(path).parent_path());
  return list;
}

}  // namespace

AssignmentList parse_list(std::string_view bytes, const std::string& path, Reach reach) {
  const Setting file = Setting::parse(bytes, path, reach);
  if (file.find("exercises")) return read_list(file, path, reach);
  return parse_assignment(bytes, path, reach);
}

AssignmentList load_list(const std::string& name_or_path, Reach reach) {
  const std::string path = assignment_file_at(name_or_path);
  std::error_code absent;
  if (std::ranges::count(builtin_assignments(), name_or_path) == 0 &&
      fs::is_regular_file(path, absent) && !is_bundle(path)) {
    const Setting file = Setting::parse(read_file(path, largest_settings_file), path, reach);
    if (file.find("exercises")) return read_list(file, path, reach);
  }
  return load_assignment(name_or_path, reach);
}

void refuse_a_list(const Setting& file) {
  const auto section = file.find("exercises");
  if (!section) return;
  std::vector<std::string> names;
  for (const Setting& exercise : section->entries()) {
    const Setting key = assignment_key_of(exercise);
    names.push_back(file_named_by(key).value_or(key.word()) + " (" + exercise.key() + ")");
  }
  section->refuse(
      tr("this is a list, and one assignment is needed here. Name one of its exercises': {}",
         join(names)));
}

void set_seed(AssignmentList& list, std::uint64_t seed) {
  list.seed = seed;
  for (Assignment* part : list.parts()) part->seed = seed;
}

ExamList make_exams(AssignmentList list) {
  set_seed(list, list.seed);
  return make_exams(list, [&](std::size_t i) { return make_exam(list.part(i)); });
}

ExamList make_exams(const AssignmentList& list, const std::function<Exam(std::size_t)>& make) {
  ExamList exams = list.each_as(Exam{list}, [&](std::size_t i) {
    try {
      return make(i);
    } catch (const BadInput& error) {
      if (!list.is_list()) throw;
      throw BadInput(tr("exercise {}: {}", list.name_of_part(i), error.message));
    }
  });
  if (!exams.is_list()) return exams;
  Digest digest;
  for (const Exam* part : exams.parts()) digest.add(part->digest);
  exams.digest = digest.hex();
  return exams;
}

AssignmentList assignments_of(const ExamList& exams) {
  return exams.each_as(exams.assignment, [&](std::size_t i) { return exams.part(i).assignment; });
}

ExamList with_assignments(ExamList exams, const AssignmentList& list) {
  exams.assignment = list;
  for (std::size_t i = 0; i < exams.exercises.size(); ++i) {
    exams.exercises[i].weight = list.exercises.at(i).weight;
    exams.exercises[i].part.assignment = list.part(i);
  }
  return exams;
}

}  // namespace pedra::judge
