#include "report.h"

namespace pedra::judge {

Text in_words(const MeasuredGrowth& growth) {
  std::vector<Text> counts;
  bool has_both = true;
  for (const auto& [pattern, text, steps] : growth.counts) {
    has_both = pattern > 0 && text > 0;
    counts.push_back(has_both ? tr("{} and {} letters take {} steps", pattern, text, steps)
                              : tr("{} letters take {} steps", pattern + text, steps));
  }
  return has_both ? tr("With {}, a pattern and a text of {}", growth.shape, join(counts, ", "))
                  : tr("With {}, {}", growth.shape, join(counts, ", "));
}

std::string_view pedra_version() { return PEDRA_VERSION; }

}  // namespace pedra::judge
