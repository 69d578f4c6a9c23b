#include "kernels.h"

#ifdef __x86_64__

#include <immintrin.h>

#define PEDRA_TARGET [[gnu::target("avx2")]]
#include "vector_loops.h"

namespace pedra::fast {
namespace {

struct Avx2 {
  using Bytes [[gnu::vector_size(32)]] = std::uint8_t;
  using Words [[gnu::vector_size(32)]] = std::uint32_t;
  using Lanes [[gnu::vector_size(32)]] = std::uint64_t;

  PEDRA_TARGET static std::uint64_t zeros(Bytes bytes) {
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(reinterpret_cast<__m256i>(bytes == 0)));
  }

  PEDRA_TARGET static std::uint64_t negatives(Lanes lanes) {
    return static_cast<std::uint32_t>(_mm256_movemask_pd(reinterpret_cast<__m256d>(lanes)));
  }
};

}  // namespace

const Kernels* avx2_kernels() {
  __builtin_cpu_init();  // the caller may be a static initialiser
  return __builtin_cpu_supports("avx2") ? VectorLoops<Avx2>::kernels() : nullptr;
}

}  // namespace pedra::fast

#else

const pedra::fast::Kernels* pedra::fast::avx2_kernels() { return nullptr; }

#endif
