// Reads a Kattis package, in the legacy format, 2025-09 or the drafts between them.
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/input_files.h"
#include "package.h"

namespace pedra::judge {
namespace {

Duration seconds_from(std::string_view word) {
  const std::chrono::duration<double> seconds(plain_number(word, 600));
  return std::max<Duration>(std::chrono::round<Duration>(seconds), std::chrono::milliseconds(10));
}

std::vector<std::string> flags_under(const Setting& problem, const std::string& key) {
  const std::optional<Setting> value = problem.find(key);
  return value ? flags_in(*value) : std::vector<std::string>();
}

void refuse_what_pedra_cannot_do(const Setting& problem, const Bundle& bundle) {
  for (const char* key : {"type", "validation"}) {
    for (const std::string& word : flags_under(problem, key)) {
      if (!is_one_of(word, {"pass-fail", "scoring", "default", "custom"}))
        problem.find(key)->refuse(tr("Pedra cannot grade a problem of the kind \"{}\"", word));
    }
  }
  if (const auto goal = problem.find("grading").value_or(problem).find("objective");
      goal && goal->word() != "max")
    goal->refuse(tr("Pedra cannot grade a problem of the kind \"{}\"", goal->word()));
  for (const auto& [folder, what] :
       {std::pair("include", tr("code that is added to each submission")),
        {"static_validator", tr("a static validator")}}) {
    if (!bundle.files_below(folder).empty())
      throw BadInput(tr("{} holds {}, which Pedra cannot use", bundle.place_of(folder), what));
  }
}

// "{{name}}" and "{{name.variant}}", in all but the tests.
void fill_in_constants(const Setting& constants, Bundle& bundle) {
  std::map<std::string, std::string> values;
  for (const Setting& constant : constants.entries()) {
    values[constant.key()] = constant.find("value").value_or(constant).word();
    for (const Setting& form : constant.is_map() ? constant.entries() : std::vector<Setting>())
      values[constant.key() + "." + form.key()] = form.word();
  }
  for (auto& [path, entry] : bundle.files) {
    if (is_below(path, "data") && extension_of(path) != ".yaml") continue;
    for (const auto& [name, value] : values) {
      entry.content = replaced(entry.content, "{{" + name + "}}", value);
      if (extension_of(path) == ".tex")
        entry.content = replaced(entry.content, "\\constant{" + name + "}", value);
    }
  }
}

void remark_on(const Setting& entry, Package& package) {
  package.remarks.push_back(tr("{}: Pedra does not use \"{}\"", entry.place(), entry.key()));
}

void read_kattis_limit(const Setting& limit, Package& package) {
  const std::string& key = limit.key();
  const auto size = [&] {
    return sandbox::mebibytes(
        static_cast<std::uint64_t>(std::max(plain_number(limit.word(), 65536), 8.0)));
  };
  if (key == "time_limit") {
    package.time = seconds_from(limit.word());
  } else if (key == "time_resolution") {
    package.time_step = seconds_from(limit.word());
  } else if (key == "time_multiplier" || key == "ac_to_time_limit") {
    package.time_multiplier = std::max(plain_number(limit.word(), 1000), 1.0);
  } else if (key == "time_multipliers") {
    for (const Setting& inner : limit.entries()) read_kattis_limit(inner, package);
  } else if (key == "memory") {
    package.memory = size();
  } else if (key == "output") {
    package.output = size();
  } else if (key == "compilation_time") {
    package.build_time = seconds_from(limit.word());
  } else if (key == "compilation_memory") {
    package.build_memory = size();
  } else if (!is_one_of(key, {"time_safety_margin", "time_limit_to_tle"})) {
    remark_on(limit, package);
  }
}

void read_kattis_limits(const Setting& problem, bool is_legacy, Package& package) {
  const Bundle& bundle = *package.bundle;
  package.time_multiplier = is_legacy ? 5 : 2;
  package.memory = sandbox::mebibytes(2048);
  // DOMjudge's two ways.
  for (const auto& [file, pattern] :
       {std::pair(".timelimit", R"(([\d.]+))"),
        {"domjudge-problem.ini", R"(^\s*timelimit\s*=\s*['"]?([\d.]+))"}}) {
    const std::string seconds = bundle.has(file) ? group_of(pattern, bundle.content_of(file)) : "";
    if (!seconds.empty()) package.time = seconds_from(seconds);
  }
  if (const auto limits = problem.find("limits")) {
    for (const Setting& limit : limits->entries())
      limit.read_with([&](const Setting&) { read_kattis_limit(limit, package); });
  }
}

// The flags of the format's own comparison.
own::OutputComparison comparison_under(const std::vector<std::string>& flags) {
  own::OutputComparison comparison{.ignores_case = true};
  for (auto flag = flags.begin(); flag != flags.end(); ++flag) {
    const bool has_a_value = flag + 1 != flags.end();
    if (*flag == "case_sensitive") {
      comparison.ignores_case = false;
    } else if (*flag == "space_change_sensitive") {
      comparison.by_lines = comparison.keeps_blanks = true;
    } else if (*flag == "float_tolerance" && has_a_value) {
      comparison.tolerance = plain_number(*++flag, 1e18);
    } else if (*flag == "float_absolute_tolerance" && has_a_value) {
      comparison.tolerance = plain_number(*++flag, 1e18);
      comparison.relative_tolerance = comparison.relative_tolerance.value_or(0);
    } else if (*flag == "float_relative_tolerance" && has_a_value) {
      comparison.relative_tolerance = plain_number(*++flag, 1e18);
    } else {
      throw BadInput(tr("\"{}\" is not a flag of the default output validator", *flag));
    }
  }
  comparison.keeps_blanks &= !comparison.compares_numbers();
  return comparison;
}

// Each file or folder in it, but for notes.
std::vector<own::OwnProgram> programs_in(const Bundle& bundle, const std::string& folder) {
  std::vector<own::OwnProgram> programs;
  for (const std::string& name : bundle.names_in(folder)) {
    if (!name.starts_with('.') && !is_one_of(extension_of(name), {".md", ".txt", ".yaml"}) &&
        lower(name) != "readme")
      programs.push_back(program_in(bundle, path_in(folder, name)));
  }
  return programs;
}

void read_output_validator(const Setting& problem, bool is_legacy, std::vector<std::string> flags,
                           Package& package) {
  const Bundle& bundle = *package.bundle;
  const std::vector<std::string> for_all = flags_under(problem, "validator_flags");
  flags.insert(flags.begin(), for_all.begin(), for_all.end());
  std::vector<own::OwnProgram> checkers = programs_in(bundle, "output_validators");
  if (!bundle.files_below("output_validator").empty())
    checkers.push_back(program_in(bundle, "output_validator"));
  const bool is_custom = std::ranges::count(flags_under(problem, "validation"), "custom") > 0;
  if (!is_custom && (is_legacy || checkers.empty())) {
    if (!checkers.empty())
      package.remarks.push_back(
          tr("{}: the output validator is not used without \"validation: custom\"", bundle.path));
    return problem.find("validator_flags").value_or(problem).read_with([&](const Setting&) {
      package.task.comparison = comparison_under(flags);
    });
  }
  if (checkers.size() != 1)
    throw BadInput(
        tr("{} has {} output validators, and Pedra needs one", bundle.path, checkers.size()));
  package.task.checker = std::move(checkers.front());
  package.task.checker_args = std::move(flags);
}

void read_input_validators(Package& package) {
  for (const std::string folder : {"input_validators", "input_format_validators"}) {
    for (own::OwnProgram& program : programs_in(*package.bundle, folder)) {
      if (is_one_of(extension_of(program.name), {".ctd", ".viva"})) {
        package.remarks.push_back(tr("{} is not run: Pedra does not know its language",
                                     package.bundle->place_of(path_in(folder, program.name))));
      } else {
        package.validators.push_back({std::move(program)});
      }
    }
  }
}

void read_submissions(Package& package) {
  using enum Verdict;
  const std::vector crashes = {runtime_error, memory_limit, output_limit};
  const std::vector any = {wrong_answer,  no_output,    time_limit,
                           runtime_error, memory_limit, output_limit};
  const std::map<std::string, std::vector<Verdict>> folders = {
      {"accepted", {}},
      {"wrong_answer", {wrong_answer, no_output, output_limit}},
      {"time_limit_exceeded", {time_limit}},
      {"run_time_error", crashes},
      {"brute_force", {time_limit, runtime_error, memory_limit}},
      {"partially_accepted", any},
      {"rejected", any}};
  const Bundle& bundle = *package.bundle;
  for (const std::string& folder : bundle.names_in("submissions")) {
    const std::string path = path_in("submissions", folder);
    if (!folders.contains(folder)) {
      if (!folder.starts_with('.'))
        package.remarks.push_back(tr("Pedra does not use {}", bundle.place_of(path)));
      continue;
    }
    for (own::OwnProgram& program : programs_in(bundle, path)) {
      program.name = path_in(folder, program.name);
      package.examples.push_back({std::move(program), folders.at(folder)});
    }
  }
}

// In Portuguese or else English, if there is a choice.
void read_kattis_statement(const Setting& problem, Package& package) {
  const auto language_rank = [](std::string_view code) {
    if (code.starts_with("pt")) return 0;
    return code.empty() || code.starts_with("en") ? 1 : 2;
  };
  if (const auto name = problem.find("name"); name && !name->is_blank()) {
    const std::vector<Setting> names = name->is_map() ? name->entries() : std::vector{*name};
    const auto best = std::ranges::min_element(
        names, {}, [&](const Setting& one) { return language_rank(one.key()); });
    if (best != names.end()) package.title = best->word();
  }
  std::map<std::pair<int, std::string>, std::string> statements;
  for (const std::string& path : package.bundle->files_below("")) {
    if (!is_one_of(folder_of(path), {"statement", "problem_statement", ""})) continue;
    for (const auto& parts :
         matches_of("^problem(?:[.]([-a-zA-Z]+))?[.](md|pdf|tex)$", file_name(path)))
      statements[{language_rank(parts[1]), parts[2]}] = path;
  }
  if (statements.empty()) return;
  package.files.push_back(statements.begin()->second);
  take_statement_from(statements.begin()->second, package);
}

}  // namespace

void read_kattis(Bundle bundle, Package& package) {
  const Setting problem =
      Setting::parse(bundle.has("problem.yaml") ? bundle.content_of("problem.yaml") : "",
                     bundle.place_of("problem.yaml"));
  const auto version = problem.find("problem_format_version");
  const std::vector<std::string> versions = {"legacy",        "legacy-icpc", "2023-07",
                                             "2023-07-draft", "2025-09",     "draft"};
  const bool is_legacy = !version || versions.at(version->choice(versions)).starts_with("legacy");
  refuse_what_pedra_cannot_do(problem, bundle);
  if (const auto constants = problem.find("constants")) fill_in_constants(*constants, bundle);
  package.bundle = std::make_shared<Bundle>(std::move(bundle));
  for (const Setting& entry : problem.entries()) {
    if (!is_one_of(entry.key(),
                   {"problem_format_version", "type", "name", "uuid", "version", "credits",
                    "author", "source", "source_url", "license", "rights_owner", "embargo_until",
                    "limits", "keywords", "validation", "validator_flags", "grading", "constants",
                    "allow_file_writing"}))
      remark_on(entry, package);
  }
  read_kattis_limits(problem, is_legacy, package);
  read_input_validators(package);
  const bool is_scored = std::ranges::count(flags_under(problem, "type"), "scoring") > 0;
  if (is_scored) package.task.protocol = own::Protocol::kattis_with_points;
  read_output_validator(problem, is_legacy, read_kattis_tests(package, is_scored, is_legacy),
                        package);
  read_submissions(package);
  read_kattis_statement(problem, package);
  for (const std::string& path : package.bundle->files_below("")) {
    const std::string top = path.substr(0, path.find('/'));
    if (is_one_of(top, {"problem.yaml", ".timelimit", "domjudge-problem.ini", "submissions"}) ||
        contains(top, "_validator") || (top == "data" && extension_of(path) == ".yaml"))
      package.files.push_back(path);
  }
}

}  // namespace pedra::judge
