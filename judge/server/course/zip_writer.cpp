#include "zip_writer.h"

#include <archive.h>
#include <archive_entry.h>

namespace pedra::judge::server {
namespace {

la_ssize_t append_to_spool(archive* writer, void* spool, const void* bytes, std::size_t size) {
  try {
    static_cast<SpoolFile*>(spool)->append({static_cast<const char*>(bytes), size});
    return static_cast<la_ssize_t>(size);
  } catch (...) {  // nothing may be thrown through C
    ::archive_set_error(writer, EIO, "cannot write a temporary file");
    return -1;
  }
}

}  // namespace

ZipWriter::ZipWriter() : zip_(::archive_write_new(), ::archive_write_free) {
  check(::archive_write_set_format_zip(zip_.get()));
  check(::archive_write_zip_set_compression_store(zip_.get()));
  check(::archive_write_set_bytes_in_last_block(zip_.get(), 1));
  check(::archive_write_open(zip_.get(), &spool_, nullptr, append_to_spool, nullptr));
}

void ZipWriter::store(const std::string& path, std::string_view content, Instant time) {
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(::archive_entry_new(),
                                                                       ::archive_entry_free);
  ::archive_entry_set_pathname(entry.get(), path.c_str());
  ::archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
  ::archive_entry_set_size(entry.get(), std::ssize(content));
  ::archive_entry_set_mtime(entry.get(), std::chrono::system_clock::to_time_t(time), 0);
  check(::archive_write_header(zip_.get(), entry.get()));
  check(::archive_write_data(zip_.get(), content.data(), content.size()));
}

SpoolFile ZipWriter::finish() && {
  check(::archive_write_close(zip_.get()));
  return std::move(spool_);
}

void ZipWriter::check(long status) const {
  if (status >= 0) return;
  const char* cause = ::archive_error_string(zip_.get());
  throw JudgeFault(tr("cannot write {}: {}", "zip", cause != nullptr ? cause : "?"));
}

}  // namespace pedra::judge::server
