#include "positions.h"

#include <algorithm>
#include <functional>

#include "probes.h"

namespace pedra::judge {
namespace {

struct Sighting {
  long long printed;
  long long first;  // where the pattern's first letter is: the right answer
  long long last;
  long long size;  // of the text

  bool is(long long position) const { return (printed - position) % size == 0; }
};

struct Rule {
  const char* kind;
  Text words;
  std::function<bool(const Sighting&)> explains;
};

std::vector<Rule> rules_to_try() {
  return {{"position_range",
           tr("the position is right only after it is brought back onto the stone, from 1 to its "
              "length."),
           [](const Sighting& s) { return s.is(s.first); }},
          {"off_by_one", tr("the position is one too small. Positions count from 1."),
           [](const Sighting& s) { return s.is(s.first - 1); }},
          {"off_by_one", tr("the position is one too large."),
           [](const Sighting& s) { return s.is(s.first + 1); }},
          {"wrong_end",
           tr("the position is that of the pattern's last letter. Print that of its first."),
           [](const Sighting& s) { return s.is(s.last); }},
          {"wrong_end", tr("the position is counted from the wrong end of the text."),
           [](const Sighting& s) { return s.is(s.size + 1 - s.first); }},
          {"wrong_end",
           tr("the position is that of the pattern's last letter, counted from the wrong end of "
              "the text."),
           [](const Sighting& s) { return s.is(s.size + 1 - s.last); }}};
}

// One for each true match of each wrong line.
std::vector<Sighting> sightings_in(const Trial& trial, const Rules& rules) {
  std::vector<Sighting> sightings;
  for (const Mismatch& line :
       lines_showing(Symptom::wrong_position, trial.run, trial.test, rules)) {
    const Case& item = trial.test.cases[line.index];
    for (const Match match : all_matches(rules, item.pattern, item.text)) {
      const std::size_t last = index_along(match, item.pattern.size() - 1, item.text.size()) + 1;
      // Halved, the range leaves room for the rules' arithmetic.
      const long long printed = number_in(rules.answer, *line.printed).value_or(0) % (1LL << 62);
      sightings.push_back({printed, static_cast<long long>(match.position),
                           static_cast<long long>(last), std::ssize(item.text)});
    }
  }
  return sightings;
}

Text scope_of(Skills skills) {
  if (within(laps_skill, skills)) return tr("On matches that go round more than once,");
  if (skills == (backward_skill | seam_skill)) return tr("On backward matches across the seam,");
  if (skills == seam_skill) return tr("On matches across the seam,");
  return skills == backward_skill ? tr("On backward matches,") : tr("On plain matches,");
}

}  // namespace

std::optional<Diagnosis> diagnose_position(Lab& lab, const Trial& failure, Skills skills) {
  const std::size_t pattern = within(laps_skill, skills) ? 14 : 3;
  std::vector<Case> cases =
      probes(lab.rules(), lab.bounds(), {pattern, 8, 4, skills, Symptom::wrong_position});
  if (cases.empty()) return std::nullopt;
  const Trial trial = lab.probe(std::move(cases), Symptom::wrong_position);
  const std::vector<Sighting> probed = sightings_in(trial, lab.rules());
  const std::vector<Sighting> shown = sightings_in(failure, lab.rules());
  constexpr std::size_t least_evidence = 5;
  if (probed.size() < least_evidence) return std::nullopt;
  for (const Rule& rule : rules_to_try()) {
    if (std::ranges::all_of(probed, rule.explains) && std::ranges::any_of(shown, rule.explains)) {
      return Diagnosis{rule.kind, scope_of(skills) + rule.words};
    }
  }
  return std::nullopt;
}

}  // namespace pedra::judge
