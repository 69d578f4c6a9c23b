#include <array>
#include <map>
#include <nlohmann/json.hpp>

#include "evidence.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/templates.h"
#include "judge/output/wording.h"
#include "plot.h"
#include "wording.h"
#include "writers.h"

namespace pedra::judge {
namespace {

using Json = nlohmann::json;

// Okabe and Ito's palette, which colour-blind readers can tell apart, without its yellow. Dashes
// and rings differ too, for grey print and for curves that lie on one another. The three counts
// share no factor, so no two strategies look the same.
constexpr std::array colours = {"#0072b2",      "#d55e00", "#009e73", "#cc79a7",
                                "currentColor", "#e69f00", "#56b4e9"};
constexpr std::array dashes = {"none", "8 5", "2 4", "10 3 2 3", "4 8"};
constexpr std::array radii = {2, 4, 6};

constexpr std::size_t widest_legend = 24;  // letters; two labels share a row

struct Page {
  const Profile& profile;
  Language language;

  std::string words(const Text& text) const { return text.in(language); }

  Json cells(std::span<const Cell> row) const {
    Json list = Json::array();
    for (const Cell& cell : row) {
      list.push_back({{"text", words(cell.text)},
                      {"bad", cell.tone == Tone::bad},
                      {"warning", cell.tone == Tone::warning}});
    }
    return list;
  }

  Json ticks(const std::vector<Tick>& all) const {
    Json list = Json::array();
    for (const Tick& tick : all) list.push_back({{"at", tick.at}, {"label", words(tick.label)}});
    return list;
  }

  Json curve(const Curve& shape, std::size_t index) const {
    Json dots = Json::array();
    for (const Dot dot : shape.dots) dots.push_back({{"x", dot.x}, {"y", dot.y}});
    const StrategyProfile& measured = profile.strategies[index];
    const bool is_named = measured.algorithm && measured.algorithm->name != Recognition().name;
    const Text label =
        is_named ? tr("{}: {}", measured.strategy, algorithm_in_words(measured.algorithm->name))
                 : label_of(measured, profile);
    return {{"label", abridge(words(label), widest_legend)},
            {"colour", colours.at(index % colours.size())},
            {"dashes", dashes.at(index % dashes.size())},
            {"radius", radii.at(index % radii.size())},
            {"path", shape.path},
            {"dots", std::move(dots)},
            {"legend_x", shape.legend_x},
            {"legend_y", shape.legend_y}};
  }

  // With no family, the worst of them all.
  Series series(const StrategyProfile& strategy, std::optional<Family> family,
                const std::vector<Size>& sweep) const {
    Series values;
    for (const Size size : sweep) {
      std::optional<Cost> cost;
      if (family) {
        cost = strategy.cost(*family, size);
      } else if (const auto worst = worst_at(strategy, profile.plan, size)) {
        cost = worst->cost;
      }
      values.push_back(cost ? std::optional(static_cast<double>(*cost)) : std::nullopt);
    }
    return values;
  }

  // At the greatest size, of those that got there.
  Json fastest() const {
    Json lines = Json::array();
    for (const std::optional<Family> family : {std::optional<Family>(), {Family::random}}) {
      std::multimap<double, Text> by_cost;
      for (const StrategyProfile& each : profile.strategies) {
        if (const auto cost = series(each, family, profile.plan.by_pattern).back())
          by_cost.emplace(*cost, label_of(each, profile));
      }
      if (by_cost.size() < 2 || by_cost.begin()->first == 0) continue;
      const auto& [least, winner] = *by_cost.begin();
      const auto& [next, second] = *std::next(by_cost.begin());
      lines.push_back(words(tr("Fastest {}: {}. The next, {}, costs {} times as much.",
                               family ? tr("on random text") : tr("in the worst case"), winner,
                               second, decimal(next / least))));
    }
    return lines;
  }

  Json plot(const Text& name, std::optional<Family> family, bool by_pattern) const {
    const std::vector<Size>& sweep = by_pattern ? profile.plan.by_pattern : profile.plan.by_text;
    std::vector<std::size_t> lengths;
    lengths.reserve(sweep.size());
    for (const Size size : sweep) lengths.push_back(by_pattern ? size.pattern : size.text);
    const bool is_timed = profile.unit == Unit::cpu_nanoseconds;
    std::vector<Series> all;
    all.reserve(profile.strategies.size());
    for (const StrategyProfile& strategy : profile.strategies) {
      for (std::optional<double>& value : all.emplace_back(series(strategy, family, sweep))) {
        if (value && is_timed) *value /= 1e6;
      }
    }
    const Plot layout = lay_out(lengths, all);
    Json curves = Json::array();
    for (std::size_t i = 0; i < all.size(); ++i) curves.push_back(curve(layout.curves[i], i));
    const std::string fixed = by_pattern ? ", n = " + std::to_string(sweep.front().text)
                                         : ", m = " + std::to_string(sweep.front().pattern);
    return {
        {"title", words(name) + fixed},
        {"x_label", words(by_pattern ? tr("pattern length m") : tr("text length n"))},
        {"y_label", words(is_timed ? tr("milliseconds of CPU (noisy)") : in_words(profile.unit))},
        {"x_ticks", ticks(layout.x_ticks)},
        {"y_ticks", ticks(layout.y_ticks)},
        {"curves", std::move(curves)},
        {"height", layout.height}};
  }

  Json section(const Text& name, const Text& about, std::optional<Family> family) const {
    return {{"name", words(name)},
            {"about", words(about)},
            {"plots", Json::array({plot(name, family, true), plot(name, family, false)})}};
  }

  Json strategy(const StrategyProfile& results) const {
    const auto table = table_of(results, profile.plan);
    Json rows = Json::array();
    for (const auto& row : std::span(table).subspan(1)) rows.push_back({{"cells", cells(row)}});
    return {{"label", words(label_of(results, profile))},
            {"findings", cells(findings_about(results, profile))},
            {"has_table", results.problem.empty()},
            {"headings", cells(table.front())},
            {"rows", std::move(rows)}};
  }

  Json results() const {
    Json strategies = Json::array();
    for (const StrategyProfile& each : profile.strategies) strategies.push_back(strategy(each));
    Json sections = Json::array();
    sections.push_back(section(tr("worst case"),
                               tr("the costliest family at each size; a point is missing where the "
                                  "strategy failed. All axes are logarithmic"),
                               {}));
    for (const Family family : profile.plan.families) {
      sections.push_back(section(verbatim(name_of(family)), in_words(family), family));
    }
    return {{"method", words(method_of(profile))},
            {"noisy", profile.unit == Unit::cpu_nanoseconds},
            {"fastest", fastest()},
            {"findings_heading", words(tr("Findings"))},
            {"plots_heading", words(tr("Plots"))},
            {"tables_heading", words(tr("Tables"))},
            {"caption", words(table_caption(profile))},
            {"strategies", std::move(strategies)},
            {"sections", std::move(sections)}};
  }
};

}  // namespace

std::string html_of(const Profile& profile, Language language) {
  const Page page{profile, language};
  return render_template("study/profile/page.html",
                         {{"language", tag_of(language)},
                          {"heading", page.words(title_of(profile))},
                          {"version", pedra_version()},
                          {"problem", page.words(tr("Nothing was measured: {}", profile.problem))},
                          {"results", profile.problem.empty() ? page.results() : Json()}});
}

}  // namespace pedra::judge
