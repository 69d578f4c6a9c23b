#include "starter.h"

#include "assignment.h"
#include "embedded/assignments.h"
#include "embedded/own_example.h"
#include "embedded/resources.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {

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

}  // namespace pedra::judge
