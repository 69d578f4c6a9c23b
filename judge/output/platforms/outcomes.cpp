#include "outcomes.h"

#include "judge/basics/text/printable.h"
#include "judge/output/terminal.h"
#include "judge/output/wording.h"

namespace pedra::judge {
namespace {

std::string output_of(const GroupReport& group, const StrategyReport& strategy, Language language) {
  if (group.verdict == Verdict::accepted) return "";
  Screen screen(language, false);
  screen.paragraph(group.failure ? failure_in_words(group) : in_words(group.verdict));
  for (const Counterexample& shown : strategy.counterexamples) {
    screen.blank_line();
    screen.paragraph(tr("A small case that this strategy fails:"));
    screen.paragraph(shown.observation + shown.illustration.caption + shown.explanation, 2);
  }
  return screen.text();
}

std::vector<PlatformTest> tests_of_part(const Report& report, Language language) {
  std::vector<PlatformTest> tests;
  const auto strategies = static_cast<double>(report.strategies.size());
  bool explained = false;
  for (const StrategyReport& strategy : report.strategies) {
    for (const GroupReport& group : strategy.groups) {
      explained |= group.verdict != Verdict::accepted;
      tests.push_back({"strategy " + printable(strategy.strategy), printable(group.name),
                       group.verdict, group.score, group.max_score, group.cpu,
                       output_of(group, strategy, language), 1 / strategies});
    }
  }
  if (!report.problem.empty() || (report.verdict != Verdict::accepted && !explained)) {
    tests.insert(tests.begin(), {.suite = "submission",
                                 .name = std::string(name_of(report.verdict)),
                                 .verdict = report.verdict,
                                 .output = plain_text(report, language)});
  }
  return tests;
}

}  // namespace

std::vector<PlatformTest> tests_of(const ReportList& report, Language language) {
  std::vector<PlatformTest> tests;
  for (std::size_t i = 0; i < report.size(); ++i) {
    for (PlatformTest& test : tests_of_part(report.part(i), language)) {
      if (report.is_list()) test.suite = report.name_of_part(i) + ", " + test.suite;
      test.share *= report.share_of_part(i);
      tests.push_back(std::move(test));
    }
  }
  return tests;
}

std::string plain_text(const ReportList& report, Language language) {
  Screen screen(language, false);
  show(report, screen);
  return screen.text();
}

}  // namespace pedra::judge
