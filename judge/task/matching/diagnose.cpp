// Says what a shrunk failure shows, claiming no more than further runs support.
#include "judge/basics/text/ascii.h"
#include "mistakes.h"
#include "reference/accents/accents.h"
#include "testsets/generator/skills.h"

namespace pedra::judge::matching {
namespace {

namespace skill = testsets::skill;
using ring::MatchKind;
using testsets::Skills;

// Up to this, a length or a count says nothing.
constexpr std::size_t unremarkable = 8;

struct Cause {
  Skills skill;
  const char* kind;
  Text where;  // completes "fails where ..."
  Text advice;
};

// The most telling first.
std::vector<Cause> causes(bool has_accents) {
  const Cause past_ascii{
      skill::symbols, "accents", tr("a letter is outside ASCII"),
      tr("In UTF-8 it takes two or three bytes, each above 127, and is still one "
         "letter.")};
  const Cause symbols{skill::symbols, "symbols", tr("there is a letter outside a-z"),
                      tr("Any printable ASCII character may be a letter, and A is not a.")};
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
          has_accents ? past_ascii : symbols,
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

struct KindWords {
  const char* diagnosis;
  Text habit;  // completes "matches that ..."
  Text scope;  // starts a sentence about the position
};

KindWords words_for(MatchKind kind) {
  const Text on_laps = tr("On matches that go round more than once,");
  switch (kind) {
    case MatchKind::plain:
      return {"", {}, tr("On plain matches,")};
    case MatchKind::backward:
      return {"backward", tr("read backwards"), tr("On backward matches,")};
    case MatchKind::seam:
      return {"seam", tr("go over the end of the text"),
              tr("On matches over the end of the text,")};
    case MatchKind::backward_seam:
      return {"backward_seam", tr("go backwards over the end of the text"),
              tr("On backward matches over the end of the text,")};
    case MatchKind::laps:
      return {"laps", tr("go round the text more than once"), on_laps};
    default:
      return {"backward_laps", tr("go backwards round the text more than once"), on_laps};
  }
}

// What came of fresh cases of one shape.
struct Probing {
  std::vector<Case> cases;
  Evidence evidence{true};

  bool all_right() const { return !cases.empty() && evidence.accepted; }
  bool always_wrong() const { return !cases.empty() && evidence.failures == cases.size(); }
  bool often_wrong() const {
    return evidence.failures > 0 && 4 * evidence.failures >= cases.size();
  }
};

// Each way of explaining the failure gives nothing unless its runs agree.
struct Inquiry {
  const Matching& task;
  const Case item;
  const Mismatch& failure;
  const TryCases& run;
  const Symptom symptom = failure.symptom;
  const std::size_t m = item.pattern.size();
  const std::size_t n = item.text.size();
  const MatchKind kind = task.kind_to_blame(item, symptom);
  const Skills skills = testsets::skills_of(task.setup, item);

  Evidence try_one(const Case& probe) const { return run({task.fields_of(probe)}); }

  bool matches(const Case& probe) const { return !positions_of(task.rules, probe).empty(); }

  // They have the failure's kind of match, or none if that is a false one. There may be few or none
  // where the bounds leave no room.
  Probing probe(std::size_t pattern, std::size_t text, std::size_t spread = 0) const {
    const bool is_batched = !task.setup.is_single() && task.form.has_fixed_lines();
    const std::size_t count = is_batched || spread > 0
                                  ? std::clamp<std::size_t>(100'000 / text, 3, is_batched ? 30 : 10)
                                  : 3;
    Probing found;
    for (const bool should_match : {true, false}) {
      if (should_match ? symptom == false_match : symptom != false_match && symptom != wrong_output)
        continue;
      for (Case& one :
           testsets::probes(task.setup, {pattern, text, spread, kind, should_match}, count)) {
        const std::size_t positions = positions_of(task.rules, one).size();
        if ((positions > 0) == should_match && (spread == 0 || positions <= 1) &&
            task.kind_to_blame(one, symptom) == kind)
          found.cases.push_back(std::move(one));
      }
    }
    if (!found.cases.empty()) found.evidence = run(task.legal_among(found.cases));
    return found;
  }

  // A few tiny cases that `fit`, and that ask for nothing but `allowed`.
  std::vector<Case> tiny_probes(Skills allowed, const std::function<bool(const Case&)>& fit,
                                std::size_t most = 8) const {
    std::vector<Case> all;
    for (const Case& one : task.tiny_cases()) {
      if ((testsets::skills_of(task.setup, one) & ~allowed) == 0 && fit(one)) all.push_back(one);
    }
    std::vector<Case> spread;
    for (std::size_t i = 0; i < std::min(most, all.size()); ++i)
      spread.push_back(all[i * all.size() / std::min(most, all.size())]);
    return spread;
  }

  std::optional<Diagnosis> by_size() const {
    // Something that is too small gives a wrong answer or a crash, but seldom exceeds a limit.
    const auto advice = [&](const Text& words) {
      return symptom <= Symptom::crash ? words : Text();
    };
    const std::size_t count = item.pattern_count();
    if (count > unremarkable) {
      Case fewer = item;
      fewer.set_patterns(item.more_patterns);
      if (!try_one(fewer).accepted) return std::nullopt;
      return Diagnosis{
          "pattern_count",
          tr("Your program fails on these {} patterns, and was right without the first.", count) +
              advice(tr("Look at the size of your tables.")),
          count - 1};
    }
    if (count > 1 || m > n || n <= unremarkable + 2 * item.errors || !probe(m, n).often_wrong())
      return std::nullopt;
    if (n > m && probe(m, n - 1).all_right()) {
      return Diagnosis{
          "text_length",
          tr("Your program starts to fail on texts of {} letters: it was right on "
             "similar cases with {}.",
             n, n - 1) +
              advice(tr("Look at the size of your buffers and of your integer types.")),
          n - 1, text_field};
    }
    if (m <= unremarkable || !probe(m - 1, n).all_right()) return std::nullopt;
    return Diagnosis{"pattern_length",
                     tr("Your program starts to fail on patterns of {} letters: it was right on "
                        "similar cases with {}.",
                        m, m - 1) +
                         advice(tr("Look at the size of your tables and of your bit masks.")),
                     m - 1, pattern_field};
  }

  // The probes look for one letter, in a text of one length that holds it more or less often.
  std::optional<Diagnosis> by_match_count() const {
    const std::string& letters = task.bounds.alphabet;
    if (symptom > Symptom::crash || !task.rules.is_exact() || letters.size() < 2)
      return std::nullopt;
    const auto passes = [&](std::size_t count, std::size_t length) {
      const std::string text =
          std::string(length - count, letters[1]) + std::string(count, letters[0]);
      return try_one(task.setup.case_of(letters.substr(0, 1), text)).accepted;
    };
    std::size_t right = unremarkable;
    std::size_t wrong = positions_of(task.rules, item).size();
    if (wrong <= right || passes(wrong, wrong) || !passes(right, wrong)) return std::nullopt;
    for (const std::size_t length = wrong; wrong - right > 1;) {
      const std::size_t middle = (right + wrong) / 2;
      (passes(middle, length) ? right : wrong) = middle;
    }
    if (!passes(right, right)) return std::nullopt;
    return Diagnosis{"match_count",
                     tr("Your program starts to fail on cases with {} matches: it was right on a "
                        "similar case with {}.",
                        wrong, right) +
                         tr("Look at the size of your buffers and of your integer types."),
                     right, text_field};
  }

  // Adds one for each true match.
  void note(const Case& one, const Mismatch& line, std::vector<WrongPosition>& all) const {
    std::string_view printed = *line.printed;
    const std::optional<Reply> reply = task.form.read(printed, one, {});
    if (!reply || reply->positions.empty()) return;
    for (const Match match : all_matches(task.rules, one.pattern, one.text)) {
      const std::size_t last =
          index_under(ring::placement_of(match, one), one.pattern.size() - 1) + 1;
      all.push_back({reply->positions[0], static_cast<long long>(match.position),
                     static_cast<long long>(last), std::ssize(one.text)});
    }
  }

  // One small case fits many rules, so a rule must give the wrong position in several probes too.
  std::optional<Diagnosis> by_position() const {
    if (symptom != wrong_position || !task.rules.is_simple()) return std::nullopt;
    const Probing probing = probe(makes_laps(kind) ? 14 : 3, 8, 4);
    std::vector<WrongPosition> probed;
    for (const Mismatch& line : probing.evidence.mismatches)
      note(probing.cases[line.index], line, probed);
    std::vector<WrongPosition> shown;
    note(item, failure, shown);
    constexpr std::size_t least_evidence = 5;
    if (probed.size() < least_evidence) return std::nullopt;
    for (const Misplacement& rule : misplacements(task.form.layout.base)) {
      if (std::ranges::all_of(probed, rule.explains) && std::ranges::any_of(shown, rule.explains))
        return Diagnosis{.kind = rule.kind,
                         .explanation = words_for(kind).scope + rule.words,
                         .predicts_output = true};
    }
    return std::nullopt;
  }

  // Fresh cases of a shape that needs a ring read both ways, but for those that match under
  // `rules`.
  Probing probe_unmatched(const Rules& rules, MatchKind sort, bool has_match) const {
    Setup lax = task.setup;
    lax.rules.cyclic = lax.rules.reversible = true;
    Probing found{testsets::probes(lax, {3, 7, 3, sort, has_match}, 6)};
    std::erase_if(found.cases,
                  [&](const Case& one) { return solve(rules, one.pattern, one.text) > 0; });
    if (!found.cases.empty()) found.evidence = run(task.legal_among(found.cases));
    return found;
  }

  // "ab" is in "ba" both backwards and over the end, so each reading is tried without the other. A
  // program that finds anything anywhere has neither.
  bool reads_by(const Rules& reading, const Rules& other, MatchKind sort) const {
    return solve(reading, item.pattern, item.text) > 0 &&
           probe_unmatched(other, sort, true).always_wrong() &&
           probe_unmatched({true, true}, MatchKind::plain, false).all_right();
  }

  std::optional<Diagnosis> by_forbidden_rule() const {
    if (failure.precise.value_or(symptom) != false_match || !task.rules.is_simple() ||
        matches(item))
      return std::nullopt;
    const auto because = [](const Text& words) { return Diagnosis{"false_match", words}; };
    const Rules both_ways{task.rules.cyclic, true};
    const Rules on_a_ring{true, task.rules.reversible};
    if (reads_by(both_ways, on_a_ring, MatchKind::backward))
      return because(
          tr("Your program finds the pattern backwards, which does not count in this assignment."));
    if (reads_by(on_a_ring, both_ways, MatchKind::seam))
      return because(
          tr("Your program goes on past the end of the text, which is not a ring in this "
             "assignment."));
    if (!makes_laps(kind)) return std::nullopt;
    return because(
        tr("Your program reports a match where there is none, and the pattern here is longer than "
           "the text."));
  }

  std::optional<Diagnosis> by_kind() const {
    if (kind == MatchKind::plain || (symptom != missed && symptom != wrong_count))
      return std::nullopt;
    const KindWords words = words_for(kind);
    if (symptom == wrong_count)
      return Diagnosis{words.diagnosis,
                       tr("Your count is wrong where there are matches that {}.", words.habit)};
    // As many laps as the case has, on a ring that does not read the same both ways.
    const Probing probing = makes_laps(kind) ? probe(6 * ((m - 1) / n + 1), 3, 3) : probe(3, 7, 3);
    return Diagnosis{words.diagnosis,
                     probing.always_wrong()
                         ? tr("Your program misses matches that {}.", words.habit)
                         : tr("Your program misses some matches that {}.", words.habit)};
  }

  bool foresees(const Mistake& mistake, const Case& one,
                const std::optional<std::string>& printed) const {
    return printed &&
           task.form.canonical(*printed) == task.form.canonical(predicted(task, mistake, one));
  }

  // One small case fits many mistakes, so each must foresee the output on others as well, among
  // them one that tells it from each of the rest.
  std::optional<Diagnosis> by_mistake() const {
    constexpr std::size_t most_letters = 200;
    if (kind != MatchKind::plain || n + item.pattern_letters() > most_letters) return std::nullopt;
    // A mistake foretells the lowest position, whatever its direction.
    if (symptom == wrong_tie && task.rules.ties == Ties::forward_first) return std::nullopt;
    std::vector<Mistake> suspects = mistakes_in(task);
    std::erase_if(suspects,
                  [&](const Mistake& any) { return !foresees(any, item, failure.printed); });
    for (const Mistake& mistake : suspects) {
      const auto shows = [&](const Case& one) {
        return predicted(task, mistake, one) != task.answer_to(one);
      };
      const Skills allowed = skills | skill::symbols | skill::several | skill::overlapping |
                             skill::shifted | skill::wraps;
      std::vector<Case> others = tiny_probes(allowed, shows);
      if (others.size() < 3) continue;
      for (const Mistake& rival : suspects) {
        const auto tells_apart = [&](const Case& one) {
          return shows(one) && predicted(task, mistake, one) != predicted(task, rival, one);
        };
        std::ranges::move(tiny_probes(allowed, tells_apart, 1), std::back_inserter(others));
      }
      const auto is_foreseen = [&](const Case& one) {
        return foresees(mistake, one, try_one(one).printed);
      };
      if (!std::ranges::all_of(others, is_foreseen)) continue;
      // A program that seldom finds a match has also missed those that the mistake would lose.
      const std::vector<Case> spared =
          tiny_probes(allowed, [&](const Case& one) { return matches(one) && !shows(one); });
      const auto passes = [&](const Case& one) { return try_one(one).accepted; };
      if (2 * std::ranges::count_if(spared, passes) >= std::ssize(spared))
        return Diagnosis{
            .kind = mistake.kind, .explanation = mistake.explanation, .predicts_output = true};
    }
    return std::nullopt;
  }

  // The plain cases, each with a letter changed to a space, or to one of the failure's symbols.
  std::vector<Case> with_its_symbols(Skills needed, const std::vector<Case>& plain) const {
    std::string symbols = joined(item.patterns(), "") + item.text;
    std::erase_if(symbols, [&](char one) {
      return (one >= 'a' && one <= 'z') || one == ' ' || one == item.wildcard;
    });
    if (needed != skill::symbols) symbols = needed == skill::spaces ? " " : "";
    if (symbols.empty()) return {};
    std::vector<Case> all;
    for (const Case& one : plain) {
      const char symbol = symbols[all.size() % symbols.size()];
      all.push_back(testsets::with_letters(
          one, [&](char letter) { return letter == one.text.back() ? symbol : letter; }));
    }
    return all;
  }

  // Shrinking would have taken the skill out of the case if it could. But a rare fault, such as two
  // words with one hash, may need it by chance, so other cases that have it must fail too.
  bool others_fail_with(Skills needed, const std::vector<Case>& plain) const {
    std::vector<Case> others = with_its_symbols(needed, plain);
    const auto has_it = [&](const Case& one) {
      return (testsets::skills_of(task.setup, one) & needed) != 0;
    };
    constexpr std::size_t most_tried = 24;
    std::ranges::move(tiny_probes(skills | skill::several | skill::overlapping, has_it, most_tried),
                      std::back_inserter(others));
    constexpr int enough = 2;
    int failures = 0;
    for (const TestCase& one : task.legal_among(std::move(others))) {
      if (!run({one}).accepted && ++failures == enough) return true;
    }
    return false;
  }

  std::optional<Diagnosis> by_skill() const {
    if (symptom == Symptom::malformed || symptom == wrong_tie || (skills & skill::sizes) != 0 ||
        task.rules.on_a_ring())
      return std::nullopt;
    const std::string letters = joined(item.patterns(), "") + item.text;
    for (const Cause& cause : causes(!std::ranges::all_of(letters, accents::is_ascii))) {
      if ((skills & cause.skill) == 0) continue;
      const std::vector<Case> others =
          tiny_probes(skills & ~cause.skill, [&](const Case& one) { return matches(one); });
      const auto passes = [&](const Case& one) { return try_one(one).accepted; };
      if (others.empty() || !std::ranges::all_of(others, passes)) return std::nullopt;
      if (!others_fail_with(cause.skill, others)) continue;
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

Diagnosis Matching::explain(Symptom symptom) const {
  const bool by_ends = rules.edits > 0;
  if (symptom == missed) return {"missed_match", tr("Your program misses this match.")};
  if (symptom == false_match)
    return {"false_match", tr("Your program reports a match where there is none.")};
  if (symptom == wrong_position) {
    return {.kind = "wrong_position",
            .explanation = by_ends
                               ? tr("No match ends at the position that your program printed.")
                               : tr("No match starts at the position that your program printed."),
            .family = "false_match"};
  }
  if (symptom == wrong_count) {
    return {"wrong_count",
            by_ends
                ? tr("Every position where a match ends counts once.")
                : tr("Every position where a match starts counts once, even if matches overlap.")};
  }
  if (symptom != wrong_tie) return {"wrong_answer"};
  if (rules.answer == AnswerKind::all)
    return {"order", tr("Print each position once, and in rising order.")};
  return {"ties", tr("Your position is a true match, but not the one asked for.") +
                      (rules.ties == Ties::forward_first && rules.reversible
                           ? tr("Print the smallest that reads forwards, and one that reads "
                                "backwards only if there is none.")
                           : tr("Print the smallest position that matches."))};
}

std::optional<Diagnosis> Matching::diagnose(const TestCase& fields, const Mismatch& failure,
                                            const TryCases& run) const {
  const Inquiry inquiry{*this, case_in(fields), failure, run};
  for (const auto way :
       {&Inquiry::by_size, &Inquiry::by_match_count, &Inquiry::by_position,
        &Inquiry::by_forbidden_rule, &Inquiry::by_kind, &Inquiry::by_mistake, &Inquiry::by_skill}) {
    if (auto found = (inquiry.*way)()) return found;
  }
  return std::nullopt;
}

}  // namespace pedra::judge::matching
