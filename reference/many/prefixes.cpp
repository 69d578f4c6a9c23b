#include "prefixes.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
#include <utility>

#include "../fast/scratch.h"

namespace pedra::many {

void search_by_prefixes(const Case& item, std::span<Found> results, std::ptrdiff_t& budget) {
  std::size_t size = sizeof(std::uint64_t);  // of a prefix
  for (std::size_t i = 0; i < results.size(); ++i) {
    const std::size_t m = item.pattern_at(i).size();
    size = std::min(size, m < kShortestPrefix ? size : m);
  }
  // With 32 slots for each pattern, few places in the text find a slot in use.
  const auto bits = std::bit_width(std::min<std::size_t>(32 * results.size(), 1U << 19));
  const auto append = [](std::uint64_t key, char letter) {
    return key << 8 | static_cast<unsigned char>(letter);
  };
  // Fibonacci hashing, of the key's last `size` letters.
  const std::uint64_t factor = std::uint64_t{0x9E3779B97F4A7C15} << (64 - 8 * size);
  const auto slot_of = [&](std::uint64_t key) { return key * factor >> (64 - bits); };

  // A list of patterns for each slot. They are numbered from 1, and 0 ends a list.
  const fast::Scratch<std::uint32_t> first(std::size_t{1} << bits);
  const fast::Scratch<std::uint32_t> next(results.size());
  std::ranges::fill(first.values(), 0);
  for (std::uint32_t i = 0; i < results.size(); ++i) {
    const std::string& pattern = item.pattern_at(i);
    if (pattern.size() < kShortestPrefix) continue;
    const std::uint64_t key =
        std::accumulate(pattern.data(), pattern.data() + size, std::uint64_t{0}, append);
    next.values()[i] = std::exchange(first.values()[slot_of(key)], i + 1);
  }

  const std::string_view text = item.text;
  std::uint64_t key = 0;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    key = append(key, text[end - 1]);
    for (std::uint32_t i = first.values()[slot_of(key)]; i-- != 0 && end >= size;
         i = next.values()[i]) {
      const std::string& pattern = item.pattern_at(i);
      if (text.substr(end - size).starts_with(pattern))
        results[i].positions.push_back(end - size + 1);
      budget -= 8 + std::ssize(pattern) / 32;
      if (budget < 0) return;
    }
  }
}

}  // namespace pedra::many
