#include "console.h"

#include <unistd.h>

#include <cstdio>
#include <set>
#include <utility>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/environment.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/task/assignment/own_files.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;

bool is_terminal(int descriptor) { return ::isatty(descriptor) == 1 && variable("TERM") != "dumb"; }

void write_error(const std::string& text) { std::fputs(text.c_str(), stderr); }

constexpr const char* erase_line = "\r\x1b[K";

}  // namespace

bool screen_is_a_terminal() { return is_terminal(STDOUT_FILENO); }

Screen screen_for(Language language) {
  return {language, screen_is_a_terminal() && variable("NO_COLOR").empty()};
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    fail_writing("stdout");
  }
}

void print_error(const Text& message, Language language, const std::string& program) {
  write_error(program + ": " + abridge(message.in(language), 2000) + "\n");
}

Parameter json_option() {
  return {"--json", "FILE", tr("Write the result as JSON; - for standard output")};
}

ResultOutput::ResultOutput(const Arguments& arguments, const AssignmentList& assignment,
                           const std::vector<std::string>& options)
    : arguments_(arguments) {
  std::set<std::string> paths;
  for (const std::string& option : options) {
    const auto path = arguments.get(option);
    if (!path) continue;
    if (!paths.insert(*path).second) throw BadInput(tr("two reports cannot both go to {}", *path));
    refuse_own_file(*path, assignment);
    // Tried and dropped: left open, it would turn up among a submission's files in this folder.
    const OutputFile trial(*path);
  }
  screen_is_free_ = !paths.contains("-");
}

void ResultOutput::write(const std::string& option, std::string_view bytes) const {
  if (const auto path = arguments_.get(option)) write_file(*path, bytes);
}

void ResultOutput::show(const Screen& screen) const {
  if (screen_is_free_) print(screen.text());
}

void ProgressLine::clear() {
  if (std::exchange(on_screen_, false)) write_error(erase_line);
}

void ProgressLine::update(const Text& stage, std::size_t done, std::size_t total) {
  const std::lock_guard lock(mutex_);
  const auto now = Clock::now();
  if (done == 0) stage_start_ = now;
  const bool live = is_terminal(STDERR_FILENO);
  // The start of a stage is always shown: nothing more may be heard until its end.
  if (now - last_shown_ < (live ? 100ms : 10s) && !(live && done == 0)) return;
  last_shown_ = now;

  Text line = stage;
  if (total > 0) {
    constexpr std::size_t bar = 20;
    line = line + verbatim(formatted("[{:<{}}] {}/{}", std::string(bar * done / total, '#'), bar,
                                     done, total));
  }
  if (done > 0 && done < total && now - stage_start_ > 2s) {
    const auto left =
        (now - stage_start_) * static_cast<long>(total - done) / static_cast<long>(done);
    const auto seconds = std::chrono::ceil<std::chrono::seconds>(left).count();
    line = line + tr("{} left", formatted("{}:{:02}", seconds / 60, seconds % 60));
  }
  on_screen_ = live;
  write_error(live ? erase_line + abridge(line.in(language_), Screen::columns - 1)
                   : line.in(language_) + "\n");
}

}  // namespace pedra::judge
