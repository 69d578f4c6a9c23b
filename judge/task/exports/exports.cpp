#include "exports.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"

namespace pedra::judge {

void Export::add_tests(const std::string& folder, std::span<const Test> all, const Task& task) {
  // Kattis takes them in the order of their names.
  const std::size_t digits = std::max<std::size_t>(std::to_string(all.size()).size(), 2);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::string name = formatted("{}/{:0{}}", folder, i + 1, digits);
    files[name + ".in"].content = task.write_input(all[i].cases);
    files[name + ".ans"].content = task.write_output(all[i]);
  }
  tests += all.size();
  ++groups;
}

std::string Export::add_program(const std::string& folder, const own::OwnProgram& program) {
  const bool is_one_file = program.files.size() == 1 && program.files.contains(program.name);
  const std::string home = is_one_file ? folder : path_in(folder, stem_of(program.name));
  for (const auto& [name, entry] : program.files) files[path_in(home, name)] = entry;
  return is_one_file ? path_in(home, program.name) : home;
}

}  // namespace pedra::judge
