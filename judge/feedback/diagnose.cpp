#include "diagnose.h"

#include <algorithm>

#include "positions.h"
#include "probes.h"

namespace pedra::judge {
namespace {

// A case no longer than this says nothing about lengths.
constexpr std::size_t short_word = 8;

struct Tally {
  std::size_t tried = 0;
  std::size_t failed = 0;  // with the symptom
  bool all_right = false;

  bool often() const { return failed > 0 && failed * 4 >= tried; }
};

Tally probe(Lab& lab, const ProbeShape& shape) {
  std::vector<Case> cases = probes(lab.rules(), lab.bounds(), shape);
  if (cases.empty()) return {};
  const Trial trial = lab.probe(std::move(cases), shape.symptom);
  const std::size_t tried = trial.test.cases.size();
  const bool whole = symptom_of(trial.run, trial.test) == shape.symptom;
  return {tried,
          whole ? tried : lines_showing(shape.symptom, trial.run, trial.test, lab.rules()).size(),
          trial.run.verdict == Verdict::accepted};
}

std::optional<Diagnosis> by_length(Lab& lab, const Case& item, Skills skills, Symptom symptom) {
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  if (std::max(m, n) <= short_word || !probe(lab, {m, n, 0, skills, symptom}).often()) return {};
  if (n > short_word && n > m && probe(lab, {m, n - 1, 0, skills, symptom}).all_right) {
    return Diagnosis{
        "text_length",
        tr("Your program starts to fail on texts of {} letters: it was right on similar cases with "
           "{}. Look at the size of your buffers and of your integer types.",
           n, n - 1),
        n - 1};
  }
  if (m > short_word && probe(lab, {m - 1, n, 0, skills, symptom}).all_right) {
    return Diagnosis{
        "pattern_length",
        tr("Your program starts to fail on patterns of {} letters: it was right on similar cases "
           "with {}. Look at the size of your tables and of your bit masks.",
           m, m - 1),
        m - 1};
  }
  return {};
}

std::string kind_for(Skills skills) {
  const std::string rest = within(laps_skill, skills) ? "laps" : "seam";
  if (skills == backward_skill) return "backward";
  return within(backward_skill, skills) ? "backward_" + rest : rest;
}

// Completes "matches that ...".
Text habit_of(Skills skills) {
  switch (skills) {
    case backward_skill:
      return tr("read backwards");
    case seam_skill:
      return tr("go over the end of the stone");
    case backward_skill | seam_skill:
      return tr("go backwards over the end of the stone");
    case laps_skill:
      return tr("go round the stone more than once");
    default:
      return tr("go backwards round the stone more than once");
  }
}

Diagnosis by_skills(Lab& lab, const Case& item, Skills skills, Symptom symptom) {
  if (symptom == Symptom::wrong_count) {
    return {kind_for(skills),
            tr("Your count is wrong where there are matches that {}.", habit_of(skills))};
  }
  // As many laps as the case has, on a stone that does not read the same both ways.
  const bool laps = within(laps_skill, skills);
  const std::size_t turns = (item.pattern.size() - 1) / item.text.size();
  const Tally tally = probe(lab, {laps ? 6 * (turns + 1) : 3, laps ? 3U : 7U, 3, skills, symptom});
  const bool always = tally.tried > 0 && tally.failed == tally.tried;
  return {kind_for(skills),
          always ? tr("Your program misses matches that {}.", habit_of(skills))
                 : tr("Your program misses some matches that {}.", habit_of(skills))};
}

std::optional<Diagnosis> by_forbidden_rule(const Rules& rules, const Case& item) {
  const auto matches_if = [&](bool cyclic, bool reversible) {
    return !all_matches({cyclic, reversible}, item.pattern, item.text).empty();
  };
  if (!rules.reversible && matches_if(rules.cyclic, true)) {
    return Diagnosis{
        "false_match",
        tr("The pattern is there only backwards, which does not count in this assignment.")};
  }
  if (!rules.cyclic && matches_if(true, rules.reversible)) {
    return Diagnosis{"false_match", tr("The pattern is there only past the end of the text, which "
                                       "is not a ring in this assignment.")};
  }
  return {};
}

Diagnosis of_several_lines(Lab& lab, const Trial& failure, Symptom symptom) {
  const std::vector<Case>& cases = failure.test.cases;
  const auto passes = [&](std::vector<Case> fewer) {
    return lab.probe(std::move(fewer), symptom).run.verdict == Verdict::accepted;
  };
  const bool all_alike = std::ranges::count(cases, cases.front()) == std::ssize(cases);
  if (all_alike && cases.size() > short_word && passes({cases.begin() + 1, cases.end()})) {
    return {"case_count",
            tr("Your program fails on a file of {} cases, and was right on one of {}. The number "
               "of cases has no limit.",
               cases.size(), cases.size() - 1),
            cases.size() - 1};
  }
  const auto lines = lines_showing(symptom, failure.run, failure.test, lab.rules());
  if (!passes({lines.empty() ? cases.back() : cases[lines.front().index]})) {
    return plain_diagnosis(symptom, lab.rules());
  }
  return {"earlier_lines",
          tr("Alone in a file, that case is answered correctly: the failure depends on the other "
             "lines. Look for something that is not reset between cases.")};
}

}  // namespace

Diagnosis plain_diagnosis(Symptom symptom, const Rules& rules) {
  switch (symptom) {
    case Symptom::missed:
      return {"missed_match", tr("Your program misses this match.")};
    case Symptom::false_match:
      return {"false_match", tr("Your program reports a match where there is none.")};
    case Symptom::wrong_position:
      return {"wrong_position", tr("No match starts at the position that your program printed.")};
    case Symptom::wrong_tie:
      return {"ties", tr("Your position is a true match, but not the one asked for.") +
                          (rules.ties == Ties::forward_first && rules.reversible
                               ? tr("Print the smallest that reads forwards, and one that reads "
                                    "backwards only if there is none.")
                               : tr("Print the smallest position that matches."))};
    case Symptom::wrong_count:
      return {"wrong_count",
              tr("Every position where a match starts counts once, even if matches overlap.")};
    case Symptom::malformed:
      return {"format", tr("That line is not in the form that the assignment asks for.")};
    case Symptom::missing_answers:
      return {"missing_answers", tr("Your program writes fewer answers than there are cases.")};
    case Symptom::extra_answers:
      return {"extra_answers", tr("Write one line for each case, and nothing else.")};
    case Symptom::crash:
      return {"crash"};
    case Symptom::hang:
      return {"hang",
              tr("A case this small should take no time. Look for a loop that stops advancing.")};
    case Symptom::memory:
      return {"memory",
              tr("Look for endless recursion, or for memory that is taken and never freed.")};
    case Symptom::flood:
      break;
  }
  return {"flood", tr("Look for a loop that prints without end, or for debugging output.")};
}

Diagnosis diagnose(Lab& lab, const Trial& failure, Symptom symptom) {
  if (failure.test.cases.size() > 1) return of_several_lines(lab, failure, symptom);
  const Case& item = failure.test.cases.front();
  const Skills skills = skills_of(lab.rules(), item, symptom);
  const bool laps = within(laps_skill, skills);
  if (auto found = laps ? std::nullopt : by_length(lab, item, skills, symptom)) return *found;
  if (symptom == Symptom::wrong_position) {
    if (auto found = diagnose_position(lab, failure, skills)) return *found;
  } else if (symptom == Symptom::false_match) {
    if (auto found = by_forbidden_rule(lab.rules(), item)) return *found;
    if (laps) {
      return {"false_match", tr("Your program reports a match where there is none, and the pattern "
                                "here is longer than the text.")};
    }
  } else if (skills != 0) {
    return by_skills(lab, item, skills, symptom);
  }
  constexpr std::size_t small_case = 200;
  if (symptom == Symptom::hang && item.pattern.size() + item.text.size() > small_case)
    return {"slow"};
  return plain_diagnosis(symptom, lab.rules());
}

Text describe_match(Match match, const Case& item) {
  const std::size_t at = match.position;
  const std::size_t n = item.text.size();
  const std::size_t turns = (item.pattern.size() + n - 1) / n;
  switch (skills_of(match, item)) {
    case 0:
      return tr("The match starts at {} and reads forwards.", at);
    case backward_skill:
      return tr("The match starts at {} and reads backwards.", at);
    case seam_skill:
      return tr("The match starts at {} and reads forwards across the seam ({}, then 1).", at, n);
    case backward_skill | seam_skill:
      return tr("The match starts at {} and reads backwards across the seam (1, then {}).", at, n);
    case laps_skill:
      return tr("The match starts at {} and reads forwards, passing there {} times.", at, turns);
    default:
      return tr("The match starts at {} and reads backwards, passing there {} times.", at, turns);
  }
}

}  // namespace pedra::judge
