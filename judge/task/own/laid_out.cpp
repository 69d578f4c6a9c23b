// Has the instructor's solution answer the inputs that Pedra makes from the layout.
#include "judge/basics/parallel.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/output_text.h"
#include "judge/task/cases/sieve.h"
#include "programs.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge::own {
namespace {

Text source_in_words(const std::string& input, const std::string& group) {
  const Text source = tr("Pedra made the input for the group {}: \"{}\".", group,
                         abridge(on_one_line(trim(with_both_ends(input))), 60));
  if (group == "limits")
    return source +
           tr("If it is too large, lower the sizes under \"matching\", or raise \"limits\".");
  return source + tr("If the statement rules it out, say so under \"matching\" or \"promises\".");
}

}  // namespace

std::vector<std::string> Programs::groups_of_pedra() const {
  if (!inputs_ || settings_.has_given_tests) return {};
  if (!settings_.groups.empty()) return {std::string(testsets::small_words_group)};
  return testsets::input_group_names();
}

std::vector<std::string> Programs::legal_inputs(const testsets::Cases& file) const {
  if (!settings_.validator) return {inputs_->write(file)};
  const auto accepts = [&](const Indexes& part) {
    return objection_to(inputs_->write(picked(file, part))).empty();
  };
  Sieve sieve{{}, accepts, [&](std::size_t index) {
                return accepts({index}) || accepts({index, index});
              }};
  for (const Case& item : file) sieve.words.emplace_back(item.pattern, item.text);
  std::vector<std::string> legal;
  for (const Indexes& part : sieve.legal_parts())
    legal.push_back(inputs_->write(picked(file, part)));
  return legal;
}

Test Programs::sample_of_pedra() const {
  Text objection;
  for (const testsets::Test& made : testsets::generate_inputs(inputs_->setup, "sample", 0).tests) {
    const std::string input = inputs_->write(made.cases);
    objection = objection_to(input);
    if (!objection.empty()) continue;
    try {
      Times unused;
      return answered(input, unused);
    } catch (const BadInput& error) {
      throw BadInput(error.message + source_in_words(input, "sample"));
    }
  }
  throw BadInput(tr("Pedra found no legal case for a sample:") + objection);
}

Group Programs::answered(const testsets::Group& made, Budget& budget) const {
  std::vector<std::vector<Test>> parts(made.tests.size());
  in_parallel(parts.size(), available_cores(), [&](std::size_t i) {
    Times times;
    for (const std::string& input : times.of(settings_.validator ? settings_.validator->name : "",
                                             [&] { return legal_inputs(made.tests[i].cases); })) {
      try {
        parts[i].push_back(answered(input, times));
        if (i == 0) require_one_answer(parts[i].back());
      } catch (const BadInput& error) {
        throw BadInput(error.message + source_in_words(input, made.name));
      }
      budget.store(input.size() + parts[i].back().answers.front().size(), "Pedra");
    }
    budget.spend(times, made.name, parts.size());
  });
  Group group{made.name, made.weight, true};
  for (std::vector<Test>& part : parts) std::ranges::move(part, std::back_inserter(group.tests));
  if (!group.tests.empty()) return group;
  throw BadInput(tr("Nearly all inputs of the group {} are not legal:", made.name) +
                 objection_to(inputs_->write(made.tests.front().cases)) +
                 tr("If the statement rules them out, add under groups: {}", made.name + ": 0"));
}

}  // namespace pedra::judge::own
