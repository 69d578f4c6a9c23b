#include "task.h"

#include "cases/input_files.h"
#include "cases/output_text.h"
#include "cases/reading.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/printable.h"
#include "reference/answers.h"

namespace pedra::judge {
namespace {

Reading giving_cases(const matching::Matching& matching, const CaseSink& take) {
  return [&](std::span<const ByteSource> sources) {
    read_cases(sources, matching.rules, matching.bounds, matching.setup.layout,
               [&](const Case& item) { take(matching.fields_of(item)); });
  };
}

// A search's lines are compared by what they mean, so it takes only what leads to them.
std::string as_in_answers(const Task& task, const Test& test, std::string_view output) {
  const own::OutputComparison& comparison = task.settings.own.comparison;
  std::string text = decoded_output(output);
  if (comparison.last_line) return own::last_line_of(text, test.answers.front());
  if (!comparison.unordered) return text;
  std::vector<std::string> answers(test.answers.size());
  for (std::size_t i = 0; i < answers.size(); ++i) answers[i] = task.answer_at(test, i);
  return own::in_the_order_of(answers, text);
}

}  // namespace

TaskSettings TaskSettings::as_stated() const {
  TaskSettings stated = *this;
  if (stated.setup()) stated.setup()->dropped.clear();
  return stated;
}

Task::Task(TaskSettings chosen, std::shared_ptr<const own::ProgramHost> host)
    : settings(std::move(chosen)), programs_(settings.own, file_names(), std::move(host)) {
  if (settings.matching) matching_.emplace(*settings.matching);
}

const testsets::Setup& Task::simple_search() const {
  if (!matching_)
    throw BadInput(tr("this command applies only to an assignment with a \"matching\" section"));
  if (matching_->rules.is_simple()) return matching_->setup;
  throw BadInput(
      tr("this applies only to a search for one exact pattern of letters, not to many patterns, "
         "errors, wildcards or notes"));
}

std::vector<Text> Task::statement(const std::optional<Signature>& function) const {
  const own::OutputComparison& comparison = settings.own.comparison;
  std::vector<Text> lines = {tr("The task is the one in your instructor's statement.")};
  if (inputs())
    std::ranges::move(matching::inputs_in_words(inputs()->setup), std::back_inserter(lines));
  lines.push_back(settings.own.checker
                      ? tr("A program of your instructor's decides whether an output is right.")
                      : comparison_in_words(comparison));
  if (matching_) lines = matching_->statement(comparison.unordered);
  if (function) {
    lines = matching_ ? matching_->statement_of(*function)
                      : std::vector{lines.front(), matching::arguments_in_words(inputs()->setup)};
  }
  if (comparison.last_line) lines.push_back(tr("Only the last line that you print is the answer."));
  if (settings.own.validator)
    lines.push_back(tr("Every input also keeps the limits in your instructor's statement."));
  return lines;
}

std::vector<Group> Task::generate(std::uint64_t seed) const {
  if (settings.own.has_given_tests) return {};
  return matching_ ? matching_->generate(seed) : programs_.generate(seed);
}

std::vector<std::string> Task::group_names() const {
  if (matching_ && !settings.own.has_given_tests) return testsets::group_names();
  std::vector<std::string> names = programs_.groups_of_pedra();
  for (const auto& [name, tests] : settings.own.groups) names.push_back(name);
  return names;
}

std::span<const Test> Task::public_tests(const std::string& group) const {
  if (settings.own.is_fixed(group)) return {};
  const std::lock_guard lock(making_);
  if (public_groups_.empty()) public_groups_ = generate(public_seed);
  const auto found = std::ranges::find(public_groups_, group, &Group::name);
  if (found == public_groups_.end()) return {};
  if (!validated_.contains(group)) validate({&*found, 1});
  validated_.insert(group);
  return found->tests;
}

std::vector<std::string> Task::file_names() const {
  return settings.setup() ? file_names_in(settings.setup()->layout) : settings.own.files;
}

std::string Task::write_input(std::span<const TestCase> cases) const {
  if (!matching_) return cases.front().front();
  std::vector<Case> items;
  items.reserve(cases.size());
  for (const TestCase& item : cases) items.push_back(matching_->case_in(item));
  return bundle(file_names(), format_cases(items, matching_->rules, matching_->setup.layout));
}

void Task::read_input(std::string_view bytes, const std::string& path, const CaseSink& take) const {
  const std::vector<std::string> names = file_names();
  if (matching_)
    return read_from_text(bytes, names, path, matching_->bounds, giving_cases(*matching_, take));
  const std::vector<std::string_view> files = unbundle(names, bytes);
  take({as_plain_input(names, {files.begin(), files.end()})});
}

void Task::read_own_input(std::string_view bytes, const std::string& path,
                          const CaseSink& take) const {
  const std::vector<std::string> names = file_names();
  std::string input = as_plain_text(bytes);
  if (!names.empty() && !input.starts_with(bundle({names.front()}, {""}))) {
    if (names.size() > 1)
      throw BadInput(tr("{}: an input is a folder that holds {}", path, join(names)));
    input = bundle(names, {std::move(input)});
  }
  if (inputs()) return take({inputs()->cleaned(input, path)});
  read_input(input, path, take);
}

void Task::read_input_files(const std::string& path, const CaseSink& take) const {
  const std::vector<std::string> paths = input_paths(file_names(), path);
  if (matching_) return read_from_disk(paths, matching_->bounds, giving_cases(*matching_, take));
  if (inputs()) return take({inputs()->cleaned_files(paths)});
  std::vector<std::string> contents;
  contents.reserve(paths.size());
  for (const std::string& one : paths) contents.push_back(read_file(one, sandbox::mebibytes(1024)));
  take({as_plain_input(file_names(), std::move(contents))});
}

std::string Task::solve(const TestCase& item) const {
  return matching_ ? matching_->answer_to(matching_->case_in(item))
                   : programs_.solve(write_input({&item, 1}));
}

Test Task::with_answers(Cases cases) const {
  Test test{std::move(cases)};
  for (const TestCase& item : test.cases) test.answers.push_back(solve(item));
  return test;
}

std::string Task::write_output(const Test& test) const {
  return matching_ ? matching_->write_output(test) : test.answers.front() + "\n";
}

void Task::solve_file(const std::string& path, const std::string& algorithm,
                      const std::function<void(std::string_view)>& write) const {
  if (!matching_) {
    if (algorithm != "auto") throw BadInput(tr("\"{}\" is not one of: {}", algorithm, "auto"));
    return read_input_files(
        path, [&](TestCase item) { write(write_output(with_answers({std::move(item)}))); });
  }
  const testsets::Setup& setup = matching_->setup;
  const Algorithm chosen = matching::algorithm_from(algorithm);
  if (chosen != Algorithm::automatic && !setup.rules.is_exact())
    throw BadInput(tr("{} finds exact matches only; leave the algorithm out", name_of(chosen)));
  read_from_disk(input_paths(file_names(), path), setup.bounds,
                 [&](std::span<const ByteSource> sources) {
                   write_answers(sources, setup.rules, setup.bounds, setup.layout, chosen, write);
                 });
}

Differences Task::check(const Test& test, std::string_view output) const {
  if (matching_) return matching_->check(test, as_in_answers(*this, test, output));
  return programs_.check(write_input(test.cases), write_output(test), output);
}

Differences Task::check_untidy(const Test& test, std::string_view output) const {
  if (matching_ && settings.own.comparison == own::OutputComparison())
    return matching_->check_untidy(test, decoded_output(output));
  return check(test, tidied(test, output).value_or(std::string(output)));
}

Shape Task::shape_of(const Test& test, std::string_view output) const {
  const std::string text = as_in_answers(*this, test, output);
  return matching_ ? matching_->shape_of(test, text)
                   : own::shape_by_words(decoded_output(test.answers.front()), text);
}

std::optional<std::string> Task::tidied(const Test& test, std::string_view output) const {
  if (settings.own.checker || settings.own.comparison.last_line || settings.own.is_a_package)
    return std::nullopt;
  return matching_ ? matching_->tidied(test, decoded_output(output))
                   : own::after_prompts(test.answers.front(), output);
}

Cases Task::easy_cases() const {
  if (!can_answer()) return {};
  if (inputs() && !settings.own.validator) return inputs()->small_inputs(3);
  const Cases cases = matching_ ? matching_->easy_cases() : Cases();
  return cases.empty() || objection_to(cases).empty() ? cases : Cases();
}

Demands Task::demands_of(const TestCase& item, Symptom symptom) const {
  return matching_ ? matching_->demands_of(item, symptom) : Demands();
}

Cases Task::small_cases(std::size_t letters) const {
  if (!can_answer()) return {};
  if (inputs()) return inputs()->small_inputs(letters);
  return matching_ ? matching_->small_cases(letters) : Cases();
}

Cases Task::plain_cases(const TestCase& item) const {
  if (!can_answer()) return {};
  if (inputs()) return inputs()->plain_inputs(item.front());
  return matching_ ? matching_->plain_cases(item) : Cases();
}

void Task::simplify(const TestCase& present, const Offer& offer) const {
  if (inputs()) return inputs()->simplify(present, offer);
  matching_ ? matching_->simplify(present, offer) : programs_.offer_small_inputs(present, offer);
}

std::optional<TestCase> Task::exact_search(const std::string& pattern,
                                           const std::string& text) const {
  const auto item = matching_ ? matching_->exact_search(pattern, text) : std::nullopt;
  return item && objection_to({&*item, 1}).empty() ? item : std::nullopt;
}

std::vector<GrowingCases> Task::growing_cases(unsigned power) const {
  if (!can_answer()) throw BadInput(tr("Pedra needs a \"solution\" to make the cases grow"));
  if (inputs()) return inputs()->growing_cases(power);
  if (!matching_) throw BadInput(tr("Pedra needs \"layout.case\" to make the cases grow"));
  return matching_->growing_cases(power);
}

Text Task::describe(const TestCase& item) const {
  if (matching_) return matching_->describe(item);
  if (inputs()) return inputs()->describe(item.front());
  return tr("input \"{}\"", abridge(on_one_line(trim(with_both_ends(item.front()))), 48));
}

Details Task::details_of(const TestCase& item) const {
  if (inputs()) return {{"cases", std::to_string(inputs()->read(item.front()).size())}};
  return matching_ ? matching_->details_of(item) : Details();
}

Diagnosis Task::explain(Symptom symptom) const {
  switch (symptom) {
    case Symptom::malformed:
      return {"format", tr("That is not in the form that the assignment asks for.")};
    case Symptom::missing_answers:
      return {"missing_answers", tr("Your program writes fewer answers than it should.")};
    case Symptom::extra_answers:
      return {"extra_answers", tr("Write the answers, and nothing else.")};
    case Symptom::crash:
      return {"crash"};
    case Symptom::hang:
      return {"hang",
              tr("A case this small should take no time. Look for a loop that stops advancing.")};
    case Symptom::memory:
      return {"memory",
              tr("Look for endless recursion, or for memory that is taken and never freed.")};
    case Symptom::flood:
      return {"flood", tr("Look for a loop that prints without end, or for debugging output.")};
    default:
      return matching_ ? matching_->explain(symptom) : Diagnosis{"wrong_answer"};
  }
}

std::optional<Diagnosis> Task::diagnose(const TestCase& item, const Mismatch& failure,
                                        const TryCases& run) const {
  if (inputs()) return own::diagnose(programs_, item.front(), failure, run);
  return matching_ ? matching_->diagnose(item, failure, run) : std::nullopt;
}

std::vector<std::pair<Text, SharedTask>> Task::misreadings() const {
  if (!matching_) return {};
  std::vector<std::pair<Text, SharedTask>> all;
  for (const auto& [explanation, setup] : matching_->misreadings())
    all.emplace_back(explanation, std::make_shared<Task>(TaskSettings{
                                      setup, {.comparison = settings.own.comparison}}));
  return all;
}

Illustration Task::illustrate(const TestCase& item, Symptom symptom) const {
  return matching_ ? matching_->illustrate(item, symptom) : Illustration();
}

}  // namespace pedra::judge
