// Accepts any position at which the pattern matches, under the rules of setup.h.
#include "library.h"
#include "setup.h"

const pedra::layout::OutputForm form(rules, layout);

// Takes this case's answer off the front of the output.
bool is_answered(const pedra::Case& item, std::string_view& output) {
  std::vector<pedra::Found> results;
  form.search(item, results);
  for (const pedra::layout::Reply& due : form.replies(results)) {
    if (!due.found && form.may_be_blank()) continue;
    output.remove_prefix(std::min(output.find_first_not_of(" \t\r\n"), output.size()));
    const auto reply = form.read(output, item, due);
    if (!reply || reply->found != due.found || reply->pattern != due.pattern) return false;
    if (due.found && !form.is_true(item, *reply)) return false;
  }
  return true;
}

int main(int count, char** arguments) {
  std::FILE* const file = count > 3 ? std::fopen(arguments[1], "r") : nullptr;
  if (file == nullptr) return 1;
  const std::string input = read_all(file);
  const std::string printed = read_all(stdin);
  std::string_view output = printed;
  const pedra::ByteSource source = pedra::source_of(input);
  bool is_right = true;
  pedra::read_cases({&source, 1}, rules, bounds, layout, [&](const pedra::Case& item) {
    is_right = is_right && is_answered(item, output);
  });
  return is_right && output.find_first_not_of(" \t\r\n") == std::string_view::npos ? 42 : 43;
}
