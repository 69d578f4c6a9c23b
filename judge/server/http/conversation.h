// HTTP/1.1 on one connection.
#pragma once

#include <chrono>

#include "message.h"

namespace pedra::judge::server {

struct Timeouts {
  // For a request to begin, and again for its headers to end.
  std::chrono::milliseconds headers = std::chrono::seconds(10);
  // A body, or an answer, has this long, and earns more at the rate below.
  std::chrono::milliseconds head_start = std::chrono::seconds(20);
  sandbox::Bytes slowest_second = sandbox::kibibytes(10);
};

inline constexpr sandbox::Bytes largest_headers = sandbox::kibibytes(16);

// Answers requests until the client leaves, breaks a limit or stays idle, or Pedra is interrupted.
void converse(int socket, const Handler& handler, const Timeouts& timeouts);

// Answers without waiting for a request, or for the client.
void turn_away(int socket, const Rejection& rejection);

}  // namespace pedra::judge::server
