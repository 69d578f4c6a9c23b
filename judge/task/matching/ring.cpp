#include "drawing.h"

#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>
#include <set>

#include "judge/basics/text/format.h"
#include "judge/basics/text/templates.h"

namespace pedra::judge::matching {
namespace {

using namespace ring;

using Json = nlohmann::json;

constexpr double stone_radius = 84;
constexpr double lap_width = 24;
constexpr std::size_t most_laps = 3;
constexpr std::size_t most_letters = 18;

// Letters `first` to `last` of the text. More than one makes an ellipsis.
struct Slot {
  std::size_t first;
  std::size_t last;
};

std::vector<Slot> slots_for(const Case& item, std::optional<Match> match) {
  const std::size_t n = item.text.size();
  std::set<std::size_t> marks = {0, n - 1};
  if (match)
    marks.insert(
        {match->position - 1, index_under(placement_of(*match, item), item.pattern.size() - 1)});
  const std::size_t reach = n <= most_letters ? n : 1;
  std::vector<Slot> slots;
  for (std::size_t i = 0; i < n; ++i) {
    const auto next = marks.lower_bound(i - std::min(i, reach));
    const bool shown = next != marks.end() && *next <= i + reach;
    const bool in_gap = !shown && !slots.empty() && slots.back().last != SIZE_MAX;
    if (in_gap) {
      slots.back().last = i;
    } else {
      slots.push_back({i, shown ? SIZE_MAX : i});
    }
  }
  for (Slot& slot : slots) slot.last = slot.last == SIZE_MAX ? slot.first : slot.last;
  return slots;
}

// `turns` clockwise from the top, where the seam is.
Json point(double turns, double radius) {
  const double angle = 2 * std::numbers::pi * turns;
  return {{"x", formatted("{:.1f}", radius * std::sin(angle))},
          {"y", formatted("{:.1f}", -radius * std::cos(angle))}};
}

std::string coordinates(const Json& at) {
  return at["x"].get<std::string>() + "," + at["y"].get<std::string>() + " ";
}

// Adds the pattern's letters and the line through them. Returns the outermost radius.
double add_spiral(const Case& item, Match match, const std::vector<Slot>& slots, Json& values) {
  const auto count = std::ssize(slots);
  const long way = match.direction == Direction::forward ? 1 : -1;
  const long start = std::ranges::find(slots, match.position - 1, &Slot::first) - slots.begin();
  const auto turns_at = [&](double step) {
    return (static_cast<double>(start) + static_cast<double>(way) * step + 0.5) /
           static_cast<double>(count);
  };
  const auto radius_at = [&](double step) {
    return stone_radius + 34 + lap_width * step / static_cast<double>(count);
  };
  const long most_steps = static_cast<long>(most_laps) * count + 1;
  long step = 0;
  for (std::size_t used = 0; used < item.pattern.size() && step < most_steps; ++step) {
    const Slot& slot =
        slots[static_cast<std::size_t>(((start + way * step) % count + count) % count)];
    const bool cut_short = step + 1 == most_steps && used + 1 < item.pattern.size();
    Json letter = point(turns_at(static_cast<double>(step)), radius_at(static_cast<double>(step)));
    letter["letter"] = slot.first != slot.last || cut_short ? "…" : item.pattern.substr(used, 1);
    letter["first"] = step == 0;
    values["pattern"].push_back(letter);
    used += slot.last - slot.first + 1;
  }
  // The line runs a little past the last letter, to carry the arrow.
  const double end = static_cast<double>(step - 1) + 0.036 * static_cast<double>(count);
  std::string line;
  const long pieces = 2 + std::lround(end / static_cast<double>(count) * 72);
  for (long piece = 0; piece <= pieces; ++piece) {
    const double at = end * static_cast<double>(piece) / static_cast<double>(pieces);
    line += coordinates(point(turns_at(at), radius_at(at)));
  }
  values["line"] = line;
  return radius_at(end);
}

}  // namespace

std::string draw_ring(const Case& item, std::optional<Match> match, bool cyclic, std::size_t base) {
  const std::vector<Slot> slots = slots_for(item, match);
  Json values = {{"cyclic", cyclic}, {"line", nullptr}};
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const double turns = (static_cast<double>(i) + 0.5) / static_cast<double>(slots.size());
    const bool gap = slots[i].first != slots[i].last;
    Json letter = point(turns, stone_radius);
    letter["letter"] = gap ? "…" : item.text.substr(slots[i].first, 1);
    letter["number"] = point(turns, stone_radius - 29);
    letter["number"]["value"] = gap ? "" : std::to_string(slots[i].first + base);
    values["stone"].push_back(letter);
  }
  const double reach =
      std::ceil((match ? add_spiral(item, *match, slots, values) : stone_radius + 8) + 16);
  values["box"] = formatted("{0} {0} {1} {1}", -reach, 2 * reach);
  return render_template("task/matching/ring.html", values);
}

}  // namespace pedra::judge::matching
