// The programs that a submission may hold, in the order in which they are tried.
#pragma once

#include "judge/program/compile/recipe.h"

namespace pedra::judge {

struct Contender {
  // Fields that decide the order, weightiest first. Whether a program is right plays no part.
  struct Rank {
    bool copy = false;
    int language = 0;  // C and C++, other compiled languages, scripts
    bool helper = false;
    bool shadowed = false;  // a folder above has a program of the same name
    bool imported = false;
    bool unnamed =
        false;  // neither a build file, nor named by one, nor "main" or the executable's name
    std::size_t depth = 0;
    int name = 0;  // build files, the file that they name, the executable's name, "main", any other

    friend auto operator<=>(const Rank&, const Rank&) = default;
  };

  Rank rank;
  std::string path;  // of its build file or its main file; for commands, their folder
  std::function<Recipe()> recipe;
};

// They refer to both arguments.
std::vector<Contender> contenders_in(const Tree& sources, const Conventions& conventions);

}  // namespace pedra::judge
