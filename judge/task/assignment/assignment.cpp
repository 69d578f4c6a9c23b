#include "assignment.h"

#include <filesystem>

#include "conventions.h"
#include "embedded/assignments.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "judge/task/matching/settings.h"
#include "task_kinds.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using sandbox::kibibytes;
using sandbox::mebibytes;

constexpr unsigned newest_format = 1;

// For telling a key in the wrong section from a misspelt one.
std::vector<std::string> keys_in_sections() {
  std::vector<std::string> keys = {"program.executable", "program.args",       "program.strategies",
                                   "program.input",      "program.deviations", "program.build",
                                   "program.run",        "limits.time",        "limits.memory"};
  for (const TaskKind& kind : task_kinds()) {
    for (const std::string& key : kind.keys) keys.push_back(kind.name + "." + key);
  }
  return keys;
}

using Readers = std::vector<std::pair<std::string, Setting::Reader>>;

// One for each kind of task, of which a file may use one.
Readers task_readers(SharedTask& task) {
  Readers readers;
  for (const TaskKind& kind : task_kinds()) {
    readers.emplace_back(kind.name, [&, inherited = task](const Setting& s) {
      if (task != inherited)
        s.refuse(tr("an assignment has one task, and \"{}\" has set it", task->kind()));
      task = kind.read(s, inherited.get(), keys_in_sections());
    });
  }
  return readers;
}

void read_limits(const Setting& section, sandbox::Limits& run, sandbox::Limits& build) {
  const auto time = [](sandbox::Limits& limits) {
    return [&limits](const Setting& s) {
      limits.cpu = parse_duration(s.word(), 10ms, 10min);
      limits.wall = wall_limit_for(limits.cpu);
    };
  };
  const auto memory = [](sandbox::Limits& limits) {
    return [&limits](const Setting& s) {
      limits.memory = parse_size(s.word(), mebibytes(8), mebibytes(65536));
    };
  };
  section.read({{"time", time(run)},
                {"memory", memory(run)},
                {"output",
                 [&](const Setting& s) {
                   run.output = parse_size(s.word(), kibibytes(1), mebibytes(1024));
                 }},
                {"processes",
                 [&](const Setting& s) {
                   run.processes = static_cast<unsigned>(parse_whole(s.word(), 1, 4096));
                 }},
                {"build_time", time(build)},
                {"build_memory", memory(build)}},
               keys_in_sections());
}

double read_weight(const Setting& setting) {
  std::string word = lower(setting.word());
  if (word.ends_with('%')) word.pop_back();
  return word == "drop" ? 0 : parse_decimal(word, 1e6);
}

GroupSetting read_group(const Setting& entry, const fs::path& folder, const Task& task) {
  GroupSetting group{.name = entry.key(), .place = entry.place()};
  if (entry.is_map()) {
    entry.read({{"weight", [&](const Setting& s) { group.weight = read_weight(s); }},
                {"files", [&](const Setting& s) {
                   for (const std::string& name : s.words()) group.files.push_back(folder / name);
                 }}});
  } else {
    entry.read_with([&](const Setting& s) { group.weight = read_weight(s); });
  }
  const auto names = task.group_names();
  if (std::ranges::count(names, group.name) > 0) return group;
  if (group.files.empty()) {
    entry.refuse(tr("unknown group; did you mean \"{}\"? A group of your own needs \"files\"",
                    nearest(group.name, names)));
  }
  if (!group.weight) entry.refuse(tr("a group of your own needs a \"weight\""));
  // It names a folder and a row of an 80-column table.
  if (group.name.empty() || group.name.size() > 24 || group.name.starts_with('.') ||
      group.name.find_first_of("/\\\n") != std::string::npos || group.name == "tests.json") {
    entry.refuse(tr("a group's name has up to 24 letters and no slash or leading dot"));
  }
  return group;
}

WallTime read_due(const Setting& setting) {
  WallTime due = parse_wall_time(setting.word());
  if (due.zone.empty())
    setting.refuse(tr("add the time zone, as in {}", "2027-03-14 23:59 America/Sao_Paulo"));
  return due;
}

void read_over(Assignment& assignment, std::string_view bytes, const std::string& path) {
  Deadline& deadline = assignment.deadline;
  const fs::path folder = fs::path(path).parent_path();
  Readers readers = {
      {"format", [](const Setting& s) { s.require_format(newest_format); }},
      {"name", [&](const Setting& s) { assignment.name = s.word(); }},
      {"program",
       [&](const Setting& s) { read_program(s, folder, assignment, keys_in_sections()); }},
      {"limits",
       [&](const Setting& s) { read_limits(s, assignment.run_limits, assignment.build_limits); }},
      {"seed", [&](const Setting& s) { assignment.seed = parse_whole(s.word(), 0, UINT64_MAX); }},
      {"groups",
       [&](const Setting& s) {
         for (const Setting& entry : s.entries()) {
           assignment.groups.push_back(read_group(entry, folder, *assignment.task));
         }
       }},
      {"feedback",
       [&](const Setting& s) {
         assignment.feedback = static_cast<Feedback>(s.choice({"score", "counterexample", "full"}));
       }},
      {"memcheck",
       [&](const Setting& s) {
         assignment.memcheck_percent = lower(s.word()) == "advice" ? 0 : parse_percent(s.word());
       }},
      {"deadline", [&](const Setting& s) { deadline.due = read_due(s); }},
      {"late",
       [&](const Setting& s) {
         deadline.late = parse_late_penalty(s.word());
         if (!deadline.due) s.refuse(tr("nothing is late without a \"deadline\""));
       }},
      {"counts", [&](const Setting& s) {
         deadline.counts = static_cast<Counting>(s.choice({"best", "last"}));
       }}};
  // After the format and the name, and before the groups, which are the task's.
  std::ranges::move(task_readers(assignment.task), std::inserter(readers, readers.begin() + 2));
  Setting::parse(bytes, path).read(readers, keys_in_sections());
}

}  // namespace

std::vector<std::string> builtin_assignments() {
  std::vector<std::string> names;
  for (const auto& [file, content] : embedded::assignments()) names.push_back(stem_of(file));
  return names;
}

std::string starter_file(const std::string& builtin) {
  return starter_file(builtin, matching::as_matching(*load_assignment(builtin).task));
}

Assignment parse_assignment(std::string_view bytes, const std::string& path) {
  Assignment assignment;
  assignment.build_limits.output = mebibytes(256);
  assignment.build_limits.files = 10'000;
  read_over(assignment, embedded::assignments().at("stones.yaml"), "stones");
  read_over(assignment, bytes, path);
  return assignment;
}

Assignment load_assignment(const std::string& name_or_path) {
  // A built-in wins over a file of that name, which a submission in this folder could supply.
  const auto builtin = embedded::assignments().find(name_or_path + ".yaml");
  if (builtin != embedded::assignments().end()) {
    return parse_assignment(builtin->second, name_or_path);
  }
  std::error_code error;
  if (name_or_path != "-" && !fs::exists(name_or_path, error) && !error) {
    throw BadInput(tr("\"{}\" is neither a file nor a built-in assignment ({})", name_or_path,
                      join(builtin_assignments())));
  }
  Assignment assignment =
      parse_assignment(read_file(name_or_path, largest_settings_file), name_or_path);
  assignment.own_files = {name_or_path};
  for (const GroupSetting& group : assignment.groups) {
    assignment.own_files.insert(assignment.own_files.end(), group.files.begin(), group.files.end());
  }
  return assignment;
}

}  // namespace pedra::judge
