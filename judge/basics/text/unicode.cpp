#include "unicode.h"

#include <utf8proc.h>

#include <cstdlib>

#include "ascii.h"

namespace pedra::judge {
namespace {

// Absent if the text is not UTF-8.
std::optional<std::string> mapped(std::string_view text, unsigned options) {
  utf8proc_uint8_t* result = nullptr;
  const auto size =
      ::utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                     &result, static_cast<utf8proc_option_t>(options));
  if (size < 0) return std::nullopt;
  std::string copy(reinterpret_cast<const char*>(result), static_cast<std::size_t>(size));
  std::free(result);
  return copy;
}

}  // namespace

std::optional<std::string> composed(std::string_view text) {
  return mapped(text, UTF8PROC_COMPOSE);
}

std::string decomposed(std::string_view text) {
  return mapped(text, UTF8PROC_DECOMPOSE).value_or(std::string(text));
}

std::string folded(std::string_view name) {
  constexpr unsigned options =
      UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK | UTF8PROC_COMPAT | UTF8PROC_COMPOSE;
  return std::string(trim(mapped(name, options).value_or(std::string(name))));
}

}  // namespace pedra::judge
