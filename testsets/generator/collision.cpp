#include "collision.h"
#include "reference/accents/accents.h"

#include <algorithm>
#include <utility>

namespace pedra::testsets {
namespace {

// Past this difficulty a search fails, or takes a good part of a second.
constexpr std::size_t hardest = 48;

std::size_t digits_of(Wide number, Wide radix) {
  std::size_t digits = 0;
  for (; number > 0; number /= radix) ++digits;
  return digits;
}

Wide values_in(const Allowed& allowed) {
  const int values = allowed.high - allowed.low + 1;
  return static_cast<Wide>(values);
}

// A small base needs more letters than the difficulty says, for its powers to reach the modulus.
std::size_t least_places(const Hashes& hashes, const Allowed& allowed) {
  std::size_t places = difficulty(hashes, allowed);
  for (const Hash& hash : hashes) {
    if (hash.base > static_cast<Wide>(std::max(1, -allowed.low)))
      places = std::max(places, digits_of(hash.modulus, hash.base));
  }
  return places;
}

std::vector<Wide> powers_of(const Hash& hash, std::size_t count) {
  std::vector<Wide> powers = {1};
  while (powers.size() < count)
    powers.push_back(product_modulo(powers.back(), hash.base, hash.modulus));
  return powers;
}

std::optional<Differences> collision_in(std::size_t most_places, const Hashes& hashes,
                                        const Allowed& allowed, Work& work) {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < allowed.longest && places.size() < most_places; ++place) {
    if (allowed.stride == 0 || place % allowed.stride != 0) places.push_back(place);
  }
  if (places.empty()) return std::nullopt;
  std::vector<Congruence> congruences;
  for (const Hash& hash : hashes) {
    const std::vector<Wide> powers = powers_of(hash, places.back() + 1);
    Congruence& congruence = congruences.emplace_back(Congruence{{}, hash.modulus});
    for (const std::size_t place : places) congruence.weights.push_back(powers[place]);
  }
  // One search that fails must leave work for the others.
  const Work share = std::min<Work>(work, 40'000'000);
  Work left = share;
  const auto solution = small_solution(congruences, allowed.low, allowed.high, left);
  work -= share - left;
  if (!solution) return std::nullopt;
  Differences differences(places.back() + 1);
  for (std::size_t i = 0; i < places.size(); ++i) differences[places[i]] = (*solution)[i];
  while (differences.back() == 0) differences.pop_back();
  return differences;
}

// Where a power of the base is 0, that letter does not count. Where one is 1, it counts as the
// first.
std::optional<Differences> collision_of_powers(const Hash& hash, const Allowed& allowed) {
  constexpr std::size_t most_places = 128;
  const std::vector<Wide> powers = powers_of(hash, std::min(allowed.longest, most_places));
  const auto power =
      std::find_if(powers.begin() + 1, powers.end(), [](Wide any) { return any <= 1; });
  if (power == powers.end() || allowed.stride > 0 || (*power == 1 && allowed.low == 0))
    return std::nullopt;
  Differences differences(static_cast<std::size_t>(power - powers.begin()));
  differences.front() = *power == 1 ? -1 : 0;
  differences.push_back(1);
  return differences;
}

// Two words that collide under the first hash serve as the two letters of a collision under the
// others.
std::optional<Differences> nested_collision(const Hashes& hashes, const Allowed& allowed,
                                            Work& work) {
  const auto inner = collision({hashes.front()}, allowed, work);
  if (!inner) return std::nullopt;
  Hashes others(hashes.begin() + 1, hashes.end());
  for (Hash& hash : others) hash.base = powers_of(hash, inner->size() + 1).back();
  const auto outer =
      collision(others, {std::max(allowed.low, -1), 1, allowed.longest / inner->size()}, work);
  if (!outer) return std::nullopt;
  Differences differences;
  for (const int sign : *outer) {
    for (const int difference : *inner) differences.push_back(sign * difference);
  }
  return differences;
}

}  // namespace

std::size_t difficulty(const Hashes& hashes, const Allowed& allowed) {
  std::size_t letters = 0;
  for (const Hash& hash : hashes) letters += digits_of(hash.modulus, values_in(allowed));
  return letters;
}

std::optional<Differences> collision(const Hashes& hashes, const Allowed& allowed, Work& work) {
  if (work < 0) return std::nullopt;
  if (hashes.size() == 1 && allowed.high == 1) {
    if (auto found = collision_of_powers(hashes.front(), allowed)) return found;
  }
  const std::size_t least = least_places(hashes, allowed);
  const std::size_t room =
      allowed.longest - (allowed.stride == 0 ? 0 : allowed.longest / allowed.stride);
  if (difficulty(hashes, allowed) <= hardest && least <= room + hashes.size()) {
    // More letters leave more solutions, and make each harder to find.
    const std::size_t ample = least + least / 8 + 1;
    auto found = collision_in(ample, hashes, allowed, work);
    return found || ample >= room ? found : collision_in(ample + least / 4, hashes, allowed, work);
  }
  if (hashes.size() > 1 && allowed.stride == 0 && least < room)
    return nested_collision(hashes, allowed, work);
  // A poor hash has a collision that is shorter than chance would give.
  constexpr std::size_t few_places = 12;
  return collision_in(few_places, hashes, allowed, work);
}

std::string longest_run(std::string_view alphabet) {
  std::string best;
  std::string run;
  for (const char letter : alphabet) {
    if (!accents::is_ascii(letter)) continue;  // what a program takes for its code varies
    if (!run.empty() && letter != run.back() + 1) run.clear();
    run += letter;
    if (run.size() > best.size()) best = run;
  }
  return best;
}

}  // namespace pedra::testsets
