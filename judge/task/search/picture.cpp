// A case in words, and drawn as rows of letters.
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/task/matching/drawing.h"
#include "search_task.h"

namespace pedra::judge::search {
namespace {

Text in_short(const Question& question, const std::string& word) {
  constexpr std::size_t longest = 24;
  const std::string quote = question.notes || question.has_spaces() ? "\"" : "";
  const std::string shown = layout::written(question, word);
  if (shown.size() <= longest) return verbatim(quote + shown + quote);
  const std::string cut = quote + abridge(shown, 15) + quote;
  return question.notes ? tr("{} ({} notes)", cut, word.size())
                        : tr("{} ({} letters)", cut, word.size());
}

// A stretch of the text round the first pattern, with rows below it.
class Picture {
 public:
  Picture(const Question& question, const Query& query, std::size_t base)
      : question_(question), query_(query) {
    const std::size_t n = query.text.size();
    cell_ = std::max<std::size_t>(std::to_string(n - 1 + base).size(), question.notes ? 2 : 1) + 1;
    const std::size_t room = 60 / cell_;
    const std::size_t start = alignment_of(question, query, 0);
    from_ = std::min(start - std::min<std::size_t>(start, 2), n - std::min(n, room));
    to_ = std::min(from_ + room, n);
    add_row(tr("position"), [&](std::size_t i) { return std::to_string(i + base); });
    add_word(tr("text"), query.text, 0);
  }

  // Each at its first few matches, or else where it comes closest. Returns a caption.
  Text add_patterns() {
    bool has_match = false;
    bool has_marks = false;
    for (std::size_t i = 0; i < query_.patterns.size(); ++i) {
      const Text label = query_.patterns.size() == 1 ? tr("pattern") : tr("pattern {}", i + 1);
      query::Positions found = query::positions_of(question_, query_, i);
      has_match |= !found.empty();
      const bool is_near = found.empty();
      if (is_near) found = {alignment_of(question_, query_, i) + 1};
      found.resize(std::min<std::size_t>(found.size(), 4));
      for (const std::size_t position : found) {
        add_word(label, query_.patterns[i], position - 1, is_near ? tr("(no match)") : Text());
        has_marks |= add_marks(query_.patterns[i], position - 1);
      }
    }
    return (has_match ? Text() : tr("There is no match.")) +
           (has_marks ? tr("A ^ marks a letter that differs.") : Text()) +
           (question_.transposed ? tr("A step is the semitones up from the note before, modulo 12.")
                                 : Text());
  }

  void add_distances() {
    Query fewer{{query_.patterns[0]}, query_.text.substr(0, to_)};
    std::vector<std::string> least(to_, "+");
    for (std::size_t k = std::min(query_.patterns[0].size(), query_.errors + 3); k-- > 0;) {
      fewer.errors = k;
      for (const std::size_t end : query::positions_of(question_, fewer, 0))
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
          return covers(i)
                     ? replaced(layout::written(question_, word.substr(i - start, 1)), " ", "·")
                     : "";
        },
        more + end);
    if (!question_.transposed) return;
    add_row(tr("step"), [&](std::size_t i) {
      return covers(i) && i > start
                 ? std::to_string(query::compared(question_, word.substr(i - start - 1, 2))[0])
                 : "";
    });
  }

  bool add_marks(const std::string& pattern, std::size_t start) {
    const std::size_t before = lines.size();
    add_row({}, [&](std::size_t i) {
      const bool differs = !question_.notes && i >= start && i - start < pattern.size() &&
                           pattern[i - start] != query_.text[i] &&
                           pattern[i - start] != query_.wildcard;
      return differs ? "^" : "";
    });
    return lines.size() > before;
  }

  const Question& question_;
  const Query& query_;
  std::size_t cell_;
  std::size_t from_;
  std::size_t to_;
};

}  // namespace

Text SearchTask::describe(const TestCase& item) const {
  if (question.on_a_ring()) return simple.describe(item);
  const Query query = query_in(item);
  constexpr std::size_t most_named = 4;
  std::vector<Text> patterns;
  for (std::size_t i = 0; i < std::min(query.patterns.size(), most_named); ++i)
    patterns.push_back(in_short(question, query.patterns[i]));
  const Text text = in_short(question, query.text);
  Text words = tr("pattern {}, text {}", patterns[0], text);
  if (patterns.size() > 1) words = tr("patterns {}, text {}", join(patterns, " | "), text);
  if (query.patterns.size() > most_named)
    words = tr("{} patterns, text {}", query.patterns.size(), text);
  return setup.errors_vary ? tr("{}, k = {}", words, query.errors) : words;
}

Details SearchTask::details_of(const TestCase& item) const {
  std::vector<std::string> patterns = query_in(item).patterns;
  for (std::string& pattern : patterns) pattern = layout::written(question, pattern);
  return {{"pattern", joined(patterns, "\n")}, {"text", layout::written(question, item[1])}};
}

Illustration SearchTask::illustrate(const TestCase& item, Symptom symptom) const {
  const auto base = static_cast<std::size_t>(settings.layout.base);
  if (question.on_a_ring()) {
    const Case ring = matching::case_in(item);
    return matching::illustration_of(simple.rules, ring,
                                     matching::match_to_draw(simple.rules, ring, symptom), base);
  }
  const Query query = query_in(item);
  if (query.patterns.size() > generator::few_patterns) return {};
  const query::Positions first = query::positions_of(question, query, 0);
  Picture picture(question, query, base);
  Illustration drawn;
  if (question.edits > 0) {
    drawn.caption =
        tr("Under each letter is the least number of edits for a match that ends there. Up to {} "
           "are allowed.",
           query.errors);
    picture.add_distances();
  } else {
    drawn.caption = picture.add_patterns();
  }
  drawn.lines = std::move(picture.lines);
  if (!first.empty())
    drawn.details = {{"position", std::to_string(first[0] - 1 + base)}, {"direction", "forward"}};
  return drawn;
}

}  // namespace pedra::judge::search
