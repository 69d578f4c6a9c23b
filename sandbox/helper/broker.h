// Judges the calls that the second tier can neither allow nor refuse outright. Linkers need chmod
// and abort() needs kill, but Landlock does not cover the first, nor the second before ABI 6.
#pragma once

#include <sys/types.h>

#include <string>

namespace pedra::sandbox {

// Answers one call waiting on `listener`. It may act on files below `scratch` and on processes in
// `group`; anything else fails with EPERM.
void answer_brokered_call(int listener, const std::string& scratch, pid_t group);

}  // namespace pedra::sandbox
