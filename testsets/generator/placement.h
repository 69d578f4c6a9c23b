// Where a pattern lies on a text that is read as a ring.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "reference/rules.h"

namespace pedra::testsets {

struct Placement {
  std::size_t pattern = 1;  // length
  std::size_t text = 1;     // length
  std::size_t start = 0;    // index of the pattern's first letter
  Direction direction = Direction::forward;
};

// The kinds of match. A pattern longer than its text makes laps, wherever it starts.
enum class Route { plain, seam, backward, backward_seam, laps, backward_laps };

inline constexpr std::array all_routes = {Route::plain,         Route::seam, Route::backward,
                                          Route::backward_seam, Route::laps, Route::backward_laps};
inline constexpr std::array both_directions = {Direction::forward, Direction::backward};

constexpr bool makes_laps(Route route) {
  return route == Route::laps || route == Route::backward_laps;
}

constexpr bool crosses_seam(Route route) {
  return route != Route::plain && route != Route::backward;
}

constexpr Direction direction_of(Route route) {
  const bool forward = route == Route::plain || route == Route::seam || route == Route::laps;
  return forward ? Direction::forward : Direction::backward;
}

constexpr bool allows(const Rules& rules, Route route) {
  return (rules.cyclic || !crosses_seam(route)) &&
         (rules.reversible || direction_of(route) == Direction::forward);
}

Route route_of(const Placement& at);

// The placement that covers the letters from index `left` rightwards, round the ring.
Placement covering(std::size_t pattern, std::size_t text, std::size_t left, Direction direction);

// The index of the text letter that lies under the pattern's letter `place`.
std::size_t index_under(const Placement& at, std::size_t place);

std::string read_ring(std::string_view text, const Placement& at);
void write_ring(std::string& text, const Placement& at, std::string_view pattern);

}  // namespace pedra::testsets
