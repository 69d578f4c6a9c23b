#pragma once

#include "judge/basics/files/disk.h"
#include "judge/basics/text/printable.h"
#include "judge/server/sql/connection.h"

struct archive;

namespace pedra::judge::server {

// Stores files without compressing them: most uploads are packed already. Throws JudgeFault.
class ZipWriter {
 public:
  ZipWriter();

  void store(const std::string& path, std::string_view content, Instant time = {});
  SpoolFile finish() &&;

 private:
  void check(long status) const;

  Utf8Locale names_in_utf8_;
  SpoolFile spool_;
  std::unique_ptr<archive, int (*)(archive*)> zip_;
};

}  // namespace pedra::judge::server
