#include "sieve.h"

#include <deque>
#include <numeric>
#include <set>

namespace pedra::judge {
namespace {

Indexes by_likeness(const Sieve& sieve) {
  std::vector<std::tuple<bool, std::size_t, std::size_t, std::size_t>> shapes;
  for (const auto& [pattern, text] : sieve.words) {
    const std::size_t letters = std::set(pattern.begin(), pattern.end()).size();
    shapes.emplace_back(pattern.size() > text.size(), std::min<std::size_t>(letters, 2),
                        pattern.size(), text.size());
  }
  Indexes order(shapes.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::stable_sort(order, {}, [&](std::size_t i) { return shapes[i]; });
  return order;
}

}  // namespace

std::vector<Indexes> Sieve::legal_parts() const {
  constexpr std::size_t most_questions = 100;
  std::size_t questions = 0;
  std::vector<Indexes> kept;
  const auto keeps = [&](const Indexes& part) {
    ++questions;
    if (!accepts(part)) return false;
    kept.push_back(part);
    return true;
  };
  const auto is_legal = [&](std::size_t index) {
    ++questions;
    // Until it has accepted one case alone, it may be one that demands several.
    return std::ranges::count(kept, 1U, &Indexes::size) == 0 ? accepts_copies(index)
                                                             : accepts({index});
  };
  std::deque<Indexes> waiting = {by_likeness(*this)};
  for (; !waiting.empty() && questions < most_questions; waiting.pop_front()) {
    Indexes& part = waiting.front();
    if (keeps(part) || part.size() == 1) continue;
    // The middle one shows whether any are legal, and is kept if it is.
    const auto middle = part.begin() + std::ssize(part) / 2;
    if (!keeps({*middle}) && !is_legal(part.front()) && !is_legal(part.back())) continue;
    waiting.emplace_back(part.begin(), middle);
    if (middle + 1 != part.end()) waiting.emplace_back(middle + 1, part.end());
  }
  if (kept.size() < 2) return kept;
  Indexes all;
  for (const Indexes& part : kept) all.insert(all.end(), part.begin(), part.end());
  return accepts(all) ? std::vector<Indexes>(1, all) : kept;
}

}  // namespace pedra::judge
