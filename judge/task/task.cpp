#include "task.h"

#include "input_files.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"
#include "verdict.h"

namespace pedra::judge {
namespace {

using namespace std::string_view_literals;

std::vector<std::string_view> words_in(std::string_view text) {
  if (text.starts_with("\xef\xbb\xbf")) text.remove_prefix(3);
  return split(text, " \t\r\n");
}

}  // namespace

std::string start_of_output(std::string_view output) {
  constexpr std::size_t most_kept = 2000;
  output = output.substr(0, output.find_last_not_of(" \t\r\n") + 1);
  return replaced(output.substr(0, most_kept), "\r\n", "\n") +
         (output.size() > most_kept ? "..." : "");
}

Test Task::with_answers(Cases cases) const {
  Test test{std::move(cases)};
  for (const TestCase& item : test.cases) test.answers.push_back(solve(item));
  return test;
}

std::span<const Test> Task::public_tests(const std::string& group) const {
  const std::lock_guard lock(public_->making);
  if (public_->groups.empty()) public_->groups = generate(public_seed);
  const auto found = std::ranges::find(public_->groups, group, &Group::name);
  return found == public_->groups.end() ? std::span<const Test>() : found->tests;
}

std::string Task::write_output(const Test& test) const {
  std::string output;
  for (const std::string& answer : test.answers) output.append(answer).append("\n");
  return output;
}

void Task::solve_file(const std::string& path, const std::string& algorithm,
                      const TextSink& write) const {
  if (algorithm != "auto") throw BadInput(tr("\"{}\" is not one of: {}", algorithm, "auto"));
  Cases cases;
  read_input_files(*this, path, sandbox::mebibytes(256),
                   [&](TestCase item) { cases.push_back(std::move(item)); });
  write(write_output(with_answers(std::move(cases))));
}

// Each case takes as many words as its right answer has.
Differences Task::check(const Test& test, std::string_view output) const {
  const std::vector<std::string_view> words = words_in(output);
  Differences found;
  for (std::span rest = words;; ++found.answers) {
    const std::size_t index = found.answers;
    const bool is_extra = index == test.cases.size();
    const auto expected = is_extra ? std::vector{""sv} : words_in(test.answers[index]);
    if (rest.empty() && !expected.empty()) {
      if (!is_extra) found.mismatches.push_back({index});
      return found;
    }
    const std::span printed = rest.first(std::min(expected.size(), rest.size()));
    rest = rest.subspan(printed.size());
    if (!std::ranges::equal(printed, expected)) {
      const std::string text = joined({printed.begin(), printed.end()}, " ");
      found.mismatches.push_back({.index = index, .printed = abridge(printable(text), 60)});
    }
    if (is_extra) return {index + 1, std::move(found.mismatches)};
  }
}

// Words are alike if both are whole numbers, or neither is.
Shape Task::shape_of(const Test& test, std::string_view output) const {
  const auto is_number = [](std::string_view word) {
    return word.find_first_not_of("-0123456789") == std::string_view::npos;
  };
  const std::string right = write_output(test);
  const std::vector<std::string_view> expected = words_in(right);
  const std::vector<std::string_view> words = words_in(output);
  const auto [word, due] = std::ranges::mismatch(words, expected, {}, is_number, is_number);
  if (words.empty() || word != words.end()) return Shape::other;
  return due == expected.end() ? Shape::all_answers : Shape::some_answers;
}

Text Task::describe(const TestCase& item) const {
  return tr("case {}", abridge(printable(joined(item, " ")), 48));
}

Diagnosis Task::explain(Symptom symptom) const {
  switch (symptom) {
    case Symptom::malformed:
      return {"format", tr("That line is not in the form that the assignment asks for.")};
    case Symptom::missing_answers:
      return {"missing_answers", tr("Your program writes fewer answers than there are cases.")};
    case Symptom::extra_answers:
      return {"extra_answers", tr("Write one line for each case, and nothing else.")};
    case Symptom::crash:
      return {"crash"};
    case Symptom::hang:
      return {"hang",
              tr("A case this small should take no time. Look for a loop that stops advancing.")};
    case Symptom::memory:
      return {"memory",
              tr("Look for endless recursion, or for memory that is taken and never freed.")};
    case Symptom::flood:
      return {"flood", tr("Look for a loop that prints without end, or for debugging output.")};
    case Symptom::wrong:
      break;
  }
  return {"wrong_answer"};
}

Text Task::label_of(const std::string& diagnosis) const {
  static const std::map<std::string, Text> labels = {
      {"wrong_answer", in_words(Verdict::wrong_answer)},
      {"case_count", tr("fails on many cases")},
      {"earlier_lines", tr("depends on earlier lines")},
      {"intermittent", tr("fails now and then")},
      {"no_output", in_words(Verdict::no_output)},
      {"same_output", tr("ignores its input")},
      {"descriptors", tr("too many open files")},
      {"format", tr("wrong format")},
      {"missing_answers", tr("missing answers")},
      {"extra_answers", tr("extra answers")},
      {"crash", in_words(Verdict::runtime_error)},
      {"hang", tr("never ends")},
      {"slow", tr("too slow")},
      {"memory", in_words(Verdict::memory_limit)},
      {"flood", in_words(Verdict::output_limit)}};
  const auto found = labels.find(diagnosis);
  return found == labels.end() ? verbatim(diagnosis) : found->second;
}

}  // namespace pedra::judge
