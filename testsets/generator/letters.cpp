// Families that go through the alphabet, for tables that are a letter short or confuse two.
#include <algorithm>
#include <utility>

#include "families.h"

namespace pedra::testsets {
namespace {

void add_hits_ending_in(Draft& draft, char letter, MatchKind kind) {
  for (const bool last : {false, true}) {
    const std::size_t pattern = draft.random.between(3, 8);
    const auto at = place(draft, kind, pattern, pattern + draft.random.between(1, 20));
    if (!at) continue;
    Case item = hit(draft, *at);
    (last ? item.pattern.back() : item.pattern.front()) = letter;
    write_ring(item.text, *at, item.pattern);
    add(draft, std::move(item));
  }
}

}  // namespace

void add_letters(Draft& draft) {
  for (const char letter : draft.bounds.alphabet) {
    std::string others = draft.bounds.alphabet;
    std::erase(others, letter);
    for (std::size_t from = 0; from < others.size(); from += draft.bounds.max_text) {
      add(draft, {std::string(1, letter), others.substr(from, draft.bounds.max_text)});
    }
    for (const MatchKind kind : draft.kinds) add_hits_ending_in(draft, letter, kind);
  }
}

void add_overhangs(Draft& draft) {
  const std::size_t length = std::min<std::size_t>(draft.bounds.max_text, 12);
  const std::size_t inside = std::min({std::size_t{4}, length, draft.bounds.max_pattern - 1});
  const std::string alphabet = draft.bounds.alphabet;
  for (const char letter : alphabet) {
    std::string text = draft.random.word(alphabet, length);
    for (std::string pattern :
         {text.substr(length - inside) + letter, letter + text.substr(0, inside)}) {
      add(draft, {pattern, text});
      std::ranges::reverse(pattern);
      add(draft, {pattern, text});
    }
  }
}

}  // namespace pedra::testsets
