// Finds the legal cases in a file that a validator refuses.
#pragma once

#include <algorithm>
#include <functional>
#include <string_view>
#include <vector>

namespace pedra::judge {

using Indexes = std::vector<std::size_t>;

// In their own order.
template <class Item>
std::vector<Item> picked(const std::vector<Item>& all, Indexes indexes) {
  std::ranges::sort(indexes);
  std::vector<Item> some;
  some.reserve(indexes.size());
  for (const std::size_t i : indexes) some.push_back(all[i]);
  return some;
}

// A validator only says yes or no to a whole file, and each question costs a run. So a file that it
// refuses is halved again and again, with like cases side by side, since those share their fate.
struct Sieve {
  std::vector<std::pair<std::string_view, std::string_view>> words;  // each case's pattern and text
  std::function<bool(const Indexes&)> accepts;
  // Of one case, alone or in the copies that the validator demands.
  std::function<bool(std::size_t)> accepts_copies;

  // Each is a legal file. Legal cases may be lost.
  std::vector<Indexes> legal_parts() const;
};

}  // namespace pedra::judge
