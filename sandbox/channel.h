// Buffered values over the socket between the judge and its helper. Both ends are the same build
// on the same machine, so plain structs travel as their bytes.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "error.h"

namespace pedra::sandbox {

class Hangup : public Error {
 public:
  Hangup() : Error("the sandbox helper ended unexpectedly") {}
};

class Channel {
 public:
  // `await` returns when the socket is ready for the poll events given, or throws.
  // Without it the channel blocks.
  explicit Channel(int socket, std::function<void(short)> await = {})
      : socket_(socket), await_(std::move(await)) {}

  template <class Plain>
  requires std::is_trivially_copyable_v<Plain>
  void put(const Plain& value) { put_raw({reinterpret_cast<const char*>(&value), sizeof value}); }
  void put_string(std::string_view text);
  void put_strings(const std::vector<std::string>& texts);
  // Sends part of a file as a string, without holding them in memory.
  void put_file(int file, std::uint64_t size, std::uint64_t start = 0);
  void flush();

  template <class Plain>
  requires std::is_trivially_copyable_v<Plain> Plain get() {
    Plain value;
    get_raw(reinterpret_cast<char*>(&value), sizeof value);
    return value;
  }
  std::string get_string();
  std::vector<std::string> get_strings();
  // Writes the next string to a file, without holding it in memory.
  void get_file(int file);

 private:
  static constexpr std::size_t buffer_size = std::size_t{64} * 1024;

  void put_raw(std::string_view bytes);
  void send(std::string_view bytes);
  void get_raw(char* destination, std::size_t size);
  std::string_view take(std::uint64_t at_most);

  int socket_;
  std::function<void(short)> await_;
  std::string outgoing_;
  std::vector<char> incoming_ = std::vector<char>(buffer_size);
  std::string_view unread_;
};

}  // namespace pedra::sandbox
