#include "trace.h"

#include <algorithm>
#include <span>

#include "algorithms/search.h"
#include "ring/passes.h"

namespace pedra {
namespace {

using Words = std::span<const std::uint64_t>;

struct Counter : textbook::Unobserved {
  void comparison(std::size_t /*index*/, bool /*equal*/) { ++comparisons; }
  void state(char /*letter*/, Words words) { comparisons += words.size(); }

  std::uint64_t comparisons = 0;
};

std::string distinct_letters(std::string_view pattern) {
  textbook::ByLetter<bool> present(false);
  for (const char letter : pattern) present[letter] = true;
  std::string letters;
  for (std::size_t byte = 0; byte < textbook::kByteValues; ++byte) {
    if (present[static_cast<char>(byte)]) letters += static_cast<char>(byte);
  }
  return letters;
}

// Adds the table entry and the text letter that the rule used: see ShiftReason.
Shift explained(Shift shift, const Pass& pass, std::size_t window) {
  const std::size_t m = pass.pattern.size();
  const auto distance = static_cast<std::ptrdiff_t>(shift.distance);
  const auto with = [&](std::ptrdiff_t entry, std::optional<std::size_t> letter = {}) {
    return Shift{shift.reason, shift.distance, shift.matched, entry, letter};
  };
  const std::size_t failed = window + m - 1 - shift.matched;
  switch (shift.reason) {
    case ShiftReason::next_window:
      return shift;
    case ShiftReason::border:
      return with(static_cast<std::ptrdiff_t>(shift.matched) - distance);
    case ShiftReason::last_letter:
      return with(std::ssize(pass.pattern) - 1 - distance, window + m - 1);
    case ShiftReason::next_letter:
      return with(std::ssize(pass.pattern) + 1 - distance, window + m);
    case ShiftReason::good_suffix:
      return shift.matched == 0 ? Shift() : with(std::ssize(pass.pattern) - distance);
    case ShiftReason::mismatched_letter:
      return with(static_cast<std::ptrdiff_t>(pass.pattern.rfind(pass.text[failed]) + 1), failed);
    default:
      return with(distance);
  }
}

class Recorder {
 public:
  Recorder(PassTrace& record, std::size_t max_steps)
      : record_(record), max_steps_(max_steps), letters_(distinct_letters(record.pass.pattern)) {}

  void letter_table(TableKind kind, const textbook::ByLetter<std::ptrdiff_t>& values,
                    std::ptrdiff_t otherwise) {
    Table table{.kind = kind, .letters = letters_, .otherwise = otherwise};
    for (const char letter : letters_) table.values.push_back(values[letter]);
    record_.tables.push_back(std::move(table));
  }

  void index_table(TableKind kind, std::span<const std::size_t> values) {
    record_.tables.push_back({.kind = kind, .values = {values.begin(), values.end()}});
  }

  void window(std::size_t start) {
    ++record_.steps;
    if (keeping()) record_.windows.push_back({.start = start, .hash = next_hash_});
  }

  void ruled_out(std::size_t start) {
    window(start);
    if (!keeping()) return;
    const std::string& pattern = record_.pass.pattern;
    const auto differs =
        std::ranges::mismatch(pattern, std::string_view(record_.pass.text).substr(start)).in1;
    record_.windows.back().mismatch = static_cast<std::size_t>(differs - pattern.begin());
  }

  void hashes(std::uint64_t of_pattern, std::uint64_t of_next_window) {
    record_.pattern_hash = of_pattern;
    next_hash_ = of_next_window;
  }

  void comparison(std::size_t index, bool equal) {
    ++record_.comparisons;
    if (!keeping()) return;
    record_.windows.back().comparisons.push_back({index, equal});
    if (!equal) record_.windows.back().mismatch = index;
  }

  // Of two offers the larger is taken, and a tie goes to the first.
  void shift(ShiftReason rule, std::size_t distance, std::size_t matched) {
    if (!keeping()) return;
    Window& current = record_.windows.back();
    current.overruled = explained({rule, distance, matched}, record_.pass, current.start);
    if (!current.shift || distance > current.shift->distance) current.shift.swap(current.overruled);
  }

  void mask(char letter, Words words) {
    record_.masks.resize(letters_.size());
    LetterBits& slot = record_.masks[letters_.find(letter)];
    if (slot.bits.empty()) slot = unpack(letter, words);
  }

  void state(char letter, Words words) {
    ++record_.steps;
    record_.comparisons += words.size();
    if (keeping()) record_.states.push_back(unpack(letter, words));
  }

 private:
  bool keeping() const { return record_.steps <= max_steps_; }

  LetterBits unpack(char letter, Words words) const {
    std::vector<bool> bits(record_.pass.pattern.size());
    for (std::size_t i = 0; i < bits.size(); ++i) bits[i] = textbook::bit_is_set(words, i);
    return {letter, std::move(bits)};
  }

  PassTrace& record_;
  std::size_t max_steps_;
  std::string letters_;
  std::optional<std::uint64_t> next_hash_;
};

}  // namespace

Trace trace(const Rules& rules, std::string_view pattern, std::string_view text,
            Algorithm algorithm, std::size_t max_steps) {
  Trace result;
  const auto search = [&](const Pass& pass, const textbook::Found& found) {
    PassTrace record{.pass = pass};
    Recorder recorder(record, max_steps);
    const auto count_match = [&](std::size_t window) {
      ++record.matches;
      return found(window);
    };
    textbook::search(algorithm, pass.pattern, pass.text, count_match, recorder);
    result.comparisons += record.comparisons;
    result.passes.push_back(std::move(record));
  };
  result.answer = ring::solve_by_passes(rules, pattern, text, search);
  return result;
}

std::uint64_t count_comparisons(const Rules& rules, std::string_view pattern, std::string_view text,
                                Algorithm algorithm) {
  Counter counter;
  const auto search = [&](const Pass& pass, const textbook::Found& found) {
    textbook::search(algorithm, pass.pattern, pass.text, found, counter);
  };
  ring::solve_by_passes(rules, pattern, text, search);
  return counter.comparisons;
}

}  // namespace pedra
