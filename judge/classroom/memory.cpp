#include "memory.h"

#include <filesystem>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/record.h"
#include "judge/task/assignment/own_files.h"

namespace pedra::judge {

namespace {

namespace fs = std::filesystem;

std::string absolute_path(const fs::path& path) { return fs::absolute(path).lexically_normal(); }

template <class Value>
std::optional<Value> record_in(const std::string& path) {
  if (std::error_code absent; !fs::exists(path, absent)) return std::nullopt;
  const std::string bytes = read_file(path, sandbox::mebibytes(4096));
  try {
    return read_record<Value>(bytes);
  } catch (const JudgeFault& fault) {
    throw JudgeFault(verbatim(path + ":") + fault.message);
  }
}

std::optional<std::vector<Group>> groups_in(const std::string& path, const Assignment& assignment) {
  const Task& task = *assignment.task;
  auto kept = record_in<KeptTests>(path);
  if (!kept || kept->task != task.settings || kept->seed != assignment.seed) return std::nullopt;
  std::vector<Group> groups;
  for (KeptGroup& stored : kept->groups) {
    Group& group =
        groups.emplace_back(Group{stored.name, stored.weight, stored.mixed, {}, stored.samples});
    for (std::size_t i = 0; i < stored.inputs.size(); ++i) {
      Test& test = group.tests.emplace_back(Test{{}, std::move(stored.answers.at(i))});
      task.read_input(stored.inputs[i], path,
                      [&](TestCase item) { test.cases.push_back(std::move(item)); });
    }
  }
  return groups;
}

void write_groups(const std::string& path, const std::vector<Group>& groups,
                  const Assignment& assignment) {
  KeptTests kept{assignment.task->settings, assignment.seed};
  for (const Group& group : groups) {
    KeptGroup& stored = kept.groups.emplace_back(KeptGroup{group.name, group.weight, group.mixed});
    stored.samples = group.samples;
    for (const Test& test : group.tests) {
      stored.inputs.push_back(assignment.task->write_input(test.cases));
      stored.answers.push_back(test.answers);
    }
  }
  write_file(path, write_record(kept));
}

std::string own_file_for(const std::string& exercise, const std::string& name,
                         const ResultsFolder& folder) {
  return folder.own_file(exercise.empty() ? name : name + "-" + exercise);
}

std::string exam_path(const std::string& exercise, const sandbox::Tree& files,
                      const ResultsFolder& folder) {
  Digest digest;
  digest.add(pedra_version());
  for (const auto& [path, entry] : files) digest.add(path).add(entry.content);
  return own_file_for(exercise, "exam", folder) + "/" + digest.hex();
}

}  // namespace

Place place_of(const std::string& path, const ResultsFolder& folder) {
  const fs::path whole = absolute_path(path);
  return {whole.lexically_relative(absolute_path(folder.path())), whole};
}

std::optional<std::string> path_to(const Place& place, const ResultsFolder& folder) {
  if (place.absolute.empty()) return std::nullopt;
  for (const fs::path path : {absolute_path(folder.file(place.from_folder)), place.absolute}) {
    if (std::error_code absent;
        fs::is_regular_file(path, absent) || fs::is_directory(path, absent)) {
      const std::string near = path.lexically_proximate(fs::current_path());
      return near.starts_with("..") ? path.string() : near;
    }
  }
  return std::nullopt;
}

bool is_left_behind(const Place& place, const ResultsFolder& folder) {
  std::error_code absent;
  return path_to(place, folder) &&
         !fs::exists(absolute_path(folder.file(place.from_folder)), absent);
}

std::optional<Memory> read_memory(const ResultsFolder& folder) {
  return record_in<Memory>(folder.own_file("memory"));
}

void write_memory(const Memory& memory, const ResultsFolder& folder) {
  update_file(folder.own_file("memory"), write_record(memory));
}

sandbox::Tree files_behind(const AssignmentList& assignment) {
  sandbox::Tree files;
  if (assignment.own_files.empty()) return files;
  if (!fs::is_regular_file(assignment.own_files.front()) &&
      !fs::is_directory(assignment.own_files.front()))
    throw BadInput(
        tr("{} must be a file, so that the results can keep it", assignment.own_files.front()));
  for (const std::string& path : all_files_of(assignment)) {
    const bool runs = (fs::status(path).permissions() & fs::perms::owner_exec) != fs::perms::none;
    files[absolute_path(path)] = {
        runs ? sandbox::Entry::Kind::executable : sandbox::Entry::Kind::file,
        read_file(path, sandbox::mebibytes(1024))};
  }
  return files;
}

std::string digest_of_files(const sandbox::Tree& files) {
  Digest digest;
  for (const auto& [path, entry] : files) digest.add(entry.content);
  return digest.hex();
}

void keep_copies(const sandbox::Tree& files, const ResultsFolder& folder) {
  const std::string top = folder.own_file("assignment");
  for (const auto& [path, entry] : files) {
    make_folders(fs::path(top + path).parent_path());
    update_file(top + path, entry.content);
    if (entry.kind == sandbox::Entry::Kind::executable)
      fs::permissions(top + path, fs::perms::owner_exec, fs::perm_options::add);
  }
  std::vector<std::string> stale;
  std::error_code absent;
  for (const fs::directory_entry& item : fs::recursive_directory_iterator(top, absent)) {
    if (!item.is_directory() && !files.contains(item.path().string().substr(top.size())))
      stale.push_back(item.path());
  }
  for (const std::string& path : stale) fs::remove(path);
}

std::string copy_of(const Place& assignment, const ResultsFolder& folder) {
  return folder.own_file("assignment") + assignment.absolute;
}

std::optional<std::vector<Group>> kept_tests(const std::string& exercise,
                                             const Assignment& assignment,
                                             const ResultsFolder& folder) {
  return groups_in(own_file_for(exercise, "tests", folder), assignment);
}

void keep_tests(const std::string& exercise, const std::vector<Group>& groups,
                const Assignment& assignment, const ResultsFolder& folder) {
  write_groups(own_file_for(exercise, "tests", folder), groups, assignment);
}

std::optional<Exam> kept_exam(const std::string& exercise, const Assignment& assignment,
                              const sandbox::Tree& files, const ResultsFolder& folder) {
  auto groups = groups_in(exam_path(exercise, files, folder), assignment);
  if (!groups) return std::nullopt;
  Test sample = std::move(groups->back().tests.front());
  groups->pop_back();
  return exam_from(assignment, std::move(*groups), std::move(sample));
}

void keep_exam(const std::string& exercise, const Exam& exam, const sandbox::Tree& files,
               const ResultsFolder& folder) {
  std::error_code absent;
  fs::remove_all(own_file_for(exercise, "exam", folder), absent);
  if (exam.task().settings.own.programs().empty()) return;
  std::vector<Group> groups = exam.groups;
  groups.push_back({.tests = {exam.sample}});
  make_folders(own_file_for(exercise, "exam", folder));
  write_groups(exam_path(exercise, files, folder), groups, exam.assignment);
}

}  // namespace pedra::judge
