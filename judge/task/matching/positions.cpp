#include "diagnose.h"

#include <algorithm>
#include <functional>

namespace pedra::judge::matching {
namespace {

struct WrongPosition {
  long long printed;
  long long first;  // where the pattern's first letter is: the right answer
  long long last;
  long long size;  // of the text

  bool is(long long position) const { return (printed - position) % size == 0; }
};

struct Rule {
  const char* kind;
  Text words;
  std::function<bool(const WrongPosition&)> explains;
};

std::vector<Rule> rules_to_try() {
  return {{"position_range",
           tr("the position is outside the text. Bring it back into the range from 1 to the text's "
              "length."),
           [](const WrongPosition& s) { return s.is(s.first); }},
          {"off_by_one", tr("the position is one too small. Positions count from 1."),
           [](const WrongPosition& s) { return s.is(s.first - 1); }},
          {"off_by_one", tr("the position is one too large."),
           [](const WrongPosition& s) { return s.is(s.first + 1); }},
          {"wrong_end",
           tr("the position is that of the pattern's last letter. Print that of its first."),
           [](const WrongPosition& s) { return s.is(s.last); }},
          {"wrong_end", tr("the position is counted from the wrong end of the text."),
           [](const WrongPosition& s) { return s.is(s.size + 1 - s.first); }},
          {"wrong_end",
           tr("the position is that of the pattern's last letter, counted from the wrong end of "
              "the text."),
           [](const WrongPosition& s) { return s.is(s.size + 1 - s.last); }}};
}

// Adds one for each true match.
void note(const Rules& rules, const Case& item, const Mismatch& line,
          std::vector<WrongPosition>& all) {
  // Halved, the range leaves room for the rules' arithmetic.
  const long long printed = number_in(rules.answer, *line.printed).value_or(0) % (1LL << 62);
  for (const Match match : all_matches(rules, item.pattern, item.text)) {
    const std::size_t last = index_under(placement_of(match, item), item.pattern.size() - 1) + 1;
    all.push_back({printed, static_cast<long long>(match.position), static_cast<long long>(last),
                   std::ssize(item.text)});
  }
}

Text scope_of(MatchKind kind) {
  if (makes_laps(kind)) return tr("On matches that go round more than once,");
  if (kind == MatchKind::backward_seam) return tr("On backward matches over the end of the text,");
  if (kind == MatchKind::seam) return tr("On matches over the end of the text,");
  return kind == MatchKind::backward ? tr("On backward matches,") : tr("On plain matches,");
}

}  // namespace

std::optional<Diagnosis> diagnose_position(const MatchingTask& task, const Case& item,
                                           const Mismatch& failure, const TryCases& run) {
  const MatchKind kind = kind_to_blame(task.rules, item, wrong_position);
  const std::vector<Case> cases =
      probes(task, {makes_laps(kind) ? 14U : 3U, 8, 4, kind, wrong_position});
  if (cases.empty()) return std::nullopt;
  std::vector<WrongPosition> probed;
  for (const Mismatch& line : run(fields_of(cases)).mismatches)
    note(task.rules, cases[line.index], line, probed);
  std::vector<WrongPosition> shown;
  note(task.rules, item, failure, shown);
  constexpr std::size_t least_evidence = 5;
  if (probed.size() < least_evidence) return std::nullopt;
  for (const Rule& rule : rules_to_try()) {
    if (std::ranges::all_of(probed, rule.explains) && std::ranges::any_of(shown, rule.explains)) {
      return Diagnosis{rule.kind, scope_of(kind) + rule.words};
    }
  }
  return std::nullopt;
}

}  // namespace pedra::judge::matching
