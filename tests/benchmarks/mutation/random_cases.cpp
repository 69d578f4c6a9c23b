#include "random_cases.h"

#include <algorithm>
#include <array>
#include <random>

#include "reference/solve.h"

namespace pedra::mutation {
namespace {

using Engine = std::mt19937_64;

// The limit itself one time in eight, since that is where buffers end.
std::size_t length_up_to(Engine& engine, std::size_t most) {
  return engine() % 8 == 0 ? most : 1 + engine() % most;
}

// Random letters, or letters that mostly repeat those a short way back.
std::string random_text(Engine& engine, std::size_t length) {
  constexpr std::array<std::size_t, 5> alphabets = {2, 2, 3, 4, 26};
  const std::size_t letters = alphabets[engine() % alphabets.size()];
  const std::size_t first = engine() % (27 - letters);
  const std::size_t period = engine() % 2 == 0 ? length : 1 + engine() % 12;
  const std::size_t calm = 2 + engine() % 30;
  std::string text;
  for (std::size_t i = 0; i < length; ++i) {
    const bool repeats = i >= period && engine() % calm != 0;
    text += repeats ? text[i - period] : static_cast<char>('a' + first + engine() % letters);
  }
  return text;
}

// The pattern is read off the ring, often near the seam, and then spoilt one time in two.
Case random_case(Engine& engine, std::size_t max_pattern, std::size_t max_text) {
  Case item{{}, random_text(engine, length_up_to(engine, max_text))};
  const std::size_t n = item.text.size();
  const std::size_t m = length_up_to(engine, max_pattern);
  const std::size_t step = engine() % 2 == 0 ? 1 : n - 1;
  const std::size_t start = engine() % 2 == 0 ? engine() % n : m * n - m + engine() % (2 * m);
  for (std::size_t j = 0; j < m; ++j) item.pattern += item.text[(start + j * step) % n];
  if (engine() % 2 == 0) {
    const char letter = item.text[engine() % n];
    char& spoilt = item.pattern[engine() % m];
    spoilt = letter != spoilt ? letter : static_cast<char>('a' + engine() % 26);
  }
  return item;
}

}  // namespace

std::vector<testsets::Test> random_tests() {
  struct Batch {
    std::size_t cases, max_pattern, max_text;
  };
  constexpr std::array<Batch, 5> batches = {{{200'000, 8, 14},
                                             {200'000, 20, 40},
                                             {20'000, 100, 12},
                                             {79'000, 100, 200},
                                             {1000, 100, 10'000}}};
  Engine engine;
  std::vector<testsets::Test> tests;
  for (const Batch& batch : batches) {
    testsets::Test& test = tests.emplace_back();
    for (std::size_t i = 0; i < batch.cases; ++i) {
      test.cases.emplace_back(random_case(engine, batch.max_pattern, batch.max_text));
    }
  }
  return tests;
}

}  // namespace pedra::mutation
