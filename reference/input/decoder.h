// Tells a file's encoding from its first bytes, and converts it to UTF-8.
#pragma once

#include <iconv.h>

#include <cstddef>
#include <string>
#include <string_view>

namespace pedra::input {

enum class Encoding {
  unmarked,  // UTF-8 if most of its accents are, otherwise Windows-1252
  utf8,
  windows1252,
  utf16le,
  utf16be,
  utf32le,
  utf32be,
};

// Bytes in a code unit.
std::size_t unit_size(Encoding encoding);

struct Detected {
  Encoding encoding = Encoding::unmarked;
  std::size_t mark_size = 0;
};

// Enough for ASCII to outnumber the other letters, even after an opening comment in another script.
inline constexpr std::size_t kDetectionBytes = 4096;

// Looks at no more than kDetectionBytes.
Detected detect_encoding(std::string_view bytes);

// Converts a whole text that has no mark. What cannot be decoded becomes U+FFFD.
std::string decode(Encoding encoding, std::string_view bytes);

// The bytes in the UTF-8 letter that `bytes` starts with; 0 if there is no valid one.
std::size_t utf8_letter_size(std::string_view bytes);

// Converts Windows-1252, UTF-16 or UTF-32 that arrives in pieces.
class Decoder {
 public:
  explicit Decoder(Encoding encoding);
  ~Decoder();
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  // Returns the UTF-8 and leaves in `bytes` a letter that is cut short, unless the piece is `last`.
  std::string convert(std::string_view& bytes, bool last);

 private:
  iconv_t converter_;
  std::size_t unit_size_;
};

}  // namespace pedra::input
