#include "cases.h"

#include <algorithm>
#include <limits>

#include "input/alphabet.h"
#include "input/buffer.h"
#include "input/line.h"

namespace pedra {
namespace {

using Cause = InputError::Cause;

// What a line may hold beyond its two words. No real file comes near it, and it bounds the memory
// spent on a file that has no line ends.
constexpr std::size_t kMaxBlankBytes = std::size_t{1} << 20;

std::size_t max_line_size(const Bounds& bounds) {
  // Keeps the sum from wrapping round when a bound stands for "no limit".
  constexpr std::size_t kCap = std::numeric_limits<std::size_t>::max() / 4;
  return std::min(bounds.max_pattern, kCap) + std::min(bounds.max_text, kCap) + kMaxBlankBytes;
}

class Reader {
 public:
  Reader(const ByteSource& source, const Bounds& bounds)
      : buffer_(source),
        bounds_(bounds),
        alphabet_(bounds.alphabet),
        max_line_(max_line_size(bounds)) {}

  void read(const CaseVisitor& visit) {
    const std::size_t announced = read_count();
    const std::size_t count_line = line_;
    std::size_t seen = 0;
    while (next_line()) {
      input::Words words = scan(buffer_.unread());
      // The scan that checks the letters also finds the line's end, so a clean file takes one pass.
      // It stops elsewhere at a fault, and at the buffer's edge, which may split a no-break space.
      bool whole = ends_line(words.size);
      if (!whole) {
        const std::string_view line = whole_line();
        words = scan(line);
        whole = words.size == line.size();
      }
      const bool valid = whole && within_bounds(words);
      if (valid && words.pattern.empty()) {
        buffer_.consume(words.size);
        continue;
      }
      if (seen == announced) throw InputError(Cause::too_many_cases, line_, {}, announced);
      if (!valid) refuse_line();
      visit(words.pattern, words.text);
      buffer_.consume(words.size);
      ++seen;
    }
    if (seen < announced) throw InputError(Cause::too_few_cases, count_line, {}, announced, seen);
  }

 private:
  std::size_t read_count() {
    while (next_line()) {
      const std::string_view bytes = whole_line();
      if (bytes.size() > max_line_) throw line_too_long();
      const std::string line = input::decode(buffer_.encoding(), bytes);
      buffer_.consume(bytes.size());
      if (!input::is_blank(line)) return input::parse_count(line, line_);
    }
    throw InputError(Cause::empty, 1);
  }

  // Steps over the end of the line just consumed. False at the end of the input.
  bool next_line() {
    constexpr std::string_view kLongestEnd = "\r\n";
    while (buffer_.unread().size() <= kLongestEnd.size() && !buffer_.complete()) buffer_.extend();
    if (line_ > 0 && !buffer_.unread().empty()) {
      buffer_.consume(buffer_.unread().starts_with(kLongestEnd) ? kLongestEnd.size() : 1);
    }
    ++line_;
    return !buffer_.unread().empty();
  }

  input::Words scan(std::string_view bytes) const {
    return input::scan_words(bytes, alphabet_, buffer_.encoding());
  }

  bool ends_line(std::size_t index) const {
    const std::string_view bytes = buffer_.unread();
    return index < bytes.size() && (bytes[index] == '\n' || bytes[index] == '\r');
  }

  // No words at all are in order too.
  bool within_bounds(const input::Words& words) const {
    return words.size <= max_line_ && words.pattern.size() <= bounds_.max_pattern &&
           words.text.size() <= bounds_.max_text && words.pattern.empty() == words.text.empty();
  }

  // The current line without its end, cut one byte past the longest allowed.
  std::string_view whole_line() {
    for (;; buffer_.extend()) {
      const std::string_view bytes = buffer_.unread().substr(0, max_line_ + 1);
      std::string_view line = bytes.substr(0, bytes.find('\n'));
      line = line.substr(0, line.find('\r'));
      if (line.size() < bytes.size() || line.size() > max_line_ || buffer_.complete()) return line;
    }
  }

  [[noreturn]] void refuse_line() {
    const std::string_view bytes = whole_line();
    const InputError fault =
        input::diagnose(input::decode(buffer_.encoding(), bytes), line_, bounds_);
    // Of a line that was cut, only the length of a word is certain.
    const bool long_word =
        fault.cause == Cause::pattern_too_long || fault.cause == Cause::text_too_long;
    throw bytes.size() > max_line_ && !long_word ? line_too_long() : fault;
  }

  InputError line_too_long() const { return {Cause::line_too_long, line_, {}, max_line_}; }

  input::Buffer buffer_;
  const Bounds& bounds_;
  input::Alphabet alphabet_;
  std::size_t max_line_;
  std::size_t line_ = 0;
};

}  // namespace

void read_cases(const ByteSource& source, const Bounds& bounds, const CaseVisitor& visit) {
  Reader(source, bounds).read(visit);
}

std::vector<Case> parse_cases(std::string_view bytes, const Bounds& bounds) {
  const auto source = [&](std::span<char> buffer) {
    const std::size_t count = bytes.copy(buffer.data(), buffer.size());
    bytes.remove_prefix(count);
    return count;
  };
  std::vector<Case> cases;
  read_cases(source, bounds, [&](std::string_view pattern, std::string_view text) {
    cases.push_back({std::string(pattern), std::string(text)});
  });
  return cases;
}

std::string format_cases(std::span<const Case> cases) {
  std::string file = std::to_string(cases.size()) + '\n';
  for (const Case& one : cases) file.append(one.pattern).append(" ").append(one.text).append("\n");
  return file;
}

}  // namespace pedra
