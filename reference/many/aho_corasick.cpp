#include "aho_corasick.h"

#include <algorithm>

namespace pedra::many {

AhoCorasick::AhoCorasick(std::span<const std::string> patterns) {
  for (const std::string& pattern : patterns) {
    for (const char letter : pattern) {
      if (column_of_[letter] == 0) column_of_[letter] = static_cast<std::uint16_t>(columns_++);
    }
  }
  next_.resize(columns_, kRoot);
  for (const std::string& pattern : patterns) {
    ends_.push_back(insert(pattern));
    lengths_.push_back(pattern.size());
  }
  add_fallbacks();
}

AhoCorasick::Node AhoCorasick::insert(std::string_view pattern) {
  Node node = kRoot;
  for (const char letter : pattern) {
    if (next_[slot(node, letter)] == kRoot) {
      next_[slot(node, letter)] = static_cast<Node>(next_.size() / columns_);
      next_.resize(next_.size() + columns_, kRoot);
    }
    node = next_[slot(node, letter)];
  }
  return node;
}

// Breadth first, since a fallback is shallower than its node. Where the trie has no edge, the node
// gets its fallback's, so that the search takes one step for each letter.
void AhoCorasick::add_fallbacks() {
  fallback_.assign(next_.size() / columns_, kRoot);
  for (std::size_t column = 0; column < columns_; ++column) {
    if (next_[column] != kRoot) by_depth_.push_back(next_[column]);
  }
  for (std::size_t done = 0; done < by_depth_.size();) {
    const Node node = by_depth_[done++];
    for (std::size_t column = 0; column < columns_; ++column) {
      Node& child = next_[node * columns_ + column];
      const Node instead = next_[fallback_[node] * columns_ + column];
      if (child == kRoot) {
        child = instead;
      } else {
        fallback_[child] = instead;
        by_depth_.push_back(child);
      }
    }
  }
}

std::vector<std::size_t> AhoCorasick::counts(std::string_view text) const {
  std::vector<std::size_t> visits(fallback_.size(), 0);
  Node node = kRoot;
  for (const char letter : text) ++visits[node = next_[slot(node, letter)]];
  // Wherever a node ends, so does its fallback.
  for (std::size_t i = by_depth_.size(); i-- > 0;) {
    const Node deep = by_depth_[i];
    visits[fallback_[deep]] += visits[deep];
  }
  std::vector<std::size_t> found(ends_.size());
  for (std::size_t i = 0; i < ends_.size(); ++i) found[i] = visits[ends_[i]];
  return found;
}

std::vector<std::size_t> AhoCorasick::first_positions(std::string_view text) const {
  constexpr std::size_t kNever = std::string_view::npos;
  std::vector<std::size_t> first_end(fallback_.size(), kNever);
  Node node = kRoot;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    node = next_[slot(node, text[end - 1])];
    first_end[node] = std::min(first_end[node], end);
  }
  for (std::size_t i = by_depth_.size(); i-- > 0;) {
    const Node deep = by_depth_[i];
    first_end[fallback_[deep]] = std::min(first_end[fallback_[deep]], first_end[deep]);
  }
  std::vector<std::size_t> found(ends_.size(), 0);
  for (std::size_t i = 0; i < ends_.size(); ++i) {
    if (first_end[ends_[i]] != kNever) found[i] = first_end[ends_[i]] - lengths_[i] + 1;
  }
  return found;
}

std::vector<std::vector<std::size_t>> AhoCorasick::positions(std::string_view text) const {
  // Of equal patterns, the last stands for them all.
  constexpr std::size_t kNone = std::string_view::npos;
  std::vector<std::size_t> pattern_at(fallback_.size(), kNone);
  for (std::size_t i = 0; i < ends_.size(); ++i) pattern_at[ends_[i]] = i;
  // The longest suffix of each node that is a whole pattern, or the root.
  std::vector<Node> longest(fallback_.size(), kRoot);
  for (const Node node : by_depth_)
    longest[node] = pattern_at[node] != kNone ? node : longest[fallback_[node]];

  std::vector<std::vector<std::size_t>> found(ends_.size());
  Node node = kRoot;
  for (std::size_t end = 1; end <= text.size(); ++end) {
    node = next_[slot(node, text[end - 1])];
    for (Node whole = longest[node]; whole != kRoot; whole = longest[fallback_[whole]])
      found[pattern_at[whole]].push_back(end - lengths_[pattern_at[whole]] + 1);
  }
  for (std::size_t i = 0; i < ends_.size(); ++i) {
    if (pattern_at[ends_[i]] != i) found[i] = found[pattern_at[ends_[i]]];
  }
  return found;
}

}  // namespace pedra::many
