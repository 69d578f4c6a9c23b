// Answers the calls that the filter passes to the supervisor. Some are refused here, and not by the
// filter, so that the report can name them. The others are those that the second tier can neither
// allow nor refuse outright: linkers need chmod and abort() needs kill, but Landlock does not cover
// the first, nor the second before ABI 6.
#pragma once

#include <sys/types.h>

#include <string>

namespace pedra::sandbox {

struct Broker {
  int listener = -1;
  std::string refused_call;  // the last one
  std::string refused_folder;

  // Answers one waiting call. It may act on files below `scratch` and on processes in `group`.
  void answer(const std::string& scratch, pid_t group);
};

}  // namespace pedra::sandbox
