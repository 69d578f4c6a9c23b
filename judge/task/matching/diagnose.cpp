// Says what a shrunk failure shows.
#include <algorithm>

#include "diagnose.h"

namespace pedra::judge::matching {
namespace {

// A case no longer than this says nothing about lengths.
constexpr std::size_t short_word = 8;

struct Tally {
  std::size_t tried = 0;
  std::size_t failed = 0;  // with the symptom
  bool all_right = false;

  bool often() const { return failed > 0 && failed * 4 >= tried; }
};

using Probe = std::function<Tally(const ProbeShape&)>;

std::optional<Diagnosis> by_length(const Probe& probe, const Case& item, MatchKind kind,
                                   Symptom symptom) {
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  if (std::max(m, n) <= short_word || !probe({m, n, 0, kind, symptom}).often()) return {};
  if (n > short_word && n > m && probe({m, n - 1, 0, kind, symptom}).all_right) {
    return about_long_texts(n);
  }
  if (m > short_word && probe({m - 1, n, 0, kind, symptom}).all_right) {
    return about_long_patterns(m);
  }
  return {};
}

std::string diagnosis_for(MatchKind kind) {
  if (kind == MatchKind::backward) return "backward";
  const std::string rest = makes_laps(kind) ? "laps" : "seam";
  return direction_of(kind) == Direction::backward ? "backward_" + rest : rest;
}

// Completes "matches that ...".
Text habit_of(MatchKind kind) {
  switch (kind) {
    case MatchKind::backward:
      return tr("read backwards");
    case MatchKind::seam:
      return tr("go over the end of the text");
    case MatchKind::backward_seam:
      return tr("go backwards over the end of the text");
    case MatchKind::laps:
      return tr("go round the text more than once");
    default:
      return tr("go backwards round the text more than once");
  }
}

Diagnosis by_kind(const Probe& probe, const Case& item, MatchKind kind, Symptom symptom) {
  if (symptom == wrong_count) {
    return {diagnosis_for(kind),
            tr("Your count is wrong where there are matches that {}.", habit_of(kind))};
  }
  // As many laps as the case has, on a stone that does not read the same both ways.
  const bool laps = makes_laps(kind);
  const std::size_t turns = (item.pattern.size() - 1) / item.text.size();
  const Tally tally = probe({laps ? 6 * (turns + 1) : 3, laps ? 3U : 7U, 3, kind, symptom});
  const bool always = tally.tried > 0 && tally.failed == tally.tried;
  return {diagnosis_for(kind),
          always ? tr("Your program misses matches that {}.", habit_of(kind))
                 : tr("Your program misses some matches that {}.", habit_of(kind))};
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

}  // namespace

Diagnosis about_long_texts(std::size_t n) {
  return Diagnosis{
      "text_length",
      tr("Your program starts to fail on texts of {} letters: it was right on similar cases with "
         "{}. Look at the size of your buffers and of your integer types.",
         n, n - 1),
      n - 1, text_field};
}

Diagnosis about_long_patterns(std::size_t m) {
  return Diagnosis{
      "pattern_length",
      tr("Your program starts to fail on patterns of {} letters: it was right on similar cases "
         "with {}. Look at the size of your tables and of your bit masks.",
         m, m - 1),
      m - 1, pattern_field};
}

bool MatchingTask::may_cause(Symptom first, Symptom second) const {
  // A false match before a true one shows as a wrong position.
  return first == second || (first == false_match && second == wrong_position);
}

Diagnosis MatchingTask::explain(Symptom symptom) const {
  if (symptom == missed) return {"missed_match", tr("Your program misses this match.")};
  if (symptom == false_match)
    return {"false_match", tr("Your program reports a match where there is none.")};
  if (symptom == wrong_position) {
    return {.kind = "wrong_position",
            .explanation = tr("No match starts at the position that your program printed."),
            .family = "false_match"};
  }
  if (symptom == wrong_tie) {
    return {"ties", tr("Your position is a true match, but not the one asked for.") +
                        (rules.ties == Ties::forward_first && rules.reversible
                             ? tr("Print the smallest that reads forwards, and one that reads "
                                  "backwards only if there is none.")
                             : tr("Print the smallest position that matches."))};
  }
  if (symptom != wrong_count) return Task::explain(symptom);
  return {"wrong_count",
          tr("Every position where a match starts counts once, even if matches overlap.")};
}

std::optional<Diagnosis> MatchingTask::diagnose(const TestCase& failing, const Mismatch& failure,
                                                const TryCases& run) const {
  const Probe probe = [&](const ProbeShape& shape) -> Tally {
    const Cases cases = fields_of(probes(*this, shape));
    if (cases.empty()) return {};
    const Evidence evidence = run(cases);
    return {cases.size(), evidence.failures, evidence.accepted};
  };
  const Case item = case_in(failing);
  const Symptom symptom = failure.symptom;
  const MatchKind kind = kind_to_blame(rules, item, symptom);
  if (!makes_laps(kind)) {
    if (auto found = by_length(probe, item, kind, symptom)) return found;
  }
  if (symptom == wrong_position) return diagnose_position(*this, item, failure, run);
  if (symptom == false_match) {
    if (auto found = by_forbidden_rule(rules, item); found || !makes_laps(kind)) return found;
    return Diagnosis{"false_match", tr("Your program reports a match where there is none, and the "
                                       "pattern here is longer than the text.")};
  }
  if (kind == MatchKind::plain) return std::nullopt;
  return by_kind(probe, item, kind, symptom);
}

Text MatchingTask::label_of(const std::string& diagnosis) const {
  static const std::map<std::string, Text> labels = {
      {"backward", tr("misses backward matches")},
      {"seam", tr("misses matches over the end")},
      {"backward_seam", tr("misses backward matches over the end")},
      {"laps", tr("misses laps")},
      {"backward_laps", tr("misses backward laps")},
      {"missed_match", tr("misses other matches")},
      {"false_match", tr("false matches")},
      {"off_by_one", tr("position off by one")},
      {"wrong_end", tr("position from the wrong end")},
      {"position_range", tr("position outside the text")},
      {"wrong_position", tr("wrong position")},
      {"ties", tr("not the position asked for")},
      {"wrong_count", tr("wrong count")},
      {"pattern_length", tr("fails on long patterns")},
      {"text_length", tr("fails on long texts")}};
  return labels.contains(diagnosis) ? labels.at(diagnosis) : Task::label_of(diagnosis);
}

}  // namespace pedra::judge::matching
