#pragma once

#include "judge/basics/text/text.h"
#include "sandbox/command.h"

namespace pedra::judge {

// Completes "the program ..." or "the build ...", in plain words.
Text how_it_ended(sandbox::Ending ending, int code, const sandbox::Limits& limits);

Text refusal_in_words(const std::string& system_call);

}  // namespace pedra::judge
