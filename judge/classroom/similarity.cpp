#include "similarity.h"

#include <algorithm>
#include <cmath>
#include <numeric>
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
constexpr std::size_t most_lines = 40;

constexpr std::size_t least_shared_prints = 20;

// They share 85% of the larger one's fingerprints.
bool are_nearly_identical(const Prints& one, const Prints& other) {
  const std::size_t needed = (std::max(one.size(), other.size()) * 85 + 99) / 100;
  if (std::min(one.size(), other.size()) < needed) return false;
  Prints both;
  std::ranges::set_intersection(one, other, std::back_inserter(both));
  return both.size() >= needed;
}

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

}  // namespace

std::vector<Cluster> clusters_among(const std::vector<Fingerprints>& everyone) {
  std::vector<Cluster> clusters;
  // Two that are nearly identical almost surely share one of their few smallest fingerprints.
  constexpr std::size_t keys = 5;
  std::unordered_map<std::uint64_t, std::vector<std::size_t>> by_key;
  const auto cluster_like = [&](const Prints& prints) -> Cluster* {
    if (prints.size() < least_shared_prints) return nullptr;
    std::set<std::size_t> likely;
    for (const std::uint64_t key : std::span(prints).first(keys))
      likely.insert(by_key[key].begin(), by_key[key].end());
    const auto found = std::ranges::find_if(likely, [&](std::size_t one) {
      return are_nearly_identical(prints, everyone[clusters[one].front()].all);
    });
    return found == likely.end() ? nullptr : &clusters[*found];
  };
  // The smallest first, so that a program comes before its padded copies.
  std::vector<std::size_t> students(everyone.size());
  std::iota(students.begin(), students.end(), 0);
  std::ranges::stable_sort(students, {}, [&](std::size_t one) { return everyone[one].all.size(); });
  for (const std::size_t student : students) {
    const auto& [all, used] = everyone[student];
    Cluster* own = cluster_like(all);
    if (own == nullptr && used.size() < all.size()) own = cluster_like(used);
    if (own != nullptr) {
      own->push_back(student);
    } else if (all.size() >= least_shared_prints) {
      for (const std::uint64_t key : std::span(all).first(keys))
        by_key[key].push_back(clusters.size());
      clusters.push_back({student});
    }
  }
  std::erase_if(clusters, [](const Cluster& one) { return one.size() < 2; });
  for (Cluster& cluster : clusters) std::ranges::sort(cluster);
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
  Resemblances found{similarity.pairs(), clusters_among(everyone)};
  std::erase_if(found.pairs, [&](const SimilarPair& pair) { return pair.first >= own; });
  std::erase_if(found.clusters, [&](const Cluster& cluster) { return cluster.front() >= own; });
  in_stage(tr("comparing the submissions"), std::min(found.pairs.size(), most_pairs_with_passages),
           options, [&](std::size_t i) {
             SimilarPair& pair = found.pairs[i];
             pair.passages = similarity.passages(code_of(pair.first), code_of(pair.second));
           });
  return found;
}

}  // namespace pedra::judge
