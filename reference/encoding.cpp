#include "encoding.h"

#include "input/decoder.h"

namespace pedra {

std::string to_utf8(std::string_view bytes) {
  const input::Detected detected = input::detect_encoding(bytes);
  return input::decode(detected.encoding, bytes.substr(detected.mark_size));
}

}  // namespace pedra
