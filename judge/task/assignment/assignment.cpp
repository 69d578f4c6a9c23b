#include "assignment.h"

#include <sodium.h>

#include <filesystem>

#include "conventions.h"
#include "embedded/assignments.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "judge/task/own/own_task.h"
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
  std::vector<std::string> keys = {
      "program.executable", "program.args",    "program.strategies", "program.input",
      "program.deviations", "program.build",   "program.run",        "limits.time",
      "limits.memory",      "code.algorithms", "code.languages",     "code.makefile",
      "code.modules",       "code.required",   "code.forbidden",     "code.penalty"};
  for (const TaskKind& kind : task_kinds())
    keys.insert(keys.end(), kind.keys.begin(), kind.keys.end());
  return keys;
}

using Readers = Setting::Readers;

// One for each section of each kind of task. They only note the kind, of which a file may use one.
Readers task_readers(const TaskKind*& chosen) {
  Readers readers;
  for (const TaskKind& kind : task_kinds()) {
    for (const std::string& key : kind.keys) {
      const std::string section = key.substr(0, key.find('.'));
      if (!readers.empty() && readers.back().first == section) continue;
      readers.emplace_back(section, [&](const Setting& s) {
        if (chosen != nullptr && chosen != &kind)
          s.refuse(tr("an assignment has one task, and \"{}\" has set it", chosen->name));
        chosen = &kind;
      });
    }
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

GroupSetting read_group(const Setting& entry, const Task& task) {
  GroupSetting group{.name = entry.key(), .place = entry.place()};
  if (entry.is_map()) {
    entry.read({{"weight", [&](const Setting& s) { group.weight = read_weight(s); }},
                {"tests",
                 [&](const Setting& s) {
                   if (own::programs_of(task).empty())
                     s.refuse(
                         tr("only a task with a generator of its own takes a number of tests"));
                 }},
                {"files", [&](const Setting& s) {
                   for (const std::string& name : s.words()) group.files.push_back(s.file(name));
                 }}});
  } else {
    entry.read_with([&](const Setting& s) { group.weight = read_weight(s); });
  }
  const auto names = task.group_names();
  const bool is_generated = std::ranges::count(names, group.name) > 0;
  if (!is_generated && group.files.empty()) {
    entry.refuse(tr("unknown group; did you mean \"{}\"? A group of your own needs \"files\"",
                    nearest(group.name, names)));
  }
  if (!is_generated && !group.weight) entry.refuse(tr("a group of your own needs a \"weight\""));
  // It names a folder and a row of an 80-column table.
  if (group.name.empty() || group.name.size() > 24 || group.name.starts_with('.') ||
      group.name.find_first_of("/\\\n") != std::string::npos || group.name == "tests.json") {
    entry.refuse(tr("a group's name has up to 24 letters and no slash or leading dot"));
  }
  return group;
}

SampleFiles read_sample(const Setting& section) {
  SampleFiles sample{.place = section.place()};
  section.read({{"input",
                 [&](const Setting& s) {
                   sample.input =
                       s.file(s.is_list() && !s.words().empty() ? s.words().front() : s.word());
                 }},
                {"output", [&](const Setting& s) { sample.output = s.file(s.word()); }}});
  if (sample.input.empty() || sample.output.empty())
    section.refuse(tr("it needs an \"input\" and an \"output\""));
  return sample;
}

// It may depend on the limits and the strategies, and the groups are its own.
void read_task(const Setting& file, const TaskKind* kind, Assignment& assignment) {
  if (kind == nullptr) kind = &kind_named(assignment.task->kind());
  assignment.task =
      kind->read({file, assignment.task.get(), keys_in_sections(), assignment.run_limits.output,
                  assignment.program.strategies.size()});
  file.read_with(
      [&](const Setting&) { use_input_files(assignment.task->file_names(), assignment.program); });
  if (const auto groups = file.find("groups")) {
    for (const Setting& entry : groups->entries())
      assignment.groups.push_back(read_group(entry, *assignment.task));
  }
}

void read_over(Assignment& assignment, std::string_view bytes, const std::string& path,
               Reach reach = Reach::anywhere) {
  const fs::path folder = fs::path(path).parent_path();
  Readers readers = {
      {"format", [](const Setting& s) { s.require_format(newest_format); }},
      {"extends",
       [&](const Setting& s) {
         const std::string name = builtin_assignments().at(s.choice(builtin_assignments()));
         read_over(assignment, embedded::assignments().at(name + ".yaml"), name);
       }},
      {"name", [&](const Setting& s) { assignment.name = s.word(); }},
      {"program",
       [&](const Setting& s) { read_program(s, folder, assignment, keys_in_sections()); }},
      {"limits",
       [&](const Setting& s) { read_limits(s, assignment.run_limits, assignment.build_limits); }},
      {"code",
       [&](const Setting& s) {
         assignment.code = read_code_rules(s, assignment.program.strategies, keys_in_sections());
       }},
      {"starter",
       [&](const Setting& s) {
         for (const std::string& name : s.words())
           assignment.starter[name].content = read_file(s.file(name), largest_settings_file);
       }},
      {"scoring",
       [&](const Setting& s) {
         assignment.scoring = static_cast<Scoring>(s.choice({"groups", "cases"}));
       }},
      {"rubric", [&](const Setting& s) { assignment.rubric = read_rubric(s); }},
      {"seed", [&](const Setting& s) { assignment.seed = parse_whole(s.word(), 0, UINT64_MAX); }},
      {"groups", [](const Setting&) {}},  // after the task
      {"sample", [&](const Setting& s) { assignment.sample = read_sample(s); }},
      {"feedback",
       [&](const Setting& s) {
         assignment.feedback = static_cast<Feedback>(s.choice({"score", "counterexample", "full"}));
       }},
      {"memcheck", [&](const Setting& s) {
         assignment.memcheck_percent = lower(s.word()) == "advice" ? 0 : parse_percent(s.word());
       }}};
  std::ranges::move(course_readers(assignment.deadline, assignment.posting),
                    std::back_inserter(readers));
  const TaskKind* kind = nullptr;
  std::ranges::move(task_readers(kind), std::back_inserter(readers));
  const Setting file = Setting::parse(bytes, path, reach);
  file.read(readers, keys_in_sections());
  read_task(file, kind, assignment);
  // It has nothing of the built-in whose name it would bear.
  if (!file.find("name") && !own::programs_of(*assignment.task).empty())
    assignment.name = stem_of(file_name(path));
}

}  // namespace

std::uint64_t secret_seed() {
  std::uint64_t seed = 0;
  while (!is_secret(seed)) ::randombytes_buf(&seed, sizeof seed);
  return seed;
}

bool has_hidden_tests(const Assignment& assignment) {
  return is_secret(assignment.seed) ||
         std::ranges::any_of(assignment.groups,
                             [](const GroupSetting& group) { return !group.files.empty(); });
}

std::vector<std::string> builtin_assignments() {
  std::vector<std::string> names;
  for (const auto& [file, content] : embedded::assignments()) names.push_back(stem_of(file));
  return names;
}

Assignment parse_assignment(std::string_view bytes, const std::string& path, Reach reach) {
  Assignment assignment;
  assignment.build_limits.output = mebibytes(256);
  assignment.build_limits.files = 10'000;
  read_over(assignment, embedded::assignments().at("stones.yaml"), "stones");
  read_over(assignment, bytes, path, reach);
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
  std::vector<std::string>& own = assignment.own_files = {name_or_path};
  for (const GroupSetting& group : assignment.groups)
    own.insert(own.end(), group.files.begin(), group.files.end());
  if (assignment.sample)
    own.insert(own.end(), {assignment.sample->input, assignment.sample->output});
  for (const own::OwnProgram& program : own::programs_of(*assignment.task))
    own.push_back(program.path);
  return assignment;
}

}  // namespace pedra::judge
