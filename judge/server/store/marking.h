// Marks and comments, which students see only once they are released.
#pragma once

#include "judge/server/sql/database.h"
#include "judge/task/assignment/rubric.h"

namespace pedra::judge::server {

struct GivenMark {
  static constexpr Key not_known = -1;  // in a mark of an earlier release

  double mark = 0;
  Key submission = 0;  // that was marked, or 0 for none
  Key read_up_to = 0;  // the latest submission that its marker could have seen

  bool is_for(Key counted) const {
    return submission == not_known ? counted <= read_up_to : submission == counted;
  }
};

using GivenMarks = std::multimap<std::string, GivenMark>;  // by part, the earliest submission first

// By person.
std::map<Key, GivenMarks> marks_in(Session& session, Key assignment,
                                   std::optional<Key> person = {});
// Each takes the place of the mark that is for that submission.
void set_mark(Session& session, Key assignment, Key person, const std::string& part,
              const GivenMark& given);
void clear_mark(Session& session, Key assignment, Key person, const std::string& part,
                Key submission);

// For all of the person's marks that are for that submission.
void note_as_read(Session& session, Key assignment, Key person, Key submission, Key latest);

// One that any marker can give. Changing it changes it wherever it was given.
struct SavedComment {
  Key key = 0;
  std::string body;      // empty once it is removed
  double deduction = 0;  // points of the grade
};

// With those that were removed.
std::vector<SavedComment> saved_comments_in(Session& session, Key assignment);
// Adds it if its key is 0. Returns the key.
Key save_comment(Session& session, Key assignment, const SavedComment& saved);

struct Comment {
  Key key = 0;
  Key submission = 0;
  std::string author;
  std::string path;
  std::size_t line = 0;  // 0 for the whole submission
  std::string body;
  Key saved = 0;     // the saved comment that it shows, if any
  Key only_for = 0;  // one of those who share the submission; 0 for all
  double deduction = 0;

  bool is_for(Key person) const { return only_for == 0 || only_for == person; }
};

// Neither has those that were removed.
std::vector<Comment> comments_on(Session& session, Key submission);
std::vector<Comment> uses_of_saved_comments(Session& session, Key assignment);

std::size_t submissions_with(Session& session, Key saved_comment);

Key add_comment(Session& session, const Comment& comment);
// An empty body removes it.
void set_comment(Session& session, Key comment, const std::string& body);

bool is_released(Session& session, Key assignment);
void set_released(Session& session, Key assignment, bool released);

// A marker holds one student at a time, for a while, so that "Mark" sends others elsewhere.
void claim_student(Session& session, Key marker, Key assignment, Key student);
// The names of the other markers, by the student whom each holds.
std::map<Key, std::string> claims_of_others(Session& session, Key marker, Key assignment);

}  // namespace pedra::judge::server
