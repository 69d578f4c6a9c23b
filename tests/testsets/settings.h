// Rules and bounds to try the generator and the known programs on.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "reference/rules.h"

namespace pedra::testsets {

struct Setting {
  std::string name;
  Rules rules;
  Bounds bounds;
  friend std::ostream& operator<<(std::ostream& out, const Setting& setting) {
    return out << setting.name;
  }
};

inline const std::string lower_case = Bounds{}.alphabet;
inline const std::string letters_and_digits = lower_case + "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

inline const Setting stones{"stones"};
inline const Setting find{"find", {false, false, AnswerKind::position, Ties::first}};
inline const Setting count{"count", {false, false, AnswerKind::count}};

}  // namespace pedra::testsets
