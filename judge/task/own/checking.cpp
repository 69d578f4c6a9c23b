// Decides whether an output is right, by the instructor's checker or else as text.
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/output_text.h"
#include "programs.h"

namespace pedra::judge::own {
namespace {

struct CheckerCall {
  std::vector<std::string> args;  // "input" stands for the input's first file
  std::vector<int> right;         // exit statuses
  std::vector<int> wrong;
};

CheckerCall call_under(Protocol protocol) {
  switch (protocol) {
    case Protocol::testlib:
      return {{"input", "pedra-output", "pedra-answer"}, {0}, {1, 2, 4, 8}};
    case Protocol::boca:
      return {{"pedra-output", "pedra-answer", "input"}, {4}, {5, 6}};
    default:
      return {{"input", "pedra-answer", "pedra-feedback/"}, {42}, {43}};
  }
}

std::string as_a_message(std::string_view bytes) {
  return abridge(on_one_line(trim(decoded_output(bytes.substr(0, 10'000)))), 500);
}

// Empty unless that is why a checker has not decided.
Text about_points(const sandbox::Result& result, Protocol protocol) {
  constexpr int testlib_points = 7;
  const bool has_scored = result.files.contains("pedra-feedback/score.txt") ||
                          result.files.contains("pedra-feedback/score_multiplier.txt");
  if ((protocol == Protocol::kattis_with_points && has_scored) ||
      (protocol == Protocol::testlib && result.code == testlib_points))
    return tr("It gives a test part of its points, which Pedra cannot do.");
  return {};
}

Text about_endings(const sandbox::Result& result, Protocol protocol) {
  if (Text points = about_points(result, protocol); !points.empty()) return points;
  const CheckerCall call = call_under(protocol);
  return tr("A checker must end with {} or {}.", call.right.front(), call.wrong.back());
}

}  // namespace

Programs::Ruling Programs::run_checker(const std::string& input, const std::string& answer,
                                       std::string_view output) const {
  const Protocol protocol = settings_.protocol;
  auto [args, right, wrong] = call_under(protocol);
  sandbox::Tree files = files_of(input);
  files["pedra-answer"].content = answer;
  files["pedra-feedback"].kind = sandbox::Entry::Kind::folder;
  const bool reads_a_file = std::ranges::count(args, "pedra-output") > 0;
  if (reads_a_file) files["pedra-output"].content = output;
  *std::ranges::find(args, "input") = input_names_.empty() ? "pedra-input" : input_names_.front();
  args.insert(args.end(), settings_.checker_args.begin(), settings_.checker_args.end());

  Ruling ruling{host().run(*settings_.checker, args, files, reads_a_file ? "" : output)};
  sandbox::Result& result = ruling.result;
  // An error that nothing catches ends Python with testlib's status for a wrong answer.
  if (result.ending != sandbox::Ending::exited || !about_points(result, protocol).empty() ||
      (protocol == Protocol::testlib && contains(result.err, "Traceback (most recent call last)")))
    return ruling;
  if (std::ranges::count(right, result.code) > 0) ruling.accepts = true;
  if (std::ranges::count(wrong, result.code) > 0) ruling.accepts = false;
  // BOCA's presentation error also covers letter case, so only the ends of lines are forgiven.
  constexpr int presentation_error = 5;
  if (protocol == Protocol::boca && result.code == presentation_error)
    ruling.accepts = !difference({.by_lines = true, .keeps_blanks = true}, answer, output);
  ruling.for_the_student = as_a_message(
      protocol == Protocol::testlib ? result.err
                                    : result.files["pedra-feedback/teammessage.txt"].content);
  ruling.for_staff = as_a_message(protocol == Protocol::boca
                                      ? last_line_of(result.out)
                                      : result.files["pedra-feedback/judgemessage.txt"].content);
  return ruling;
}

// The bytes go first as they are, since a checker may want them so, and then as text.
Programs::Ruling Programs::ask_checker(const std::string& input, const std::string& answer,
                                       std::string_view output) const {
  Ruling ruling = run_checker(input, answer, output);
  if (ruling.accepts.value_or(false)) return ruling;
  const std::string answer_text = decoded_output(answer);
  const std::string output_text = decoded_output(output);
  if (answer_text == answer && output_text == output) return ruling;
  Ruling on_text = run_checker(input, answer_text, output_text);
  if (on_text.accepts) return on_text;
  return ruling;
}

Programs::Ruling Programs::ruling_on_itself(const std::string& input,
                                            const std::string& answer) const {
  Ruling ruling = ask_checker(input, answer, answer);
  if (ruling.accepts) return ruling;
  const bool may_be_testlib = settings_.protocol == Protocol::kattis && !settings_.is_a_package &&
                              std::ranges::any_of(settings_.checker->files, [](const auto& file) {
                                return file.first.ends_with("testlib.h");
                              });
  throw BadInput(failure_of(*settings_.checker, ruling.result, host()) +
                 about_endings(ruling.result, settings_.protocol) +
                 (may_be_testlib
                      ? tr("For testlib, add under task: {}", "checker_protocol: testlib")
                      : Text()));
}

// A given answer may be only a hint for the checker, and need not pass as an output.
void Programs::try_checker(const std::string& input, const std::string& answer) const {
  if (settings_.checker) ruling_on_itself(input, answer);
}

void Programs::require_acceptance(const std::string& input, const std::string& answer) const {
  if (!settings_.checker) return;
  const Ruling ruling = ruling_on_itself(input, answer);
  if (*ruling.accepts) return;
  throw BadInput(tr("{} does not accept the output of {}.", settings_.checker->name,
                    settings_.solution->name) +
                 verbatim(ruling.for_the_student) + verbatim(ruling.for_staff));
}

std::vector<Text> Programs::faults_of_checker(std::span<const Test> tests) const {
  using Spoil = std::string (*)(std::string_view answer);
  const std::vector<std::pair<Text, Spoil>> spoilers = {
      {tr("an output without its last word"),
       [](std::string_view answer) {
         return std::string(answer.substr(0, answer.find_last_of(" \t\r\n") + 1));
       }},
      {tr("an output with a number too many"),
       [](std::string_view answer) { return std::string(answer) + "\n987654321"; }},
      {tr("words that are no answer"), [](std::string_view) { return std::string("Enter n: ?"); }}};
  std::vector<Text> faults;
  for (const auto& [what, spoil] : spoilers) {
    // One that is spoilt may still be right for some input, but not for all.
    std::size_t tried = 0;
    std::size_t accepted = 0;
    for (const Test& test : tests) {
      const std::string output = spoil(trim(test.answers.front()));
      if (trim(output).empty()) continue;
      const Ruling ruling =
          run_checker(test.cases.front().front(), test.answers.front() + "\n", output + "\n");
      if (!ruling.accepts) {
        faults.push_back(tr("Given {}:", what) +
                         failure_of(*settings_.checker, ruling.result, host()));
        break;
      }
      ++tried;
      if (*ruling.accepts) ++accepted;
    }
    if (tried > 0 && accepted == tried)
      faults.push_back(tr("{} accepts {}.", settings_.checker->name, what));
  }
  return faults;
}

// Absent if the output is right.
std::optional<Programs::Rejection> Programs::rejection_of(const std::string& input,
                                                          const std::string& answer,
                                                          std::string_view output) const {
  if (!settings_.checker) {
    const auto remark =
        difference(settings_.comparison, decoded_output(answer), decoded_output(output));
    return remark ? std::optional(Rejection{*remark}) : std::nullopt;
  }
  const Ruling ruling = ask_checker(input, answer, output);
  if (!ruling.accepts) {
    // What it said could quote a hidden test, and students read this.
    throw JudgeFault(
        tr("the checker {} {}.", settings_.checker->name, host().ending_of(ruling.result)) +
        about_endings(ruling.result, settings_.protocol));
  }
  if (*ruling.accepts) return std::nullopt;
  return Rejection{verbatim(ruling.for_the_student), ruling.for_staff};
}

Differences Programs::check(const std::string& input, const std::string& answer,
                            std::string_view printed) const {
  const std::string output =
      settings_.comparison.last_line ? last_line_of(printed, answer) : std::string(printed);
  const std::string text = decoded_output(output);
  if (trim(text).empty() && !trim(answer).empty()) return {0, {{0}}};
  const std::optional<Rejection> rejection = rejection_of(input, answer, output);
  if (!rejection) return {1};
  return {
      .answers = 1,
      .mismatches = {{0, start_of_output(text), Symptom::wrong, false, rejection->for_the_student}},
      .may_be_cut = true,
      .for_staff = rejection->for_staff};
}

}  // namespace pedra::judge::own
