// The loops of kernels.h, written once in the compiler's vector types.
//
// The including file defines PEDRA_TARGET, the attribute that enables its instructions, and a Cpu:
//   Bytes, Words, Lanes   a register as unsigned bytes, as 32-bit words and as 64-bit words
//   zeros(Bytes)          bit i is set if byte i is zero
//   load_only(at, bits)   optional, for 64 bytes: touches only those whose bit is set
//   negatives(Lanes)      bit i is the top bit of lane i
// An attribute, unlike a compiler flag, cannot leak into the inline functions that files share.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>

#include "kernels.h"
#include "myers.h"

namespace pedra::fast {

template <class Cpu>
class VectorLoops {
 public:
  static const Kernels* kernels() {
    static constexpr Kernels kKernels = {filter<false>, filter<true>,      span, equal, matches,
                                         kMasksLoads,   Myers<Cpu>::search};
    return &kKernels;
  }

 private:
  using Bytes = typename Cpu::Bytes;
  static constexpr std::size_t kWidth = sizeof(Bytes);
  static constexpr std::uint64_t kEveryByte = ~std::uint64_t{0} >> (64 - kWidth);
  static constexpr bool kMasksLoads = requires { &Cpu::load_only; };

  // Four registers share the cost of fetching a probe and of testing the result. With two
  // directions that makes eight, and AVX2 has no room for sixteen.
  struct Block {
    Bytes a, b, c, d;
  };
  static_assert(sizeof(Block) <= kBlock);

  PEDRA_TARGET static Bytes load(const char* at) {
    Bytes bytes;
    std::memcpy(&bytes, at, kWidth);
    return bytes;
  }

  PEDRA_TARGET static Block load_block(const char* at) {
    return {load(at), load(at + kWidth), load(at + 2 * kWidth), load(at + 3 * kWidth)};
  }

  PEDRA_TARGET static Bytes fill(Repeated letter) {
    return reinterpret_cast<Bytes>(typename Cpu::Words{} + letter);
  }

  PEDRA_TARGET static Bytes min(Bytes x, Bytes y) { return x < y ? x : y; }
  PEDRA_TARGET static Bytes max(Bytes x, Bytes y) { return x > y ? x : y; }
  PEDRA_TARGET static Bytes min(const Block& x) { return min(min(x.a, x.b), min(x.c, x.d)); }

  // A byte of `misses` stays zero for as long as its window passes the probes.
  PEDRA_TARGET static void compare(Block& misses, const Block& text, Repeated letter) {
    const Bytes wanted = fill(letter);
    misses.a |= text.a ^ wanted;
    misses.b |= text.b ^ wanted;
    misses.c |= text.c ^ wanted;
    misses.d |= text.d ^ wanted;
  }

  template <bool Both>
  PEDRA_TARGET static Candidates candidates(std::size_t start, Bytes forward, Bytes backward) {
    return {start, start + kWidth, Cpu::zeros(forward), Both ? Cpu::zeros(backward) : 0};
  }

  template <bool Both>
  PEDRA_TARGET static Candidates filter(const char* text, std::size_t from, std::size_t end,
                                        std::span<const Probe> probes) {
    for (std::size_t at = from; at < end; at += sizeof(Block)) {
      Block forward{};
      Block backward{};
      for (const Probe& probe : probes) {
        const Block letters = load_block(text + at + probe.offset);
        compare(forward, letters, probe.forward);
        if constexpr (Both) compare(backward, letters, probe.backward);
      }
      if (Cpu::zeros(Both ? min(min(forward), min(backward)) : min(forward)) == 0) [[likely]] {
        continue;
      }
      const auto any = [](const Candidates& found) {
        return (found.forward | found.backward) != 0;
      };
      Candidates found = candidates<Both>(at, forward.a, backward.a);
      if (!any(found)) found = candidates<Both>(found.end, forward.b, backward.b);
      if (!any(found)) found = candidates<Both>(found.end, forward.c, backward.c);
      if (!any(found)) found = candidates<Both>(found.end, forward.d, backward.d);
      return found;
    }
    return {.start = end};
  }

  // Zero for each byte that is in a range. Bytes below the range wrap round to above it.
  PEDRA_TARGET static Bytes outside(Bytes bytes, const ByteRange& range) {
    return max(bytes - fill(range.first), fill(range.extent)) ^ fill(range.extent);
  }

  // How many bytes of the register at `at` come before the first that is in no range.
  PEDRA_TARGET static std::size_t span_register(const char* at, std::span<const ByteRange> ranges) {
    Bytes strays = ~Bytes{};
    for (const ByteRange& range : ranges) strays = min(strays, outside(load(at), range));
    return static_cast<std::size_t>(std::countr_one(Cpu::zeros(strays)));
  }

  PEDRA_TARGET static bool block_is_inside(const char* at, std::span<const ByteRange> ranges) {
    const Block letters = load_block(at);
    Block strays = {~Bytes{}, ~Bytes{}, ~Bytes{}, ~Bytes{}};
    for (const ByteRange& range : ranges) {
      strays.a = min(strays.a, outside(letters.a, range));
      strays.b = min(strays.b, outside(letters.b, range));
      strays.c = min(strays.c, outside(letters.c, range));
      strays.d = min(strays.d, outside(letters.d, range));
    }
    return Cpu::zeros(strays.a | strays.b | strays.c | strays.d) == kEveryByte;
  }

  PEDRA_TARGET static std::size_t span(std::string_view bytes, std::span<const ByteRange> ranges) {
    const char* const text = bytes.data();
    // Most patterns, and short texts, end within a line of the cache.
    std::size_t at = 0;
    for (; at < 64 && at + kWidth <= bytes.size(); at += kWidth) {
      const std::size_t inside = span_register(text + at, ranges);
      if (inside < kWidth) return at + inside;
    }
    while (at + sizeof(Block) <= bytes.size() && block_is_inside(text + at, ranges)) {
      at += sizeof(Block);
    }
    for (; at + kWidth <= bytes.size(); at += kWidth) {
      const std::size_t inside = span_register(text + at, ranges);
      if (inside < kWidth) return at + inside;
    }
    return at;
  }

  PEDRA_TARGET static std::uint64_t equal(const char* at, Repeated letter) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < 64; i += kWidth)
      bits |= Cpu::zeros(load(at + i) ^ fill(letter)) << i;
    return bits;
  }

  // Four letters at a step, since a wrong guess at the loop's end costs more than they do.
  PEDRA_TARGET static std::uint64_t matches(const char* at, std::uint64_t wanted,
                                            std::string_view pattern, bool backward) {
    const std::size_t last = pattern.size() - 1;
    std::uint64_t found = wanted;
    for (std::size_t next = 0; found != 0 && next <= last; next += 4) {
#pragma GCC unroll 4
      for (std::size_t step = 0; step < 4; ++step) {
        const std::size_t i = std::min(next + step, last);
        const char* const letters = at + (backward ? last - i : i);
        if constexpr (kMasksLoads) {
          found &= Cpu::zeros(Cpu::load_only(letters, wanted) ^ fill(repeated(pattern[i])));
        } else {
          found &= equal(letters, repeated(pattern[i]));
        }
      }
    }
    return found;
  }
};

}  // namespace pedra::fast
