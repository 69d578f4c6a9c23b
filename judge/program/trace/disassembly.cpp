#include "disassembly.h"

#include "judge/basics/text/ascii.h"
#include "listing.h"

namespace pedra::judge {
namespace {

constexpr std::string_view recorder = "__sanitizer_cov_trace_pc";

bool has_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [&](std::string_view part) { return contains(text, part); });
}

unsigned traits_of_calling(std::string_view symbol) {
  const std::string name =
      replaced(replaced(plain_name(symbol), "::ranges", ""), "string_view", "string");
  const bool finds_a_word =
      is_one_of(name, {"std::string::find", "std::string::rfind", "std::string::contains"}) &&
      !has_any(symbol, {"find(char,", "contains(char)"});
  if (finds_a_word || contains(name, "_searcher") ||
      is_one_of(name, {"strstr", "strcasestr", "memmem", "wcsstr", "regexec", "std::search",
                       "std::regex_search"}))
    return trait::searches;
  if (is_one_of(name, {"std::equal", "std::mismatch", "std::operator"})) return trait::compares;
  return name == "std::bitset::operator" && has_any(symbol, {"operator<<", "operator>>"})
             ? trait::sets_bits
             : 0;
}

unsigned traits_of_instruction(std::string_view text) {
  const std::string_view name = text.substr(0, text.find_first_of(" \t"));
  if (is_one_of(name, {"or", "orb", "orl", "orq", "orr"})) return trait::sets_bits;
  if (name == "and") return has_any(text, {"$", "#0x"}) ? 0 : trait::masks_bits;
  if (contains(name, "mul") || is_one_of(name, {"madd", "msub"})) return trait::multiplies;
  if (is_one_of(name, {"je", "jne", "sete", "setne", "b.eq", "b.ne", "cset"}))
    return trait::tests_equality;
  const bool is_in_an_array =
      has_any(text, {"(", "["}) && !has_any(text, {"(%rbp)", "(%rip)", "[sp", "[x29"});
  if (!is_in_an_array) return 0;
  if (has_any(name, {"movzb", "movsb", "ldrb", "ldrsb"})) return trait::reads_letters;
  const bool stores_a_byte =
      name == "strb" || (name == "mov" && has_any(text, {" %al,", " %bl,", " %cl,", " %dl,"}));
  return stores_a_byte ? trait::writes_letters : 0;
}

// Or calls itself.
bool jumps_back(const ListedFunction& function) {
  return std::ranges::any_of(function.instructions, [&](const Instruction& one) {
    if (one.target != function.symbol) return false;
    const std::string_view operands = trim(one.text.substr(0, one.text.find('<')));
    return address_in(operands.substr(operands.find_last_of(" \t") + 1)) <= one.address;
  });
}

void add_blocks(const ListedFunction& function, std::uint64_t anchor, BlockTraits& traits) {
  const unsigned of_the_function = jumps_back(function) ? trait::loops : 0;
  unsigned* block = nullptr;
  bool starts_a_block = false;
  bool has_128_bits = false;  // such numbers are compared with an "or" of their halves
  for (const Instruction& one : function.instructions) {
    if (starts_a_block) {
      block = &traits[static_cast<Block>(one.address - anchor) & block_mask];
      *block = of_the_function;
      has_128_bits = false;
    }
    starts_a_block = one.target == recorder;
    if (block == nullptr || starts_a_block) continue;
    has_128_bits |= one.target.ends_with("modti3");
    *block |= traits_of_instruction(one.text) & ~(has_128_bits ? trait::sets_bits : 0);
    if (!one.target.empty() && !one.has_offset &&
        (one.is_imported || is_of_the_cpp_library(plain_name(one.target))))
      *block |= traits_of_calling(one.target);
  }
}

}  // namespace

BlockTraits read_disassembly(std::string_view listing) {
  const std::vector<ListedFunction> functions = functions_in(listing);
  const auto anchor = std::ranges::find(functions, recorder, &ListedFunction::symbol);
  if (anchor == functions.end()) return {};
  BlockTraits traits;
  for (const ListedFunction& function : functions) {
    if (!is_of_the_cpp_library(plain_name(function.symbol)))
      add_blocks(function, anchor->address, traits);
  }
  return traits;
}

}  // namespace pedra::judge
