// Runs the instructor's generator, for the tests and for smaller failures.
#include <ctime>
#include <thread>

#include "judge/basics/files/digest.h"
#include "judge/basics/parallel.h"
#include "judge/basics/text/ascii.h"
#include "judge/task/cases/input_files.h"
#include "programs.h"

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

std::string Programs::input_for(const Request& request) const {
  sandbox::Result result = host().run(Role::generator, request.args(), {}, "");
  if (!result.succeeded()) throw BadInput(failure_of(*settings_.generator, result));
  std::vector<std::string> contents;
  for (const std::string& name : settings_.files) {
    if (!result.files.contains(name))
      throw BadInput(tr("{} did not write {}.", settings_.generator->name, name));
    contents.push_back(std::move(result.files[name].content));
  }
  if (contents.empty() && result.out.empty())
    throw BadInput(tr("{} printed nothing.", settings_.generator->name));
  if (contents.empty()) contents.push_back(std::move(result.out));
  // It is stored as text, and must come back the same.
  return as_plain_input(settings_.files, std::move(contents));
}

Test Programs::test_for(const Request& request) const {
  try {
    const std::string input = input_for(request);
    const std::string answer = solve(input);
    if (settings_.checker) require_acceptance(input, answer + "\n");
    return {{{input}}, {answer}};
  } catch (const BadInput& error) {
    throw BadInput(error.message + tr("The input is that of: {} {}", settings_.generator->name,
                                      joined(request.args(), " ")));
  }
}

void Programs::require_repetition(const Request& request, const Test& test) const {
  if (input_for(request) == test.cases.front().front()) return;
  throw BadInput(tr(
      "{} {} gave two different inputs; take every random choice from the seed, its first argument",
      settings_.generator->name, joined(request.args(), " ")));
}

std::vector<Group> Programs::generate(std::uint64_t seed) const {
  std::vector<Group> groups = {{"sample", 0, true, {test_for(sample_request())}}};
  std::call_once(started_, [&] { first_second_ = std::time(nullptr); });
  std::vector<std::pair<Request, Test*>> work;
  groups.reserve(settings_.groups.size() + 1);
  for (const auto& [name, count] : settings_.groups) {
    if (count > 0) groups.push_back({name, 1, true, std::vector<Test>(count)});
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t size = count == 1 ? largest_size : 1 + (largest_size - 1) * i / (count - 1);
      work.push_back({{seed_for(seed, name, i), size, name}, &groups.back().tests[i]});
    }
  }
  in_parallel(work.size(), available_cores(), [&](std::size_t i) {
    const auto& [request, test] = work[i];
    *test = test_for(request);
    require_repetition(request, *test);
    const std::string& input = test->cases.front().front();
    // Students would be held to one of its answers, at random.
    if (i % 5 == 0 && !settings_.checker &&
        rejection_of(input, test->answers.front(), host().solve(input).out))
      throw BadInput(
          tr("{} gave two different outputs for one input; if several are right, add a checker",
             settings_.solution->name));
  });
  // A generator that is seeded by the clock repeats itself within a second.
  while (std::time(nullptr) == first_second_)
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  require_repetition(sample_request(), groups.front().tests.front());
  if (!work.empty() && std::ranges::all_of(work, [](const auto& made) {
        return trim(made.second->answers.front()).empty();
      }))
    throw BadInput(
        tr("{} gives no output. It is called as the students' programs are: look at \"program\"",
           settings_.solution->name));
  return groups;
}

const Cases& Programs::inputs_of_size(std::size_t size) const {
  const std::lock_guard lock(making_);
  if (const auto made = by_size_.find(size); made != by_size_.end()) return made->second;
  Cases inputs(size <= 4 ? 16 : 8);
  in_parallel(inputs.size(), available_cores(), [&](std::size_t i) {
    // The first group is the likeliest to be small, so it has every other seed.
    const std::string& group =
        settings_.groups[i % 2 == 0 ? 0 : i / 2 % settings_.groups.size()].first;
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
