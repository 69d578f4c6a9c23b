// Reads the `task` section, and the generators under `groups`.
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/reading.h"
#include "judge/task/matching/matching.h"
#include "settings.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge::own {
namespace {

constexpr std::size_t usual_tests = 30;

std::vector<std::string> read_generator_args(const Setting& value) {
  std::vector<std::string> args = value.words();
  if (const std::string line = value.is_list() ? "" : args.front(); !line.empty()) {
    const auto words = split(line, " ");
    args.assign(words.begin(), words.end());
  }
  const std::string rest =
      with_matches_replaced("[{](seed|size|group|index)[}]", "", joined(args, " "));
  if (const std::string unknown = group_of("([{][^{}]*[}])", rest); !unknown.empty())
    throw BadInput(tr("\"{}\" is not one of: {}", unknown, "{seed}, {size}, {group}, {index}"));
  return args;
}

void read_group_generators(const Setting& file, const Setting& section, Settings& settings) {
  for (const Setting& entry : section.entries()) {
    if (const auto program = entry.find("generator"))
      program->read_with([&](const Setting& s) {
        settings.generators[entry.key()].program = program_named_by(s, file);
      });
    if (const auto args = entry.find("args"))
      args->read_with([&](const Setting& s) {
        settings.generators[entry.key()].args = read_generator_args(s);
      });
  }
}

// Those that are generated: all but those that have only the instructor's files.
void read_own_groups(const Setting& section, Settings& settings) {
  for (const Setting& entry : section.entries()) {
    const GroupGenerator& call = settings.call_for(entry.key());
    const bool varies = call.takes("{seed}") || call.takes("{size}") || call.takes("{index}");
    std::size_t tests = varies ? usual_tests : 1;
    if (entry.find("files") && !settings.generators.contains(entry.key())) tests = 0;
    if (const auto number = entry.find("tests"))
      number->read_with([&](const Setting& s) { tests = parse_whole(s.word(), 1, 1000); });
    if (entry.key() == "sample")
      entry.refuse(tr("that name is kept for the sample; choose another"));
    if (tests == 0 || (settings.setup && entry.key() == testsets::small_words_group)) continue;
    if (!settings.generator && !call.program)
      entry.refuse(tr("it needs a \"generator\", here or under \"task\""));
    if (tests > 1 && !varies)
      entry.refuse(tr("its tests would all be the same; put {} among the \"args\"", "{index}"));
    settings.groups.emplace_back(entry.key(), tests);
  }
}

void read_task_section(const Setting& file, const Setting& section, Settings& settings,
                       const std::vector<std::string>& elsewhere) {
  const auto into = [&](std::optional<OwnProgram>& program) {
    return [&](const Setting& s) { program = program_named_by(s, file); };
  };
  const auto require_a_checker = [&] {
    if (!settings.checker) throw BadInput(tr("this goes with a \"checker\""));
  };
  section.read({{"tests", [](const Setting&) {}},  // the assignment's groups
                {"include", [](const Setting&) {}},
                {"generator", into(settings.generator)},
                {"solution",
                 [&](const Setting& s) {
                   if (s.word() != "none" || !settings.has_given_tests) into(settings.solution)(s);
                 }},
                {"checker",
                 [&](const Setting& s) {
                   into(settings.checker)(s);
                   settings.protocol = Protocol::kattis;
                 }},
                {"checker_protocol",
                 [&](const Setting& s) {
                   require_a_checker();
                   settings.protocol =
                       s.choice({"kattis", "testlib"}) == 0 ? Protocol::kattis : Protocol::testlib;
                 }},
                {"checker_args",
                 [&](const Setting& s) {
                   require_a_checker();
                   settings.checker_args = s.words();
                 }},
                {"files",
                 [&](const Setting& s) {
                   for (const std::string& name : s.words())
                     settings.files.push_back(parse_file_name(name));
                 }}},
               elsewhere);
}

void read_layout_of_inputs(const Setting& file, Settings& settings, testsets::Setup& setup,
                           std::optional<Signature>& function,
                           const std::vector<std::string>& elsewhere) {
  const Setting section = file.find("task").value_or(file);
  matching::read_setup(file, setup, matching::Answers::of_a_solution, function, elsewhere);
  settings.setup = setup;
  // Nothing would show that the solution takes a count of cases for its text.
  const Setting layout = file.find("layout").value_or(section);
  if (!function && (!file.find("extends") || settings.is_a_package) && !layout.find("cases") &&
      !layout.find("files"))
    layout.refuse(
        tr("say in \"layout.cases\" how many cases an input has: single, counted, until-end or a "
           "last line"));
  if (function) settings.function = function->name + " " + result_word(function->result.value());
  if (const auto files = section.find("files");
      files && settings.files != file_names_in(setup.layout))
    files->refuse(tr("give the files in \"layout.files\""));
  settings.files = file_names_in(setup.layout);
}

}  // namespace

bool GroupGenerator::takes(std::string_view placeholder) const {
  return contains(joined(args, " "), placeholder);
}

std::vector<const OwnProgram*> Settings::programs() const {
  std::vector<const OwnProgram*> all;
  for (const std::optional<OwnProgram>* one : {&generator, &solution, &checker, &validator}) {
    if (*one) all.push_back(&**one);
  }
  for (const auto& [group, call] : generators) {
    if (call.program) all.push_back(&*call.program);
  }
  return all;
}

bool Settings::generates(const std::string& group) const {
  return std::ranges::count(groups, group, &decltype(groups)::value_type::first) > 0;
}

const GroupGenerator& Settings::call_for(const std::string& group) const {
  static const GroupGenerator usual;
  return generators.contains(group) ? generators.at(group) : usual;
}

const OwnProgram& Settings::generator_of(const std::string& group) const {
  const std::optional<OwnProgram>& own = call_for(group).program;
  return own ? *own : generator.value();
}

std::vector<std::string> Settings::scalable_groups() const {
  std::vector<std::string> names;
  for (const auto& [name, tests] : groups) {
    if (!is_fixed(name) && call_for(name).takes("{size}")) names.push_back(name);
  }
  return names;
}

bool Settings::is_fixed(const std::string& group) const { return !call_for(group).takes("{seed}"); }

bool describes_inputs(const Setting& file) {
  const auto layout = file.find("layout");
  const auto is_about_inputs = [](const Setting& entry) {
    return !is_one_of(entry.key(), {"compare", "tolerance", "answer"});
  };
  return file.find("matching") ||
         (layout && std::ranges::any_of(layout->entries(), is_about_inputs));
}

void read_programs(const Setting& file, Settings& settings,
                   const std::vector<std::string>& elsewhere) {
  const std::optional<Setting> section = file.find("task");
  if (section) read_task_section(file, *section, settings, elsewhere);
  if (const auto groups = file.find("groups")) read_group_generators(file, *groups, settings);
  const bool has_generators = settings.generator || !settings.generators.empty();
  const Setting place = section.value_or(file.find("groups").value_or(file));
  if (settings.has_given_tests && has_generators)
    place.refuse(tr("beside a generator, name your tests under a group's \"files\""));
  if (!settings.has_given_tests && !settings.solution && (section || has_generators))
    place.refuse(tr("it needs a \"solution\", or a folder of \"tests\""));
}

void read_inputs(const Setting& file, Settings& settings, testsets::Setup& setup,
                 std::optional<Signature>& function, const std::vector<std::string>& elsewhere) {
  const bool has_generators = settings.generator || !settings.generators.empty();
  const bool needs_a_layout = !has_generators && !settings.has_given_tests;
  if (needs_a_layout && !function && !file.find("layout") && !file.find("extends"))
    file.find("task")->refuse(
        tr("it needs a \"generator\", or a layout from which Pedra can make the inputs, as in {}",
           "layout: {cases: single, case: \"{text}\"}"));
  if (function || needs_a_layout || describes_inputs(file))
    read_layout_of_inputs(file, settings, setup, function, elsewhere);
  if (!has_generators) return;
  // The sample and small inputs still need a group's name, where all the tests are files.
  const auto groups = file.find("groups");
  if (groups) read_own_groups(*groups, settings);
  if (settings.groups.empty())
    settings.groups = {{"tests", groups && !groups->entries().empty() ? 0 : usual_tests}};
}

}  // namespace pedra::judge::own
