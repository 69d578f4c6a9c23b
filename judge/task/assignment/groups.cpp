#include "groups.h"

#include <filesystem>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

// An input that lies in several files is a folder too.
bool holds_tests(const std::string& path, const Task& task) {
  const std::vector<std::string> names = task.file_names();
  std::error_code absent;
  return is_bundle(path) &&
         (names.empty() || !std::filesystem::exists(path_in(path, names.front()), absent));
}

void read_group_files(const Setting& value, GroupSetting& group, Assignment& assignment) {
  const Task& task = *assignment.task;
  for (const std::string& name : value.words()) {
    if (!holds_tests(value.file(name), task)) {
      if (!task.can_answer())
        value.refuse(tr("without a solution, name a folder that has the answers too"));
      group.files.push_back(value.file(name));
      continue;
    }
    std::ranges::move(
        tests_in(std::make_shared<Bundle>(read_bundle(value.bundle(name))),
                 task.can_answer() ? Answers::optional : Answers::required, assignment.remarks),
        std::back_inserter(group.given));
  }
}

void read_group(const Setting& entry, GroupSetting& group, Assignment& assignment) {
  const auto of_a_generator = [&](const Setting& s) {
    if (!assignment.task->settings.own.generates(group.name))
      s.refuse(tr("only a group from a generator of yours takes this"));
  };
  const auto weight = [&](const Setting& s) { group.weight = read_weight(s); };
  if (!entry.is_map()) return entry.read_with(weight);
  entry.read({{"weight", weight},
              {"tests", of_a_generator},
              {"generator", of_a_generator},
              {"args", of_a_generator},
              {"files", [&](const Setting& s) { read_group_files(s, group, assignment); }}});
}

}  // namespace

void use_package(Package package, Assignment& assignment) {
  if (assignment.package) throw BadInput(tr("the package has the tests already"));
  for (GivenGroup& group : std::exchange(package.groups, {})) {
    assignment.groups.push_back({.name = group.name,
                                 .weight = group.weight,
                                 .place = package.bundle->path,
                                 .given = std::move(group.tests),
                                 .samples = group.samples});
  }
  const auto set_limits = [](sandbox::Limits& limits, std::optional<Duration> time,
                             std::optional<Bytes> memory) {
    limits.cpu = time.value_or(limits.cpu);
    limits.wall = wall_limit_for(limits.cpu);
    limits.memory = memory.value_or(limits.memory);
  };
  set_limits(assignment.run_limits, package.time, package.memory);
  set_limits(assignment.build_limits, package.build_time, package.build_memory);
  assignment.run_limits.output = package.output.value_or(assignment.run_limits.output);
  assignment.posting.title = abridge(printable(package.title), 60);
  assignment.posting.statement = package.statement;
  assignment.remarks = package.remarks;
  assignment.package = std::make_shared<Package>(std::move(package));
}

void read_groups(const Setting& section, Assignment& assignment) {
  std::vector<GroupSetting>& groups = assignment.groups;
  std::vector<std::string> names = assignment.task->group_names();
  std::ranges::transform(groups, std::back_inserter(names), &GroupSetting::name);
  for (const Setting& entry : section.entries()) {
    auto group = std::ranges::find(groups, entry.key(), &GroupSetting::name);
    if (group == groups.end()) group = groups.insert(group, {.name = entry.key()});
    group->place = entry.place();
    read_group(entry, *group, assignment);
    const bool is_new = std::ranges::count(names, group->name) == 0;
    if (is_new && group->files.empty() && group->given.empty()) {
      entry.refuse(tr("unknown group; did you mean \"{}\"? A group of your own needs \"files\"",
                      nearest(group->name, names)));
    }
    if (is_new && !group->weight) entry.refuse(tr("a group of your own needs a \"weight\""));
    // It names a folder and a row of an 80-column table.
    const std::string& name = group->name;
    if (name.empty() || width(name) > 24 || name.starts_with('.') ||
        name.find_first_of("/\\\n") != std::string::npos || name == "tests.json")
      entry.refuse(tr("a group's name has up to 24 letters and no slash or leading dot"));
  }
}

void make_room_for_answers(Assignment& assignment) {
  Bytes& limit = assignment.run_limits.output;
  for (const GroupSetting& group : assignment.groups) {
    for (const GivenTest& test : group.given) {
      // Line ends and blanks may take as much again.
      if (!test.answer.empty())
        limit = std::max(limit, Bytes{2 * test.bundle->content_of(test.answer).size()});
    }
  }
}

}  // namespace pedra::judge
