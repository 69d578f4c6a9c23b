#include "class_page.h"

#include <cmath>
#include <nlohmann/json.hpp>
#include <span>

#include "embedded/resources.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/templates.h"
#include "judge/output/pages/student_page.h"
#include "judge/output/wording.h"
#include "judge/program/intake/file_kinds.h"
#include "judge/program/intake/pdfs.h"
#include "judge/task/titles.h"
#include "listing.h"

namespace pedra::judge {
namespace {

using Json = nlohmann::json;

// A longer list starts closed, so that it does not bury those below it.
constexpr std::size_t most_shown_at_once = 8;

struct ClassWriter {
  const ClassReport& report;
  Language language;
  const LinkOf& link_of;
  const LinkOf& files_of;

  const std::string& words(const Text& text) const { return text.in(language); }

  Json who(const Row& row) const {
    return {{"name", printable(label_for(row))}, {"link", link_of(row)}};
  }

  // With a link to the code.
  Json who_at(std::size_t index) const {
    if (index < report.rows.size())
      return {{"name", printable(label_for(report.rows[index]))},
              {"link", files_of(report.rows[index])}};
    return {{"name", printable(report.id_at(index))},
            {"link",
             files_of({.id = page_of_previous(report.previous.at(index - report.rows.size()))})}};
  }

  Json clusters() const {
    if (report.clusters.empty()) return nullptr;
    Json values = {{"count", report.clusters.size()}};
    for (const Cluster& cluster : report.clusters) {
      Json& item =
          values["sets"].emplace_back(Json{{"size", words(tr("{} in all", cluster.size()))}});
      for (const std::size_t member : cluster) item["members"].push_back(who_at(member));
      if (const auto code = report.excerpts.find(cluster.front());
          code != report.excerpts.end() && !code->second.text.empty())
        item["code"] = {{"file", code->second.file}, {"text", code->second.text}};
    }
    return values;
  }

  Json concerns(bool grave) const {
    Json all = Json::array();
    for (const auto& [concern, students] : concerns_in(report)) {
      if (is_grave(concern) != grave) continue;
      Json& list = all.emplace_back(
          Json{{"title", words(in_words(concern))},
               {"count", students.size()},
               {"tone", grave ? "bad" : "partly"},
               {"open", concern == Concern::judge_error || students.size() <= most_shown_at_once}});
      for (const auto& [row, message] : students)
        list["items"].emplace_back(who(*row))["message"] = words(message);
    }
    return all;
  }

  Json similar() const {
    if (report.pairs.empty()) return nullptr;
    Json values = {{"count", report.pairs.size()},
                   {"open", report.pairs.size() <= most_shown_at_once}};
    for (const SimilarPair& pair :
         std::span(report.pairs).first(std::min(report.pairs.size(), most_pairs_listed))) {
      const auto side = [&](std::size_t student, const Quotation& excerpt) {
        return Json{{"place", formatted("{}, {}:{}", who_at(student)["name"].get<std::string>(),
                                        excerpt.file, excerpt.first_line)},
                    {"text", excerpt.text}};
      };
      Json item = {{"first", who_at(pair.first)},
                   {"second", who_at(pair.second)},
                   {"share", words(tr("{}% in common", std::lround(pair.share * 100)))},
                   {"has_passages", !pair.passages.empty()}};
      for (const auto& [left, right] : pair.passages) {
        item["passages"].push_back(
            {{"sides", Json::array({side(pair.first, left), side(pair.second, right)})}});
      }
      values["pairs"].push_back(item);
    }
    return values;
  }

  Json bins() const {
    std::array<int, 11> counts{};
    for (const Row& row : report.rows) {
      if (row.score) ++counts.at(static_cast<std::size_t>(*row.score / 10));
    }
    const double tallest = std::max(std::ranges::max(counts), 1);
    Json all;
    for (std::size_t i = 0; i < counts.size(); ++i) {
      all.push_back({{"label", i == 10 ? "100" : formatted("{}+", 10 * i)},
                     {"count", counts[i]},
                     {"height", formatted("{:.2f}", 0.06 + 7 * counts[i] / tallest)}});
    }
    return all;
  }

  Json diagnoses() const {
    std::map<std::string, std::size_t> counts;
    for (const Row& row : report.rows) {
      for (const std::string& kind : row.diagnoses) ++counts[kind];
    }
    std::vector<std::pair<std::string, std::size_t>> ranked(counts.begin(), counts.end());
    std::ranges::stable_sort(ranked,
                             [](const auto& a, const auto& b) { return a.second > b.second; });
    constexpr std::size_t most_ranked = 6;
    ranked.resize(std::min(ranked.size(), most_ranked));
    Json all = Json::array();
    for (const auto& [kind, count] : ranked) {
      all.push_back({{"label", words(diagnosis_in_words(kind))},
                     {"count", count},
                     {"width", 100 * count / report.rows.size()}});
    }
    return all;
  }

  Json exercise_cell(const ExerciseResult* result) const {
    if (result == nullptr || !result->score)
      return {{"text", "-"}, {"value", -1}, {"tone", "faint"}};
    if (result->verdict == Verdict::missing_exercise && result->score == 0)
      return {{"text", words(tr("missing"))}, {"value", -0.5}, {"tone", "faint"}};
    return {{"text", words(decimal(*result->score))},
            {"value", *result->score},
            {"tone", tone_of(result->verdict, result->score)}};
  }

  Json grid_row(const Row& row) const {
    Json values = who(row);
    std::string keywords = values["name"].get<std::string>() + " " + words(outcome_in_words(row));
    for (const std::string& kind : row.diagnoses) keywords += " " + words(diagnosis_in_words(kind));
    std::vector<Text> algorithms;
    for (const std::string& found : row.algorithms) {
      std::vector<Text> names;
      for (const std::string_view name : split(found, "+"))
        names.push_back(algorithm_in_words(std::string(name)));
      algorithms.push_back(join(names, "+"));
    }
    values["algorithms"] = words(join(algorithms, ", "));
    values["keywords"] = keywords + " " + joined(row.algorithms, " ");
    values["score"] = row.score ? words(decimal(*row.score)) + (row.note.empty() ? "" : "*") : "-";
    values["value"] = row.score.value_or(-1);
    values["files"] = row.stage == Stage::missing ? "" : files_of(row);
    values["note"] = words(row.note);
    if (!report.rubric.empty())
      values["grade"] = {{"text", row.grade ? words(decimal(*row.grade)) : "-"},
                         {"value", row.grade.value_or(-1)}};
    values["verdict"] = words(outcome_in_words(row));
    values["tone"] = row.stage == Stage::graded ? tone_of(row.verdict, row.score) : "faint";
    const std::size_t all = row.strategy_scores.size();
    for (const std::size_t passes : row.passes) {
      values["cells"].push_back(
          {{"text",
            row.own_strategies.empty() ? std::to_string(passes) : formatted("{}/{}", passes, all)},
           {"value", passes},
           {"tone", passes == all ? "good" : (passes == 0 ? "bad" : "partly")}});
    }
    for (const std::string& name : report.exercises)
      values["cells"].push_back(exercise_cell(row.result_in(name)));
    while (values["cells"].size() < report.groups.size()) {
      values["cells"].push_back({{"text", "-"}, {"value", -1}, {"tone", "faint"}});
    }
    return values;
  }
};

}  // namespace

Text cells_in_words(const ClassReport& report) {
  if (!report.exercises.empty()) return tr("Each cell is the score in one exercise.");
  return tr("Each cell counts the strategies, of {}, that pass the group.",
            report.strategies.size());
}

Json overview_values(const ClassReport& report, Language language, const LinkOf& link_of,
                     const LinkOf& files_of) {
  const ClassWriter write{report, language, link_of, files_of};
  Json values = {
      {"language", tag_of(language)},
      {"title", write.words(tr("Assignment {}", report.assignment))},
      {"summary", write.words(summary_of(report))},
      {"grave_concerns", write.concerns(true)},
      {"other_concerns", write.concerns(false)},
      {"similar", write.similar()},
      {"clusters", write.clusters()},
      {"seed_warning", write.words(seed_warning(report))},
      {"bins", write.bins()},
      {"diagnoses", write.diagnoses()},
      {"grid_hint",
       write.words(cells_in_words(report) + tr("A * marks a score with an instructor's note."))},
      {"has_rubric", !report.rubric.empty()},
      {"has_algorithms", report.has_algorithms()},
      {"provenance", write.words(tr("Pedra {}, sandbox {}, tests hash {}", pedra_version(),
                                    report.sandbox, report.tests_digest))}};
  // Portuguese readers do not know a group by its English name.
  for (const std::string& group : report.groups)
    values["groups"].push_back(language == Language::english || !report.task
                                   ? printable(group)
                                   : write.words(group_in_words(*report.task, group).title));
  values["has_failures"] = std::ranges::any_of(report.rows, [](const Row& row) {
    return row.stage == Stage::graded && row.verdict != Verdict::accepted;
  });
  values["has_notes"] =
      std::ranges::any_of(report.rows, [](const Row& row) { return !row.note.empty(); });
  for (const std::string& name : report.exercises) values["groups"].push_back(name);
  for (const Row& row : report.rows) values["rows"].push_back(write.grid_row(row));
  return values;
}

std::string_view grid_script() { return embedded::resources().at("classroom/grid.js"); }

std::string class_page(const ClassReport& report, Language language, double scale,
                       const std::vector<std::string>& absent) {
  // Ids hold nothing else that means something in a relative link.
  const auto below = [](const std::string& folder) {
    return [=](const Row& row) { return folder + replaced(row.id, " ", "%20") + ".html"; };
  };
  Json values = overview_values(report, language, below("reports/"), below("files/"));
  if (scale != 100)
    values["scale"] =
        tr("This page is out of 100, and grades.csv is out of {}.", decimal(scale)).in(language);
  if (!absent.empty())
    values["absent"] = tr("In the worksheet, with nothing sent: {}.", join(absent)).in(language);
  return render_template("classroom/class.html", values);
}

void write_files_page(const Student& student, const Submission& submission,
                      const ResultsFolder& results, Language language) {
  nlohmann::json values = {
      {"language", tag_of(language)},
      {"title", tr("The files of {}", student.name).in(language)},
      {"report",
       student.id.starts_with(page_of_previous("")) ? "" : replaced(student.id, " ", "%20")}};
  // Under names of ours: a browser goes by the extension, and the student's may be anything.
  for (int number = 0;
       const auto& [path, file] : has_a_pdf(submission) ? student.load_pdfs() : Tree()) {
    const std::string copy = formatted("{}.{}.pdf", student.id, ++number);
    update_file(results.file("files/" + copy), file.content);
    values["pdfs"].push_back({{"path", printable(path)}, {"link", replaced(copy, " ", "%20")}});
  }
  for (const ListedFile& file : listing_from(submission.files)) {
    const bool is_shown = is_source(file.path) && !file.text.empty();
    Json& item = values[is_shown ? "sources" : "others"].emplace_back(Json{{"path", file.path}});
    for (std::size_t start = 0, end = 0; is_shown && start < file.text.size(); start = end + 1) {
      end = std::min(file.text.find('\n', start), file.text.size());
      item["lines"].push_back({{"text", file.text.substr(start, end - start)}});
    }
  }
  values["has_others"] = values.contains("others");
  update_file(results.file("files/" + student.id + ".html"),
              render_template("classroom/files.html", values));
}

}  // namespace pedra::judge
