// The user's own files.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "judge/text/errors.h"
#include "sandbox/bytes.h"
#include "sandbox/descriptor.h"

namespace pedra::judge {

// Throws BadInput if the path is what is wrong, and JudgeFault if the machine is.
[[noreturn]] void fail_reading(const std::string& path, int number = errno);
[[noreturn]] void fail_writing(const std::string& path, int number = errno);

class InputFile {
 public:
  // "-" is standard input.
  explicit InputFile(std::string path);

  // Fills the front of the buffer. Returns 0 at the end.
  std::size_t read(std::span<char> buffer);

 private:
  std::string path_;
  sandbox::Descriptor file_;
};

// Throws BadInput if the file is larger than `most`.
std::string read_file(const std::string& path, sandbox::Bytes most);

// A file that appears whole on commit(), or not at all. "-" is standard output.
class OutputFile {
 public:
  // Fails now, before any work is done, if the path cannot be written.
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);

  // Gives the descriptor back while the file waits for commit(). Nothing more can be written.
  void close();

  void commit();

 private:
  void copy_to_stream();

  std::string path_;
  std::string target_;     // with links resolved; empty for a stream or a device
  std::string temporary_;  // beside the target
  sandbox::Descriptor file_;
};

void write_file(const std::string& path, std::string_view bytes);

void make_folders(const std::string& path);

}  // namespace pedra::judge
