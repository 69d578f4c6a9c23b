#include "command.h"

#include "judge/assignment/quantities.h"

namespace pedra::judge {
namespace {

template <class Parse>
auto parsed(const Arguments& arguments, const std::string& name, Parse parse) {
  try {
    return arguments.has(name) ? std::optional(parse(*arguments.get(name))) : std::nullopt;
  } catch (const BadInput& error) {
    throw BadInput(verbatim(name + ":") + error.message);
  }
}

}  // namespace

std::optional<std::uint64_t> Arguments::whole(const std::string& name, std::uint64_t least,
                                              std::uint64_t most) const {
  return parsed(*this, name,
                [&](const std::string& text) { return parse_whole(text, least, most); });
}

std::optional<double> Arguments::number(const std::string& name, double most) const {
  return parsed(*this, name, [&](const std::string& text) { return parse_decimal(text, most); });
}

}  // namespace pedra::judge
