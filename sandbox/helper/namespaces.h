// The first tier's view of the machine.
#pragma once

#include <string>

#include "../sandbox.h"

namespace pedra::sandbox {

// Once per helper: enters user, mount, network, ipc and host-name namespaces, and moves into a
// read-only root that holds the system's tools and those of the settings.
void enter_namespaces(const Settings& settings);

// Once per run, by the first process of its pid and mount namespaces.
void mount_proc();

// Likewise. Returns the path of the only place where the run can write.
std::string mount_scratch(Bytes size, std::uint64_t entries);

}  // namespace pedra::sandbox
