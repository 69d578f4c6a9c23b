#pragma once

#include "judge/basics/text/text.h"
#include "sandbox/command.h"

namespace pedra::judge {

// Completes "the program ..." or "the build ...", in plain words.
Text how_it_ended(sandbox::Ending ending, int code, const sandbox::Limits& limits);

Text refusal_in_words(const std::string& system_call);

// What the machine lacks, for a program that was refused this folder. Empty if it is.
Text lack_of_folder(const std::string& folder);

}  // namespace pedra::judge
