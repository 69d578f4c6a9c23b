#include "assignment.h"

#include <sodium.h>

#include <filesystem>

#include "comparison_keys.h"
#include "conventions.h"
#include "embedded/assignments.h"
#include "extending.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "list.h"
#include "promises.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using sandbox::kibibytes;
using sandbox::mebibytes;

constexpr unsigned newest_format = 1;

// For telling a key in the wrong section from a misspelt one.
std::vector<std::string> keys_in_sections() {
  std::vector<std::string> keys;
  for (const auto& [section, names] :
       {std::pair("program",
                  "executable args strategies input deviations build run function driver"),
        {"limits", "time time_factor memory"},
        {"code", "algorithms complexity languages makefile modules required forbidden penalty"},
        {"matching",
         "cyclic reversible answer ties alphabet max_pattern max_text max_patterns "
         "max_total max_intervals mismatches edits wildcard transposed"},
        {"layout",
         "cases case found missing omit_missing separator base positions compare tolerance merge"},
        {"promises",
         "pattern_fits prefix_free case_total text_total pattern_total matched_total validator"},
        {"task", "generator solution checker files"}}) {
    for (const std::string_view name : split(names, " "))
      keys.push_back(section + ("." + std::string(name)));
  }
  return keys;
}

using Readers = Setting::Readers;

std::map<std::string, double> read_time_factors(const Setting& section) {
  if (!section.is_map())
    section.refuse(tr("give each language its factor, as in {}", "{python: 5}"));
  std::map<std::string, double> factors;
  Readers readers;
  for (const std::string& language : language_names()) {
    readers.emplace_back(language.c_str(), [&](const Setting& s) {
      factors[language] = parse_decimal(s.word(), 100);
      if (factors[language] < 1)
        s.refuse(tr("a factor is from 1 to 100; set \"time\" for the fastest language"));
    });
  }
  section.read(readers);
  return factors;
}

void read_limits(const Setting& section, Assignment& assignment) {
  sandbox::Limits& run = assignment.run_limits;
  sandbox::Limits& build = assignment.build_limits;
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
  section.read(
      {{"time", time(run)},
       {"time_factor", [&](const Setting& s) { assignment.time_factors = read_time_factors(s); }},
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

GroupSetting read_group(const Setting& entry, const Task& task) {
  GroupSetting group{.name = entry.key(), .place = entry.place()};
  if (entry.is_map()) {
    entry.read({{"weight", [&](const Setting& s) { group.weight = read_weight(s); }},
                {"tests",
                 [&](const Setting& s) {
                   if (!task.settings.own.generates(group.name))
                     s.refuse(tr("only a group from a generator of yours takes a number of tests"));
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

// It may depend on the limits and the strategies, and the groups are its own. `setup` is what the
// files so far have said, without the defaults that follow from it.
void read_task(const Setting& file, testsets::Setup& setup, Assignment& assignment) {
  TaskSettings settings;
  std::optional<Signature>& function = assignment.program.function;
  if (file.find("task")) {
    settings.own = own::read_settings(file, setup, function, keys_in_sections());
  } else {
    matching::read_setup(file, setup, matching::Answers::of_a_search, function, keys_in_sections());
    settings.matching = setup;
  }
  read_comparison(file, settings);
  if (const auto section = file.find("promises"))
    read_promises(*section, settings, keys_in_sections());
  if (settings.setup()) settings.setup() = completed(*settings.setup(), assignment);
  assignment.task = std::make_shared<Task>(std::move(settings));
  file.read_with(
      [&](const Setting&) { use_input_files(assignment.task->file_names(), assignment.program); });
  if (const auto groups = file.find("groups")) {
    for (const Setting& entry : groups->entries())
      assignment.groups.push_back(read_group(entry, *assignment.task));
  }
  drop_features(assignment);
}

void read_over(Assignment& assignment, testsets::Setup& setup, std::string_view bytes,
               const std::string& path, Reach reach = Reach::anywhere) {
  const fs::path folder = fs::path(path).parent_path();
  Readers readers = {
      {"extends",
       [&](const Setting& s) {
         const std::string name = builtin_assignments().at(s.choice(builtin_assignments()));
         read_over(assignment, setup, embedded::assignments().at(name + ".yaml"), name);
       }},
      {"program",
       [&](const Setting& s) { read_program(s, folder, assignment, keys_in_sections()); }},
      {"limits", [&](const Setting& s) { read_limits(s, assignment); }},
      {"code",
       [&](const Setting& s) {
         assignment.code = read_code_rules(s, assignment.program.strategies, keys_in_sections());
       }},
      {"scoring",
       [&](const Setting& s) {
         assignment.scoring = static_cast<Scoring>(s.choice({"groups", "cases"}));
       }},
      {"challenge",
       [&](const Setting& s) {
         assignment.challenge = static_cast<Challenge>(s.choice({"on", "advice", "off"}));
       }},
      {"groups", [](const Setting&) {}},  // after the task
      {"sample", [&](const Setting& s) { assignment.sample = read_sample(s); }},
      {"memcheck", [&](const Setting& s) {
         assignment.memcheck_percent = lower(s.word()) == "advice" ? 0 : parse_percent(s.word());
       }}};
  // The format is read first, and the built-in before what is to replace its values.
  const Readers shared = shared_readers(assignment, folder);
  readers.insert(readers.begin(), shared.front());
  readers.insert(readers.end(), shared.begin() + 1, shared.end());
  for (const char* section : {"matching", "layout", "task", "promises"})
    readers.emplace_back(section, [](const Setting&) {});
  const Setting file = with_its_bases(bytes, path, reach, assignment.own_files);
  refuse_a_list(file);
  file.read(readers, keys_in_sections());
  read_task(file, setup, assignment);
  file.find("code").value_or(file).read_with([&](const Setting&) {
    if (assignment.code.makefile && assignment.program.is_driven())
      throw BadInput(tr("Pedra builds a function with its driver, so no Makefile is used"));
    for (const auto& [strategy, power] : assignment.code.powers)
      assignment.task->growing_cases(power);
  });
  // It has nothing of the built-in whose name it would bear.
  if (!file.find("name") && !assignment.task->matching())
    assignment.name = stem_of(file_name(path));
}

}  // namespace

double read_weight(const Setting& setting) {
  std::string word = lower(setting.word());
  if (word.ends_with('%')) word.pop_back();
  return word == "drop" ? 0 : parse_decimal(word, 1e6);
}

Readers shared_readers(Assignment& assignment, const std::string& folder) {
  Readers readers = {
      {"format", [](const Setting& s) { s.require_format(newest_format); }},
      {"name", [&](const Setting& s) { assignment.name = s.word(); }},
      {"starter",
       [&assignment, folder](const Setting& s) {
         for (const std::string& name : s.words()) {
           const fs::path path = s.file(name);
           for (auto& [inner, file] : own::read_own_program(path).files) {
             const fs::path place = fs::is_directory(path) ? path / inner : path;
             assignment.starter[place.lexically_proximate(folder)] = std::move(file);
           }
         }
       }},
      {"rubric", [&](const Setting& s) { assignment.rubric = read_rubric(s); }},
      {"seed", [&](const Setting& s) { assignment.seed = parse_whole(s.word(), 0, UINT64_MAX); }},
      {"feedback", [&](const Setting& s) {
         assignment.feedback = static_cast<Feedback>(s.choice({"score", "counterexample", "full"}));
       }}};
  std::ranges::move(course_readers(assignment.deadline, assignment.posting),
                    std::back_inserter(readers));
  return readers;
}

testsets::Setup completed(testsets::Setup setup, const Assignment& assignment) {
  setup.layout = layout::completed(setup.layout, setup.rules);
  // The program may print as much again on the screen, and more blanks than it must.
  setup.most_output =
      std::min<std::size_t>(testsets::Setup().most_output, assignment.run_limits.output.count / 4);
  setup.compares_strategies =
      assignment.program.strategies.size() > 1 && quadratic_steps(setup) > 0;
  setup.allows_hashing = assignment.challenge == Challenge::off;
  return setup;
}

sandbox::Limits Assignment::run_limits_for(const std::string& language) const {
  sandbox::Limits limits = run_limits;
  if (const auto factor = time_factors.find(language); factor != time_factors.end()) {
    limits.cpu = std::chrono::round<Duration>(limits.cpu * factor->second);
    limits.wall = wall_limit_for(limits.cpu);
  }
  return limits;
}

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
  // What a file leaves out is as in the stones', and what that one leaves out is here.
  constexpr Duration build_time = std::chrono::seconds(30);
  Assignment assignment{.build_limits = {.cpu = build_time,
                                         .wall = wall_limit_for(build_time),
                                         .memory = mebibytes(1024),
                                         .output = mebibytes(256),
                                         .files = 10'000},
                        .seed = public_seed};
  testsets::Setup setup;
  read_over(assignment, setup, embedded::assignments().at("stones.yaml"), "stones");
  assignment.program.has_chosen_executable = false;
  read_over(assignment, setup, bytes, path, reach);
  return assignment;
}

Assignment load_assignment(const std::string& name_or_path, Reach reach) {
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
      parse_assignment(read_file(name_or_path, largest_settings_file), name_or_path, reach);
  std::vector<std::string>& own = assignment.own_files;
  own.insert(own.begin(), name_or_path);
  for (const GroupSetting& group : assignment.groups)
    own.insert(own.end(), group.files.begin(), group.files.end());
  if (assignment.sample)
    own.insert(own.end(), {assignment.sample->input, assignment.sample->output});
  for (const own::OwnProgram* program : assignment.task->settings.own.programs())
    own.push_back(program->path);
  for (const auto& [language, files] : assignment.program.drivers)
    std::ranges::transform(files, std::back_inserter(own), &own::OwnProgram::path);
  return assignment;
}

}  // namespace pedra::judge
