#include "github.h"

#include <sodium/randombytes.h>

#include <array>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/environment.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/templates.h"
#include "judge/output/wording.h"
#include "outcomes.h"

namespace pedra::judge {
namespace {

struct Annotation {
  std::string level;
  std::string message;
  std::string file;  // in the submission
  std::string line;
};

std::string escaped(std::string_view text) {
  return replaced(replaced(replaced(text, "%", "%25"), "\r", "%0D"), "\n", "%0A");
}

std::string escaped_value(std::string_view text) {
  return replaced(replaced(escaped(text), ":", "%3A"), ",", "%2C");
}

std::string leading_digits(std::string_view text) {
  return std::string(
      text.substr(0, std::min<std::size_t>(text.find_first_not_of("0123456789"), 9)));
}

// "file:line[:column]: error: ..." from C, C++ and Java, and Python's 'File "name", line N'.
std::optional<Annotation> from_log_line(std::string_view line, std::string_view last_line) {
  constexpr std::string_view python_start = "  File \"";
  constexpr std::string_view python_middle = "\", line ";
  if (const auto at = line.find(python_middle);
      line.starts_with(python_start) && at != std::string_view::npos) {
    return Annotation{"error", std::string(last_line),
                      std::string(line.substr(0, at).substr(std::min(at, python_start.size()))),
                      leading_digits(line.substr(at + python_middle.size()))};
  }
  for (const auto& [mark, level] : {std::pair<std::string_view, const char*>(": error: ", "error"),
                                    {": fatal error: ", "error"},
                                    {": warning: ", "warning"}}) {
    const auto at = line.find(mark);
    if (at == std::string_view::npos) continue;
    const auto colon = line.find(':');
    return Annotation{level, std::string(line.substr(at + mark.size())),
                      std::string(line.substr(0, colon)), leading_digits(line.substr(colon + 1))};
  }
  return std::nullopt;
}

std::vector<Annotation> annotations_of(const Report& report, Language language) {
  std::vector<Annotation> all;
  if (!report.problem.empty()) all.push_back({"error", report.problem.in(language)});
  for (const StrategyReport& strategy : report.strategies) {
    if (strategy.verdict != Verdict::accepted && report.problem.empty()) {
      std::string message =
          tr("strategy {}: {}", strategy.strategy, in_words(strategy.verdict)).in(language);
      for (const Counterexample& shown : strategy.counterexamples) {
        message += "\n" + shown.observation.in(language) + "\n" + shown.explanation.in(language);
      }
      all.push_back({"error", message});
    }
    if (const auto& error = strategy.memory_error;
        error && same_as_earlier(report, strategy).empty()) {
      all.push_back(
          {"error", in_words(*error).in(language), error->file, std::to_string(error->line)});
    }
  }
  for (const Deviation& deviation : report.deviations)
    all.push_back({"warning", deviation.message.in(language)});
  const auto lines = split(report.build.log, "\n");
  for (const std::string_view line : lines) {
    auto found = from_log_line(line, lines.back());
    if (!found || found->line.empty() || found->file.starts_with('/')) continue;
    found->file = path_in(report.build.folder, found->file);
    all.push_back(std::move(*found));
  }
  return all;
}

std::vector<Annotation> annotations_of_each(const ReportList& report, Language language) {
  std::vector<Annotation> all;
  for (std::size_t i = 0; i < report.size(); ++i) {
    for (Annotation& annotation : annotations_of(report.part(i), language)) {
      if (report.is_list()) annotation.message.insert(0, report.name_of_part(i) + ": ");
      all.push_back(std::move(annotation));
    }
  }
  return all;
}

}  // namespace

bool under_github_actions() { return variable("GITHUB_ACTIONS") == "true"; }

std::string without_commands(std::string_view text) {
  Digest digest;  // starts libsodium
  std::array<char, 16> secret{};
  ::randombytes_buf(secret.data(), secret.size());
  return formatted("::stop-commands::{0}\n{1}::{0}::\n",
                   digest.add({secret.data(), secret.size()}).hex(), text);
}

std::string github_annotations(const ReportList& report, const std::string& root,
                               Language language) {
  constexpr int most_of_a_level = 10;  // the runner drops the rest
  std::map<std::string, int> counts;
  std::string commands;
  for (const Annotation& annotation : annotations_of_each(report, language)) {
    if (++counts[annotation.level] > most_of_a_level) continue;
    const std::string file =
        std::filesystem::path(path_in(root, annotation.file)).lexically_normal();
    const bool placed = !annotation.file.empty() && !file.starts_with("../");
    commands +=
        formatted("::{} {}title=Pedra::{}\n", annotation.level,
                  placed ? formatted("file={},line={},", escaped_value(file), annotation.line) : "",
                  escaped(annotation.message));
  }
  return commands;
}

std::string github_summary(const ReportList& report, Language language) {
  // Markdown leaves the inside of these two elements alone, and the template escapes it.
  const Text title = report.score ? tr("Result: {}, score {} of 100", in_words(report.verdict),
                                       decimal(*report.score))
                                  : in_words(report.verdict);
  return render_template("output/platforms/summary.html",
                         {{"title", title.in(language)}, {"text", plain_text(report, language)}});
}

}  // namespace pedra::judge
