// Reads the `task` section, and the programs that it names.
#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/units.h"
#include "judge/task/cases/reading.h"
#include "judge/task/matching/matching.h"
#include "programs.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge::own {
namespace {

namespace fs = std::filesystem;

// They are stored with the assignment.
constexpr Bytes largest_program = sandbox::mebibytes(16);
constexpr std::size_t usual_tests = 30;

// Those that are generated: all but those that have only the instructor's files.
void read_own_groups(const Setting& section, Settings& settings) {
  for (const Setting& entry : section.entries()) {
    std::size_t tests = entry.find("files") ? 0 : usual_tests;
    if (const auto number = entry.find("tests"))
      number->read_with([&](const Setting& s) { tests = parse_whole(s.word(), 1, 1000); });
    if (entry.key() == "sample")
      entry.refuse(tr("that name is kept for the sample; choose another"));
    if (settings.setup && entry.key() == testsets::small_words_group) continue;
    if (tests > 0) settings.groups.emplace_back(entry.key(), tests);
  }
}

// Without a generator there must be one, if only the default.
bool has_a_layout(const Setting& file, const Settings& settings) {
  const auto layout = file.find("layout");
  const auto is_about_inputs = [](const Setting& entry) {
    return !is_one_of(entry.key(), {"compare", "tolerance", "answer"});
  };
  return !settings.generator || file.find("matching") ||
         (layout && std::ranges::any_of(layout->entries(), is_about_inputs));
}

}  // namespace

OwnProgram read_own_program(const std::string& path) {
  const fs::path place = (fs::path(path) / "").parent_path();  // without a slash at its end
  OwnProgram program{place, place.filename()};
  Bytes used;
  const auto add = [&](const fs::path& file, const std::string& name) {
    std::string content = read_file(file, largest_program);
    used.count += content.size();
    if (used > largest_program)
      throw BadInput(tr("{} is larger than {}", place.string(), in_words(largest_program)));
    const bool runs = (fs::status(file).permissions() & fs::perms::owner_exec) != fs::perms::none;
    program.files[name] = {runs ? sandbox::Entry::Kind::executable : sandbox::Entry::Kind::file,
                           std::move(content)};
  };
  std::error_code error;
  if (!fs::is_directory(place, error)) {
    add(place, program.name);
    return program;
  }
  for (fs::recursive_directory_iterator item(place, error), end; !error && item != end;
       item.increment(error)) {
    const std::string name = item->path().filename();
    if (name.starts_with('.') || name == "__pycache__") {
      item.disable_recursion_pending();
    } else if (item->is_regular_file()) {
      add(item->path(), item->path().lexically_relative(place));
    }
  }
  if (error) fail_reading(place, error.value());
  return program;
}

bool OwnProgram::operator==(const OwnProgram& other) const {
  return std::ranges::equal(files, other.files, [](const auto& one, const auto& another) {
    return one.first == another.first && one.second.content == another.second.content;
  });
}

const std::optional<OwnProgram>& Settings::program(Role role) const {
  switch (role) {
    case Role::generator:
      return generator;
    case Role::solution:
      return solution;
    case Role::checker:
      return checker;
    default:
      return validator;
  }
}

std::vector<const OwnProgram*> Settings::programs() const {
  std::vector<const OwnProgram*> all;
  for (const std::optional<OwnProgram>* one : {&generator, &solution, &checker, &validator}) {
    if (*one) all.push_back(&**one);
  }
  return all;
}

bool Settings::generates(const std::string& group) const {
  return std::ranges::count(groups, group, &decltype(groups)::value_type::first) > 0;
}

Settings read_settings(const Setting& file, testsets::Setup& setup,
                       std::optional<Signature>& function,
                       const std::vector<std::string>& elsewhere) {
  const Setting section = file.find("task").value();
  Settings settings;
  const auto into = [](std::optional<OwnProgram>& program) {
    return [&program](const Setting& s) { program = read_own_program(s.file(s.word())); };
  };
  section.read({{"generator", into(settings.generator)},
                {"solution", into(settings.solution)},
                {"checker", into(settings.checker)},
                {"files",
                 [&](const Setting& s) {
                   for (const std::string& name : s.words())
                     settings.files.push_back(parse_file_name(name));
                 }}},
               elsewhere);
  if (!settings.solution) section.refuse(tr("it needs a \"solution\""));
  if (!settings.generator && !function && !file.find("layout") && !file.find("extends"))
    section.refuse(
        tr("it needs a \"generator\", or a layout from which Pedra can make the inputs, as in {}",
           "layout: {cases: single, case: \"{text}\"}"));
  if (function || has_a_layout(file, settings)) {
    matching::read_setup(file, setup, matching::Answers::of_a_solution, function, elsewhere);
    settings.setup = setup;
    // Nothing would show that the solution takes a count of cases for its text.
    const Setting layout = file.find("layout").value_or(section);
    if (!function && !file.find("extends") && !layout.find("cases") && !layout.find("files"))
      layout.refuse(
          tr("say in \"layout.cases\" how many cases an input has: single, counted, until-end or a "
             "last line"));
    if (function) settings.function = function->name + " " + result_word(function->result.value());
    if (const auto files = section.find("files");
        files && settings.files != file_names_in(setup.layout))
      files->refuse(tr("give the files in \"layout.files\""));
    settings.files = file_names_in(setup.layout);
  }
  if (!settings.generator) return settings;
  // The sample and small inputs still need a group's name, where all the tests are files.
  const auto groups = file.find("groups");
  if (groups) read_own_groups(*groups, settings);
  if (settings.groups.empty())
    settings.groups = {{"tests", groups && !groups->entries().empty() ? 0 : usual_tests}};
  return settings;
}

}  // namespace pedra::judge::own
