#include "skills.h"

#include "../generator/skill.h"
#include "reference/many/aho_corasick.h"
#include "reference/notes/notes.h"

namespace pedra::testsets::search {
namespace {

Skills when(bool needed, Skills skills) { return needed ? skills : 0; }

Skills of_letters(const Question& question, std::string_view word, char wildcard = 0) {
  Skills skills = 0;
  if (question.notes) {
    for (const char letter : word) {
      if (letter >= notes::kFirstFlat)
        skills |= letter >= notes::kFirstRare ? skill::rare_notes : skill::flats;
    }
  } else if (question.has_spaces()) {
    skills = when(word.find_first_not_of(' ') == std::string_view::npos, skill::only_spaces);
    for (const char letter : word) {
      if ((letter < 'a' || letter > 'z') && letter != wildcard)
        skills |= letter == ' ' ? skill::spaces : skill::symbols;
    }
  }
  return skills;
}

Skills of_pattern(const Question& question, const Query& query, const std::string& pattern) {
  const auto wild = static_cast<std::size_t>(std::ranges::count(pattern, query.wildcard));
  const std::size_t forgiven = wild + query.errors + (question.transposed ? 1 : 0);
  return of_letters(question, pattern, query.wildcard) | when(wild > 0, skill::wildcards) |
         when(pattern.size() <= forgiven, skill::anywhere) |
         when(pattern.size() > query.text.size(), skill::longer) |
         when(pattern.size() > short_pattern_in(question), skill::long_pattern);
}

Skills among(const std::vector<std::string>& patterns) {
  if (patterns.size() == 1) return 0;
  // Such a case is large already, and is taken to need everything without being looked into.
  if (patterns.size() > few_patterns)
    return skill::two_patterns | skill::many_patterns | skill::duplicate | skill::nested |
           skill::several | skill::overlapping;
  std::vector<std::string> distinct = patterns;
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  std::string listed;
  for (const std::string& pattern : distinct) listed.append(pattern).append("\n");
  return skill::two_patterns | when(distinct.size() < patterns.size(), skill::duplicate) |
         when(std::ranges::max(many::AhoCorasick(distinct).counts(listed)) > 1, skill::nested);
}

Skills round_a_ring(const Question& question, const Case& item) {
  Skills skills = 0;
  for (const Match match : all_matches(question.rules(), item.pattern, item.text)) {
    const MatchKind kind = kind_of(placement_of(match, item));
    skills |= when(crosses_seam(kind), skill::seam) |
              when(direction_of(kind) == Direction::backward, skill::backward);
  }
  return skills;
}

Skills of_matches(const Question& question, const Query& query, std::size_t pattern) {
  // With errors, neighbouring matches are the rule.
  if (question.errors() > 0) return 0;
  const query::Positions found = query::positions_of(question, query, pattern);
  const auto overlap = [&](std::size_t first, std::size_t next) {
    return next - first < query.patterns[pattern].size();
  };
  Skills skills =
      when(found.size() > 1, skill::several) |
      when(std::ranges::adjacent_find(found, overlap) != found.end(), skill::overlapping);
  if (question.wanted == Wanted::presence) skills = 0;
  if (question.on_a_ring()) skills |= round_a_ring(question, {query.patterns[pattern], query.text});
  if (question.transposed && !found.empty()) {
    skills |= when(found != query::positions_of({.notes = true}, query, pattern), skill::shifted) |
              when(found != unwrapped_positions(query, pattern), skill::wraps);
  }
  return skills;
}

}  // namespace

std::size_t short_pattern_in(const Question& question) {
  return std::max(short_pattern, 3 * question.errors());
}

std::size_t short_text_in(const Question& question) {
  return std::max(short_text, 8 * question.errors());
}

Skills skills_of(const Question& question, const Query& query) {
  Skills skills = of_letters(question, query.text) | among(query.patterns) |
                  when(query.text.size() > short_text_in(question), skill::long_text);
  for (const std::string& pattern : query.patterns) skills |= of_pattern(question, query, pattern);
  if (query.patterns.size() > few_patterns) return skills;
  for (std::size_t i = 0; i < query.patterns.size(); ++i) skills |= of_matches(question, query, i);
  return skills;
}

query::Positions unwrapped_positions(const Query& query, std::size_t pattern, int lowest) {
  const auto steps = [&](const std::string& letters) {
    const auto height = [&](std::size_t i) {
      return (notes::pitch_of(letters[i]) + notes::kPitches - lowest) % notes::kPitches;
    };
    std::string word;
    for (std::size_t i = 1; i < letters.size(); ++i)
      word += static_cast<char>(height(i) - height(i - 1));
    return word;
  };
  return query::positions_of({}, {{steps(query.patterns[pattern])}, steps(query.text)}, 0);
}

bool is_valid(const Question& question, const Query& query) {
  const std::size_t shortest = question.edits > 0 ? query.errors + 1 : 1;
  const auto fits = [&](const std::string& pattern) {
    return pattern.size() >= shortest && pattern.size() <= question.bounds.max_pattern;
  };
  return !query.text.empty() && query.text.size() <= question.bounds.max_text &&
         !query.patterns.empty() && query.patterns.size() <= question.max_patterns &&
         std::ranges::all_of(query.patterns, fits) &&
         (question.max_total == 0 || pattern_letters(query) <= question.max_total);
}

std::size_t pattern_letters(const Query& query) {
  std::size_t letters = 0;
  for (const std::string& pattern : query.patterns) letters += pattern.size();
  return letters;
}

}  // namespace pedra::testsets::search
