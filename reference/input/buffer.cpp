#include "buffer.h"

#include <algorithm>
#include <cstring>

namespace pedra::input {
namespace {

// Large enough to make system calls rare, small enough to be parsed from the second-level cache.
constexpr std::size_t kReadSize = std::size_t{128} << 10;

}  // namespace

Buffer::Buffer(const ByteSource& source) : source_(source) {
  while (!complete_ && end_ < kDetectionBytes) extend();
  const Detected detected = detect_encoding(unread());
  consume(detected.mark_size);
  encoding_ = detected.encoding;
  if (unit_size(encoding_) == 1) return;

  decoder_ = std::make_unique<Decoder>(encoding_);
  encoding_ = Encoding::utf8;
  undecoded_ = unread();
  begin_ = end_ = 0;
  append_decoded();
}

void Buffer::extend() {
  const std::size_t had = end_ - begin_;
  make_room(had + kReadSize);
  while (!complete_ && end_ - begin_ <= 2 * had) {
    if (decoder_) {
      read_wide();
    } else {
      read_plain();
    }
  }
}

// Moves the unread bytes to the front, with room for `count` more after them.
void Buffer::make_room(std::size_t count) {
  const std::string_view kept = unread();
  if (kept.size() + count > capacity_) {
    capacity_ = 2 * (kept.size() + count);
    auto larger = std::make_unique_for_overwrite<char[]>(capacity_);
    std::copy(kept.begin(), kept.end(), larger.get());
    bytes_ = std::move(larger);
  } else if (begin_ > 0) {
    std::memmove(bytes_.get(), kept.data(), kept.size());
  }
  begin_ = 0;
  end_ = kept.size();
}

void Buffer::read_plain() {
  const std::size_t count = source_({bytes_.get() + end_, std::min(kReadSize, capacity_ - end_)});
  end_ += count;
  complete_ = count == 0;
}

void Buffer::read_wide() {
  // The free room lends itself to the raw bytes, which are then replaced by their UTF-8.
  make_room(kReadSize);
  const std::size_t count = source_({bytes_.get() + end_, kReadSize});
  undecoded_.append(bytes_.get() + end_, count);
  complete_ = count == 0;
  append_decoded();
}

void Buffer::append_decoded() {
  std::string_view rest = undecoded_;
  const std::string text = decoder_->convert(rest, complete_);
  undecoded_.erase(0, undecoded_.size() - rest.size());
  make_room(text.size());
  end_ += text.copy(bytes_.get() + end_, text.size());
}

}  // namespace pedra::input
