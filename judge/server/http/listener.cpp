#include "listener.h"

#include <netdb.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/resource.h>

#include <array>

#include "judge/basics/text/ascii.h"
#include "judge/server/course/log.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

// As many as the descriptors allow, with some kept for the database.
std::size_t room_for_clients() {
  constexpr rlim_t most = 2000;
  constexpr rlim_t kept = 100;
  rlimit limit{};
  ::getrlimit(RLIMIT_NOFILE, &limit);
  limit.rlim_cur = std::max(limit.rlim_cur, std::min(limit.rlim_max, most + kept));
  ::setrlimit(RLIMIT_NOFILE, &limit);
  return std::clamp(limit.rlim_cur, kept + 1, most + kept) - kept;
}

void turn_on(int socket, int level, int option) {
  const int on = 1;
  ::setsockopt(socket, level, option, &on, sizeof on);
}

}  // namespace

Listener::Listener(const std::string& address, std::uint16_t port)
    : most_clients_(room_for_clients()) {
  const addrinfo hints{.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (::getaddrinfo(address.c_str(), std::to_string(port).c_str(), &hints, &found) != 0)
    throw BadInput(tr("\"{}\" is not an address such as 127.0.0.1, 0.0.0.0 or ::", address));
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> place(found, ::freeaddrinfo);
  socket_ = sandbox::Descriptor(
      ::socket(place->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  if (socket_) turn_on(socket_.get(), SOL_SOCKET, SO_REUSEADDR);
  if (!socket_ || ::bind(socket_.get(), place->ai_addr, place->ai_addrlen) != 0 ||
      ::listen(socket_.get(), SOMAXCONN) != 0) {
    const Text cause = errno == EADDRINUSE ? tr("it is in use; choose another with --port")
                                           : verbatim(std::generic_category().message(errno));
    throw BadInput(tr("cannot listen on port {} of {}: {}", port, address, cause));
  }
  std::array<char, NI_MAXHOST> host{};
  std::array<char, NI_MAXSERV> service{};
  ::getsockname(socket_.get(), place->ai_addr, &place->ai_addrlen);
  ::getnameinfo(place->ai_addr, place->ai_addrlen, host.data(), host.size(), service.data(),
                service.size(), NI_NUMERICHOST | NI_NUMERICSERV);
  const std::string name = host.data();
  url_ = "http://" + (contains(name, ":") ? "[" + name + "]" : name) + ":" + service.data();
  is_loopback_ = name.starts_with("127.") || name == "::1";
}

void Listener::admit_for(std::chrono::milliseconds time, const Handler& handler) {
  std::array<pollfd, 2> watched = {
      {{socket_.get(), POLLIN, 0}, {sandbox::interrupt_descriptor(), POLLIN, 0}}};
  ::poll(watched.data(), watched.size(), static_cast<int>(time.count()));
  clients_.remove_if([](const Client& client) { return client.gone.load(); });
  // A batch at most, so that a flood of connections cannot keep the caller from its other work.
  for (int count = 0; count < 64; ++count) {
    sandbox::Descriptor socket(::accept4(socket_.get(), nullptr, nullptr, SOCK_CLOEXEC));
    if (!socket && errno != EAGAIN) sandbox::pause_for(std::chrono::milliseconds(10));
    if (!socket) return;
    serve_client(std::move(socket), handler);
  }
}

void Listener::serve_client(sandbox::Descriptor socket, const Handler& handler) {
  if (clients_.size() >= most_clients_) {
    return turn_away(
        socket.get(),
        {503, tr("The server is full. Try again in a moment."), {{"Retry-After", "5"}}});
  }
  turn_on(socket.get(), IPPROTO_TCP, TCP_NODELAY);
  Client& client = clients_.emplace_back();
  try {
    client.thread = std::jthread([&client, &handler, owned = std::move(socket)] {
      try {
        converse(owned.get(), handler, {});
      } catch (const std::exception& error) {
        log(std::string("a connection failed: ") + error.what());
      } catch (const sandbox::Interrupted&) {
        // The server is stopping.
      }
      client.gone = true;
    });
  } catch (const std::system_error& error) {
    clients_.pop_back();
    log(std::string("a connection was dropped: ") + error.what());
  }
}

}  // namespace pedra::judge::server
