// Finds small whole numbers whose weighted sums are 0 modulo given moduli.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace pedra::testsets {

__extension__ using Wide = unsigned __int128;

// These two take a modulus below 2^127, and numbers below it.
Wide sum_modulo(Wide a, Wide b, Wide modulus);
Wide product_modulo(Wide a, Wide b, Wide modulus);

// The sum of weights[i] * x[i] is 0 modulo `modulus`.
struct Congruence {
  std::vector<Wide> weights;
  Wide modulus;
};

// Steps of arithmetic that a search may still take. Unlike time, they are the same in every run.
using Work = std::int64_t;

// Numbers x from `low` to `high`, not all 0, that satisfy every congruence. It may miss them, and
// gives up once `work` is below 0.
std::optional<std::vector<int>> small_solution(const std::vector<Congruence>& congruences, int low,
                                               int high, Work& work);

}  // namespace pedra::testsets
