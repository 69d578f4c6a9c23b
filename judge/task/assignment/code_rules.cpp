#include "code_rules.h"

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

// Members of a family are not told apart.
std::string algorithm_in(const Setting& setting) {
  const std::string word = lower(setting.word());
  if (is_one_of(word, {"horspool", "sunday", "bmh", "bmhs"})) return "boyer-moore";
  return word == "shift-or" ? "shift-and" : algorithm_names().at(setting.choice(algorithm_names()));
}

const std::string& strategy_in(const Setting& entry, const std::vector<std::string>& strategies) {
  if (std::ranges::count(strategies, entry.key()) == 0)
    entry.refuse(tr("\"{}\" is not one of: {}", entry.key(), join(strategies)));
  return entry.key();
}

void read_algorithms(const Setting& setting, const std::vector<std::string>& strategies,
                     CodeRules& rules) {
  if (!setting.is_map()) rules.distinct = setting.choice({"distinct", "{1: kmp}"}) == 0;
  for (const Setting& entry : setting.is_map() ? setting.entries() : std::vector<Setting>())
    rules.algorithms[strategy_in(entry, strategies)] = algorithm_in(entry);
}

void read_complexity(const Setting& setting, const std::vector<std::string>& strategies,
                     CodeRules& rules) {
  for (const Setting& entry : setting.is_map() ? setting.entries() : std::vector{setting}) {
    rules.powers[setting.is_map() ? strategy_in(entry, strategies) : ""] =
        1 + static_cast<unsigned>(entry.choice({"linear", "quadratic"}));
  }
}

std::vector<std::string> read_languages(const Setting& setting) {
  const std::vector<std::string>& known = language_names();
  std::vector<std::string> names = setting.words();
  for (std::string& name : names) {
    name = replaced(lower(name), "cpp", "c++");
    if (std::ranges::count(known, name) == 0)
      setting.refuse(tr("\"{}\" is not one of: {}", name, join(known)));
  }
  return names;
}

std::vector<std::string> read_functions(const Setting& setting,
                                        const std::vector<std::string>& required) {
  std::vector<std::string> names = setting.words();
  for (std::string& name : names) {
    if (name.starts_with('<') && name.ends_with('>')) name = name.substr(1, name.size() - 2);
    if (!has_match("^([A-Za-z_][A-Za-z_0-9]*([./]|::))*[A-Za-z_][A-Za-z_0-9]*$", name))
      setting.refuse(
          tr("\"{}\" is not the name of a function, a module or a header; write a list as [strstr, "
             "re, string.h]",
             name));
    if (std::ranges::count(required, name) > 0) setting.refuse(tr("\"{}\" is also required", name));
  }
  return names;
}

}  // namespace

unsigned CodeRules::power_for(const std::string& strategy) const {
  const auto found = powers.find(powers.contains(strategy) ? strategy : "");
  return found == powers.end() ? 0 : found->second;
}

Text power_in_words(unsigned power) { return power == 1 ? tr("linear") : tr("quadratic"); }

const std::vector<std::string>& algorithm_names() {
  static const std::vector<std::string> names = {
      "brute-force", "kmp",       "boyer-moore", "shift-and",    "rabin-karp",
      "z",           "automaton", "library",     "trusted-hash", "rehash"};
  return names;
}

const std::vector<std::string>& language_names() {
  static const std::vector<std::string> names = {"c",          "c++",  "python", "java",
                                                 "javascript", "rust", "go"};
  return names;
}

CodeRules read_code_rules(const Setting& section, const std::vector<std::string>& strategies,
                          const std::vector<std::string>& elsewhere) {
  CodeRules rules;
  section.read(
      {{"algorithms", [&](const Setting& s) { read_algorithms(s, strategies, rules); }},
       {"complexity", [&](const Setting& s) { read_complexity(s, strategies, rules); }},
       {"languages", [&](const Setting& s) { rules.languages = read_languages(s); }},
       {"makefile", [&](const Setting& s) { rules.makefile = parse_switch(s.word()); }},
       {"modules", [&](const Setting& s) { rules.modules = parse_whole(s.word(), 1, 100); }},
       {"required", [&](const Setting& s) { rules.required = read_functions(s, {}); }},
       {"forbidden",
        [&](const Setting& s) { rules.forbidden = read_functions(s, rules.required); }},
       {"penalty", [&](const Setting& s) { rules.percent = parse_percent(s.word()); }}},
      elsewhere);
  return rules;
}

std::vector<Text> in_words(const CodeRules& rules) {
  std::vector<Text> lines;
  for (const auto& [strategy, name] : rules.algorithms)
    lines.push_back(tr("Strategy {} must be {}.", strategy, name));
  if (rules.distinct) lines.push_back(tr("Each strategy must be a different algorithm."));
  for (const auto& [strategy, power] : rules.powers) {
    lines.push_back(
        strategy.empty()
            ? tr("The program's work must be at most {}.", power_in_words(power))
            : tr("The work of strategy {} must be at most {}.", strategy, power_in_words(power)));
  }
  if (!rules.powers.empty())
    lines.push_back(
        tr("Work is counted in the worst case, as patterns and text grow together. Work "
           "inside library calls counts, and a logarithm does not."));
  if (!rules.languages.empty())
    lines.push_back(tr("The language must be one of: {}.", join(rules.languages)));
  if (rules.makefile) lines.push_back(tr("A Makefile must build the program."));
  if (rules.modules > 1)
    lines.push_back(tr("It must be made of at least {} source files.", rules.modules));
  if (!rules.required.empty()) lines.push_back(tr("It must call: {}.", join(rules.required)));
  if (!rules.forbidden.empty()) lines.push_back(tr("It may not call: {}.", join(rules.forbidden)));
  if (rules.percent > 0)
    lines.push_back(tr("Each rule about the code that is broken costs {}% of the score.",
                       decimal(rules.percent)));
  return lines;
}

}  // namespace pedra::judge
