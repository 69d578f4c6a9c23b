// Numbers as people type them: "2 s", "1,5s", "256MB", "10.000". Each throws BadInput.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "judge/basics/text/units.h"

namespace pedra::judge {

std::uint64_t parse_whole(std::string_view text, std::uint64_t least, std::uint64_t most);

// Takes a decimal point or comma, but not "1,500", which differs by a thousand between countries.
double parse_decimal(std::string_view text, double most);

// "10%" gives 10.
double parse_percent(std::string_view text);

Duration parse_duration(std::string_view text, Duration least, Duration most);

// KB, MB and GB mean KiB, MiB and GiB, as they do on other judges.
Bytes parse_size(std::string_view text, Bytes least, Bytes most);

bool parse_switch(std::string_view text);

// A name without a folder.
std::string parse_file_name(std::string_view text);

// Letters and ranges such as "a-z0-9". Returns the distinct letters in byte order.
std::string parse_alphabet(std::string_view text);

}  // namespace pedra::judge
