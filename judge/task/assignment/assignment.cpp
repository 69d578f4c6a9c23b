#include "assignment.h"

#include <sodium.h>

#include <filesystem>

#include "comparison_keys.h"
#include "conventions.h"
#include "embedded/assignments.h"
#include "extending.h"
#include "groups.h"
#include "judge/basics/files/archives.h"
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
        {"task", "generator solution checker checker_protocol checker_args include files"}}) {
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
  if (!assignment.package) return;
  if (section.find("time")) assignment.package->time = run.cpu;
  if (section.find("memory")) assignment.package->memory = run.memory;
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

// With tests and no solution, a file that says how cases are written asks for a search. The tests'
// answers then show whether it has the right one.
bool is_a_search(const Setting& file, const own::Settings& own, const Conventions& program) {
  if (!own.has_given_tests) return !own.solution;
  const bool has_a_builtin = file.find("extends") && !own.is_a_package;
  if (file.find("task").value_or(file).find("solution") ||
      !(has_a_builtin || program.function || own::describes_inputs(file)))
    return false;
  if (own.checker) file.refuse(tr("beside a checker, a layout needs a \"solution\""));
  return true;
}

void read_search(const Setting& file, testsets::Setup& setup, Assignment& assignment) try {
  matching::read_setup(file, setup, matching::Answers::of_a_search, assignment.program.function,
                       keys_in_sections());
} catch (const BadInput& error) {
  if (!assignment.package) throw;
  throw BadInput(
      tr("{}. If the task is not a search, add your \"solution\" under \"task\"", error.message));
}

// It may depend on the limits and the strategies, and the groups are its own. `setup` is what the
// files so far have said, without the defaults that follow from it.
void read_task(const Setting& file, testsets::Setup& setup, Assignment& assignment) {
  TaskSettings settings;
  if (assignment.package) settings.own = assignment.package->task;
  if (assignment.package || file.find("task"))
    own::read_programs(file, settings.own, keys_in_sections());
  if (is_a_search(file, settings.own, assignment.program)) {
    read_search(file, setup, assignment);
    settings.matching = setup;
  } else {
    own::read_inputs(file, settings.own, setup, assignment.program.function, keys_in_sections());
  }
  read_comparison(file, settings);
  if (file.find("promises")) read_promises(file, settings, keys_in_sections());
  if (settings.setup()) settings.setup() = completed(*settings.setup(), assignment);
  assignment.task = std::make_shared<Task>(std::move(settings));
  file.read_with(
      [&](const Setting&) { use_input_files(assignment.task->file_names(), assignment.program); });
  if (const auto groups = file.find("groups")) read_groups(*groups, assignment);
  make_room_for_answers(assignment);
  assignment.hides_sample = !assignment.sample && !assignment.task->makes_a_sample() &&
                            (!assignment.package || assignment.package->samples.empty());
  drop_features(assignment);
}

// As other judges call a program.
void use_standard_streams(Conventions& program) {
  program.args.clear();
  program.strategies.resize(1);
  program.input = program.output = std::nullopt;
}

void start_from_package(const std::string& path, Assignment& assignment) {
  use_package(read_package(path), assignment);
  use_standard_streams(assignment.program);
}

void read_over(Assignment& assignment, testsets::Setup& setup, std::string_view bytes,
               const std::string& path, Reach reach = Reach::anywhere) {
  const fs::path folder = fs::path(path).parent_path();
  const Setting file = with_its_bases(bytes, path, reach, assignment.own_files);
  Readers readers = {
      {"extends",
       [&](const Setting& s) {
         if (file_named_by(s)) return start_from_package(s.bundle(s.word()), assignment);
         const std::string name = builtin_assignments().at(s.choice(builtin_assignments()));
         read_over(assignment, setup, embedded::assignments().at(name + ".yaml"), name);
       }},
      {"task",
       [&](const Setting& s) {
         const auto tests = s.find("tests");
         if (!tests) return;
         use_package(read_tests_alone(tests->bundle(tests->word())), assignment);
         if (!file.find("extends")) use_standard_streams(assignment.program);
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
  for (const char* section : {"matching", "layout", "promises"})
    readers.emplace_back(section, [](const Setting&) {});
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
  if (!file.find("name") && (!assignment.task->matching() || assignment.package))
    assignment.name = stem_of(file_name(path));
}

// What a file leaves out is as in the stones', and what that one leaves out is here.
Assignment with_the_defaults(testsets::Setup& setup) {
  constexpr Duration build_time = std::chrono::seconds(30);
  Assignment assignment{.build_limits = {.cpu = build_time,
                                         .wall = wall_limit_for(build_time),
                                         .memory = mebibytes(1024),
                                         .output = mebibytes(256),
                                         .files = 10'000},
                        .seed = public_seed};
  read_over(assignment, setup, embedded::assignments().at("stones.yaml"), "stones");
  assignment.program.has_chosen_executable = false;
  return assignment;
}

Assignment of_a_package(const std::string& path) {
  testsets::Setup setup;
  Assignment assignment = with_the_defaults(setup);
  start_from_package(path, assignment);
  read_over(assignment, setup, "", path);
  const std::string name = fs::weakly_canonical(assignment.package->bundle->path).filename();
  assignment.name = assignment.package->bundle->is_archive ? archive_stem(name) : name;
  return assignment;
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
         std::ranges::any_of(assignment.groups, [&](const GroupSetting& group) {
           return !group.files.empty() || group.given.size() > group.samples ||
                  assignment.task->settings.own.is_fixed(group.name);
         });
}

std::vector<std::string> builtin_assignments() {
  std::vector<std::string> names;
  for (const auto& [file, content] : embedded::assignments()) names.push_back(stem_of(file));
  return names;
}

Assignment parse_assignment(std::string_view bytes, const std::string& path, Reach reach) {
  testsets::Setup setup;
  Assignment assignment = with_the_defaults(setup);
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
  const std::string path = assignment_file_at(name_or_path);
  Assignment assignment =
      is_bundle(path) ? of_a_package(path)
                      : parse_assignment(read_file(path, largest_settings_file), path, reach);
  std::vector<std::string>& own = assignment.own_files;
  own.insert(own.begin(), path);
  for (const GroupSetting& group : assignment.groups) {
    own.insert(own.end(), group.files.begin(), group.files.end());
    for (const GivenTest& test : group.given) {
      if (own.back() != test.bundle->path) own.push_back(test.bundle->path);
    }
  }
  if (assignment.sample)
    own.insert(own.end(), {assignment.sample->input, assignment.sample->output});
  for (const own::OwnProgram* program : assignment.task->settings.own.programs())
    own.insert(own.end(), program->paths.begin(), program->paths.end());
  for (const auto& [language, files] : assignment.program.drivers) {
    for (const own::OwnProgram& driver : files) own.push_back(driver.paths.front());
  }
  return assignment;
}

}  // namespace pedra::judge
