#include "decoder.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <system_error>

namespace pedra::input {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kReplacement = "\xEF\xBF\xBD";

struct Form {
  Encoding encoding;
  const char* iconv_name;
  std::string_view mark;
  std::size_t unit_size;
  std::size_t low_byte;  // its index in a unit
};

// UTF-32 comes first: its little-endian mark starts with UTF-16's.
constexpr std::array<Form, 5> kUnicodeForms = {{
    {Encoding::utf32le, "UTF-32LE", "\xFF\xFE\0\0"sv, 4, 0},
    {Encoding::utf32be, "UTF-32BE", "\0\0\xFE\xFF"sv, 4, 3},
    {Encoding::utf16le, "UTF-16LE", "\xFF\xFE", 2, 0},
    {Encoding::utf16be, "UTF-16BE", "\xFE\xFF", 2, 1},
    {Encoding::utf8, "UTF-8", "\xEF\xBB\xBF", 1, 0},
}};

Form form_of(Encoding encoding) {
  for (const Form& form : kUnicodeForms) {
    if (form.encoding == encoding) return form;
  }
  return {encoding, "WINDOWS-1252", "", 1, 0};
}

// Whether most units are a low byte among zeros, as Latin letters are in UTF-16 and UTF-32.
bool mostly_latin(const Form& form, std::string_view bytes) {
  const std::size_t units = bytes.size() / form.unit_size;
  std::size_t latin = 0;
  for (std::size_t i = 0; i < units; ++i) {
    const std::string_view unit = bytes.substr(i * form.unit_size, form.unit_size);
    const std::ptrdiff_t zeros = std::count(unit.begin(), unit.end(), '\0');
    if (unit[form.low_byte] != '\0' && zeros + 1 == std::ssize(unit)) ++latin;
  }
  return 2 * latin > units;
}

std::string repair_utf8(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const std::size_t size = utf8_letter_size(bytes);
    text += size == 0 ? kReplacement : bytes.substr(0, size);
    bytes.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return text;
}

// A stray byte in a UTF-8 file must not turn all its accents into pairs of Windows letters.
bool mostly_utf8(std::string_view bytes) {
  std::size_t accented = 0;
  std::size_t stray = 0;
  while (!bytes.empty()) {
    const std::size_t size = utf8_letter_size(bytes);
    if (size != 1) ++(size == 0 ? stray : accented);
    bytes.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return stray == 0 || accented > stray;
}

}  // namespace

std::size_t unit_size(Encoding encoding) { return form_of(encoding).unit_size; }

Detected detect_encoding(std::string_view bytes) {
  bytes = bytes.substr(0, kDetectionBytes);
  for (const Form& form : kUnicodeForms) {
    if (bytes.starts_with(form.mark)) return {form.encoding, form.mark.size()};
  }
  if (bytes.find('\0') == std::string_view::npos) return {};
  for (const Form& form : kUnicodeForms) {
    if (form.unit_size > 1 && mostly_latin(form, bytes)) return {form.encoding, 0};
  }
  return {};
}

std::string decode(Encoding encoding, std::string_view bytes) {
  if (encoding == Encoding::utf8 || (encoding == Encoding::unmarked && mostly_utf8(bytes))) {
    return repair_utf8(bytes);
  }
  return Decoder(encoding).convert(bytes, true);
}

// Not left to iconv: glibc's passes code points beyond U+10FFFF, which JSON writers refuse.
std::size_t utf8_letter_size(std::string_view bytes) {
  if (bytes.empty()) return 0;
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size == 0) return 1;
  if (size == 1 || size > 4 || size > bytes.size()) return 0;
  std::uint32_t code = lead & (0x7FU >> size);
  for (const char next : bytes.substr(1, size - 1)) {
    const auto byte = static_cast<unsigned char>(next);
    if (std::countl_one(byte) != 1) return 0;
    code = (code << 6) | (byte & 0x3FU);
  }
  constexpr std::array<std::uint32_t, 5> kLeastCodeBySize = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code < kLeastCodeBySize[size] || code > 0x10FFFF || surrogate ? 0 : size;
}

Decoder::Decoder(Encoding encoding)
    : converter_(iconv_open("UTF-8", form_of(encoding).iconv_name)),
      unit_size_(unit_size(encoding)) {
  if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
    throw std::system_error(errno, std::generic_category(),
                            std::string("this system cannot read ") + form_of(encoding).iconv_name +
                                "; save the file as UTF-8");
  }
}

Decoder::~Decoder() { iconv_close(converter_); }

std::string Decoder::convert(std::string_view& bytes, bool last) {
  // No byte grows into more than three, whether it is decoded or replaced.
  std::string text(3 * bytes.size(), '\0');
  char* out = text.data();
  while (!bytes.empty()) {
    char* in = const_cast<char*>(bytes.data());  // iconv only reads it
    std::size_t unread = bytes.size();
    std::size_t room = text.size() - static_cast<std::size_t>(out - text.data());
    iconv(converter_, &in, &unread, &out, &room);
    bytes = {in, unread};
    if (bytes.empty() || (errno == EINVAL && !last)) break;
    out = std::copy(kReplacement.begin(), kReplacement.end(), out);
    bytes.remove_prefix(std::min(unit_size_, bytes.size()));
  }
  text.resize(static_cast<std::size_t>(out - text.data()));
  return text;
}

}  // namespace pedra::input
