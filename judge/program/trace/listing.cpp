#include "listing.h"

#include <charconv>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

// What stands between < and >.
std::string_view symbol_in(std::string_view line) {
  const std::size_t open = line.find('<');
  return open == std::string_view::npos ? "" : line.substr(open + 1, line.rfind('>') - open - 1);
}

// Without template arguments, parameters and tags such as [abi:cxx11].
std::string outside_brackets(std::string_view symbol) {
  std::string outside;
  std::size_t round = 0;
  std::size_t angle = 0;
  for (const char letter : symbol) {
    // The sign of an operator may look like a bracket.
    if (outside.ends_with("operator") && letter != '_') break;
    if (letter == '(' || letter == '[') ++round;
    if (round == 0 && letter == '<') ++angle;
    if (round + angle == 0) outside += letter;
    if (round == 0 && angle > 0 && letter == '>') --angle;
    if (round > 0 && (letter == ')' || letter == ']')) --round;
  }
  return outside;
}

std::string plain_c_name(std::string_view name) {
  if (name == "__assert_fail") return "assert";
  for (const std::string_view start : {"__isoc99_", "__isoc23_"}) {
    if (name.starts_with(start)) name.remove_prefix(start.size());
  }
  return std::string(name.substr(0, name.size() - (name.ends_with("64") ? 2 : 0)));
}

}  // namespace

std::uint64_t address_in(std::string_view text) {
  text = trim(text);
  std::uint64_t address = 0;
  std::from_chars(text.data(), text.data() + text.size(), address, 16);
  return address;
}

std::vector<ListedFunction> functions_in(std::string_view listing) {
  std::vector<ListedFunction> functions;
  Instruction next;
  for (const std::string_view line : split(listing, "\n")) {
    if (line.ends_with(">:")) {
      functions.push_back({address_in(line), symbol_in(line)});
      next = {};
    } else if (const std::size_t tab = line.find(":\t"); tab != std::string_view::npos) {
      next.address = address_in(line);
      next.text = line.substr(tab + 2);
      const std::string_view symbol = symbol_in(next.text);
      next.target = symbol.substr(0, std::min(symbol.find('@'), symbol.rfind("+0x")));
      next.has_offset = contains(symbol, "+0x");
      next.is_imported = contains(symbol, "@");
      if (!functions.empty()) functions.back().instructions.push_back(next);
    } else if (const std::size_t colon = line.rfind(':');
               colon != std::string_view::npos && !line.ends_with(':')) {
      next.file = line.substr(0, colon);
      next.line = line.substr(colon + 1, line.find(' ', colon) - colon - 1);
    }
  }
  return functions;
}

std::string plain_name(std::string_view symbol) {
  const std::string outside = replaced(outside_brackets(symbol), " const::", "::");
  // A return type may come before the name, and a qualifier after it.
  std::string_view name;
  for (const std::string_view word : split(outside, " ")) {
    if (!is_one_of(word, {"const", "volatile", "&", "&&"})) name = word;
  }
  if (!is_of_the_cpp_library(name)) return plain_c_name(name);
  std::string plain = replaced(replaced(name, "::__cxx11", ""), "::_V2", "");
  plain = replaced(plain, "::basic_", "::");
  // std::ranges::search is an object of the class __search_fn.
  if (plain.ends_with("_fn::operator"))
    plain = replaced(replaced(plain, "_fn::operator", ""), "::__", "::");
  return plain;
}

}  // namespace pedra::judge
