// Says what a shrunk failure shows, claiming no more than further runs support.
#include "judge/basics/text/ascii.h"
#include "mistakes.h"

namespace pedra::judge::search {
namespace {

using generator::Skills;

// Up to this, a length or a count says nothing.
constexpr std::size_t unremarkable = 8;

struct Cause {
  Skills skill;
  const char* kind;
  Text where;  // completes "fails where ..."
  Text advice;
};

// The most telling first.
std::vector<Cause> causes() {
  return {{skill::duplicate, "repeated_pattern", tr("a pattern is given twice"),
           tr("Each of the two needs its answer.")},
          {skill::nested, "nested_pattern", tr("one pattern lies inside another"),
           tr("Where a pattern or a part of one ends, shorter patterns may end too.")},
          {skill::rare_notes, "note_spelling", tr("a note is written E#, B#, Cb or Fb"),
           tr("Those are F, C, B and E.")},
          {skill::flats, "note_spelling", tr("a note has a flat"),
           tr("A flat is a semitone down: Db is C#.")},
          {skill::spaces, "spaces", tr("there is a space"),
           tr("Read whole lines, and take off nothing but the line end.")},
          {skill::symbols, "symbols", tr("there is a letter outside a-z"),
           tr("Look at the size of your tables.")},
          {skill::longer, "longer_pattern", tr("the pattern is longer than the text"), {}},
          {skill::anywhere, "free_pattern", tr("the pattern matches whatever the letters"), {}},
          {skill::wraps, "modulo_12", tr("the melody passes from one octave to the next"),
           tr("Take each interval modulo 12, from 0 to 11.")},
          {skill::wildcards, "wildcard", tr("the pattern has a wildcard"),
           tr("It stands for exactly one letter.")},
          {skill::two_patterns, "several_patterns", tr("there are several patterns"),
           tr("When one pattern fails, another may already have begun.")},
          {skill::overlapping, "overlaps", tr("matches overlap"), {}}};
}

struct Inquiry {
  const SearchTask& task;
  const Query query;
  const Mismatch& failure;
  const TryCases& run;
  const Skills skills = generator::skills_of(task.question, query);

  Evidence try_one(const Query& probe) const { return run({task.fields_of(probe)}); }

  bool passes(const std::vector<Query>& probes) const {
    return !probes.empty() &&
           std::ranges::all_of(probes, [&](const Query& probe) { return try_one(probe).accepted; });
  }

  // A few small cases that `fit`, and that ask for nothing but `allowed`.
  std::vector<Query> probes(Skills allowed, const std::function<bool(const Query&)>& fit) const {
    constexpr std::size_t most = 8;
    std::vector<Query> all;
    for (const Query& probe : task.small_queries()) {
      if ((generator::skills_of(task.question, probe) & ~allowed) == 0 && fit(probe))
        all.push_back(probe);
    }
    std::vector<Query> spread;
    for (std::size_t i = 0; i < std::min(most, all.size()); ++i)
      spread.push_back(all[i * all.size() / std::min(most, all.size())]);
    return spread;
  }

  bool foresees(const Mistake& mistake, const Query& one, const Mismatch& seen) const {
    return seen.printed && task.output.canonical(*seen.printed) ==
                               task.output.canonical(predicted(task, mistake, one));
  }

  // One small case fits many mistakes, so each must foresee the output on others as well.
  std::optional<Diagnosis> by_mistake() const {
    constexpr std::size_t most_letters = 200;
    if (query.text.size() + generator::pattern_letters(query) > most_letters) return std::nullopt;
    for (const Mistake& mistake : mistakes_in(task)) {
      if (!foresees(mistake, query, failure)) continue;
      const auto shows = [&](const Query& probe) {
        return predicted(task, mistake, probe) != task.solve(task.fields_of(probe));
      };
      const std::vector<Query> others =
          probes(skills | skill::symbols | skill::several | skill::overlapping | skill::shifted |
                     skill::wraps,
                 shows);
      const auto is_foreseen = [&](const Query& probe) {
        const Evidence evidence = try_one(probe);
        return !evidence.accepted &&
               (evidence.mismatches.empty() || foresees(mistake, probe, evidence.mismatches[0]));
      };
      if (others.size() >= 3 && std::ranges::all_of(others, is_foreseen))
        return Diagnosis{mistake.kind, mistake.explanation};
    }
    return std::nullopt;
  }

  std::optional<Diagnosis> by_size() const {
    const std::size_t count = query.patterns.size();
    if (count > unremarkable) {
      Query fewer = query;
      fewer.patterns.erase(fewer.patterns.begin());
      if (!passes({fewer})) return std::nullopt;
      return Diagnosis{"pattern_count",
                       tr("Your program fails on these {} patterns, and was right without the "
                          "first. Look at the size of your tables.",
                          count),
                       count - 1};
    }
    const std::size_t m = query.patterns[0].size();
    const std::size_t n = query.text.size();
    const auto sized = [&](std::size_t pattern, std::size_t text) {
      return generator::queries_of_size(task.setup, pattern, text);
    };
    if (count > 1 || m > n || n <= unremarkable + 2 * query.errors || passes(sized(m, n)))
      return std::nullopt;
    if (m > unremarkable && passes(sized(m - 1, n))) return matching::about_long_patterns(m);
    if (n > m && passes(sized(m, n - 1))) return matching::about_long_texts(n);
    return std::nullopt;
  }

  // Shrinking would have taken the skill out of the case if it could.
  std::optional<Diagnosis> by_skill() const {
    if (failure.symptom == Symptom::malformed || failure.symptom == matching::wrong_tie ||
        (skills & skill::sizes) != 0)
      return std::nullopt;
    for (const Cause& cause : causes()) {
      if ((skills & cause.skill) == 0) continue;
      const auto matches = [&](const Query& probe) {
        return !query::positions_of(task.question, probe, 0).empty();
      };
      if (!passes(probes(skills & ~cause.skill, matches))) return std::nullopt;
      return Diagnosis{
          cause.kind,
          tr("Your program fails here, where {}. It was right on similar cases without that.",
             cause.where) +
              cause.advice};
    }
    return std::nullopt;
  }
};

}  // namespace

bool SearchTask::may_cause(Symptom first, Symptom second) const {
  return simple.may_cause(first, second);
}

Diagnosis SearchTask::explain(Symptom symptom) const {
  if (symptom == wrong_output) return Task::explain(Symptom::wrong);
  if (symptom == Symptom::malformed)
    return {"format", tr("That is not in the form that the assignment asks for.")};
  if (symptom == Symptom::extra_answers)
    return {"extra_answers", tr("Write the answers, and nothing else.")};
  if (symptom == Symptom::missing_answers)
    return {"missing_answers", tr("Your program writes fewer lines than it should.")};
  if (symptom == matching::wrong_tie && question.wanted == Wanted::all)
    return {"order", tr("Print each position once, and in rising order.")};
  if (question.edits > 0 && symptom == matching::wrong_count)
    return {"wrong_count", tr("Every position where a match ends counts once.")};
  if (question.edits > 0 && symptom == matching::wrong_position)
    return {.kind = "wrong_position",
            .explanation = tr("No match ends at the position that your program printed."),
            .family = "false_match"};
  return simple.explain(symptom);
}

std::optional<Diagnosis> SearchTask::diagnose(const TestCase& item, const Mismatch& failure,
                                              const TryCases& run) const {
  const Inquiry inquiry{*this, query_in(item), failure, run};
  if (auto found = inquiry.by_mistake()) return found;
  // The stones' diagnoses of a wrong position read the stones' answers.
  if (question.on_a_ring())
    return failure.symptom == matching::wrong_position ? std::nullopt
                                                       : simple.diagnose(item, failure, run);
  if (auto found = inquiry.by_size()) return found;
  return inquiry.by_skill();
}

Text SearchTask::label_of(const std::string& diagnosis) const {
  static const std::map<std::string, Text> labels = {
      {"wrong_base", tr("position off by one")},
      {"first_only", tr("stops at the first match")},
      {"overlaps", tr("misses overlapping matches")},
      {"text_end", tr("misses the end of the text")},
      {"text_start", tr("misses the start of the text")},
      {"order", tr("positions repeated or out of order")},
      {"too_few_errors", tr("allows too few errors")},
      {"too_many_errors", tr("allows too many errors")},
      {"edit_kind", tr("misses a kind of edit")},
      {"first_column", tr("wrong at the start of the text")},
      {"transposition", tr("does not transpose")},
      {"modulo_12", tr("intervals not modulo 12")},
      {"note_spelling", tr("misreads some notes")},
      {"spaces", tr("fails on spaces")},
      {"symbols", tr("fails on other letters")},
      {"wildcard", tr("fails on wildcards")},
      {"free_pattern", tr("fails on patterns that match anywhere")},
      {"longer_pattern", tr("fails on patterns longer than the text")},
      {"nested_pattern", tr("misses a pattern inside another")},
      {"repeated_pattern", tr("fails on repeated patterns")},
      {"several_patterns", tr("fails on several patterns")},
      {"pattern_count", tr("fails on many patterns")}};
  return labels.contains(diagnosis) ? labels.at(diagnosis) : simple.label_of(diagnosis);
}

}  // namespace pedra::judge::search
