#pragma once

#include "judge/basics/text/text.h"
#include "sandbox/command.h"

namespace pedra::judge {

// Completes "the program ..." or "the build ...", in plain words.
Text how_it_ended(sandbox::Ending ending, int code, const sandbox::Limits& limits);

// Whether a runtime says on standard error that it stopped a recursion.
bool tells_of_deep_recursion(std::string_view errors);

// Whether it says that memory ran out while calls were nested very deeply.
bool tells_of_calls_filling_the_heap(std::string_view errors);

Text refusal_in_words(const std::string& system_call);

// What the machine lacks, for a program that was refused this folder. Empty if it is.
Text lack_of_folder(const std::string& folder);

}  // namespace pedra::judge
