// Reads what `objdump -d -C` prints, with or without -l.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pedra::judge {

struct Instruction {
  std::uint64_t address = 0;
  std::string_view text;
  std::string_view target;   // the symbol that it names, without an offset or a version
  bool has_offset = false;   // it names a place inside that symbol
  bool is_imported = false;  // the symbol is a shared library's
  std::string_view file;     // of the source; empty if unknown
  std::string_view line;
};

struct ListedFunction {
  std::uint64_t address = 0;
  std::string_view symbol;
  std::vector<Instruction> instructions;
};

// Takes any text.
std::vector<ListedFunction> functions_in(std::string_view listing);

// The hexadecimal number that it starts with.
std::uint64_t address_in(std::string_view text);

// As a programmer writes it: "std::string::find" for any overload of that, and "scanf" for
// "__isoc99_scanf".
std::string plain_name(std::string_view symbol);

inline bool is_of_the_cpp_library(std::string_view plain) {
  return plain.starts_with("std::") || plain.starts_with("__gnu");
}

}  // namespace pedra::judge
