// Writes text in the wide encodings, without the library that reads them.
#pragma once

#include <bit>
#include <string>
#include <string_view>

namespace pedra {

template <class Unit>
std::string saved_as(std::endian order, std::basic_string_view<Unit> text) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof(Unit); ++i) {
      const std::size_t place = order == std::endian::little ? i : sizeof(Unit) - 1 - i;
      bytes += static_cast<char>(unit >> (8 * place));
    }
  }
  return bytes;
}

}  // namespace pedra
