// Well-known ways to get the rules wrong. Each predicts what a program that makes it will print.
#pragma once

#include "search_task.h"

namespace pedra::judge::search {

struct Mistake {
  const char* kind;
  Text explanation;
  std::function<query::Positions(const Query&, std::size_t pattern)> positions;
};

// Those that are possible under the task's rules.
std::vector<Mistake> mistakes_in(const SearchTask& task);

// For a small case.
std::string predicted(const SearchTask& task, const Mistake& mistake, const Query& query);

}  // namespace pedra::judge::search
