#include "names.h"

#include <iconv.h>

#include "reference/encoding.h"

namespace pedra::judge {

std::string decoded_name(std::string_view bytes) {
  const auto name = composed(bytes);
  return name ? *name : to_utf8(bytes);
}

// libarchive's hdrcharset would convert the UTF-8 names of macOS's zips too, which lack the flag.
std::string decoded_file_name(std::string bytes) {
  if (const auto name = composed(bytes)) return *name;
  iconv_t converter = ::iconv_open("UTF-8", "CP850");
  if (converter == reinterpret_cast<iconv_t>(-1)) return to_utf8(bytes);
  std::string text(bytes.size() * 3, '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t from_left = bytes.size();
  std::size_t to_left = text.size();
  ::iconv(converter, &from, &from_left, &to, &to_left);
  ::iconv_close(converter);
  return text.substr(0, text.size() - to_left);
}

}  // namespace pedra::judge
