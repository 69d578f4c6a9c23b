#include "packing.h"

#include <archive.h>
#include <archive_entry.h>

#include <cstdint>
#include <stdexcept>

namespace pedra::testing {
namespace {

std::string little(std::uint64_t value, int bytes) {
  std::string text;
  for (; bytes > 0; --bytes, value >>= 8U) text += static_cast<char>(value & 0xffU);
  return text;
}

std::uint32_t crc_of(const std::string& bytes) {
  std::uint32_t crc = ~0U;
  for (const char byte : bytes) {
    crc ^= static_cast<unsigned char>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) * 0xedb88320U);
  }
  return ~crc;
}

std::string rar_block(char type, unsigned flags, const std::string& fields) {
  const std::string rest = type + little(flags, 2) + little(fields.size() + 7, 2) + fields;
  return little(crc_of(rest), 2) + rest;
}

// No free program writes RAR, so this is its simplest form: version 4, stored.
std::string pack_rar(const std::vector<Packed>& entries) {
  std::string bytes = std::string("Rar!\x1a\x07") + '\0' + rar_block('s', 0, little(0, 6));
  for (const Packed& entry : entries) {
    const std::string size = little(entry.content.size(), 4);
    constexpr char unix_host = 3;
    const std::string version_and_method = {20, '0'};
    bytes += rar_block('t', 0x8000,
                       size + size + unix_host + little(crc_of(entry.content), 4) + little(0, 4) +
                           version_and_method + little(entry.path.size(), 2) +
                           little(S_IFREG | 0644, 4) + entry.path);
    bytes += entry.content;
  }
  return bytes + rar_block('{', 0x4000, "");
}

}  // namespace

std::string pack(const std::string& extension, const std::vector<Packed>& entries) {
  if (extension == ".rar") return pack_rar(entries);
  std::string bytes;
  archive* writer = ::archive_write_new();
  ::archive_write_set_format_filter_by_ext(writer, ("a" + extension).c_str());
  ::archive_write_set_bytes_in_last_block(writer, 1);
  ::archive_write_open(
      writer, &bytes, nullptr,
      [](archive*, void* whole, const void* piece, std::size_t size) {
        static_cast<std::string*>(whole)->append(static_cast<const char*>(piece), size);
        return static_cast<la_ssize_t>(size);
      },
      nullptr);
  for (const Packed& packed : entries) {
    archive_entry* entry = ::archive_entry_new();
    ::archive_entry_copy_pathname(entry, packed.path.c_str());
    ::archive_entry_set_mode(entry, packed.type | 0644);
    if (packed.type == S_IFLNK) ::archive_entry_copy_symlink(entry, packed.content.c_str());
    ::archive_entry_set_size(entry, packed.type == S_IFREG ? std::ssize(packed.content) : 0);
    if (::archive_write_header(writer, entry) < ARCHIVE_WARN)
      throw std::runtime_error("cannot pack " + packed.path);
    if (packed.type == S_IFREG)
      ::archive_write_data(writer, packed.content.data(), packed.content.size());
    ::archive_entry_free(entry);
  }
  ::archive_write_free(writer);
  return bytes;
}

}  // namespace pedra::testing
