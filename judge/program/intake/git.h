// What git leaves in a submission in place of its files.
#pragma once

#include "judge/basics/text/text.h"
#include "sandbox/command.h"

namespace pedra::judge {

bool is_lfs_pointer(std::string_view content);

// Takes out each bare repository. Returns a note on each, and on each submodule that is empty.
std::vector<Text> drop_git_leftovers(sandbox::Tree& files);

}  // namespace pedra::judge
