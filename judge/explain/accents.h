// Unicode writes "Á" as one character or as "A" and an accent. Both must count as one letter.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pedra::judge {

// The characters of UTF-8 text, each with all its bytes.
std::vector<std::string_view> utf8_characters(std::string_view text);

// A letter with its accents apart and in Unicode's order. Covers Latin, modern Greek and Cyrillic;
// any other letter comes back as it is.
std::string decomposed(std::string_view letter);

}  // namespace pedra::judge
