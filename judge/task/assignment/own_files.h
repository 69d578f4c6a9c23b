// The files that an assignment is made of.
#pragma once

#include "list.h"

namespace pedra::judge {

// Its sample, and the inputs that it names one by one.
std::vector<std::string> input_files_of(const Assignment& assignment);

// Those, its folders of tests, its package, its programs and the assignment files that it names,
// file by file.
std::vector<std::string> files_named_by(const AssignmentList& assignment);

// Those, its starter code and the assignment file. None for a built-in.
std::vector<std::string> all_files_of(const AssignmentList& assignment);

// Before a command writes to `path`. Throws BadInput if that is one of them, under whatever name.
void refuse_own_file(const std::string& path, const AssignmentList& assignment);

}  // namespace pedra::judge
