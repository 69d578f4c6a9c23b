// What the textbook algorithms have in common. Each takes a pattern that is not empty and a plain
// text, reports the windows that match from left to right, and tells an observer what it does.
// The lines that start with `observer` only record the steps for `pedra explain`: skip them to read
// the algorithm. In all of them m is the length of the pattern.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

#include "../trace.h"

namespace pedra::textbook {

// Takes the index of a window that matches, and says whether to go on.
using Found = std::function<bool(std::size_t window)>;

inline constexpr std::size_t kByteValues = 256;

// A value for each byte, whatever the sign of char.
template <class Value>
class ByLetter {
 public:
  explicit ByLetter(const Value& initial) { values_.fill(initial); }
  Value& operator[](char letter) { return values_[static_cast<unsigned char>(letter)]; }
  const Value& operator[](char letter) const { return values_[static_cast<unsigned char>(letter)]; }

 private:
  std::array<Value, kByteValues> values_;
};

// The observer that compiles to nothing. Others derive from it and hide the events they want.
struct Unobserved {
  void letter_table(TableKind /*kind*/, const ByLetter<std::ptrdiff_t>& /*values*/,
                    std::ptrdiff_t /*otherwise*/) {}
  void index_table(TableKind /*kind*/, std::span<const std::size_t> /*values*/) {}
  void window(std::size_t /*start*/) {}
  void ruled_out(std::size_t /*start*/) {}  // a window that fails without a comparison
  void hashes(std::uint64_t /*of_pattern*/, std::uint64_t /*of_next_window*/) {}
  void comparison(std::size_t /*index*/, bool /*equal*/) {}
  // Called for each rule that offers a shift. Of two, the larger is taken.
  void shift(ShiftReason /*rule*/, std::size_t /*distance*/, std::size_t /*matched*/) {}
  void mask(char /*letter*/, std::span<const std::uint64_t> /*words*/) {}
  void state(char /*letter*/, std::span<const std::uint64_t> /*words*/) {}
};

}  // namespace pedra::textbook
