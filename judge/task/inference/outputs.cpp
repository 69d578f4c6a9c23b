// Guesses the search and how its answers are written, by following them through the sample's
// output.
#include "inference.h"
#include "judge/task/matching/lines.h"

namespace pedra::judge::inference {
namespace {

using layout::Field;
using layout::OutputForm;
using layout::Reply;

// What a statement may ask for.
struct Question {
  AnswerKind answer;
  Field main;  // the field that holds the answer
  int oddness;
  Ties ties = Ties::first;
  Merge merge = Merge::none;
};

constexpr auto questions = std::to_array<Question>({
    {AnswerKind::position, Field::position, 0},
    {AnswerKind::position, Field::position, 3, Ties::any},
    {AnswerKind::position, Field::position, 3, Ties::forward_first},
    {AnswerKind::count, Field::count, 0},
    {AnswerKind::presence, Field::none, 1},
    {AnswerKind::all, Field::positions, 1},
    {AnswerKind::all, Field::position, 3},
    {AnswerKind::all, Field::positions, 2, Ties::first, Merge::united},
    {AnswerKind::all, Field::position, 3, Ties::first, Merge::pairs},
});

// Each template is guessed where the first reply that needs it would stand, and must then write all
// the later ones.
class Follower {
 public:
  Follower(const Layout& given, std::string_view output, const std::vector<DueReply>& due,
           Field main, Guesses& guesses)
      : given_(given), output_(output), due_(due), main_(main), guesses_(guesses) {}

  struct Place {
    Guess guess;
    std::string_view rest;  // of the output
    std::size_t next = 0;   // among the replies
    Agreement agreement = {};
  };

  void follow(Place place) {
    const Layout& layout = place.guess.setup.layout;
    std::optional<OutputForm> form;
    try {
      form.emplace(place.guess.setup.rules, layout);
    } catch (const layout::UnknownField&) {
      return;  // the output has a word in braces
    }
    constexpr std::size_t patience = 8;
    Agreement& agreement = place.agreement;
    for (; place.next < due_.size(); ++place.next) {
      const bool is_a_match = due_[place.next].reply.found;
      if (!is_a_match && layout.omit_missing) continue;
      if (!(is_a_match ? layout.found : layout.missing)) return try_templates(place);
      compare(text_of(*form, place), place);
      if (agreement.wrong_lines > agreement.right_lines + patience) break;
    }
    while (agreement.wrong_lines == 0 && !place.rest.empty()) compare("\n", place);
    agreement.wrong_lines += std::min(matching::lines_in(place.rest), patience);
    agreement.wrong_lines == 0 ? keep(place.guess) : keep_if_nearest(place);
  }

 private:
  void try_templates(const Place& place) {
    const Reply& reply = due_[place.next].reply;
    std::vector<Wording> wordings = wordings_of(place.rest, place.guess.setup, due_[place.next],
                                                reply.found ? main_ : Field::none);
    if (const auto& own = reply.found ? given_.found : given_.missing) wordings.push_back({*own});
    if (wordings.empty() && main_ != Field::none)
      wordings.push_back({reply.found ? name_of(main_) : "-1"});
    for (const auto& [text, oddness] : wordings) {
      Place next = place;
      (reply.found ? next.guess.setup.layout.found : next.guess.setup.layout.missing) = text;
      next.guess.oddness += oddness;
      follow(std::move(next));
    }
    if (reply.found) return;
    Place silent = place;
    silent.guess.setup.layout.omit_missing = true;
    silent.guess.oddness += 1;
    follow(std::move(silent));
  }

  std::string text_of(const OutputForm& form, const Place& place) const {
    const auto& [item, number, due] = due_[place.next];
    Reply reply = due;
    if (due.found && form.rules.answer == AnswerKind::position && form.rules.ties == Ties::any) {
      std::string_view rest = place.rest;
      const auto theirs = form.read_as(form.found, rest, item, due);
      if (theirs && theirs->pattern == due.pattern && form.is_true(item, *theirs))
        reply.positions = theirs->positions;
    }
    std::string text;
    form.write(item, std::span<const Reply>(&reply, 1), text, number);
    return text;
  }

  void compare(std::string_view text, Place& place) const {
    const auto take_line = [](std::string_view& lines) {
      const std::string_view line = matching::take_lines(lines, 1);
      return line.substr(0, line.find_last_not_of(" \t\n") + 1);
    };
    Agreement& agreement = place.agreement;
    while (!text.empty()) {
      const std::string_view ours = take_line(text);
      if (ours.empty() && given_.by_words && place.next < due_.size()) continue;
      const std::string_view before = output_.substr(0, output_.size() - place.rest.size());
      const std::string_view theirs = take_line(place.rest);
      if (ours == theirs) {
        agreement.right_lines += ours.empty() ? 0U : 1U;
      } else if (agreement.wrong_lines++ == 0) {
        agreement.line = 1 + matching::lines_in(before);
        agreement.theirs = theirs;
        agreement.ours = ours;
      }
    }
  }

  void keep(Guess guess) {
    Layout& layout = guess.setup.layout;
    const auto matches = static_cast<std::size_t>(
        std::ranges::count_if(due_, [](const DueReply& one) { return one.reply.found; }));
    if (!layout.found) layout.found = given_.found;
    if (!layout.found) return;
    if (!given_.found && main_ == Field::none &&
        !says_yes_or_no(layout, matches, due_.size() - matches))
      return;
    if (main_ == Field::count && layout.missing == replaced(*layout.found, "{count}", "0"))
      layout.missing = layout.found;
    if (layout.missing || layout.omit_missing) return guesses_.fitting.push_back(guess);
    if (given_.found) {
      layout.missing = given_.missing;
      layout.omit_missing = given_.omit_missing;
      return guesses_.fitting.push_back(guess);
    }
    for (const auto& missing : usual_misses(guess.setup)) {
      layout.missing = missing;
      layout.omit_missing = !missing;
      guesses_.fitting.push_back(guess);
      ++guess.oddness;
    }
  }

  void keep_if_nearest(const Place& place) {
    const auto merit = [](const Guess& guess, const Agreement& agreement) {
      return 6 * static_cast<long>(agreement.right_lines) -
             3 * static_cast<long>(agreement.wrong_lines) - guess.oddness;
    };
    const Layout& layout = place.guess.setup.layout;
    constexpr int too_odd = 12;
    if (!layout.found || place.guess.oddness > too_odd ||
        (main_ == Field::none && !says_yes_or_no(layout, 1, layout.missing ? 1 : 0)))
      return;
    if (guesses_.nearest &&
        merit(place.guess, place.agreement) <= merit(*guesses_.nearest, guesses_.agreement))
      return;
    guesses_.nearest = place.guess;
    guesses_.agreement = place.agreement;
  }

  const Layout& given_;
  std::string_view output_;
  const std::vector<DueReply>& due_;
  Field main_;
  Guesses& guesses_;
};

// Errors that the input does not mention could explain a number or two by chance, and take long on
// a large sample.
bool may_hide_errors(const Sample& sample) {
  constexpr std::size_t largest = 4096;
  return split(sample.output, " ,;\n").size() > 2 && sample.input.size() <= largest;
}

std::vector<Guess> searches_near(const Guess& given, const Sample& sample) {
  const Rules& rules = given.setup.rules;
  std::vector<Guess> all = {given};
  const auto add = [&](int oddness) -> Rules& {
    return all.emplace_back(Guess{given.setup, given.oddness + oddness}).setup.rules;
  };
  if (rules.is_simple() && !given.setup.bounds.has_spaces()) {
    add(5).cyclic = !rules.cyclic;
    add(6).reversible = !rules.reversible;
    Rules& both = add(7);
    both.cyclic = !rules.cyclic;
    both.reversible = !rules.reversible;
  }
  if (rules.unicode) {
    all.push_back({given.setup, given.oddness + 1});
    all.back().setup.layout.byte_positions = !given.setup.layout.byte_positions;
  }
  if (rules.notes && rules.is_exact()) add(1).transposed = !rules.transposed;
  if (rules.errors() > 0 && rules.wildcard == 0) {
    Rules& other = add(2);
    std::swap(other.mismatches, other.edits);
  }
  if (rules.errors() > 0 || rules.on_a_ring() || rules.transposed || !may_hide_errors(sample))
    return all;
  for (const int errors : {1, 2, 3}) {
    add(7 + errors).mismatches = static_cast<std::size_t>(errors);
    if (rules.wildcard == 0) add(8 + errors).edits = static_cast<std::size_t>(errors);
  }
  return all;
}

// With their counts, and with the misses.
std::vector<DueReply> replies_to(const std::vector<Case>& cases, const Setup& setup, Field main) {
  const std::string found = main == Field::none ? "{count}" : "{count} " + name_of(main);
  const OutputForm form(setup.rules, {.found = found,
                                      .missing = "",
                                      .merge = setup.layout.merge,
                                      .byte_positions = setup.layout.byte_positions});
  std::vector<DueReply> due;
  std::vector<Found> results;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    form.search(cases[i], results);
    for (Reply& reply : form.replies(results)) due.push_back({cases[i], i + 1, std::move(reply)});
  }
  return due;
}

std::size_t matches_in(const std::vector<Case>& cases, Rules rules) {
  rules.answer = AnswerKind::count;
  std::size_t total = 0;
  for (const DueReply& one : replies_to(cases, {rules}, Field::count))
    total += static_cast<std::size_t>(one.reply.count);
  return total;
}

// Inexact patterns are searched for one at a time.
bool takes_long(const Rules& rules, const std::vector<Case>& cases) {
  constexpr std::size_t most_steps = 2'000'000;
  std::size_t steps = 0;
  for (const Case& item : cases) steps += item.more_patterns.size() * item.text.size();
  return !rules.is_exact() && steps > most_steps;
}

// With each base and separator that could matter.
std::vector<Guess> notations_of(const Guess& guess, Field main, std::string_view output) {
  if (main != Field::position && main != Field::positions) return {guess};
  std::vector<Guess> all;
  for (const std::string separator : {" ", "\n", ",", ", ", ";", "; ", "\t"}) {
    const bool is_usual = separator == " " || separator == "\n";
    if (!is_usual && separator != guess.setup.layout.separator && !contains(output, separator))
      continue;
    for (const long long base : {1, 0}) {
      Guess& one = all.emplace_back(Guess{guess.setup, guess.oddness + (separator == " " ? 0 : 1)});
      one.setup.layout.base = base;
      if (main == Field::positions) one.setup.layout.separator = separator;
    }
    if (main == Field::position) break;
  }
  return all;
}

}  // namespace

void guess_outputs(const Guess& given, const Sample& sample, Guesses& guesses) {
  const std::string_view output =
      std::string_view(sample.output).substr(0, sample.output.find_last_not_of(" \t\n") + 1);
  for (const Guess& search : searches_near(given, sample)) {
    const auto cases = cases_in(search.setup, sample.input);
    const Rules& rules = search.setup.rules;
    if (!cases || takes_long(rules, *cases)) continue;
    // With errors and any position to choose from, nearly every number would be right.
    const bool may_take_any = rules.errors() <= given.setup.rules.errors();
    // Many short patterns may have millions of matches, which the output cannot be listing.
    const bool may_list = matches_in(*cases, rules) <= 4 * output.size() + 100;
    for (const auto& [answer, main, oddness, ties, merge] : questions) {
      if ((merge != Merge::none && rules.max_patterns == 1) ||
          (ties == Ties::any && !may_take_any) ||
          (ties == Ties::forward_first && !rules.reversible) ||
          (answer == AnswerKind::all && !may_list))
        continue;
      Guess guess{search.setup, search.oddness + oddness};
      guess.setup.rules.answer = answer;
      guess.setup.rules.ties = ties;
      Layout& layout = guess.setup.layout;
      layout.merge = merge;
      layout.found = layout.missing = std::nullopt;
      layout.omit_missing = false;
      const std::vector<DueReply> due = replies_to(*cases, guess.setup, main);
      Follower follower(given.setup.layout, output, due, main, guesses);
      for (Guess& notation : notations_of(guess, main, output))
        follower.follow({std::move(notation), output});
    }
  }
}

}  // namespace pedra::judge::inference
