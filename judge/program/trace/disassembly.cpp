#include "disassembly.h"

#include <charconv>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

constexpr std::string_view recorder = "__sanitizer_cov_trace_pc";

std::uint64_t address_in(std::string_view text) {
  text = trim(text);
  std::uint64_t address = 0;
  std::from_chars(text.data(), text.data() + text.size(), address, 16);
  return address;
}

// What stands between < and >.
std::string_view symbol_in(std::string_view line) {
  const std::size_t open = line.find('<');
  return open == std::string_view::npos ? "" : line.substr(open + 1, line.rfind('>') - open - 1);
}

bool has_any(std::string_view symbol, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [&](std::string_view part) { return contains(symbol, part); });
}

// By the mangling of the namespaces std and __gnu_cxx.
bool is_of_the_cpp_library(std::string_view symbol) {
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"_ZSt", "_ZNSt", "_ZNKSt", "_ZN9__gnu", "_ZNK9__gnu",
                                              "_ZNSa", "_ZZNSt", "_ZZNKSt"},
      [&](std::string_view start) { return symbol.starts_with(start); });
}

unsigned traits_of_calling(std::string_view name) {
  if (is_one_of(name, {"strstr", "strcasestr", "memmem", "wcsstr", "regexec"}))
    return trait::searches;
  if (is_one_of(name, {"memcmp", "strncmp", "strcmp", "bcmp"})) return trait::compares;
  if (!is_of_the_cpp_library(name)) return 0;
  const bool of_strings = has_any(name, {"basic_string"});
  const bool finds_a_word = of_strings &&
                            has_any(name, {"4findE", "5rfindE", "4findI", "8containsE"}) &&
                            !has_any(name, {"findEc"});
  if (finds_a_word || has_any(name, {"St6search", "regex_search", "_searcher"}))
    return trait::searches;
  if (has_any(name, {"St5equal", "St8mismatch"}) ||
      (of_strings && has_any(name, {"7compareE", "_ZSteq", "_ZStne", "starts_with"})))
    return trait::compares;
  return has_any(name, {"6bitset"}) && has_any(name, {"lsE", "lSE", "rsE", "rSE"})
             ? trait::sets_bits
             : 0;
}

unsigned traits_of_instruction(std::string_view text) {
  const std::string_view name = text.substr(0, text.find_first_of(" \t"));
  if (is_one_of(name, {"or", "orb", "orl", "orq", "orr"})) return trait::sets_bits;
  return name == "and" && !has_any(text, {"$", "#0x"}) ? trait::masks_bits : 0;
}

// "__isoc99_scanf" is scanf, and "fopen64" fopen.
std::string name_in_the_source(std::string_view name) {
  for (const std::string_view start : {"__isoc99_", "__isoc23_"}) {
    if (name.starts_with(start)) name.remove_prefix(start.size());
  }
  return std::string(name.substr(0, name.size() - (name.ends_with("64") ? 2 : 0)));
}

struct ListingReader {
  std::uint64_t anchor;  // the recorder's address
  Disassembly result;

  // Of the present function.
  std::string_view function;
  std::vector<std::pair<Block, unsigned>> blocks;
  std::set<std::string> calls;
  bool loops = false;
  bool starts_a_block = false;

  void start_function(std::string_view heading) {
    // One with no blocks is not the student's.
    if (!blocks.empty() && !is_of_the_cpp_library(function)) {
      for (const auto& [block, traits] : blocks)
        result.traits[block] = traits | (loops ? trait::loops : 0);
      result.calls.merge(calls);
    }
    function = symbol_in(heading);
    blocks.clear();
    calls.clear();
    loops = starts_a_block = false;
  }

  void read_instruction(std::string_view line) {
    const std::size_t colon = line.find(":\t");
    if (colon == std::string_view::npos) return;
    const std::uint64_t address = address_in(line);
    const std::string_view text = line.substr(colon + 2);
    if (starts_a_block) blocks.emplace_back(static_cast<Block>(address - anchor) & block_mask, 0);
    const std::string_view symbol = symbol_in(text);
    const std::string_view name = symbol.substr(0, symbol.find_first_of("@+"));
    starts_a_block = name == recorder;
    if (blocks.empty()) return;
    blocks.back().second |= traits_of_instruction(text);
    if (name.empty()) return;
    if (name == function) {
      const std::string_view operands = trim(text.substr(0, text.find('<')));
      loops |= address_in(operands.substr(operands.find_last_of(" \t") + 1)) <= address;
    } else if (contains(symbol, "@") || is_of_the_cpp_library(name)) {
      blocks.back().second |= traits_of_calling(name);
      calls.insert(name_in_the_source(name));
    }
  }
};

}  // namespace

Disassembly read_disassembly(std::string_view listing) {
  const std::size_t heading = listing.find(" <" + std::string(recorder) + ">:");
  if (heading == std::string_view::npos) return {};
  ListingReader reader{address_in(listing.substr(listing.rfind('\n', heading) + 1))};
  for (const std::string_view line : split(listing, "\n")) {
    if (line.ends_with(">:")) {
      reader.start_function(line);
    } else {
      reader.read_instruction(line);
    }
  }
  reader.start_function("");
  return std::move(reader.result);
}

}  // namespace pedra::judge
