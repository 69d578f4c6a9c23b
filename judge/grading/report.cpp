#include "report.h"

namespace pedra::judge {

Text in_words(const MeasuredGrowth& growth) {
  std::vector<Text> counts;
  counts.reserve(growth.counts.size());
  for (const StepCount& count : growth.counts)
    counts.push_back(tr("{} and {} letters take {} steps", count.pattern_letters,
                        count.text_letters, count.steps));
  return tr("With {}, a pattern and a text of {}", growth.shape, join(counts, ", "));
}

std::string_view pedra_version() { return PEDRA_VERSION; }

}  // namespace pedra::judge
