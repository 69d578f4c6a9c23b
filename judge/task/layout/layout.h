// The `layout` section: how cases and answers are written.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reference/query/query.h"

namespace pedra::judge::layout {

using query::Found;
using query::Query;
using query::Question;
using query::Wanted;

enum class CaseList { counted, until_end, single, until_line };
enum class Merge { none, united, pairs };

// The defaults are the stones'.
struct Layout {
  CaseList cases = CaseList::counted;
  std::string last_line;  // for CaseList::until_line
  std::string one_case = "{pattern} {text}";
  std::vector<std::pair<std::string, std::string>> files;  // names and templates, in its place
  std::optional<std::string> found;                        // absent for what suits the answer
  std::optional<std::string> missing;
  bool omit_missing = false;
  std::string separator = " ";
  long long base = 1;
  bool by_words = false;
  Merge merge = Merge::none;

  friend bool operator==(const Layout&, const Layout&) = default;
};

// A word as files hold it: notes are spelled, with spaces between them.
std::string written(const Question& question, std::string_view word);

}  // namespace pedra::judge::layout
