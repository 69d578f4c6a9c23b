#include "counterexamples.h"

#include <algorithm>
#include <map>

#include "diagnose.h"
#include "judge/text/ascii.h"
#include "reference/cases.h"
#include "reproduce.h"
#include "shrink.h"
#include "skills.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_shown = 3;
constexpr std::size_t most_leads_followed = 8;

// A failure worth shrinking.
struct Lead {
  Symptom symptom;
  const FailedRun* failed;
  std::optional<std::size_t> line;  // for a symptom of one line
  Simplicity rank;
};

std::size_t letters_in(const std::vector<Case>& cases) {
  std::size_t letters = 0;
  for (const Case& item : cases) letters += item.pattern.size() + item.text.size();
  return letters;
}

// The simplest failure of each sort: crashes first, then the simplest, and last those costly to
// repeat.
std::vector<Lead> leads_in(const std::vector<FailedRun>& failures, const Rules& rules) {
  std::map<std::tuple<Symptom, Skills, int>, Lead> best;
  const auto offer = [&](Lead lead, int size_class) {
    const auto [kept, is_new] =
        best.try_emplace({lead.symptom, lead.rank.skills, size_class}, lead);
    if (!is_new && lead.rank < kept->second.rank) kept->second = std::move(lead);
  };
  for (const FailedRun& failed : failures) {
    const testsets::Test& test = *failed.test;
    if (const auto symptom = symptom_of(failed.run, test)) {
      offer({*symptom, &failed, {}, {.letters = letters_in(test.cases)}}, 0);
      continue;
    }
    for (const Mismatch& line : failed.run.comparison.mismatches) {
      const Symptom symptom = symptom_of(line, test, rules);
      const Case& item = test.cases[line.index];
      const int size_class = (item.pattern.size() > 30 ? 1 : 0) + (item.text.size() > 100 ? 2 : 0);
      offer({symptom, &failed, line.index, simplicity_of(rules, item, symptom)}, size_class);
    }
  }
  std::vector<Lead> leads;
  leads.reserve(best.size());
  for (auto& [sort, lead] : best) leads.push_back(std::move(lead));
  std::ranges::stable_sort(leads, [](const Lead& a, const Lead& b) {
    const auto order = [](const Lead& lead) {
      return std::tuple(is_costly(lead.symptom), lead.symptom != Symptom::crash,
                        lead.rank.skill_count, lead.rank.letters);
    };
    return order(a) < order(b);
  });
  return leads;
}

// Whether `lead` would most likely shrink to what was already found.
bool covers(const Lead& found, const Lead& lead) {
  const Case& small = found.rank.item;
  const Case& large = lead.rank.item;
  // A false match before a true one shows as a wrong position.
  const bool alike = found.symptom == lead.symptom || (found.symptom == Symptom::false_match &&
                                                       lead.symptom == Symptom::wrong_position);
  return alike && within(found.rank.skills, lead.rank.skills) &&
         small.pattern.size() <= large.pattern.size() && small.text.size() <= large.text.size();
}

// Whether a case is past a length at which the program is known to fail.
bool is_past(const Counterexample& known, const Case& item) {
  return (known.diagnosis == "text_length" && item.text.size() > known.threshold) ||
         (known.diagnosis == "pattern_length" && item.pattern.size() > known.threshold);
}

bool is_past(const Counterexample& known, const Counterexample& other) {
  const auto words = split(other.input, " \n");
  for (std::size_t i = 1; i + 1 < words.size(); i += 2) {
    if (is_past(known, Case{std::string(words[i]), std::string(words[i + 1])})) return true;
  }
  return false;
}

// A case that crashes the program, or cuts its answers short, spoils the rest of its file too.
bool is_past(const Counterexample& known, const Lead& lead) {
  if (lead.line && known.verdict == Verdict::wrong_answer) return is_past(known, lead.rank.item);
  return std::ranges::any_of(lead.failed->test->cases,
                             [&](const Case& item) { return is_past(known, item); });
}

// The match that the program should have printed, or the one that it most likely got wrong.
std::optional<Match> match_to_draw(const Rules& rules, const Case& item, Answer expected,
                                   Symptom symptom) {
  const std::vector<Match> matches = all_matches(rules, item.pattern, item.text);
  if (symptom == Symptom::missed || matches.empty()) return easiest_match(rules, item);
  if (symptom == Symptom::wrong_tie) return *std::ranges::find(matches, expected, &Match::position);
  return *std::ranges::max_element(matches, {},
                                   [&](Match match) { return skills_of(match, item); });
}

// Keeps the counterexamples different in kind.
void add(Counterexample shown, std::vector<Counterexample>& found) {
  const auto kind = [](const Counterexample& any) {
    return any.diagnosis == "wrong_position" ? "false_match" : any.diagnosis;
  };
  if (std::ranges::any_of(found, [&](const auto& known) { return is_past(known, shown); })) return;
  std::erase_if(found, [&](const Counterexample& earlier) { return is_past(shown, earlier); });
  const auto same = std::ranges::find(found, kind(shown), kind);
  if (same == found.end()) {
    found.push_back(std::move(shown));
  } else if (shown.input.size() < same->input.size()) {
    *same = std::move(shown);
  }
}

Counterexample present(const Runner& runner, const Trial& trial, Symptom symptom,
                       const Diagnosis& diagnosis) {
  const Rules& rules = runner.assignment.rules;
  Run run = trial.run;
  if (is_of_one_line(symptom))
    run.comparison.mismatches = lines_showing(symptom, run, trial.test, rules);
  Failure failure = failure_of(run, trial.test, rules);
  Counterexample shown{.input = format_cases(trial.test.cases),
                       .verdict = run.verdict,
                       .number = failure.number,
                       .failing = failure.failing,
                       .expected = failure.expected,
                       .got = failure.got,
                       .diagnosis = diagnosis.kind,
                       .threshold = diagnosis.threshold,
                       .observation = failure.message,
                       .explanation = diagnosis.explanation,
                       .command = reproducing_command(runner, trial.test.cases),
                       .standard_error = failure.standard_error};
  if (failure.number != 0 && is_of_one_line(symptom) && symptom != Symptom::malformed) {
    shown.match =
        match_to_draw(rules, shown.failing, trial.test.answers[failure.number - 1], symptom);
    if (shown.match && rules.answer != AnswerKind::count) {
      shown.about_match = describe_match(*shown.match, shown.failing);
    }
  }
  return shown;
}

struct Confirmation {
  std::optional<Trial> failing;
  unsigned runs = 0;
  unsigned failures = 0;
};

// A failure that is steady needs few runs; once one run passes, more are made to see how often.
Confirmation confirm(Lab& lab, const std::vector<Case>& cases, Symptom symptom) {
  const unsigned steady = is_costly(symptom) ? 1 : 5;
  const unsigned unsteady = is_costly(symptom) ? 1 : 40;
  Confirmation seen;
  while (seen.runs < (seen.runs == seen.failures ? steady : unsteady)) {
    if (seen.runs >= steady && lab.spent()) break;
    Trial trial = lab.confirm(cases);
    ++seen.runs;
    if (!shows(symptom, trial.run, trial.test, lab.rules())) continue;
    ++seen.failures;
    if (!seen.failing) seen.failing = std::move(trial);
  }
  return seen;
}

Counterexample follow(Lab& lab, const Runner& runner, const Lead& lead) {
  const std::vector<Case>& whole = lead.failed->test->cases;
  std::vector<Case> cases = whole;
  if (lead.line && lab.fails({whole[*lead.line]}, lead.symptom)) cases = {whole[*lead.line]};
  cases = shrink(lab, std::move(cases), lead.symptom);
  Confirmation seen = confirm(lab, cases, lead.symptom);
  const bool shrunk = seen.failing && (cases != whole || whole.size() == 1);
  if (!seen.failing && cases != whole) seen = confirm(lab, whole, lead.symptom);
  if (!shrunk) {
    // The graded run is evidence too.
    seen = {Trial{*lead.failed->test, lead.failed->run}, seen.runs + 1, seen.failures + 1};
  }

  Diagnosis diagnosis = plain_diagnosis(lead.symptom, lab.rules());
  if (seen.failures < seen.runs) {
    diagnosis = {"intermittent",
                 tr("This fails only now and then: in {} of {} runs. Look for memory that is read "
                    "before it is set or after its end, and for threads that race.",
                    seen.failures, seen.runs)};
  } else if (shrunk) {
    diagnosis = diagnose(lab, *seen.failing, lead.symptom);
  }
  if (lead.symptom == Symptom::hang && is_one_of(diagnosis.kind, {"slow", "hang"}) &&
      (diagnosis.kind == "slow" || !shrunk || seen.failing->test.cases.size() > 1)) {
    diagnosis = {"slow", tr("No tiny input was found that takes this long, so the program may be "
                            "slow rather than stuck.")};
  }
  Counterexample shown = present(runner, *seen.failing, lead.symptom, diagnosis);
  shown.shrunk = shrunk;
  shown.runs = seen.runs;
  shown.failures = seen.failures;
  return shown;
}

}  // namespace

std::vector<Counterexample> find_counterexamples(const Runner& runner,
                                                 const std::vector<FailedRun>& failures) {
  Lab lab(runner);
  std::vector<Counterexample> found;
  std::vector<Lead> followed;
  for (Lead& lead : leads_in(failures, lab.rules())) {
    if (found.size() == most_shown || followed.size() == most_leads_followed || lab.spent()) break;
    if (std::ranges::any_of(followed, [&](const Lead& done) { return covers(done, lead); }) ||
        std::ranges::any_of(found, [&](const auto& known) { return is_past(known, lead); })) {
      continue;
    }
    Counterexample shown = follow(lab, runner, lead);
    if (shown.number != 0) lead.rank = simplicity_of(lab.rules(), shown.failing, lead.symptom);
    // One fault of this sort spoils cases of every sort.
    if (is_one_of(shown.diagnosis, {"earlier_lines", "case_count", "intermittent"})) lead.rank = {};
    followed.push_back(std::move(lead));
    add(std::move(shown), found);
  }
  return found;
}

}  // namespace pedra::judge
