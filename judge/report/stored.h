// A whole Report, in every language, for this same build to read back. Unlike the public JSON it
// makes no promise to other builds.
#pragma once

#include "report.h"

namespace pedra::judge {

struct StoredReport {
  Report report;
  std::vector<std::string> group_digests;
};

std::string write_stored(const StoredReport& stored);

// Absent if the bytes are damaged or of another format.
std::optional<StoredReport> read_stored(std::string_view bytes);

}  // namespace pedra::judge
