#include "constants.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

using testsets::Wide;

// Like all the arithmetic here, it wraps round at 2^128.
Wide raised(Wide base, Wide exponent) {
  Wide power = 1;
  for (; exponent > 0; exponent /= 2, base *= base) power *= exponent % 2 == 1 ? base : 1;
  return power;
}

// Such as 1'000, 1_000u64, 0x1F, 017, 1e9 or 1.5e3. A fraction is dropped.
Wide value_of_number(std::string_view written) {
  constexpr std::size_t longest = 160;
  std::string text = lower(written.substr(0, longest));
  std::erase_if(text, [](char letter) { return letter == '_' || letter == '\''; });
  static const std::map<std::string, std::size_t> radices = {{"0x", 16}, {"0o", 8}, {"0b", 2}};
  const auto prefix = radices.find(text.substr(0, 2));
  const bool is_octal = text.starts_with('0') && !contains(text, ".");
  const std::size_t radix = prefix != radices.end() ? prefix->second : (is_octal ? 8 : 10);
  const std::string_view digits = std::string_view("0123456789abcdef").substr(0, radix);
  Wide value = 0;
  Wide fraction = 0;  // what to divide by, after a point
  std::size_t at = prefix != radices.end() ? 2 : 0;
  for (; at < text.size() && (text[at] == '.' || contains(digits, text.substr(at, 1))); ++at) {
    fraction = text[at] == '.' ? 1 : fraction * radix;
    if (text[at] != '.') value = value * radix + digits.find(text[at]);
  }
  unsigned exponent = 0;
  if (text[at] == 'e')
    std::from_chars(&text[at + (text[at + 1] == '+' ? 2 : 1)], &text[text.size()], exponent);
  return value * raised(10, exponent) / std::max<Wide>(fraction, 1);
}

// Shifts bind as in Go. Read so, C's mistaken `1 << 61 - 1` is missed, but 2^64 stands in for it.
enum class Binding { none, sum, product, power };

Binding binding_of(std::string_view sign) {
  if (is_one_of(sign, {"+", "-", "|"})) return Binding::sum;
  if (is_one_of(sign, {"*", "/", "//", "%", "<<", ">>"})) return Binding::product;
  return sign == "**" ? Binding::power : Binding::none;
}

std::optional<Wide> outcome_of_sign(std::string_view sign, Wide left, Wide right) {
  if (sign == "+") return left + right;
  if (sign == "-") return left - right;
  if (sign == "|") return left | right;
  if (sign == "*") return left * right;
  if (sign == "**") return raised(left, right);
  if (sign == "<<") return left * raised(2, right);
  const Wide divisor = sign == ">>" ? raised(2, right) : right;
  // A remainder is left alone, so that its modulus is seen.
  return sign == "%" || divisor == 0 ? std::nullopt : std::optional(left / divisor);
}

using Names = std::map<std::string, Wide, std::less<>>;

Names names_of_libraries() {
  const std::vector<std::pair<Wide, std::string_view>> rows = {
      {INT8_MAX, "CHAR_MAX SCHAR_MAX INT8_MAX"},
      {UINT8_MAX, "UCHAR_MAX UINT8_MAX"},
      {UINT16_MAX, "USHRT_MAX UINT16_MAX"},
      {INT32_MAX, "INT_MAX INT32_MAX RAND_MAX Integer.MAX_VALUE i32.MAX MaxInt32"},
      {UINT32_MAX, "UINT_MAX UINT32_MAX u32.MAX MaxUint32"},
      {INT64_MAX, "LONG_MAX LLONG_MAX INT64_MAX Long.MAX_VALUE i64.MAX MaxInt64 maxsize"},
      {UINT64_MAX, "ULONG_MAX ULLONG_MAX UINT64_MAX u64.MAX MaxUint64"},
      {(Wide{1} << 53) - 1, "MAX_SAFE_INTEGER"},
      {1, "BigInteger.ONE"},
      {2, "BigInteger.TWO"},
      {10, "BigInteger.TEN"}};
  Names names;
  for (const auto& [value, row] : rows) {
    for (const std::string_view name : split(row, " ")) names.emplace(name, value);
  }
  return names;
}

class ConstantReader {
 public:
  explicit ConstantReader(std::span<const Token> tokens) : tokens_(tokens) {}

  // The first reading learns the names, which may be used before the file that gives them.
  std::vector<Constant> read() && {
    for (int reading = 0; reading < 3; ++reading) {
      found_.clear();
      open_.clear();
      for (std::size_t at = 0; at < tokens_.size();) at = take(at);
    }
    return std::move(found_);
  }

 private:
  struct Value {
    Wide number;
    std::size_t end;  // the token after it
  };
  using Parsed = std::optional<Value>;

  struct Bracket {
    std::size_t at;
    std::size_t commas = 0;  // in it so far
  };

  // Any index will do, also one that has gone below 0.
  std::string_view text(std::size_t at) const {
    return at < tokens_.size() ? tokens_[at].text : "";
  }
  bool is_word(std::size_t at) const {
    return at < tokens_.size() && tokens_[at].kind == Token::Kind::word;
  }
  bool starts_line(std::size_t at) const {
    return at == 0 || at >= tokens_.size() || tokens_[at].line != tokens_[at - 1].line;
  }

  std::string sign_at(std::size_t at) const {
    const bool is_double = text(at) == text(at + 1) && is_one_of(text(at), {"*", "/", "<", ">"});
    return std::string(text(at)).append(is_double ? text(at) : "");
  }

  // The longest constant one that starts there, of signs that bind more than `weakest`.
  Parsed expression(std::size_t at, Binding weakest = Binding::none) {
    if (--steps_left_ < 0) return std::nullopt;
    Parsed left = operand(at);
    while (left && binding_of(sign_at(left->end)) > weakest) {
      const std::string sign = sign_at(left->end);
      const Parsed right = expression(left->end + sign.size(), binding_of(sign));
      // In `1 + B * h`, B belongs to h.
      if (!right || binding_of(sign_at(right->end)) > binding_of(sign)) break;
      const std::optional<Wide> number = outcome_of_sign(sign, left->number, right->number);
      if (!number) break;
      left = Value{*number, right->end};
    }
    return left;
  }

  // With Rust's `as u64` and `.pow(9)`, and the methods of Java's BigInteger.
  Parsed operand(std::size_t at) {
    static const std::map<std::string_view, std::string_view> methods = {
        {"pow", "**"}, {"shiftLeft", "<<"}, {"add", "+"}, {"subtract", "-"}};
    Parsed value = primary(at);
    while (value) {
      const std::size_t end = value->end;
      const bool is_method = text(end) == "." && methods.contains(text(end + 1));
      if (text(end) == "as") {
        value->end += 2;
      } else if (const Parsed other = is_method ? in_brackets(end + 2) : std::nullopt) {
        const std::string_view sign = methods.at(text(end + 1));
        value = Value{outcome_of_sign(sign, value->number, other->number).value_or(0), other->end};
      } else {
        break;
      }
    }
    return value;
  }

  Parsed primary(std::size_t at) {
    const std::string_view first = text(at);
    if (is_word(at)) return named(first == "new" ? at + 1 : at);
    if (first == "~") return complement(at + 1);
    if (first == "(") {
      if (const Parsed inner = in_brackets(at)) return inner;
      std::size_t end = at + 1;  // of a cast
      while (is_word(end)) ++end;
      const bool is_cast = end > at + 1 && text(end) == ")" && !starts_line(end + 1);
      return is_cast ? expression(end + 1, Binding::power) : std::nullopt;
    }
    // A big number may be given as a string.
    const std::string_view bare = first.substr(first.starts_with('"') ? 1 : 0);
    if (!bare.empty() && contains("0123456789", bare.substr(0, 1)))
      return Value{value_of_number(bare), at + 1};
    // As in 'z' - 'a' + 1 or 'z' + 1, but not alone.
    const bool is_letter = first.size() == 3 && first.starts_with('\'') &&
                           (text(at + 2).starts_with('\'') || text(at - 2).starts_with('\'') ||
                            (text(at - 1) != "-" && text(at + 1) == "+"));
    if (is_letter) return Value{static_cast<unsigned char>(first[1]), at + 1};
    return std::nullopt;
  }

  // A mask: as in ~0U, ~0ULL or ~(-1 << 61).
  Parsed complement(std::size_t at) {
    if (text(at).starts_with('0'))
      return Value{lower(text(at)) == "0u" ? UINT32_MAX : UINT64_MAX, at + 1};
    const Parsed high = text(at) == "(" && text(at + 1) == "-" ? expression(at + 2) : Parsed();
    return high && text(high->end) == ")" ? Value{high->number - 1, high->end + 1} : Parsed();
  }

  Parsed in_brackets(std::size_t at) {
    const Parsed inner = text(at) == "(" ? expression(at + 1) : std::nullopt;
    if (!inner || text(inner->end) != ")") return std::nullopt;
    return Value{inner->number, inner->end + 1};
  }

  // A name, perhaps after its class or its module; a conversion; or a call of pow.
  Parsed named(std::size_t at) {
    std::string whole(text(at));
    while (!names_.contains(text(at)) && !names_.contains(whole)) {
      const std::size_t next = at + (text(at + 1) == ":" && text(at + 2) == ":" ? 3 : 2);
      if ((next == at + 2 && text(at + 1) != ".") || !is_word(next) || --steps_left_ < 0) break;
      whole.append(".").append(text(at = next));
    }
    const std::string_view name = text(at);
    if (name.ends_with("_cast")) {
      while (at < tokens_.size() && text(at + 1) != "(" && --steps_left_ > 0) ++at;
    }
    if (text(at + 1) != "(") {
      const auto known = names_.find(names_.contains(whole) ? whole : name);
      return known == names_.end() ? Parsed() : Value{known->second, at + 1};
    }
    if (!is_one_of(name, {"pow", "powl", "Pow"}))
      return is_multiplication(at) ? std::nullopt : in_brackets(at + 1);
    const Parsed base = expression(at + 2);
    const Parsed exponent = base && text(base->end) == "," ? expression(base->end + 1) : Parsed();
    if (!exponent || text(exponent->end) != ")") return std::nullopt;
    return Value{raised(base->number, exponent->number), exponent->end + 1};
  }

  // Such as wrapping_mul, multiply or mulmod.
  bool is_multiplication(std::size_t at) const { return contains(lower(text(at)), "mul"); }

  // The sign before an operand, also in `*=` and `%=`, or the one that its call stands for.
  std::string_view sign_before(std::size_t at) const {
    const bool is_an_argument = is_one_of(text(at - 1), {"(", ","}) && !open_.empty();
    if (is_an_argument && is_multiplication(open_.back().at - 1))
      return open_.back().commas < 2 ? "*" : "%";
    return text(text(at - 1) == "=" ? at - 2 : at - 1);
  }

  // In those of an array, and not of a list.
  bool is_in_square_brackets() const {
    return std::ranges::any_of(open_, [&](const Bracket& open) {
      return text(open.at) == "[" && (is_word(open.at - 1) || text(open.at - 1) == "]") &&
             !is_one_of(text(open.at - 1), {"return", "in"}) && !starts_line(open.at);
    });
  }

  // The names that the `=` there gives values to: one, or as in `base, mod = 31, 97`.
  std::vector<std::string_view> assigned_at(std::size_t at) const {
    if (text(at - 1) == ":") --at;  // Go's :=
    if (text(at - 2) == ":" && is_word(at - 3) && !starts_line(at - 1)) return {text(at - 3)};
    if (is_one_of(text(at - 1), {"int", "int64", "uint", "uint32", "uint64"})) --at;
    std::vector<std::string_view> names;
    constexpr std::size_t most_names = 16;
    for (; is_word(at - 1) && names.size() < most_names; at -= 2) {
      names.insert(names.begin(), text(at - 1));
      if (text(at - 2) != ",") break;
    }
    return names;
  }

  // A name keeps its value until it is given another. One that is 0 or 1 is a variable at its
  // start.
  void assign(std::vector<std::string_view> names, std::size_t at) {
    std::vector<Wide> values;
    for (Parsed value; values.size() < names.size() && (value = expression(at));
         at = value->end + 1) {
      if (!starts_line(value->end) && !is_one_of(text(value->end), {";", ",", ")", "}"})) break;
      values.push_back(value->number);
      if (text(value->end) != ",") break;
    }
    // As in `int n, base = 31`.
    if (values.size() < names.size()) names = {names.back()};
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (i < values.size() && values[i] > 1) {
        names_[std::string(names[i])] = values[i];
      } else {
        names_.erase(std::string(names[i]));
      }
    }
  }

  // `(h << 5) + h` multiplies by 33, which is its value where h is 1. So does `h += h << 5`.
  void note_shift(std::size_t name_at) {
    const std::string name(text(name_at));
    const std::size_t at = text(name_at - 1) == "(" ? name_at - 1 : name_at;
    const bool adds_itself = text(at - 1) == "=" && text(at - 2) == "+" && text(at - 3) == name;
    if ((at == name_at && !adds_itself) || !names_.emplace(name, 1).second) return;
    const std::size_t start = text(at - 1) == "+" && text(at - 2) == name ? at - 2 : at;
    if (const Parsed value = expression(start)) note({value->number + (adds_itself ? 1 : 0), true});
    names_.erase(name);
  }

  void note(const Constant& use) {
    constexpr std::size_t most_kept = 200;
    auto known = std::ranges::find(found_, use.value, &Constant::value);
    if (known == found_.end()) {
      // A table of numbers must not crowd out a hash that comes after it.
      if (found_.size() >= (use.multiplies || use.divides ? 2 : 1) * most_kept) return;
      known = found_.insert(known, {use.value});
    }
    known->multiplies |= use.multiplies;
    known->divides |= use.divides;
    known->is_a_size |= use.is_a_size;
  }

  // Follows the brackets and the assignments.
  void pass(std::size_t at) {
    const std::string_view token = text(at);
    constexpr std::size_t deepest = 16;
    // A bracket that a string has swallowed must not spoil the rest.
    if (token == ";" || open_.size() == deepest) open_.clear();
    if (token == "(" || token == "[") open_.push_back({at});
    if (token == "," && !open_.empty()) ++open_.back().commas;
    if ((token == ")" || token == "]") && !open_.empty()) open_.pop_back();
    if (token == "define" && is_word(at + 1)) assign({text(at + 1)}, at + 2);
    if (token != "=" || text(at + 1) == "=") return;
    if (binding_of(text(at - 1)) != Binding::none) names_.erase(std::string(text(at - 2)));
    const std::vector<std::string_view> names = assigned_at(at);
    // In `h = h * 33`, h is no longer what it started as.
    for (const std::string_view name : names) names_.erase(std::string(name));
    if (!names.empty()) assign(names, at + 1);
  }

  // Returns where to go on.
  std::size_t take(std::size_t at) {
    // This bounds the recursion, and the time that a huge source takes.
    constexpr std::size_t many_tokens = 20'000;
    steps_left_ = tokens_.size() < many_tokens ? 60 : 10;
    if (is_word(at) && sign_at(at + 1) == "<<") note_shift(at);
    const std::string_view before = sign_before(at);
    // In `h % M + 1`, only M is the modulus.
    const bool is_bound = binding_of(text(at - 1)) == Binding::product;
    const bool opens_a_product = text(at) == "(" && is_multiplication(at - 1);
    const Parsed value = expression(at, is_bound ? Binding::product : Binding::none);
    if (!value || opens_a_product) {
      pass(at);
      return at + 1;
    }
    const bool is_a_size = is_in_square_brackets() || text(value->end + 1) == "sizeof" ||
                           text(at - 5) == "sizeof" || is_one_of(sign_at(at - 2), {"<<", ">>"});
    note({value->number, !is_a_size && (before == "*" || text(value->end) == "*"), before == "%",
          is_a_size});
    return value->end;
  }

  std::span<const Token> tokens_;
  Names names_ = names_of_libraries();
  std::vector<Bracket> open_;
  std::vector<Constant> found_;
  int steps_left_ = 0;
};

}  // namespace

std::vector<Constant> constants_in(std::span<const Token> tokens) {
  return ConstantReader(tokens).read();
}

}  // namespace pedra::judge
