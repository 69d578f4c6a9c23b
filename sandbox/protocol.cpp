#include "protocol.h"

namespace pedra::sandbox {

void report_failure(Channel& channel, std::string_view reason) {
  try {
    channel.put_string(reason);
    channel.flush();
  } catch (const Error&) {
    return;
  }
}

void put_settings(Channel& channel, const Settings& settings) {
  channel.put(settings.tier);
  channel.put_strings(settings.tools);
  channel.put(settings.landlock_abi);
  channel.put_strings(settings.hidden);
  channel.put_string(settings.cache);
}

Settings get_settings(Channel& channel) {
  return {channel.get<Tier>(), channel.get_strings(), channel.get<int>(), channel.get_strings(),
          channel.get_string()};
}

void put_request(Channel& channel, const Request& request) {
  channel.put_strings(request.arguments);
  channel.put_strings(request.environment);
  channel.put_string(request.folder);
  channel.put(request.kept_output);
  channel.put(request.limits);
  channel.put(request.random_addresses);
  channel.put(request.finds_refused_folder);
  channel.put(request.placed_size);
  channel.put(request.placed_entries);
}

Request get_request(Channel& channel) {
  // A braced list is evaluated left to right.
  return {channel.get_strings(), channel.get_strings(), channel.get_string(),
          channel.get<Bytes>(),  channel.get<Limits>(), channel.get<bool>(),
          channel.get<bool>(),   channel.get<Bytes>(),  channel.get<std::uint64_t>()};
}

void put_header(Channel& channel, const EntryHeader& header) {
  channel.put_string(header.path);
  channel.put(header.kind);
}

void end_entries(Channel& channel) {
  channel.put_string("");
  channel.flush();
}

std::optional<EntryHeader> get_header(Channel& channel) {
  std::string path = channel.get_string();
  if (path.empty()) return std::nullopt;
  return EntryHeader{std::move(path), channel.get<Entry::Kind>()};
}

}  // namespace pedra::sandbox
