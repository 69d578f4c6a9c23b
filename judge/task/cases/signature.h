// A function that students write in place of a program. Its arguments are the fields of a case.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/basics/text/text.h"

namespace pedra::judge {

enum class ValueType { string, strings, number, long_number, truth, list };

struct Signature {
  std::string name;
  std::vector<std::string> parameters;  // fields of a layout, without their braces
  std::optional<ValueType> result;      // absent until the task has been read
  bool answers_each_pattern = false;    // its list has an answer, and so a line, for each
};

// Of "search(text, pattern)" or "z(text) -> list". Throws BadInput.
Signature parse_signature(std::string_view words);

// The word for it after "->".
std::string result_word(ValueType result);

ValueType type_of(const std::string& parameter);

// The layout of one call: each argument on a line, and a list after its length.
std::string case_template(const Signature& function);

// The first few calls that an input in that layout asks for, such as search("a" * 90 + "b", "ab").
// They are printable, and no argument is wider than `columns`.
std::vector<std::string> calls_in_words(const Signature& function, std::string_view input,
                                        std::size_t most_calls, std::size_t columns);

}  // namespace pedra::judge
