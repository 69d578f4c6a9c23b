// Pedra solves its own tasks, so a submission must not be able to call it.
#pragma once

#include <string>
#include <vector>

namespace pedra::judge {

// Pedra's programs, library and headers: those of the running copy, and those installed in /usr,
// /usr/local or one of `tools`. With links resolved.
std::vector<std::string> installed_parts(const std::vector<std::string>& tools);

}  // namespace pedra::judge
