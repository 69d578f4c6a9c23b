// A whole Report, in every language, as the cache and the server keep it.
#pragma once

#include "list_report.h"

namespace pedra::judge {

struct StoredReport {
  ReportList report;
  std::vector<std::string> group_digests;
};

// The record, sealed by its digest.
std::string write_stored(const StoredReport& stored);
std::string_view without_seal(std::string_view bytes);  // empty if the seal is broken

// Absent if the bytes are damaged or of a later format.
std::optional<StoredReport> read_stored(std::string_view bytes);

}  // namespace pedra::judge
