#include "rules.h"

#include "judge/basics/files/paths.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

// The table of an automaton is KMP's, written out for every letter.
bool passes_for(const std::string& name, const std::string& wanted) {
  return name == wanted || (name == "automaton" && wanted == "kmp");
}

struct RuleCheck {
  const CodeRules& rules;
  const Prepared& prepared;
  Inspector& inspector;
  std::vector<RuleFinding> findings;

  void report(const char* rule, bool is_broken, const std::vector<Text>& parts) {
    if (!parts.empty()) findings.push_back({rule, is_broken, join(parts, "; ")});
  }

  static std::optional<Text> repetition_in(const StrategyReport& one,
                                           std::span<const StrategyReport> earlier) {
    const Recognition& found = *one.algorithm;
    for (const StrategyReport& other : earlier) {
      if (std::ranges::count(found.same_as, other.strategy) > 0)
        return tr("strategy {} runs the same search as strategy {}", one.strategy, other.strategy);
      // Horspool's and Sunday's rules may be two of the algorithms asked for.
      if (!is_one_of(found.name, {"unknown", "boyer-moore"}) &&
          found.name == other.algorithm->name && found.also == other.algorithm->also)
        return tr("strategies {} and {} are both {}", other.strategy, one.strategy, found.name);
    }
    return std::nullopt;
  }

  void algorithms(std::span<const StrategyReport> strategies) {
    std::vector<Text> broken;
    std::vector<Text> doubts;
    for (std::size_t i = 0; i < strategies.size() && rules.asks_for_algorithms(); ++i) {
      const std::string& strategy = strategies[i].strategy;
      const Recognition& found = *strategies[i].algorithm;
      const auto wanted = rules.algorithms.find(strategy);
      if (const auto twice =
              rules.distinct ? repetition_in(strategies[i], strategies.first(i)) : std::nullopt) {
        broken.push_back(*twice);
      } else if (found.name == "unknown" && (rules.distinct || wanted != rules.algorithms.end())) {
        doubts.push_back(tr("the algorithm of strategy {} was not recognised", strategy));
      } else if (wanted != rules.algorithms.end()) {
        const auto fits = [&](const std::string& name) { return passes_for(name, wanted->second); };
        if (!fits(found.name) && std::ranges::none_of(found.also, fits)) {
          broken.push_back(tr("strategy {} is {}, not {}", strategy, found.name, wanted->second));
        } else if (!found.also.empty()) {
          doubts.push_back(tr("only a part of strategy {} is {}", strategy, wanted->second));
        }
      }
    }
    report("algorithms", true, broken);
    report("algorithms", false, doubts);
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
    if (is_native) {
      const Program& program = inspector.subject()->program;
      const std::string& executable = program.files.at(program.executable).content;
      std::erase_if(files, [&](const std::string& path) {
        return !contains(executable, '\0' + file_name(path) + '\0');
      });
    }
    if (files.size() < rules.modules)
      report("modules", true,
             {tr("source files in the program: {}; the assignment asks for {}", files.size(),
                 rules.modules)});
  }

  // Where the source first has the word; empty if the function is not called. The compiler adds
  // calls of its own, such as memcpy, and those have no word.
  std::string place_of_call(const std::string& function, const std::set<std::string>& calls) const {
    const std::string name = function.substr(function.find_last_of(".:") + 1);
    const std::string mangled = std::to_string(name.size()) + name;
    const auto is_it = [&](const std::string& symbol) {
      return symbol == name || (symbol.starts_with("_Z") && (contains(symbol, mangled + "E") ||
                                                             contains(symbol, mangled + "I")));
    };
    if (std::ranges::none_of(calls, is_it)) return "";
    for (const std::string& path : prepared.program.sources) {
      const std::vector<Token> tokens = tokens_in(prepared.sources, path);
      const auto word = std::ranges::find(tokens, name, &Token::text);
      if (word != tokens.end() && language_of(path) != nullptr)
        return path + ":" + std::to_string(word->line);
    }
    return "";
  }

  void calls(const char* rule, const std::vector<std::string>& names, bool are_required) {
    if (names.empty()) return;
    const TracedProgram* const subject = inspector.subject();
    if (subject == nullptr || !subject->calls)
      return report(rule, false,
                    {tr("calls of {} could not be looked for in this program", join(names))});
    std::vector<Text> faults;
    for (const std::string& name : names) {
      const std::string place = place_of_call(name, *subject->calls);
      if (are_required && place.empty()) faults.push_back(tr("the program does not call {}", name));
      if (!are_required && !place.empty())
        faults.push_back(tr("the program calls {} ({})", name, place));
    }
    report(rule, true, faults);
  }
};

// Otherwise leaving out the source would be a way round each of them.
std::vector<RuleFinding> all_broken(const CodeRules& rules, const std::string& program) {
  std::vector<RuleFinding> findings;
  for (const auto& [rule, is_set] : {std::pair("algorithms", rules.asks_for_algorithms()),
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
  check.algorithms(strategies);
  check.language();
  if (rules.makefile && prepared.recipe.builder != Builder::make &&
      (!prepared.recipe.is_commanded() || paths_where(prepared.sources, is_makefile).empty()))
    check.findings.push_back({"makefile", true, tr("no Makefile builds the program")});
  if (rules.modules > 1) check.modules();
  check.calls("required", rules.required, true);
  check.calls("forbidden", rules.forbidden, false);
  return std::move(check.findings);
}

}  // namespace pedra::judge
