#include "passes.h"

#include <algorithm>

#include "tally.h"

namespace pedra::ring {

void unroll(std::string_view text, std::size_t start, std::span<char> out) {
  std::size_t filled = text.copy(out.data(), out.size(), start);
  filled += text.copy(out.data() + filled, std::min(start, out.size() - filled));
  // Whole laps are in place now, so each copy can double them.
  while (filled < out.size()) {
    const std::size_t more = std::min(filled, out.size() - filled);
    std::copy_n(out.data(), more, out.data() + filled);
    filled += more;
  }
}

Pass make_pass(const Rules& rules, std::string_view pattern, std::string_view text,
               Direction direction) {
  const std::size_t overhang = pattern.size() - 1;
  Pass pass{.direction = direction, .pattern = std::string(pattern)};
  if (direction == Direction::backward) {
    // The reversed pattern ends with the letter that gives the position.
    std::reverse(pass.pattern.begin(), pass.pattern.end());
    if (rules.cyclic) {
      pass.origin = index_before_start(overhang, text.size());
    } else {
      pass.first_position += overhang;
    }
  }
  pass.text.resize(text.size() + (rules.cyclic ? overhang : 0));
  unroll(text, pass.origin, pass.text);
  return pass;
}

Answer solve_by_passes(const Rules& rules, std::string_view pattern, std::string_view text,
                       const PlainSearch& search, std::vector<std::size_t>* all) {
  if (pattern.empty()) return 0;
  Tally tally(rules, text.size(), all);
  for (const Direction direction : {Direction::forward, Direction::backward}) {
    if (tally.last_useful(direction) == 0) continue;
    const Pass pass = make_pass(rules, pattern, text, direction);
    search(pass, [&](std::size_t window) {
      const Match match = pass.match_at(window);
      tally.add(match);
      return match.position < tally.last_useful(direction);
    });
  }
  return tally.answer();
}

}  // namespace pedra::ring
