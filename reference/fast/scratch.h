// Room for a few values without a trip to the heap, which would cost as much as a short search.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>

namespace pedra::fast {

template <class Value>
class Scratch {
 public:
  // The values are not initialised.
  explicit Scratch(std::size_t size)
      : heap_(size > kInlineSize ? std::make_unique_for_overwrite<Value[]>(size) : nullptr),
        values_(heap_ ? heap_.get() : inline_.data(), size) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::span<Value> values() const { return values_; }

 private:
  // Covers every copy that a search makes for patterns of up to 300 letters.
  static constexpr std::size_t kInlineSize = 2048 / sizeof(Value);

  std::array<Value, kInlineSize> inline_;
  std::unique_ptr<Value[]> heap_;
  std::span<Value> values_;
};

}  // namespace pedra::fast
