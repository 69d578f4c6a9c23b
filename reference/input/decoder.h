// libmagic names a text's encoding, and iconv converts it to UTF-8.
#pragma once

#include <iconv.h>

#include <memory>
#include <string>
#include <string_view>

namespace pedra::input {

class Decoder {
 public:
  // `start` is the whole text, or its first piece.
  explicit Decoder(std::string_view start);

  // If so, convert() changes nothing.
  bool is_ascii() const { return !converter_; }

  // Without the byte-order mark. Leaves in `bytes` a letter that is cut short, unless the piece is
  // `last`. What cannot be decoded becomes U+FFFD.
  std::string convert(std::string_view& bytes, bool last);

 private:
  std::unique_ptr<void, int (*)(iconv_t)> converter_{nullptr, ::iconv_close};
  std::size_t unit_size_ = 1;
  bool is_at_the_start_ = true;
};

}  // namespace pedra::input
