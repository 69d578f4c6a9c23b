#include "kernels.h"

#ifdef __x86_64__

#include <immintrin.h>

#define PEDRA_TARGET [[gnu::target("avx512bw")]]
#include "vector_loops.h"

namespace pedra::fast {
namespace {

struct Avx512 {
  using Bytes [[gnu::vector_size(64)]] = std::uint8_t;
  using Words [[gnu::vector_size(64)]] = std::uint32_t;
  using Lanes [[gnu::vector_size(64)]] = std::uint64_t;

  PEDRA_TARGET static std::uint64_t zeros(Bytes bytes) {
    const auto bits = reinterpret_cast<__m512i>(bytes);
    return _mm512_testn_epi8_mask(bits, bits);
  }

  PEDRA_TARGET static std::uint64_t negatives(Lanes lanes) {
    return _mm512_cmplt_epi64_mask(reinterpret_cast<__m512i>(lanes), __m512i{});
  }

  PEDRA_TARGET static Bytes load_only(const char* at, std::uint64_t wanted) {
    return reinterpret_cast<Bytes>(_mm512_maskz_loadu_epi8(wanted, at));
  }
};

}  // namespace

const Kernels* avx512_kernels() {
  __builtin_cpu_init();  // the caller may be a static initialiser
  return __builtin_cpu_supports("avx512bw") ? VectorLoops<Avx512>::kernels() : nullptr;
}

}  // namespace pedra::fast

#else

const pedra::fast::Kernels* pedra::fast::avx512_kernels() { return nullptr; }

#endif
