#include "search.h"

#include <algorithm>
#include <bit>
#include <optional>

#include "../ring/passes.h"
#include "../ring/tally.h"
#include "fallback.h"
#include "pattern.h"
#include "scratch.h"
#include "words.h"

namespace pedra::fast {
namespace {

// A false candidate costs about as much as one more probe over this many windows.
constexpr std::size_t kWindowsPerMiss = 4096;

// Verifying takes eight letters at a step. Past two steps a window, the fallback is faster.
constexpr std::size_t kVerifiedPerWindow = 16;

// It is also faster once every probe is in use and one window in this many is a false candidate.
constexpr std::size_t kWindowsPerFutileMiss = 256;

// Verifying gets a head start of this many whole patterns: one for each probe to be learned.
constexpr std::size_t kFreeVerifications = 16;

// Consecutive windows, numbered as in the whole search, and the letters they cover.
struct Stretch {
  const char* letters;  // from window `first` on, with kBlock - 1 readable windows past the last
  std::size_t first;
  std::size_t count;
};

// Looks at each window once, for both directions. A ring is taken as the plain text that has m - 1
// more letters at each end, so that the positions rise with the windows in both.
class Search {
 public:
  Search(const Rules& rules, std::string_view pattern, std::string_view text,
         const Kernels& kernels, std::vector<std::size_t>* all)
      : letters_(pattern),
        text_(text),
        kernels_(kernels),
        filter_(rules.reversible ? kernels.filter_both : kernels.filter_forward),
        tally_(rules, text.size(), all),
        margin_(rules.cyclic ? pattern.size() - 1 : 0) {}

  Result run() {
    text_.size() <= kBlock ? compare_short_text() : scan_text();
    return {tally_.answer(), verified_};
  }

 private:
  // Window w stands for position w + 1 + lead(direction) - margin_.
  std::size_t lead(Direction direction) const {
    return direction == Direction::forward ? 0 : letters_.size() - 1;
  }

  // One past the last window that can change the answer.
  std::size_t useful_end(Direction direction) const {
    const std::size_t last = tally_.last_useful(direction);
    if (last == 0 || last + margin_ < lead(direction)) return 0;
    const std::size_t windows = text_.size() + 2 * margin_ + 1 - letters_.size();
    return std::min(windows, last + margin_ - lead(direction));
  }

  std::size_t useful_end() const {
    return std::max(useful_end(Direction::forward), useful_end(Direction::backward));
  }

  // A window before position 1 or past position n repeats one that is between them.
  bool is_useful(std::size_t window, Direction direction) const {
    return window + lead(direction) >= margin_ && window < useful_end(direction);
  }

  void report(std::size_t window, Direction direction) {
    tally_.add({window + 1 + lead(direction) - margin_, direction});
  }

  // Only the ends of a long text are copied: where windows cross the seam, and where a block would
  // reach past the last letter.
  [[gnu::noinline]] void scan_text() {
    pattern_.emplace(letters_);
    const std::size_t overhang = letters_.size() - 1 + kBlock - 1;
    std::size_t next = 0;
    if (text_.size() >= overhang + kBlock) {
      scan_copy(0, margin_);
      scan({text_.data(), margin_, text_.size() - overhang});
      next = margin_ + text_.size() - overhang;
    }
    scan_copy(next, useful_end());
  }

  void scan_copy(std::size_t first, std::size_t end) {
    if (first >= end) return;
    const std::size_t size = end - first + letters_.size() - 1;
    const Scratch<char> copy(size + kBlock);
    // Only the padding needs it, but GCC turns a fill of constant size into a slow `rep stos`.
    std::fill(copy.values().begin(), copy.values().end(), '\0');
    const std::size_t start = first >= margin_
                                  ? first - margin_
                                  : ring::index_before_start(margin_ - first, text_.size());
    ring::unroll(text_, start, copy.values().first(size));
    scan({copy.values().data(), first, end - first});
  }

  // A short text is compared, 64 windows at a time, in less than it takes to prepare a filter.
  void compare_short_text() {
    if (margin_ == 0 && kernels_.masks_loads) return compare_all(text_.data());
    // Whole laps are quicker to copy than parts of varying size.
    const std::size_t n = text_.size();
    const std::size_t start = margin_ == 0 ? 0 : ring::index_before_start(margin_, n);
    const std::size_t size = margin_ == 0 ? n : std::max(3 * n, start + n + 2 * margin_);
    const Scratch<char> copy(size + 64);
    std::fill_n(&copy.values()[size], 64, '\0');
    ring::unroll(text_, 0, copy.values().first(size));
    compare_all(&copy.values()[start]);
  }

  // `letters` are those from window 0 on.
  void compare_all(const char* letters) {
    for (const Direction direction : {Direction::forward, Direction::backward}) {
      const std::size_t end = useful_end(direction);
      for (std::size_t at = margin_ - std::min(margin_, lead(direction)); at < end; at += 64) {
        const Word wanted = ~Word{0} >> (64 - std::min<std::size_t>(64, end - at));
        Word found =
            kernels_.matches(letters + at, wanted, letters_, direction == Direction::backward);
        for (; found != 0; found &= found - 1, ++verified_)
          report(at + static_cast<std::size_t>(std::countr_zero(found)), direction);
      }
    }
  }

  // In this and the next functions, `at` and `end` count from the stretch's first window.
  void scan(const Stretch& stretch) {
    for (std::size_t at = 0;;) {
      const std::size_t useful = useful_end();
      if (useful <= stretch.first + at) return;
      const std::size_t end = std::min(stretch.count, useful - stretch.first);
      const Candidates found = filter_(stretch.letters, at, end, pattern_->probes());
      if (found.start >= end) return;
      if (over_budget(stretch.first + found.start)) {
        return scan_unfiltered(stretch, found.start, end);
      }
      at = verify(stretch, found, end);
    }
  }

  bool over_budget(std::size_t window) const {
    return verified_ > kVerifiedPerWindow * window + kFreeVerifications * letters_.size() ||
           futile_misses_ * kWindowsPerFutileMiss > window + kWindowsPerMiss;
  }

  // Returns the window at which the filter should go on.
  std::size_t verify(const Stretch& stretch, const Candidates& found, std::size_t end) {
    for (std::uint64_t left = found.forward | found.backward; left != 0; left &= left - 1) {
      const int bit = std::countr_zero(left);
      const std::size_t at = found.start + static_cast<std::size_t>(bit);
      if (at >= end) break;
      if (over_budget(stretch.first + at)) return at;

      const char* const window = stretch.letters + at;
      std::size_t unmatched = 0;
      if ((found.forward >> bit & 1) != 0) {
        unmatched = verify_window(window, stretch.first + at, Direction::forward);
      }
      if ((found.backward >> bit & 1) != 0) {
        unmatched =
            std::max(unmatched, verify_window(window, stretch.first + at, Direction::backward));
      }
      if (unmatched == 0) continue;

      if (++misses_ * kWindowsPerMiss < stretch.first + at) continue;
      const bool learned = pattern_->add_probe(unmatched - 1);
      if (!learned) ++futile_misses_;
      // On a varied text few searches miss twice, so the table of letters waits until then.
      if (misses_ > 1 && !pattern_->contained()[window[unmatched - 1]]) {
        return skip_foreign(stretch, at + unmatched, end);
      }
      if (learned) return at + 1;
    }
    return found.end;
  }

  // The unmatched_prefix, or 0 if the window is of no use.
  std::size_t verify_window(const char* letters, std::size_t window, Direction direction) {
    if (!is_useful(window, direction)) return 0;
    const std::size_t unmatched = unmatched_prefix(pattern_->letters(direction), letters);
    verified_ += letters_.size() - unmatched;
    if (unmatched == 0) report(window, direction);
    return unmatched;
  }

  // No window that covers a letter foreign to the pattern can match, in either direction.
  std::size_t skip_foreign(const Stretch& stretch, std::size_t at, std::size_t end) {
    const textbook::ByLetter<bool>& contained = pattern_->contained();
    const std::size_t m = letters_.size();
    while (at < end && !contained[stretch.letters[at + m - 1]]) at += m;
    return at;
  }

  void scan_unfiltered(const Stretch& stretch, std::size_t at, std::size_t end) {
    const std::string_view letters(stretch.letters + at, end - at + letters_.size() - 1);
    const std::size_t first = stretch.first + at;
    for (const Direction direction : {Direction::forward, Direction::backward}) {
      if (useful_end(direction) <= first) continue;
      verified_ +=
          boyer_moore_galil(pattern_->letters(direction), letters, [&](std::size_t window) {
            if (is_useful(first + window, direction)) report(first + window, direction);
            return first + window + 1 < useful_end(direction);
          });
    }
  }

  std::string_view letters_;
  std::optional<Pattern> pattern_;  // only for a text that is filtered
  std::string_view text_;
  const Kernels& kernels_;
  Filter filter_;
  ring::Tally tally_;
  std::size_t margin_;  // letters added before the text, and after it
  std::size_t verified_ = 0;
  std::size_t misses_ = 0;
  std::size_t futile_misses_ = 0;  // those that found no room for a probe
};

}  // namespace

[[gnu::flatten]] Result search(const Rules& rules, std::string_view pattern, std::string_view text,
                               const Kernels& kernels, std::vector<std::size_t>* all) {
  if (pattern.empty() || text.empty()) return {};
  if (!rules.cyclic && pattern.size() > text.size()) return {};
  return Search(rules, pattern, text, kernels, all).run();
}

}  // namespace pedra::fast
