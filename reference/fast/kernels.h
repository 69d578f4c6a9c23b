// The loops that run on vector registers, as compiled for each kind of CPU.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace pedra::fast {

// A letter four times over. A CPU fills a register from four bytes with a load alone, while a
// single byte also costs a shuffle.
using Repeated = std::uint32_t;
inline Repeated repeated(char letter) { return static_cast<unsigned char>(letter) * 0x01010101U; }

// The letter that a window must have at one offset. Both directions share the offset, and so the
// loads, which are what limits the speed.
struct Probe {
  std::size_t offset;
  Repeated forward;
  Repeated backward;
};

// Of the windows from `start` to `end`, those that pass every probe. Bit i is window start + i.
struct Candidates {
  std::size_t start = 0;
  std::size_t end = 0;
  std::uint64_t forward = 0;
  std::uint64_t backward = 0;
};

// The bytes from `first` to `first + extent`.
struct ByteRange {
  Repeated first;
  Repeated extent;
};

// Four of the widest registers. The filter works in whole blocks and has no code for a remainder.
inline constexpr std::size_t kBlock = 256;

// Finds the first register's worth of windows, from `from` on, that holds a candidate. Returns one
// with start >= end if there is none. Up to kBlock - 1 windows past `end` are read, and may be
// reported. There must be a probe.
using Filter = Candidates (*)(const char* text, std::size_t from, std::size_t end,
                              std::span<const Probe> probes);

struct Kernels {
  Filter filter_forward;
  Filter filter_both;
  // The index of the first byte that is in no range. If it is among the last bytes, too few to fill
  // a register, or if there is none, the index at which those start.
  std::size_t (*span)(std::string_view bytes, std::span<const ByteRange> ranges);
  // Of the 64 bytes from `at`, bit i is set if byte i is the letter.
  std::uint64_t (*equal)(const char* at, Repeated letter);
  // Of the 64 windows from `at`, those in `wanted` that hold the pattern, or if `backward` its
  // reverse.
  std::uint64_t (*matches)(const char* at, std::uint64_t wanted, std::string_view pattern,
                           bool backward);
  bool masks_loads;  // if so, `matches` reads no byte outside the wanted windows
  // As near::with_edits.
  std::vector<std::size_t> (*with_edits)(std::string_view pattern, std::string_view text,
                                         std::size_t most);
};

// Null if this CPU cannot run them.
const Kernels* avx512_kernels();
const Kernels* avx2_kernels();

// Never null.
const Kernels* portable_kernels();

inline const Kernels& best_kernels() {
  static const Kernels* const best = [] {
    if (const Kernels* const kernels = avx512_kernels()) return kernels;
    if (const Kernels* const kernels = avx2_kernels()) return kernels;
    return portable_kernels();
  }();
  return *best;
}

}  // namespace pedra::fast
