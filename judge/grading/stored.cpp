#include "stored.h"

#include "judge/basics/files/digest.h"
#include "judge/basics/files/record.h"

namespace pedra::judge {

std::string write_stored(const StoredReport& stored) {
  const std::string body = write_record(stored);
  return Digest().add(body).hex() + body;
}

std::string_view without_seal(std::string_view bytes) {
  const std::string_view body = bytes.substr(std::min(bytes.size(), Digest().hex().size()));
  return bytes.starts_with(Digest().add(body).hex()) ? body : "";
}

std::optional<StoredReport> read_stored(std::string_view bytes) {
  try {
    return read_record<StoredReport>(without_seal(bytes));
  } catch (const JudgeFault&) {
    return std::nullopt;
  }
}

}  // namespace pedra::judge
