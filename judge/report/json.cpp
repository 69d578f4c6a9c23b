#include "json.h"

#include <nlohmann/json.hpp>

#include "judge/text/json_text.h"

namespace pedra::judge {
namespace {

using Json = nlohmann::ordered_json;

constexpr int report_format = 1;

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

template <class Value>
Json unless_blank(const Value& value) {
  return value == Value() ? Json() : Json(value);
}

struct Writer {
  Language language;

  template <class Item>
  Json operator()(const std::vector<Item>& items) const {
    Json list = Json::array();
    for (const Item& item : items) list.push_back((*this)(item));
    return list;
  }

  template <class Item>
  Json operator()(const std::optional<Item>& item) const {
    return item ? (*this)(*item) : Json();
  }

  Json operator()(const Text& text) const { return unless_blank(text.in(language)); }

  Json operator()(const Match& match) const {
    return {{"position", match.position},
            {"direction", match.direction == Direction::forward ? "forward" : "backward"}};
  }

  Json operator()(const Deviation& deviation) const {
    return {{"kind", deviation.kind}, {"message", (*this)(deviation.message)}};
  }

  Json operator()(const Adjustment& adjustment) const {
    return {{"judged_score", or_null(adjustment.judged_score)}, {"note", (*this)(adjustment.note)}};
  }

  Json operator()(const Failure& failure) const {
    return {{"test", failure.test},
            {"case", unless_blank(failure.number)},
            {"pattern", unless_blank(failure.failing.pattern)},
            {"text", unless_blank(failure.failing.text)},
            {"expected", unless_blank(failure.expected)},
            {"got", or_null(failure.got)},
            {"message", (*this)(failure.message)},
            {"stderr", failure.standard_error}};
  }

  Json operator()(const GroupReport& group) const {
    return {{"name", group.name},
            {"verdict", name_of(group.verdict)},
            {"score", group.score},
            {"max_score", group.max_score},
            {"tests", group.tests},
            {"passed", group.passed},
            {"cpu_seconds", seconds_in(group.cpu)},
            {"memory_bytes", group.memory.count},
            {"failure", (*this)(group.failure)}};
  }

  Json operator()(const Counterexample& shown) const {
    return {{"input", shown.input},
            {"expected", shown.expected},
            {"got", shown.got.value_or("")},
            {"diagnosis", shown.diagnosis},
            {"verdict", name_of(shown.verdict)},
            {"case", unless_blank(shown.number)},
            {"match", (*this)(shown.match)},
            {"threshold", or_null(shown.threshold)},
            {"message", (*this)(shown.observation)},
            {"explanation", (*this)(shown.about_match + shown.explanation)},
            {"command", shown.command},
            {"shrunk", shown.shrunk},
            {"runs", shown.runs},
            {"failures", shown.failures},
            {"stderr", shown.standard_error}};
  }

  Json operator()(const MemoryError& error) const {
    return {{"kind", error.kind},
            {"message", (*this)(error.message)},
            {"file", unless_blank(error.file)},
            {"line", unless_blank(error.line)},
            {"log", error.log}};
  }

  Json operator()(const StrategyReport& strategy) const {
    return {{"strategy", strategy.strategy},
            {"verdict", name_of(strategy.verdict)},
            {"score", strategy.score},
            {"groups", (*this)(strategy.groups)},
            {"counterexamples", (*this)(strategy.counterexamples)},
            {"memory_error", (*this)(strategy.memory_error)}};
  }
};

}  // namespace

std::string json_of(const Report& report, Language language) {
  const Writer write{language};
  const Json json = {{"format", report_format},
                     {"submission", report.submission},
                     {"verdict", name_of(report.verdict)},
                     {"score", or_null(report.score)},
                     {"sandbox", unless_blank(report.sandbox)},
                     {"message", write(report.problem)},
                     {"notes", write(report.notes)},
                     {"build",
                      {{"method", unless_blank(report.build.method)},
                       {"folder", report.build.folder},
                       {"log", report.build.log}}},
                     {"deviations", write(report.deviations)},
                     {"penalty", report.penalty},
                     {"adjustment", write(report.adjustment)},
                     {"strategies", write(report.strategies)},
                     {"assignment", report.assignment},
                     {"version", report.version},
                     // A string, since many readers of JSON lose the low digits of a 64-bit number.
                     {"seed", report.seed ? Json(std::to_string(*report.seed)) : Json()},
                     {"tests_hash", report.tests_digest},
                     {"submission_hash", unless_blank(report.submission_digest)}};
  return dumped(json);
}

}  // namespace pedra::judge
