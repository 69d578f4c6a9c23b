#include "channel.h"

#include <poll.h>
#include <sys/socket.h>

#include <algorithm>

#include "descriptor.h"

namespace pedra::sandbox {

void Channel::send(std::string_view bytes) {
  while (!bytes.empty()) {
    const int flags = MSG_NOSIGNAL | (await_ ? MSG_DONTWAIT : 0);
    const ssize_t sent = ::send(socket_, bytes.data(), bytes.size(), flags);
    if (sent >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(sent));
    } else if (errno == EAGAIN) {
      await_(POLLOUT);
    } else if (errno == EPIPE || errno == ECONNRESET) {
      throw Hangup();
    } else if (errno != EINTR) {
      fail("write to the sandbox channel");
    }
  }
}

void Channel::flush() {
  send(outgoing_);
  outgoing_.clear();
}

void Channel::put_raw(std::string_view bytes) {
  if (outgoing_.size() + bytes.size() > buffer_size) flush();
  if (bytes.size() > buffer_size) return send(bytes);
  outgoing_ += bytes;
}

void Channel::put_string(std::string_view text) {
  put<std::uint64_t>(text.size());
  put_raw(text);
}

void Channel::put_strings(const std::vector<std::string>& texts) {
  put<std::uint64_t>(texts.size());
  for (const std::string& text : texts) put_string(text);
}

void Channel::put_file(int file, std::uint64_t size, std::uint64_t start) {
  put(size);
  for (std::uint64_t offset = 0; offset < size;) {
    if (outgoing_.size() >= buffer_size) flush();
    const std::size_t used = outgoing_.size();
    const std::size_t wanted = std::min<std::uint64_t>(size - offset, buffer_size - used);
    outgoing_.resize(used + wanted);
    const ssize_t got = ::pread(file, &outgoing_[used], wanted, static_cast<off_t>(start + offset));
    if (got <= 0) fail("read a program's output", got == 0 ? EIO : errno);
    outgoing_.resize(used + static_cast<std::size_t>(got));
    offset += static_cast<std::uint64_t>(got);
  }
}

std::string_view Channel::take(std::uint64_t at_most) {
  while (unread_.empty()) {
    if (await_) await_(POLLIN);
    const ssize_t got = ::recv(socket_, incoming_.data(), incoming_.size(), 0);
    if (got == 0 || (got < 0 && errno == ECONNRESET)) throw Hangup();
    if (got < 0 && errno != EINTR) fail("read from the sandbox channel");
    if (got > 0) unread_ = {incoming_.data(), static_cast<std::size_t>(got)};
  }
  const std::string_view piece = unread_.substr(0, at_most);
  unread_.remove_prefix(piece.size());
  return piece;
}

void Channel::get_raw(char* destination, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const std::string_view piece = take(size - done);
    done += piece.copy(destination + done, piece.size());
  }
}

std::string Channel::get_string() {
  std::string text(get<std::uint64_t>(), '\0');
  get_raw(text.data(), text.size());
  return text;
}

std::vector<std::string> Channel::get_strings() {
  std::vector<std::string> texts(get<std::uint64_t>());
  for (std::string& text : texts) text = get_string();
  return texts;
}

void Channel::get_file(int file) {
  for (auto left = get<std::uint64_t>(); left > 0;) {
    const std::string_view piece = take(left);
    write_all(file, piece, "write a program's files");
    left -= piece.size();
  }
}

}  // namespace pedra::sandbox
