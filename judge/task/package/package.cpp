#include "package.h"

#include <charconv>
#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge {
namespace {

// An archive may wrap it in several folders.
Bundle from_its_top(Bundle bundle) {
  const std::vector<std::string> tops = package_folders(bundle.files);
  if (tops.size() > 1)
    throw BadInput(
        tr("{} holds several packages ({}). Name one, or make a list of exercises of them",
           bundle.path, some_of(tops)));
  if (tops.empty() || tops.front().empty()) return bundle;
  Bundle inner{bundle.is_archive ? bundle.path : bundle.place_of(tops.front()), bundle.is_archive};
  for (const std::string& file : bundle.files_below(tops.front()))
    inner.files[seen_from(tops.front(), file)] = std::move(bundle.files[file]);
  return inner;
}

Package of_tests(Bundle bundle) {
  Package package{std::make_shared<Bundle>(std::move(bundle))};
  package.groups = groups_by_folder(tests_in(package.bundle, Answers::required, package.remarks));
  if (package.groups.front().samples > 0) package.samples = package.groups.front().tests;
  return package;
}

// Formulas stay as they are.
std::string markdown_from_latex(std::string text) {
  for (const auto& [pattern, with] : std::initializer_list<std::pair<const char*, const char*>>{
           {R"((^|[^\\])%.*)", R"(\1)"},
           {R"(\\(problemname|(begin|end))\{[^{}]*\}|\\noindent|\\illustration\{.*\})", ""},
           {R"(\\(sub)*section\*?\{([^{}]*)\})", R"(## \2)"},
           {R"(\\(emph|textit)\{([^{}]*)\})", R"(*\2*)"},
           {R"(\\textbf\{([^{}]*)\})", R"(**\1**)"},
           {"``|''", "\""},
           {R"(\\texttt\{([^{}]*)\})", R"(`\1`)"},
           {R"(^[ \t]+)", ""},
           {R"(\\item\s+)", "- "},
           {"~", " "}})
    text = with_matches_replaced(pattern, with, std::move(text));
  return text;
}

}  // namespace

std::vector<std::string> package_folders(const sandbox::Tree& files) {
  std::set<std::string> all;
  for (const auto& [path, entry] : files) {
    if (is_one_of(file_name(path), {"problem.yaml", "domjudge-problem.ini"}))
      all.insert(folder_of(path));
    if (("/" + path).ends_with("/description/problem.info")) all.insert(folder_of(folder_of(path)));
  }
  std::vector<std::string> tops;
  for (const std::string& folder : all) {
    if (tops.empty() || !is_below(folder, tops.back())) tops.push_back(folder);
  }
  return tops;
}

Package read_package(const std::string& path) {
  Bundle bundle = from_its_top(read_bundle(path));
  if (package_folders(bundle.files).empty()) {
    if (!bundle.has("problem.xml")) return of_tests(std::move(bundle));
    throw BadInput(tr("{} is a Polygon package, which Pedra does not read. Name its parts: {}",
                      path, "task: {tests: tests, checker: check.cpp, checker_protocol: testlib}"));
  }
  Package package;
  package.task.is_a_package = true;
  (bundle.has("description/problem.info") ? read_boca : read_kattis)(std::move(bundle), package);
  return package;
}

Package read_tests_alone(const std::string& path) {
  Bundle bundle = read_bundle(path);
  if (!package_folders(bundle.files).empty())
    throw BadInput(tr("{} holds a whole package; name it with \"extends\"", path));
  return of_tests(std::move(bundle));
}

own::OwnProgram program_in(const Bundle& bundle, const std::string& path) {
  own::OwnProgram program{file_name(path)};
  const bool is_a_file = bundle.has(path);
  for (const std::string& file : is_a_file ? std::vector{path} : bundle.files_below(path)) {
    const std::string name = is_a_file ? program.name : seen_from(path, file);
    sandbox::Entry& entry = program.files[name] = bundle.files.at(file);
    // An archive from Windows has neither the permissions nor the line ends that a script needs.
    const bool is_a_script = entry.content.starts_with("#!");
    if (is_a_script) entry.content = replaced(entry.content, "\r\n", "\n");
    if (is_a_script || is_one_of(name, {"build", "run"}))
      entry.kind = sandbox::Entry::Kind::executable;
  }
  return program;
}

void take_statement_from(const std::string& path, Package& package) {
  const std::string& bytes = package.bundle->content_of(path);
  if (bytes.starts_with("%PDF")) {
    package.pdf = bytes;
  } else if (extension_of(path) == ".tex") {
    const std::string text = as_plain_text(bytes);
    if (package.title.empty()) package.title = group_of(R"(\\problemname\{([^{}]*)\})", text);
    package.statement = trim(markdown_from_latex(text));
  } else if (is_one_of(extension_of(path), {".md", ".txt", ""})) {
    package.statement = as_plain_text(bytes);
  } else {
    package.remarks.push_back(tr("{} is neither a PDF nor text, so it is not the statement",
                                 package.bundle->place_of(path)));
  }
}

std::vector<std::string> flags_in(const Setting& value) {
  if (value.is_list()) return value.words();
  if (value.is_blank()) return {};
  const std::string line = value.word();
  const std::vector<std::string_view> words = split(line, " \t\n");
  return {words.begin(), words.end()};
}

double plain_number(std::string_view word, double most) {
  double number = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), number);
  if (error != std::errc() || end != word.end() || !(number >= 0 && number <= most))
    throw BadInput(tr("\"{}\" is not a number from 0 to {}", word, decimal(most)));
  return number;
}

}  // namespace pedra::judge
