// Adds and changes assignments, from a command or from the site.
#pragma once

#include "action.h"
#include "judge/server/course/drafts.h"
#include "judge/server/store/queue.h"
#include "sandbox/sandbox.h"

namespace pedra::judge::server {

// Its details; "yaml", which is its file without them; and digests of its other "files" and its
// "pdf".
Values values_of(const Assignment& assignment, const AssignmentFiles& files);

struct AssignmentEdit {
  std::string name;
  bool is_new = false;
  bool awaits_publishing = false;  // if it is new
  Edits edits;                     // from a form
  std::optional<std::string> pdf;  // likewise; empty to remove it
  std::optional<Tree> source;      // if any file changes
  std::optional<Tree> made_from;   // the stored source, if that one is built on it
  // If the task is read again. A detail in its file applies only where the file has changed since
  // it was last read, so that what was set on the site in between stays.
  std::optional<Draft> draft;
  bool is_whole_file = true;  // false if it was typed into a form, which shows it without details
};

using OpenSandbox =
    std::function<std::unique_ptr<sandbox::Sandbox>(const std::vector<std::string>& tools)>;

struct Saved {
  StoredAssignment stored;
  std::size_t queued = 0;  // to be graded again
  std::vector<Text> effects;
};

// Makes the tests first, with nothing locked. `open` is needed only with a draft.
Saved save_assignment(Database& database, const Author& author, AssignmentEdit edit,
                      const OpenSandbox& open);

// Only its details.
void edit_details(Action& action, Key assignment, const Edits& edits);

// "published" and "released", which are "yes" or "no".
void set_switch(Action& action, Key assignment, const std::string& field, const std::string& value);
void set_switch(Database& database, const Author& author, Key assignment, const std::string& field,
                bool is_on);

void grade_again(Database& database, const Author& author, Regrade which, Key key);

}  // namespace pedra::judge::server
