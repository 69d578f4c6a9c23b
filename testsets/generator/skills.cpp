#include "skills.h"

#include <map>

#include "promises.h"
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

Skills of_text(const Setup& setup, const Case& item) {
  return of_letters(setup, item.text) |
         when(item.text.size() > short_text_in(setup.rules), skill::long_text) |
         when(item.pattern_count() > 1, skill::two_patterns) |
         when(item.pattern_count() > few_patterns, skill::many_patterns);
}

// The indexes of the equal patterns, for each distinct one in alphabetical order.
using Equals = std::map<std::string_view, std::vector<std::size_t>>;

void add_clashes(const Equals& equals, Skills of_interest, std::vector<Skills>& skills) {
  std::vector<std::string> distinct;
  std::string listed;
  for (const auto& [pattern, indexes] : equals)
    listed.append(distinct.emplace_back(pattern)).append("\n");
  const std::vector<std::size_t> counts = distinct.size() > 1 && (of_interest & skill::nested) != 0
                                              ? many::AhoCorasick(distinct).counts(listed)
                                              : std::vector<std::size_t>(distinct.size());
  for (std::size_t rank = 0; const auto& [pattern, indexes] : equals) {
    const bool is_inside = counts[rank++] > 1;
    const bool is_prefix = rank < distinct.size() && distinct[rank].starts_with(pattern);
    for (const std::size_t i : indexes) {
      skills[i] |= when(is_inside, skill::nested) | when(is_prefix, skill::prefix & of_interest) |
                   when(i != indexes.front(), skill::duplicate);
    }
  }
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
  const bool is_large = item.pattern_count() > few_patterns;
  const Skills clashes = skill::duplicate | skill::nested;
  Skills skills = when(is_large, clashes | skill::several | skill::overlapping);
  of_interest &= ~(skill::prefix | when(is_large, clashes | skill::of_matches));
  for (const Skills own : skills_by_pattern(setup, item, of_interest)) skills |= own;
  return skills;
}

std::vector<Skills> skills_by_pattern(const Setup& setup, const Case& item, Skills of_interest) {
  std::vector<Skills> skills(item.pattern_count(), of_text(setup, item));
  for (std::size_t i = 0; i < skills.size(); ++i)
    skills[i] |= of_pattern(setup, item, item.pattern_at(i));
  const bool searches = (of_interest & skill::of_matches) != 0;
  if (skills.size() == 1) skills[0] |= searches ? of_matches(setup, item, 0) : 0;
  const Skills clashes = skill::duplicate | skill::nested | skill::prefix;
  if (skills.size() == 1 || (!searches && (of_interest & clashes) == 0)) return skills;

  Equals equals;
  for (std::size_t i = 0; i < skills.size(); ++i) equals[item.pattern_at(i)].push_back(i);
  add_clashes(equals, of_interest, skills);
  if (!searches) return skills;
  const std::vector<std::size_t> counts = match_counts(setup.rules, item);
  for (const auto& [pattern, indexes] : equals) {
    const Skills found = counts[indexes[0]] > 0 ? of_matches(setup, item, indexes[0]) : 0;
    for (const std::size_t i : indexes) skills[i] |= found;
  }
  return skills;
}

std::vector<std::size_t> match_counts(Rules rules, const Case& item) {
  rules.answer = AnswerKind::count;
  std::vector<Found> results;
  search(rules, item, results);
  std::vector<std::size_t> counts;
  counts.reserve(results.size());
  for (const Found& found : results) counts.push_back(found.count);
  return counts;
}

bool is_any_found(const Rules& rules, const Case& item) {
  return std::ranges::max(match_counts(rules, item)) > 0;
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
  return (!item.text.empty() || !setup.has_field("{text}")) &&
         item.text.size() <= setup.bounds.max_text && item.pattern_count() <= rules.max_patterns &&
         (fits(item.pattern) || !setup.has_patterns()) &&
         std::ranges::all_of(item.more_patterns, fits) &&
         (rules.max_total == 0 || item.pattern_letters() <= rules.max_total);
}

// A program must not take it for the last line, nor its own wildcard for a part of the layout.
bool is_legal(const Setup& setup, const Case& item) {
  if (!is_within_limits(setup, item) || has_any(setup, item, ruled_out(setup)) ||
      !fits_in_a_file(setup, totals_of(setup, item)))
    return false;
  const Layout& form = setup.layout;
  if (item.wildcard != setup.rules.wildcard &&
      layout::has_literal(layout::case_templates(form), item.wildcard))
    return false;
  if (form.cases != CaseList::until_line) return true;
  layout::Template line = layout::case_templates(form).front();
  line.erase(std::ranges::find_if(line, &layout::Piece::is_break), line.end());
  std::string text;
  layout::write_case(line, setup.rules, item, text, form.base);
  return !text.erase(0, text.find_first_not_of(" \t")).starts_with(form.last_line);
}

}  // namespace pedra::testsets
