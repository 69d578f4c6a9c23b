// Who the helper is.
#pragma once

namespace pedra::sandbox {

// Becomes `nobody` if root, whom the process limit and file permissions would not bind.
void leave_root();

// Makes sure that no program started from now on holds or gains a capability.
void forbid_new_privileges();

}  // namespace pedra::sandbox
