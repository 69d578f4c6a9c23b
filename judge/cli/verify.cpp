#include <algorithm>
#include <nlohmann/json.hpp>

#include "console.h"
#include "judge/pipeline/verification.h"
#include "judge/text/json_text.h"
#include "judge/text/printable.h"
#include "shared.h"

namespace pedra::judge {
namespace {

struct Findings {
  std::vector<Witness> witnesses;
  Duration slowest{};  // of the right programs
  bool holds = true;
};

Findings investigate(const Exam& exam, const Arguments& arguments, sandbox::Sandbox& sandbox) {
  std::vector<std::pair<Submission, bool>> own;
  for (const auto& path : arguments.all("--right"))
    own.emplace_back(read_submission(path, exam.assignment.own_files), true);
  for (const auto& path : arguments.all("--wrong"))
    own.emplace_back(read_submission(path, exam.assignment.own_files), false);
  ProgressLine progress(arguments.language);
  const GradingOptions options{.jobs = jobs_from(arguments),
                               .progress = std::bind_front(&ProgressLine::update, &progress)};
  Findings findings{verify_known(exam, sandbox, options)};
  for (const auto& [submission, right] : own) {
    findings.witnesses.push_back(verify_own(submission, right, exam, sandbox, options));
  }
  for (const Witness& witness : findings.witnesses) {
    if (witness.right) findings.slowest = std::max(findings.slowest, witness.slowest);
    findings.holds &= witness.holds();
  }
  return findings;
}

void show_matrix(const Findings& findings, const Exam& exam, Screen& screen) {
  std::vector<std::vector<Cell>> rows = {{{tr("program")}, {tr("is")}}};
  std::vector<std::string> legend;
  for (const testsets::Group& group : exam.groups) {
    rows[0].push_back({verbatim(rows[0].size() - 1)});
    legend.push_back(rows[0].back().text.english + "=" + group.name);
  }
  for (const Witness& witness : findings.witnesses) {
    auto& row = rows.emplace_back();
    row.push_back({verbatim(abridge(printable(witness.name), 28)),
                   witness.holds() ? Tone::plain : Tone::bad});
    row.push_back({witness.right ? tr("right") : tr("wrong")});
    for (const testsets::Group& group : exam.groups) {
      const bool caught = std::ranges::count(witness.caught_by, group.name) > 0;
      row.push_back({verbatim(caught ? "x" : "."), caught ? Tone::strong : Tone::faint});
    }
  }
  screen.paragraph(tr("An x marks a group that fails the program: {}", join(legend)));
  screen.blank_line();
  screen.table(rows, 2);
}

void show_conclusion(const Findings& findings, const Exam& exam, Screen& screen) {
  const Duration limit = exam.assignment.run_limits.cpu;
  screen.paragraph(
      tr("The slowest run of a right program took {}. Proposed time limit: {} or more; "
         "the assignment's is {}.",
         in_words(findings.slowest), in_words(proposed_time_limit(findings.slowest)),
         in_words(limit)),
      0, 4 * findings.slowest > limit ? Tone::warning : Tone::plain);
  if (std::ranges::none_of(findings.witnesses, [](const Witness& w) { return w.own && w.right; })) {
    screen.paragraph(
        tr("These programs are in C. If students use another language, add one of your own with "
           "--right."));
  }
  screen.blank_line();
  for (const Witness& witness : findings.witnesses) {
    if (witness.holds()) continue;
    Text complaint = tr("{} is wrong, but passes every test.", witness.name);
    if (witness.right)
      complaint = tr("{} is right, but fails: {}.", witness.name, join(witness.caught_by));
    if (!witness.problem.empty())
      complaint = tr("{} proves nothing: {}", witness.name, witness.problem);
    screen.paragraph(complaint, 0, Tone::bad);
  }
  const auto right = std::ranges::count(findings.witnesses, true, &Witness::right);
  if (findings.holds) {
    screen.paragraph(tr("Verified: all {} right programs pass, and all {} wrong ones fail.", right,
                        std::ssize(findings.witnesses) - right),
                     0, Tone::good);
  } else {
    screen.paragraph(tr("Not verified."), 0, Tone::bad);
  }
}

std::string json_of(const Findings& findings, const Exam& exam, const sandbox::Sandbox& sandbox) {
  using Json = nlohmann::ordered_json;
  Json json = {{"format", 1},
               {"verified", findings.holds},
               {"assignment", exam.assignment.name},
               {"tests_hash", exam.digest},
               {"sandbox", name_of(sandbox.settings().tier)},
               {"slowest_seconds", seconds_in(findings.slowest)},
               {"proposed_seconds", seconds_in(proposed_time_limit(findings.slowest))}};
  for (const Witness& witness : findings.witnesses) {
    json["programs"].push_back({{"name", witness.name},
                                {"right", witness.right},
                                {"holds", witness.holds()},
                                {"caught_by", witness.caught_by}});
  }
  return dumped(json);
}

int verify(const Arguments& arguments) {
  const Exam exam = make_exam(assignment_from(arguments));
  const ResultOutput output(arguments);
  const auto sandbox = sandbox_from(arguments, exam.assignment);
  const Findings findings = investigate(exam, arguments, *sandbox);
  Screen screen = screen_for(arguments.language);
  screen.paragraph(
      tr("Assignment {}, sandbox {}", exam.assignment.name, name_of(sandbox->settings().tier)), 0,
      Tone::strong);
  show_matrix(findings, exam, screen);
  show_conclusion(findings, exam, screen);
  output.deliver(json_of(findings, exam, *sandbox), screen);
  return findings.holds ? exit_status::done : exit_status::not_accepted;
}

}  // namespace

Command verify_command() {
  return {"verify",
          tr("Prove an assignment's tests on known programs"),
          {{"--right", "SUBMISSION", tr("A program of your own that must pass; may be repeated"),
            false, true},
           {"--wrong", "SUBMISSION", tr("A program of your own that must fail; may be repeated"),
            false, true},
           json_option()},
          {"--assignment", "--seed", "--jobs", "--sandbox"},
          verify};
}

}  // namespace pedra::judge
