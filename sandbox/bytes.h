#pragma once

#include <compare>
#include <cstdint>

namespace pedra::sandbox {

struct Bytes {
  std::uint64_t count = 0;
  friend auto operator<=>(Bytes, Bytes) = default;
  friend constexpr Bytes operator+(Bytes a, Bytes b) { return {a.count + b.count}; }
};

constexpr Bytes kibibytes(std::uint64_t count) { return {count << 10U}; }
constexpr Bytes mebibytes(std::uint64_t count) { return {count << 20U}; }

}  // namespace pedra::sandbox
