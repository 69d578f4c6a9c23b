// Names that work on Windows or macOS, and not on Linux.
#pragma once

#include "judge/program/intake/submission.h"

namespace pedra::judge {

struct Respelled {
  Tree files;
  Text first_change;  // empty if there is none
};

// Turns backslashes into folders, takes ".txt" off "main.c.txt", and makes each #include and
// require() name its file exactly. That can break a program that works, so it is a second resort.
Respelled respell(Tree files);

}  // namespace pedra::judge
