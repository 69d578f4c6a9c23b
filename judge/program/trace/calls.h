// Which functions of libraries a program uses, each by what it really is.
#pragma once

#include "judge/program/choose/prepare.h"

namespace pedra::judge {

struct LibraryCall {
  std::string name;     // "strstr", "std::string::find" or "re.search"
  std::string place;    // "file:line"
  bool is_sure = true;  // otherwise `name` is only a word of the source, which may be a call
  std::vector<std::string> headers;  // that declare it, as far as a rule asks
};

// `names` are those of the rules, and only the calls that they ask about are sure to be found.
// Absent unless it is C or C++ that can be built again, or Python.
std::optional<std::vector<LibraryCall>> calls_in(const Prepared& prepared,
                                                 const std::vector<std::string>& names,
                                                 const Assignment& assignment,
                                                 sandbox::Sandbox& sandbox);

enum class Certainty { no, perhaps, yes };

// Whether a rule means this call, by naming its function, class, module or header.
Certainty is_meant(const LibraryCall& call, const std::string& name);

}  // namespace pedra::judge
