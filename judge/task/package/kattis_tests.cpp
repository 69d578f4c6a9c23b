// Reads the `data` folder of a Kattis package: its tests, and the groups that give the points.
#include <numeric>
#include <set>

#include "judge/basics/files/paths.h"
#include "package.h"

namespace pedra::judge {
namespace {

const std::string secret_folder = "data/secret";

// How a folder's score comes from those of its tests and sub-folders.
struct Aggregation {
  std::string mode;          // sum, avg, min or max
  bool counts_each = false;  // or else it has points only if every test passes
  double of_a_test = 1;
  std::optional<double> total;
};

class KattisData {
 public:
  KattisData(Package& package, bool is_legacy)
      : package_(package), bundle_(*package.bundle), is_legacy_(is_legacy) {
    std::vector<std::string> files;
    for (const std::string& path : bundle_.files_below("data")) {
      if (!is_below(path, "data/sample") && !is_below(path, secret_folder)) {
        if (depth_of(path) > 1) continue;
      } else if (contains(path, ".files/")) {
        throw BadInput(tr("{} holds {}, which Pedra cannot use", bundle_.place_of(folder_of(path)),
                          tr("files for a test")));
      } else if (is_one_of(extension_of(path), {".in", ".ans", ".out"})) {
        files.push_back(path);
      }
      if (extension_of(path) == ".yaml") read_settings(path);
    }
    std::vector<std::string> unused;
    for (GivenTest& test : paired_tests(package.bundle, files, Answers::required, unused)) {
      for (std::string folder = test.input; folder != "data"; folder = folder_of(folder))
        below_[folder_of(folder)].push_back(test);
    }
    if (below_[secret_folder].empty())
      throw BadInput(tr("{} has no test in {}", bundle_.path, secret_folder + "/"));
    package.samples = below_["data/sample"];
  }

  // Each sub-folder is a group, which needs the samples too.
  std::vector<GivenGroup> pass_or_fail_groups() {
    std::vector<GivenGroup> groups = {{"secret", 0, tests_directly_in(secret_folder)}};
    for (const std::string& folder : folders_in(secret_folder))
      groups.push_back({file_name(folder), 0, below_[folder]});
    std::erase_if(groups, [](const GivenGroup& group) { return group.tests.empty(); });
    for (GivenGroup& group : groups) {
      group.weight = static_cast<double>(group.tests.size());
      put_first("data/sample", group);
    }
    return groups;
  }

  std::vector<GivenGroup> scored_groups(const std::string& folder) {
    const Aggregation rule = aggregation_of(folder);
    const std::string name =
        folder == secret_folder ? "secret" : replaced(seen_from(secret_folder, folder), "/", "-");
    const GivenTests own = tests_directly_in(folder);
    std::vector<GivenGroup> groups = group_for_each(own);
    for (GivenGroup& group : groups) {
      group.weight *= rule.of_a_test;
      if (folder != secret_folder) group.name = name + "-" + group.name;
    }
    std::vector<double> scores(own.size(), rule.of_a_test);
    for (const std::string& inner : folders_in(folder)) {
      scores.push_back(0);
      for (GivenGroup& group : scored_groups(inner)) {
        scores.back() += group.weight;
        groups.push_back(std::move(group));
      }
    }
    const double sum = std::accumulate(scores.begin(), scores.end(), 0.0);
    const std::map<std::string, double> by_mode = {
        {"sum", sum},
        {"avg", sum / static_cast<double>(scores.size())},
        {"min", std::ranges::min(scores)},
        {"max", std::ranges::max(scores)}};
    const double score = rule.total.value_or(by_mode.at(rule.mode));
    for (GivenGroup& group : groups) group.weight *= sum > 0 ? score / sum : 0;
    if (!rule.counts_each && rule.mode == "sum" && groups.size() > 1)
      package_.remarks.push_back(
          tr("{} gives points only if all its tests pass, since its grader_flags lack {}",
             bundle_.place_of(folder), "accept_if_any_accepted"));
    if (!rule.counts_each) groups = {{name, score, below_[folder]}};
    std::set<std::string> required;
    add_required(folder, required);
    for (GivenGroup& group : groups) {
      for (const std::string& other : required) put_first(other, group);
    }
    return groups;
  }

  void plan_validation() {
    for (InputValidator& validator : package_.validators) {
      for (const GivenTest& test : below_["data"])
        validator.calls.emplace_back(test, args_for(validator.program, test));
    }
  }

  std::vector<std::string> comparison_flags() {
    std::set<std::vector<std::string>> all;
    for (const GivenTest& test : below_[secret_folder]) {
      const auto flags = inherited(test.input, {"output_validator_args", "output_validator_flags"});
      all.insert(flags ? flags_in(flags->find("flags").value_or(*flags))
                       : std::vector<std::string>());
      if (all.size() > 1)
        throw BadInput(tr("{} is compared under other flags than {}, which Pedra cannot do",
                          bundle_.place_of(test.input), below_[secret_folder].front().input));
    }
    return *all.begin();
  }

 private:
  void read_settings(const std::string& path) {
    const Setting file = Setting::parse(bundle_.content_of(path), bundle_.place_of(path));
    const bool is_of_the_folder = is_one_of(stem_of(path), {"testdata", "test_group"});
    for (const Setting& entry : file.entries()) {
      const std::string& key = entry.key();
      if ((key == "args" && !flags_in(entry).empty()) || key == "static_validation_score" ||
          (key == "grading" && entry.word() != "default") ||
          (key == "reject_score" && points_in(entry) != 0))
        entry.refuse(tr("Pedra cannot grade with this"));
    }
    settings_.emplace(
        is_of_the_folder ? folder_of(path) : path_in(folder_of(path), stem_of(path) + ".in"), file);
  }

  static double points_in(const Setting& value) {
    double number = 0;
    value.read_with([&](const Setting&) { number = plain_number(value.word(), 1e9); });
    return number;
  }

  // Of a test or a folder.
  std::optional<Setting> own_value(const std::string& path, const std::string& key) const {
    return settings_.contains(path) ? settings_.at(path).find(key) : std::nullopt;
  }

  std::optional<Setting> inherited(std::string path,
                                   std::initializer_list<const char*> keys) const {
    for (; !path.empty(); path = folder_of(path)) {
      for (const char* key : keys) {
        if (auto value = own_value(path, key)) return value;
      }
    }
    return std::nullopt;
  }

  Aggregation legacy_aggregation_of(const std::string& folder) const {
    Aggregation rule{"sum"};
    const auto flags = inherited(folder, {"grader_flags"});
    for (const std::string& flag : flags ? flags_in(*flags) : std::vector<std::string>()) {
      if (is_one_of(flag, {"sum", "avg", "min", "max"})) rule.mode = flag;
      if (is_one_of(flag, {"accept_if_any_accepted", "always_accept"})) rule.counts_each = true;
    }
    if (rule.counts_each && rule.mode == "max") flags->refuse(tr("Pedra cannot grade with this"));
    rule.counts_each &= rule.mode != "min";
    if (const auto score = inherited(folder, {"accept_score"})) rule.of_a_test = points_in(*score);
    return rule;
  }

  Aggregation aggregation_of(const std::string& folder) const {
    if (is_legacy_ || inherited(folder, {"grader_flags", "accept_score"}))
      return legacy_aggregation_of(folder);
    // The drafts have both under `scoring`, and `score` is then a test's.
    const auto draft = own_value(folder, "scoring");
    const auto mode = draft ? draft->find("aggregation") : own_value(folder, "score_aggregation");
    const bool sums = mode ? mode->choice({"sum", "min", "pass-fail"}) == 0
                           : folder == secret_folder || !settings_.contains(folder);
    Aggregation rule{sums ? "sum" : "min", sums};
    if (const auto score = draft ? draft->find("score") : std::nullopt)
      rule.of_a_test = points_in(*score);
    if (const auto total = own_value(folder, "max_score")) rule.total = points_in(*total);
    return rule;
  }

  void add_required(const std::string& folder, std::set<std::string>& required) {
    const auto names = own_value(folder, "require_pass");
    for (const std::string& name : names ? names->words() : std::vector<std::string>()) {
      const std::string other = path_in("data", name);
      if (name != "sample" && below_[other].empty())
        names->refuse(tr("there is no group \"{}\"", name));
      if (required.insert(other).second) add_required(other, required);
    }
  }

  void put_first(const std::string& folder, GivenGroup& group) {
    const GivenTests& tests = below_[folder];
    const bool are_samples = folder == "data/sample";
    if (are_samples && group.samples > 0) return;
    group.tests.insert(group.tests.begin() + static_cast<std::ptrdiff_t>(group.samples),
                       tests.begin(), tests.end());
    if (are_samples) group.samples = tests.size();
  }

  std::vector<std::string> args_for(const own::OwnProgram& validator, const GivenTest& test) const {
    auto args = inherited(test.input, {"input_validator_args", "input_validator_flags"});
    if (args && args->is_map()) {
      const auto name = args->find("name");
      const bool is_named = name && stem_of(name->word()) == stem_of(validator.name);
      args = args->find(is_named ? "flags" : stem_of(validator.name));
    }
    return args ? flags_in(*args) : std::vector<std::string>();
  }

  GivenTests tests_directly_in(const std::string& folder) {
    GivenTests tests = below_[folder];
    std::erase_if(tests, [&](const GivenTest& test) { return folder_of(test.input) != folder; });
    return tests;
  }

  std::vector<std::string> folders_in(const std::string& folder) const {
    std::vector<std::string> folders;
    for (const std::string& name : bundle_.names_in(folder)) {
      const auto found = below_.find(path_in(folder, name));
      if (found != below_.end() && !found->second.empty()) folders.push_back(found->first);
    }
    return folders;
  }

  Package& package_;
  const Bundle& bundle_;
  bool is_legacy_;
  std::map<std::string, Setting> settings_;  // by the folder or the input that they are for
  std::map<std::string, GivenTests> below_;  // each folder's, at any depth
};

}  // namespace

std::vector<std::string> read_kattis_tests(Package& package, bool is_scored, bool is_legacy) {
  KattisData data(package, is_legacy);
  package.groups = is_scored ? data.scored_groups(secret_folder) : data.pass_or_fail_groups();
  fit_names(package.groups);
  data.plan_validation();
  return data.comparison_flags();
}

}  // namespace pedra::judge
