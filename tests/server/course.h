// A small course in a fresh database of either kind.
#pragma once

#include <gmock/gmock.h>

#include "../judge/fake_sandbox.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/class_view.h"
#include "judge/server/store/credentials.h"
#include "judge/server/store/queue.h"
#include "temporary_folder.h"

namespace pedra::judge::server {

using namespace std::chrono_literals;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::ThrowsMessage;

Instant at(std::string_view time);

// A report with that score, or a judge error.
Report scoring(std::optional<double> score);

class Course : public ::testing::TestWithParam<Dialect> {
 protected:
  void SetUp() override;

  Location new_database(Dialect dialect);
  Session session() { return database->session(); }

  // Of `yaml` over a small assignment called stones. Returns how many were queued again.
  std::size_t post(const std::string& yaml = "");
  Person enrol(const std::string& id, Role role = Role::student);
  std::string link_for(const Person& person);
  Key upload(const Person& person, const std::string& content = "int main;", Instant time = now());
  std::size_t requeue(Regrade which, Key key);
  Job claim(Duration lease = 1h) { return claim_job(*database, "here", lease).value(); }
  StoredSubmission submission(Key key);
  Key count(const std::string& table);

  testing::TemporaryFolder folder;
  std::unique_ptr<Database> database;
  StoredAssignment stored;
  Person one;
  Person two;
};

#define ON_BOTH_DATABASES(Suite)                                        \
  INSTANTIATE_TEST_SUITE_P(                                             \
      On, Suite, ::testing::Values(Dialect::sqlite, Dialect::postgres), \
      [](const auto& test) { return test.index == 0 ? "sqlite" : "postgres"; })

}  // namespace pedra::judge::server
