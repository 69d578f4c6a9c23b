#include "similarity.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <span>

#include "judge/basics/text/printable.h"
#include "judge/grading/pipeline/stage.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

// Code that this many share is the textbook's, however large the class. It also bounds the work.
constexpr std::size_t most_holders = 40;

// So few may be most of a small class, and still be one ring of copies. At this weight, what they
// share lists them if it is two thirds of a program, which a textbook's algorithm seldom is.
constexpr std::size_t largest_ring = 10;
constexpr double least_weight_in_a_ring = 0.5;

constexpr double least_share = 0.5;
constexpr double least_shared_weight = 20;  // about ten lines that nobody else has

constexpr std::size_t most_passages = 4;
constexpr std::size_t most_lines = 400;

constexpr std::size_t least_shared_prints = 20;

// Two that are nearly identical share this many of the larger one's fingerprints.
std::size_t most_of(std::size_t prints) { return (prints * 85 + 99) / 100; }

bool are_nearly_identical(const Prints& one, const Prints& other) {
  const std::size_t needed = most_of(std::max(one.size(), other.size()));
  if (std::min(one.size(), other.size()) < needed) return false;
  Prints both;
  std::ranges::set_intersection(one, other, std::back_inserter(both));
  return both.size() >= needed;
}

// Finds which of the programs added so far a program is nearly identical to, by prefix filtering:
// with all fingerprints in one order, two such programs share one of the first 15% of each. The
// rarest go first, so that code which everybody has leads to nobody.
class Originals {
 public:
  explicit Originals(std::span<const Fingerprints> own) {
    for (const Fingerprints& one : own) {
      for (const std::uint64_t print : one.all) ++uses_[print];
    }
  }

  // They are numbered from 0.
  void add(const Prints& prints) {
    for (const std::uint64_t key : keys_of(prints)) {
      auto& holders = by_key_[key];
      if (holders.size() == most_holders) holders.erase(holders.begin());
      holders.push_back(added_.size());
    }
    added_.push_back(&prints);
  }

  std::optional<std::size_t> find(const Prints& prints) {
    std::map<std::size_t, int> shared_keys;
    for (const std::uint64_t key : keys_of(prints)) {
      for (const std::size_t holder : by_key_[key]) ++shared_keys[holder];
    }
    std::vector<std::pair<std::size_t, int>> likely(shared_keys.begin(), shared_keys.end());
    std::ranges::stable_sort(likely, {}, [](const auto& one) { return -one.second; });
    likely.resize(std::min(likely.size(), most_holders));
    for (const auto& [number, keys] : likely) {
      if (are_nearly_identical(prints, *added_[number])) return number;
    }
    return std::nullopt;
  }

 private:
  // A program of an earlier term has none unless the class has most of its code.
  Prints keys_of(const Prints& prints) const {
    if (prints.size() < least_shared_prints) return {};
    std::vector<std::pair<std::size_t, std::uint64_t>> by_uses;
    for (const std::uint64_t print : prints) {
      if (const auto uses = uses_.find(print); uses != uses_.end())
        by_uses.emplace_back(uses->second, print);
    }
    std::ranges::sort(by_uses);
    Prints keys;
    for (std::size_t i = 0; i + most_of(prints.size()) <= by_uses.size(); ++i)
      keys.push_back(by_uses[i].second);
    return keys;
  }

  std::unordered_map<std::uint64_t, std::size_t> uses_;  // in the class
  std::unordered_map<std::uint64_t, std::vector<std::size_t>> by_key_;
  std::vector<const Prints*> added_;
};

// Of some fingerprints, and of those among them that are in used code.
struct Worth {
  double all = 0;
  double used = 0;

  void add(double weight, bool is_used) {
    all += weight;
    if (is_used) used += weight;
  }
};

// Of the smaller program. 0 if what they share is too little to tell anything.
double share_of(double shared, double one, double other) {
  return shared < least_shared_weight ? 0 : shared / std::min(one, other);
}

Quotation quotation_of(const Stretch& first, const Stretch& last) {
  const std::string text = to_utf8(first.file->second.content);
  std::size_t start = 0;
  std::size_t end = 0;
  for (std::size_t line = 1; line <= last.last_line && end < text.size(); ++line) {
    if (line == first.first_line) start = end;
    end = std::min(text.find('\n', end), text.size() - 1) + 1;
  }
  return {printable(first.file->first), first.first_line,
          printable_lines(std::string_view(text).substr(start, end - start), most_lines, 160)};
}

// Its longest file.
Quotation excerpt_of(const Tree& code) {
  const auto longest = std::ranges::max_element(
      code, {}, [](const auto& file) { return file.second.content.size(); });
  if (longest == code.end()) return {};
  return {printable(longest->first), 1,
          printable_lines(to_utf8(longest->second.content), most_lines, 160)};
}

// A ring of nine copies makes 36 pairs, and one of them says as much as all.
void put_repeated_pairs_last(Resemblances& found) {
  std::map<std::size_t, std::size_t> first_of_its_cluster;
  for (const Cluster& cluster : found.clusters) {
    for (const std::size_t member : cluster) first_of_its_cluster[member] = cluster.front();
  }
  const auto original = [&](std::size_t one) {
    return first_of_its_cluster.try_emplace(one, one).first->second;
  };
  std::set<std::set<std::size_t>> seen;
  std::vector<SimilarPair> repeated;
  for (SimilarPair& pair : std::exchange(found.pairs, {}))
    (seen.insert({original(pair.first), original(pair.second)}).second ? found.pairs : repeated)
        .push_back(std::move(pair));
  std::ranges::move(repeated, std::back_inserter(found.pairs));
}

}  // namespace

std::vector<Cluster> clusters_among(const std::vector<Fingerprints>& everyone, std::size_t own) {
  std::vector<Cluster> clusters;
  Originals originals({everyone.data(), std::min(own, everyone.size())});
  // The smallest first, so that a program comes before its padded copies.
  std::vector<std::size_t> students(everyone.size());
  std::iota(students.begin(), students.end(), 0);
  std::ranges::stable_sort(students, {}, [&](std::size_t one) { return everyone[one].all.size(); });
  for (const std::size_t student : students) {
    const auto& [all, used] = everyone[student];
    auto original = originals.find(all);
    if (!original && used.size() < all.size()) original = originals.find(used);
    if (original) {
      clusters[*original].push_back(student);
    } else {
      originals.add(all);
      clusters.push_back({student});
    }
  }
  for (Cluster& cluster : clusters) std::ranges::sort(cluster);
  std::erase_if(clusters, [&](const Cluster& one) { return one.size() < 2 || one.front() >= own; });
  std::ranges::sort(clusters, {},
                    [](const Cluster& one) { return std::pair(-std::ssize(one), one.front()); });
  return clusters;
}

// 1 for what two alone share, falling to 0 for what much of the class does.
double Similarity::weight(std::size_t holders) const {
  if (holders <= 2) return 1;
  const double least =
      holders <= largest_ring && holders < class_size_ ? least_weight_in_a_ring : 0;
  if (holders > most_holders || 2 * holders > class_size_) return least;
  const auto size = static_cast<double>(class_size_);
  return std::max(least, std::log(size / static_cast<double>(holders)) / std::log(size / 2));
}

Similarity::Similarity(const std::vector<Fingerprints>& everyone) {
  for (std::uint32_t student = 0; student < everyone.size(); ++student) {
    const auto& [all, used] = everyone[student];
    if (!all.empty()) ++class_size_;
    for (const std::uint64_t print : all) {
      auto& holders = holders_[print];
      if (holders.size() <= most_holders)
        holders.push_back({student, std::ranges::binary_search(used, print)});
    }
  }
  std::vector<Worth> totals(everyone.size());
  for (std::size_t student = 0; student < everyone.size(); ++student) {
    Worth& total = totals[student];
    std::unordered_map<std::size_t, Worth> shared;
    for (const std::uint64_t print : everyone[student].all) {
      const auto& holders = holders_.at(print);
      const double worth = weight(holders.size());
      if (worth == 0) continue;
      const auto own = std::ranges::find(holders, student, &Holder::student);
      total.add(worth, own->uses_it);
      for (const Holder& other : std::span(holders.begin(), own))
        shared[other.student].add(worth, own->uses_it && other.uses_it);
    }
    // Padding lowers the first share, and not the second.
    for (const auto& [other, worth] : shared) {
      const double share = std::max(share_of(worth.all, total.all, totals[other].all),
                                    share_of(worth.used, total.used, totals[other].used));
      if (share >= least_share) pairs_.push_back({other, student, share});
    }
  }
  std::ranges::sort(pairs_, {}, [](const SimilarPair& pair) {
    return std::tuple(-std::lround(pair.share * 100), pair.first, pair.second);
  });
}

std::vector<std::pair<Quotation, Quotation>> Similarity::passages(const Tree& first,
                                                                  const Tree& second) const {
  const std::vector<Stretch> left = stretches_of(first);
  const std::vector<Stretch> right = stretches_of(second);
  std::unordered_map<std::uint64_t, std::size_t> in_right;
  for (std::size_t j = 0; j < right.size(); ++j) in_right.try_emplace(right[j].hash, j);

  struct Overlap {
    double worth;
    std::size_t left, right, length;
  };
  std::vector<Overlap> overlaps;
  for (std::size_t i = 0; i < left.size();) {
    const auto found = in_right.find(left[i].hash);
    Overlap overlap{0, i, found == in_right.end() ? right.size() : found->second, 0};
    for (std::size_t j = overlap.right;
         i < left.size() && j < right.size() && left[i].hash == right[j].hash &&
         left[i].file == left[overlap.left].file && right[j].file == right[overlap.right].file;
         ++i, ++j, ++overlap.length) {
      const auto print = holders_.find(left[i].hash);
      if (print != holders_.end()) overlap.worth += weight(print->second.size());
    }
    if (overlap.worth > 0) overlaps.push_back(overlap);
    if (overlap.length == 0) ++i;
  }
  std::ranges::stable_sort(overlaps, std::greater(), &Overlap::worth);
  overlaps.resize(std::min(overlaps.size(), most_passages));
  std::vector<std::pair<Quotation, Quotation>> shown;
  shown.reserve(overlaps.size());
  for (const Overlap& overlap : overlaps) {
    shown.emplace_back(
        quotation_of(left[overlap.left], left[overlap.left + overlap.length - 1]),
        quotation_of(right[overlap.right], right[overlap.right + overlap.length - 1]));
  }
  return shown;
}

Resemblances resemblances_among(const std::vector<Fingerprints>& everyone, std::size_t own,
                                const std::function<Tree(std::size_t)>& code_of,
                                const GradingOptions& options) {
  const Similarity similarity(everyone);
  Resemblances found{similarity.pairs(), clusters_among(everyone, own)};
  std::erase_if(found.pairs, [&](const SimilarPair& pair) { return pair.first >= own; });
  put_repeated_pairs_last(found);
  for (const Cluster& cluster : found.clusters) {
    if (found.excerpts.size() < most_pairs_with_passages)
      found.excerpts[cluster.front()] = excerpt_of(code_of(cluster.front()));
  }
  in_stage(tr("comparing the submissions"), std::min(found.pairs.size(), most_pairs_with_passages),
           options, [&](std::size_t i) {
             SimilarPair& pair = found.pairs[i];
             pair.passages = similarity.passages(code_of(pair.first), code_of(pair.second));
           });
  return found;
}

}  // namespace pedra::judge
