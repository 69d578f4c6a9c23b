#pragma once

#include <unistd.h>

#include <string_view>
#include <utility>

#include "error.h"

namespace pedra::sandbox {

// Owns a file descriptor, or none if the number is negative.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) ::close(number_);
  }

  int get() const { return number_; }
  int release() { return std::exchange(number_, -1); }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

inline void write_all(int descriptor, std::string_view bytes, std::string_view action) {
  while (!bytes.empty()) {
    const ssize_t written = must(::write(descriptor, bytes.data(), bytes.size()), action);
    bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

}  // namespace pedra::sandbox
