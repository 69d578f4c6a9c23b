// Cases for property tests: all the small ones, and seeded random ones.
#pragma once

#include <cstddef>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "reference/rules.h"

namespace pedra {

// Every word of 1 to `max_size` letters.
std::vector<std::string> all_words(std::string_view letters, std::size_t max_size);

std::vector<Case> all_cases(std::string_view letters, std::size_t max_pattern,
                            std::size_t max_text);

// `unit` over and over, cut to `size`.
std::string cycled(std::string_view unit, std::size_t size);

class RandomCases {
 public:
  explicit RandomCases(unsigned seed) : engine_(seed) {}

  // From 1 to `max`.
  std::size_t size(std::size_t max) { return 1 + engine_() % max; }

  std::string word(std::string_view letters, std::size_t size);

  // The text is random, or periodic with a few flaws. The pattern is read off the ring in either
  // direction, often near the seam, and half the time has one letter changed.
  Case next(std::string_view letters, std::size_t pattern_size, std::size_t text_size);

 private:
  std::size_t below(std::size_t bound) { return engine_() % bound; }

  std::mt19937 engine_;
};

}  // namespace pedra
