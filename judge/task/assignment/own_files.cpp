#include "own_files.h"

#include <filesystem>

#include "judge/task/cases/input_files.h"

namespace pedra::judge {

namespace fs = std::filesystem;

std::vector<std::string> input_files_of(const Assignment& assignment) {
  std::vector<std::string> inputs;
  for (const GroupSetting& group : assignment.groups)
    inputs.insert(inputs.end(), group.files.begin(), group.files.end());
  std::vector<std::string> paths;
  if (const auto& sample = assignment.sample) {
    inputs.push_back(sample->input);
    paths.push_back(sample->output);
  }
  for (const std::string& input : inputs)
    std::ranges::move(input_paths(assignment.task->file_names(), input), std::back_inserter(paths));
  return paths;
}

namespace {

std::vector<std::string> files_of_the_task(const Assignment& assignment) {
  std::vector<std::string> paths = input_files_of(assignment);
  const auto add = [&](const Bundle& bundle, const std::string& name) {
    if (!name.empty()) paths.push_back(bundle.is_archive ? bundle.path : bundle.place_of(name));
  };
  const auto add_tests = [&](const GivenTests& tests) {
    for (const auto& [bundle, input, answer] : tests) {
      add(*bundle, input);
      add(*bundle, answer);
    }
  };
  for (const GroupSetting& group : assignment.groups) add_tests(group.given);
  if (const auto& package = assignment.package) {
    add_tests(package->samples);
    for (const std::string& name : package->files) add(*package->bundle, name);
  }
  return paths;
}

}  // namespace

std::vector<std::string> files_named_by(const AssignmentList& assignment) {
  std::vector<std::string> paths;
  for (const Assignment* part : assignment.parts())
    std::ranges::move(files_of_the_task(*part), std::back_inserter(paths));
  for (std::size_t i = 1; i < assignment.own_files.size(); ++i) {
    if (std::error_code absent; fs::is_regular_file(assignment.own_files[i], absent))
      paths.push_back(assignment.own_files[i]);
  }
  std::ranges::sort(paths);
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
  return paths;
}

std::vector<std::string> all_files_of(const AssignmentList& assignment) {
  if (assignment.own_files.empty()) return {};
  const fs::path source = assignment.own_files.front();
  std::vector<std::string> paths = files_named_by(assignment);
  if (std::error_code absent; !fs::is_directory(source, absent)) paths.push_back(source);
  for (const auto& [name, file] : assignment.starter) paths.push_back(source.parent_path() / name);
  return paths;
}

void refuse_own_file(const std::string& path, const AssignmentList& assignment) {
  std::error_code absent;
  if (!fs::is_regular_file(path, absent)) return;
  for (const std::string& own : all_files_of(assignment)) {
    if (fs::equivalent(path, own, absent))
      throw BadInput(tr("{} is a part of the assignment {}; write somewhere else", path,
                        assignment.own_files.front()));
  }
}

}  // namespace pedra::judge
