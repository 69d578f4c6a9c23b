// Tells inputs from answers by their names, in English and Portuguese.
#include <cstring>
#include <set>

#include "given_tests.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/unicode.h"

namespace pedra::judge {
namespace {

// Of two answers to one input the earlier kind is taken, since "1.out" may be left from a run.
enum class Side { input, answer, output, neither };

Side side_of_word(std::string_view word) {
  const std::string plain = folded(word);
  if (is_one_of(plain, {"in", "inp", "input", "inputs", "stdin", "ent", "entrada", "entradas"}))
    return Side::input;
  if (is_one_of(plain, {"ans", "answer", "answers", "sol", "expected", "exp", "ok", "gabarito",
                        "gabaritos", "gab", "resp", "resposta", "respostas", "esperado", "esperada",
                        "esperados", "esperadas"}))
    return Side::answer;
  if (is_one_of(plain, {"out", "outp", "output", "outputs", "stdout", "sai", "saida", "saidas",
                        "res", "result", "results", "resultado", "resultados"}))
    return Side::output;
  return Side::neither;
}

// "testInput_01" gives "test", "Input" and "01".
std::vector<std::string> words_of_name(std::string_view name) {
  enum class Kind { mark, digit, capital, letter };
  std::vector<std::string> words;
  Kind before = Kind::mark;
  for (const char byte : name) {
    Kind kind = (byte >= 'a' && byte <= 'z') || (byte & 0x80) != 0 ? Kind::letter : Kind::mark;
    // An accent, or a letter with one, is in the case of what stands before it.
    if ((byte >= 'A' && byte <= 'Z') || ((byte & 0x80) != 0 && before == Kind::capital))
      kind = Kind::capital;
    if (byte >= '0' && byte <= '9') kind = Kind::digit;
    const bool goes_on = kind == before || (before == Kind::capital && kind == Kind::letter);
    if (kind != Kind::mark) (goes_on ? words.back() : words.emplace_back()) += byte;
    before = kind;
  }
  return words;
}

// A word for an answer wins, as in "output_for_input_1".
Side side_of_name(std::string_view name) {
  std::set<Side> sides;
  for (const std::string& word : words_of_name(name)) sides.insert(side_of_word(word));
  for (const Side side : {Side::answer, Side::output, Side::input}) {
    if (sides.contains(side)) return side;
  }
  return Side::neither;
}

std::string without_sides(const std::string& name) {
  if (side_of_name(name) == Side::neither) return name;
  std::vector<std::string> words = words_of_name(name);
  std::erase_if(words, [](const std::string& word) { return side_of_word(word) != Side::neither; });
  return joined(words, "-");
}

std::string without_extension(const std::string& path) {
  return path_in(folder_of(path), stem_of(path));
}

// Windows adds one that it does not show.
std::string without_txt(const std::string& path) {
  return is_one_of(extension_of(path), {".txt", ".dat"}) ? without_extension(path) : path;
}

Side side_of_extension(const std::string& path) {
  const std::string extension = extension_of(without_txt(path));
  if (extension == ".a") return Side::answer;  // Polygon's
  return extension.empty() ? Side::neither : side_of_word(extension.substr(1));
}

// Not a program or a picture, whatever its name says.
bool may_be_a_test(const std::string& path) {
  return extension_of(path).find_first_not_of(".0123456789") == std::string::npos ||
         without_txt(path) != path || side_of_extension(path) != Side::neither;
}

// A test's files have the same key.
struct NameReading {
  Side side = Side::neither;
  std::string key;
};

// "input/NAME" and "output/NAME".
NameReading by_folder(const std::string& path) {
  for (std::string folder = folder_of(path); !folder.empty(); folder = folder_of(folder)) {
    const std::string name = file_name(folder);
    if (without_sides(name).empty())
      return {side_of_name(name), path_in(folder_of(folder), seen_from(folder, path))};
  }
  return {};
}

// "NAME.in" and "NAME.ans".
NameReading by_extension(const std::string& path) {
  return {side_of_extension(path), without_extension(without_txt(path))};
}

// "in1.txt" and "out1.txt", "1/entrada" and "1/saida", or "01" and "01.a".
NameReading by_words(const std::string& path) {
  if (!may_be_a_test(path)) return {};
  NameReading reading{side_of_extension(path)};
  if (reading.side == Side::neither) reading.side = side_of_name(file_name(path));
  if (reading.side == Side::neither) reading.side = side_of_name(folder_of(path));
  if (reading.side == Side::neither) reading.side = Side::input;
  for (const std::string& name : names_of_test(path, ""))
    reading.key += "/" + joined(words_of_name(folded(name)), " ");
  return reading;
}

// Takes out of `files` those that make tests when they are read so.
void take_pairs(NameReading (*read)(const std::string&), const SharedBundle& bundle,
                std::vector<std::string>& files, GivenTests& tests,
                std::vector<std::string>& unused) {
  std::map<std::string, std::vector<std::pair<Side, std::string>>> by_key;
  for (std::string& file : std::exchange(files, {})) {
    const auto [side, key] = read(file);
    if (side == Side::neither) {
      files.push_back(std::move(file));
    } else {
      by_key[key].emplace_back(side, std::move(file));
    }
  }
  for (auto& [key, same] : by_key) {
    std::ranges::sort(same);
    const bool is_a_test = same.size() > 1 && same[0].first == Side::input &&
                           same[1].first != Side::input &&
                           (same.size() == 2 || same[2].first != same[1].first);
    if (is_a_test) tests.push_back({bundle, same[0].second, same[1].second});
    for (auto& [side, file] : std::span(same).subspan(is_a_test ? 2 : 0))
      (is_a_test ? unused : files).push_back(std::move(file));
  }
}

bool is_readme(const std::string& path) {
  return is_one_of(folded(stem_of(path)), {"readme", "leiame", "leia-me", "license", "makefile"}) ||
         file_name(path).starts_with('.');
}

}  // namespace

std::vector<std::string> names_of_test(const std::string& input, const std::string& answer) {
  std::string path = without_txt(input);
  if (side_of_extension(path) != Side::neither) path = without_extension(path);
  const std::string of_the_answer = without_extension(without_txt(answer));
  const std::vector<std::string_view> shared = split(of_the_answer, "/");
  std::vector<std::string> names;
  for (const std::string_view name : split(path, "/")) {
    const bool is_shared = names.size() < shared.size() && shared[names.size()] == name;
    names.push_back(is_shared ? std::string(name) : without_sides(std::string(name)));
  }
  std::erase(names, "");
  if (names.empty()) names.emplace_back("1");
  return names;
}

GivenTests paired_tests(const SharedBundle& bundle, std::vector<std::string> files, Answers answers,
                        std::vector<std::string>& unused) {
  std::erase_if(files, is_readme);
  GivenTests tests;
  for (const auto read : {by_folder, by_extension, by_words})
    take_pairs(read, bundle, files, tests, unused);
  const bool are_all_computed = tests.empty() && answers == Answers::optional;
  std::vector<std::string> lone_inputs;
  std::vector<std::string> lone_answers;
  std::ranges::sort(files);
  for (const std::string& file : files) {
    const Side side = by_words(file).side;
    if (side == Side::input && are_all_computed) {
      tests.push_back({bundle, file});
    } else if (side == Side::neither || (side == Side::input && side_of_name(file) != side)) {
      unused.push_back(file);
    } else {
      (side == Side::input ? lone_inputs : lone_answers).push_back(file);
    }
  }
  const Text problem =
      (lone_inputs.empty() ? Text() : tr("No answer was found for {}.", some_of(lone_inputs))) +
      (lone_answers.empty() ? Text() : tr("No input was found for {}.", some_of(lone_answers)));
  if (!problem.empty()) throw BadInput(verbatim(bundle->path + ":") + problem);
  std::ranges::sort(tests, [](const GivenTest& one, const GivenTest& other) {
    return ::strverscmp(one.input.c_str(), other.input.c_str()) < 0;
  });
  return tests;
}

}  // namespace pedra::judge
