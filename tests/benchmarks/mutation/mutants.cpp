#include "mutants.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <string_view>

namespace pedra::mutation {
namespace {

const std::map<std::string, std::vector<std::string>>& replacements() {
  static const std::map<std::string, std::vector<std::string>> table = {
      {"<", {"<=", ">"}},
      {"<=", {"<"}},
      {">", {">=", "<"}},
      {">=", {">", "=="}},
      {"==", {"!=", "<=", ">="}},
      {"!=", {"==", "<", ">"}},
      {"&&", {"||"}},
      {"+", {"-"}},
      {"-", {"+"}},
      {"*", {"+"}},
      {"/", {"%"}},
      {"%", {"/"}},
      {"++", {"--", "+= 2"}},
      {"--", {"++", "-= 2"}},
      {"+=", {"=", "+= 1 +"}},
      {"|=", {"=", "^="}},
      {"<<", {">>"}},
      {">>", {"<<"}},
      {"&", {"|"}},
      {"|", {"&"}},
      {"while", {"if"}},
      {"break", {"continue"}},
      {"int", {"signed char"}},
      {"long", {"int"}},
      {"unsigned", {"int", "unsigned short"}},
      {"m", {"(m - 1)", "(m + 1)", "n"}},
      {"n", {"(n - 1)", "(n + 1)", "m"}},
      {"j", {"(j + 1)"}},
      {"k", {"(k - 1)", "0"}},
      {"i", {"(i + 1)"}},
  };
  return table;
}

bool in_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; }

std::string token_at(std::string_view rest) {
  if (in_word(rest[0])) return {rest.begin(), std::ranges::find_if_not(rest, in_word)};
  constexpr std::array<std::string_view, 12> pairs = {"<=", ">=", "==", "!=", "&&", "++",
                                                      "--", "+=", "-=", "|=", "<<", ">>"};
  const bool pair = std::ranges::find(pairs, rest.substr(0, 2)) != pairs.end();
  return std::string(rest.substr(0, pair ? 2 : 1));
}

bool assigns(std::string_view after) {
  constexpr std::array<std::string_view, 4> operators = {" = ", " += ", "++", "--"};
  return std::ranges::any_of(operators, [&](std::string_view op) { return after.starts_with(op); });
}

std::vector<std::string> changes_to(const std::string& token, std::string_view after) {
  if (token.find_first_not_of("0123456789") == std::string::npos) {
    return {"(" + token + " + 1)", "(" + token + " - 1)"};
  }
  const auto found = replacements().find(token);
  if (found == replacements().end() || assigns(after)) return {};
  return found->second;
}

}  // namespace

std::vector<Mutant> mutants_of(const std::string& source) {
  std::vector<Mutant> mutants;
  std::string head;  // of the function that the line is in
  for (std::size_t begin = 0; begin < source.size();) {
    const std::size_t end = std::min(source.find('\n', begin), source.size());
    const std::size_t code = source.find_first_not_of(' ', begin);
    if (code == begin) head = source.substr(begin, end - begin);
    for (std::size_t at = code; code > begin && at < end;) {
      const std::string token = token_at(std::string_view(source).substr(at));
      const std::size_t next = at + token.size();
      for (const std::string& change : changes_to(token, std::string_view(source).substr(next))) {
        if (change == "n" && head.find("int n") == std::string::npos) continue;
        mutants.push_back({source.substr(0, at) + change + source.substr(next),
                           source.substr(code, at - code) + "«" + change + "»" +
                               source.substr(next, end - next)});
      }
      at = next;
    }
    begin = end + 1;
  }
  return mutants;
}

}  // namespace pedra::mutation
