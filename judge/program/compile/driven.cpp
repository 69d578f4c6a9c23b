#include "driven.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
#include "judge/program/languages/functions.h"
#include "messages.h"

namespace pedra::judge {
namespace {

Callee callee_of(const Recipe& recipe, const Tree& sources, const Signature& function) {
  for (const std::string& path : with_imports(sources, {recipe.label})) {
    if (auto callee = callee_in(sources, path, function)) return *callee;
  }
  return {function, function.name};
}

// The student's other programs are built too only if this one needs something of theirs.
Recipe driven_by_pedra(const LooseProgram& program, const Tree& sources,
                       const Conventions& conventions, const Signature* function) {
  const auto made_of = [&](const LooseProgram& files) {
    Recipe recipe = from_loose_files(files, "", sources, conventions);
    const std::optional<Callee> callee =
        function == nullptr ? std::nullopt : std::optional(callee_of(recipe, sources, *function));
    recipe.language->calling.drive(recipe, sources, callee ? &*callee : nullptr);
    for (Script& script : recipe.scripts) script.expected.clear();
    return recipe;
  };
  LooseProgram modules = program;
  const auto programs = std::erase_if(
      modules.others, [&](const std::string& path) { return has_main(sources, path); });
  Recipe recipe = made_of(modules);
  if (programs == 0) return recipe;
  Recipe wider = made_of(program);
  recipe.added.merge(wider.added);
  recipe.scripts.push_back(wider.scripts.front());
  recipe.scripts.back().only_after = "undefined( reference|:)";
  return recipe;
}

// The first of the instructor's files starts the program, from beside the student's.
Recipe driven_by(const std::vector<own::OwnProgram>& drivers, const LooseProgram& program,
                 const Tree& sources, const Conventions& conventions) {
  const ProgrammingLanguage& language = *language_of(program.main);
  LooseProgram whole{path_in(folder_of(program.main), drivers.front().name), program.others};
  whole.others.insert(whole.others.begin(), program.main);
  Tree added;
  for (const std::string& path : whole.others) {
    if (language.kind != ProgrammingLanguage::Kind::script)
      added[path].content = with_main_renamed(sources.at(path).content, language, "own_main");
  }
  for (const own::OwnProgram& driver : drivers) {
    const std::string path = path_in(folder_of(program.main), driver.name);
    added[path] = driver.files.at(driver.name);
    if (path != whole.main && is_module(path)) whole.others.push_back(path);
  }
  Tree all = added;
  all.insert(sources.begin(), sources.end());
  Recipe recipe = from_loose_files(whole, "", all, conventions);
  std::erase_if(recipe.sources, [&](const std::string& path) { return !sources.contains(path); });
  for (Script& script : recipe.scripts) script.expected.clear();
  recipe.label = program.main;
  recipe.added = std::move(added);
  return recipe;
}

const std::vector<own::OwnProgram>* drivers_for(const std::string& path,
                                                const Conventions& conventions) {
  const auto found = conventions.drivers.find(language_of(path)->name);
  return found == conventions.drivers.end() ? nullptr : &found->second;
}

}  // namespace

std::vector<LooseProgram> driven_programs(const Tree& sources, const Conventions& conventions) {
  std::vector<LooseProgram> programs;
  if (const std::optional<Signature>& function = conventions.function) {
    programs = loose_programs(sources, [&](const std::string& path) {
      return conventions.allows(path) && callee_in(sources, path, *function);
    });
  }
  if (programs.empty()) programs = loose_programs(sources);
  std::erase_if(programs, [&](const LooseProgram& program) {
    return !conventions.function && drivers_for(program.main, conventions) == nullptr;
  });
  return programs;
}

Recipe with_a_driver(const LooseProgram& program, const Tree& sources,
                     const Conventions& conventions) {
  const std::vector<own::OwnProgram>* drivers = drivers_for(program.main, conventions);
  if (drivers == nullptr) {
    Recipe recipe = driven_by_pedra(program, sources, conventions, &conventions.function.value());
    recipe.alone =
        std::make_shared<Recipe>(driven_by_pedra(program, sources, conventions, nullptr));
    return recipe;
  }
  check_drivers(conventions);
  Recipe recipe = driven_by(*drivers, program, sources, conventions);
  // The student's files may use any of the instructor's, but the first.
  LooseProgram rest = program;
  Tree given;
  for (const own::OwnProgram& driver : std::span(*drivers).subspan(1)) {
    const std::string path = path_in(folder_of(program.main), driver.name);
    given[path] = recipe.added.at(path);
    if (is_module(path)) rest.others.push_back(path);
  }
  Tree all = given;
  all.insert(sources.begin(), sources.end());
  Recipe alone = driven_by_pedra(rest, all, conventions, nullptr);
  std::erase_if(alone.sources, [&](const std::string& path) { return given.contains(path); });
  alone.added.merge(given);
  recipe.alone = std::make_shared<Recipe>(std::move(alone));
  return recipe;
}

void check_drivers(const Conventions& conventions) {
  for (const auto& [name, files] : conventions.drivers) {
    const std::string& first = files.front().name;
    if (language_of(first) == nullptr || language_of(first)->name != name || is_header(first))
      throw BadInput(
          tr("driver: {} cannot start a program in {}; give the main file first", first, name));
  }
}

bool is_replaced(const std::string& path, const Conventions& conventions) {
  return std::ranges::any_of(conventions.drivers, [&](const auto& of_a_language) {
    return std::ranges::count(of_a_language.second, file_name(path), &own::OwnProgram::name) > 0;
  });
}

Text why_it_cannot_be_called(const Recipe& recipe, const Conventions& conventions,
                             std::string_view log) {
  Text expected = conventions.function
                      ? tr("{} has no function that can be called as: {}", recipe.label,
                           declaration_of(*conventions.function, *recipe.language))
                      : Text();
  const std::vector<own::OwnProgram>* drivers = drivers_for(recipe.label, conventions);
  if (drivers == nullptr) return expected;
  return join({expected, tr("your code builds, but not with your instructor's {}, so check the "
                            "names of its files and functions, and their types: {}",
                            drivers->front().name, first_error(log))},
              "; ");
}

Text why_no_driver(const Tree& sources, const Conventions& conventions) {
  if (conventions.function || conventions.drivers.empty() || loose_programs(sources).empty() ||
      !driven_programs(sources, conventions).empty())
    return {};
  std::vector<std::string> languages;
  languages.reserve(conventions.drivers.size());
  for (const auto& [language, files] : conventions.drivers) languages.push_back(language);
  return tr("this assignment has a driver only for: {}", join(languages));
}

}  // namespace pedra::judge
