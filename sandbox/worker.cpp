#include "worker.h"

#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>

#include "interrupt.h"
#include "kill_child.h"
#include "launch.h"
#include "protocol.h"

namespace pedra::sandbox {
namespace {

using Clock = std::chrono::steady_clock;

// For set-up and copying on a machine that is barely moving. Past it the helper is taken as stuck.
constexpr std::chrono::seconds helper_timeout(60);

// A file replaces a folder with all that is in it. Links come last, so that no file is written
// through one.
std::vector<const Tree::value_type*> flatten(const std::vector<const Tree*>& trees) {
  std::map<std::string_view, const Tree::value_type*> latest;
  for (const Tree* tree : trees) {
    for (const auto& item : *tree) latest[item.first] = &item;
  }
  std::vector<const Tree::value_type*> items;
  items.reserve(latest.size());
  const auto is_below_a_file = [&](std::string_view path) {
    for (auto end = path.find('/'); end != std::string_view::npos; end = path.find('/', end + 1)) {
      const auto parent = latest.find(path.substr(0, end));
      if (parent != latest.end() && parent->second->second.is_regular()) return true;
    }
    return false;
  };
  for (const auto& [path, item] : latest) {
    if (!is_below_a_file(path)) items.push_back(item);
  }
  std::stable_partition(items.begin(), items.end(),
                        [](const auto* item) { return item->second.kind != Entry::Kind::link; });
  return items;
}

}  // namespace

Worker::Process::Process() {
  std::array<int, 2> ends{};
  must(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()), "reach the helper");
  socket = Descriptor(ends[0]);
  const Descriptor theirs(ends[1]);
  id = launch_helper(theirs.get());
}

Worker::Process::~Process() {
  // The helper takes the end of input as the order to kill, clean up and exit.
  ::shutdown(socket.get(), SHUT_WR);
  constexpr int grace_ms = 5000;
  std::array<char, 4096> discarded{};
  for (pollfd watched{socket.get(), POLLIN, 0};;) {
    const int ready = ::poll(&watched, 1, grace_ms);
    if (ready < 0 && errno == EINTR) continue;
    if (ready <= 0 || ::read(socket.get(), discarded.data(), discarded.size()) <= 0) break;
  }
  kill_child(id);
  while (::waitpid(id, nullptr, 0) < 0 && errno == EINTR) {
  }
}

Worker::Worker(const Settings& settings)
    : channel_(process_.socket.get(), [this](short events) { await(events); }),
      deadline_(Clock::now() + helper_timeout) {
  put_settings(channel_, settings);
  channel_.flush();
  expect_success();
}

void Worker::await(short events) const {
  std::array<pollfd, 2> watched = {
      {{process_.socket.get(), events, 0}, {interrupt_descriptor(), POLLIN, 0}}};
  for (;;) {
    throw_if_interrupted();
    constexpr int slice_ms = 1000;
    if (::poll(watched.data(), watched.size(), slice_ms) < 0 && errno != EINTR) {
      fail("wait for the sandbox helper");
    }
    if (watched[0].revents != 0) return;
    if (Clock::now() > deadline_) throw Error("the sandbox helper stopped answering");
  }
}

void Worker::expect_success() {
  if (const std::string failure = channel_.get_string(); !failure.empty()) throw Error(failure);
}

void Worker::send(const Command& command) {
  const auto items = flatten(command.files);
  constexpr std::uint64_t largest_page = std::uint64_t{64} * 1024;
  Request request{command.arguments,
                  command.environment,
                  command.folder,
                  command.kept_output,
                  command.limits,
                  command.random_addresses,
                  command.finds_refused_folder,
                  {command.input.size() + largest_page},
                  0};
  for (const auto* item : items) {
    request.placed_size.count += item->second.content.size() + largest_page;
    request.placed_entries += 1 + static_cast<std::uint64_t>(std::ranges::count(item->first, '/'));
  }
  put_request(channel_, request);
  channel_.put_string(command.input);
  for (const auto* item : items) {
    put_header(channel_, {item->first, item->second.kind});
    channel_.put_string(item->second.content);
  }
  end_entries(channel_);
}

Result Worker::run(const Command& command) {
  deadline_ = Clock::now() + command.limits.wall * most_wall_limits + helper_timeout;
  try {
    send(command);
  } catch (const Hangup&) {
    expect_success();  // a helper that gave up early has left its reason
    throw;
  }
  expect_success();
  const auto outcome = channel_.get<Outcome>();
  Result result{outcome.ending, outcome.code, outcome.usage};
  result.working_folder = channel_.get_string();
  result.refused_call = channel_.get_string();
  result.refused_folder = channel_.get_string();
  result.out = channel_.get_string();
  result.end_of_out = channel_.get_string();
  result.err = channel_.get_string();
  while (auto header = get_header(channel_)) {
    result.files[header->path] = {header->kind, channel_.get_string()};
  }
  return result;
}

}  // namespace pedra::sandbox
