#include "tokens.h"

#include <algorithm>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

bool is_word_letter(char letter) {
  const auto code = static_cast<unsigned char>(letter);
  return code >= 0x80 || letter == '_' || is_digit(letter) ||
         ((code | 0x20U) >= 'a' && (code | 0x20U) <= 'z');
}

std::size_t through(std::string_view rest, std::string_view end, std::size_t from) {
  const auto at = rest.find(end, from);
  return at == std::string_view::npos ? rest.size() : at + end.size();
}

std::size_t comment_length(std::string_view rest, bool hashes) {
  if (rest.starts_with(hashes ? "#" : "//")) return through(rest, "\n", 0);
  if (!hashes) return rest.starts_with("/*") ? through(rest, "*/", 2) : 0;
  // Nearly always documentation.
  const bool triple = rest.starts_with(R"(""")") || rest.starts_with("'''");
  return triple ? through(rest, rest.substr(0, 3), 3) : 0;
}

bool starts_a_string(std::string_view rest, const ProgrammingLanguage* language) {
  if (rest[0] != '\'' || language == nullptr || !language->has_lifetimes)
    return rest[0] == '"' || rest[0] == '\'';
  const auto end = std::find_if_not(rest.begin() + 1, rest.end(), is_word_letter);
  return end == rest.begin() + 1 || (end != rest.end() && *end == '\'');
}

// An unclosed string ends with its line.
std::size_t string_length(std::string_view rest) {
  std::size_t end = 1;
  while (end < rest.size() && rest[end] != rest[0] && rest[end] != '\n') {
    end += rest[end] == '\\' ? 2U : 1U;
  }
  return std::min(end + 1, rest.size());
}

// With its fraction, the sign of its exponent, and the quotes of 1'000'000.
std::size_t number_length(std::string_view rest) {
  const bool is_hex = rest.starts_with("0x") || rest.starts_with("0X");
  const auto joins = [&](std::size_t at) {
    if (at + 1 == rest.size()) return false;
    if (rest[at] == '\'') return is_word_letter(rest[at + 1]);
    const bool signs = !is_hex && contains("eE", rest.substr(at - 1, 1)) && rest[at] == '+';
    return (signs || rest[at] == '.') && is_digit(rest[at + 1]);
  };
  std::size_t end = 1;
  while (end < rest.size() && (is_word_letter(rest[end]) || joins(end))) ++end;
  return end;
}

}  // namespace

std::vector<Token> tokens_of(std::string_view source, const ProgrammingLanguage* language) {
  const bool hashes = language != nullptr && language->has_hash_comments;
  std::vector<Token> tokens;
  if (source.starts_with("\xef\xbb\xbf")) source.remove_prefix(3);
  for (std::size_t line = 1; !source.empty();) {
    const char first = source[0];
    std::size_t length = comment_length(source, hashes);
    if (length == 0) {
      auto kind = Token::Kind::symbol;
      length = 1;
      if (starts_a_string(source, language)) {
        kind = Token::Kind::string;
        length = string_length(source);
      } else if (is_digit(first)) {
        kind = Token::Kind::number;
        length = number_length(source);
      } else if (is_word_letter(first)) {
        kind = Token::Kind::word;
        length = static_cast<std::size_t>(std::ranges::find_if_not(source, is_word_letter) -
                                          source.begin());
      }
      if (static_cast<unsigned char>(first) > ' ') {
        tokens.push_back({kind, source.substr(0, length), line});
      }
    }
    line += static_cast<std::size_t>(std::ranges::count(source.substr(0, length), '\n'));
    source.remove_prefix(length);
  }
  return tokens;
}

}  // namespace pedra::judge
