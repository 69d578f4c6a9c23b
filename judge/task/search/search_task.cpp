#include "search_task.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/task/input_files.h"
#include "judge/task/matching/settings.h"

namespace pedra::judge::search {
namespace {

generator::Setup setup_for(const Settings& settings, const layout::InputForm& input,
                           const layout::OutputForm& output) {
  generator::Setup setup{.question = settings.question,
                         .single = settings.layout.cases == layout::CaseList::single,
                         .errors_vary = input.has(layout::Field::k),
                         .wildcard_varies = input.has(layout::Field::wildcard),
                         .merged = settings.layout.merge == layout::Merge::united};
  // Half the room is left for the patterns and their numbers.
  const std::size_t n = settings.question.bounds.max_text;
  const std::string pattern(1, settings.question.bounds.alphabet.front());
  const std::size_t bytes_each =
      output.write({pattern}, output.replies({{2, {n, n}}})).size() / 2 + 1;
  setup.most_positions = std::min(setup.most_positions, settings.most_output / bytes_each / 2 + 1);
  return setup;
}

}  // namespace

SearchTask::SearchTask(Settings chosen)
    : settings(std::move(chosen)),
      input(question, settings.layout),
      output(question, settings.layout),
      setup(setup_for(settings, input, output)),
      simple(question.rules(), question.bounds) {}

Query SearchTask::query_in(const TestCase& item) const {
  const auto patterns = split(item.at(0), "\n");
  return {{patterns.begin(), patterns.end()},
          item.at(1),
          item.size() > 2 ? std::stoul(item[2]) : question.errors(),
          item.size() > 3 ? item[3].at(0) : question.wildcard};
}

TestCase SearchTask::fields_of(Query query) const {
  TestCase item(2);
  item[0] = joined(query.patterns, "\n");
  item[1] = std::move(query.text);
  if (setup.errors_vary || setup.wildcard_varies) item.push_back(std::to_string(query.errors));
  if (setup.wildcard_varies) item.emplace_back(1, query.wildcard);
  return item;
}

std::string SearchTask::answer_to(const Query& query, std::vector<Found> results) const {
  return output.write(query.patterns, output.replies(std::move(results)));
}

std::vector<std::string> SearchTask::file_names() const {
  std::vector<std::string> names;
  for (const auto& [name, content] : settings.layout.files) names.push_back(name);
  return names;
}

std::string SearchTask::write_input(std::span<const TestCase> cases) const {
  std::vector<Query> queries;
  queries.reserve(cases.size());
  for (const TestCase& item : cases) queries.push_back(query_in(item));
  return bundle(file_names(), input.write(queries));
}

void SearchTask::read_input(std::string_view bytes, const std::string& path,
                            const CaseSink& take) const {
  const std::vector<std::string> names = file_names();
  std::vector<layout::InputForm::File> files;
  for (const std::string_view content : unbundle(names, bytes))
    files.push_back({names.size() < 2 ? path : path_in(path, names[files.size()]), content});
  input.read(files, [&](Query query) { take(fields_of(std::move(query))); });
}

std::string SearchTask::solve(const TestCase& item) const {
  const Query query = query_in(item);
  return answer_to(query, query::search(question, query));
}

std::string SearchTask::write_output(const Test& test) const {
  std::string text;
  for (const std::string& answer : test.answers) {
    if (!answer.empty() || !output.omits()) text.append(answer) += '\n';
  }
  return text;
}

void SearchTask::solve_file(const std::string& path, const std::string& algorithm,
                            const TextSink& write) const {
  const Algorithm chosen = matching::algorithm_from(algorithm);
  if (chosen != Algorithm::automatic && !question.is_exact())
    throw BadInput(tr("{} finds exact matches only; leave the algorithm out", name_of(chosen)));
  read_input_files(*this, path, sandbox::mebibytes(1024), [&](const TestCase& item) {
    const Query query = query_in(item);
    write(write_output({{}, {answer_to(query, query::search(question, query, chosen))}}));
  });
}

std::size_t alignment_of(const Question& question, const Query& query, std::size_t pattern) {
  const std::string& word = query.patterns[pattern];
  const query::Positions found = query::positions_of(question, query, pattern);
  if (!found.empty()) return found[0] - (question.edits > 0 ? std::min(found[0], word.size()) : 1);
  const std::string wanted = query::compared(question, word);
  const std::string text = query::compared(question, query.text);
  constexpr std::size_t most_comparisons = 4'000'000;
  std::pair<std::size_t, std::size_t> best;  // the letters that agree, and the start
  for (std::size_t start = 0;
       start + wanted.size() <= text.size() && start * word.size() < most_comparisons; ++start) {
    std::size_t agreement = 0;
    for (std::size_t j = 0; j < wanted.size(); ++j)
      agreement += wanted[j] == text[start + j] ? 1U : 0U;
    if (agreement > best.first) best = {agreement, start};
  }
  return best.second;
}

}  // namespace pedra::judge::search
