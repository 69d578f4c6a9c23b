// Results go to standard output; progress and errors go to standard error.
#pragma once

#include <chrono>
#include <mutex>

#include "command.h"
#include "judge/output/screen.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge {

// With colour only if standard output is a terminal that wants it.
Screen screen_for(Language language);

bool screen_is_a_terminal();

// Throws JudgeFault if it cannot be written.
void print(std::string_view text);

void print_error(const Text& message, Language language, const std::string& program = "pedra");

Parameter json_option();

// The files that options such as json_option() name. "-" takes the screen's place.
class ResultOutput {
 public:
  // Throws BadInput, before the work is done, if one cannot be written, is named twice or is the
  // assignment's own.
  ResultOutput(const Arguments& arguments, const AssignmentList& assignment,
               const std::vector<std::string>& options = {"--json"});

  bool screen_is_free() const { return screen_is_free_; }
  void write(const std::string& option, std::string_view bytes) const;  // if it was given
  void show(const Screen& screen) const;                                // if that is free

 private:
  const Arguments& arguments_;
  bool screen_is_free_;
};

// One line that rewrites itself on a terminal, and a line now and then in a log. Quick work shows
// nothing.
class ProgressLine {
 public:
  explicit ProgressLine(Language language) : language_(language) {}
  ProgressLine(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  // Until the next update.
  void clear();

  // A total of 0 means that the amount is unknown. Safe from any thread.
  void update(const Text& stage, std::size_t done, std::size_t total);

 private:
  using Clock = std::chrono::steady_clock;

  Language language_;
  std::mutex mutex_;
  Clock::time_point last_shown_ = Clock::now();
  Clock::time_point stage_start_ = Clock::now();
  bool on_screen_ = false;
};

}  // namespace pedra::judge
