// The programs that a submission may hold, in the order in which they are tried.
#pragma once

#include "judge/program/compile/recipes.h"

namespace pedra::judge {

struct Contender {
  using Kind = ProgrammingLanguage::Kind;
  enum class Name { makefile, cmake_list, odd_makefile, in_build_file, as_asked, main, other };

  // What its names say, weightiest first.
  struct Rank {
    bool copy = false;
    Kind kind = Kind::c_family;
    bool is_idle = false;  // a build file with nothing to compile, which goes after the scripts
    bool helper = false;
    bool shadowed = false;  // a folder above has a program of the same name
    bool imported = false;
    bool unnamed = false;  // nothing in its name says that it is the program
    std::size_t depth = 0;
    Name name = Name::makefile;

    bool is_c_family() const { return kind == Kind::c_family; }
    friend auto operator<=>(const Rank&, const Rank&) = default;
  };

  Rank rank;
  std::string path;  // of its build file or its main file; for commands, their folder
  std::function<Recipe()> recipe;
  bool is_top = false;     // a build file with all the sources below it
  std::string build_file;  // that should have built these loose files, if any
};

// They refer to both arguments.
std::vector<Contender> contenders_in(const Tree& sources, const Conventions& conventions);

}  // namespace pedra::judge
