// The text form of answers.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cases.h"
#include "solve.h"

namespace pedra {

// Reads cases as read_cases does, and gives their answers to `write`, many at a time.
void write_answers(std::span<const ByteSource> sources, const Rules& rules, const Bounds& bounds,
                   const Layout& layout, Algorithm algorithm,
                   const std::function<void(std::string_view)>& write);

// These two are for the default layout: "S 7" or "N", a bare "S", or a count.

// Without the line end.
std::string format_answer(AnswerKind kind, Answer answer);

// Reads one line without its "\n". Forgives "S1" for "S 1" and trailing spaces, tabs and "\r",
// and nothing else: "S 0", "S -3", "S 01", "s 1" and " N" are not answers.
std::optional<Answer> parse_answer(AnswerKind kind, std::string_view line);

}  // namespace pedra
