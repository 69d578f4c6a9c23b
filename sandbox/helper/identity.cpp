#include "identity.h"

#include <grp.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "../error.h"

namespace pedra::sandbox {

void leave_root() {
  if (::geteuid() != 0 && ::getuid() != 0) return;
  constexpr uid_t nobody = 65534;
  must(::setgroups(0, nullptr), "leave root's groups");
  must(::setresgid(nobody, nobody, nobody), "leave root's group");
  must(::setresuid(nobody, nobody, nobody), "leave root");
  // The change of user made /proc/self root's, and the id maps are written there.
  must(::prctl(PR_SET_DUMPABLE, 1, 0, 0, 0), "own /proc/self");
}

void forbid_new_privileges() {
  // With a user id other than 0 and no ambient set, exec clears every capability.
  // A kernel that does not know the call, such as gVisor's, has no such set.
  if (::prctl(PR_CAP_AMBIENT, PR_CAP_AMBIENT_CLEAR_ALL, 0, 0, 0) != 0 && errno != EINVAL)
    fail("clear capabilities");
  must(::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "forbid new privileges");
  must(::prctl(PR_SET_DUMPABLE, 0, 0, 0, 0), "hide the helper's memory");
}

}  // namespace pedra::sandbox
