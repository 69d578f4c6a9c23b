#pragma once

#include "record.h"
#include "sandbox/tree.h"

namespace pedra::judge {

PEDRA_RECORD(sandbox::Entry, as("kind", it.kind), as("content", it.content))

static_assert(numbered_from_zero(sandbox::Entry::Kind::file, sandbox::Entry::Kind::executable));

}  // namespace pedra::judge
