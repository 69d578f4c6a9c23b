// Other ways to write the same cases, which a program or a sample may have been written for.
#include "judge/basics/text/ascii.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

std::string with_fields_swapped(const std::string& text, const char* first, const char* second) {
  return replaced(replaced(replaced(text, first, "{}"), second, first), "{}", second);
}

}  // namespace

std::vector<Misreading> Matching::misreadings() const {
  const Layout& asked = setup.layout;
  if (!asked.files.empty()) return {};
  std::vector<Misreading> all;
  const auto add = [&](const Text& explanation) -> Layout& {
    return all.emplace_back(Misreading{explanation, setup}).setup.layout;
  };

  std::vector<std::string> fixed_lines;
  std::vector<std::string> other_lines;
  for (const std::string_view line : split(asked.one_case, "\n"))
    (contains(line, "{") ? other_lines : fixed_lines).emplace_back(line);
  if (!fixed_lines.empty()) {
    add(tr("Your program gives right answers if the line \"{}\" is left out of the input. It must "
           "read that line, and go on to the next.",
           fixed_lines.front()))
        .one_case = joined(other_lines, "\n");
  }

  if (asked.cases == CaseList::counted) {
    add(tr("Your program gives right answers if the input's first line is left out. That line is "
           "the number of cases."))
        .cases = CaseList::until_end;
  } else {
    add(tr("Your program gives right answers if the input starts with the number of cases. In this "
           "assignment it does not."))
        .cases = CaseList::counted;
  }

  if (setup.has_field("{pattern}")) {
    add(tr("Your program gives right answers if the pattern and the text change places in the "
           "input. Read them in the other order."))
        .one_case = with_fields_swapped(with_fields_swapped(asked.one_case, "{pattern}", "{text}"),
                                        "{m}", "{n}");
  }
  return all;
}

}  // namespace pedra::judge::matching
