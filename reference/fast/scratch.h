// Room for a few bytes without a trip to the heap, which would cost as much as a short search.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>

namespace pedra::fast {

class Scratch {
 public:
  // The bytes are not initialised.
  explicit Scratch(std::size_t size)
      : heap_(size > kInlineSize ? std::make_unique_for_overwrite<char[]>(size) : nullptr),
        bytes_(heap_ ? heap_.get() : inline_.data(), size) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::span<char> bytes() const { return bytes_; }

 private:
  // Covers every copy that a search makes for patterns of up to 300 letters.
  static constexpr std::size_t kInlineSize = 2048;

  std::array<char, kInlineSize> inline_;
  std::unique_ptr<char[]> heap_;
  std::span<char> bytes_;
};

}  // namespace pedra::fast
