// Says what is wrong with one case's answer.
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/output_text.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

struct Reading {
  std::vector<Reply> replies;
  std::string_view unread;
};

Reading read_all(const Matching& task, const Case& item, std::string_view printed,
                 std::span<const Reply> due) {
  Reading got;
  printed = printed.substr(0, printed.find_last_not_of(" \t\r\n") + 1);
  // A reply that is not due may take a search to read, and so many say enough.
  constexpr std::size_t most_surprises = 200;
  std::size_t surprises = 0;
  const bool hides_misses = task.form.layout.by_words && task.form.may_be_blank();
  for (std::size_t next = 0; !printed.empty() || (next < due.size() && task.form.may_be_blank() &&
                                                  !task.form.layout.omit_missing);
       ++next) {
    if (next < due.size() && hides_misses && !due[next].found) {
      got.replies.push_back(due[next]);
      continue;
    }
    const Reply usual = next < due.size() ? due[next] : Reply{.pattern = item.pattern_count() - 1};
    const std::optional<Reply> reply = task.form.read(printed, item, usual);
    if (!reply) got.unread = trim(printed);
    if (!reply ||
        ((reply->pattern != usual.pattern || next >= due.size()) && ++surprises > most_surprises))
      break;
    got.replies.push_back(*reply);
  }
  return got;
}

struct ReplyComparison {
  const Matching& task;
  const Case& item;
  const std::vector<Reply>& due;
  const std::vector<Reply>& got;

  using Claim = std::pair<std::size_t, long long>;  // a pattern and a position

  bool names_patterns() const { return item.pattern_count() > 1 && !task.setup.is_merged(); }

  Text pattern_in_words(std::size_t index) const {
    return tr(
        "pattern {} ({})", index + 1,
        abridge(legible(layout::written(task.rules, item.pattern_at(index).substr(0, 100))), 24));
  }

  Text in_words(Claim claim) const {
    const long long position = claim.second - 1 + task.form.layout.base;
    return names_patterns() ? tr("position {} of {}", position, pattern_in_words(claim.first))
                            : tr("position {}", position);
  }

  // Under merged pairs a line need not say whose position it is.
  std::vector<Claim> claims_in(const std::vector<Reply>& replies) const {
    const bool is_anonymous = task.form.layout.merge != Merge::none &&
                              !contains((*task.form.layout.found), "{number}") &&
                              !contains((*task.form.layout.found), "{pattern}");
    std::vector<Claim> claims;
    for (const Reply& reply : replies) {
      for (const long long position : reply.positions)
        claims.emplace_back(is_anonymous ? 0 : reply.pattern, position);
    }
    return claims;
  }

  std::optional<Fault> of_lists() const {
    const std::vector<Claim> wanted = claims_in(due);
    const std::vector<Claim> printed = claims_in(got);
    const auto [lacking, said] = std::ranges::mismatch(wanted, printed);
    if (lacking == wanted.end() && said == printed.end()) return of_replies();
    const bool is_missing =
        lacking != wanted.end() && std::find(said, printed.end(), *lacking) == printed.end();
    const bool is_false = said != printed.end() && std::ranges::find(wanted, *said) == wanted.end();
    const auto order = [&](Claim claim) {
      return task.form.layout.merge == Merge::pairs
                 ? std::pair(claim.second, 0LL)
                 : std::pair(static_cast<long long>(claim.first), claim.second);
    };
    if (is_false && !(is_missing && order(*lacking) < order(*said)))
      return Fault{false_match, tr("{} is extra", in_words(*said))};
    if (is_missing) return Fault{missed, tr("{} is missing", in_words(*lacking))};
    const bool is_repeated = std::find(printed.begin(), said, *said) != said;
    return Fault{wrong_tie, is_repeated ? tr("{} is there twice", in_words(*said))
                                        : tr("{} comes too soon", in_words(*said))};
  }

  std::optional<Symptom> difference_between(const Reply& wanted, const Reply& printed) const {
    if (printed == wanted) return std::nullopt;
    if (printed.pattern != wanted.pattern)
      return printed.pattern < wanted.pattern ? false_match : missed;
    if (printed.count < 0) return wrong_count;
    if (printed.found != wanted.found) return printed.found ? false_match : missed;
    if (printed.count != wanted.count) return wrong_count;
    if (!task.form.is_true(item, printed)) return wrong_position;
    return task.rules.ties == Ties::any ? std::nullopt : std::optional(wrong_tie);
  }

  std::optional<Fault> of_replies() const {
    const auto fault = [&](Symptom symptom, std::size_t pattern) {
      return Fault{symptom, names_patterns()
                                ? tr("the first wrong answer is for {}", pattern_in_words(pattern))
                                : Text()};
    };
    for (std::size_t i = 0; i < std::min(due.size(), got.size()); ++i) {
      if (const auto symptom = difference_between(due[i], got[i]))
        return fault(*symptom, std::min(due[i].pattern, got[i].pattern));
    }
    if (got.size() < due.size() && due[got.size()].found)
      return fault(missed, due[got.size()].pattern);
    if (got.size() > due.size() && got[due.size()].found) return Fault{false_match};
    return std::nullopt;
  }
};

}  // namespace

std::optional<Fault> Matching::fault_in(const Case& item, std::string_view printed,
                                        std::size_t number) const {
  std::vector<Found> results;
  form.search(item, results);
  const std::vector<Reply> due = form.replies(results);
  const Reading got = read_all(*this, item, printed, due);
  const ReplyComparison comparison{*this, item, due, got.replies};
  auto fault = rules.answer == AnswerKind::all ? comparison.of_lists() : comparison.of_replies();
  const auto malformed = [&](std::span<const Reply> wanted, std::string_view text) {
    return Fault{Symptom::malformed,
                 difference_in_form(form.canonical(form.answer(item, wanted, number)),
                                    form.canonical(text))};
  };
  if (!got.unread.empty() && (!fault || fault->symptom == missed)) {
    const std::string_view line = got.unread.substr(0, got.unread.find('\n'));
    if (line == trim(printed)) return malformed(due, line);
    const auto rest = std::span(due).subspan(std::min(got.replies.size(), due.size()));
    const Text difference = malformed(rest.first(rest.empty() ? 0 : 1), line).remark;
    const Text words = tr("\"{}\" is no answer", abridge(legible(line.substr(0, 200)), 40));
    return Fault{Symptom::malformed, join({words, difference}, ": ")};
  }
  // That reads as a position, but none was meant.
  if (fault && is_unsigned_minus_one(trim(printed))) return malformed(due, printed);
  if (fault) return fault;
  if (got.replies.size() != due.size()) return malformed(due, printed);
  if (form.canonical(form.answer(item, got.replies, number)) == form.canonical(printed))
    return std::nullopt;
  return malformed(got.replies, printed);
}

}  // namespace pedra::judge::matching
