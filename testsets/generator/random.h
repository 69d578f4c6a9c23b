// Random choices that are the same with every compiler and do not give away their seed.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace pedra::testsets {

// A ChaCha20 stream keyed by a hash of the generator's version, the seed and the stream's name.
// Never draw twice in one expression: compilers evaluate operands in different orders.
class Random {
 public:
  Random(std::uint64_t seed, std::string_view stream);

  // From 0 to bound - 1, for a bound from 1 to 2^32.
  std::size_t below(std::size_t bound);

  // Both ends included.
  std::size_t between(std::size_t low, std::size_t high);

  // Like between, but every order of magnitude of the distance from `low` is as likely.
  std::size_t magnitude(std::size_t low, std::size_t high);

  bool one_in(std::size_t chances) { return below(chances) == 0; }

  std::string word(std::string_view letters, std::size_t length);

  template <typename Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  template <typename Items>
  void shuffle(Items& items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      const std::size_t chosen = below(left);
      std::swap(items[left - 1], items[chosen]);
    }
  }

 private:
  std::uint32_t next_16_bits();
  void refill();

  std::array<unsigned char, 32> key_{};
  std::array<unsigned char, 4096> block_{};  // long enough for libsodium's vector code to pay
  std::size_t used_ = block_.size();
  std::uint64_t blocks_ = 0;
};

}  // namespace pedra::testsets
