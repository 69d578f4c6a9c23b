// A pattern in both directions, with the probes that a search has learned for it so far.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "../algorithms/observer.h"
#include "../rules.h"
#include "kernels.h"
#include "scratch.h"

namespace pedra::fast {

class Pattern {
 public:
  // The letters must not be empty, and must outlive this.
  explicit Pattern(std::string_view letters);

  std::size_t size() const { return forward_.size(); }

  // As they stand in a window that matches in this direction.
  std::string_view letters(Direction direction) const {
    return direction == Direction::forward ? forward_
                                           : std::string_view(reversed_.values().data(), size());
  }

  std::span<const Probe> probes() const { return {probes_.data(), probe_count_}; }

  // False if there is no room. The offset must not have a probe yet.
  bool add_probe(std::size_t offset);

  // Builds its table at the first call, which most searches never make.
  const textbook::ByLetter<bool>& contained();

 private:
  // On two letters, sixteen probes let through one window in 65,536 per direction.
  static constexpr std::size_t kMaxProbes = 16;

  std::string_view forward_;
  Scratch<char> reversed_;
  std::array<Probe, kMaxProbes> probes_;
  std::size_t probe_count_ = 0;
  std::optional<textbook::ByLetter<bool>> contained_;
};

}  // namespace pedra::fast
