// The task of a new assignment, from what its form offers.
#pragma once

#include "rendering.h"
#include "source_upload.h"

namespace pedra::judge::server {

std::vector<Field> starting_fields(const Visit& visit);
std::vector<Field> sample_fields(const Visit& visit);

// The assignment file: what was typed, over a pasted sample, a package, tests or a built-in. A
// sample is added to `files`, and what it leaves open to `remarks`. Throws BadInput.
std::string with_a_task(const Visit& visit, const std::string& typed, Tree& files,
                        std::vector<Text>& remarks);

}  // namespace pedra::judge::server
