#include "comparison_keys.h"

#include <charconv>

namespace pedra::judge {
namespace {

double tolerance_in(const std::string& word) {
  const std::string plain = replaced(word, ",", ".");
  const std::string_view text = plain;
  double tolerance = 0;
  if (std::from_chars(text.begin(), text.end(), tolerance).ptr != text.end() ||
      !(tolerance > 0 && tolerance < 1))
    throw BadInput(tr("\"{}\" is not a number between 0 and 1, such as 1e-6", word));
  return tolerance;
}

void require_known_lines(const testsets::Setup& search) {
  const layout::OutputForm form(search.rules, search.layout);
  if (search.rules.answer == AnswerKind::position && search.rules.ties == Ties::any)
    throw BadInput(tr("several answers are right here; add \"ties: first\" under \"matching\""));
  // Otherwise nothing would tell whose answer a line is.
  if (search.rules.max_patterns > 1 && search.layout.merge == Merge::none &&
      uses(form.found, layout::Field::pattern) + uses(form.found, layout::Field::number) == 0)
    throw BadInput(tr("\"found\" must name its pattern, with {} or {}", "{pattern}", "{number}"));
}

void require_one_line(const TaskSettings& settings) {
  if (settings.setup() && !settings.setup()->is_single())
    throw BadInput(tr("one line can answer only one case; set \"cases: single\""));
  if (!settings.matching) return;
  const testsets::Setup& search = *settings.matching;
  const layout::OutputForm form(search.rules, search.layout);
  if (!form.has_fixed_lines() || form.may_be_blank() || contains(*form.layout.found, "\n") ||
      (search.rules.max_patterns > 1 && !search.is_merged()))
    throw BadInput(tr("every answer must be one line that is not empty"));
}

}  // namespace

void read_comparison(const Setting& file, TaskSettings& settings) {
  own::OutputComparison& comparison = settings.own.comparison;
  // Where a space is a letter, an answer may quote it.
  if (settings.own.setup && settings.own.setup->bounds.has_spaces())
    comparison.by_lines = comparison.keeps_blanks = true;
  const std::optional<Setting> layout = file.find("layout");
  if (!layout) return;
  const auto read = [&](const char* key, const Setting::Reader& reader) {
    if (const auto found = layout->find(key)) found->read_with(reader);
  };
  const auto require_no_checker = [&] {
    if (settings.own.checker)
      throw BadInput(tr("the checker compares the outputs; remove one of the two"));
  };
  read("compare", [&](const Setting& s) {
    require_no_checker();
    const std::size_t choice = s.choice({"lines", "words", "unordered"});
    comparison.by_lines = choice == 0 && !settings.matching;
    comparison.keeps_blanks &= choice == 0;
    comparison.unordered = choice == 2;
    if (comparison.unordered && settings.matching) require_known_lines(*settings.matching);
  });
  read("tolerance", [&](const Setting& s) {
    require_no_checker();
    if (settings.matching) throw BadInput(tr("the answers of a search are whole numbers"));
    if (comparison.unordered)
      throw BadInput(tr("{} does not go with {}", "tolerance", "unordered"));
    comparison.keeps_blanks = false;
    comparison.tolerance = tolerance_in(s.word());
  });
  read("answer", [&](const Setting& s) {
    if (is_one_of(lower(s.word()), {"position", "presence", "count", "all"}))
      throw BadInput(tr("unknown key here; it belongs under \"{}\"", "matching"));
    s.choice({"last-line"});
    require_one_line(settings);
    comparison.last_line = true;
  });
}

}  // namespace pedra::judge
