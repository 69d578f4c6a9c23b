// Which algorithm a loop is, by what it does for each letter.
#pragma once

#include "behaviour.h"

namespace pedra::judge {

// One of algorithm_names(). Empty if the loop is no search, or its signs are weak or point two
// ways.
std::string algorithm_of(const Loop& loop, const Behaviour& behaviour);

// What a program with that name was seen to do, for a student to read.
Text evidence_for(const std::string& algorithm);

}  // namespace pedra::judge
