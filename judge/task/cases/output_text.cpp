#include "output_text.h"

#include <utf8proc.h>

#include <span>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

constexpr unsigned char first_past_ascii = 0x80;

bool is_past_ascii(char byte) { return static_cast<unsigned char>(byte) >= first_past_ascii; }

struct CodePoint {
  utf8proc_int32_t code = -1;  // negative for a byte that is not UTF-8
  std::size_t size = 1;
};

CodePoint first_code_point(std::string_view text) {
  utf8proc_int32_t code = 0;
  const auto size = ::utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                       std::ssize(text), &code);
  return size < 0 ? CodePoint() : CodePoint{code, static_cast<std::size_t>(size)};
}

// The five bytes that Windows-1252 does not define stay as they are.
std::string from_windows_1252(char byte) {
  static const std::string lines = [] {
    std::string bytes;
    for (int one = first_past_ascii; one <= 0xff; ++one) bytes += {static_cast<char>(one), '\n'};
    return to_utf8(bytes);
  }();
  static const std::vector<std::string_view> letters = split(lines, "\n");
  const std::string_view letter = letters.at(static_cast<unsigned char>(byte) - first_past_ascii);
  return letter == "\uFFFD" ? std::string(1, byte) : std::string(letter);
}

// A token is a run of digits, of ASCII letters or of spaces, or else one character.
enum class TokenKind { digits, letters, spaces, other };
using OutputTokens = std::vector<std::string_view>;

TokenKind token_kind_of(char byte) {
  if (byte >= '0' && byte <= '9') return TokenKind::digits;
  if ((byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z')) return TokenKind::letters;
  return byte == ' ' ? TokenKind::spaces : TokenKind::other;
}

std::string_view first_token(std::string_view text) {
  if (text.empty()) return text;
  const TokenKind kind = token_kind_of(text[0]);
  std::size_t size = first_code_point(text).size;
  while (kind != TokenKind::other && size < text.size() && token_kind_of(text[size]) == kind)
    ++size;
  return text.substr(0, size);
}

OutputTokens first_tokens(std::string_view text) {
  constexpr std::size_t most = 40;
  OutputTokens tokens;
  for (; !text.empty() && tokens.size() < most; text.remove_prefix(tokens.back().size()))
    tokens.push_back(first_token(text));
  return tokens;
}

Text piece_in_words(std::string_view piece) {
  if (piece == " ") return tr("a space");
  if (piece == "\t") return tr("a tab");
  if (piece == "\n") return tr("a line break");
  return verbatim("\"" + abridge(legible(piece.substr(0, 400)), 40) + "\"");
}

// What `longer` has before it goes on as `shorter` does. Empty if it does not.
std::string_view surplus_in(std::string_view longer, std::string_view shorter) {
  if (shorter.empty()) return longer;
  const std::string_view next = first_token(shorter);
  for (const std::string_view token : first_tokens(longer)) {
    const auto start = static_cast<std::size_t>(token.data() - longer.data());
    const bool is_telling = token_kind_of(token[0]) != TokenKind::spaces;
    if (token == next && (is_telling || longer.substr(start) == shorter))
      return longer.substr(0, start);
  }
  return {};
}

bool have_a_word_in_common(std::string_view wanted, std::string_view printed) {
  const OutputTokens others = first_tokens(printed);
  return std::ranges::any_of(first_tokens(wanted), [&](std::string_view token) {
    return !trim(token).empty() && std::ranges::any_of(others, [&](std::string_view other) {
      return lower(other) == lower(token);
    });
  });
}

}  // namespace

std::string decoded_output(std::string_view bytes) {
  if (bytes.starts_with("\uFEFF")) bytes.remove_prefix(3);
  std::string text;
  while (true) {
    const auto plain =
        static_cast<std::size_t>(std::ranges::find_if(bytes, is_past_ascii) - bytes.begin());
    text += bytes.substr(0, plain);
    bytes.remove_prefix(plain);
    if (bytes.empty()) return text;
    const CodePoint next = first_code_point(bytes);
    text += next.code < 0 ? from_windows_1252(bytes[0]) : std::string(bytes.substr(0, next.size));
    bytes.remove_prefix(next.size);
  }
}

std::string on_one_line(std::string_view lines) {
  std::string shown;
  for (std::size_t end = lines.find('\n'); end != std::string_view::npos; end = lines.find('\n')) {
    shown += legible(lines.substr(0, end)) + " / ";
    lines.remove_prefix(end + 1);
  }
  return shown + legible(lines);
}

bool is_unsigned_minus_one(std::string_view number) {
  return is_one_of(number, {"4294967295", "18446744073709551615"});
}

Text hidden_difference(std::string_view wanted, std::string_view printed) {
  const std::string_view token = first_token(printed);
  if (wanted.starts_with("-1") && is_unsigned_minus_one(token))
    return tr("{} is what -1 becomes in an unsigned type", token);
  for (const std::string_view other : first_tokens(printed)) {
    const utf8proc_int32_t code = first_code_point(other).code;
    if (other == "\u00A0" && !contains(wanted, other))
      return tr("that is a no-break space, U+00A0, which comes with text copied from a page");
    // A letter with an accent looks like what it is.
    if (code >= first_past_ascii && ::utf8proc_category_string(code)[0] != 'L' &&
        !contains(wanted, other))
      return tr("\"{}\" is the character {}", other, formatted("U+{:04X}", code));
  }
  return {};
}

Text difference_in_form(std::string_view wanted, std::string_view printed) {
  const bool are_alike = have_a_word_in_common(wanted, printed);
  std::string_view before;
  while (!wanted.empty() && first_token(wanted) == first_token(printed)) {
    before = first_token(wanted);
    wanted.remove_prefix(before.size());
    printed.remove_prefix(before.size());
  }
  const std::string_view due = first_token(wanted);
  const std::string_view got = first_token(printed);
  if (is_unsigned_minus_one(got) && wanted.starts_with("-1"))
    return hidden_difference(wanted, printed);
  if (!are_alike || due == got) return hidden_difference(wanted, got);

  const Text place = before.empty() ? tr("at the start") : tr("after {}", piece_in_words(before));
  const std::string_view extra = surplus_in(printed, wanted);
  const std::string_view lacking = surplus_in(wanted, printed);
  // In "0;2,3" for "0,2,3", the comma does come later, but the semicolon has taken its place.
  const std::string_view next = first_token(wanted.substr(due.size()));
  const bool is_replaced = !next.empty() && next == first_token(printed.substr(got.size()));
  Text words = tr("{} stands where {} should be", piece_in_words(got), piece_in_words(due));
  if (!is_replaced && !extra.empty() && (lacking.empty() || extra.size() <= lacking.size())) {
    words = tr("{} is extra {}", piece_in_words(extra), place);
  } else if (!is_replaced && !lacking.empty()) {
    words = tr("{} is missing {}", piece_in_words(lacking), place);
  }
  return join({words, hidden_difference(wanted, got)}, "; ");
}

}  // namespace pedra::judge
