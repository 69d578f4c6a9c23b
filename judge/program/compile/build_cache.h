// Keeps each language's CachedLibrary compiled. A build only says which key it has. The library is
// made from nothing else, in a run of its own, and the judge alone writes to the cache.
#pragma once

#include "sandbox/sandbox.h"

namespace pedra::judge {

// For sandbox::Settings::cache. Empty if it cannot be made, or if another user could write to it.
std::string make_cache_folder();

// Runs a script on its sources, with the result that it would have without the cache.
sandbox::Result run_with_build_cache(const sandbox::Command& build, sandbox::Sandbox& sandbox);

}  // namespace pedra::judge
