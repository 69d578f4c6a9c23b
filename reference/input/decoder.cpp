#include "decoder.h"

#include <magic.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <stdexcept>
#include <utility>

namespace pedra::input {
namespace {

constexpr std::string_view kReplacement = "\uFFFD";
constexpr std::string_view kByteOrderMark = "\uFEFF";

// libmagic reads 64 KiB, so it is shown where the plain ASCII ends.
std::string encoding_of(std::string_view bytes, std::size_t first_other) {
  if (bytes.starts_with(kByteOrderMark)) return "utf-8";
  constexpr int flags = MAGIC_MIME_ENCODING | MAGIC_NO_CHECK_SOFT | MAGIC_NO_CHECK_COMPRESS |
                        MAGIC_NO_CHECK_TAR | MAGIC_NO_CHECK_CDF | MAGIC_NO_CHECK_JSON |
                        MAGIC_NO_CHECK_CSV;
  const std::unique_ptr<magic_set, void (*)(magic_t)> magic(::magic_open(flags), ::magic_close);
  std::string shown(bytes.substr(first_other - std::min<std::size_t>(first_other, 8), 65'536));
  if (shown.size() == 1) shown += ' ';  // it calls any one byte binary
  const char* const answer = magic && ::magic_load(magic.get(), "/dev/null") == 0
                                 ? ::magic_buffer(magic.get(), shown.data(), shown.size())
                                 : nullptr;
  if (answer == nullptr) throw std::runtime_error("libmagic cannot name a text's encoding");
  const std::string name = answer;
  if (name == "iso-8859-1" || name == "unknown-8bit") return "windows-1252";
  return name.starts_with("utf-16") || name.starts_with("utf-32") ? name : "utf-8";
}

}  // namespace

Decoder::Decoder(std::string_view start) {
  const auto* other = std::ranges::find_if(start, [](char byte) { return (byte & 0x80) != 0; });
  if (other == start.end()) return;
  const std::string name = encoding_of(start, static_cast<std::size_t>(other - start.begin()));
  unit_size_ = name.starts_with("utf-32") ? 4 : (name.starts_with("utf-16") ? 2 : 1);
  iconv_t opened = ::iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw std::runtime_error("this system cannot read " + name + "; save the file as UTF-8");
  converter_.reset(opened);
}

std::string Decoder::convert(std::string_view& bytes, bool last) {
  if (is_ascii()) return std::string(std::exchange(bytes, {}));
  // No byte grows into more than three, whether it is decoded or replaced.
  std::string text(3 * bytes.size(), '\0');
  char* out = text.data();
  while (!bytes.empty()) {
    char* in = const_cast<char*>(bytes.data());  // iconv only reads it
    std::size_t unread = bytes.size();
    std::size_t room = text.size() - static_cast<std::size_t>(out - text.data());
    ::iconv(converter_.get(), &in, &unread, &out, &room);
    bytes = {in, unread};
    if (bytes.empty() || (errno == EINVAL && !last)) break;
    out = std::copy(kReplacement.begin(), kReplacement.end(), out);
    bytes.remove_prefix(std::min(unit_size_, bytes.size()));
  }
  text.resize(static_cast<std::size_t>(out - text.data()));
  if (std::exchange(is_at_the_start_, false) && text.starts_with(kByteOrderMark))
    text.erase(0, kByteOrderMark.size());
  return text;
}

}  // namespace pedra::input
