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

// Each is in the file of its name.
Command check_command();
Command grade_command();
Command gen_command();
Command solve_command();
Command explain_command();
Command verify_command();
Command profile_command();
Command init_command();
Command doctor_command();

std::vector<Command> commands() {
  return {
      check_command(),  grade_command(),   gen_command(),  solve_command(),  explain_command(),
      verify_command(), profile_command(), init_command(), doctor_command(),
  };
}

std::vector<Parameter> shared_options() {
  return {
      {"--assignment", "NAME|FILE", tr("stones (the default), find, count, or an assignment file")},
      {"--seed", "N", tr("Seed of the tests, in place of the assignment's")},
      {"--jobs", "N", tr("Runs at once (default: one for each core)")},
      {"--sandbox", "TIER", tr("auto (the default), namespaces, landlock or none")},
      {"--no-cache", "", tr("Do not use earlier results")},
      {"--lang", "en|pt-BR", tr("Language (default: the locale's)")}};
}

std::optional<std::uint64_t> Arguments::whole(const std::string& name, std::uint64_t least,
                                              std::uint64_t most) const {
  return parsed(*this, name,
                [&](const std::string& text) { return parse_whole(text, least, most); });
}

std::optional<double> Arguments::number(const std::string& name, double most) const {
  return parsed(*this, name, [&](const std::string& text) { return parse_decimal(text, most); });
}

}  // namespace pedra::judge
