#include "repeats.h"

#include <algorithm>
#include <optional>

namespace pedra::judge {
namespace {

std::size_t after_unit(std::string_view text, std::size_t at, RepeatOf unit) {
  return unit == RepeatOf::letters ? at + 1 : std::min(text.find('\n', at), text.size() - 1) + 1;
}

std::optional<Repeat> repeat_at_start(std::string_view text, RepeatOf unit, std::size_t shortest) {
  constexpr int most_units = 8;
  constexpr std::size_t fewest_times = 5;
  std::size_t length = 0;
  for (int units = 0; units < most_units && length < text.size(); ++units) {
    if (unit == RepeatOf::letters && text[length] == '\n') break;
    length = after_unit(text, length, unit);
    Repeat repeat{text.substr(0, length)};
    while (text.substr(repeat.times * length).starts_with(repeat.piece)) ++repeat.times;
    if (repeat.times >= fewest_times && repeat.times * length >= shortest) return repeat;
  }
  return std::nullopt;
}

}  // namespace

std::vector<Repeat> repeats_in(std::string_view text, RepeatOf unit, std::size_t shortest) {
  std::vector<Repeat> all;
  std::size_t taken = 0;
  const auto take_up_to = [&](std::size_t end) {
    if (end > taken) all.push_back({text.substr(taken, end - taken)});
  };
  for (std::size_t at = 0; at < text.size();) {
    if (const auto repeat = repeat_at_start(text.substr(at), unit, shortest)) {
      take_up_to(at);
      all.push_back(*repeat);
      taken = at += repeat->times * repeat->piece.size();
    } else {
      at = after_unit(text, at, unit);
    }
  }
  take_up_to(text.size());
  return all;
}

}  // namespace pedra::judge
