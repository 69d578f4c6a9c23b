// The cases that a search task is tried on, and the programs that prove them.
#include <set>

#include "reference/notes/notes.h"
#include "search_task.h"
#include "testsets/generator/packing.h"
#include "testsets/search/known_search.h"

namespace pedra::judge::search {
namespace {

bool uses_the_stones_cases(const SearchTask& task) {
  return task.question.on_a_ring() && !task.setup.single;
}

// Cuts a group's cases into files.
struct Packer {
  const SearchTask& task;
  const generator::CaseGroup& group;
  std::vector<Test> tests;
  bool has_match = false;

  void add(generator::Batch batch) {
    const std::size_t most_cases = task.setup.single ? 1 : group.cases_per_file;
    const std::size_t before = tests.size();
    std::size_t work = 0;
    std::size_t bytes = 0;
    for (Query& query : batch) {
      if (!task.input.can_write(query)) continue;
      std::vector<Found> results = query::search(task.question, query);
      const bool matches = std::ranges::any_of(results, &Found::count);
      std::string answer = task.answer_to(query, std::move(results));
      if (answer.size() >= task.settings.most_output) continue;
      const std::size_t its_work = generator::work_of(task.question, query);
      work += its_work;
      bytes += answer.size() + 1;
      if (tests.size() == before || tests.back().cases.size() == most_cases ||
          work > group.work_per_file || bytes > task.settings.most_output) {
        tests.emplace_back();
        work = its_work;
        bytes = answer.size() + 1;
      }
      tests.back().cases.push_back(task.fields_of(std::move(query)));
      tests.back().answers.push_back(std::move(answer));
      has_match |= matches;
    }
  }
};

Layout known_layout(const SearchTask& task) {
  const Question& question = task.question;
  return {.one_case = std::string("{pattern_count} ") + (question.errors() > 0 ? "{k}" : "0") +
                      (question.wildcard != 0 ? " {wildcard}" : "") + "\n{text}\n" +
                      (question.max_patterns > 1 ? "{patterns}" : "{pattern}"),
          .merge = task.setup.merged ? layout::Merge::united : layout::Merge::none};
}

}  // namespace

std::vector<Group> SearchTask::generate(std::uint64_t seed) const {
  std::vector<Group> groups;
  for (generator::CaseGroup& made : uses_the_stones_cases(*this)
                                        ? generator::ring_groups(question, seed)
                                        : generator::generate(setup, seed)) {
    Packer packer{*this, made};
    for (generator::Batch& batch : made.batches) packer.add(std::move(batch));
    // Without a match, a group would give its points to a program that never finds one.
    if (packer.has_match || (groups.empty() && !packer.tests.empty()))
      groups.push_back(
          {made.name, static_cast<double>(made.weight), made.mixed, std::move(packer.tests)});
  }
  if (groups.empty() || groups.front().name != "sample")
    throw BadInput(tr("no test fits in the output limit and the layout's last line"));
  for (Group& group : groups) {
    if (group.name == generator::speed_group && settings.compares_strategies) group.weight = 0;
  }
  testsets::set_weights(groups);
  return groups;
}

std::vector<std::string> SearchTask::group_names() const { return generator::group_names(); }

std::vector<KnownProgram> SearchTask::known_programs() const {
  std::vector<KnownProgram> programs;
  std::set<std::string> names;
  const auto add = [&](const testsets::KnownSource& source, const SharedTask& task,
                       bool for_speed) {
    KnownProgram& program = programs.emplace_back(matching::known_program(source));
    std::erase_if(program.variants, [&](const auto& variant) {
      return !names.insert(variant.name).second && !for_speed;
    });
    program.task = task;
    program.runs_on = [for_speed](const std::string& group) {
      return (group == generator::speed_group) == for_speed;
    };
  };
  if (question.is_simple() && !question.has_spaces()) {
    const auto task = std::make_shared<matching::MatchingTask>(simple);
    for (const auto& source : testsets::known_sources(simple.rules, simple.bounds, setup.single))
      add(source, task, false);
  }
  if (question.on_a_ring()) return programs;
  const auto task = std::make_shared<SearchTask>(Settings{question, known_layout(*this)});
  add(generator::known_source(setup, false), task, false);
  if (generator::quadratic_steps(setup) > 0) add(generator::known_source(setup, true), task, true);
  return programs;
}

const std::vector<Query>& SearchTask::small_queries() const {
  std::call_once(small_once_, [&] {
    small_ = generator::small_queries(setup);
    std::erase_if(small_, [&](const Query& query) { return !input.can_write(query); });
  });
  return small_;
}

Cases SearchTask::easy_cases() const {
  const std::string& letters = question.bounds.alphabet;
  Query query{{std::string(question.errors() + 2, letters.front())},
              "",
              question.errors(),
              question.wildcard};
  query.patterns[0].back() = letters[1 % letters.size()];
  query.text = letters[2 % letters.size()] + query.patterns[0];
  if (!generator::is_valid(question, query) || !input.can_write(query)) return {};
  return Cases(setup.single ? 1 : 2, fields_of(query));
}

std::optional<TestCase> SearchTask::exact_search(const std::string& pattern,
                                                 const std::string& text) const {
  if (!question.is_exact() || question.max_patterns > 1) return std::nullopt;
  if (!question.transposed) return simple.exact_search(pattern, text);
  // An "a" repeats the note before, and a "b" goes half an octave away.
  const auto played = [](const std::string& steps) {
    std::string melody(1, notes::usual_letter(0));
    for (const char step : steps)
      melody += notes::usual_letter(notes::pitch_of(melody.back()) + (step == 'a' ? 0 : 6));
    return melody;
  };
  const Query query{{played(pattern)}, played(text)};
  return generator::is_valid(question, query) ? std::optional(fields_of(query)) : std::nullopt;
}

Cases SearchTask::small_cases(std::size_t letters) const {
  Cases cases;
  // Each would cost a run.
  const std::size_t most =
      setup.single || !output.has_fixed_lines() ? std::min<std::size_t>(letters, 4) : letters;
  const std::size_t errors = setup.errors_vary ? 0 : question.errors();
  Bounds bounds = question.bounds;
  std::erase(bounds.alphabet, question.wildcard);
  for (Case& item :
       bounds.alphabet.empty() ? std::vector<Case>() : testsets::small_cases(bounds, most)) {
    Query query{{item.pattern + std::string(errors, bounds.alphabet[0])},
                item.text + std::string(errors, bounds.alphabet[0]),
                errors,
                question.wildcard};
    if (generator::is_valid(question, query) && input.can_write(query) &&
        !(question.notes && item.pattern.size() > item.text.size()))
      cases.push_back(fields_of(std::move(query)));
  }
  return cases;
}

}  // namespace pedra::judge::search
