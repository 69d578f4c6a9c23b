#include "inputs.h"

#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/cases/output_text.h"
#include "judge/task/cases/reading.h"
#include "testsets/generator/inputs.h"
#include "testsets/generator/promises.h"

namespace pedra::judge::own {
namespace {

Reading collecting(const testsets::Setup& setup, testsets::Cases& file) {
  return [&](std::span<const ByteSource> sources) {
    read_cases(sources, setup.rules, setup.bounds, setup.layout,
               [&](const Case& item) { file.push_back(item); });
  };
}

const testsets::Cases& if_legal(const testsets::Setup& setup, const testsets::Cases& file,
                                const std::string& name) {
  if (file.empty()) throw BadInput(tr("{}: a test needs at least one case", name));
  if (const std::string_view key = broken_by(setup, file); !key.empty())
    throw BadInput(tr("{} is not a legal input:", name) + tr("it breaks the promise \"{}\".", key));
  for (const Case& item : file) {
    const auto [least, most] = range_of_k(setup, item);
    if (item.errors < least || item.errors > most)
      throw BadInput(
          tr("{}: {} is {}, and not from {} to {}. With \"mismatches\" under "
             "\"matching\", it is from 0 to that number.",
             name, "{k}", item.errors, least, most));
  }
  return file;
}

}  // namespace

std::string Inputs::write(const testsets::Cases& file) const {
  return bundle(file_names_in(setup.layout), format_cases(file, setup.rules, setup.layout));
}

testsets::Cases Inputs::read(const std::string& input) const {
  testsets::Cases file;
  read_from_text(input, file_names_in(setup.layout), "", setup.bounds, collecting(setup, file));
  return file;
}

std::string Inputs::cleaned(const std::string& input, const std::string& path) const {
  testsets::Cases file;
  read_from_text(input, file_names_in(setup.layout), path, setup.bounds, collecting(setup, file));
  return write(if_legal(setup, file, path));
}

std::string Inputs::cleaned_files(const std::vector<std::string>& paths) const {
  testsets::Cases file;
  read_from_disk(paths, setup.bounds, collecting(setup, file));
  return write(if_legal(setup, file, paths.front()));
}

Text Inputs::describe(const std::string& input) const {
  const testsets::Cases file = read(input);
  constexpr std::size_t most_quoted = 3;
  if (file.size() > most_quoted) return tr("an input of {} cases", file.size());
  Layout alone = setup.layout;
  alone.cases = CaseList::single;
  std::vector<std::string> quoted;
  for (const Case& item : file) {
    const std::string lines = joined(format_cases({&item, 1}, setup.rules, alone), "");
    quoted.push_back('"' + abridge(on_one_line(trim(with_both_ends(lines))), 48) + '"');
  }
  return file.size() == 1 ? tr("case {}", quoted.front()) : tr("cases {}", join(quoted));
}

Cases Inputs::legal_among(const std::vector<testsets::Cases>& files) const {
  Cases legal;
  for (testsets::Cases file : files) {
    for (Case& item : file) fit_numbers(setup, item);
    const auto is_allowed = [&](const Case& item) { return is_legal_input(setup, item); };
    if (!file.empty() && std::ranges::all_of(file, is_allowed) && broken_by(setup, file).empty())
      legal.push_back({write(file)});
  }
  return legal;
}

Cases Inputs::small_inputs(std::size_t letters) const {
  // Each costs a run of the solution too.
  constexpr std::size_t most_letters = 3;
  std::vector<testsets::Cases> files;
  for (const Case& item :
       every_small_case(setup, setup.bounds.alphabet.substr(0, 2), std::min(letters, most_letters)))
    files.push_back({item});
  return legal_among(files);
}

std::vector<GrowingCases> Inputs::growing_cases(unsigned power) const {
  using testsets::Word;
  // Any larger, and a program that is too slow would take minutes to count.
  const std::size_t largest = std::min(longest_word(setup), power == 1 ? 4096UL : 512);
  const std::size_t doublings = sizes_to_tell(power) - 1;
  constexpr std::size_t least_word = 16;
  std::vector<GrowingCases> all;
  for (const auto& [shape, text, pattern] :
       {std::tuple(tr("one letter (aaaaaaaa)"), Word::one_letter, Word::one_letter),
        {tr("one odd letter (aaaaaaab)"), Word::odd_last, Word::odd_middle},
        {tr("two letters in turn (abababab)"), Word::alternating, Word::alternating}}) {
    GrowingCases cases{shape};
    for (std::size_t size = largest >> doublings; size >= least_word && size <= largest;
         size *= 2) {
      const Case item = scaled_case(setup, text, pattern, size, largest);
      for (TestCase& input : legal_among({{item}}))
        cases.sizes.push_back({std::move(input), item.pattern_letters(), item.text.size()});
    }
    if (cases.sizes.size() == doublings + 1) all.push_back(std::move(cases));
  }
  if (all.empty())
    throw BadInput(
        tr("the cases are too small to tell how a program's work grows. That takes a "
           "word of {} letters",
           least_word << doublings));
  return all;
}

}  // namespace pedra::judge::own
