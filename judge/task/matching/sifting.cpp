// Picks a program's answers out from whatever else it printed.
#include "judge/basics/text/ascii.h"
#include "lines.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

// What may stand before an answer on its line. Each allows more than the one before.
enum class LeadIn { indent, prompt, prompt_before_an_empty_answer };

struct Sifted {
  std::string kept;  // the answers, without the prompts before them
  std::size_t answers = 0;
  std::size_t others = 0;  // lines that are neither answers nor empty
  bool is_whole = true;    // all was read
};

// Where a prompt may end in a line, from left to right. Those before the last few are not tried:
// an answer has few such signs of its own.
std::vector<std::size_t> prompt_ends_in(std::string_view line) {
  constexpr std::size_t most = 8;
  // "2: 1 5" starts with a count, and not with a prompt.
  const std::size_t first_word = line.find_first_not_of("0123456789 \t:=,;.-");
  std::vector<std::size_t> ends;
  for (std::size_t end = line.size(); end > first_word && ends.size() < most; --end) {
    if (contains(":?>=", line.substr(end - 1, 1))) ends.insert(ends.begin(), end);
  }
  return ends;
}

// One space belongs to the prompt, and any others are an indent.
std::string_view after_prompt(std::string_view printed, std::size_t end) {
  return printed.substr(end + (printed.substr(end).starts_with(' ') ? 1 : 0));
}

std::size_t indent_of(std::string_view line) {
  return std::min(line.find_first_not_of(" \t"), line.size());
}

std::size_t least_indent_in(std::string_view text) {
  std::size_t least = SIZE_MAX;
  while (!text.empty()) {
    const std::string_view line = take_lines(text, 1);
    if (!trim(line).empty()) least = std::min(least, indent_of(line));
  }
  return least;
}

// Where a right answer starts with blanks of its own, only the indent that all lines share goes.
std::string unindented(std::string_view printed, std::string_view due) {
  std::size_t most = SIZE_MAX;
  if (indent_of(due) > 0 || contains(due, "\n ") || contains(due, "\n\t")) {
    const std::size_t shared = least_indent_in(printed);
    most = shared - std::min(shared, least_indent_in(due));
  }
  std::string lines;
  while (!printed.empty()) {
    const std::string_view line = take_lines(printed, 1);
    lines += line.substr(std::min(most, indent_of(line)));
  }
  return lines;
}

std::ptrdiff_t blank_lines_before(std::string_view text) {
  return std::ranges::count(text.substr(0, text.find_first_not_of(" \t\r\n")), '\n');
}

class Sieve {
 public:
  Sieve(const Matching& task, const Test& test)
      : form_(task.form),
        due_(task.write_output(test)),
        all_patterns_(task.case_in(test.cases.front())) {
    for (const TestCase& fields : std::span(test.cases).subspan(1))
      std::ranges::move(task.case_in(fields).patterns(),
                        std::back_inserter(all_patterns_.more_patterns));
    due_lines = lines_in(due_);
    // Reading a line that is no answer can be slow in two ways, and only then is there a bound. A
    // list may be followed far past its line, and {pattern} is compared with each pattern.
    const std::size_t few_others = 200 + 20 * test.cases.size();
    const auto names_patterns = [](const layout::Template& pieces) {
      return uses(pieces, layout::Field::pattern) > 0;
    };
    if (!form_.has_fixed_lines()) {
      most_others_ = few_others;
      most_read_ = (1 << 20) + 2 * due_.size();
    } else if (names_patterns(form_.found) || names_patterns(form_.missing)) {
      constexpr std::size_t most_steps = 200'000'000;
      const std::size_t steps = all_patterns_.pattern_letters() + 8 * all_patterns_.pattern_count();
      most_others_ = few_others + most_steps / steps;
      for (std::string_view rest = due_; !rest.empty();)
        due_replies_.push_back(take_lines(rest, lines_in(*form_.layout.found + "\n")));
    }
  }

  Sifted sift(std::string_view printed, LeadIn allowed) const {
    Sifted sifted{.is_whole = printed.size() <= most_read_};
    printed = printed.substr(0, most_read_);
    for (std::size_t replies = 0, lines = 0; !printed.empty() && sifted.others < most_others_;) {
      const std::string_view indent = take_indent(printed);
      auto reply = take_reply(printed, replies);
      if (reply && reply->empty()) reply.reset();
      if (reply) sifted.kept += indent;
      if (!reply && allowed != LeadIn::indent) {
        // A program that reads to the end of its input prompts once more after the last answer.
        reply = take_prompted_reply(
            printed, replies,
            allowed == LeadIn::prompt_before_an_empty_answer && lines < due_lines);
      }
      if (reply) {
        sifted.kept += *reply;
        if (!reply->ends_with('\n') && !form_.layout.by_words) sifted.kept += '\n';
        lines += lines_in(*reply);
        ++replies;
        if (!trim(*reply).empty()) ++sifted.answers;
      } else if (!trim(take_lines(printed, 1)).empty()) {
        ++sifted.others;
      }
    }
    sifted.is_whole &= printed.empty();
    return sifted;
  }

  // Lines are dropped only where their number can prove that none was meant as an answer. A prompt
  // is looked for only while answers are lacking, or "Time: 12" would pass for one.
  Sifted find_all_answers(std::string_view printed) const {
    if (!form_.has_fixed_lines()) return {unindented(after_first_prompt(printed), due_)};
    Sifted sifted = sift(printed, LeadIn::indent);
    if (lines_in(sifted.kept) < due_lines) sifted = sift(printed, LeadIn::prompt);
    if (lines_in(sifted.kept) < due_lines && form_.may_be_blank())
      sifted = sift(printed, LeadIn::prompt_before_an_empty_answer);
    sifted.kept = unindented(sifted.kept, due_);
    return sifted;
  }

  std::size_t due_lines = 0;

 private:
  std::string_view take_indent(std::string_view& printed) const {
    const std::string_view indent =
        printed.substr(0, printed.find_first_not_of(form_.layout.by_words ? " \t\r\n" : " \t"));
    printed.remove_prefix(indent.size());
    return indent;
  }

  std::string_view after_first_prompt(std::string_view printed) const {
    const std::string_view line = printed.substr(0, printed.find('\n'));
    const auto starts_with_a_reply = [&](std::string_view text) {
      return take_reply(text, 0).has_value();
    };
    if (starts_with_a_reply(printed)) return printed;
    for (const std::size_t end : prompt_ends_in(line)) {
      std::string_view rest = after_prompt(printed, end);
      if (!trim(line.substr(end)).empty() && !starts_with_a_reply(rest)) continue;
      // The prompt has a line to itself, unless an empty answer is due there.
      if (blank_lines_before(rest) > blank_lines_before(due_)) take_lines(rest, 1);
      return rest;
    }
    return printed;
  }

  // Not every right reply can be read. Reading goes by the longest pattern, and so fails on "a: 1"
  // if another case has "a:". And a list of positions takes in a pattern of digits that follows it.
  bool pass_due_reply(std::string_view& printed, std::size_t number) const {
    if (number >= due_replies_.size()) return false;
    const std::string_view due = due_replies_[number];
    std::string_view rest = printed.substr(indent_of(printed));
    if (form_.canonical(take_lines(rest, lines_in(due))) !=
        form_.canonical(due.substr(indent_of(due))))
      return false;
    printed = rest;
    return true;
  }

  std::optional<std::string_view> take_reply(std::string_view& printed, std::size_t number) const {
    const std::string_view before = printed;
    if (!form_.read(printed, all_patterns_, {.pattern = number}) &&
        !pass_due_reply(printed, number))
      return std::nullopt;
    return before.substr(0, before.size() - printed.size());
  }

  std::optional<std::string_view> take_prompted_reply(std::string_view& printed, std::size_t number,
                                                      bool may_be_empty) const {
    for (const std::size_t end : prompt_ends_in(printed.substr(0, printed.find('\n')))) {
      std::string_view rest = after_prompt(printed, end);
      const auto reply = take_reply(rest, number);
      if (!reply || (trim(*reply).empty() && !may_be_empty)) continue;
      printed = rest;
      return reply;
    }
    return std::nullopt;
  }

  const layout::OutputForm& form_;
  const std::string due_;
  std::vector<std::string_view> due_replies_;  // if they name patterns, and have fixed lines
  Case all_patterns_;
  std::size_t most_others_ = SIZE_MAX;
  std::size_t most_read_ = SIZE_MAX;
};

}  // namespace

Shape Matching::shape_of(const Test& test, std::string_view printed) const {
  const Sieve sieve(*this, test);
  const Sifted sifted = sieve.sift(printed, LeadIn::indent);
  if (sifted.answers == 0 || sifted.answers < sifted.others) return Shape::other;
  const bool is_whole =
      form.has_fixed_lines()
          ? lines_in(sifted.kept) == sieve.due_lines
          : sifted.answers >= sieve.sift(write_output(test), LeadIn::indent).answers;
  return sifted.others == 0 && is_whole ? Shape::all_answers : Shape::some_answers;
}

std::optional<std::string> Matching::tidied(const Test& test, std::string_view printed) const {
  if (check(test, printed).mismatches.empty()) return std::nullopt;
  const Sieve sieve(*this, test);
  Sifted sifted = sieve.find_all_answers(printed);
  if (!sifted.is_whole || form.canonical(sifted.kept) == form.canonical(printed))
    return std::nullopt;
  const Sifted left = sieve.sift(sifted.kept, LeadIn::indent);
  if (form.has_fixed_lines() ? lines_in(sifted.kept) != sieve.due_lines
                             : left.answers == 0 || left.others > 0)
    return std::nullopt;
  return std::move(sifted.kept);
}

Differences Matching::check_untidy(const Test& test, std::string_view printed) const {
  Differences found = check(test, printed);
  if (found.mismatches.empty()) return found;
  const Sieve sieve(*this, test);
  const Sifted sifted = sieve.find_all_answers(printed);
  if (!sifted.is_whole || form.canonical(sifted.kept) == form.canonical(printed)) return found;
  found = check(test, sifted.kept);
  if (!form.has_fixed_lines() || lines_in(sifted.kept) >= sieve.due_lines) return found;

  // An answer in the wrong form cannot be told from the other lines, so none of them is blamed.
  found.answers = std::min(found.answers, test.cases.size() - 1);
  if (found.mismatches.empty()) found.mismatches.push_back({found.answers});
  found.mismatches.front().remark =
      tr("other text is ignored, but too few answers in the right form are left");
  return found;
}

}  // namespace pedra::judge::matching
