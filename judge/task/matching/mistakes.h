// Well-known ways to get the rules wrong. Each predicts what a program that makes it will print.
#pragma once

#include "matching.h"

namespace pedra::judge::matching {

struct Mistake {
  const char* kind;
  Text explanation;
  std::function<Positions(const Case&, std::size_t pattern)> positions;
  bool is_as_printed = false;  // otherwise they count letters, whatever the layout does
};

// Those that are possible under the task's rules.
std::vector<Mistake> mistakes_in(const Matching& task);

// For a small case.
std::string predicted(const Matching& task, const Mistake& mistake, const Case& item);

// A wrong position, beside a true match. All count from 1.
struct WrongPosition {
  long long printed;
  long long first;  // where the pattern's first letter is: the right answer
  long long last;
  long long size;  // of the text

  bool is(long long position) const { return (printed - position) % size == 0; }
};

// A way to misreport a match that was found, which may hold for one kind of match alone.
struct Misplacement {
  const char* kind;
  Text words;  // they follow "On backward matches,"
  std::function<bool(const WrongPosition&)> explains;
};

std::vector<Misplacement> misplacements(long long base);

}  // namespace pedra::judge::matching
