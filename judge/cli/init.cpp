#include <algorithm>
#include <filesystem>

#include "console.h"
#include "judge/basics/files/disk.h"
#include "judge/output/platforms/starter.h"
#include "judge/task/assignment/assignment.h"
#include "judge/task/assignment/starter.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

std::string one_of(const char* option, const std::string& value,
                   const std::vector<std::string>& choices) {
  if (std::ranges::count(choices, value) > 0) return value;
  throw BadInput(verbatim(option) + tr("\"{}\" is not one of: {}", value, join(choices)));
}

int init(const Arguments& arguments) {
  const fs::path folder = arguments.get("DIR").value_or(".");
  const auto platform = arguments.get("--ci");
  const std::string source = arguments.get("--source").value_or("");
  if (!platform && arguments.has("--source")) throw BadInput(tr("--source goes with --ci"));
  sandbox::Tree files;
  if (platform)
    files = platform_files(one_of("--ci:", *platform, platform_names()), source, folder);
  // Adding CI to an assignment that is already written keeps that assignment.
  if (const auto task = arguments.get("--task")) {
    one_of("--task:", *task, {"own"});
    if (arguments.has("--assignment")) throw BadInput(tr("give --task or --assignment, not both"));
    files.merge(own_starter_files());
  } else if (!platform || arguments.has("--assignment") ||
             !read_if_there(folder / starter_assignment)) {
    const std::string name = one_of(
        "--assignment:", arguments.get("--assignment").value_or("stones"), builtin_assignments());
    files[starter_assignment].content = starter_file(name);
  }
  refuse_leaks(files, folder);
  for (auto& [path, entry] : files) {
    entry.content = with_comments_in(arguments.language, entry.content);
    std::error_code absent;
    const bool in_the_way = fs::exists(fs::symlink_status(folder / path, absent)) &&
                            read_if_there(folder / path) != entry.content;
    if (in_the_way && !arguments.has("--force")) {
      throw BadInput(
          tr("{} exists; --force replaces it", (folder / path).lexically_normal().string()));
    }
  }

  Screen screen = screen_for(arguments.language);
  for (const auto& [path, entry] : files) {
    const fs::path file = (folder / path).lexically_normal();
    make_folders((folder / path).parent_path());
    write_file(file, entry.content);
    if (holds_a_seed(path)) {
      fs::permissions(file, fs::perms::owner_all);
    } else if (entry.kind == sandbox::Entry::Kind::executable) {
      fs::permissions(file, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                      fs::perm_options::add);
    }
    screen.line(tr("Wrote {}", file.string()).in(arguments.language));
  }
  if (platform && source_in(folder).empty()) {
    screen.paragraph(tr("Jobs need to know where Pedra comes from: set the variable PEDRA_SOURCE, "
                        "or edit the top of pedra.sh."),
                     0, Tone::warning);
  }
  print(screen.text());
  return exit_status::done;
}

}  // namespace

Command init_command() {
  return {"init",
          tr("Write a commented assignment file, or a CI set-up"),
          {{"DIR", "", tr("Where to write (default: this folder)")},
           {"--task", "own", tr("Start a task made of your own programs")},
           {"--ci", "PLATFORM", tr("github, gitlab, classroom50, gradescope or vpl")},
           {"--source", "ADDRESS", tr("Where jobs get Pedra: a .tar.gz, a .deb or git")},
           {"--force", "", tr("Replace files that exist")}},
          {"--assignment"},
          init};
}

}  // namespace pedra::judge
