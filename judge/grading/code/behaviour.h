// What one strategy did on the probes: its loops, and how often each block of them ran.
#pragma once

#include <map>
#include <set>

#include "judge/program/trace/tracing.h"
#include "probes.h"

namespace pedra::judge {

// How much of something there was.
struct Amount {
  std::array<std::size_t, probe_count> counts{};
  std::array<double, sweeps> rate{};  // for each letter of the text

  bool grows() const { return std::ranges::max(rate) > 0; }
};

// The runs of a block. The rest includes what the functions without loops that it calls do.
struct BlockUse : Amount {
  unsigned traits = 0;
  Amount compared;  // letters, by a library
  Amount hashed;
};

// Blocks that run more on a longer text, and lead to one another.
using Loop = std::set<Block>;

// How often each block ran on each probe without a match.
using Work = std::map<Block, std::array<std::size_t, forward_match>>;

class Behaviour {
 public:
  Behaviour(const SearchProbes& used, const std::array<BlockTrace, probe_count>& traces,
            const BlockTraits& traits);

  const SearchProbes& probes;

  const BlockUse& use(Block block) const { return uses_.at(block); }
  const std::map<Block, BlockUse>& uses() const { return uses_; }

  // Of the functions with loops only. A helper that many loops share would tie them into one.
  const std::vector<Block>& path(std::size_t probe) const { return paths_.at(probe); }

  // In the order in which they first run.
  const std::vector<Loop>& loops() const { return loops_; }

  // Whether a match makes the loop take a step that it never takes otherwise. So it is a search,
  // and not a loop that reads, copies or reverses.
  bool decides(const Loop& loop) const;

  // How often the block had run when the first step showed that there is a match.
  std::size_t runs_before_the_match(Block block) const;

  // A call of a library's search, made a fixed number of times, right after which a match shows.
  // With `before_all_else`, nothing may have shown it sooner.
  std::optional<Block> deciding_call(bool before_all_else) const;

  // Equal for two strategies that do the same for each letter, in the same code.
  Work work_in(const std::vector<Loop>& searches) const;

 private:
  using Step = std::pair<Block, Block>;

  void read(std::size_t probe, const BlockTrace& trace, const BlockTraits& traits);
  void find_loops(double letters);

  std::map<Block, BlockUse> uses_;
  std::array<std::vector<Block>, probe_count> whole_paths_;
  std::array<std::vector<Block>, probe_count> paths_;
  std::vector<Loop> loops_;
  std::set<Step> steps_on_a_match_;
};

}  // namespace pedra::judge
