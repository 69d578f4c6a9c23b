#pragma once

#include <string>

#include "reference/cases.h"

namespace pedra::judge {

// Reads an input file of any size. Throws BadInput with the file, the line and the cause.
void read_input_file(const std::string& path, const Bounds& bounds, const CaseVisitor& visit);

}  // namespace pedra::judge
