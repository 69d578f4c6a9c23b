// In place of the parts of Pedra's library that need other libraries or one kind of CPU. A
// package's files are all in UTF-8.
#include <cstdio>

#include "pedra/fast/kernels.h"
#include "pedra/input/decoder.h"

const pedra::fast::Kernels* pedra::fast::avx2_kernels() { return nullptr; }
const pedra::fast::Kernels* pedra::fast::avx512_kernels() { return nullptr; }

pedra::input::Decoder::Decoder(std::string_view) {}

std::string pedra::input::Decoder::convert(std::string_view& bytes, bool) {
  return std::string(std::exchange(bytes, {}));
}

std::string read_all(std::FILE* file) {
  std::string bytes;
  std::array<char, 65536> buffer;
  while (const std::size_t size = std::fread(buffer.data(), 1, buffer.size(), file))
    bytes.append(buffer.data(), size);
  return bytes;
}
