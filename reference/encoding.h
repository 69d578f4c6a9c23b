// Text files as people save them.
#pragma once

#include <string>
#include <string_view>

namespace pedra {

// Converts UTF-8, Windows-1252, or UTF-16 or UTF-32 with a byte-order mark, to UTF-8 without one.
// Line ends are kept. What cannot be decoded becomes U+FFFD.
std::string to_utf8(std::string_view bytes);

}  // namespace pedra
