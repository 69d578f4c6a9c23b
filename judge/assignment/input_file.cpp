#include "input_file.h"

#include "judge/files/disk.h"

namespace pedra::judge {
namespace {

Text cause_of(const InputError& error, const Bounds& bounds) {
  using enum InputError::Cause;
  switch (error.cause) {
    case empty:
      return tr("the file is empty; its first line must be the number of cases");
    case bad_count:
      return tr("the first line must be the number of cases, not \"{}\"", error.found);
    case too_few_cases:
      return tr("the first line announces {} cases, but the file has {}", error.limit,
                error.actual);
    case too_many_cases:
      return tr("the first line announces {} cases, but there are more", error.limit);
    case missing_text:
      return tr("a case is a pattern and a text, but this line has one word");
    case extra_word:
      return tr("a case is a pattern and a text, but this line goes on with \"{}\"", error.found);
    case bad_letter:
      return tr("the letter \"{}\" in column {} is outside the alphabet ({})", error.found,
                error.actual, bounds.alphabet);
    case pattern_too_long:
      return tr("the pattern has more than the {} letters allowed", error.limit);
    case text_too_long:
      return tr("the text has more than the {} letters allowed", error.limit);
    case line_too_long:
      break;
  }
  return tr("the line is longer than {} bytes", error.limit);
}

}  // namespace

void read_input_file(const std::string& path, const Bounds& bounds, const CaseVisitor& visit) {
  InputFile file(path);
  try {
    read_cases([&](std::span<char> buffer) { return file.read(buffer); }, bounds, visit);
  } catch (const InputError& error) {
    throw BadInput(verbatim(path + ":" + std::to_string(error.line) + ":") +
                   cause_of(error, bounds));
  }
}

}  // namespace pedra::judge
