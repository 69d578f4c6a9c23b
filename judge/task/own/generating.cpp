// Makes the tests, and runs the instructor's generator for them and for smaller failures.
#include <ctime>
#include <thread>

#include "judge/basics/files/digest.h"
#include "judge/basics/parallel.h"
#include "judge/basics/text/ascii.h"
#include "judge/task/cases/input_files.h"
#include "programs.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge::own {
namespace {

constexpr std::size_t largest_size = 100;

// It fits a C int, and does not give away the assignment's seed.
std::uint32_t seed_for(std::uint64_t seed, const std::string& group, std::size_t test) {
  const std::string hash =
      Digest().add(std::to_string(seed)).add(group).add(std::to_string(test)).hex();
  return static_cast<std::uint32_t>(std::stoul(hash.substr(0, 8), nullptr, 16) / 2);
}

}  // namespace

std::vector<std::string> Programs::args_for(const Request& request) const {
  std::vector<std::string> args = settings_.call_for(request.group).args;
  for (std::string& word : args) {
    word = replaced(word, "{seed}", std::to_string(request.seed));
    word = replaced(word, "{size}", std::to_string(request.size));
    word = replaced(word, "{index}", std::to_string(request.index));
    word = replaced(word, "{group}", request.group);
  }
  return args;
}

std::string Programs::command_for(const Request& request) const {
  return settings_.generator_of(request.group).name + " " + joined(args_for(request), " ");
}

std::string Programs::input_for(const Request& request) const {
  const OwnProgram& generator = settings_.generator_of(request.group);
  sandbox::Result result = host().run(generator, args_for(request), {}, "");
  if (!result.succeeded()) throw BadInput(failure_of(generator, result, host()));
  std::vector<std::string> contents;
  for (const std::string& name : settings_.files) {
    if (!result.files.contains(name))
      throw BadInput(tr("{} did not write {}.", generator.name, name));
    contents.push_back(std::move(result.files[name].content));
  }
  if (contents.empty() && result.out.empty())
    throw BadInput(tr("{} printed nothing.", generator.name));
  if (contents.empty()) contents.push_back(std::move(result.out));
  // It is stored as text, and must come back the same.
  std::string input = as_plain_input(settings_.files, std::move(contents));
  return inputs_ ? inputs_->cleaned(input, generator.name + " (stdout)") : input;
}

Test Programs::answered(const std::string& input, Times& times) const {
  const std::string answer = times.of(settings_.solution->name, [&] { return solve(input); });
  if (settings_.checker)
    times.of(settings_.checker->name, [&] { require_acceptance(input, answer + "\n"); });
  return {{{input}}, {answer}};
}

Programs::Made Programs::test_for(Request& request, Times& times) const {
  const std::size_t most_tries = settings_.is_fixed(request.group) ? 1 : 10;
  const std::string generator = settings_.generator_of(request.group).name;
  const std::string validator = settings_.validator ? settings_.validator->name : "";
  const auto source = [&] { return tr("The input is that of: {}", command_for(request)); };
  try {
    for (std::size_t tries = 1;; ++tries) {
      const std::string input = times.of(generator, [&] { return input_for(request); });
      const Text objection = times.of(validator, [&] { return objection_to(input); });
      if (objection.empty()) return {answered(input, times)};
      if (tries == most_tries) return {.objection = objection + source()};
      request.seed = seed_for(request.seed, request.group, tries);
    }
  } catch (const BadInput& error) {
    throw BadInput(error.message + source());
  }
}

bool Programs::makes_a_sample() const {
  return !settings_.has_given_tests && (inputs_ || !settings_.scalable_groups().empty());
}

Test Programs::sample() const {
  if (settings_.scalable_groups().empty()) return sample_of_pedra();
  Request request = sample_request();
  Times unused;
  Made made = test_for(request, unused);
  if (!made.objection.empty()) throw BadInput(tr("The sample is not legal:") + made.objection);
  return std::move(made.test);
}

// Students would be held to one of its answers, at random.
void Programs::require_one_answer(const Test& test) const {
  const std::string& input = test.cases.front().front();
  if (settings_.checker ||
      check(input, test.answers.front(), host().solve(input).out).mismatches.empty())
    return;
  throw BadInput(
      tr("{} gave two different outputs for one input; if several are right, add a checker",
         settings_.solution->name));
}

void Programs::refuse_two_inputs(const Request& request) const {
  throw BadInput(tr("{} gave two different inputs; take every random choice from its arguments",
                    command_for(request)));
}

std::vector<Test> Programs::tests_of(const std::string& group, std::size_t count,
                                     std::uint64_t seed, Budget& budget) const {
  const std::string& generator = settings_.generator_of(group).name;
  std::vector<Made> made(count);
  in_parallel(count, available_cores(), [&](std::size_t i) {
    const std::size_t size = count == 1 ? largest_size : 1 + (largest_size - 1) * i / (count - 1);
    Request request{seed_for(seed, group, i), size, group, i};
    Times times;
    made[i] = test_for(request, times);
    if (const Test& test = made[i].test; !test.cases.empty()) {
      budget.store(letters_in(test.cases.front()) + test.answers.front().size(), generator);
      if (times.of(generator, [&] { return input_for(request); }) != test.cases.front().front())
        refuse_two_inputs(request);
      if (i % 5 == 0) times.of(settings_.solution->name, [&] { require_one_answer(test); });
    }
    budget.spend(times, group, count);
  });
  std::vector<Test> tests;
  Text objection;
  for (Made& one : made) {
    if (one.objection.empty()) tests.push_back(std::move(one.test));
    if (objection.empty()) objection = one.objection;
  }
  if (2 * tests.size() < count)
    throw BadInput(tr("Nearly all inputs of the group {} are not legal:", group) + objection);
  return tests;
}

std::vector<Group> Programs::generated_groups(std::uint64_t seed, Budget& budget) const {
  std::vector<Group> groups;
  if (makes_a_sample()) groups.push_back({"sample", 0, true, {sample()}});
  if (settings_.groups.empty()) return groups;
  std::call_once(started_, [&] { first_second_ = std::time(nullptr); });
  for (const auto& [name, count] : settings_.groups) {
    if (count > 0) groups.push_back({name, 1, true, tests_of(name, count, seed, budget)});
  }
  if (settings_.scalable_groups().empty()) return groups;
  // A generator that is seeded by the clock repeats itself within a second.
  while (std::time(nullptr) == first_second_)
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  if (sample().cases != groups.front().tests.front().cases) refuse_two_inputs(sample_request());
  return groups;
}

std::vector<Group> Programs::generate(std::uint64_t seed) const {
  Budget budget;
  std::vector<Group> groups = generated_groups(seed, budget);
  for (std::ptrdiff_t place = 1; const std::string& name : groups_of_pedra()) {
    const testsets::Group made = testsets::generate_inputs(inputs_->setup, name, seed);
    if (!made.tests.empty()) groups.insert(groups.begin() + place++, answered(made, budget));
  }
  const auto has_output = [](const Group& group) {
    return std::ranges::any_of(
        group.tests, [](const Test& test) { return !trim(test.answers.front()).empty(); });
  };
  const std::span counted = std::span(groups).subspan(makes_a_sample() ? 1 : 0);
  if (!counted.empty() && std::ranges::none_of(counted, has_output))
    throw BadInput(
        tr("{} gives no output. It is called as the students' programs are: look at \"program\"",
           settings_.solution->name));
  return groups;
}

const Cases& Programs::inputs_of_size(std::size_t size) const {
  const std::lock_guard lock(making_);
  if (const auto made = by_size_.find(size); made != by_size_.end()) return made->second;
  const std::vector<std::string> groups = settings_.scalable_groups();
  Cases inputs(size <= 4 ? 16 : 8);
  in_parallel(inputs.size(), available_cores(), [&](std::size_t i) {
    // The first group is the likeliest to be small, so it has every other seed.
    const std::string& group = groups[i % 2 == 0 ? 0 : i / 2 % groups.size()];
    inputs[i] = {input_for({seed_for(size, "small", i), size, group})};
  });
  return by_size_[size] = std::move(inputs);
}

bool Programs::has_made(const TestCase& item) const {
  const std::lock_guard lock(making_);
  return std::ranges::any_of(
      by_size_, [&](const auto& made) { return std::ranges::count(made.second, item) > 0; });
}

void Programs::offer_small_inputs(const TestCase& present, const Offer& offer) const {
  for (std::size_t size = 1; size < largest_size; size += 1 + size / 3) {
    const Cases& inputs = inputs_of_size(size);
    const auto is_larger = [&](const TestCase& input) {
      return letters_in(input) > letters_in(present);
    };
    if (offer(inputs) || std::ranges::all_of(inputs, is_larger)) return;
  }
}

}  // namespace pedra::judge::own
