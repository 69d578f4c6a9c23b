#include "exports.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/task/assignment/extending.h"
#include "judge/task/inference/inference.h"

namespace pedra::judge {
namespace {

using inference::yaml_string;

// `hidden` gets the groups that have no public test.
Exam public_exam_of(Assignment assignment, std::vector<std::string>& hidden) {
  if (is_secret(assignment.seed)) assignment.seed = public_seed;
  const std::vector<std::string> generated = assignment.task->group_names();
  const own::Settings& own = assignment.task->settings.own;
  for (GroupSetting& group : assignment.groups) {
    group.files.clear();
    group.given.resize(group.samples);
    const bool is_made = std::ranges::count(generated, group.name) > 0 && !own.is_fixed(group.name);
    if (is_made || !group.given.empty() || group.weight == 0) continue;
    group.weight = 0;
    hidden.push_back(group.name);
  }
  const auto is_dropped = [](const GroupSetting& group) { return group.weight == 0; };
  if (!assignment.task->makes_a_sample() && std::ranges::all_of(assignment.groups, is_dropped))
    throw BadInput(tr("every test of this assignment is hidden, so a kit would have none"));
  return make_exam(std::move(assignment));
}

Setting file_of_assignment(const Assignment& assignment) {
  if (assignment.own_files.empty()) return Setting::parse("extends: " + assignment.name, "");
  const std::string& path = assignment.own_files.front();
  std::vector<std::string> bases;
  return with_its_bases(is_bundle(path) ? "" : read_file(path, largest_settings_file), path,
                        Reach::anywhere, bases);
}

std::string list_in_yaml(std::vector<std::string> words) {
  std::ranges::transform(words, words.begin(), yaml_string);
  return "[" + joined(words, ", ") + "]";
}

class KitWriter {
 public:
  explicit KitWriter(const Exam& exam)
      : exam_(exam), own_(exam.task().settings.own), file_(file_of_assignment(exam.assignment)) {}

  Export write(const std::vector<std::string>& hidden) && {
    const bool is_a_search = exam_.task().matching() != nullptr;
    yaml_ = "format: 1\nname: " + yaml_string(exam_.assignment.name) + "\nfeedback: full\n";
    // Beside `tests`, only a file that extends another keeps that one's way of calling a program.
    if (!own_.has_given_tests && !file_.find("extends")) yaml_ += "extends: stones\n";
    for (const char* key : {"extends", "scoring", "memcheck", "challenge"}) {
      if (const auto value = file_.find(key)) yaml_ += key + (": " + value->as_yaml()) + "\n";
    }
    for (const char* key : {"matching", "layout", "limits"}) copy_section(key, "", {});
    copy_section("program", "driver", drivers());
    copy_section("promises", "validator",
                 is_a_search && own_.validator
                     ? "validator: " + yaml_string(kit_.add_program("validator", *own_.validator))
                     : "");
    copy_section("code", is_a_search ? "" : "complexity", {});
    if (!is_a_search && !exam_.assignment.code.powers.empty())
      kit_.remarks.push_back(
          tr("The kit does not check code.complexity, which needs your solution."));
    write_task(is_a_search);
    write_tests();
    if (!hidden.empty()) {
      const Text lack =
          tr("These groups are hidden, so the kit's score leaves them out: {}.", some_of(hidden));
      kit_.remarks.push_back(lack);
      yaml_ += "# " + lack.english + "\n# " + lack.portuguese + "\n";
    }
    kit_.files["assignment.yaml"].content = yaml_;
    return std::move(kit_);
  }

 private:
  // With `line` in place of one key.
  void copy_section(const std::string& name, const std::string& replaced, const std::string& line) {
    std::string lines = line.empty() ? "" : "  " + line + "\n";
    const std::optional<Setting> section = file_.find(name);
    for (const Setting& entry : section ? section->entries() : std::vector<Setting>()) {
      if (entry.key() != replaced) lines += "  " + entry.key() + ": " + entry.as_yaml() + "\n";
    }
    if (!lines.empty()) yaml_ += name + ":\n" + lines;
  }

  std::string drivers() {
    std::vector<std::string> all;
    for (const auto& [language, files] : exam_.assignment.program.drivers) {
      std::vector<std::string> paths;
      for (const own::OwnProgram& file : files)
        paths.push_back(kit_.add_program("drivers/" + language, file));
      all.push_back(language + ": " + list_in_yaml(paths));
    }
    return all.empty() ? "" : "driver: {" + joined(all, ", ") + "}";
  }

  void write_task(bool is_a_search) {
    yaml_ += "task:\n  tests: tests\n";
    if (!is_a_search) yaml_ += "  solution: none\n";
    if (!own_.files.empty()) yaml_ += "  files: " + list_in_yaml(own_.files) + "\n";
    if (!own_.checker) return;
    yaml_ += "  checker: " + yaml_string(kit_.add_program("checker", *own_.checker)) + "\n";
    if (own_.protocol == own::Protocol::testlib) yaml_ += "  checker_protocol: testlib\n";
    if (!own_.checker_args.empty())
      yaml_ += "  checker_args: " + list_in_yaml(own_.checker_args) + "\n";
    std::vector<std::string> names;
    for (const auto& [name, file] : own_.checker->files) names.push_back(name);
    kit_.remarks.push_back(
        tr("The kit holds your checker, so students can read these files: {}.", join(names)));
  }

  void write_tests() {
    yaml_ += "groups:\n";
    if (std::ranges::count(exam_.groups, "sample", &Group::name) == 0) {
      kit_.add_tests("tests/sample", {&exam_.sample, 1}, exam_.task());
      yaml_ += "  sample: 0\n";
    }
    for (const Group& group : exam_.groups) {
      kit_.add_tests("tests/" + group.name, group.tests, exam_.task());
      yaml_ += formatted("  {}: {}\n", yaml_string(group.name), decimal(group.weight, 4).english);
    }
  }

  const Exam& exam_;
  const own::Settings& own_;
  Setting file_;
  Export kit_;
  std::string yaml_;
};

}  // namespace

Export kit_of(Assignment assignment) {
  if (assignment.task->settings.own.is_a_package)
    throw BadInput(
        tr("a kit cannot be made from a package, whose tests are all hidden but for any samples"));
  std::vector<std::string> hidden;
  const Exam exam = public_exam_of(std::move(assignment), hidden);
  return KitWriter(exam).write(hidden);
}

}  // namespace pedra::judge
