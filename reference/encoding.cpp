#include "encoding.h"

#include "input/decoder.h"

namespace pedra {

std::string to_utf8(std::string_view bytes) { return input::Decoder(bytes).convert(bytes, true); }

}  // namespace pedra
