#include "delivery.h"

#include <filesystem>

#include "console.h"
#include "judge/files/disk.h"
#include "judge/platforms/github.h"
#include "judge/platforms/results.h"
#include "judge/report/json.h"
#include "judge/report/terminal.h"
#include "judge/text/environment.h"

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
          {"--classroom50", "FILE", tr("Write Classroom 50's result.json")},
          {"--vpl", "FILE", tr("Write Moodle VPL's comment and grade")}};
}

Delivery::Delivery(const Arguments& arguments) : arguments_(arguments) {
  const Language language = arguments.language;
  if (const auto path = arguments.get("--json")) {
    formats_.push_back(
        {*path, false, [=](const Report& report) { return json_of(report, language); }});
  }
  if (const auto path = arguments.get("--junit")) {
    formats_.push_back(
        {*path, false, [=](const Report& report) { return junit_xml(report, language); }});
  }
  if (const auto path = arguments.get("--gradescope")) {
    formats_.push_back({*path, true, [=, points = gradescope_points(*path)](const Report& report) {
                          return gradescope_json(report, points, language);
                        }});
  }
  if (const auto path = arguments.get("--classroom50")) {
    formats_.push_back({*path, true, [=, fields = classroom50_fields()](const Report& report) {
                          return classroom50_json(report, fields, language);
                        }});
  }
  if (const auto path = arguments.get("--vpl")) {
    formats_.push_back({*path, false, [=, scale = vpl_scale()](const Report& report) {
                          return vpl_text(report, scale, language);
                        }});
  }
  screen_is_free_ = !check_destinations(
      arguments, {"--json", "--junit", "--gradescope", "--classroom50", "--vpl"});
  pass_mark_ = arguments.number("--min-score", 100);
}

void Delivery::tell_github(const Report& report) const {
  const std::string root = repository_folder(arguments_.get("SUBMISSION").value_or("."));
  // The runner reads commands from either stream.
  const std::string commands = github_annotations(report, root, arguments_.language);
  std::fputs(commands.c_str(), screen_is_free_ ? stdout : stderr);
  if (const std::string path = variable("GITHUB_STEP_SUMMARY"); !path.empty()) {
    append_to_file(path, github_summary(report, arguments_.language));
  }
}

int Delivery::deliver(const Report& report) const {
  if (!report.score) print_error(report.problem, arguments_.language);
  for (const Format& format : formats_) {
    if (report.score || !format.needs_score) {
      write_file(format.path, format.write(report));
    } else if (std::error_code absent; std::filesystem::is_regular_file(format.path, absent)) {
      // No file is how these platforms learn of a broken grader. An earlier one must not stand.
      std::filesystem::remove(format.path, absent);
    }
  }
  if (screen_is_free_) {
    Screen screen = screen_for(arguments_.language);
    show(report, screen);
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
