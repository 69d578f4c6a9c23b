// Runs the instructor's solution, checker and validator.
#include "programs.h"

#include <csignal>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/cases/output_text.h"

namespace pedra::judge::own {
namespace {

std::string message_in(const std::string& name, const sandbox::Result& checker) {
  const auto file = checker.files.find("pedra-feedback/" + name);
  return file == checker.files.end()
             ? ""
             : abridge(on_one_line(trim(decoded_output(file->second.content))), 500);
}

// Exit statuses.
constexpr int input_is_legal = 42;
constexpr int output_is_right = 42;
constexpr int output_is_wrong = 43;

bool has_decided(const sandbox::Result& checker) {
  return checker.ending == sandbox::Ending::exited &&
         (checker.code == output_is_right || checker.code == output_is_wrong);
}

// A validator may refuse by a failed assertion or an error that it raises. Its own slip must not
// take cases out of the tests.
bool has_broken_down(const sandbox::Result& validator) {
  if (validator.ending == sandbox::Ending::signalled) return validator.code != SIGABRT;
  return validator.ending != sandbox::Ending::exited ||
         has_match(
             R"(^(Name|Type|Attribute|Index|Key|Recursion|Reference|UnboundLocal|ZeroDivision)Error\b|IndexOutOfBounds|NullPointer|index out of (range|bounds))",
             validator.err);
}

// The bytes go first as they are, since a checker may want them so, and then as text.
sandbox::Result ask_checker(const auto& run, const std::string& answer, std::string_view output) {
  sandbox::Result result = run(answer, output);
  if (has_decided(result) && result.code == output_is_right) return result;
  const std::string answer_text = decoded_output(answer);
  const std::string output_text = decoded_output(output);
  if (answer_text == answer && output_text == output) return result;
  sandbox::Result on_text = run(answer_text, output_text);
  if (has_decided(on_text)) return on_text;
  return result;
}

}  // namespace

const ProgramHost& Programs::host() const {
  if (!host_) throw std::logic_error("the task's programs have no host");
  return *host_;
}

Text Programs::failure_of(const OwnProgram& program, const sandbox::Result& result) const {
  const auto lines = split(result.err, "\r\n");
  Text ending = tr("{} {}.", program.name, host().ending_of(result));
  if (lines.empty()) return ending;
  // Python names the innermost call last, and the error after it. The others start with both.
  const bool is_traceback = contains(result.err, "Traceback (most recent call last)");
  const auto errors = matches_of(R"(^\S.*(Error|Exception|panic|[Aa]ssertion).*)", result.err);
  const std::string error =
      abridge(printable(is_traceback || errors.empty() ? lines.back() : errors.front()[0]), 300);
  auto places = matches_of(R"(([^\s/"(]+[.]\w+)(?:", line |:)(\d+))", result.err);
  std::erase_if(places, [&](const auto& place) {
    return std::ranges::none_of(
        program.files, [&](const auto& file) { return file_name(file.first) == place[1]; });
  });
  if (places.empty()) return ending + tr("It said: {}", error);
  const auto& place = is_traceback ? places.back() : places.front();
  return ending + tr("{}, line {}: {}", place[1], place[2], error);
}

std::string Programs::solve(const std::string& input) const {
  if (const std::lock_guard lock(solving_); answers_.contains(input)) return answers_.at(input);
  sandbox::Result result = host().solve(input);
  if (!result.succeeded()) throw BadInput(failure_of(*settings_.solution, result));
  if (settings_.comparison.last_line) result.out = last_line_of(result.out);
  if (result.out.ends_with('\n')) result.out.pop_back();
  constexpr std::size_t most_remembered = 20'000;
  if (const std::lock_guard lock(solving_); input.size() + result.out.size() <= most_remembered)
    answers_.emplace(input, result.out);
  return std::move(result.out);
}

sandbox::Tree Programs::files_of(const std::string& input) const {
  sandbox::Tree files;
  for (std::size_t i = 0; const std::string_view content : unbundle(input_names_, input))
    files[input_names_.empty() ? "pedra-input" : input_names_[i++]].content = content;
  return files;
}

Text Programs::objection_to(const std::string& input) const {
  if (!settings_.validator) return {};
  const std::string digest = Digest().add(input).hex();
  if (const std::lock_guard lock(solving_); objections_.contains(digest))
    return objections_.at(digest);
  const sandbox::Result result =
      host().run(Role::validator, {}, input_names_.empty() ? sandbox::Tree() : files_of(input),
                 unbundle(input_names_, input).front());
  if (has_broken_down(result)) throw BadInput(failure_of(*settings_.validator, result));
  Text objection;
  if (result.ending != sandbox::Ending::exited || result.code != input_is_legal) {
    const std::string said = abridge(on_one_line(trim(result.out.substr(0, 1000))), 300);
    objection =
        failure_of(*settings_.validator, result) +
        (said.empty() ? Text() : tr("It printed: {}", said)) +
        (result.succeeded() ? tr("A validator ends with 42 if the input is legal.") : Text());
  }
  constexpr std::size_t most_remembered = 50'000;
  const std::lock_guard lock(solving_);
  if (objections_.size() == most_remembered) objections_.clear();
  return objections_[digest] = objection;
}

sandbox::Result Programs::run_checker(const std::string& input, const std::string& answer,
                                      std::string_view output) const {
  sandbox::Tree files = files_of(input);
  files["pedra-answer"].content = answer;
  files["pedra-feedback"].kind = sandbox::Entry::Kind::folder;
  const std::string first = input_names_.empty() ? "pedra-input" : input_names_.front();
  return host().run(Role::checker, {first, "pedra-answer", "pedra-feedback/"}, files, output);
}

void Programs::require_acceptance(const std::string& input, const std::string& answer) const {
  if (!settings_.checker) return;
  const sandbox::Result result =
      ask_checker(std::bind_front(&Programs::run_checker, this, std::cref(input)), answer, answer);
  if (!has_decided(result))
    throw BadInput(failure_of(*settings_.checker, result) +
                   tr("A checker must end with 42 or 43."));
  if (result.code == output_is_right) return;
  throw BadInput(tr("{} does not accept the output of {}.", settings_.checker->name,
                    settings_.solution->name) +
                 verbatim(message_in("teammessage.txt", result)) +
                 verbatim(message_in("judgemessage.txt", result)));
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
      const sandbox::Result result =
          run_checker(test.cases.front().front(), test.answers.front() + "\n", output + "\n");
      if (!has_decided(result)) {
        faults.push_back(tr("Given {}:", what) + failure_of(*settings_.checker, result));
        break;
      }
      ++tried;
      if (result.code == output_is_right) ++accepted;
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
  const sandbox::Result result =
      ask_checker(std::bind_front(&Programs::run_checker, this, std::cref(input)), answer, output);
  if (!has_decided(result)) {
    // What it said could quote a hidden test, and students read this.
    throw JudgeFault(tr("the checker {} {}; it must end with 42 or 43", settings_.checker->name,
                        host().ending_of(result)));
  }
  if (result.code == output_is_right) return std::nullopt;
  return Rejection{verbatim(message_in("teammessage.txt", result)),
                   message_in("judgemessage.txt", result)};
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
