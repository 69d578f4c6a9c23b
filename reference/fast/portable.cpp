#include "kernels.h"

#define PEDRA_TARGET
#include "vector_loops.h"

namespace pedra::fast {
namespace {

// Sixteen bytes are one SSE2 or NEON register. On other CPUs the compiler splits them up.
struct Portable {
  using Bytes [[gnu::vector_size(16)]] = std::uint8_t;
  using Words [[gnu::vector_size(16)]] = std::uint32_t;
  using Lanes [[gnu::vector_size(16)]] = std::uint64_t;

  static std::uint64_t zeros(Bytes bytes) {
    constexpr Bytes kBits = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const auto halves = reinterpret_cast<Lanes>(reinterpret_cast<Bytes>(bytes == 0) & kBits);
    return sum_of_bytes(halves[0]) | sum_of_bytes(halves[1]) << 8;
  }

  static std::uint64_t negatives(Lanes lanes) { return lanes[0] >> 63 | lanes[1] >> 63 << 1; }

  // The product's top byte is the sum of all eight, in either byte order.
  static std::uint64_t sum_of_bytes(std::uint64_t word) { return word * 0x0101010101010101 >> 56; }
};

}  // namespace

const Kernels* portable_kernels() { return VectorLoops<Portable>::kernels(); }

}  // namespace pedra::fast
