#include "twins.h"

#include <algorithm>
#include <bitset>
#include <cstdlib>
#include <functional>
#include <utility>

namespace pedra::testsets {
namespace {

constexpr std::size_t most_rungs = 64;
using Rungs = std::bitset<most_rungs>;

// Letters by the value that a program may give them, in equal steps. Only the differences of the
// values matter, so `c`, `c - 'a'` and `c - 'a' + 1` are one ladder.
struct Ladder {
  explicit Ladder(std::string its_letters) : letters(std::move(its_letters)) {
    for (std::size_t i = 0; i < std::min(letters.size(), most_rungs); ++i)
      rungs[i] = letters[i] != 0;
    while (allowing(reach + 1).any()) ++reach;
  }

  // The rungs that have a letter, and another one `difference` above it.
  Rungs allowing(int difference) const {
    const auto gap = static_cast<std::size_t>(std::abs(difference));
    return rungs & (difference < 0 ? rungs << gap : rungs >> gap);
  }

  std::string letters;  // 0 where a value has none
  Rungs rungs;
  int reach = 0;  // every difference up to this is allowed somewhere
};

// The last is of two letters, which serve whatever their values: their one difference factors out
// of the hash.
std::vector<Ladder> ladders_of(const std::string& alphabet) {
  constexpr std::size_t long_run = 10;
  const std::string run = longest_run(alphabet);
  std::vector<Ladder> ladders;
  if (alphabet.size() > 2) ladders.emplace_back(run.size() >= long_run ? run : alphabet);
  if (run.size() < std::min(long_run, alphabet.size())) {
    // The codes of A, C and G are 0, 1 and 3 steps of 2 from the first.
    std::vector<Ladder> by_code;
    for (const int step : {1, 2}) {
      std::string letters;
      for (int code = static_cast<unsigned char>(std::ranges::min(alphabet)); code <= '~';
           code += step) {
        const auto letter = static_cast<char>(code);
        letters += alphabet.find(letter) == std::string::npos ? '\0' : letter;
      }
      by_code.emplace_back(letters);
    }
    const Ladder best = std::ranges::max(by_code, {}, &Ladder::reach);
    if (best.reach > 1) ladders.push_back(best);
  }
  if (alphabet.size() > 1) ladders.emplace_back(alphabet.substr(0, 2));
  return ladders;
}

// What a program may check beside the hash.
struct Check {
  std::size_t stride = 0;     // every second, third or fifth letter
  bool is_one_sided = false;  // each letter, but with < or > for !=
  bool is_a_sum = false;      // the sum of the letters
};

struct Search {
  const Hashes* hashes;
  const Ladder* ladder;
  Allowed allowed;
  bool is_a_sum;
  bool is_main;  // for a likely hash and no further check
};

// Collects the twins, and chooses a pattern once all that share it are known.
class Traps {
 public:
  Traps(const Bounds& bounds, bool shares_patterns)
      : longest_(std::min(bounds.max_pattern, bounds.max_text)),
        max_text_(bounds.max_text),
        shares_patterns_(shares_patterns) {}

  // Equal letters before and after a collision keep it one, and pass a check of those places.
  void add(const Search& search, Differences found) {
    if (search.is_main) {
      add_padded(search, found, 0, 0);
      add_among_equal_letters(search, found);
    }
    // A stride must meet the same places from either end. Equal lengths let more twins share.
    const auto rounded_for = [&](std::size_t stride) {
      return (found.size() + stride - 1) / stride * stride + 1;
    };
    constexpr std::size_t every_stride = 30;
    if (shares_patterns_ && rounded_for(every_stride) + 2 <= longest_) {
      found.resize(rounded_for(every_stride));
    } else if (search.allowed.stride > 0) {
      found.resize(std::min(rounded_for(search.allowed.stride), longest_));
    }
    if (!search.is_main) add_padded(search, found, 0, 0);
    add_padded(search, found, 1, 1);
  }

  std::vector<Trap> spelled(Random& random) const {
    std::vector<Trap> traps;
    for (const Shared& shared : all_) traps.push_back(spelled(shared, random));
    return traps;
  }

 private:
  struct Member {
    const Hashes* hashes;
    Differences differences;
    bool has_lead;  // so that the program comes to it by rolling its hash
  };

  struct Shared {
    const Ladder* ladder;
    std::vector<Rungs> choices;  // for each letter of the pattern
    std::vector<Member> members;
  };

  // In the middle of a long pattern and near its ends, and likewise in a very long one.
  void add_among_equal_letters(const Search& search, const Differences& found) {
    constexpr std::size_t long_pattern = 100;
    constexpr std::size_t very_long_pattern = 1200;
    for (const std::size_t length : {long_pattern, very_long_pattern}) {
      if (std::min(length, longest_) <= found.size()) continue;
      const std::size_t spare = std::min(length, longest_) - found.size();
      const std::size_t margin = std::min(spare, 1 + spare / 25);
      for (const std::size_t before : {margin, spare / 2, spare - margin})
        add_padded(search, found, before, spare - before);
      if (longest_ <= length) break;
    }
  }

  // Both ways round, since hashes differ in which end gets the highest power.
  void add_padded(const Search& search, Differences differences, std::size_t before,
                  std::size_t after) {
    differences.insert(differences.begin(), before, 0);
    differences.insert(differences.end(), after, 0);
    if (differences.size() > longest_) return;
    const bool has_lead = before > 0 && differences.size() < max_text_;
    for (int sign = 0; sign < (search.allowed.low == 0 ? 2 : 1); ++sign) {
      for (int side = 0; side < 2; ++side) {
        place(*search.ladder, {search.hashes, differences, has_lead});
        std::ranges::reverse(differences);
      }
      std::ranges::transform(differences, differences.begin(), std::negate());
    }
  }

  void place(const Ladder& ladder, Member member) {
    const Differences& differences = member.differences;
    const std::size_t length = differences.size();
    const auto has_room = [&](const Shared& shared) {
      bool fits = shared.ladder == &ladder && shared.choices.size() == length &&
                  (shared.members.size() + 1) * (length + 1) <= max_text_;
      for (std::size_t i = 0; fits && i < length; ++i)
        fits = (shared.choices[i] & ladder.allowing(differences[i])).any();
      return fits;
    };
    auto shared = shares_patterns_ ? std::ranges::find_if(all_, has_room) : all_.end();
    if (shared == all_.end())
      shared = all_.insert(shared, {&ladder, std::vector(length, ladder.rungs)});
    for (std::size_t i = 0; i < length; ++i) shared->choices[i] &= ladder.allowing(differences[i]);
    shared->members.push_back(std::move(member));
  }

  static Trap spelled(const Shared& shared, Random& random) {
    const std::string& letters = shared.ladder->letters;
    Trap trap;
    for (const Rungs& choices : shared.choices) {
      std::string open;
      for (std::size_t rung = 0; rung < most_rungs; ++rung) {
        if (choices[rung]) open += letters[rung];
      }
      trap.pattern += random.pick(open);
    }
    for (const auto& [hashes, differences, has_lead] : shared.members) {
      std::string word = trap.pattern;
      for (std::size_t i = 0; i < word.size(); ++i)
        word[i] = letters[letters.find(word[i]) + static_cast<std::size_t>(differences[i])];
      std::string control = word;
      const auto [twins, patterns] = std::ranges::mismatch(control, trap.pattern);
      *twins = *patterns;
      const std::string lead(has_lead ? 1 : 0, letters.front());
      trap.twins.push_back({*hashes, lead + word, lead + control});
    }
    return trap;
  }

  std::size_t longest_;
  std::size_t max_text_;
  bool shares_patterns_;
  std::vector<Shared> all_;
};

// Those that are quick come first, and then those for a plain collision.
std::vector<Search> searches_for(const Guesses& guesses, const std::vector<Ladder>& ladders,
                                 std::size_t longest, bool shares_patterns) {
  std::vector<Search> searches;
  const auto add = [&](const std::vector<Hashes>& all, const Check& check, bool is_main) {
    for (const Ladder& ladder : ladders) {
      // Two letters of a large alphabet are a last resort.
      if (!is_main && &ladder == &ladders.back() && ladders.front().reach > 3) continue;
      // With small differences, one pattern in the middle of the alphabet serves every twin.
      const bool has_plenty = shares_patterns && ladder.reach > 9 && longest > 60;
      const int high = has_plenty ? ladder.reach / 2 : ladder.reach;
      const Allowed allowed{check.is_one_sided ? 0 : -high, high, longest, check.stride};
      for (const Hashes& hashes : all)
        searches.push_back({&hashes, &ladder, allowed, check.is_a_sum, is_main});
    }
  };
  add(guesses.likely, {}, true);
  for (const Check check : {Check{2}, {.is_one_sided = true}, {3}, {5}, {.is_a_sum = true}})
    add(guesses.likely, check, false);
  add(guesses.unlikely, {}, false);
  constexpr std::size_t quick = 32;
  std::stable_partition(searches.begin(), searches.end(), [](const Search& search) {
    return difficulty(*search.hashes, search.allowed) <= quick;
  });
  return searches;
}

}  // namespace

std::string text_of(std::span<const Twin> twins) {
  std::string text;
  for (const Twin& twin : twins) text += twin.text;
  return text;
}

std::vector<Trap> traps_for(const Guesses& guesses, const Bounds& bounds, bool shares_patterns,
                            Work work, Random& random) {
  const std::vector<Ladder> ladders = ladders_of(bounds.alphabet);
  const std::size_t longest = std::min(bounds.max_pattern, bounds.max_text);
  Traps traps(bounds, shares_patterns);
  for (const Search& search : searches_for(guesses, ladders, longest, shares_patterns)) {
    Hashes hashes = *search.hashes;
    if (search.is_a_sum) hashes.push_back({1, 1024});
    if (auto found = collision(hashes, search.allowed, work)) traps.add(search, std::move(*found));
  }
  return traps.spelled(random);
}

}  // namespace pedra::testsets
