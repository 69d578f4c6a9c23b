#pragma once

#include <optional>
#include <string>

#include "../sandbox.h"
#include "landlock.h"
#include "seccomp.h"

namespace pedra::sandbox {

// What a helper works out once, for all of its runs.
struct Confinement {
  Settings settings;
  std::optional<std::string> place;  // for scratch folders; absent in the namespace tier
  std::optional<Landlock> landlock;  // with `filter`, in the Landlock tier
  std::optional<Filter> filter;
  Descriptor listener;  // for brokered calls in the namespace tier, if the kernel gave one

  bool in_namespaces() const { return settings.tier == Tier::namespaces; }
};

}  // namespace pedra::sandbox
