// The only file that includes Boost.Beast, which is slow to compile. Beast parses; the waiting is
// done here, so that a client that breaks a limit can be told which.
#include "conversation.h"

#include <poll.h>
#include <sys/socket.h>

#include <utility>  // Boost.Asio 1.74 uses std::exchange without it

// Beast 1.74 asserts against a last chunk that arrives byte by byte, though it reads one rightly.
#define BOOST_DISABLE_ASSERTS
#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/status.hpp>
#include <boost/beast/http/string_body.hpp>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/units.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

namespace http = boost::beast::http;
using Clock = std::chrono::steady_clock;
using Parser = http::request_parser<http::string_body>;

std::string copy_of(boost::beast::string_view text) { return {text.data(), text.size()}; }

std::string head_of(const Response& response, bool keep_open) {
  const auto status = static_cast<http::status>(response.status);
  std::string head = formatted("HTTP/1.1 {} {}\r\nContent-Length: {}\r\nConnection: {}\r\n",
                               response.status, copy_of(http::obsolete_reason(status)),
                               response.file ? response.file->size() : response.body.size(),
                               keep_open ? "keep-alive" : "close");
  if (!response.type.empty()) head += "Content-Type: " + response.type + "\r\n";
  for (const auto& [name, value] : response.headers) head += name + ": " + value + "\r\n";
  return head + "\r\n";
}

// For a client whose language is not known yet.
Response in_plain_text(const Rejection& rejection) {
  return {rejection.status, "text/plain; charset=utf-8",
          rejection.message.english + "\n" + rejection.message.portuguese + "\n",
          rejection.headers};
}

Rejection malformed() { return {400, tr("The request is malformed or cut short.")}; }

// By the client, or by an interrupt.
Rejection cut_short() {
  if (sandbox::pause_for({})) return malformed();
  return {503,
          tr("The server is restarting, and kept nothing of this. Try again in a moment."),
          {{"Retry-After", "5"}}};
}

Rejection too_large(Bytes most) {
  return {413, tr("That is larger than the limit of {}.", in_words(most))};
}

class Conversation {
 public:
  Conversation(int socket, const Timeouts& timeouts) : socket_(socket), timeouts_(timeouts) {}

  // Returns whether the connection is fit for another request.
  bool exchange(const Handler& handler) {
    if (unread_.empty() && receive(Clock::now() + timeouts_.headers) != Wait::ready) return false;
    Parser parser;
    parser.header_limit(largest_headers.count);
    parser.body_limit(UINT64_MAX);  // the handler has yet to say
    Response response;
    try {
      Request request = read_head(parser);
      request.read_body = [&](Bytes most) { return read_body(parser, most); };
      response = handler(request);
    } catch (const Rejection& rejection) {
      response = in_plain_text(rejection);
    }
    const bool keep_open = parser.is_done() && parser.keep_alive();
    const bool sent = send_response(response, keep_open, parser.get().method() != http::verb::head);
    if (sent && !parser.is_done()) linger();
    return sent && keep_open;
  }

 private:
  enum class Wait { ready, late, over };

  Wait await(short events, Clock::time_point deadline) const {
    std::array<pollfd, 2> watched = {
        {{socket_, events, 0}, {sandbox::interrupt_descriptor(), POLLIN, 0}}};
    for (;;) {
      const auto left = ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
      if (left <= 0) return Wait::late;
      const int ready =
          ::poll(watched.data(), watched.size(), static_cast<int>(std::min<long>(left, 60'000)));
      if (ready < 0 && errno != EINTR) return Wait::over;
      if (ready > 0) return watched[1].revents == 0 ? Wait::ready : Wait::over;
    }
  }

  Wait receive(Clock::time_point deadline) {
    for (std::array<char, 65536> buffer;;) {
      if (const Wait wait = await(POLLIN, deadline); wait != Wait::ready) return wait;
      const ssize_t size = ::recv(socket_, buffer.data(), buffer.size(), MSG_DONTWAIT);
      if (size < 0 && (errno == EAGAIN || errno == EINTR)) continue;
      if (size <= 0) return Wait::over;
      unread_.append(buffer.data(), static_cast<std::size_t>(size));
      return Wait::ready;
    }
  }

  Clock::time_point deadline_for(Clock::time_point start, std::uint64_t bytes) const {
    return start + timeouts_.head_start +
           std::chrono::milliseconds(bytes * 1000 / timeouts_.slowest_second.count);
  }

  // Returns how many bytes the parser took.
  std::size_t feed(Parser& parser, boost::system::error_code& error) {
    const std::size_t used = parser.put(boost::asio::buffer(unread_), error);
    unread_.erase(0, used);
    if (error == http::error::need_more) error = {};
    return used;
  }

  Request read_head(Parser& parser) {
    const auto deadline = Clock::now() + timeouts_.headers;
    for (std::size_t used = 0;;) {
      boost::system::error_code error;
      used += feed(parser, error);
      const std::size_t size = used + (parser.is_header_done() ? 0 : unread_.size());
      if (error == http::error::header_limit || size > largest_headers.count)
        throw Rejection(
            431, tr("The headers are larger than the limit of {}.", in_words(largest_headers)));
      if (error) throw malformed();
      if (parser.is_header_done()) break;
      const Wait wait = receive(deadline);
      if (wait == Wait::late)
        throw Rejection(408, tr("The headers took longer than {}.", in_words(timeouts_.headers)));
      if (wait == Wait::over) throw cut_short();
    }
    Request request{copy_of(parser.get().method_string()), copy_of(parser.get().target())};
    for (const auto& field : parser.get()) {
      const std::string name = lower(copy_of(field.name_string()));
      std::string& value = request.headers[name];
      if (!value.empty()) value += name == "cookie" ? "; " : ", ";
      value += copy_of(field.value());
    }
    // A proxy and this server could disagree on where such a body ends.
    if (request.headers.contains("transfer-encoding") &&
        (lower(request.header("transfer-encoding")) != "chunked" ||
         request.headers.contains("content-length")))
      throw malformed();
    return request;
  }

  std::string read_body(Parser& parser, Bytes most) {
    if (parser.content_length().value_or(0) > most.count) throw too_large(most);
    const auto start = Clock::now();
    if (lower(copy_of(parser.get()[http::field::expect])) == "100-continue")
      send_bytes("HTTP/1.1 100 Continue\r\n\r\n", deadline_for(start, 0));
    parser.eager(true);
    // Counted as they travel, so that chunks' own headers cannot go on for ever.
    for (std::uint64_t used = 0; !parser.is_done();) {
      boost::system::error_code error;
      if (!unread_.empty()) used += feed(parser, error);
      if (used > most.count) throw too_large(most);
      if (error || (!parser.is_done() && unread_.size() > largest_headers.count)) throw malformed();
      if (parser.is_done()) break;
      const Wait wait = receive(deadline_for(start, used));
      if (wait == Wait::late) {
        throw Rejection(408, tr("The upload was slower than {} a second, and was not kept.",
                                in_words(timeouts_.slowest_second)));
      }
      if (wait == Wait::over) throw cut_short();
    }
    return std::move(parser.get().body());
  }

  // It tries before it waits, so that an answer that is ready goes out even after an interrupt.
  bool send_bytes(std::string_view bytes, Clock::time_point deadline) const {
    while (!bytes.empty()) {
      const ssize_t size = ::send(socket_, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
      if (size >= 0) {
        bytes.remove_prefix(static_cast<std::size_t>(size));
      } else if ((errno != EAGAIN && errno != EINTR) || await(POLLOUT, deadline) != Wait::ready) {
        return false;
      }
    }
    return true;
  }

  bool send_response(const Response& response, bool keep_open, bool with_body) const {
    const auto start = Clock::now();
    if (!send_bytes(head_of(response, keep_open), deadline_for(start, 0))) return false;
    const std::uint64_t size = response.file ? response.file->size() : response.body.size();
    constexpr std::size_t piece = 65536;
    for (std::uint64_t offset = 0; with_body && offset < size; offset += piece) {
      if (!send_bytes(response.file ? response.file->read(offset, piece)
                                    : response.body.substr(offset, piece),
                      deadline_for(start, offset)))
        return false;
    }
    return true;
  }

  // Closing on a client that is still sending would reset the connection, and lose the answer.
  void linger() {
    ::shutdown(socket_, SHUT_WR);
    const auto deadline = Clock::now() + timeouts_.headers;
    while (receive(deadline) == Wait::ready) unread_.clear();
  }

  int socket_;
  const Timeouts& timeouts_;
  std::string unread_;
};

}  // namespace

void converse(int socket, const Handler& handler, const Timeouts& timeouts) {
  Conversation conversation(socket, timeouts);
  while (conversation.exchange(handler)) {
  }
}

void turn_away(int socket, const Rejection& rejection) {
  const Response response = in_plain_text(rejection);
  const std::string bytes = head_of(response, false) + response.body;
  ::send(socket, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
}

}  // namespace pedra::judge::server
