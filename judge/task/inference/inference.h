// Works out the search and the layout that explain a statement's sample.
#pragma once

#include "judge/task/matching/matching.h"

namespace pedra::judge::inference {

using testsets::Setup;

// In UTF-8, with "\n" for every line end.
struct Sample {
  std::vector<std::string> files;  // the input's names, if it lies in several: see input_files.h
  std::string input;
  std::string output;
};

// One way to understand a sample.
struct Guess {
  Setup setup;
  int oddness = 0;  // how unusual it is in a statement; of those that fit, the least odd is taken
};

// How much of the sample's output a guess gives.
struct Agreement {
  std::size_t right_lines = 0;
  std::size_t wrong_lines = 0;
  // Of the first that is wrong: its number from 1, the sample's text and the guess's.
  std::size_t line = 0;
  std::string theirs;
  std::string ours;
};

struct Guesses {
  std::vector<Guess> fitting;
  std::optional<Guess> nearest;  // of the others
  Agreement agreement;           // the nearest's
  bool reads_the_input = false;
};

// Another setup that fits, and the smallest input that tells it from the one that was taken.
struct Doubt {
  Text keys;  // that would choose it
  std::string input;
  // What each accepts. Absent for one that would refuse the input.
  std::optional<std::string> taken;
  std::optional<std::string> other;
};

// A line of an assignment file.
struct Key {
  std::string name;   // with its section
  std::string value;  // in YAML; empty where the key has no effect
  Text comment;
  bool is_needed = true;  // in a file that extends `find`
};

// inference.cpp

// Those that fit come with the least odd first.
Guesses guess_from(const Sample& sample);
std::vector<Doubt> doubts_about(const std::vector<Guess>& fitting);
// What the statement must settle, since the sample hardly does and no other guess shows it.
std::vector<Text> cautions_about(const Setup& setup, const Sample& sample);
// The fewest keys that would make an assignment agree with its sample, or nothing.
Text reconciling_keys(const Setup& setup, const Sample& sample);

// inputs.cpp

// Without the blanks at the end of each, or the empty ones at the end.
std::vector<std::string_view> lines_of(std::string_view text);
// The ways to read the input. Their layouts have no `found`.
std::vector<Guess> guess_inputs(const Sample& sample);
// Absent if the setup refuses it.
std::optional<std::vector<Case>> cases_in(const Setup& setup, std::string_view input);
std::string input_of(const Setup& setup, std::span<const Case> cases);
// As an assignment file names it.
std::string alphabet_of(const Setup& setup);

// outputs.cpp

// Tries each search and each way to write its answers, with the input read as `given` says. If that
// has a `found`, it is an assignment's, and is kept wherever the sample does not differ.
void guess_outputs(const Guess& given, const Sample& sample, Guesses& guesses);

// templates.cpp

// A template for one reply.
struct Wording {
  std::string text;
  int oddness = 0;
};

// What one use of `found` or `missing` has to say.
struct DueReply {
  const Case& item;
  std::size_t number;  // the case's
  layout::Reply reply;
};

// Those that could have written the start of `output` for this reply. Each has the field `main`,
// whatever number stands in its place.
std::vector<Wording> wordings_of(std::string_view output, const Setup& setup, const DueReply& due,
                                 layout::Field main);
// What a statement would write for no match, if its sample has none. Absent for no line at all.
std::vector<std::optional<std::string>> usual_misses(const Setup& setup);
// Whether an answer in words alone means yes or no, and is not just what the sample happens to say.
bool says_yes_or_no(const Layout& layout, std::size_t matches, std::size_t misses);

// keys.cpp

// The same names in the same order for every setup, with the most telling first.
std::vector<Key> keys_of(const Setup& setup);
// Those of `to` that `from` lacks.
std::vector<Key> changes_between(const Setup& from, const Setup& to);
Text in_words(const std::vector<Key>& keys);
// The sections `matching` and `layout`, with comments.
std::string sections_of(const Setup& setup, Language language);
// The inverse. Throws BadInput.
Setup setup_in(const std::string& sections);
std::string yaml_string(std::string_view text);

}  // namespace pedra::judge::inference
