#include "rubric.h"

#include <cmath>
#include <set>

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

constexpr const char* judges_part = "tests";

double read_part_weight(const Setting& setting) {
  std::string word = setting.word();
  if (word.ends_with('%')) word.pop_back();
  return parse_decimal(word, 1e6);
}

// `names` are those met so far, in lower case. Parts of weight 0 are left out.
Rubric read_part(const Setting& entry, std::set<std::string>& names) {
  Rubric part{entry.key()};
  if (!entry.is_map()) {
    entry.read_with([&](const Setting& s) { part.weight = read_part_weight(s); });
    return part;
  }
  const auto read_parts = [&](const Setting& section) {
    for (const Setting& inner : section.entries()) {
      const std::string name = lower(inner.key());
      // A mark's name heads a column beside these.
      if (name.empty() || name.size() > 60 || printable(name) != name ||
          is_one_of(name, {"id", "name", "score", "grade", "verdict", "deviations", "note"}))
        inner.refuse(tr("a part cannot have this name"));
      constexpr std::size_t most_parts = 50;
      if (!names.insert(name).second) inner.refuse(tr("another part has this name"));
      if (names.size() > most_parts) inner.refuse(tr("a rubric has up to {} parts", most_parts));
      Rubric one = read_part(inner, names);
      if (name == judges_part && !one.empty()) inner.refuse(tr("the judge's score has no parts"));
      if (name == judges_part) one.name = name;
      if (one.weight > 0) part.parts.push_back(std::move(one));
    }
    if (part.empty()) section.refuse(tr("no part has a weight above 0"));
  };
  entry.read({{"weight", [&](const Setting& s) { part.weight = read_part_weight(s); }},
              {"mean",
               [&](const Setting& s) {
                 part.is_harmonic = s.choice({"weighted", "harmonic"}) == 1;
               }},
              {"parts", read_parts}});
  return part;
}

double mean_of(const Rubric& rubric, const Marks& marks) {
  if (rubric.empty()) return marks.at(rubric.name);
  double weights = 0;
  double sum = 0;
  for (const Rubric& part : rubric.parts) {
    const double value = mean_of(part, marks);
    if (rubric.is_harmonic && value == 0) return 0;
    weights += part.weight;
    sum += rubric.is_harmonic ? part.weight / value : part.weight * value;
  }
  return rubric.is_harmonic ? weights / sum : sum / weights;
}

}  // namespace

Rubric read_rubric(const Setting& section) {
  std::set<std::string> names;
  Rubric rubric = read_part(section, names);
  if (rubric.empty()) section.refuse(tr("it needs \"parts\""));
  if (!names.contains(judges_part))
    section.refuse(tr("one part must be called \"tests\": it is the judge's score"));
  return rubric;
}

std::vector<std::string> marked_parts(const Rubric& rubric) {
  std::vector<std::string> names;
  for (const Rubric& part : rubric.parts) {
    if (part.empty() && part.name != judges_part) names.push_back(part.name);
    std::ranges::move(marked_parts(part), std::back_inserter(names));
  }
  return names;
}

std::optional<double> grade_by(const Rubric& rubric, std::optional<double> score, Marks marks) {
  const auto is_given = [&](const std::string& name) { return marks.contains(name); };
  if (!score || !std::ranges::all_of(marked_parts(rubric), is_given)) return std::nullopt;
  marks[judges_part] = *score;
  const double mean = mean_of(rubric, marks);
  // Only full marks round to 100.
  return std::min(std::round(mean * 100) / 100, mean < 100 - 1e-9 ? 99.99 : 100);
}

Text in_words(const Rubric& rubric) {
  std::vector<Text> parts;
  double total = 0;
  for (const Rubric& part : rubric.parts) total += part.weight;
  for (const Rubric& part : rubric.parts) {
    const Text share = join(std::vector{decimal(100 * part.weight / total, 1), verbatim("%")}, "");
    parts.push_back(
        verbatim(part.name) +
        tr("({})", join(std::vector{share, part.empty() ? Text() : in_words(part)}, ", ")));
  }
  return rubric.is_harmonic ? tr("the harmonic mean of {}", join(parts, "; "))
                            : tr("the mean of {}", join(parts, "; "));
}

}  // namespace pedra::judge
