#pragma once

#include <atomic>
#include <list>
#include <thread>

#include "conversation.h"

namespace pedra::judge::server {

// A listening socket, and a thread for each connection.
class Listener {
 public:
  // `address` is numeric, and port 0 is any that is free. Throws BadInput.
  Listener(const std::string& address, std::uint16_t port);

  const std::string& url() const { return url_; }
  bool is_loopback() const { return is_loopback_; }

  // Takes the connections that arrive within `time`. `handler` must outlive the listener, whose
  // destructor waits for the conversations: an interrupt ends them.
  void admit_for(std::chrono::milliseconds time, const Handler& handler);

 private:
  struct Client {
    std::atomic<bool> gone = false;
    std::jthread thread;
  };

  void serve_client(sandbox::Descriptor socket, const Handler& handler);

  std::size_t most_clients_;
  std::list<Client> clients_;
  sandbox::Descriptor socket_;  // closed before the clients are waited for
  std::string url_;
  bool is_loopback_ = false;
};

}  // namespace pedra::judge::server
