// The files that an assignment is made of.
#pragma once

#include "assignment.h"

namespace pedra::judge {

// Its inputs, its sample and its programs, file by file.
std::vector<std::string> files_named_by(const Assignment& assignment);

// Those, its starter code and the assignment file. None for a built-in.
std::vector<std::string> all_files_of(const Assignment& assignment);

// Before a command writes to `path`. Throws BadInput if that is one of them, under whatever name.
void refuse_own_file(const std::string& path, const Assignment& assignment);

}  // namespace pedra::judge
