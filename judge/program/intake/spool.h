#pragma once

#include <vector>

#include "judge/basics/files/raw_entry.h"

namespace pedra::judge {

// Reads a class's archive once, into a temporary file without a name. The entries can then be read
// in any order, any number of times and from any thread. One that is damaged throws JudgeFault
// when it is read. Throws BadInput if the archive as a whole cannot be read.
std::vector<RawEntry> spool_archive(const std::string& path);

}  // namespace pedra::judge
