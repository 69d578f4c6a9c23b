// Unicode's normal forms.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pedra::judge {

// With each accent joined to its letter. Absent if the text is not UTF-8.
std::optional<std::string> composed(std::string_view text);

// Without case, accents or outer blanks, for comparing and sorting.
std::string folded(std::string_view name);

// With each accent apart from its letter, in Unicode's order.
std::string decomposed(std::string_view text);

}  // namespace pedra::judge
