#include "starter.h"

#include <bit>
#include <filesystem>

#include "assignment.h"
#include "embedded/assignments.h"
#include "embedded/own_example.h"
#include "embedded/resources.h"
#include "embedded/unit.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/input_files.h"
#include "reference/accents/accents.h"

namespace pedra::judge {
namespace {

std::string text_of_a_sample(const std::string& path) {
  std::string text = as_plain_input({}, {read_file(path, sandbox::kibibytes(32))});
  const auto control = std::ranges::find_if(text, [](unsigned char byte) {
    return (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F;
  });
  if (control != text.end()) {
    throw BadInput(tr("{}:{}: this is not plain text; save it as UTF-8", path,
                      1 + std::count(text.begin(), control, '\n')));
  }
  if (trim(text).empty()) throw BadInput(tr("{} is empty, so it shows nothing", path));
  return text;
}

std::string input_of_a_sample(const std::string& path) {
  std::string text = replaced(text_of_a_sample(path), "\u00A0", " ");
  for (std::string_view rest = text; !rest.empty();) {
    const auto letter = accents::is_ascii(rest[0]) ? rest[0] : accents::first_letter(rest);
    if (!letter) {
      const std::string_view before(text.data(), rest.data());
      throw BadInput(tr(
          "{}:{}: Pedra takes only the letters of Windows-1252, and \"{}\" is not one", path,
          1 + std::ranges::count(before, '\n'),
          rest.substr(
              0, static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(rest[0]))))));
    }
    rest.remove_prefix(accents::spelled_size(*letter));
  }
  return text;
}

}  // namespace

Text about_builtin(const std::string& builtin) {
  static const std::map<std::string, Text> words = {
      {"stones", tr("a pattern on a ring, read both ways")},
      {"find", tr("the first position in a text")},
      {"count", tr("how many times it is in a text")},
      {"find-all", tr("all positions in a text")},
      {"many-patterns", tr("many patterns in one text")},
      {"mismatches", tr("matches in which some letters differ")},
      {"edits", tr("matches within an edit distance")},
      {"wildcards", tr("patterns with wildcards")},
      {"melodies", tr("a tune in a song, in any key")}};
  return words.at(builtin);
}

std::string starter_file(const std::string& builtin) {
  std::string file(embedded::assignments().at(builtin + ".yaml"));
  return file.append(embedded::resources().at("task/assignment/starter.yaml"));
}

std::string with_comments_in(Language language, std::string file) {
  for (const auto& line : matches_of("# ([^#{}]+)$", file)) {
    file =
        replaced(file, line[0] + "\n", "# " + translate(line[1].c_str(), {}).in(language) + "\n");
  }
  return file;
}

sandbox::Tree own_starter_files() {
  sandbox::Tree files;
  for (const auto& [name, content] : embedded::own_example())
    files[std::string(name)].content = content;
  return files;
}

std::vector<std::string> exercise_names() {
  std::vector<std::string> names;
  for (const auto& [path, content] : embedded::unit()) {
    if (depth_of(path) == 1 && file_name(path) == "assignment.yaml")
      names.push_back(folder_of(path));
  }
  return names;
}

sandbox::Tree exercise_files(const std::string& name, Language language) {
  sandbox::Tree files;
  for (const auto& [path, content] : embedded::unit()) {
    if (is_below(path, name)) files[std::string(path.substr(name.size() + 1))].content = content;
  }
  std::string& assignment = files.at("assignment.yaml").content;
  assignment = with_comments_in(language, assignment);
  const auto translated = files.extract(std::string("statement.") + tag_of(language) + ".md");
  if (!translated) return files;
  const std::string heading = group_of("^# (.+)", translated.mapped().content);
  const std::string title = group_of("^title:.*", assignment, 0);
  if (!heading.empty() && !title.empty())
    assignment = replaced(assignment, title, "title: " + inference::yaml_string(heading));
  files["statement.en.md"] = std::exchange(files["statement.md"], translated.mapped());
  return files;
}

inference::Sample read_sample_files(const std::string& input, const std::string& output) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (!fs::is_directory(input, error))
    return {{}, input_of_a_sample(input), text_of_a_sample(output)};
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(input, error)) {
    if (!fs::equivalent(entry.path(), output, error))
      names.push_back(parse_file_name(entry.path().filename().string()));
  }
  if (names.size() != 2)
    throw BadInput(tr("{}: a sample's folder holds two files, the text and the patterns", input));
  std::ranges::sort(names);
  return {names,
          bundle(names, {input_of_a_sample(path_in(input, names[0])),
                         input_of_a_sample(path_in(input, names[1]))}),
          text_of_a_sample(output)};
}

sandbox::Tree sample_files(const std::string& name, const inference::Sample& sample,
                           const testsets::Setup& setup, Language language) {
  sandbox::Tree files;
  const std::vector<std::string_view> inputs = unbundle(sample.files, sample.input);
  const bool is_one_file = sample.files.empty();
  const std::string input = is_one_file ? "sample.in" : "sample";
  for (std::size_t i = 0; i < inputs.size(); ++i)
    files[is_one_file ? input : path_in(input, sample.files[i])].content = inputs[i];
  files["sample.out"].content = sample.output;

  std::string more(embedded::resources().at("task/assignment/starter.yaml"));
  more = replaced(more, group_of("^# sample:.*", more, 0) + "\n", "");
  files["assignment.yaml"].content =
      "# " + tr("Worked out from the sample. Check each line against the statement.").in(language) +
      "\nformat: 1\nextends: find\nname: " + inference::yaml_string(name) + "\n" +
      inference::sections_of(setup, language) +
      "program: {args: " + (is_one_file ? "[], input: stdin" : "[\"{input}\"]") +
      ", output: stdout}\nsample: {input: " + input + ", output: sample.out}\n" +
      with_comments_in(language, more);
  return files;
}

}  // namespace pedra::judge
