// The cases on which a search does the most work. They are written in "a" and "b".
#include <algorithm>
#include <bitset>
#include <functional>

#include "judge/basics/text/errors.h"
#include "matching.h"
#include "testsets/generator/draft.h"

namespace pedra::judge::matching {
namespace {

using testsets::repeated;

constexpr std::size_t least_text_to_grow = 1000;
constexpr std::size_t least_growing_part = 4;  // of a pattern
constexpr std::size_t least_growing_count = 2;
constexpr std::size_t code_letters = 7;  // tell one of many patterns from the others

struct Shapes {
  const Matching& task;
  unsigned power;
  std::size_t errors = std::min(task.rules.errors(), task.setup.errors_vary() ? 1 : SIZE_MAX);
  std::size_t odd = errors + 1;  // so many wrong letters rule a match out
  std::size_t flaw = 2 * odd;    // the part of a pattern that does not grow
  std::size_t doublings = sizes_to_tell(power) - 1;
  // A melody that may be moved has one note more than it has steps.
  std::size_t lead = task.rules.transposed ? 1 : 0;
  std::size_t all_patterns = task.rules.max_total > 0 ? task.rules.max_total : SIZE_MAX;
  std::size_t longest_pattern = std::min(task.bounds.max_pattern, all_patterns) - lead;
  std::size_t longest_text = task.bounds.max_text - lead;
  std::vector<GrowingCases> found = {};

  Case written(const std::string& pattern, const std::string& text) const {
    Case item = task.setup.case_of(task.spelled(pattern), task.spelled(text));
    item.errors = errors;
    // Only one: a search for the pieces between wildcards is then linear.
    if (item.wildcard != 0) item.pattern[(pattern.size() - flaw) / 4 + flaw] = item.wildcard;
    return item;
  }

  // `make` takes a size, from `largest` down, which is then a multiple of `unit`.
  void add(Text shape, std::size_t largest, std::size_t unit,
           const std::function<Case(std::size_t)>& make) {
    if (largest >> doublings < unit) return;
    GrowingCases cases{std::move(shape)};
    for (std::size_t halvings = doublings + 1; halvings-- > 0;) {
      const Case item = make(halvings == 0 ? largest : (largest >> halvings) / unit * unit);
      if (!is_legal(task.setup, item)) return;
      cases.sizes.push_back({task.fields_of(item), item.pattern_letters(), item.text.size()});
    }
    found.push_back(std::move(cases));
  }

  void add_long_patterns() {
    const std::size_t room = std::min(longest_pattern, longest_text / 4);
    if (room <= flaw) return;
    // Libraries turn to a linear search late: Python at 100 letters in 2,500, or in a text of
    // 30,000. Any larger, and a program that is too slow would take minutes to count.
    const std::size_t largest = std::min(room - flaw, power == 1 ? 1024UL : 128);
    const std::size_t text =
        power == 1 ? std::clamp((3UL << 20U) / largest, 4096UL, 32768UL) : 1024;
    const std::size_t ratio = std::min(longest_text, text) / largest;
    const auto run = [](std::size_t length) { return std::string(length, 'a'); };
    const std::string wrong(odd, 'b');

    // For comparing from the left, even after a look at the last letter, and for backward automata.
    add(tr("one odd letter (aaaaba in aaaaaaaaaa)"), largest, least_growing_part,
        [&](std::size_t size) {
          return written(run(size + odd - 1) + wrong + "a", run(ratio * size));
        });
    // For comparing from the right, for a look at the rarest letter, and for a sum as the hash.
    add(tr("two letters swapped (abbaabab in ababababab)"), largest, least_growing_part,
        [&](std::size_t size) {
          const std::size_t left = size / 4;
          return written(repeated(left % 2 == 0 ? "ab" : "ba", left) + wrong + run(odd) +
                             repeated("ab", size - left),
                         repeated("ab", ratio * size));
        });
    // For starting afresh at each match, and for comparing each one. A promise of few matches makes
    // both linear, though these sizes are too small to break it.
    const AnswerKind answer = task.rules.answer;
    const bool needs_every_match =
        answer == AnswerKind::count ||
        (answer == AnswerKind::all && ratio * largest <= task.setup.most_positions());
    if (needs_every_match &&
        is_legal(task.setup,
                 written(run(std::min(longest_pattern, longest_text / 2)), run(longest_text)))) {
      add(tr("a match everywhere (aaaaa in aaaaaaaaaa)"), largest, least_growing_part,
          [&](std::size_t size) { return written(run(size + flaw), run(ratio * size)); });
    }
  }

  // For a pass over the text with each pattern.
  void add_many_patterns() {
    const std::size_t largest = std::min({task.rules.max_patterns, 1UL << code_letters,
                                          all_patterns / (lead + flaw + code_letters)});
    const std::size_t text = std::min(longest_text, power == 1 ? 8192UL : 1024);
    add(tr("many short patterns (counted as one, and with no match)"), largest, least_growing_count,
        [&](std::size_t count) {
          const auto word = [&](std::size_t i) {
            return std::string(flaw, 'b') + std::bitset<code_letters>(i).to_string('a', 'b');
          };
          Case item = written(word(0), repeated("ab", text / largest * count));
          item.pattern = task.spelled(word(0));
          for (std::size_t i = 1; i < count; ++i)
            item.more_patterns.push_back(task.spelled(word(i)));
          return item;
        });
  }
};

}  // namespace

std::vector<GrowingCases> Matching::growing_cases(unsigned power) const {
  Shapes shapes{*this, power};
  if (bounds.alphabet.size() >= 2 && bounds.max_text >= least_text_to_grow) {
    shapes.add_many_patterns();
    shapes.add_long_patterns();
  }
  if (shapes.found.empty()) {
    throw BadInput(
        tr("the cases are too small to tell how a program's work grows. That takes two letters, a "
           "text of {}, and a pattern of {} or {} patterns",
           least_text_to_grow, (least_growing_part << shapes.doublings) + shapes.flaw + shapes.lead,
           least_growing_count << shapes.doublings));
  }
  return std::move(shapes.found);
}

}  // namespace pedra::judge::matching
