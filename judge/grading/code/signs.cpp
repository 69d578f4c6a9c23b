#include "signs.h"

#include <cmath>

namespace pedra::judge {
namespace {

// The long patterns are over twice as long as the short, and agree with the text twice as far.
bool rises(const Amount& one, Sweep from, Sweep to) {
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
  const SearchProbes& probes = behaviour.probes;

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

  bool skips() const {
    const auto falls_between = [&](Sweep from, Sweep to) {
      return find([&](const BlockUse& one) {
               return falls(one, from, to) && one.rate.at(to) > 0 && one.rate[short_miss] > 0;
             }) != nullptr;
    };
    // Without a rule for the letter, it is a partial match that lets it skip.
    return behaviour.decides(loop) && (falls_between(short_miss, long_miss) ||
                                       (falls_between(short_near, long_near) && has_a_table()));
  }

  // One that uses a table to skip a little, or tries a melody in each key, may be quadratic too.
  bool tries_every_window() const {
    return behaviour.decides(loop) &&
           find([](const BlockUse& one) {
             const bool is_for_long_patterns =
                 one.rate[short_miss] == 0 && is_level(one, long_miss, long_near);
             return (is_steady(one) || is_for_long_patterns) &&
                    4 * one.counts[false_starts] >= 3 * one.counts[in_long_text(long_miss)];
           }) != nullptr;
  }

  // A loop that only the long patterns run has no short one to be compared with.
  bool compares_up_to_the_difference() const {
    const double about_half = 0.4 * static_cast<double>(probes.long_pattern);
    return find([&](const BlockUse& one) {
             return rises(one, short_near, long_near) ||
                    (one.rate[short_near] == 0 && one.rate[long_near] >= about_half &&
                     one.rate[long_miss] < about_half);
           }) != nullptr;
  }

  // A comparison that does not grow with the pattern is about something else, such as a note's
  // name.
  bool has_a_library_compare() const {
    const auto least = static_cast<double>(probes.long_pattern - probes.short_pattern) / 3;
    return find([&](const BlockUse& one) {
             return one.compared.rate[long_near] >= one.compared.rate[short_near] + least;
           }) != nullptr;
  }

  bool is_bit_parallel() const {
    // A count can be kept without a branch. Then no step tells, but there is no other search.
    const bool only_counts = for_each_letter(trait::sets_bits) != nullptr &&
                             behaviour.loops().size() == 1 && !behaviour.deciding_call(false);
    return only_counts || behaviour.decides(loop);
  }

  // Whether a match makes it compare the window, which it does not do otherwise.
  bool verifies() const {
    const std::vector<Block>& path = behaviour.path(forward_match);
    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
      if (!loop.contains(path[i]) || loop.contains(path[i + 1])) continue;
      std::map<Block, std::size_t> repeats;
      constexpr std::size_t near = 4;
      for (std::size_t j = i + 1;
           j < std::min(path.size(), i + 8 * probes.long_pattern) && !loop.contains(path[j]); ++j) {
        const BlockUse& one = behaviour.use(path[j]);
        if (one.counts[in_long_text(short_near)] > 0 ||
            (j > i + near && !repeats.contains(path[j])))
          continue;
        const std::size_t letters =
            std::max(one.compared.counts[forward_match], ++repeats[path[j]]);
        if (letters >= probes.long_pattern - 1) return true;
      }
    }
    return false;
  }

  // Whether it takes the same steps whatever the pattern's letters, and judges a window by
  // arithmetic, in the round of its first letter. An automaton and Shift-And go on to its last.
  bool rolls_a_hash() const {
    const auto minds_the_pattern = [](const BlockUse& one) {
      return one.counts[in_long_text(long_miss)] != one.counts[in_long_text(long_near)];
    };
    const auto counts_windows = [&](Block block) {
      const BlockUse& one = behaviour.use(block);
      const std::size_t runs = behaviour.runs_before_the_match(block);
      return is_steady(one) && one.counts[almost_a_match] == one.counts[in_long_text(long_miss)] &&
             runs + 2 >= letters_before_the_match && runs <= letters_before_the_match + 2;
    };
    return for_each_letter(trait::multiplies) != nullptr &&
           for_each_letter(trait::sets_bits) == nullptr && find(minds_the_pattern) == nullptr &&
           behaviour.decides(loop) && std::ranges::any_of(loop, counts_windows);
  }

  // Where a melody is compared note by note, any first note agrees, so every sweep falls back at
  // each letter. Only the false starts show a block that waits for the end of a partial match.
  bool falls_back_at_each_note() const {
    return behaviour.decides(loop) && has_a_table() &&
           find([](const BlockUse& one) {
             return is_steady(one) && one.counts[false_starts] > 0 &&
                    3 * one.counts[false_starts] <= one.counts[in_long_text(long_miss)];
           }) != nullptr;
  }

  // The traits of the blocks that go over the whole window, even where its first letter differs.
  std::optional<unsigned> work_on_each_window() const {
    std::optional<unsigned> traits;
    for (const Block block : loop) {
      const BlockUse& one = behaviour.use(block);
      if (rises(one, short_miss, long_miss)) traits = traits.value_or(0) | one.traits;
    }
    return traits;
  }

  // That work may also be a copy, a power of the base, or a brute force that never stops early.
  bool hashes_each_window() const {
    if (!behaviour.decides(loop) && !verifies()) return false;
    if (find([](const BlockUse& one) { return rises(one.hashed, short_miss, long_miss); }))
      return true;
    const unsigned traits = work_on_each_window().value_or(0);
    const auto does = [&](unsigned what) { return (traits & what) != 0; };
    return does(trait::reads_letters) && !does(trait::writes_letters) &&
           (verifies() || (does(trait::multiplies) && !does(trait::tests_equality)));
  }

  // The Z algorithm reads a whole false start at its first letter, and then still visits each of
  // the others. KMP reads one letter in each round, or else leaves those rounds out.
  bool reads_ahead() const {
    const std::vector<Block>& path = behaviour.path(false_starts);
    const std::size_t false_start = probes.false_start;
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

  // A row of the table for each letter of the pattern, with a cell for each of the alphabet.
  bool follows_a_table() const {
    if (find(std::not_fn(is_steady)) != nullptr || !behaviour.decides(loop)) return false;
    // A program that searches several times prepares as often.
    const auto fewest_cells =
        static_cast<std::size_t>(std::lround(12 * behaviour.use(*loop.begin()).rate[long_near]));
    return std::ranges::any_of(behaviour.uses(), [&](const auto& item) {
      const auto& counts = item.second.counts;
      return !item.second.grows() &&
             counts[in_long_text(long_miss)] >=
                 counts[in_long_text(short_miss)] +
                     fewest_cells * (probes.long_pattern - probes.short_pattern);
    });
  }
};

std::string name_if(bool is_it, const char* name) { return is_it ? name : ""; }

// Of a loop that does no more for each letter when the pattern grows.
std::string linear_algorithm(const LoopSigns& signs) {
  const bool falls_back = signs.find(runs_only_on_near_misses) != nullptr;
  const bool verifies = !falls_back && signs.verifies();
  const bool rolls_a_hash = !falls_back && signs.rolls_a_hash();
  if (signs.uses_bits() && !rolls_a_hash &&
      (!falls_back || signs.for_each_letter(trait::sets_bits) != nullptr))
    return name_if(!verifies && signs.is_bit_parallel(), "shift-and");
  if (verifies) return name_if(signs.find(is_steady) != nullptr, "rabin-karp");
  if (!falls_back && signs.follows_a_table()) return "automaton";
  if (falls_back || signs.falls_back_at_each_note()) return signs.reads_ahead() ? "z" : "kmp";
  return name_if(rolls_a_hash, "trusted-hash");
}

}  // namespace

std::string algorithm_of(const Loop& loop, const Behaviour& behaviour) {
  const LoopSigns signs{loop, behaviour};
  if (signs.skips()) return name_if(!signs.uses_bits(), "boyer-moore");
  if (signs.has_a_library_compare()) return name_if(signs.tries_every_window(), "brute-force");
  if (signs.hashes_each_window()) return "rehash";
  if (signs.work_on_each_window()) return "";
  if (signs.compares_up_to_the_difference())
    return name_if(!signs.uses_bits() && signs.tries_every_window(), "brute-force");
  return linear_algorithm(signs);
}

Text evidence_for(const std::string& algorithm) {
  const std::map<std::string, Text> sentences = {
      {"brute-force", tr("It starts again at each position of the text, so it compares more "
                         "letters as the pattern grows.")},
      {"kmp", tr("It never goes back in the text. After a partial match, it goes back only in the "
                 "pattern.")},
      {"z", tr("It reads a partial match once, and then uses what it found at each of those "
               "positions.")},
      {"boyer-moore",
       tr("It skips letters of the text, and skips more of them as the pattern grows.")},
      {"shift-and",
       tr("It combines bits at each letter of the text, and never goes back to compare letters.")},
      {"automaton", tr("It fills a table from the pattern, and then takes one step for each letter "
                       "of the text.")},
      {"rabin-karp", tr("It updates a hash at each position, and compares letters only where the "
                        "hashes are equal.")},
      {"trusted-hash", tr("It updates a hash at each position, and takes equal hashes for a match "
                          "without comparing the letters.")},
      {"rehash",
       tr("It computes a whole new hash at each position, instead of updating the last one.")},
      {"library", tr("It calls a library function, such as strstr, to search.")}};
  return sentences.at(algorithm);
}

}  // namespace pedra::judge
