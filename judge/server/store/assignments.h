// The assignments that were added, and the instructor's decisions about single students.
#pragma once

#include <map>
#include <set>

#include "judge/program/intake/submission.h"
#include "judge/server/sql/database.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge::server {

struct StoredAssignment {
  Key key = 0;
  std::int64_t revision = 0;
  std::optional<Instant> due;  // the start of the last second that is on time
  // Read once for each revision. Its groups have no tests unless they were asked for.
  std::shared_ptr<const ExamList> settings = std::make_shared<ExamList>();
  bool is_published = true;

  const ExamList& exam() const { return *settings; }
  const Assignment& assignment() const { return settings->assignment; }
  const Posting& posting() const { return assignment().posting; }
  const std::string& title() const {
    return posting().title.empty() ? assignment().name : posting().title;
  }

  // Never `full`, which would show hidden tests to whoever submits again and again.
  Feedback feedback() const { return graded_feedback(assignment()); }
};

std::optional<StoredAssignment> find_assignment(Session& session, const std::string& name);
StoredAssignment assignment_with_key(Session& session, Key key);
// `host` is called on each part, to let it run the instructor's programs.
StoredAssignment assignment_with_tests(Session& session, Key key,
                                       const std::function<void(Assignment&)>& host = nullptr);

// Whether it has not been replaced since it was read.
bool is_current(Session& session, const StoredAssignment& stored);
// Oldest first.
std::vector<StoredAssignment> all_assignments(Session& session);

// Adds it, or replaces the one of that name. If that changes how programs are graded, every
// submission is queued again; returns how many. The stored tests stay unless what they are made
// from changes, whatever this version's generator would make.
std::size_t save_assignment(Session& transaction, const ExamList& exam, std::optional<Instant> due);

// Whether save_assignment would have every submission graded again.
bool changes_results(Session& session, const StoredAssignment& before, const ExamList& exam);

// As save_assignment, for the same tests, whatever `assignment` says of them.
std::size_t save_settings(Session& transaction, const StoredAssignment& before,
                          const AssignmentList& assignment, std::optional<Instant> due);

void set_published(Session& session, Key assignment, bool published);

struct AssignmentFiles {
  Tree source;                                // none for an assignment that was added without them
  std::string statement;                      // a PDF, or nothing
  std::map<std::string, std::string> stated;  // the details that the assignment file last gave
};

AssignmentFiles files_of(Session& session, Key assignment);
std::string statement_of(Session& session, Key assignment);  // without reading the rest
void save_files(Session& transaction, Key assignment, const AssignmentFiles& files);

// Those of its statements.
void save_pictures(Session& transaction, Key assignment, const Tree& pictures);
std::set<std::string> picture_names(Session& session, Key assignment);
std::optional<std::string> picture_of(Session& session, Key assignment, const std::string& name);

struct Decision {
  std::optional<Instant> extension;  // as StoredAssignment::due
  std::optional<double> score;       // in place of any submission's
  std::string note;
  std::optional<Key> submission;   // the one that counts
  std::optional<Instant> made_at;  // when the score or the submission was last set
  std::int64_t more_attempts = 0;
};

// By person.
std::map<Key, Decision> decisions_in(Session& session, Key assignment);
// About the senders of the submissions with those keys and all between, by submission.
std::map<Key, Decision> decisions_between(Session& session, Key first, Key last);
Decision decision_about(Session& session, Key assignment, Key person);
void decide(Session& session, Key assignment, Key person, const Decision& decision);

}  // namespace pedra::judge::server
