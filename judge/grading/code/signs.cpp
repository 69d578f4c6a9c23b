#include "signs.h"

#include <cmath>

namespace pedra::judge {
namespace {

// The long patterns are 2.2 times as long as the short, and agree with the text 2.5 times as far.
bool rises(const BlockUse& one, Sweep from, Sweep to) {
  return one.rate.at(from) > 0 && one.rate.at(to) >= 1.6 * one.rate.at(from);
}
bool falls(const BlockUse& one, Sweep from, Sweep to) {
  return one.rate.at(from) > 0 && one.rate.at(to) <= 0.68 * one.rate.at(from);
}

bool is_level(const BlockUse& one, Sweep from, Sweep to) {
  return one.rate.at(from) > 0.5 &&
         std::abs(one.rate.at(to) - one.rate.at(from)) <= 0.1 * one.rate.at(from);
}

bool is_steady(const BlockUse& one) {
  return is_level(one, short_miss, long_miss) && is_level(one, short_miss, short_near) &&
         is_level(one, short_miss, long_near);
}

bool runs_only_on_near_misses(const BlockUse& one) {
  return is_level(one, short_near, long_near) &&
         one.rate[short_miss] < 0.6 * one.rate[short_near] &&
         one.rate[long_miss] < 0.6 * one.rate[short_near];
}

struct LoopSigns {
  const Loop& loop;
  const Behaviour& behaviour;

  const BlockUse* find(const std::function<bool(const BlockUse&)>& wanted) const {
    const auto found =
        std::ranges::find_if(loop, [&](Block block) { return wanted(behaviour.use(block)); });
    return found == loop.end() ? nullptr : &behaviour.use(*found);
  }

  const BlockUse* for_each_letter(unsigned traits) const {
    return find([&](const BlockUse& one) {
      return (one.traits & traits) != 0 && one.rate[short_near] > 0;
    });
  }

  bool uses_bits() const {
    return for_each_letter(trait::sets_bits | trait::masks_bits) != nullptr;
  }

  // Work that depends on the pattern's letters, and not on the text.
  bool has_a_table() const {
    return std::ranges::any_of(behaviour.uses(), [](const auto& item) {
      const auto& counts = item.second.counts;
      return !item.second.grows() &&
             std::max(counts[in_long_text(long_miss)], counts[in_long_text(long_near)]) >=
                 std::min(counts[in_long_text(long_miss)], counts[in_long_text(long_near)]) + 4;
    });
  }

  std::optional<Sign> skipping() const {
    const auto sign = [](const BlockUse& one, Sweep from, Sweep to) {
      return Sign{"boyer-moore", tr("It skips letters. Steps for each letter of the text: {} with "
                                    "a pattern of {} letters, and {} with one of {}.",
                                    decimal(one.rate.at(from)), short_probe,
                                    decimal(one.rate.at(to)), long_probe)};
    };
    if (!behaviour.decides(loop)) return std::nullopt;
    // Without a rule for the letter, it is a partial match that lets it skip.
    for (const auto& [from, to] :
         {std::pair(short_miss, long_miss), std::pair(short_near, long_near)}) {
      const BlockUse* const one = find([&, first = from, second = to](const BlockUse& any) {
        return falls(any, first, second) && any.rate.at(second) > 0 && any.rate[short_miss] > 0;
      });
      if (one != nullptr && (from == short_miss || has_a_table())) return sign(*one, from, to);
    }
    return std::nullopt;
  }

  // One that uses a table to skip a little, or tries a melody in each key, may be quadratic too.
  bool tries_every_window() const {
    return behaviour.decides(loop) &&
           find([](const BlockUse& one) {
             return is_steady(one) &&
                    4 * one.counts[false_starts] >= 3 * one.counts[in_long_text(long_miss)];
           }) != nullptr;
  }

  std::optional<Sign> quadratic(const BlockUse& inner) const {
    if (!tries_every_window()) return std::nullopt;
    return Sign{"brute-force", tr("It starts again at each letter of the text. Steps for each "
                                  "letter: {} with the pattern aabaa, and {} with aaaaabaaaaa.",
                                  decimal(inner.rate[short_near]), decimal(inner.rate[long_near]))};
  }

  // If the loop also falls back, a comparison that it makes for any letter is about something else.
  std::optional<Sign> comparing(bool falls_back) const {
    const BlockUse* const one = find([&](const BlockUse& any) {
      return (any.traits & trait::compares) != 0 && is_level(any, short_near, long_near) &&
             (!falls_back || runs_only_on_near_misses(any));
    });
    if (one == nullptr || !tries_every_window()) return std::nullopt;
    return Sign{"brute-force", tr("It skips nothing, and has a library compare each window. "
                                  "Comparisons for each letter: {}.",
                                  decimal(one->rate[long_near]))};
  }

  std::optional<Sign> bit_parallel() const {
    // A count can be kept without a branch. Then no step tells, but there is no other search.
    const bool only_counts = for_each_letter(trait::sets_bits) != nullptr &&
                             behaviour.loops().size() == 1 && !behaviour.deciding_call(false);
    if (!only_counts && !behaviour.decides(loop)) return std::nullopt;
    const BlockUse& one = *for_each_letter(trait::sets_bits | trait::masks_bits);
    return Sign{"shift-and", tr("It works on bits, and never goes back to compare a match. Steps "
                                "for each letter of the text: {}.",
                                decimal(one.rate[long_near]))};
  }

  // Whether a match makes it compare the window, which it does not do otherwise.
  bool verifies() const {
    const std::vector<Block>& path = behaviour.path(forward_match);
    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
      if (!loop.contains(path[i]) || loop.contains(path[i + 1])) continue;
      std::map<Block, std::size_t> repeats;
      constexpr std::size_t near = 4;
      for (std::size_t j = i + 1;
           j < std::min(path.size(), i + 8 * long_probe) && !loop.contains(path[j]); ++j) {
        const BlockUse& one = behaviour.use(path[j]);
        if (one.counts[in_long_text(short_near)] > 0 ||
            (j > i + near && !repeats.contains(path[j])))
          continue;
        if ((one.traits & trait::compares) != 0 || ++repeats[path[j]] >= long_probe - 1)
          return true;
      }
    }
    return false;
  }

  std::optional<Sign> hashing() const {
    const BlockUse* const one =
        find([](const BlockUse& any) { return is_level(any, short_near, long_near); });
    if (one == nullptr) return std::nullopt;
    return Sign{"rabin-karp", tr("It compares a window only where there is a match. Steps for each "
                                 "letter of the text, whatever the pattern: {}.",
                                 decimal(one->rate[long_near]))};
  }

  // The Z algorithm reads a whole false start at its first letter, and then still visits each of
  // the others. KMP reads one letter in each round, or else leaves those rounds out.
  bool reads_ahead() const {
    const std::vector<Block>& path = behaviour.path(false_starts);
    const auto bursts = [&](Block inner, Block outer) {
      std::size_t rounds = 0;
      std::size_t at_once = 0;
      std::size_t after_a_whole_start = 0;
      for (const Block block : path) {
        if (block == outer) ++rounds;
        if (block != inner) continue;
        at_once += rounds == 0 ? 1 : 0;
        after_a_whole_start += rounds == false_start ? 1 : 0;
        rounds = 0;
      }
      return after_a_whole_start >= 4 && at_once >= (false_start - 3) * after_a_whole_start;
    };
    return std::ranges::any_of(loop, [&](Block outer) {
      const BlockUse& round = behaviour.use(outer);
      return is_level(round, short_miss, long_near) && std::ranges::any_of(loop, [&](Block inner) {
               return inner != outer && bursts(inner, outer);
             });
    });
  }

  std::optional<Sign> linear(const BlockUse& falls_back) const {
    if (reads_ahead())
      return Sign{"z", tr("It reads each false start of {} letters at once, then visits each of "
                          "them, and stays linear on the pattern aaaaabaaaaa.",
                          false_start)};
    return Sign{"kmp",
                tr("It is linear, and goes back only in the pattern. Steps for each letter of the "
                   "text: {} with the pattern aabaa or aaaaabaaaaa, and {} with bbbbb.",
                   decimal(falls_back.rate[short_near]), decimal(falls_back.rate[short_miss]))};
  }

  // A row of the table for each letter of the pattern, with a cell for each of the alphabet.
  std::optional<Sign> by_table() const {
    if (find(std::not_fn(is_steady)) != nullptr || !behaviour.decides(loop)) return std::nullopt;
    // A program that searches several times prepares as often.
    const auto fewest_cells =
        static_cast<std::size_t>(std::lround(12 * behaviour.use(*loop.begin()).rate[long_near]));
    for (const auto& [block, one] : behaviour.uses()) {
      const std::size_t fewer = one.counts[in_long_text(short_miss)];
      const std::size_t more = one.counts[in_long_text(long_miss)];
      if (one.grows() || more < fewer + fewest_cells * (long_probe - short_probe)) continue;
      return Sign{"automaton", tr("It takes {} steps of preparation for each letter of the "
                                  "pattern, and then does the same for every letter of the text.",
                                  (more - fewer) / (long_probe - short_probe))};
    }
    return std::nullopt;
  }
};

}  // namespace

std::optional<Sign> algorithm_of(const Loop& loop, const Behaviour& behaviour) {
  const LoopSigns signs{loop, behaviour};
  if (auto sign = signs.skipping()) return signs.uses_bits() ? std::nullopt : sign;
  // A bit or a hash that is made anew for each letter, or a brute force that never stops early.
  if (signs.find([](const BlockUse& one) { return rises(one, short_miss, long_miss); }) != nullptr)
    return std::nullopt;
  if (const BlockUse* const inner =
          signs.find([](const BlockUse& one) { return rises(one, short_near, long_near); }))
    return signs.uses_bits() ? std::nullopt : signs.quadratic(*inner);
  const BlockUse* const falls_back = signs.find(runs_only_on_near_misses);
  const bool verifies = falls_back == nullptr && signs.verifies();
  if (signs.uses_bits() &&
      (falls_back == nullptr || signs.for_each_letter(trait::sets_bits) != nullptr))
    return verifies ? std::nullopt : signs.bit_parallel();
  if (verifies) return signs.hashing();
  if (auto sign = signs.comparing(falls_back != nullptr)) return sign;
  return falls_back != nullptr ? signs.linear(*falls_back) : signs.by_table();
}

}  // namespace pedra::judge
