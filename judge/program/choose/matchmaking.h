// Which program was written for which exercise: by what runs show, and by names only among equals.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace pedra::judge {

// What a program shows on one exercise. Each is more than the one before.
enum class Showing { nothing, some_right_answers, passes_the_sample, passes_small_tests };

// It is asked as little as can be, and at most once for a pair.
using ShowingOf = std::function<Showing(std::size_t program, std::size_t exercise)>;

// An exercise, by its name and by its number in the list, from 1.
struct Opening {
  std::string name;
  std::size_t number = 0;
};

// Whether a program's path has the exercise's name, or ends in its number.
bool is_named_for(const std::string& main, const Opening& exercise);

// For each exercise, the main files of the programs that may be its own. None goes to two.
std::vector<std::vector<std::string>> match_programs(const std::vector<std::string>& mains,
                                                     const std::vector<Opening>& exercises,
                                                     const ShowingOf& showing_of);

}  // namespace pedra::judge
