#include "by_exercise.h"

#include <set>

namespace pedra::judge {

MadeFrom made_from(const ReportList& report) {
  MadeFrom sources = {{"", report.build.sources}};
  for (const auto& [name, weight, part] : report.exercises) {
    if (!part.build.sources.empty()) sources[name] = part.build.sources;
  }
  return sources;
}

Tree code_for(const std::string& exercise, const Tree& files, const MadeFrom& sources) {
  if (sources.empty()) return compared_part(files, {});
  return sources.contains(exercise) ? compared_part(files, sources.at(exercise)) : Tree();
}

void add_resemblances(Resemblances more, Resemblances& all) {
  std::ranges::move(more.pairs, std::back_inserter(all.pairs));
  std::ranges::stable_sort(all.pairs, std::greater(), [](const SimilarPair& pair) {
    return std::pair(!pair.passages.empty(), pair.share);
  });
  all.excerpts.merge(more.excerpts);
  std::set<std::pair<std::size_t, std::size_t>> seen;
  std::erase_if(all.pairs, [&](const SimilarPair& pair) {
    return !seen.emplace(pair.first, pair.second).second;
  });
  const std::set<Cluster> known(all.clusters.begin(), all.clusters.end());
  for (Cluster& cluster : more.clusters) {
    if (!known.contains(cluster)) all.clusters.push_back(std::move(cluster));
  }
  std::ranges::stable_sort(all.clusters, std::greater(), &Cluster::size);
}

}  // namespace pedra::judge
