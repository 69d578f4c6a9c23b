// The text form of an answer: "S 7" or "N", a bare "S", or a count.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "rules.h"

namespace pedra {

// Without the line end.
std::string format_answer(AnswerKind kind, Answer answer);

// Reads one line without its "\n". Forgives "S1" for "S 1" and trailing spaces, tabs and "\r",
// and nothing else: "S 0", "S -3", "S 01", "s 1" and " N" are not answers.
std::optional<Answer> parse_answer(AnswerKind kind, std::string_view line);

}  // namespace pedra
