// An input is legal if it keeps the letters and sizes of setup.h, and is written exactly as Pedra
// writes its cases.
#include "library.h"
#include "setup.h"

int main() try {
  const std::string input = read_all(stdin);
  const pedra::ByteSource source = pedra::source_of(input);
  std::vector<pedra::Case> cases;
  pedra::read_cases({&source, 1}, rules, bounds, layout,
                    [&](const pedra::Case& item) { cases.push_back(item); });
  return !cases.empty() && pedra::format_cases(cases, rules, layout).front() == input ? 42 : 43;
} catch (const pedra::InputError& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 43;
}
