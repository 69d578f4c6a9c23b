#include <algorithm>
#include <cmath>

#include "console.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/printable.h"
#include "judge/grading/pipeline/verification.h"
#include "judge/program/choose/placement.h"
#include "judge/task/legal.h"
#include "shared.h"

namespace pedra::judge {
namespace {

struct Findings {
  std::vector<CheckedProgram> programs;
  std::vector<std::string> ruled_out;  // known faults, which are not among those
  std::vector<Text> untried;           // of a package's programs
  std::size_t seeds = 1;
  std::vector<Text> faults;  // of the generator and the checker
  Duration slowest{};        // of the right programs, divided by their language's factor
  std::map<std::string, double>
      factors;  // that languages need, to have four times their slowest run
  bool holds = true;
};

void weigh_times(Findings& findings, const Assignment& assignment) {
  const double limit = seconds_in(assignment.run_limits.cpu);
  for (const CheckedProgram& checked : findings.programs) {
    if (!checked.right) continue;
    const double factor = seconds_in(assignment.run_limits_for(checked.language).cpu) / limit;
    findings.slowest =
        std::max(findings.slowest, std::chrono::round<Duration>(checked.slowest / factor));
    const double needed = std::ceil(4 * seconds_in(checked.slowest) / limit);
    if (!checked.language.empty() && needed > factor)
      findings.factors[checked.language] = std::max(findings.factors[checked.language], needed);
  }
}

using OwnPrograms = std::vector<std::pair<Submission, bool>>;  // each with whether it is right

// For each part, those of --right and --wrong that have a program for it.
std::vector<OwnPrograms> own_programs_for(const ExamList& exams, const Arguments& arguments,
                                          sandbox::Sandbox& sandbox) {
  std::vector<OwnPrograms> own(exams.size());
  const auto add = [&](const std::string& path, bool right) {
    Submission submission = read_submission(path, exams.assignment.own_files);
    const Placement placement = place_programs(submission, exams, sandbox, jobs_from(arguments));
    if (!placement.strays.empty()) throw BadInput(verbatim(path + ":") + placement.strays.front());
    bool is_placed = false;
    for (std::size_t i = 0; i < own.size(); ++i) {
      const Share& share = placement.shares[i];
      if (!share.fault.empty()) throw JudgeFault(share.fault);
      if (!share.why_missing.empty()) continue;
      submission.mains = share.mains;
      own[i].emplace_back(submission, right);
      is_placed = true;
    }
    if (!is_placed) throw BadInput(tr("{} has a program for no exercise", path));
  };
  for (const auto& path : arguments.all("--right")) add(path, true);
  for (const auto& path : arguments.all("--wrong")) add(path, false);
  return own;
}

Findings investigate(const Exam& exam, const OwnPrograms& own, const Arguments& arguments,
                     sandbox::Sandbox& sandbox) {
  ProgressLine progress(arguments.language);
  const GradingOptions options{.jobs = jobs_from(arguments),
                               .progress = std::bind_front(&ProgressLine::update, &progress)};
  Findings findings{verify_known(exam, sandbox, options)};
  for (const auto& [submission, right] : own) {
    findings.programs.push_back(verify_own(submission, right, exam, sandbox, options));
  }
  findings.seeds = verify_on_other_seeds(findings.programs, own, exam, sandbox, options);
  std::ranges::move(verify_examples(exam, sandbox, options, findings.untried),
                    std::back_inserter(findings.programs));
  findings.faults = verify_checker(exam);
  const own::Settings& task = exam.task().settings.own;
  const auto seeded = std::ranges::find_if(task.groups, [&](const auto& group) {
    return group.second > 0 && !task.is_fixed(group.first);
  });
  if (findings.seeds == 1 && seeded != task.groups.end()) {
    findings.faults.push_back(
        tr("{} gives the same tests for every seed, so students could know them. Take each random "
           "choice from its first argument.",
           task.generator_of(seeded->first).name));
  }
  for (const CheckedProgram& checked : findings.programs) {
    if (checked.is_ruled_out) findings.ruled_out.push_back(checked.name);
  }
  std::erase_if(findings.programs, std::mem_fn(&CheckedProgram::is_ruled_out));
  findings.holds =
      findings.faults.empty() && std::ranges::all_of(findings.programs, &CheckedProgram::holds);
  weigh_times(findings, exam.assignment);
  return findings;
}

// Wrong, slow or crashed.
std::vector<Text> failures_in_words(const std::vector<Verdict>& verdicts) {
  std::vector<Text> words;
  for (const Verdict verdict : verdicts) {
    Text word = verdict == Verdict::time_limit ? tr("slow") : tr("crashed");
    if (verdict == Verdict::wrong_answer || verdict == Verdict::no_output) word = tr("wrong");
    if (verdict != Verdict::build_error && std::ranges::count(words, word) == 0)
      words.push_back(word);
  }
  return words;
}

void show_matrix(const Findings& findings, const Exam& exam, Screen& screen) {
  std::vector<std::vector<Cell>> rows = {{{tr("program")}, {tr("is")}}};
  std::vector<std::string> legend;
  for (const Group& group : exam.groups) {
    rows[0].push_back({verbatim(rows[0].size() - 1)});
    legend.push_back(rows[0].back().text.english + "=" + group.name);
  }
  for (const CheckedProgram& checked : findings.programs) {
    auto& row = rows.emplace_back();
    row.push_back({verbatim(abridge(printable(checked.name), exam.groups.size() > 10 ? 28 : 44)),
                   checked.holds() ? Tone::plain : Tone::bad});
    const std::vector<Text> failures = failures_in_words(checked.failures);
    row.push_back({failures.empty() ? tr("wrong") : join(failures, ", ")});
    if (checked.right) row.back() = {tr("right")};
    for (const Group& group : exam.groups) {
      const bool caught = std::ranges::count(checked.caught_by, group.name) > 0;
      row.push_back({verbatim(caught ? "x" : "."), caught ? Tone::strong : Tone::faint});
    }
  }
  screen.paragraph(tr("An x marks a group that fails the program: {}", join(legend)));
  screen.blank_line();
  screen.table(rows, 2);
}

Text complaint_about(const CheckedProgram& checked) {
  const std::string& name = checked.name;
  if (!checked.problem.empty()) return tr("{} proves nothing: {}", name, checked.problem);
  if (const auto& seed = checked.odd_seed) {
    return checked.right ? tr("{} is right, but fails with --seed {}.", name, *seed)
                         : tr("{} is wrong, but passes every test with --seed {}.", name, *seed);
  }
  if (checked.right) return tr("{} is right, but fails: {}.", name, join(checked.caught_by));
  if (checked.caught_by.empty()) return tr("{} is wrong, but passes every test.", name);
  return tr("{} fails, but not as its folder says: its verdict is {}.", name,
            in_words(checked.failures.front()));
}

void show_times(const Findings& findings, const Exam& exam, Screen& screen) {
  const Duration limit = exam.assignment.run_limits.cpu;
  screen.paragraph(
      tr("The slowest run of a right program took {}. Proposed time limit: {} or more; "
         "the assignment's is {}.",
         in_words(findings.slowest), in_words(proposed_time_limit(findings.slowest)),
         in_words(limit)) +
          (exam.assignment.time_factors.empty()
               ? Text()
               : tr("Each time is divided by its language's factor.")),
      0, 4 * findings.slowest > limit ? Tone::warning : Tone::plain);
  for (const auto& [language, factor] : findings.factors) {
    screen.paragraph(tr("To give more time to {} alone, add under limits: {}", language,
                        "time_factor: {" + language + ": " + decimal(factor).english + "}"));
  }
  if (std::ranges::none_of(findings.programs,
                           [](const CheckedProgram& w) { return w.own && w.right; })) {
    screen.paragraph(
        tr("These programs are in C. If students use another language, add one of your own with "
           "--right."));
  }
}

void show_conclusion(const Findings& findings, const Exam& exam, Screen& screen) {
  const auto right = std::ranges::count(findings.programs, true, &CheckedProgram::right);
  if (right > 0) {
    show_times(findings, exam, screen);
  } else {
    screen.paragraph(tr("No right program was tried. The assignment's time limit is {}.",
                        in_words(exam.assignment.run_limits.cpu)));
  }
  constexpr std::ptrdiff_t enough_wrong = 6;
  if (std::ranges::count(findings.programs, false, &CheckedProgram::right) < enough_wrong)
    screen.paragraph(tr("Few known faults apply to this assignment. Add wrong programs of your own "
                        "with --wrong."),
                     0, Tone::warning);
  screen.blank_line();
  for (const CheckedProgram& checked : findings.programs) {
    if (checked.holds()) continue;
    screen.paragraph(complaint_about(checked), 0, Tone::bad);
  }
  for (const Text& fault : findings.faults) screen.paragraph(fault, 0, Tone::bad);
  for (const Text& reason : findings.untried) screen.paragraph(reason, 0, Tone::warning);
  if (!findings.ruled_out.empty()) {
    screen.paragraph(
        tr("These known faults pass, and were caught only on input that this assignment rules out: "
           "{}.",
           join(findings.ruled_out)));
  }
  const Text left_out = cases_left_out(exam.task(), exam.assignment.seed, exam.groups);
  if (!left_out.empty()) screen.paragraph(left_out, 0, Tone::warning);
  screen.paragraph(tr("Seeds tried: {}.", findings.seeds));
  if (findings.holds && right == 0) {
    screen.paragraph(tr("Nothing is wrong so far. To prove the tests, add a program with --right."),
                     0, Tone::warning);
  } else if (findings.holds) {
    screen.paragraph(tr("Verified: all {} right programs pass, and all {} wrong ones fail.", right,
                        std::ssize(findings.programs) - right),
                     0, Tone::good);
  } else {
    screen.paragraph(tr("Not verified."), 0, Tone::bad);
  }
}

OrderedJson findings_json(const Findings& findings, const Exam& exam,
                          const sandbox::Sandbox& sandbox) {
  OrderedJson json = {{"format", 1},
                      {"verified", findings.holds},
                      {"assignment", exam.assignment.name},
                      {"tests_hash", exam.digest},
                      {"sandbox", name_of(sandbox.settings().tier)},
                      {"slowest_seconds", seconds_in(findings.slowest)},
                      {"proposed_seconds", seconds_in(proposed_time_limit(findings.slowest))},
                      {"proposed_time_factor", findings.factors},
                      {"seeds", findings.seeds},
                      {"ruled_out", findings.ruled_out},
                      {"untried", OrderedJson::array()},
                      {"faults", OrderedJson::array()}};
  for (const Text& fault : findings.faults) json["faults"].push_back(fault.english);
  for (const Text& reason : findings.untried) json["untried"].push_back(reason.english);
  for (const CheckedProgram& checked : findings.programs) {
    std::vector<std::string_view> verdicts;
    for (const Verdict verdict : checked.failures) verdicts.push_back(name_of(verdict));
    json["programs"].push_back({{"name", checked.name},
                                {"right", checked.right},
                                {"holds", checked.holds()},
                                {"caught_by", checked.caught_by},
                                {"verdicts", verdicts}});
  }
  return json;
}

int verify(const Arguments& arguments) {
  const AssignmentList list = list_from(arguments);
  const ExamList exams = make_exams(list);
  const ResultOutput output(arguments, list);
  const auto sandbox = sandbox_from(arguments, list);
  const std::vector<OwnPrograms> own = own_programs_for(exams, arguments, *sandbox);
  Screen screen = screen_for(arguments.language);
  screen.paragraph(tr("Assignment {}, sandbox {}", list.name, name_of(sandbox->settings().tier)), 0,
                   Tone::strong);
  OrderedJson parts;
  std::vector<std::string> unverified;
  for (std::size_t i = 0; i < exams.size(); ++i) {
    const Exam& exam = exams.part(i);
    const Findings findings = investigate(exam, own[i], arguments, *sandbox);
    parts.push_back(findings_json(findings, exam, *sandbox));
    if (exams.is_list()) {
      parts.back()["name"] = exams.name_of_part(i);
      screen.blank_line();
      screen.paragraph(tr("Exercise {}: {}", exams.name_of_part(i), exam.assignment.name), 0,
                       Tone::strong);
    }
    show_matrix(findings, exam, screen);
    show_conclusion(findings, exam, screen);
    if (!findings.holds) unverified.push_back(exams.name_of_part(i));
  }
  if (exams.is_list()) {
    screen.blank_line();
    screen.paragraph(unverified.empty()
                         ? tr("Every exercise is verified.")
                         : tr("Exercises that are not verified: {}.", join(unverified)),
                     0, unverified.empty() ? Tone::good : Tone::bad);
  }
  const OrderedJson of_list = {{"format", 1},
                               {"verified", unverified.empty()},
                               {"assignment", list.name},
                               {"exercises", parts}};
  output.write("--json", dumped(exams.is_list() ? of_list : parts.front()));
  output.show(screen);
  return unverified.empty() ? exit_status::done : exit_status::not_accepted;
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
