#include "skills.h"

#include "reference/layout/template.h"
#include "reference/many/aho_corasick.h"
#include "reference/notes/notes.h"

namespace pedra::testsets {
namespace {

Skills when(bool needed, Skills skills) { return needed ? skills : 0; }

Skills of_letters(const Setup& setup, std::string_view word, char wildcard = 0) {
  Skills skills = 0;
  if (setup.rules.notes) {
    for (const char letter : word) {
      if (letter >= notes::kFirstFlat)
        skills |= letter >= notes::kFirstRare ? skill::rare_notes : skill::flats;
    }
  } else if (setup.bounds.has_spaces()) {
    skills = when(word.find_first_not_of(' ') == std::string_view::npos, skill::only_spaces);
    for (const char letter : word) {
      if ((letter < 'a' || letter > 'z') && letter != wildcard)
        skills |= letter == ' ' ? skill::spaces : skill::symbols;
    }
  }
  return skills;
}

Skills of_pattern(const Setup& setup, const Case& item, const std::string& pattern) {
  const Rules& rules = setup.rules;
  const auto wild = static_cast<std::size_t>(std::ranges::count(pattern, item.wildcard));
  const std::size_t forgiven = wild + item.errors + (rules.transposed ? 1 : 0);
  return of_letters(setup, pattern, item.wildcard) | when(wild > 0, skill::wildcards) |
         when(pattern.size() <= forgiven, skill::anywhere) |
         when(pattern.size() > item.text.size(), skill::longer) |
         when(pattern.size() > short_pattern_in(rules), skill::long_pattern);
}

Skills among(const Case& item) {
  if (item.pattern_count() == 1) return 0;
  // Such a case is large already, and is taken to need everything without being looked into.
  if (item.pattern_count() > few_patterns)
    return skill::two_patterns | skill::many_patterns | skill::duplicate | skill::nested |
           skill::several | skill::overlapping;
  std::vector<std::string> distinct = item.patterns();
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  std::string listed;
  for (const std::string& pattern : distinct) listed.append(pattern).append("\n");
  return skill::two_patterns | when(distinct.size() < item.pattern_count(), skill::duplicate) |
         when(std::ranges::max(many::AhoCorasick(distinct).counts(listed)) > 1, skill::nested);
}

Skills round_a_ring(const Setup& setup, const Case& item) {
  // Within these bounds every match reads both ways, so direction is no skill.
  Rules rules = setup.rules;
  const Bounds& bounds = setup.bounds;
  rules.reversible &=
      bounds.alphabet.size() > 1 && std::min(bounds.max_pattern, bounds.max_text) > 2;
  Skills skills = 0;
  for (const Match match : all_matches(rules, item.pattern, item.text))
    skills |= skill::of_kind(ring::kind_of(ring::placement_of(match, item)));
  return skills;
}

Skills of_matches(const Setup& setup, const Case& item, std::size_t pattern) {
  const Rules& rules = setup.rules;
  // With errors, neighbouring matches are the rule.
  if (rules.errors() > 0) return 0;
  const Positions found = positions_of(rules, item, pattern);
  const auto overlap = [&](std::size_t first, std::size_t next) {
    return next - first < item.pattern_at(pattern).size();
  };
  Skills skills =
      when(found.size() > 1, skill::several) |
      when(std::ranges::adjacent_find(found, overlap) != found.end(), skill::overlapping);
  if (rules.answer == AnswerKind::presence) skills = 0;
  if (rules.on_a_ring()) skills |= round_a_ring(setup, item);
  if (rules.transposed && !found.empty()) {
    skills |= when(found != positions_of({.notes = true}, item, pattern), skill::shifted) |
              when(found != unwrapped_positions(item, pattern), skill::wraps);
  }
  return skills;
}

}  // namespace

std::size_t short_pattern_in(const Rules& rules) {
  return std::max(short_pattern, 3 * rules.errors());
}

std::size_t short_text_in(const Rules& rules) { return std::max(short_text, 8 * rules.errors()); }

Skills skills_of(const Setup& setup, const Case& item, Skills of_interest) {
  Skills skills = of_letters(setup, item.text) | among(item) |
                  when(item.text.size() > short_text_in(setup.rules), skill::long_text);
  const Skills by_searching =
      skill::several | skill::overlapping | skill::shifted | skill::wraps | skill::any_kind;
  const bool searches = item.pattern_count() <= few_patterns && (of_interest & by_searching) != 0;
  for (std::size_t i = 0; i < item.pattern_count(); ++i)
    skills |=
        of_pattern(setup, item, item.pattern_at(i)) | (searches ? of_matches(setup, item, i) : 0);
  return skills;
}

Positions unwrapped_positions(const Case& item, std::size_t pattern, int lowest) {
  const auto steps = [&](const std::string& letters) {
    const auto height = [&](std::size_t i) {
      return (notes::pitch_of(letters[i]) + notes::kPitches - lowest) % notes::kPitches;
    };
    std::string word;
    for (std::size_t i = 1; i < letters.size(); ++i)
      word += static_cast<char>(height(i) - height(i - 1));
    return word;
  };
  if (item.pattern_at(pattern).size() == 1)
    return positions_of({.notes = true, .transposed = true}, item, pattern);
  return positions_of({false, false}, {steps(item.pattern_at(pattern)), steps(item.text)});
}

bool is_within_limits(const Setup& setup, const Case& item) {
  const Rules& rules = setup.rules;
  const std::size_t shortest = rules.edits > 0 ? item.errors + 1 : 1;
  const auto fits = [&](const std::string& pattern) {
    return pattern.size() >= shortest && pattern.size() <= setup.bounds.max_pattern;
  };
  return !item.text.empty() && item.text.size() <= setup.bounds.max_text &&
         item.pattern_count() <= rules.max_patterns && fits(item.pattern) &&
         std::ranges::all_of(item.more_patterns, fits) &&
         (rules.max_total == 0 || item.pattern_letters() <= rules.max_total);
}

// A program must not take it for the last line, nor its own wildcard for a part of the layout.
bool is_legal(const Setup& setup, const Case& item) {
  if (!is_within_limits(setup, item)) return false;
  const Layout& form = setup.layout;
  if (item.wildcard != setup.rules.wildcard &&
      layout::has_literal(layout::case_templates(form), item.wildcard))
    return false;
  if (form.cases != CaseList::until_line) return true;
  layout::Template line = layout::case_templates(form).front();
  line.erase(std::ranges::find_if(line, &layout::Piece::is_break), line.end());
  std::string text;
  layout::write_case(line, setup.rules, item, text);
  return !text.erase(0, text.find_first_not_of(" \t")).starts_with(form.last_line);
}

}  // namespace pedra::testsets
