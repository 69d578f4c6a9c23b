#include "json.h"

#include "judge/basics/text/json_text.h"
#include "wording.h"

namespace pedra::judge {
namespace {

constexpr int report_format = 1;

// What a task tells of a case is null where it tells nothing.
OrderedJson detail(const Details& details, const std::string& name) {
  return details.contains(name) ? OrderedJson(details.at(name)) : OrderedJson();
}

OrderedJson match_in(const Details& details) {
  if (!details.contains("position")) return nullptr;
  return {{"position", std::stoull(details.at("position"))},
          {"direction", detail(details, "direction")}};
}

struct Writer {
  Language language;

  template <class Item>
  OrderedJson operator()(const std::vector<Item>& items) const {
    OrderedJson list = OrderedJson::array();
    for (const Item& item : items) list.push_back((*this)(item));
    return list;
  }

  template <class Item>
  OrderedJson operator()(const std::optional<Item>& item) const {
    return item ? (*this)(*item) : OrderedJson();
  }

  OrderedJson operator()(const Text& text) const { return unless_blank(text.in(language)); }

  OrderedJson operator()(const Deviation& deviation) const {
    return {{"kind", deviation.kind}, {"message", (*this)(deviation.message)}};
  }

  OrderedJson operator()(const Adjustment& adjustment) const {
    return {{"judged_score", or_null<OrderedJson>(adjustment.judged_score)},
            {"note", (*this)(adjustment.note)}};
  }

  OrderedJson operator()(const Failure& failure) const {
    return {{"test", failure.test},
            {"case", unless_blank(failure.number)},
            {"pattern", detail(failure.details, "pattern")},
            {"text", detail(failure.details, "text")},
            {"expected", unless_blank(failure.expected)},
            {"got", or_null<OrderedJson>(failure.got)},
            {"message", (*this)(failure.message)},
            {"judge_message", detail(failure.details, "judge_message")},
            {"stderr", failure.standard_error},
            {"stdout", failure.standard_output}};
  }

  OrderedJson operator()(const CaseCount& cases) const {
    return {{"right", cases.right}, {"all", cases.all}};
  }

  OrderedJson operator()(const GroupReport& group) const {
    return {{"name", group.name},
            {"verdict", name_of(group.verdict)},
            {"score", group.score},
            {"max_score", group.max_score},
            {"tests", group.tests},
            {"passed", group.passed},
            {"cases", (*this)(group.cases)},
            {"cpu_seconds", seconds_in(group.cpu)},
            {"memory_bytes", group.memory.count},
            {"failure", (*this)(group.failure)}};
  }

  OrderedJson operator()(const Counterexample& shown) const {
    OrderedJson values = {{"input", shown.input},
                          {"expected", shown.expected},
                          {"got", shown.got.value_or("")},
                          {"diagnosis", shown.diagnosis},
                          {"verdict", name_of(shown.verdict)},
                          {"case", unless_blank(shown.number)},
                          {"match", match_in(shown.illustration.details)},
                          {"threshold", or_null<OrderedJson>(shown.threshold)},
                          {"message", (*this)(shown.observation)},
                          {"explanation", (*this)(shown.illustration.caption + shown.explanation)},
                          {"command", shown.command},
                          {"shrunk", shown.shrunk},
                          {"runs", shown.runs},
                          {"failures", shown.failures},
                          {"stderr", shown.standard_error},
                          {"stdout", shown.standard_output}};
    if (!shown.calls.empty()) values["calls"] = shown.calls;
    return values;
  }

  OrderedJson operator()(const MemoryError& error) const {
    return {{"kind", error.kind},
            {"message", (*this)(error.message)},
            {"file", unless_blank(error.file)},
            {"line", unless_blank(error.line)},
            {"log", error.log}};
  }

  OrderedJson operator()(const Recognition& algorithm) const {
    return json_of(algorithm, language);
  }

  OrderedJson operator()(const StepCount& count) const {
    return {{"pattern_letters", count.pattern_letters},
            {"text_letters", count.text_letters},
            {"steps", count.steps}};
  }

  OrderedJson operator()(const MeasuredGrowth& growth) const {
    return {{"shape", (*this)(growth.shape)},
            {"counts", (*this)(growth.counts)},
            {"broken", growth.breaks_the_rule}};
  }

  OrderedJson operator()(const RuleFinding& finding) const {
    return {{"rule", finding.rule},
            {"broken", finding.is_broken},
            {"message", (*this)(finding.message)}};
  }

  OrderedJson operator()(const StrategyReport& strategy) const {
    return {{"strategy", strategy.strategy},
            {"verdict", name_of(strategy.verdict)},
            {"score", strategy.score},
            {"groups", (*this)(strategy.groups)},
            {"counterexamples", (*this)(strategy.counterexamples)},
            {"memory_error", (*this)(strategy.memory_error)},
            {"algorithm", (*this)(strategy.algorithm)},
            {"growth", (*this)(strategy.growth)}};
  }
};

}  // namespace

OrderedJson json_of(const Recognition& algorithm, Language language) {
  return {{"name", algorithm.name},
          {"also", algorithm.also},
          {"same_as", algorithm.same_as},
          {"evidence", algorithm.evidence.in(language)}};
}

namespace {

OrderedJson fields_of(const Report& report, Language language) {
  const Writer write{language};
  return {{"format", report_format},
          {"submission", report.submission},
          {"verdict", name_of(report.verdict)},
          {"score", or_null<OrderedJson>(report.score)},
          {"sandbox", unless_blank(report.sandbox)},
          {"message", write(report.problem)},
          {"notes", write(notes_in(report))},
          {"build",
           {{"method", unless_blank(report.build.method)},
            {"folder", report.build.folder},
            {"log", report.build.log},
            {"sources", report.build.sources},
            {"program", unless_blank(report.build.program)},
            {"other_programs", report.build.other_programs}}},
          {"deviations", write(report.deviations)},
          {"penalty", report.penalty},
          {"code", write(report.code)},
          {"code_penalty", report.code_penalty},
          {"adjustment", write(report.adjustment)},
          {"strategies", write(report.strategies)},
          {"assignment", report.assignment},
          {"version", report.version},
          // A string, since many readers of JSON lose the low digits of a 64-bit number.
          {"seed", report.seed ? OrderedJson(std::to_string(*report.seed)) : OrderedJson()},
          {"tests_hash", report.tests_digest},
          {"submission_hash", unless_blank(report.submission_digest)}};
}

}  // namespace

std::string json_of(const ReportList& report, Language language) {
  OrderedJson json = fields_of(report, language);
  for (const auto& [name, weight, part] : report.exercises) {
    json["exercises"]
        .emplace_back(OrderedJson{{"name", name}, {"weight", weight}})
        .update(fields_of(part, language));
  }
  return dumped(json);
}

}  // namespace pedra::judge
