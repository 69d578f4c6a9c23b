#include "unused_code.h"

#include <algorithm>
#include <map>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

// A function, a class or a prototype, from `begin` up to the token before `end`.
struct Definition {
  ScannedFile* file;
  std::size_t begin;
  std::size_t end;
};

using Definitions = std::multimap<std::string_view, Definition>;  // by name

// The token after the bracket that closes the one at `open`.
std::size_t past_brackets(const std::vector<Token>& tokens, std::size_t open) {
  const std::string_view closing = tokens[open].text == "(" ? ")" : "}";
  std::size_t next = open + 1;
  for (int depth = 1; depth > 0 && next < tokens.size(); ++next) {
    if (tokens[next].text == tokens[open].text) ++depth;
    if (tokens[next].text == closing) --depth;
  }
  return next;
}

// The "{" that follows a function's parameters, after words such as `const` on their last line.
std::optional<std::size_t> body_after(const std::vector<Token>& tokens, std::size_t next) {
  constexpr std::size_t most_words = 16;
  for (std::size_t i = next; i < std::min(tokens.size(), next + most_words); ++i) {
    if (tokens[i].text == "{") return i;
    if (tokens[i].text == ";" || tokens[i].line != tokens[next - 1].line) break;
  }
  return std::nullopt;
}

// A class's methods may be called without being named, so only its static ones are taken.
void find_braced_definitions(ScannedFile& file, Definitions& found) {
  const std::vector<Token>& tokens = file.tokens;
  int depth = 0;
  std::size_t begin = 0;  // of this statement, or of its part on this line
  bool is_static = false;
  for (std::size_t i = 0, next = 1; next < tokens.size(); i = next++) {
    const std::string_view word = tokens[i].text;
    if (i > 0 &&
        (tokens[i].line != tokens[i - 1].line || is_one_of(tokens[i - 1].text, {";", "}"}))) {
      begin = i;
      is_static = false;
    }
    if (word == "{") ++depth;
    if (word == "}") --depth;
    is_static |= word == "static";
    if (tokens[i].kind != Token::Kind::word || tokens[next].text != "(") continue;
    next = past_brackets(tokens, next);
    if ((depth > 0 && !is_static) ||
        is_one_of(word, {"if", "for", "while", "switch", "catch", "func", "function", "operator"}))
      continue;
    const bool is_prototype = !file.language->headers.empty() && i > begin &&
                              tokens[begin].text != "#" && next < tokens.size() &&
                              tokens[next].text == ";" && tokens[i - 1].text != "=";
    const std::optional<std::size_t> body = body_after(tokens, next);
    if (body) next = past_brackets(tokens, *body);
    if (body || is_prototype) found.emplace(word, Definition{&file, begin, next});
  }
}

// A decorator may keep a function to call it later, so such a one is not taken.
void find_indented_definitions(ScannedFile& file, Definitions& found) {
  const std::vector<Token>& tokens = file.tokens;
  std::vector<std::size_t> unindented;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const auto offset = static_cast<std::size_t>(tokens[i].text.data() - file.source.data());
    if (offset == 0 || file.source[offset - 1] == '\n') unindented.push_back(i);
  }
  unindented.push_back(tokens.size());
  for (std::size_t i = 0; i + 1 < unindented.size(); ++i) {
    const Definition statement{&file, unindented[i], unindented[i + 1]};
    const bool is_decorated = i > 0 && tokens[unindented[i - 1]].text == "@";
    if (is_one_of(tokens[statement.begin].text, {"def", "class"}) && !is_decorated &&
        statement.begin + 1 < statement.end)
      found.emplace(tokens[statement.begin + 1].text, statement);
  }
}

// A string may hold a call, as in f"S {search(text)}".
void add_names_in(const Token& token, std::vector<std::string_view>& names) {
  if (token.kind == Token::Kind::word) names.push_back(token.text);
  if (token.kind == Token::Kind::string)
    std::ranges::copy(split(token.text, "\"' {}()[].,+-*"), std::back_inserter(names));
}

void set_used(const Definition& definition, bool is_used) {
  for (std::size_t i = definition.begin; i < definition.end; ++i)
    definition.file->is_used[i] = is_used;
}

}  // namespace

void mark_unused_code(std::span<ScannedFile> files) {
  Definitions unreached;
  for (ScannedFile& file : files) {
    if (file.language == nullptr) continue;
    file.language->has_hash_comments ? find_indented_definitions(file, unreached)
                                     : find_braced_definitions(file, unreached);
  }
  for (const auto& [name, definition] : unreached) set_used(definition, false);

  std::vector<std::string_view> named = {"main"};
  for (const ScannedFile& file : files) {
    for (std::size_t i = 0; i < file.tokens.size(); ++i) {
      if (file.is_used[i]) add_names_in(file.tokens[i], named);
    }
  }
  for (std::size_t next = 0; next < named.size(); ++next) {
    while (const auto reached = unreached.extract(named[next])) {
      const Definition& definition = reached.mapped();
      set_used(definition, true);
      for (std::size_t i = definition.begin; i < definition.end; ++i)
        add_names_in(definition.file->tokens[i], named);
    }
  }

  // If so little is used, the program is started in some way that is not seen here.
  std::ptrdiff_t used = 0;
  std::ptrdiff_t all = 0;
  for (const ScannedFile& file : files) {
    used += std::count(file.is_used.begin(), file.is_used.end(), true);
    all += std::ssize(file.is_used);
  }
  if (4 * used >= all) return;
  for (const auto& [name, definition] : unreached) set_used(definition, true);
}

}  // namespace pedra::judge
