#include "settings.h"

#include "embedded/resources.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "records.h"

namespace pedra::judge::matching {
namespace {

const std::vector<std::string> answer_names = {"position", "presence", "count"};
const std::vector<std::string> tie_names = {"any", "first", "forward-first"};

}  // namespace

SharedTask restore(std::string_view saved) {
  const auto [rules, bounds] = read_record<std::pair<Rules, Bounds>>(saved);
  return std::make_shared<MatchingTask>(rules, bounds);
}

std::string MatchingTask::kind() const { return "matching"; }

std::string MatchingTask::save() const { return write_record(std::pair(rules, bounds)); }

std::string MatchingTask::identity() const {
  const auto& [cyclic, reversible, answer, ties] = rules;
  const auto& [alphabet, max_pattern, max_text] = bounds;
  return formatted("{} {} {} {} {} {} {}", cyclic, reversible, static_cast<int>(answer),
                   static_cast<int>(ties), alphabet, max_pattern, max_text);
}

Algorithm algorithm_from(const std::string& name) {
  if (const auto algorithm = algorithm_named(name)) return *algorithm;
  std::vector<std::string> names = {"1", "2", "3"};
  for (const Algorithm algorithm : algorithms()) names.emplace_back(name_of(algorithm));
  throw BadInput(tr("\"{}\" is not one of: {}", name, join(names)));
}

std::string starter_file(const std::string& name, const MatchingTask& task) {
  const Rules& rules = task.rules;
  // Padded to the placeholders' width, so that the comments stay in line.
  std::string text(embedded::resources().at("task/matching/starter.yaml"));
  for (const auto& [key, value] :
       {std::pair<std::string, std::string>("@NAME____@", name),
        {"@CYCLIC__@", rules.cyclic ? "true" : "false"},
        {"@REVERSE_@", rules.reversible ? "true" : "false"},
        {"@ANSWER__@", answer_names.at(static_cast<std::size_t>(rules.answer))},
        {"@TIES____@", tie_names.at(static_cast<std::size_t>(rules.ties))}}) {
    text = replaced(replaced(text, key + "\n", value + "\n"), key,
                    formatted("{:{}}", value, key.size()));
  }
  return text;
}

}  // namespace pedra::judge::matching
