// Sorting many differences by their residue and subtracting neighbours leaves residues smaller by
// about their number, so a few rounds reach 0.
#include "collision.h"

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "random.h"

namespace pedra::testsets {
namespace {

struct Candidate {
  std::uint64_t residue = 0;
  Differences differences{};
};

std::uint64_t sum(std::uint64_t a, std::uint64_t b, std::uint64_t modulus) {
  return modulus != 0 && a + b >= modulus ? a + b - modulus : a + b;
}

std::uint64_t product(std::uint64_t a, std::uint64_t b, std::uint64_t modulus) {
  std::uint64_t result = 0;
  for (; b != 0; b /= 2, a = sum(a, a, modulus)) {
    if (b % 2 == 1) result = sum(result, a, modulus);
  }
  return result;
}

// Sparse, so that several rounds pass before two of them add up at one place.
std::vector<Candidate> first_candidates(Random& random, const std::vector<std::uint64_t>& powers,
                                        std::uint64_t modulus, std::size_t count) {
  std::vector<Candidate> candidates(count);
  for (Candidate& candidate : candidates) {
    for (int terms = 0; terms < 4; ++terms) {
      const std::size_t place = random.below(powers.size());
      if (candidate.differences[place] != 0) continue;
      candidate.differences[place] = 1;
      candidate.residue = sum(candidate.residue, powers[place], modulus);
    }
  }
  return candidates;
}

// Keeps differences that are not all 0 and nowhere above `reach`.
std::vector<Candidate> next_round(const std::vector<Candidate>& candidates, int reach) {
  std::vector<std::pair<std::uint64_t, std::size_t>> order;
  order.reserve(candidates.size());
  for (const Candidate& candidate : candidates) order.emplace_back(candidate.residue, order.size());
  std::sort(order.begin(), order.end());  // no two are equal, so every library agrees
  std::vector<Candidate> result;
  result.reserve(candidates.size());
  constexpr std::size_t neighbours = 4;  // further ones gain too little
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (std::size_t j = i + 1; j < std::min(order.size(), i + 1 + neighbours); ++j) {
      const Differences& low = candidates[order[i].second].differences;
      const Differences& high = candidates[order[j].second].differences;
      Candidate next{order[j].first - order[i].first};
      std::uint8_t largest = 0;
      for (std::size_t k = 0; k < longest_collision; ++k) {
        next.differences[k] = static_cast<std::int8_t>(high[k] - low[k]);
        largest = std::max(largest, static_cast<std::uint8_t>(std::abs(next.differences[k])));
      }
      if (largest == 0 || largest > reach) continue;
      result.push_back(next);
      break;
    }
  }
  return result;
}

}  // namespace

std::optional<Differences> collision(std::uint64_t base, std::uint64_t modulus, std::size_t length,
                                     int reach) {
  std::vector<std::uint64_t> powers = {1};
  while (powers.size() < length) powers.push_back(product(powers.back(), base, modulus));
  Random random(0, "collisions");
  constexpr int rounds = 14;  // by then the differences have outgrown any alphabet
  for (std::size_t count = 128; count <= 2048; count *= 4) {
    std::vector<Candidate> candidates = first_candidates(random, powers, modulus, count);
    for (int round = 0; round < rounds; ++round) {
      candidates = next_round(candidates, reach);
      const auto found = std::ranges::find(candidates, std::uint64_t{0}, &Candidate::residue);
      if (found != candidates.end()) return found->differences;
    }
  }
  return std::nullopt;
}

std::optional<Differences> one_sided_collision(std::uint64_t base, std::uint64_t modulus,
                                               int reach) {
  // A multiple of the modulus, written in this base, is one if all its digits are small enough.
  constexpr std::uint64_t most_multiples = 20'000;
  for (std::uint64_t multiple = 1; multiple <= most_multiples; ++multiple) {
    Differences digits{};
    std::uint64_t rest = multiple * modulus;
    for (std::size_t i = 0; rest != 0 && std::cmp_less_equal(rest % base, reach); rest /= base) {
      digits[i++] = static_cast<std::int8_t>(rest % base);
    }
    if (rest == 0) return digits;
  }
  return std::nullopt;
}

std::string longest_run(std::string_view alphabet) {
  std::string best;
  std::string run;
  for (const char letter : alphabet) {
    if (!run.empty() && letter != run.back() + 1) run.clear();
    run += letter;
    if (run.size() > best.size()) best = run;
  }
  return best;
}

}  // namespace pedra::testsets
