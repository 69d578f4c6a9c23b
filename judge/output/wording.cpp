#include "wording.h"

#include <algorithm>
#include <cmath>

namespace pedra::judge {
namespace {

void add_failures(const StrategyReport& strategy, std::vector<Verdict>& verdicts) {
  for (const GroupReport& group : strategy.groups) {
    if (group.verdict != Verdict::accepted && std::ranges::count(verdicts, group.verdict) == 0)
      verdicts.push_back(group.verdict);
  }
}

bool tells_the_same(const StrategyReport& a, const StrategyReport& b) {
  const auto story = [](const Counterexample& shown) {
    return std::tie(shown.input, shown.observation, shown.explanation);
  };
  const auto place = [](const StrategyReport& strategy) {
    const MemoryError error = strategy.memory_error.value_or(MemoryError());
    return std::tuple(error.kind, error.file, error.line);
  };
  const bool only_memory =
      a.memory_error && a.verdict == Verdict::accepted && b.verdict == a.verdict;
  return (only_memory || !a.counterexamples.empty()) && place(a) == place(b) &&
         std::ranges::equal(a.counterexamples, b.counterexamples, {}, story, story);
}

}  // namespace

Text failure_in_words(const GroupReport& group) {
  const Failure& failure = *group.failure;
  const Text place = failure.number == 0 || failure.details.contains("cases")
                         ? tr("In {}, test {}:", group.name, failure.test)
                         : tr("In {}, test {}, case {}:", group.name, failure.test, failure.number);
  return place + failure.message;
}

std::vector<Verdict> verdicts_in(const StrategyReport& strategy) {
  std::vector verdicts = {strategy.verdict};
  add_failures(strategy, verdicts);
  return verdicts;
}

std::vector<Verdict> verdicts_in(const Report& report) {
  std::vector verdicts = {report.verdict};
  for (const StrategyReport& strategy : report.strategies) add_failures(strategy, verdicts);
  return verdicts;
}

Text in_words(const std::vector<Verdict>& verdicts) {
  std::vector<Text> words;
  words.reserve(verdicts.size());
  for (const Verdict verdict : verdicts) words.push_back(in_words(verdict));
  return join(words, ", ");
}

Text in_words(const GroupReport& group) {
  if (group.cases) return tr("{} of {} right", group.cases->right, group.cases->all);
  return group.verdict == Verdict::accepted ? tr("ok") : in_words(group.verdict);
}

Text in_words(const MemoryError& error) {
  return error.file.empty() ? tr("A separate run with sanitizers found: {}", error.message)
                            : tr("A separate run with sanitizers found, at {}:{}: {}", error.file,
                                 error.line, error.message);
}

Text sources_in_words(const BuildReport& build) {
  constexpr std::size_t most_named = 20;
  std::vector<std::string> names = build.sources;
  if (names.size() > most_named) {
    names.resize(most_named);
    names.emplace_back("...");
  }
  return names.empty() ? Text() : tr("Sources: {}", join(names));
}

Text other_programs_in_words(const BuildReport& build) {
  if (build.other_programs.empty()) return {};
  return tr("{} was graded, but another program may have been meant. Not graded: {}.",
            build.program, join(build.other_programs));
}

Text near_the_limit_in_words(const Report& report) {
  std::vector<Text> places;
  for (const StrategyReport& strategy : report.strategies) {
    std::vector<std::string> groups;
    for (const GroupReport& group : strategy.groups) {
      if (group.is_near_the_limit) groups.push_back(group.name);
    }
    if (!groups.empty()) places.push_back(tr("strategy {} in {}", strategy.strategy, join(groups)));
  }
  if (places.empty()) return {};
  return tr("the program is near the time limit, so another check may give another score: {}",
            join(places, "; "));
}

std::vector<Text> notes_in(const Report& report) {
  std::vector<Text> notes = report.notes;
  if (const Text near = near_the_limit_in_words(report); !near.empty())
    notes.insert(notes.begin(), near);
  return notes;
}

Text deviations_title(const Report& report) {
  if (report.deviations.empty()) return {};
  return report.penalty == 0 ? tr("Deviations from the assignment, at no cost:")
                             : tr("Deviations from the assignment, costing {}% of the score:",
                                  decimal(report.penalty));
}

Text algorithm_in_words(const std::string& name) {
  static const std::vector words = {tr("unknown"), tr("brute-force"), tr("library"),
                                    tr("trusted-hash"), tr("automaton")};
  const auto found = std::ranges::find(words, name, &Text::english);
  return found == words.end() ? verbatim(name) : *found;
}

Text in_words(const Recognition& algorithm) {
  std::vector names = {algorithm_in_words(algorithm.name)};
  std::ranges::transform(algorithm.also, std::back_inserter(names), algorithm_in_words);
  const Text name = join(names, " + ");
  return (algorithm.same_as.empty() ? tr("{}.", name)
                                    : tr("{}. Other strategies that run the same code: {}.", name,
                                         join(algorithm.same_as))) +
         algorithm.evidence;
}

std::vector<Text> algorithms_in_words(const Report& report) {
  std::vector<Text> lines;
  bool has_news = std::ranges::count(report.code, "algorithms", &RuleFinding::rule) > 0;
  for (const StrategyReport& strategy : report.strategies) {
    if (!strategy.algorithm) continue;
    has_news |= strategy.algorithm->name != "unknown" || !strategy.algorithm->same_as.empty();
    lines.push_back(tr("strategy {}: {}", strategy.strategy, in_words(*strategy.algorithm)));
  }
  if (!has_news) lines.clear();
  for (const StrategyReport& strategy : report.strategies) {
    if (strategy.growth && !strategy.growth->breaks_the_rule)
      lines.push_back(tr("strategy {} keeps the rule on complexity.", strategy.strategy) +
                      in_words(*strategy.growth));
  }
  return lines;
}

Text code_title(const Report& report) {
  if (report.code.empty()) return {};
  return report.code_penalty == 0
             ? tr("Rules about the code, at no cost:")
             : tr("Rules about the code, costing {}% of the score:", decimal(report.code_penalty));
}

Text in_words(const RuleFinding& finding) {
  return finding.is_broken ? finding.message
                           : tr("for the instructor to check, at no cost: {}", finding.message);
}

Text input_title(const Counterexample& shown) {
  if (!shown.calls.empty()) {
    if (contains(shown.observation.english, shown.calls)) return {};
    return contains(shown.calls, "\n") ? tr("The calls, in this order:") : tr("The call:");
  }
  if (shown.number == 0) return tr("The input:");
  if (shown.cases > 1) return tr("That is case {} of this input:", shown.number);
  // A count and one line say no more than the observation has.
  const bool is_one_line =
      shown.input.starts_with("1\n") && std::ranges::count(shown.input, '\n') == 2;
  return is_one_line ? Text() : tr("The input:");
}

std::string input_lines(const Counterexample& shown, std::size_t columns) {
  return shown.calls.empty() ? legible_lines(shown.input, 8, columns) : shown.calls;
}

bool has_details(const StrategyReport& strategy) {
  const auto failed = [](const GroupReport& group) { return group.failure.has_value(); };
  return strategy.memory_error || !strategy.counterexamples.empty() ||
         std::ranges::any_of(strategy.groups, failed);
}

Text same_as_earlier(const Report& report, const StrategyReport& strategy) {
  for (const StrategyReport& other : report.strategies) {
    if (&other == &strategy) break;
    if (!tells_the_same(other, strategy)) continue;
    return other.counterexamples.empty()
               ? tr("It has the same error as strategy {}.", other.strategy)
               : tr("It fails on the same cases as strategy {}.", other.strategy);
  }
  return {};
}

std::string scaled(double score, double scale, bool decimal_comma) {
  // Nudged, so that a half that binary cannot hold exactly goes up as it does on paper.
  const double hundredths = std::round(score * scale + 1e-6);
  const double top = std::floor(scale * 100 + 1e-6) - (score < 100 ? 1 : 0);
  return decimal(std::clamp(hundredths, 0.0, std::max(top, 0.0)) / 100)
      .in(decimal_comma ? Language::portuguese : Language::english);
}

}  // namespace pedra::judge
