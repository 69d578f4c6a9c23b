// Aho-Corasick: many patterns in one pass over the text.
//
// The patterns are put in a trie, whose nodes are their prefixes. After each letter of the text,
// the search is at the longest prefix that ends there. A node's fallback is its longest proper
// suffix that is a node too, as KMP's border is for one pattern. Of "he", "she" and "hers", the
// node "she" falls back to "he": where "she" ends, "he" ends as well.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "../algorithms/observer.h"

namespace pedra::many {

// Each search gives one result for each pattern, in their order. A pattern may repeat, or lie
// inside another, but may not be empty. Positions are those of a match's first letter, from 1.
class AhoCorasick {
 public:
  // Takes four bytes for each pair of a node and a letter that the patterns use.
  explicit AhoCorasick(std::span<const std::string> patterns);

  // In time linear in the text and the patterns, however many matches there are.
  std::vector<std::size_t> counts(std::string_view text) const;
  std::vector<std::size_t> first_positions(std::string_view text) const;  // 0 for none

  // Rising. Linear in those and in the number of matches.
  std::vector<std::vector<std::size_t>> positions(std::string_view text) const;

 private:
  using Node = std::uint32_t;
  static constexpr Node kRoot = 0;

  std::size_t slot(Node node, char letter) const { return node * columns_ + column_of_[letter]; }
  Node insert(std::string_view pattern);
  void add_fallbacks();

  textbook::ByLetter<std::uint16_t> column_of_{0};  // 0 for every letter that no pattern has
  std::size_t columns_ = 1;
  std::vector<Node> next_;
  std::vector<Node> fallback_;
  std::vector<Node> by_depth_;  // every node but the root
  std::vector<Node> ends_;      // the node of each pattern
  std::vector<std::size_t> lengths_;
};

}  // namespace pedra::many
