// Which algorithm a loop is, by what it does for each letter.
#pragma once

#include "behaviour.h"

namespace pedra::judge {

struct Sign {
  std::string algorithm;
  Text evidence;
};

// Absent if the loop is no search, or its signs are weak or point two ways.
std::optional<Sign> algorithm_of(const Loop& loop, const Behaviour& behaviour);

}  // namespace pedra::judge
