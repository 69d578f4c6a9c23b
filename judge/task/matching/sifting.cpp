// Picks a program's answers out from whatever else it printed.
#include "judge/basics/text/ascii.h"
#include "lines.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

// What may stand before an answer on its line. Each allows more than the one before.
enum class LeadIn { indent, prompt, prompt_before_an_empty_answer };

struct Sifted {
  std::string kept;  // the answers, without what stands before them in their lines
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

class Sieve {
 public:
  Sieve(const Matching& task, const Test& test)
      : form_(task.form), all_patterns_(task.case_in(test.cases.front())) {
    for (const TestCase& fields : std::span(test.cases).subspan(1))
      std::ranges::move(task.case_in(fields).patterns(),
                        std::back_inserter(all_patterns_.more_patterns));
    const std::string due = task.write_output(test);
    due_lines = lines_in(due);
    // Reading a line that is no answer can be slow in two ways, and only then is there a bound. A
    // list may be followed far past its line, and {pattern} is compared with each pattern.
    const std::size_t few_others = 200 + 20 * test.cases.size();
    const auto names_patterns = [](const layout::Template& pieces) {
      return uses(pieces, layout::Field::pattern) > 0;
    };
    if (!form_.has_fixed_lines()) {
      most_others_ = few_others;
      most_read_ = (1 << 20) + 2 * due.size();
    } else if (names_patterns(form_.found) || names_patterns(form_.missing)) {
      constexpr std::size_t most_steps = 200'000'000;
      const std::size_t steps = all_patterns_.pattern_letters() + 8 * all_patterns_.pattern_count();
      most_others_ = few_others + most_steps / steps;
    }
  }

  Sifted sift(std::string_view printed, LeadIn allowed) const {
    Sifted sifted{.is_whole = printed.size() <= most_read_};
    printed = printed.substr(0, most_read_);
    for (std::size_t replies = 0, lines = 0; !printed.empty() && sifted.others < most_others_;) {
      pass_indent(printed);
      auto reply = take_reply(printed, replies);
      if (reply && reply->empty()) reply.reset();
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

  // A prompt is looked for only while answers are lacking, or "Time: 12" would pass for one.
  Sifted find_all_answers(std::string_view printed) const {
    Sifted sifted = sift(printed, LeadIn::indent);
    if (lines_in(sifted.kept) < due_lines) sifted = sift(printed, LeadIn::prompt);
    if (lines_in(sifted.kept) < due_lines && form_.may_be_blank())
      sifted = sift(printed, LeadIn::prompt_before_an_empty_answer);
    return sifted;
  }

  std::size_t due_lines = 0;

 private:
  void pass_indent(std::string_view& printed) const {
    const char* const indent = form_.layout.by_words ? " \t\r\n" : " \t";
    printed.remove_prefix(std::min(printed.find_first_not_of(indent), printed.size()));
  }

  std::optional<std::string_view> take_reply(std::string_view& printed, std::size_t number) const {
    const std::string_view before = printed;
    if (!form_.read(printed, all_patterns_, {.pattern = number})) return std::nullopt;
    return before.substr(0, before.size() - printed.size());
  }

  std::optional<std::string_view> take_prompted_reply(std::string_view& printed, std::size_t number,
                                                      bool may_be_empty) const {
    for (const std::size_t end : prompt_ends_in(printed.substr(0, printed.find('\n')))) {
      std::string_view rest = printed.substr(end);
      pass_indent(rest);
      const auto reply = take_reply(rest, number);
      if (!reply || (trim(*reply).empty() && !may_be_empty)) continue;
      printed = rest;
      return reply;
    }
    return std::nullopt;
  }

  const layout::OutputForm& form_;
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

// Only where the number of lines proves that nothing was dropped which was meant as an answer.
std::optional<std::string> Matching::tidied(const Test& test, std::string_view printed) const {
  if (!form.has_fixed_lines() || check(test, printed).mismatches.empty()) return std::nullopt;
  const Sieve sieve(*this, test);
  Sifted sifted = sieve.find_all_answers(printed);
  if (!sifted.is_whole || lines_in(sifted.kept) != sieve.due_lines ||
      form.canonical(sifted.kept) == form.canonical(printed))
    return std::nullopt;
  return std::move(sifted.kept);
}

Differences Matching::check_untidy(const Test& test, std::string_view printed) const {
  Differences found = check(test, printed);
  if (!form.has_fixed_lines() || found.mismatches.empty()) return found;
  const Sieve sieve(*this, test);
  const Sifted sifted = sieve.find_all_answers(printed);
  if (!sifted.is_whole || form.canonical(sifted.kept) == form.canonical(printed)) return found;
  found = check(test, sifted.kept);
  if (lines_in(sifted.kept) >= sieve.due_lines) return found;

  // An answer in the wrong form cannot be told from the other lines, so none of them is blamed.
  found.answers = std::min(found.answers, test.cases.size() - 1);
  if (found.mismatches.empty()) found.mismatches.push_back({found.answers});
  found.mismatches.front().remark =
      tr("other text is ignored, but too few answers in the right form are left");
  return found;
}

}  // namespace pedra::judge::matching
