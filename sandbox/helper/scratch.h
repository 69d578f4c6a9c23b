// The one place where a run can write: its working folder, its standard streams and its TMPDIR.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>

#include "../protocol.h"
#include "disk_folder.h"
#include "walk.h"

namespace pedra::sandbox {

class Scratch {
 public:
  // A capped tmpfs if `place` is absent, otherwise a folder there.
  Scratch(const Request& request, const std::optional<std::string>& place);

  const std::string& path() const { return path_; }
  std::string working_folder() const { return path_ + "/work"; }
  int stream(std::size_t number) const { return streams_.at(number).get(); }

  // Takes the input and the files from the channel.
  void receive(Channel& channel);

  Bytes printed() const;
  std::string last_words() const;  // the end of each

  // Cheap enough to ask while the program runs.
  bool overflows() const;

  // Once every process is dead: whether the output, sparse and linked files at their full size,
  // is within the limits.
  bool output_fits() const;

  // Throws Error if the machine's disk may be what made a run fail.
  void check_disk(bool run_failed) const;

  void send_streams(Channel& channel) const;
  void send_changed_files(Channel& channel) const;

 private:
  struct Amount {
    std::uint64_t bytes = 0;
    std::uint64_t entries = 0;
  };

  void place_entry(Channel& channel, const EntryHeader& header);
  void mark_placed(int folder, const char* name, const std::string& path);
  bool was_written(const Found& found) const;
  Amount used() const;
  bool within_limits(Amount written) const;

  const Request& request_;
  std::optional<DiskFolder> on_disk_;
  std::string path_;
  Descriptor root_;
  Descriptor work_;
  std::array<Descriptor, 3> streams_;
  Amount placed_;
  std::map<std::string, std::pair<ino_t, mode_t>> as_placed_;
};

}  // namespace pedra::sandbox
