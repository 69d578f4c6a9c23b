// Pairs of submissions that share code which the rest of the class does not. A pointer for the
// instructor: it proves nothing, and changes no score.
#pragma once

#include <map>
#include <unordered_map>

#include "fingerprints.h"
#include "judge/grading/pipeline/pipeline.h"

namespace pedra::judge {

struct Quotation {
  std::string file;
  std::size_t first_line = 0;
  std::string text;  // printable
};

struct SimilarPair {
  std::size_t first = 0;  // indices in the class
  std::size_t second = 0;
  double share = 0;  // of the smaller one's uncommon code, from 0 to 1
  std::vector<std::pair<Quotation, Quotation>> passages;
};

// More than an instructor will read side by side. The rest are listed without passages.
inline constexpr std::size_t most_pairs_with_passages = 30;
inline constexpr std::size_t most_pairs_listed = 200;

// Sets of two or more submissions that are identical or nearly so, however many there are. Pairs
// leave out what much of a class shares, and so miss a copy that has gone round. The largest come
// first. A set also holds those that are the same but for added functions that nothing calls.
// Each holds one of the first `own`. The time taken is linear in the size of the class.
using Cluster = std::vector<std::size_t>;
std::vector<Cluster> clusters_among(const std::vector<Fingerprints>& everyone,
                                    std::size_t own = SIZE_MAX);

class Similarity {
 public:
  // The time taken is linear in the size of the class.
  explicit Similarity(const std::vector<Fingerprints>& everyone);

  // Most similar first, without passages.
  const std::vector<SimilarPair>& pairs() const { return pairs_; }

  // The longest passages that two submissions share, common code left out.
  std::vector<std::pair<Quotation, Quotation>> passages(const Tree& first,
                                                        const Tree& second) const;

 private:
  struct Holder {
    std::uint32_t student;
    bool uses_it;
  };

  double weight(std::size_t holders) const;

  std::size_t class_size_ = 0;  // of those with code
  std::unordered_map<std::uint64_t, std::vector<Holder>> holders_;
  std::vector<SimilarPair> pairs_;
};

// The code that each cluster shares, by its first member.
using Excerpts = std::map<std::size_t, Quotation>;

struct Resemblances {
  std::vector<SimilarPair> pairs;
  std::vector<Cluster> clusters;
  Excerpts excerpts;
};

// As the server keeps them. The pairs and the clusters hold indices into `submissions`.
struct Comparison {
  std::vector<std::int64_t> submissions;
  std::vector<SimilarPair> pairs;
  std::vector<Cluster> clusters;
  Excerpts excerpts;
};

// Those that hold one of the first `own` submissions; the rest are only compared with. `code_of`
// gives a submission's compared part again, for the passages of the closest pairs.
Resemblances resemblances_among(const std::vector<Fingerprints>& everyone, std::size_t own,
                                const std::function<Tree(std::size_t)>& code_of,
                                const GradingOptions& options = {});

}  // namespace pedra::judge
