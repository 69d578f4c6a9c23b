#include "delivery.h"

#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/environment.h"
#include "judge/output/json.h"
#include "judge/output/platforms/github.h"
#include "judge/output/terminal.h"

namespace pedra::judge {
namespace {

// Where the submission's files are in the repository.
std::string repository_folder(const std::string& submission) {
  namespace fs = std::filesystem;
  const std::string workspace = variable("GITHUB_WORKSPACE");
  std::error_code error;
  const fs::path place = fs::relative(submission, workspace.empty() ? "." : workspace, error);
  return fs::is_directory(submission, error) ? place : place.parent_path();
}

}  // namespace

std::vector<Parameter> delivery_options() {
  return {{"--min-score", "N", tr("Exit with 0 from this score up, out of 100")},
          json_option(),
          {"--junit", "FILE", tr("Write JUnit XML, as GitLab reads it")},
          {"--gradescope", "FILE", tr("Write Gradescope's results.json")},
          {"--gradescope-points", "N", tr("What 100 is worth there (default: the tests' share)")},
          {"--classroom50", "FILE", tr("Write Classroom 50's result.json")},
          {"--vpl", "FILE", tr("Write Moodle VPL's comment and grade")}};
}

Delivery::Delivery(const Arguments& arguments, const AssignmentList& assignment)
    : arguments_(arguments),
      output_(arguments, assignment,
              {"--json", "--junit", "--gradescope", "--classroom50", "--vpl"}) {
  const std::optional<double> points = arguments.parsed("--gradescope-points", parse_decimal, 1e6);
  if (const auto path = arguments.get("--gradescope")) {
    gradescope_points_ = points ? *points : gradescope_points(*path, assignment.rubric);
  } else if (points) {
    throw BadInput(tr("--gradescope-points goes with --gradescope"));
  }
  if (arguments.has("--classroom50")) classroom50_fields_ = classroom50_fields();
  if (arguments.has("--vpl")) vpl_scale_ = vpl_scale(assignment.rubric);
  pass_mark_ = arguments.parsed("--min-score", parse_decimal, 100);
}

void Delivery::tell_github(const ReportList& report) const {
  const std::string root = repository_folder(arguments_.get("SUBMISSION").value_or("."));
  // The runner reads commands from either stream.
  const std::string commands = github_annotations(report, root, arguments_.language);
  std::fputs(commands.c_str(), output_.screen_is_free() ? stdout : stderr);
  if (const std::string path = variable("GITHUB_STEP_SUMMARY"); !path.empty()) {
    append_to_file(path, github_summary(report, arguments_.language));
  }
}

void Delivery::preview(const ReportList& report) {
  previewed_ = output_.screen_is_free() && screen_is_a_terminal() && !under_github_actions();
  if (!previewed_) return;
  Screen screen = screen_for(arguments_.language);
  show_scores(report, screen);
  print(screen.text());
}

int Delivery::deliver(const ReportList& report) const {
  const Language language = arguments_.language;
  output_.write("--json", json_of(report, language));
  output_.write("--junit", junit_xml(report, language));
  output_.write("--vpl", vpl_text(report, vpl_scale_, language));
  if (report.score) {
    output_.write("--gradescope", gradescope_json(report, gradescope_points_, language));
    output_.write("--classroom50", classroom50_json(report, classroom50_fields_, language));
  } else {
    print_error(report.problem, language);
    // No file is how these platforms learn of a broken grader. An earlier one must not stand.
    for (const char* option : {"--gradescope", "--classroom50"}) {
      const std::string path = arguments_.get(option).value_or("");
      if (std::error_code absent; std::filesystem::is_regular_file(path, absent))
        std::filesystem::remove(path, absent);
    }
  }
  if (output_.screen_is_free()) {
    Screen screen = screen_for(language);
    if (!previewed_) show_scores(report, screen);
    show_details(report, screen);
    print(under_github_actions() ? without_commands(screen.text()) : screen.text());
  }
  if (under_github_actions()) tell_github(report);

  if (!report.score) return exit_status::judge_failed;
  // These take the grade from the file, and any other status for a broken grader.
  if (arguments_.has("--gradescope") || arguments_.has("--classroom50") || arguments_.has("--vpl"))
    return exit_status::done;
  const bool passes = pass_mark_ ? report.score >= pass_mark_ : report.verdict == Verdict::accepted;
  return passes ? exit_status::done : exit_status::not_accepted;
}

}  // namespace pedra::judge
