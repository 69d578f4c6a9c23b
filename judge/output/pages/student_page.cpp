#include "student_page.h"

#include <nlohmann/json.hpp>

#include "embedded/resources.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/templates.h"
#include "judge/output/wording.h"
#include "judge/task/titles.h"

namespace pedra::judge {
namespace {

using Json = nlohmann::json;

struct StudentWriter {
  const Report& report;
  const Task* task;  // null if it is no longer known
  Language language;

  const std::string& words(const Text& text) const { return text.in(language); }

  Json table() const {
    Json values = {{"title", words(tr("Tests"))},
                   {"total", words(tr("score"))},
                   {"heading", {words(tr("group")), words(tr("points"))}}};
    for (const GroupReport& group : report.strategies.front().groups) {
      const GroupWords name =
          task == nullptr ? GroupWords{verbatim(group.name)} : group_in_words(*task, group.name);
      values["rows"].push_back({{"name", words(name.title)},
                                {"about", words(name.about)},
                                {"points", words(decimal(group.max_score))}});
    }
    for (const StrategyReport& strategy : report.strategies) {
      values["heading"].push_back(words(tr("strategy {}", strategy.strategy)));
      values["scores"].push_back(words(decimal(strategy.score)));
      for (std::size_t i = 0; i < strategy.groups.size(); ++i) {
        const GroupReport& group = strategy.groups[i];
        values["rows"][i]["cells"].push_back(
            {{"text", words(in_words(group))}, {"tone", tone_of(group.verdict, group.score)}});
      }
    }
    return values;
  }

  Json counterexample(const Counterexample& shown) const {
    constexpr std::size_t longest_command = 25'000;
    constexpr std::size_t longest_to_try = 10'000;
    const bool wrong_answer = shown.verdict == Verdict::wrong_answer;
    const Text drawing =
        shown.illustration.svg.empty() ? join(shown.illustration.lines, "\n") : Text();
    return {{"drawing", words(drawing)},
            {"observation", words(shown.observation)},
            {"input_title", words(input_title(shown))},
            {"input", input_title(shown).empty() ? "" : input_lines(shown, 100)},
            {"explanation", words(shown.illustration.caption + shown.explanation)},
            {"stderr", wrong_answer ? "" : shown.standard_error},
            {"stdout", shown.standard_output},
            {"command_title", words(tr("To see it yourself, after building:"))},
            {"command", shown.command.size() > longest_command ? "" : shown.command},
            {"whole_input", shown.input.size() > longest_to_try ? "" : shown.input},
            {"svg", shown.illustration.svg}};
  }

  Json details(const StrategyReport& strategy) const {
    const Text twin = same_as_earlier(report, strategy);
    Json values = {
        {"title", words(tr("strategy {}: {}", strategy.strategy, in_words(verdicts_in(strategy))))},
        {"twin", words(twin)},
        {"stdout_title", words(tr("The last that it printed:"))},
        {"failures_title", words(tr("The first failure in each group"))}};
    for (const Counterexample& shown : strategy.counterexamples) {
      if (twin.empty()) values["counterexamples"].push_back(counterexample(shown));
    }
    if (const auto& error = strategy.memory_error; error && twin.empty()) {
      values["memory"] = {{"message", words(in_words(*error))}, {"log", error->log}};
    }
    for (const GroupReport& group : strategy.groups) {
      if (!group.failure) continue;
      const bool is_first = !values.contains("failures") && strategy.counterexamples.empty();
      values["failures"].push_back({{"message", words(failure_in_words(group))},
                                    {"stdout", is_first ? group.failure->standard_output : ""}});
    }
    values["has_failures"] = values.contains("failures");
    return values;
  }

  Json remarks() const {
    Json all = Json::array();
    if (!report.problem.empty()) all.push_back(words(tr("Nothing was graded: {}", report.problem)));
    if (report.verdict == Verdict::judge_error)
      all.push_back(words(tr("The fault is the judge's, not the program's.")));
    if (const auto& adjustment = report.adjustment) {
      const bool changed = adjustment->judged_score && adjustment->judged_score != report.score;
      const Text before =
          changed ? tr("The tests alone gave {}.", decimal(*adjustment->judged_score)) : Text();
      all.push_back(words(before + tr("From the instructor: {}", adjustment->note)));
    }
    for (const Text& text :
         {sources_in_words(report.build), other_programs_in_words(report.build)}) {
      if (!text.empty()) all.push_back(words(text));
    }
    for (const Text& note : notes_in(report)) all.push_back(words(tr("Note: {}", note)));
    return all;
  }
};

Json values_of_part(const Report& report, const Task* task, Language language) {
  const StudentWriter write{report, task, language};
  Json values = {
      {"language", tag_of(language)},
      {"title", printable(report.submission + " - " + report.assignment)},
      {"submission", printable(report.submission)},
      {"assignment", write.words(tr("Assignment {}", report.assignment))},
      {"score", report.score ? write.words(decimal(*report.score)) : ""},
      {"verdict", write.words(in_words(verdicts_in(report)))},
      {"tone", tone_of(report.verdict, report.score)},
      {"remarks", write.remarks()},
      {"deviations_title", write.words(deviations_title(report))},
      {"code_title", write.words(code_title(report))},
      {"table", report.problem.empty() && !report.strategies.empty() ? write.table() : Json()},
      {"build_title", write.words(tr("Build messages"))},
      {"build_log", report.build.log},
      {"provenance", write.words(tr("Pedra {}, sandbox {}, submission hash {}", report.version,
                                    report.sandbox, report.submission_digest))}};
  for (const Deviation& deviation : report.deviations)
    values["deviations"].push_back(write.words(deviation.message));
  for (const RuleFinding& finding : report.code)
    values["code"].push_back(write.words(in_words(finding)));
  for (const Text& line : algorithms_in_words(report)) {
    values["algorithms_title"] = write.words(tr("Algorithms, by how they behave:"));
    values["algorithms"].push_back(write.words(line));
  }
  for (const StrategyReport& strategy : report.strategies) {
    if (has_details(strategy)) values["strategies"].push_back(write.details(strategy));
  }
  return values;
}

}  // namespace

const char* tone_of(Verdict verdict, std::optional<double> score) {
  if (verdict == Verdict::accepted) return "good";
  return score == 0 ? "bad" : "partly";
}

Json report_values(const ReportList& report, const ExamList& exams, Language language) {
  Report whole = report;
  if (report.is_list()) {  // each exercise tells its own
    whole.problem = {};
    whole.build = {};
  }
  Json values = values_of_part(whole, exams.assignment.task.get(), language);
  values["is_list"] = report.is_list();
  for (const auto& [name, weight, part] : report.exercises) {
    // On the server, a result may be older than the list.
    const auto exam = std::ranges::find(exams.exercises, name, &Exercise<Exam>::name);
    const Task* task = exam == exams.exercises.end() ? nullptr : &exam->part.task();
    values["exercises"]
        .emplace_back(values_of_part(part, task, language))
        .update({{"exercise", name},
                 {"number", values["exercises"].size()},
                 {"weight", decimal(weight).in(language)},
                 {"program", part.build.program}});
  }
  return values;
}

std::string_view copy_script() { return embedded::resources().at("output/pages/copy.js"); }

std::string student_page(const ReportList& report, const ExamList& exams, Language language,
                         const FinalGrade& grade) {
  Json values = report_values(report, exams, language);
  const bool differs = grade.points && grade.points != report.score;
  values.update({{"grade", grade.account.in(language)},
                 {"final", differs ? decimal(*grade.points).in(language) : ""},
                 {"has_a_grade", differs},
                 {"is_pending", grade.is_pending},
                 {"is_of_the_tests", differs || !exams.assignment.rubric.empty()}});
  return render_template("output/pages/student.html", values);
}

}  // namespace pedra::judge
