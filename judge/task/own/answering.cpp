// Runs the instructor's solution and validator.
#include "programs.h"

#include <csignal>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/cases/output_text.h"

namespace pedra::judge::own {

bool has_broken_down(const sandbox::Result& program) {
  if (program.ending == sandbox::Ending::signalled) return program.code != SIGABRT;
  return program.ending != sandbox::Ending::exited ||
         has_match(
             R"(^(Name|Type|Attribute|Index|Key|Recursion|Reference|UnboundLocal|ZeroDivision)Error\b|IndexOutOfBounds|NullPointer|index out of (range|bounds))",
             program.err);
}

bool has_found_it_legal(const sandbox::Result& validator, Protocol protocol) {
  return validator.ending == sandbox::Ending::exited &&
         (validator.code == 42 || (validator.code == 0 && protocol == Protocol::testlib));
}

const ProgramHost& Programs::host() const {
  if (!host_) throw std::logic_error("the task's programs have no host");
  return *host_;
}

Text failure_of(const OwnProgram& program, const sandbox::Result& result, const ProgramHost& host) {
  const auto lines = split(result.err, "\r\n");
  Text ending = tr("{} {}.", program.name, host.ending_of(result));
  if (lines.empty()) return ending;
  // Python names the innermost call last, and the error after it. The others start with both.
  const bool is_traceback = contains(result.err, "Traceback (most recent call last)");
  const auto errors = matches_of(R"(^\S.*(Error|Exception|panic|[Aa]ssertion).*)", result.err);
  const std::string error =
      abridge(printable(is_traceback || errors.empty() ? lines.back() : errors.front()[0]), 300);
  auto places = matches_of(R"(([^\s/"(]+[.]\w+)(?:", line |:)(\d+))", result.err);
  std::erase_if(places, [&](const auto& place) {
    return std::ranges::none_of(
        program.files, [&](const auto& file) { return file_name(file.first) == place[1]; });
  });
  if (places.empty()) return ending + tr("It said: {}", error);
  const auto& place = is_traceback ? places.back() : places.front();
  return ending + tr("{}, line {}: {}", place[1], place[2], error);
}

std::string Programs::solve(const std::string& input) const {
  if (!settings_.solution)
    throw BadInput(tr("this assignment has no solution, so Pedra knows only its tests' answers"));
  if (const std::lock_guard lock(solving_); answers_.contains(input)) return answers_.at(input);
  sandbox::Result result = host().solve(input);
  if (!result.succeeded()) throw BadInput(failure_of(*settings_.solution, result, host()));
  if (settings_.comparison.last_line) result.out = last_line_of(result.out);
  if (result.out.ends_with('\n')) result.out.pop_back();
  constexpr std::size_t most_remembered = 20'000;
  if (const std::lock_guard lock(solving_); input.size() + result.out.size() <= most_remembered)
    answers_.emplace(input, result.out);
  return std::move(result.out);
}

sandbox::Tree Programs::files_of(const std::string& input) const {
  sandbox::Tree files;
  for (std::size_t i = 0; const std::string_view content : unbundle(input_names_, input))
    files[input_names_.empty() ? "pedra-input" : input_names_[i++]].content = content;
  return files;
}

Text Programs::objection_to(const std::string& input) const {
  if (!settings_.validator) return {};
  const std::string digest = Digest().add(input).hex();
  if (const std::lock_guard lock(solving_); objections_.contains(digest))
    return objections_.at(digest);
  const sandbox::Result result =
      host().run(*settings_.validator, {}, input_names_.empty() ? sandbox::Tree() : files_of(input),
                 unbundle(input_names_, input).front());
  if (has_broken_down(result)) throw BadInput(failure_of(*settings_.validator, result, host()));
  Text objection;
  if (!has_found_it_legal(result, settings_.protocol)) {
    const std::string said = abridge(on_one_line(trim(result.out.substr(0, 1000))), 300);
    objection =
        failure_of(*settings_.validator, result, host()) +
        (said.empty() ? Text() : tr("It printed: {}", said)) +
        (result.succeeded() ? tr("A validator ends with 42 if the input is legal.") : Text());
  }
  constexpr std::size_t most_remembered = 50'000;
  const std::lock_guard lock(solving_);
  if (objections_.size() == most_remembered) objections_.clear();
  return objections_[digest] = objection;
}

}  // namespace pedra::judge::own
