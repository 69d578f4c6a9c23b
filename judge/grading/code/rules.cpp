#include "rules.h"

#include <utility>

#include "judge/basics/files/paths.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

// The table of an automaton is KMP's, written out for every letter.
bool passes_for(const std::string& name, const std::string& wanted) {
  return name == wanted || (name == "automaton" && wanted == "kmp");
}

std::optional<Text> repetition_in(std::span<const StrategyReport> strategies) {
  const StrategyReport& last = strategies.back();
  const Recognition& found = *last.algorithm;
  for (const StrategyReport& other : strategies.first(strategies.size() - 1)) {
    if (std::ranges::count(found.same_as, other.strategy) > 0)
      return tr("strategy {} runs the same search as strategy {}", last.strategy, other.strategy);
    // Horspool's and Sunday's rules may be two of the algorithms asked for.
    if (!is_one_of(found.name, {"unknown", "boyer-moore"}) && found.name == other.algorithm->name &&
        found.also == other.algorithm->also)
      return tr("strategies {} and {} are both {}", other.strategy, last.strategy, found.name);
  }
  return std::nullopt;
}

struct Objections {
  std::vector<Text> faults;
  std::vector<Text> doubts;
};

// By one experiment.
Objections to_the_algorithms(std::span<const StrategyReport> strategies, const CodeRules& rules) {
  Objections all;
  for (std::size_t i = 0; i < strategies.size(); ++i) {
    const std::string& strategy = strategies[i].strategy;
    const Recognition& found = *strategies[i].algorithm;
    const std::string wanted =
        rules.algorithms.contains(strategy) ? rules.algorithms.at(strategy) : "";
    const auto fits = [&](const std::string& name) { return passes_for(name, wanted); };
    if (const auto twice = rules.distinct ? repetition_in(strategies.first(i + 1)) : std::nullopt) {
      all.faults.push_back(*twice);
    } else if (found.name == "unknown" && (rules.distinct || !wanted.empty())) {
      all.doubts.push_back(tr("the algorithm of strategy {} was not recognised", strategy));
    } else if (wanted.empty()) {
      continue;
    } else if (found.name == "trusted-hash" && wanted == "rabin-karp") {
      // Some textbooks give it so.
      all.doubts.push_back(
          tr("strategy {} does not compare the letters where the hashes are equal", strategy));
    } else if (!fits(found.name) && std::ranges::none_of(found.also, fits)) {
      all.faults.push_back(tr("strategy {} is {}, not {}", strategy, found.name, wanted));
    } else if (!std::ranges::all_of(found.also, fits) || !fits(found.name)) {
      all.doubts.push_back(tr("only a part of strategy {} is {}", strategy, wanted));
    }
  }
  return all;
}

// The first of those that are most certainly meant.
std::pair<Certainty, const LibraryCall*> call_of(const std::string& name,
                                                 const std::vector<LibraryCall>& calls) {
  std::pair<Certainty, const LibraryCall*> best = {Certainty::no, nullptr};
  for (const LibraryCall& call : calls) {
    if (const Certainty meant = is_meant(call, name); meant > best.first) best = {meant, &call};
  }
  return best;
}

struct RuleCheck {
  const CodeRules& rules;
  const Prepared& prepared;
  Inspector& inspector;
  std::vector<RuleFinding> findings;

  void report(const char* rule, bool is_broken, const std::vector<Text>& parts) {
    if (!parts.empty()) findings.push_back({rule, is_broken, join(parts, "; ")});
  }

  void report(const char* rule, const Objections& objections) {
    report(rule, true, objections.faults);
    report(rule, false, objections.doubts);
  }

  // A fault counts only if both experiments show it.
  void algorithms(const std::vector<StrategyReport>& strategies) {
    std::vector<StrategyReport> larger;
    for (const Recognition& found : inspector.second_experiment())
      larger.push_back({.strategy = strategies[larger.size()].strategy, .algorithm = found});
    const std::vector<Text> again = to_the_algorithms(larger, rules).faults;
    Objections objections = to_the_algorithms(strategies, rules);
    for (const Text& fault : std::exchange(objections.faults, {})) {
      if (std::ranges::count(again, fault) > 0) {
        objections.faults.push_back(fault);
      } else {
        objections.doubts.push_back(
            tr("on small inputs {}, but no larger input confirmed it", fault));
      }
    }
    report("algorithms", objections);
  }

  void language() {
    if (rules.languages.empty()) return;
    std::set<std::string> used;
    for (const std::string& path : prepared.program.sources) {
      const ProgrammingLanguage* language = language_of(path);
      if (language == nullptr || is_header(path)) continue;
      // A C file that is compiled as C++ counts as C++.
      const ProgrammingLanguage* built_as = prepared.recipe.language;
      const bool is_adopted = built_as != nullptr && built_as->family == language->name;
      used.insert((is_adopted ? built_as : language)->name);
    }
    if (prepared.recipe.builder == Builder::none) {
      const std::string& script = prepared.sources.at(prepared.recipe.label).content;
      const ProgrammingLanguage* language = language_of_script(script);
      used = {language == nullptr ? interpreter_of(script) : language->name};
    }
    used.erase("");
    if (used.empty())
      return report("languages", false, {tr("the program's language is not known")});
    for (const std::string& allowed : rules.languages) used.erase(allowed);
    if (!used.empty())
      report("languages", true,
             {tr("the program is in {}; the assignment allows {}", join({used.begin(), used.end()}),
                 join(rules.languages))});
  }

  // An executable holds the name of each file that was compiled for it, but not of one that is
  // included.
  void modules() {
    std::vector<std::string> files = prepared.program.sources;
    std::erase_if(files, [](const std::string& path) {
      return is_header(path) || language_of(path) == nullptr;
    });
    const bool is_native = std::ranges::any_of(files, is_compiled);
    if (files.empty() || (is_native && inspector.subject() == nullptr))
      return report("modules", false, {tr("the program's source files could not be counted")});
    std::vector<std::string> modules;
    std::vector<std::string> included;
    for (const std::string& path : files) {
      const Program& program = is_native ? inspector.subject()->program : prepared.program;
      const bool counts = !is_native || contains(program.files.at(program.executable).content,
                                                 '\0' + file_name(path) + '\0');
      (counts ? modules : included).push_back(path);
    }
    if (modules.size() >= rules.modules) return;
    std::vector<Text> parts = {
        tr("the assignment asks for {} source files, and the program is made from only {}",
           rules.modules, join(modules))};
    if (!included.empty())
      parts.push_back(tr(
          "a file that is not compiled by itself, such as one in an #include, does not count: {}",
          join(included)));
    report("modules", true, parts);
  }

  void calls(const char* rule, const std::vector<std::string>& names, bool are_required,
             const std::optional<std::vector<LibraryCall>>& made) {
    if (names.empty()) return;
    if (!made)
      return report(rule, false,
                    {tr("calls of {} could not be looked for in this program", join(names))});
    Objections objections;
    for (const std::string& name : names) {
      const auto [certainty, call] = call_of(name, *made);
      if (certainty == Certainty::perhaps) {
        objections.doubts.push_back(
            tr("Pedra cannot tell whether {} ({}) is the {} that the rule means", call->name,
               call->place, name));
      } else if (certainty == Certainty::no && are_required) {
        objections.faults.push_back(tr("the program does not call {}", name));
      } else if (certainty == Certainty::yes && !are_required) {
        objections.faults.push_back(call->name == name
                                        ? tr("the program calls {} ({})", name, call->place)
                                        : tr("the program calls {} ({}), and {} is forbidden",
                                             call->name, call->place, name));
      }
    }
    report(rule, objections);
  }
};

// Otherwise leaving out the source would be a way round each of them.
std::vector<RuleFinding> all_broken(const CodeRules& rules, const std::string& program) {
  std::vector<RuleFinding> findings;
  for (const auto& [rule, is_set] : {std::pair("algorithms", rules.asks_for_algorithms()),
                                     {"complexity", !rules.powers.empty()},
                                     {"languages", !rules.languages.empty()},
                                     {"makefile", rules.makefile},
                                     {"modules", rules.modules > 1},
                                     {"required", !rules.required.empty()},
                                     {"forbidden", !rules.forbidden.empty()}}) {
    if (is_set)
      findings.push_back(
          {rule, true,
           tr("the rule \"{}\" needs the source of {}, which is missing", rule, program)});
  }
  return findings;
}

}  // namespace

std::vector<RuleFinding> check_code_rules(const CodeRules& rules, const Prepared& prepared,
                                          const std::vector<StrategyReport>& strategies,
                                          Inspector& inspector) {
  if (prepared.is_ready_made) return all_broken(rules, prepared.program.executable);
  RuleCheck check{rules, prepared, inspector};
  if (rules.asks_for_algorithms()) check.algorithms(strategies);
  check.language();
  if (rules.makefile && prepared.recipe.builder != Builder::make &&
      (!prepared.recipe.is_commanded() || paths_where(prepared.sources, is_makefile).empty()))
    check.findings.push_back({"makefile", true, tr("no Makefile builds the program")});
  if (rules.modules > 1) check.modules();
  std::vector<std::string> names = rules.required;
  names.insert(names.end(), rules.forbidden.begin(), rules.forbidden.end());
  const auto calls = names.empty() ? std::nullopt : inspector.calls(names);
  check.calls("required", rules.required, true, calls);
  check.calls("forbidden", rules.forbidden, false, calls);
  return std::move(check.findings);
}

}  // namespace pedra::judge
