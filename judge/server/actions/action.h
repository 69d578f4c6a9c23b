// A course changes only through actions. Each takes plain values and what its author saw of them,
// and then checks, writes and adds to the history, all in one transaction.
#pragma once

#include "judge/server/course/details.h"
#include "judge/server/store/history.h"
#include "judge/server/store/people.h"

namespace pedra::judge::server {

struct Author {
  // What to do about an action's effects: ask first, go on, or only tell of them.
  enum class Wish { ask_first, go_on, dry_run };

  Key key = 0;
  std::string name;  // empty for a command
  Wish wish = Wish::go_on;
  std::string confirmed;  // the digest of the effects that they were shown
};

// The value that its author saw is a field's revision. Without one, it is taken to be today's.
struct Edit {
  std::string value;
  std::optional<std::string> seen;

  bool changes(const std::string& current) const { return value != seen.value_or(current); }
};

using Edits = std::map<std::string, Edit>;  // by field

// Somebody else has changed a field that the author changed too. Nothing was written.
class Conflict : public BadInput {
 public:
  Conflict(Text words, Values theirs) : BadInput(std::move(words)), current(std::move(theirs)) {}

  Values current;
};

// The author has not yet seen these effects. Nothing was written.
class Unconfirmed : public std::exception {
 public:
  Unconfirmed(std::vector<Text> shown, std::string their_digest)
      : effects(std::move(shown)), digest(std::move(their_digest)) {}

  std::vector<Text> effects;
  std::string digest;
};

class Action {
 public:
  // Waits for any other action to end.
  Action(Database& database, Author who);

  // `current` with what the author changed. Fields that it lacks are ignored. Throws a Conflict.
  Values merge(Subject subject, Values current, const Edits& edits);

  // Adds what differs to the history. Any marks among them are for `marked`.
  void record(Subject subject, const Values& before, const Values& after, Key marked = 0);

  // Called before a write: each grade that then changes is one of the effects.
  void watch_grades(Key assignment);

  // One more effect. If its words may change from one moment to the next, `gist` stands for them.
  void tell(Text effect, const std::string& gist = "");

  // Returns the effects. Throws Unconfirmed.
  std::vector<Text> commit();

  Author author;
  Session transaction;
  const Instant at = now();

 private:
  using Grades = std::map<Key, std::pair<std::string, Text>>;  // by person, with the name

  Grades grades_in(Key assignment);
  void tell_of_grades(Key assignment, const Grades& before);

  std::map<Key, Grades> watched_;  // by assignment
  std::vector<Text> effects_;
  std::string gists_;
};

// Of the history, and of a conflict.
Text field_in_words(const std::string& field);
Text value_in_words(Session& session, Subject subject, const std::string& field,
                    const std::string& value);

// The value of a number.
inline std::string as_value(std::optional<double> number) {
  return number ? decimal(*number).english : "";
}

}  // namespace pedra::judge::server
