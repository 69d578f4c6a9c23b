// Text files as people save them.
#pragma once

#include <string>
#include <string_view>

namespace pedra {

// Converts UTF-8, UTF-16 or UTF-32 (with or without a byte-order mark), or failing those
// Windows-1252, to UTF-8 without a mark. Line ends are kept. What cannot be decoded becomes U+FFFD.
std::string to_utf8(std::string_view bytes);

}  // namespace pedra
