// The part of an input that has been read and not yet parsed.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "../cases.h"
#include "decoder.h"

namespace pedra::input {

// Holds bytes in which ASCII stands for itself. UTF-16 and UTF-32 are converted on the way in;
// UTF-8 and Windows-1252 are left as the source wrote them, since a valid file needs no more.
class Buffer {
 public:
  explicit Buffer(const ByteSource& source);

  std::string_view unread() const { return {bytes_.get() + begin_, end_ - begin_}; }
  void consume(std::size_t count) { begin_ += count; }

  // Whether unread() runs to the end of the input.
  bool complete() const { return complete_; }

  // Of unread().
  Encoding encoding() const { return encoding_; }

  // Makes unread() at least twice as long, or complete. So parsing an unfinished line again after
  // each call costs linear time, however small the pieces that the source gives.
  void extend();

 private:
  void make_room(std::size_t count);
  void read_plain();
  void read_wide();
  void append_decoded();

  const ByteSource& source_;
  std::unique_ptr<char[]> bytes_;
  std::size_t capacity_ = 0;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  bool complete_ = false;
  Encoding encoding_ = Encoding::unmarked;
  std::unique_ptr<Decoder> decoder_;  // for UTF-16 and UTF-32 only
  std::string undecoded_;
};

}  // namespace pedra::input
