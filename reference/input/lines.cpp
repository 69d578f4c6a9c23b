#include "lines.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "../encoding.h"

namespace pedra::input {
namespace {

using Cause = InputError::Cause;

// Large enough to make system calls rare, small enough to be parsed from the second-level cache.
constexpr std::size_t kReadSize = std::size_t{128} << 10;

// The encoding is told from so much of the file's start.
constexpr std::size_t kFirstPiece = 4096;

// DOS editors and `copy` end a file with it.
constexpr char kEndMark = '\x1A';

bool starts_a_letter(char byte) { return (byte & 0xC0) != 0x80; }

// The space keeps a byte-order mark in the middle of a file from being dropped.
std::string decoded(std::string_view line) { return to_utf8(" " + std::string(line)).substr(1); }

}  // namespace

Lines::Lines(const ByteSource& source, std::size_t file, std::size_t longest)
    : source_(source), file_(file), longest_(longest) {
  while (!is_complete_ && size_ < kFirstPiece) read_more();
  std::string_view start(bytes_.data(), size_);
  // Half a letter of UTF-8 would look like another encoding.
  while (!is_complete_ && start.size() > 4 && (start.back() & 0x80) != 0) start.remove_suffix(1);
  if (!decoder_.emplace(start).is_ascii()) {
    undecoded_.assign(bytes_, 0, std::exchange(size_, 0));
    read_more();
  }
  line_ = at_ = whole_end_ = bytes_.data();
}

void Lines::read_more() {
  if (bytes_.size() <= size_ + kReadSize) bytes_.resize(size_ + kReadSize + 1 + size_ / 2);
  const std::size_t count = is_complete_ ? 0 : source_({&bytes_[size_], kReadSize});
  is_complete_ = count == 0;
  if (!decoder_ || decoder_->is_ascii()) {
    size_ += count;
    return;
  }
  std::string_view raw = undecoded_.append(bytes_, size_, count);
  const std::string text = decoder_->convert(raw, is_complete_);
  undecoded_.erase(0, undecoded_.size() - raw.size());
  bytes_.resize(std::max(bytes_.size(), size_ + text.size() + 1));
  size_ += text.copy(&bytes_[size_], text.size());
}

// Drops the lines that were read, and makes the next one whole. False at the end of the file.
bool Lines::refill() {
  size_ -= static_cast<std::size_t>(whole_end_ - bytes_.data());
  std::memmove(bytes_.data(), whole_end_, size_);
  std::size_t whole = 0;
  for (std::size_t seen = 0; whole == 0 && !is_complete_ && seen <= longest_;) {
    // A last "\r" may be half of a line end.
    const std::size_t sure = size_ - (size_ > seen && bytes_[size_ - 1] == '\r' ? 1 : 0);
    std::size_t end = seen;
    for (const char mark : {'\n', '\r'}) {
      if (const void* last = ::memrchr(&bytes_[end], mark, sure - end))
        end = static_cast<std::size_t>(static_cast<const char*>(last) - bytes_.data()) + 1;
    }
    if (end > seen) {
      whole = end;
    } else if ((seen = sure) <= longest_) {
      read_more();
    }
  }
  if (whole == 0 && size_ > 0) {
    is_cut_ = !is_complete_;
    if (bytes_[size_ - 1] != '\n') bytes_[size_++] = '\n';
    whole = size_;
  }
  line_ = at_ = bytes_.data();
  whole_end_ = at_ + whole;
  return whole > 0;
}

bool Lines::next(bool spaces_are_letters) {
  for (;;) {
    if (at_ != whole_end_) {
      if (static_cast<std::size_t>(at_ - line_) > longest_)
        refuse({Cause::line_too_long, number_, {}, longest_});
      at_ += *at_ == '\r' && at_ + 1 != whole_end_ && at_[1] == '\n' ? 2 : 1;
    }
    if (at_ == whole_end_ && !refill()) return false;
    line_ = at_;
    ++number_;
    if (spaces_are_letters && blank_size() > 0) return true;
    if (!finish_line()) return true;
  }
}

bool Lines::finish_untidy_line() {
  const char* const before = at_;
  for (skip_blanks(); *at_ == kEndMark; skip_blanks()) ++at_;
  if (is_at_the_end()) return true;
  at_ = before;
  return false;
}

bool Lines::pass_line(std::string_view words) {
  const char* const before = at_;
  bool agrees = true;
  skip_blanks();
  for (std::size_t i = 0; agrees && i < words.size(); ++i) {
    if (words[i] == ' ') {
      agrees = blank_size() > 0 || (i > 0 && words[i - 1] == ' ');
      skip_blanks();
    } else if ((agrees = *at_ == words[i])) {
      ++at_;
    }
  }
  if (agrees && finish_line()) return true;
  at_ = before;
  return false;
}

std::size_t Lines::column() const {
  return 1 +
         static_cast<std::size_t>(std::ranges::count_if(decoded({line_, at_}), starts_a_letter));
}

std::string Lines::next_letters(std::size_t count) const {
  // What comes before is decoded with it, since one byte alone says little of its encoding.
  const std::string line = decoded({line_, at_ + rest_of_line().substr(0, 4 * count).size()});
  const std::size_t before = column() - 1;
  std::string letters;
  for (std::size_t seen = 0; const char byte : line) {
    seen += starts_a_letter(byte) ? 1U : 0U;
    if (seen > before && seen <= before + count) letters += byte;
  }
  return letters;
}

std::string Lines::next_word() const {
  const std::string letters = next_letters();
  return letters.substr(0, std::min(letters.find_first_of(" \t"), letters.find("\u00A0")));
}

void Lines::refuse(InputError error) const {
  // Of a line that was cut, only the length of a word is certain.
  if (is_cut_ && error.cause != Cause::pattern_too_long && error.cause != Cause::text_too_long)
    error = {Cause::line_too_long, number_, {}, longest_};
  error.file = file_;
  throw InputError(std::move(error));
}

void Lines::refuse(Wording wording, std::optional<std::size_t> line) const {
  refuse({std::max<std::size_t>(line.value_or(number_), 1), wording.english,
          std::move(wording.values)});
}

}  // namespace pedra::input
