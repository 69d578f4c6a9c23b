// Builds our own C programs and runs them on tests, directly: with the judge's checker, but
// without its sandbox.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "../support/tasks.h"
#include "testsets/generator/test_set.h"
#include "testsets/known.h"

namespace pedra::testsets {

// Owns a temporary folder with the programs and one input file per test.
class Workbench {
 public:
  // A run that takes more than `cpu_seconds` fails.
  Workbench(judge::SharedTask task, int cpu_seconds);
  Workbench(const Rules& rules, int cpu_seconds) : Workbench(judge::task_of(rules), cpu_seconds) {}
  ~Workbench();
  Workbench(const Workbench&) = delete;
  Workbench& operator=(const Workbench&) = delete;

  // False if the source does not compile. Throws if there is no `cc`.
  bool build(const KnownSource& source, const std::vector<std::string>& flags);

  // Returns the number by which to run the test.
  std::size_t add(judge::Cases cases);
  std::size_t add(Test test) {
    judge::Cases cases;
    for (Case& item : test.cases) cases.push_back(task_->matching()->fields_of(std::move(item)));
    return add(std::move(cases));
  }
  void clear() { tests_.clear(); }
  std::size_t size() const { return tests_.size(); }

  // Empty if the program ends well with right answers; otherwise what it did.
  std::string failure(const std::string& source, const std::string& variant, std::size_t test);

 private:
  judge::SharedTask task_;
  int cpu_seconds_;
  std::filesystem::path folder_;
  std::vector<judge::Test> tests_;
};

}  // namespace pedra::testsets
