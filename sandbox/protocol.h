// The conversation with a helper, over descriptor 3:
//
//     judge:  settings                    helper:  status
//     judge:  request, input, entries     helper:  status, outcome, streams, entries     (repeated)
//
// A status is a string, empty unless set-up failed; after any other the helper exits. The program
// never holds this descriptor, so it can neither forge a failure nor be blamed for one.
#pragma once

#include <optional>

#include "channel.h"
#include "sandbox.h"

namespace pedra::sandbox {

inline constexpr int helper_socket = 3;

// A run that got no core for this many wall limits is given up.
inline constexpr int most_wall_limits = 20;

// A Command without its input and files, which follow it.
struct Request {
  std::vector<std::string> arguments;
  std::vector<std::string> environment;
  std::string folder;
  Bytes kept_output;
  Limits limits;
  bool random_addresses;
  bool finds_refused_folder;
  Bytes placed_size;             // room that the input and files need
  std::uint64_t placed_entries;  // parent folders included
};

struct Outcome {
  Ending ending = Ending::exited;
  int code = 0;
  Usage usage;
};

// Followed by the content as a string. An empty path ends a list.
struct EntryHeader {
  std::string path;
  Entry::Kind kind = Entry::Kind::file;
};

// Sends a failing status, if anyone is left to read it.
void report_failure(Channel& channel, std::string_view reason);

void put_settings(Channel& channel, const Settings& settings);
Settings get_settings(Channel& channel);
void put_request(Channel& channel, const Request& request);
Request get_request(Channel& channel);
void put_header(Channel& channel, const EntryHeader& header);
void end_entries(Channel& channel);
std::optional<EntryHeader> get_header(Channel& channel);

}  // namespace pedra::sandbox
