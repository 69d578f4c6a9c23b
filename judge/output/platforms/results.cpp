#include "results.h"

#include <charconv>
#include <cmath>
#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/environment.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/templates.h"
#include "judge/output/wording.h"
#include "outcomes.h"

namespace pedra::judge {
namespace {

using Json = nlohmann::json;

// As programs write them: with a decimal point, and no thousands separator.
std::optional<double> machine_number(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool whole =
      error == std::errc() && end == text.data() + text.size() && std::isfinite(value);
  return whole ? std::optional(value) : std::nullopt;
}

double on_scale(double score, double top) { return *machine_number(scaled(score, top, false)); }

// Of the whole grade, from 0 to 1. The instructor adds the rest by hand.
double share_of_tests(const Rubric& rubric) {
  if (rubric.empty()) return is_one_of(rubric.name, {"", "tests"}) ? 1 : 0;
  double weights = 0;
  double share = 0;
  for (const Rubric& part : rubric.parts) {
    weights += part.weight;
    share += part.weight * share_of_tests(part);
  }
  if (rubric.is_harmonic && rubric.parts.size() > 1 && share > 0) {
    throw BadInput(
        tr("the tests are in a harmonic mean of the rubric, and this platform can only add points; "
           "use a weighted mean, or remove the rubric here and combine the marks yourself"));
  }
  return share / weights;
}

}  // namespace

std::string junit_xml(const ReportList& report, Language language) {
  Json suites = Json::array();
  for (const PlatformTest& test : tests_of(report, language)) {
    if (suites.empty() || suites.back()["name"] != test.suite) {
      suites.push_back({{"name", test.suite}, {"tests", 0}, {"failures", 0}, {"errors", 0}});
    }
    const std::string problem = test.verdict == Verdict::judge_error ? "error" : "failure";
    const bool passed = test.verdict == Verdict::accepted;
    Json& suite = suites.back();
    suite["tests"] = suite["tests"].get<int>() + 1;
    suite[problem + "s"] = suite[problem + "s"].get<int>() + (passed ? 0 : 1);
    suite["cases"].push_back({{"suite", test.suite},
                              {"name", test.name},
                              {"time", formatted("{:.3f}", seconds_in(test.cpu))},
                              {"element", passed ? "" : problem},
                              {"verdict", name_of(test.verdict)},
                              {"message", in_words(test.verdict).in(language)},
                              {"output", test.output}});
  }
  return render_template("output/platforms/junit.xml", {{"suites", suites}});
}

double gradescope_points(const std::string& results_path, const Rubric& rubric) {
  const auto folder = std::filesystem::absolute(results_path).parent_path().parent_path();
  const auto text = read_if_there(folder / "submission_metadata.json");
  if (!text) return 100 * share_of_tests(rubric);
  const Json metadata = parsed_json(*text);
  const auto field = "/assignment/total_points"_json_pointer;
  const Json total = metadata.contains(field) ? metadata[field] : Json();
  const auto points = machine_number(total.is_string() ? total.get<std::string>()
                                                       : std::string(trim(dumped(total))));
  if (points >= 0) return *points * share_of_tests(rubric);
  throw BadInput(tr("{} does not say what the assignment is worth",
                    (folder / "submission_metadata.json").string()));
}

std::string gradescope_json(const ReportList& report, double points, Language language) {
  Json json = {{"score", on_scale(report.score.value(), points)},
               {"output", plain_text(report, language)},
               {"output_format", "text"},
               {"test_output_format", "text"},
               {"test_name_format", "text"},
               {"stdout_visibility", "hidden"}};
  for (const PlatformTest& test : tests_of(report, language)) {
    json["tests"].push_back({{"name", test.suite + ": " + test.name},
                             {"status", test.verdict == Verdict::accepted ? "passed" : "failed"},
                             {"score", on_scale(test.score * test.share, points)},
                             {"max_score", on_scale(test.max_score * test.share, points)},
                             {"output", test.output}});
  }
  return dumped(json);
}

Classroom50Fields classroom50_fields() {
  Classroom50Fields fields;
  for (const auto& [field, name] : {std::pair("classroom", "CLASSROOM"),
                                    {"assignment", "ASSIGNMENT"},
                                    {"submission", "SUBMISSION_TAG"},
                                    {"commit", "COMMIT_URL"},
                                    {"release", "RELEASE_URL"}}) {
    fields[field] = variable(name);
    if (fields[field].empty())
      throw BadInput(tr("--classroom50 needs the variable {}, which its runner sets", name));
  }
  // The runner overwrites the last two, and the date.
  fields["review"] = variable("REVIEW_URL").empty() ? fields["commit"] : variable("REVIEW_URL");
  fields["assignment_type"] =
      variable("ASSIGNMENT_TYPE").empty() ? "individual" : variable("ASSIGNMENT_TYPE");
  fields["owner"] = variable("OWNER");
  return fields;
}

std::string classroom50_json(const ReportList& report, const Classroom50Fields& fields,
                             Language language) {
  Json json = fields;
  json["schema"] = "classroom50/result/v1";
  const std::time_t now = std::time(nullptr);
  std::array<char, 32> date{};
  std::strftime(date.data(), date.size(), "%FT%TZ", std::gmtime(&now));
  json["datetime"] = date.data();
  json["score"] = std::lround(on_scale(report.score.value(), 1) * 100);
  json["max-score"] = 100;
  // Whole numbers only, so each strategy's tests are out of 100 and the score is their mean.
  for (const PlatformTest& test : tests_of(report, language)) {
    json["tests"].push_back({{"test-name", test.suite + ": " + test.name},
                             {"passed", test.verdict == Verdict::accepted},
                             {"score", std::lround(test.score)},
                             {"max-score", std::lround(test.max_score)},
                             {"output", test.output}});
  }
  return dumped(json);
}

std::pair<double, double> vpl_scale(const Rubric& rubric) {
  const auto bound = [](const char* name, double otherwise) {
    return variable(name).empty() ? otherwise : machine_number(variable(name));
  };
  const std::optional<double> least = bound("VPL_GRADEMIN", 0);
  const std::optional<double> most = bound("VPL_GRADEMAX", 100);
  if (!least || !most || *least > *most)
    throw BadInput(tr("VPL_GRADEMIN and VPL_GRADEMAX must be numbers, in that order"));
  return {*least, *least + (*most - *least) * share_of_tests(rubric)};
}

std::string vpl_text(const ReportList& report, std::pair<double, double> scale, Language language) {
  std::string comment = plain_text(report, language);
  for (const auto& [marker, defused] :
       {std::pair(":=>>", ":= >>"), {"<|--", "< |--"}, {"--|>", "--| >"}}) {
    comment = replaced(comment, marker, defused);
  }
  comment += tr("The tests can give a grade of up to {}.", decimal(scale.second)).in(language);
  // A leading ">" makes a line preformatted, and keeps it from being a heading or a marker.
  std::string text = "<|--\n>" + replaced(comment, "\n", "\n>") + "\n--|>\n";
  if (!report.score) return text;
  return text + "Grade :=>> " +
         decimal(scale.first + on_scale(*report.score, scale.second - scale.first)).english + "\n";
}

}  // namespace pedra::judge
