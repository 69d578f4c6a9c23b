#include <cmath>

#include "exports.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/inference/inference.h"
#include "reference_programs.h"

namespace pedra::judge {
namespace {

// A search can be asked for in another way, since Pedra brings its solution.
void refuse_what_kattis_lacks(const Assignment& assignment) {
  const Task& task = *assignment.task;
  const own::Settings& own = task.settings.own;
  const Conventions& program = assignment.program;
  if (!task.can_answer() || own.is_a_package)
    throw BadInput(tr("a Kattis package needs a right program; name yours as task.solution"));
  const bool has_other_streams = program.input || program.output || !program.args.empty();
  const std::optional<testsets::Setup>& search = task.settings.matching;
  for (const auto& [is_used, what] :
       {std::pair(program.is_driven(), tr("a function or a driver")),
        {!task.file_names().empty(), tr("an input in files with names of their own")},
        {!search && has_other_streams,
         tr("a solution with arguments, or with files for its input or output")},
        {own.comparison.unordered || own.comparison.last_line,
         tr("unordered lines or a last line, without a checker")},
        {own.protocol == own::Protocol::testlib, tr("a testlib checker")}}) {
    if (is_used) throw BadInput(tr("a Kattis package cannot have {}", what));
  }
}

// As its specification wants it.
std::string plain_name(const std::string& name) {
  return with_matches_replaced("[^-a-zA-Z0-9_]+", "_", name);
}

std::string as_latex(const std::string& text) {
  std::string latex = replaced(text, "\\", "\x01");
  latex = with_matches_replaced("([{}$&#_%])", R"(\\\1)", std::move(latex));
  latex = replaced(replaced(latex, "^", R"(\^{})"), "~", R"(\~{})");
  return replaced(latex, "\x01", R"(\textbackslash{})");
}

std::string title_of(const Assignment& assignment) {
  return assignment.posting.title.empty() ? assignment.name : assignment.posting.title;
}

// The instructor's own words stay as they are, with a section for each heading.
std::string latex_statement_of(const Assignment& assignment, Language language, Export& package) {
  const Posting& posting = assignment.posting;
  std::string own = posting.statement;
  if (extension_of(posting.statement_file) == ".pdf") {
    package.remarks.push_back(tr("The statement's PDF is not in the package."));
  } else if (!posting.statement_file.empty()) {
    own = as_plain_text(read_file(posting.statement_file, largest_settings_file));
  }
  std::string text = "\\problemname{" + as_latex(title_of(assignment)) + "}\n\n";
  text += with_matches_replaced(R"(^(?:\\#)+ (.*))", R"(\\section*{\1})", as_latex(own)) + "\n\n";
  for (const Text& line : assignment.task->statement())
    text += as_latex(line.in(language)) + "\n\n";
  return text + tr("Read from standard input, and write to standard output.").in(language) + "\n";
}

std::vector<std::string> validator_flags_for(const own::Settings& own) {
  if (own.checker) return own.checker_args;
  std::vector<std::string> flags = {"case_sensitive"};
  if (own.comparison.keeps_blanks) flags.emplace_back("space_change_sensitive");
  if (own.comparison.tolerance > 0)
    flags.push_back(formatted("float_tolerance {}", own.comparison.tolerance));
  return flags;
}

void add_programs(const Task& task, Export& package) {
  const own::Settings& own = task.settings.own;
  const std::optional<testsets::Setup>& setup = task.settings.setup();
  package.add_program("submissions/accepted",
                      own.solution ? *own.solution : reference_program("solution", *setup));
  if (own.checker) package.add_program("output_validators", *own.checker);
  if (task.matching() != nullptr && has_several_right_answers(*setup))
    package.add_program("output_validators", reference_program("checker", *setup));
  if (own.validator) package.add_program("input_validators", *own.validator);
  if (setup) package.add_program("input_validators", reference_program("layout", *setup));
  if (own.validator || setup) return;
  package.add_program("input_validators", validator_of_plain_text());
  package.remarks.push_back(
      tr("Its input validator checks only that an input is text. For a real one, give {}.",
         "promises.validator"));
}

void add_data(const Exam& exam, Export& package) {
  if (!exam.assignment.hides_sample)
    package.add_tests("data/sample", {&exam.sample, 1}, exam.task());
  if (exam.groups.size() == 1)
    return package.add_tests("data/secret", exam.groups.front().tests, exam.task());
  double total = 0;
  for (std::size_t i = 0; const Group& group : exam.groups) {
    // Sixteenths add up exactly.
    const double points = std::max(std::round(group.weight * 16), 1.0) / 16;
    total += points;
    const std::string folder = formatted("data/secret/{:02}-{}", ++i, plain_name(group.name));
    package.add_tests(folder, group.tests, exam.task());
    package.files[folder + "/testdata.yaml"].content =
        formatted("on_reject: break\naccept_score: {0}\nrange: 0 {0}\ngrader_flags: min\n", points);
  }
  const std::string whole = formatted("on_reject: continue\nrange: 0 {}\ngrader_flags: ", total);
  package.files["data/secret/testdata.yaml"].content =
      whole + "first_error accept_if_any_accepted\n";
  package.files["data/testdata.yaml"].content =
      whole + (exam.assignment.hides_sample ? "sum\n" : "ignore_sample\n");
  if (!exam.assignment.hides_sample)
    package.files["data/sample/testdata.yaml"].content =
        "accept_score: 0\nrange: 0 0\ngrader_flags: first_error\n";
}

std::string settings_of(const Exam& exam, bool has_a_checker) {
  const Assignment& assignment = exam.assignment;
  const auto mebibytes = [](Bytes size) { return std::max<std::uint64_t>(size.count >> 20, 1); };
  const std::string id = Digest().add(assignment.name).add(title_of(assignment)).hex();
  std::string yaml = formatted("name: {}\nuuid: {}-{}-8{}-8{}-{}\ntype: {}\nvalidation: {}\n",
                               inference::yaml_string(title_of(assignment)), id.substr(0, 8),
                               id.substr(8, 4), id.substr(12, 3), id.substr(15, 3),
                               id.substr(18, 12), exam.groups.size() == 1 ? "pass-fail" : "scoring",
                               has_a_checker ? "custom" : "default");
  if (exam.groups.size() > 1) yaml += "grading: {show_test_data_groups: true}\n";
  const std::string flags = joined(validator_flags_for(exam.task().settings.own), " ");
  if (!flags.empty()) yaml += "validator_flags: " + inference::yaml_string(flags) + "\n";
  yaml +=
      formatted("limits:\n  memory: {}\n  output: {}\n", mebibytes(assignment.run_limits.memory),
                mebibytes(assignment.run_limits.output));
  // In KiB. Pedra's own solution comes with its library.
  return yaml + (exam.task().matching() != nullptr ? "  code: 256\n" : "");
}

}  // namespace

Export kattis_package_of(Assignment assignment, Language language) {
  refuse_what_kattis_lacks(assignment);
  const Exam exam = make_exam(std::move(assignment));
  const Assignment& made = exam.assignment;
  Export package;
  add_programs(exam.task(), package);
  add_data(exam, package);
  const bool has_a_checker = std::ranges::any_of(
      package.files, [](const auto& file) { return is_below(file.first, "output_validators"); });
  package.files["problem.yaml"].content = settings_of(exam, has_a_checker);
  package
      .files[formatted("problem_statement/problem.{}.tex",
                       language == Language::english ? "en" : "pt")]
      .content = latex_statement_of(made, language, package);
  package.files[".timelimit"].content = formatted("{}\n", seconds_in(made.run_limits.cpu));
  if (made.program.input || made.program.output || !made.program.args.empty()) {
    package.remarks.push_back(
        tr("There a program is run once, with no arguments, on standard input and output."));
  }
  if (!in_words(made.code).empty() || !made.time_factors.empty())
    package.remarks.push_back(tr("Rules about the code and time factors are not in the package."));
  return package;
}

}  // namespace pedra::judge
