// Runs the instructor's solution and checker.
#include "programs.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/cases/output_text.h"

namespace pedra::judge::own {
namespace {

constexpr std::string_view blanks = " \t\r\n";

std::optional<Text> difference_in_words(std::string_view answer, std::string_view output) {
  const std::vector<std::string_view> due = split(answer, blanks);
  const std::vector<std::string_view> words = split(output, blanks);
  const auto [wanted, printed] = std::ranges::mismatch(due, words);
  const auto shown = [](std::string_view word) {
    return abridge(printable(word.substr(0, 200)), 30);
  };
  const auto number = wanted - due.begin() + 1;
  if (wanted == due.end() && printed == words.end()) return std::nullopt;
  if (wanted == due.end()) return tr("word {}, \"{}\", is extra", number, shown(*printed));
  if (printed == words.end()) return tr("word {}, \"{}\", is missing", number, shown(*wanted));
  const Text place = due.size() == 1 ? Text()
                                     : tr("word {} should be \"{}\", not \"{}\"", number,
                                          shown(*wanted), shown(*printed));
  return join({place, hidden_difference(*wanted, *printed)}, "; ");
}

// A checker's exit statuses.
constexpr int output_is_right = 42;
constexpr int output_is_wrong = 43;

bool has_decided(const sandbox::Result& checker) {
  return checker.ending == sandbox::Ending::exited &&
         (checker.code == output_is_right || checker.code == output_is_wrong);
}

}  // namespace

const ProgramHost& Programs::host() const {
  if (!host_) throw std::logic_error("the task's programs have no host");
  return *host_;
}

Text Programs::failure_of(const OwnProgram& program, const sandbox::Result& result) const {
  const auto lines = split(result.err, "\r\n");
  const Text ending = tr("{} {}.", program.name, host().ending_of(result));
  return lines.empty() ? ending
                       : ending + tr("Its last words: {}", abridge(printable(lines.back()), 300));
}

std::string Programs::solve(const std::string& input) const {
  if (const std::lock_guard lock(solving_); answers_.contains(input)) return answers_.at(input);
  sandbox::Result result = host().solve(input);
  if (!result.succeeded()) throw BadInput(failure_of(*settings_.solution, result));
  if (result.out.ends_with('\n')) result.out.pop_back();
  constexpr std::size_t most_remembered = 20'000;
  if (const std::lock_guard lock(solving_); input.size() + result.out.size() <= most_remembered)
    answers_.emplace(input, result.out);
  return std::move(result.out);
}

sandbox::Result Programs::run_checker(const std::string& input, const std::string& answer,
                                      std::string_view output) const {
  sandbox::Tree files = {{"pedra-answer", {.content = answer}},
                         {"pedra-feedback", {sandbox::Entry::Kind::folder}}};
  const std::vector<std::string> names =
      settings_.files.empty() ? std::vector<std::string>{"pedra-input"} : settings_.files;
  for (std::size_t i = 0; const std::string_view content : unbundle(settings_.files, input))
    files[names[i++]].content = content;
  return host().run(Role::checker, {names.front(), "pedra-answer", "pedra-feedback/"}, files,
                    output);
}

// Absent if the output is right. Otherwise what there is to say, which may be nothing.
std::optional<Text> Programs::rejection_of(const std::string& input, const std::string& answer,
                                           std::string_view output) const {
  const std::string answer_text = decoded_output(answer);
  const std::string output_text = decoded_output(output);
  if (!settings_.checker) return difference_in_words(answer_text, output_text);
  // The bytes go first as they are, since a checker may want them so.
  sandbox::Result result = run_checker(input, answer, output);
  if ((!has_decided(result) || result.code != output_is_right) &&
      (answer_text != answer || output_text != output)) {
    sandbox::Result on_text = run_checker(input, answer_text, output_text);
    if (has_decided(on_text)) result = std::move(on_text);
  }
  if (!has_decided(result)) {
    // What it said could quote a hidden test, and students read this.
    throw JudgeFault(tr("the checker {} {}; it must end with 42 or 43", settings_.checker->name,
                        host().ending_of(result)));
  }
  if (result.code == output_is_right) return std::nullopt;
  const std::string message =
      decoded_output(result.files["pedra-feedback/teammessage.txt"].content);
  return verbatim(abridge(on_one_line(trim(message)), 500));
}

Differences Programs::check(const std::string& input, const std::string& answer,
                            std::string_view output) const {
  const std::string text = decoded_output(output);
  if (trim(text).empty() && !trim(answer).empty()) return {0, {{0}}};
  const std::optional<Text> rejection = rejection_of(input, answer, output);
  if (!rejection) return {1};
  return {.answers = 1,
          .mismatches = {{0, start_of_output(text), Symptom::wrong, false, *rejection}},
          .may_be_cut = true};
}

Shape shape_by_words(std::string_view answer, std::string_view output) {
  std::vector<std::string_view> due = split(answer, blanks);
  const std::vector<std::string_view> words = split(output, blanks);
  const bool is_as_long = words.size() == due.size();
  std::ranges::sort(due);
  const auto likely = std::ranges::count_if(words, [&](std::string_view word) {
    return word.find_first_not_of("-.0123456789") == std::string_view::npos ||
           std::ranges::binary_search(due, word);
  });
  if (words.empty() || 2 * likely < std::ssize(words)) return Shape::other;
  return is_as_long ? Shape::all_answers : Shape::some_answers;
}

}  // namespace pedra::judge::own
