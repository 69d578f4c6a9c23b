#include "behaviour.h"

#include <set>
namespace pedra::judge {
namespace {

// A difference of two or less may come from rounding, or from a buffer that grows.
double rate_between(std::size_t fewer, std::size_t more, double letters) {
  return more > fewer + 2 ? static_cast<double>(more - fewer) / letters : 0;
}

std::map<std::pair<Block, Block>, std::size_t> steps_in(const std::vector<Block>& path) {
  std::map<std::pair<Block, Block>, std::size_t> steps;
  for (std::size_t i = 0; i + 1 < path.size(); ++i) ++steps[{path[i], path[i + 1]}];
  return steps;
}

std::set<std::pair<Block, Block>> steps_only_on_a_match(
    const std::array<std::vector<Block>, probe_count>& paths) {
  std::set<std::pair<Block, Block>> steps;
  for (std::size_t probe = probe_count; probe-- > 0;) {
    for (const auto& [step, count] : steps_in(paths.at(probe))) {
      if (probe >= forward_match) {
        steps.insert(step);
      } else {
        steps.erase(step);
      }
    }
  }
  return steps;
}

}  // namespace

Behaviour::Behaviour(const SearchProbes& used, const std::array<BlockTrace, probe_count>& traces,
                     const BlockTraits& traits)
    : probes(used) {
  for (std::size_t probe = 0; probe < probe_count; ++probe) read(probe, traces.at(probe), traits);
  const auto letters = static_cast<double>(probes.long_text - probes.short_text);
  for (auto& [block, use] : uses_) {
    for (Amount* amount : std::array<Amount*, 3>{&use, &use.compared, &use.hashed}) {
      for (std::size_t sweep = 0; sweep < sweeps; ++sweep)
        amount->rate.at(sweep) = rate_between(amount->counts.at(in_short_text(sweep)),
                                              amount->counts.at(in_long_text(sweep)), letters);
    }
  }
  find_loops(letters);
  steps_on_a_match_ = steps_only_on_a_match(whole_paths_);
}

void Behaviour::read(std::size_t probe, const BlockTrace& trace, const BlockTraits& traits) {
  BlockUse before_any_loop;
  BlockUse* caller = &before_any_loop;
  bool is_comparing = false;
  for (const Block event : trace) {
    const auto own = traits.find(event);
    if ((event & ~letters_mask) == letters_compared) {
      caller->compared.counts.at(probe) += event & letters_mask;
    } else if ((event & ~letters_mask) == letters_hashed) {
      caller->hashed.counts.at(probe) += event & letters_mask;
    } else if (own == traits.end()) {
      // A template that compares runs at least one block for each letter.
      caller->compared.counts.at(probe) += is_comparing ? 1 : 0;
    } else {
      BlockUse& use = uses_[event];
      ++use.counts.at(probe);
      use.traits |= own->second;
      is_comparing = (own->second & trait::compares) != 0;
      whole_paths_.at(probe).push_back(event);
      if ((own->second & trait::loops) != 0) {
        paths_.at(probe).push_back(event);
        caller = &use;
      } else if (probe < false_starts) {
        caller->traits |= own->second & ~trait::searches;
      }
    }
  }
}

void Behaviour::find_loops(double letters) {
  std::map<Block, std::set<Block>> next;
  for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
    const auto fewer = steps_in(paths_.at(in_short_text(sweep)));
    for (const auto& [step, count] : steps_in(paths_.at(in_long_text(sweep)))) {
      if (rate_between(fewer.contains(step) ? fewer.at(step) : 0, count, letters) > 0)
        next[step.first].insert(step.second);
    }
  }
  // The steps that grow with the text lead round in circles, so whatever one reaches is its loop.
  std::set<Block> placed;
  for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
    for (const Block first : paths_.at(in_long_text(sweep))) {
      if (!next.contains(first) || placed.contains(first)) continue;
      Loop& loop = loops_.emplace_back(Loop{first});
      for (std::vector<Block> open = {first}; !open.empty();) {
        const Block from = open.back();
        open.pop_back();
        std::ranges::copy_if(next[from], std::back_inserter(open),
                             [&](Block to) { return loop.insert(to).second; });
      }
      placed.insert(loop.begin(), loop.end());
    }
  }
}

bool Behaviour::decides(const Loop& loop) const {
  // The step may leave a block that partial matches reach, and the sweeps do not.
  constexpr std::size_t reach = 5;
  for (const std::size_t probe : {forward_match, backward_match}) {
    const std::vector<Block>& blocks = whole_paths_.at(probe);
    std::size_t since = reach;
    for (std::size_t i = 0; i + 1 < blocks.size(); ++i) {
      const BlockUse& here = use(blocks[i]);
      // A block of the sweeps that does not grow comes after the loop has run to its end.
      const bool is_elsewhere = here.grows() ? (here.traits & trait::loops) != 0
                                             : here.counts[in_long_text(long_near)] > 0;
      since =
          loop.contains(blocks[i]) ? 0 : (is_elsewhere ? reach : since + (here.grows() ? 0 : 1));
      if (since < reach && steps_on_a_match_.contains({blocks[i], blocks[i + 1]})) return true;
    }
  }
  return false;
}

std::size_t Behaviour::runs_before_the_match(Block block) const {
  const std::vector<Block>& blocks = whole_paths_.at(forward_match);
  const auto match = std::ranges::adjacent_find(blocks, [&](Block from, Block to) {
    return steps_on_a_match_.contains({from, to});
  });
  return static_cast<std::size_t>(std::count(blocks.begin(), match, block));
}

std::optional<Block> Behaviour::deciding_call(bool before_all_else) const {
  constexpr std::size_t reach = 8;
  for (const std::size_t probe : {forward_match, backward_match}) {
    const std::vector<Block>& blocks = whole_paths_.at(probe);
    std::optional<std::size_t> call;
    for (std::size_t i = 0; i + 1 < blocks.size(); ++i) {
      const BlockUse& here = use(blocks[i]);
      if ((here.traits & trait::searches) != 0 && !here.grows() &&
          here.counts.at(almost_a_match) > 0)
        call = i;
      if (!steps_on_a_match_.contains({blocks[i], blocks[i + 1]})) continue;
      if (call && i - *call < reach) return blocks[*call];
      if (before_all_else) break;
    }
  }
  return std::nullopt;
}

Work Behaviour::work_in(const std::vector<Loop>& searches) const {
  Work work;
  for (const auto& [block, one] : uses_) {
    const auto holds_it = [at = block](const Loop& loop) { return loop.contains(at); };
    const bool is_a_helper = one.grows() && (one.traits & trait::loops) == 0;
    if (is_a_helper || std::ranges::any_of(searches, holds_it))
      std::copy_n(one.counts.begin(), forward_match, work[block].begin());
  }
  return work;
}

}  // namespace pedra::judge
