// Reads a BOCA package. Its scripts for compiling and running are BOCA's own, and are not used.
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/input_files.h"
#include "package.h"

namespace pedra::judge {
namespace {

own::OwnProgram boca_script(const Bundle& bundle, const std::string& path) {
  sandbox::Entry script = program_in(bundle, path).files.begin()->second;
  script.kind = sandbox::Entry::Kind::executable;
  return {path, {{"run", std::move(script)}}};
}

void read_description(Package& package) {
  const Bundle& bundle = *package.bundle;
  const std::string info = as_plain_text(bundle.content_of("description/problem.info"));
  const auto value_of = [&](const std::string& key) {
    return std::string(trim(group_of("^\\s*" + key + R"re(\s*=\s*"?([^"]*))re", info)));
  };
  package.title = value_of("fullname");
  const std::string statement = "description/" + value_of("descfile");
  if (bundle.has(statement)) take_statement_from(statement, package);
}

// Pedra has one for all languages.
void read_comparer(Package& package) {
  const Bundle& bundle = *package.bundle;
  for (const std::string& path : bundle.files_below("compare")) {
    const own::OwnProgram script = boca_script(bundle, path);
    if (!package.task.checker) package.task.checker = script;
    if (script != package.task.checker) {
      package.remarks.push_back(tr("{} is not used: {} compares the outputs of every language",
                                   bundle.place_of(path), package.task.checker->name));
    }
  }
  package.task.protocol = own::Protocol::boca;
  if (!package.task.checker) package.task.comparison = {.by_lines = true, .keeps_blanks = true};
}

}  // namespace

void read_boca(Bundle bundle, Package& package) {
  package.bundle = std::make_shared<Bundle>(std::move(bundle));
  const Bundle& files = *package.bundle;
  read_description(package);
  read_comparer(package);
  const std::map<std::string, std::string> languages = {
      {"c", "c"},       {"cc", "c++"},  {"cpp", "c++"},       {"java", "java"}, {"py3", "python"},
      {"py", "python"}, {"rs", "rust"}, {"js", "javascript"}, {"go", "go"}};
  for (const std::string& path : files.files_below("limits")) {
    if (const auto known = languages.find(file_name(path)); known != languages.end())
      package.limit_scripts.emplace(known->second, boca_script(files, path));
  }
  std::vector<std::string> tests = files.files_below("input");
  std::ranges::move(files.files_below("output"), std::back_inserter(tests));
  std::vector<std::string> unused;
  package.groups = {{"tests", 1, paired_tests(package.bundle, tests, Answers::required, unused)}};
  if (!unused.empty())
    throw BadInput(tr("{}: these files belong to no test: {}", files.path, some_of(unused)));
  if (package.groups.front().tests.empty())
    throw BadInput(tr("{} has no test in {}", files.path, "input/"));
  for (const char* folder : {"description", "compare", "limits"})
    std::ranges::move(files.files_below(folder), std::back_inserter(package.files));
}

}  // namespace pedra::judge
