// Finds a sandbox that works on this machine.
#pragma once

#include <memory>

#include "judge/basics/text/text.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// `choice` is a tier's name, or "auto" for the strongest that works, which is never `none`.
// Even among the tools, programs see neither Pedra nor the files and folders in `secrets`.
// They may read `cache`, but under `none`, where they could write to it too, it is not used.
// Throws JudgeFault with each tier's reason and the remedy, and BadInput for an unknown name.
std::unique_ptr<sandbox::Sandbox> open_sandbox(const std::string& choice,
                                               const std::vector<std::string>& tools,
                                               const std::vector<std::string>& secrets = {},
                                               const std::string& cache = "");

// If not, the tiers fail for a cause that is not their own, such as a full disk.
bool runs_without_a_sandbox();

// Empty if the tier's own error says what to do.
Text remedy_for(sandbox::Tier tier);

}  // namespace pedra::judge
