// A case in words, and drawn as rows of letters.
#include "drawing.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "reference/notes/notes.h"
#include "testsets/generator/skills.h"

namespace pedra::judge::matching {
namespace {

Text in_short(const Setup& setup, const std::string& word) {
  const Rules& rules = setup.rules;
  constexpr std::size_t longest = 24;
  const std::string quote = rules.notes || setup.bounds.has_spaces() ? "\"" : "";
  const std::string shown = layout::written(rules, word);
  if (shown.size() <= longest) return verbatim(quote + legible(shown) + quote);
  const std::string cut = quote + legible(abridge(shown, 15)) + quote;
  return rules.notes ? tr("{} ({} notes)", cut, word.size())
                     : tr("{} ({} letters)", cut, word.size());
}

// A stretch of the text round the first pattern, with rows below it.
class Picture {
 public:
  Picture(const Matching& task, const Case& item, std::size_t base)
      : task_(task), rules_(task.rules), item_(item) {
    const std::size_t n = item.text.size();
    const auto position = [&](std::size_t i) {
      return std::to_string(task.form.in_its_unit(item, {i + 1})[0] - 1 + base);
    };
    cell_ = std::max<std::size_t>(position(n - 1).size(), rules_.notes ? 2 : 1) + 1;
    const std::size_t room = 60 / cell_;
    const std::size_t start = task.alignment_of(item, 0).start;
    from_ = std::min(start - std::min<std::size_t>(start, 2), n - std::min(n, room));
    to_ = std::min(from_ + room, n);
    add_row(task.form.layout.byte_positions ? tr("byte") : tr("position"), position);
    add_word(tr("text"), item.text, 0);
  }

  // Each at its first few matches, or else where it comes closest. Returns a caption.
  Text add_patterns() {
    bool has_match = false;
    bool has_marks = false;
    for (std::size_t i = 0; i < item_.pattern_count(); ++i) {
      const Text label = item_.pattern_count() == 1 ? tr("pattern") : tr("pattern {}", i + 1);
      Positions found = positions_of(rules_, item_, i);
      has_match |= !found.empty();
      const bool is_near = found.empty();
      if (is_near) found = {task_.alignment_of(item_, i).start + 1};
      found.resize(std::min<std::size_t>(found.size(), 4));
      for (const std::size_t position : found) {
        add_word(label, item_.pattern_at(i), position - 1, is_near ? tr("(no match)") : Text());
        has_marks |= add_marks(item_.pattern_at(i), position - 1);
      }
    }
    return (has_match ? Text() : tr("There is no match.")) +
           (has_marks ? tr("A ^ marks a letter that differs.") : Text()) +
           (rules_.transposed ? tr("A step is the semitones up from the note before, modulo 12.")
                              : Text());
  }

  void add_distances() {
    Case fewer{item_.pattern, item_.text.substr(0, to_)};
    std::vector<std::string> least(to_, "+");
    for (std::size_t k = std::min(item_.pattern.size(), item_.errors + 3); k-- > 0;) {
      fewer.errors = k;
      for (const std::size_t end : positions_of(rules_, fewer, 0))
        least[end - 1] = std::to_string(k);
    }
    add_row(tr("edits"), [&](std::size_t i) { return least[i]; });
  }

  std::vector<Text> lines;

 private:
  void add_row(const Text& label, const std::function<std::string(std::size_t)>& content,
               const Text& end = {}) {
    std::string line;
    for (std::size_t i = from_; i < to_; ++i) line += pad_left(content(i), cell_);
    line.erase(line.find_last_not_of(' ') + 1);
    if (line.empty()) return;
    lines.push_back(
        Text{pad_right(label.english, 10) + line, pad_right(label.portuguese, 10) + line} + end);
  }

  void add_word(const Text& label, const std::string& word, std::size_t start,
                const Text& end = {}) {
    const auto covers = [&](std::size_t i) { return i >= start && i - start < word.size(); };
    const Text more = verbatim(start + word.size() > to_ ? ".." : "");
    add_row(
        label,
        [&](std::size_t i) {
          return covers(i) ? replaced(layout::written(rules_, word.substr(i - start, 1)), " ", "·")
                           : "";
        },
        more + end);
    if (!rules_.transposed) return;
    add_row(tr("step"), [&](std::size_t i) {
      return covers(i) && i > start
                 ? std::to_string(notes::compared(word.substr(i - start - 1, 2), true)[0])
                 : "";
    });
  }

  bool add_marks(const std::string& pattern, std::size_t start) {
    const std::size_t before = lines.size();
    add_row({}, [&](std::size_t i) {
      const bool differs = !rules_.notes && i >= start && i - start < pattern.size() &&
                           pattern[i - start] != item_.text[i] &&
                           pattern[i - start] != item_.wildcard;
      return differs ? "^" : "";
    });
    return lines.size() > before;
  }

  const Matching& task_;
  const Rules& rules_;
  const Case& item_;
  std::size_t cell_;
  std::size_t from_;
  std::size_t to_;
};

// The match that the program should have printed, or the one that it most likely got wrong.
std::optional<Match> match_to_draw(const Rules& rules, const Case& item, Symptom symptom) {
  const std::vector<Match> matches = all_matches(rules, item.pattern, item.text);
  if (symptom >= Symptom::malformed || matches.empty()) return std::nullopt;
  if (symptom == wrong_tie && rules.answer == AnswerKind::position)
    return *std::ranges::find(matches, solve(rules, item.pattern, item.text), &Match::position);
  const auto kind = [&](Match match) { return kind_of(ring::placement_of(match, item)); };
  return symptom == missed ? std::ranges::min(matches, {}, kind)
                           : std::ranges::max(matches, {}, kind);
}

}  // namespace

Text Matching::describe(const TestCase& fields) const {
  const Case item = case_in(fields);
  constexpr std::size_t most_named = 4;
  std::vector<Text> patterns;
  for (std::size_t i = 0; i < std::min(item.pattern_count(), most_named); ++i)
    patterns.push_back(in_short(setup, item.pattern_at(i)));
  const Text text = in_short(setup, item.text);
  Text words = tr("pattern {}, text {}", patterns[0], text);
  if (patterns.size() > 1) words = tr("patterns {}, text {}", join(patterns, " | "), text);
  if (item.pattern_count() > most_named)
    words = tr("{} patterns, text {}", item.pattern_count(), text);
  return setup.errors_vary() ? tr("{}, k = {}", words, item.errors) : words;
}

Details Matching::details_of(const TestCase& fields) const {
  std::vector<std::string> patterns = case_in(fields).patterns();
  for (std::string& pattern : patterns) pattern = layout::written(rules, pattern);
  return {{"pattern", joined(patterns, "\n")},
          {"text", layout::written(rules, fields[text_field])}};
}

Illustration Matching::illustrate(const TestCase& fields, Symptom symptom) const {
  const auto base = static_cast<std::size_t>(form.layout.base);
  const Case item = case_in(fields);
  // The ring shows one match, and rows of letters show several, or what spoils one.
  Illustration drawn;
  if (rules.is_simple() && !bounds.has_spaces() &&
      (rules.on_a_ring() || rules.answer < AnswerKind::count))
    drawn = illustration_of(rules, item, match_to_draw(rules, item, symptom), base);
  if (rules.on_a_ring() || !drawn.lines.empty()) return drawn;
  if (item.pattern_count() > testsets::few_patterns) return {};
  const Positions first = form.in_its_unit(item, positions_of(rules, item, 0));
  Picture picture(*this, item, base);
  if (rules.edits > 0) {
    drawn.caption =
        tr("Under each letter is the least number of edits for a match that ends there. Up to {} "
           "are allowed.",
           item.errors);
    picture.add_distances();
  } else {
    drawn.caption = picture.add_patterns();
  }
  drawn.lines = std::move(picture.lines);
  if (!first.empty())
    drawn.details = {{"position", std::to_string(first[0] - 1 + base)}, {"direction", "forward"}};
  return drawn;
}

}  // namespace pedra::judge::matching
