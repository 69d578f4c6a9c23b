#include "given_tests.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/unicode.h"

namespace pedra::judge {

GivenTests tests_in(const SharedBundle& bundle, Answers answers, std::vector<Text>& remarks) {
  std::vector<std::string> unused;
  GivenTests tests = paired_tests(bundle, bundle->files_below(""), answers, unused);
  std::erase_if(unused, [](const std::string& name) {
    return is_one_of(extension_of(name), {".md", ".pdf", ".desc", ".hint", ".png", ".svg"}) ||
           is_one_of(name, {"assignment.yaml", "tests.json"});
  });
  if (tests.empty()) {
    throw BadInput(
        tr("{} has no test. Name each input and its answer as in 1.in and 1.ans, or in1.txt and "
           "out1.txt",
           bundle->path));
  }
  if (!unused.empty())
    remarks.push_back(tr("{}: these files belong to no test: {}", bundle->path, some_of(unused)));
  return tests;
}

std::vector<GivenGroup> group_for_each(const GivenTests& tests) {
  constexpr std::size_t most_groups = 100;
  const std::size_t size = (tests.size() + most_groups - 1) / most_groups;
  const auto name_of = [](const GivenTest& test) {
    return names_of_test(test.input, test.answer).back();
  };
  std::vector<GivenGroup> groups;
  for (std::size_t start = 0; start < tests.size(); start += size) {
    const std::span own = std::span(tests).subspan(start, std::min(size, tests.size() - start));
    const std::string first = name_of(own.front());
    groups.push_back({own.size() == 1 ? first : first + ".." + name_of(own.back()),
                      static_cast<double>(own.size()),
                      {own.begin(), own.end()}});
  }
  return groups;
}

std::vector<GivenGroup> groups_by_folder(const GivenTests& tests) {
  std::vector<GivenGroup> groups = {{"sample"}};
  std::map<std::string, std::size_t> places = {{"sample", 0}};
  GivenTests loose;
  for (const GivenTest& test : tests) {
    std::vector<std::string> folders = names_of_test(test.input, test.answer);
    folders.pop_back();
    if (folders.empty()) {
      loose.push_back(test);
      continue;
    }
    const bool is_public = is_one_of(folded(folders.back()), {"sample", "samples", "example",
                                                              "examples", "exemplo", "exemplos"});
    const std::string name = is_public ? "sample" : joined(folders, "-");
    if (places.emplace(name, groups.size()).second) groups.push_back({name});
    GivenGroup& group = groups[places[name]];
    group.tests.push_back(test);
    ++group.weight;
  }
  groups.front().samples = groups.front().tests.size();
  if (groups.front().tests.empty()) groups.erase(groups.begin());
  std::ranges::move(group_for_each(loose), std::back_inserter(groups));
  fit_names(groups);
  return groups;
}

void fit_names(std::vector<GivenGroup>& groups) {
  constexpr std::size_t widest = 24;
  std::set<std::string> taken = {"tests.json"};
  std::map<std::string, std::size_t> times_used;
  for (GivenGroup& group : groups) {
    const std::string name = abridge(replaced(printable(group.name), "\\", "_"), widest);
    for (group.name = name; !taken.insert(group.name).second;)
      group.name = abridge(name + "-" + std::to_string(++times_used[name] + 1), widest);
  }
}

Text some_of(std::vector<std::string> names) {
  constexpr std::size_t most_named = 5;
  const std::size_t more = names.size() - std::min(names.size(), most_named);
  names.resize(names.size() - more);
  return more == 0 ? join(names) : tr("{} and {} more", join(names), more);
}

}  // namespace pedra::judge
