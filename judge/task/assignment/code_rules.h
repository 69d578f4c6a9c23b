// The `code` section: what a statement asks of the program itself.
#pragma once

#include <map>

#include "judge/basics/settings/setting.h"

namespace pedra::judge {

struct CodeRules {
  std::map<std::string, std::string> algorithms;  // by strategy
  bool distinct = false;                          // no two strategies are one algorithm
  std::vector<std::string> languages;
  bool makefile = false;
  std::size_t modules = 0;
  std::vector<std::string> required;  // functions
  std::vector<std::string> forbidden;
  double percent = 0;  // of the score, for each rule that is broken
  // Of the size, that work may grow as: 1 is linear. By strategy, or under "" for them all.
  std::map<std::string, unsigned> powers;

  unsigned power_for(const std::string& strategy) const;  // 0 if it may do any work
  bool asks_for_algorithms() const { return distinct || !algorithms.empty(); }
};

Text power_in_words(unsigned power);

// Those that can be recognised.
const std::vector<std::string>& algorithm_names();

// Those of the table in program/languages/, which this floor cannot see. A test compares the two.
const std::vector<std::string>& language_names();

CodeRules read_code_rules(const Setting& section, const std::vector<std::string>& strategies,
                          const std::vector<std::string>& elsewhere);

// A sentence for each rule.
std::vector<Text> in_words(const CodeRules& rules);

}  // namespace pedra::judge
