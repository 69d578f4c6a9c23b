#include "lines.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/task/input_files.h"
#include "reference/input/decoder.h"

namespace pedra::judge::layout {

Lines::Lines(std::string path, std::string_view bytes)
    : path_(std::move(path)),
      text_(replaced(as_plain_text(bytes), "\u00a0", " ")),
      unread_(text_) {}

bool Lines::next(bool spaces_are_letters) {
  while (!unread_.empty()) {
    ++number_;
    rest = line_ = unread_.substr(0, unread_.find('\n'));
    unread_.remove_prefix(std::min(line_.size() + 1, unread_.size()));
    if (!(spaces_are_letters ? line_ : trim(line_)).empty()) return true;
  }
  rest = line_ = {};
  return false;
}

void Lines::skip_blanks() { take(rest.find_first_not_of(" \t")); }

std::string_view Lines::take(std::size_t count) {
  const std::string_view front = rest.substr(0, count);
  rest.remove_prefix(front.size());
  return front;
}

std::string Lines::next_letter() const {
  return std::string(rest.substr(0, std::max<std::size_t>(input::utf8_letter_size(rest), 1)));
}

std::string Lines::next_word() const {
  return abridge(printable(rest.substr(0, std::min<std::size_t>(rest.find_first_of(" \t"), 200))),
                 40);
}

void Lines::refuse_at(std::size_t line, const Text& cause) const {
  throw BadInput(verbatim(path_ + ":" + std::to_string(std::max<std::size_t>(line, 1)) + ":") +
                 cause);
}

}  // namespace pedra::judge::layout
