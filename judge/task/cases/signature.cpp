#include "signature.h"

#include <charconv>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/repeats.h"

namespace pedra::judge {
namespace {

// Each is kept by one of the languages at least.
constexpr std::string_view reserved_names =
    "abstract and as assert async auto await bool boolean break byte case catch chan char class "
    "const continue crate debugger def default defer del delete do double elif else enum except "
    "explicit export extends extern fallthrough false final finally float fn for friend from func "
    "function global go goto if impl implements import in init inline instanceof int interface is "
    "lambda let long loop main map match mod move mut namespace native new nonlocal not null "
    "operator or package pass private protected pub public raise range ref register return select "
    "self short signed sizeof static struct super switch template this throw throws trait true try "
    "type typedef typeof union unsafe unsigned use using var virtual void volatile where while "
    "with xor yield";

// C could not define these with other parameters once it has included their headers.
constexpr std::string_view names_of_the_c_library =
    "abs bsearch index memchr memcmp memmem qsort remove rindex strchr strcmp strlen strncmp "
    "strstr";

std::vector<std::string> parameters_in(std::string_view list) {
  const std::vector<std::string> fields = {"text", "pattern", "patterns", "n", "m", "k"};
  std::vector<std::string> parameters;
  for (const std::string_view piece : split(list, ",")) {
    const std::string name(trim(piece));
    if (std::ranges::count(fields, name) == 0)
      throw BadInput(tr("\"{}\" is not one of: {}", name, join(fields)));
    if (std::ranges::count(parameters, name) > 0) throw BadInput(tr("{} appears twice", name));
    parameters.push_back(name);
  }
  return parameters;
}

ValueType result_named(const std::string& word) {
  using enum ValueType;
  std::vector<std::string> words;
  for (const ValueType type : {long_number, truth, string, list}) {
    if (words.emplace_back(result_word(type)) == word) return type;
  }
  throw BadInput(tr("\"{}\" is not one of: {}", word, join(words)));
}

std::string string_expression(std::string_view letters) {
  constexpr std::size_t long_repetition = 30;
  std::vector<std::string> terms;
  for (const auto& [piece, times] : repeats_in(letters, RepeatOf::letters, long_repetition)) {
    terms.push_back("\"" + legible(replaced(replaced(piece, "\\", "\\\\"), "\"", "\\\"")) + "\"" +
                    (times > 1 ? " * " + std::to_string(times) : ""));
  }
  return joined(terms, " + ");
}

// Takes its lines from the front of `input`.
std::string argument_in_words(ValueType type, std::string_view& input) {
  const std::string_view line = input.substr(0, input.find('\n'));
  input.remove_prefix(std::min(line.size() + 1, input.size()));
  if (type == ValueType::number) return printable(line);
  if (type == ValueType::string) return string_expression(line);
  std::size_t length = 0;
  std::from_chars(line.begin(), line.end(), length);
  std::vector<std::string> items;
  while (items.size() < length && !input.empty())
    items.push_back(argument_in_words(ValueType::string, input));
  return "[" + joined(items, ", ") + "]";
}

}  // namespace

Signature parse_signature(std::string_view words) {
  const std::vector<std::string> parts =
      match_across_lines(R"(\A *([A-Za-z]\w{0,63}) *\(([^()]+)\) *(?:-> *(\S.*))?\z)", words);
  if (parts.empty())
    throw BadInput(tr("write a name and its parameters, as in {} or {}", "search(text, pattern)",
                      "z(text) -> list"));
  Signature function{parts[1], parameters_in(parts[2])};
  if (std::ranges::count(split(reserved_names, " "), function.name) > 0 ||
      std::ranges::count(split(names_of_the_c_library, " "), function.name) > 0)
    throw BadInput(
        tr("some languages keep the name \"{}\" for themselves; choose another", function.name));
  if (!parts[3].empty()) function.result = result_named(parts[3]);
  return function;
}

std::string result_word(ValueType result) {
  switch (result) {
    case ValueType::number:
    case ValueType::long_number:
      return "number";
    case ValueType::truth:
      return "bool";
    case ValueType::string:
      return "string";
    default:
      return "list";
  }
}

ValueType type_of(const std::string& parameter) {
  if (parameter == "patterns") return ValueType::strings;
  return is_one_of(parameter, {"text", "pattern"}) ? ValueType::string : ValueType::number;
}

std::string case_template(const Signature& function) {
  std::vector<std::string> lines;
  for (const std::string& parameter : function.parameters) {
    if (type_of(parameter) == ValueType::strings) lines.emplace_back("{pattern_count}");
    lines.push_back("{" + parameter + "}");
  }
  return joined(lines, "\n");
}

std::vector<std::string> calls_in_words(const Signature& function, std::string_view input,
                                        std::size_t most_calls, std::size_t columns) {
  std::vector<std::string> calls;
  while (!input.empty() && calls.size() < most_calls) {
    std::vector<std::string> arguments;
    arguments.reserve(function.parameters.size());
    for (const std::string& parameter : function.parameters)
      arguments.push_back(abridge(argument_in_words(type_of(parameter), input), columns));
    calls.push_back(function.name + "(" + joined(arguments, ", ") + ")");
  }
  if (!input.empty()) calls.emplace_back("...");
  return calls;
}

}  // namespace pedra::judge
