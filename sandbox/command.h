// What to run, and how it ended.
#pragma once

#include <algorithm>
#include <chrono>
#include <string>
#include <string_view>
#include <vector>

#include "bytes.h"
#include "tree.h"

namespace pedra::sandbox {

using Duration = std::chrono::microseconds;

// Each limit covers the program and all that it starts.
struct Limits {
  Duration cpu = std::chrono::seconds(2);
  Duration wall = std::chrono::seconds(5);  // time spent waiting for a core is not counted
  Bytes memory = mebibytes(256);            // resident
  Bytes output = mebibytes(16);             // files, standard output and standard error together
  unsigned processes = 256;                 // see also threads()
  unsigned files = 1024;                    // created, folders included
  unsigned descriptors = 1024;              // open in each process

  // Room for a thread for each case and direction, unless the limit was lowered to keep threads
  // few.
  unsigned threads() const { return processes < 256 ? processes : std::max(processes, 4096U); }
};

struct Command {
  std::vector<std::string> arguments;    // the first is looked up in PATH unless it has a "/"
  std::vector<std::string> environment;  // NAME=value, beside PATH, HOME, TMPDIR and LANG
  std::vector<const Tree*> files;        // the working folder; later trees replace earlier entries
  std::string folder;                    // where to start, relative to the working folder
  std::string_view input;
  Bytes kept_output = kibibytes(64);  // how much of standard output to return
  Limits limits;
  bool random_addresses = false;  // as outside; otherwise a stray pointer does the same each time
  bool finds_refused_folder = false;  // see Result; each call that opens a file is then slow
};

enum class Ending : unsigned char {
  exited,       // code is the exit status
  signalled,    // code is the signal
  not_started,  // code is the errno of exec: the file is missing or is not a program
  cpu_limit,
  wall_limit,
  memory_limit,
  output_limit,
  process_limit,
};

struct Usage {
  Duration cpu{};
  Duration wall{};
  Bytes memory;
  bool crowded = false;  // the machine had more work than cores, so `wall` proves little
  Duration doubtful{};   // the part of `cpu` that a pause of the machine could explain
  Bytes printed;         // on standard output and standard error
};

struct Result {
  Ending ending = Ending::exited;
  int code = 0;
  Usage usage;
  std::string out;
  std::string err;             // the first 64 KiB
  Tree files;                  // what was created or changed; empty after Ending::output_limit
  std::string working_folder;  // as the program saw it, for tidying its messages
  std::string end_of_out;      // the last 2 KiB
  std::string refused_call;    // the last system call that would have worked outside, by name
  // "/tmp" or "/dev/shm", if it tried to write there under Landlock, and the command asked.
  std::string refused_folder;

  bool succeeded() const { return ending == Ending::exited && code == 0; }
};

}  // namespace pedra::sandbox
