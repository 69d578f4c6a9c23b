// Answers with Pedra's reference solver, under the rules of setup.h.
#include "library.h"
#include "setup.h"

int main() {
  const std::string input = read_all(stdin);
  const pedra::ByteSource source = pedra::source_of(input);
  pedra::write_answers(
      {&source, 1}, rules, bounds, layout, pedra::Algorithm::automatic,
      [](std::string_view answers) { std::fwrite(answers.data(), 1, answers.size(), stdout); });
}
