#include "starter.h"

#include <array>

#include "embedded/resources.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/settings/setting.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/assignment/extending.h"
#include "judge/task/assignment/list.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

// Which of the instructor's files a platform keeps from students.
enum class Hides { nothing, the_script, everything };

struct Platform {
  std::string_view name;
  std::string_view script;  // in templates/
  std::string_view path;
  Hides hides;
};

constexpr std::array<Platform, 5> platforms = {
    {{"github", "github.yml", ".github/workflows/pedra.yml", Hides::nothing},
     {"gitlab", "gitlab.yml", ".gitlab-ci.yml", Hides::nothing},
     {"classroom50", "autograder.py", "autograder.py", Hides::nothing},
     {"gradescope", "run_autograder.sh", "run_autograder", Hides::everything},
     {"vpl", "vpl_evaluate.sh", "vpl_evaluate.sh", Hides::the_script}}};

sandbox::Entry template_named(std::string_view name) {
  using Kind = sandbox::Entry::Kind;
  const std::string content(
      embedded::resources().at("output/platforms/templates/" + std::string(name)));
  return {content.starts_with("#!") ? Kind::executable : Kind::file, content};
}

// What will be in a file once `files` are written. Empty if there will be none.
std::string content_after(const sandbox::Tree& files, const fs::path& folder,
                          std::string_view path) {
  const auto file = files.find(std::string(path));
  return file != files.end() ? file->second.content : read_if_there(folder / path).value_or("");
}

Setting assignment_after(const sandbox::Tree& files, const fs::path& folder) {
  std::vector<std::string> bases;
  return with_its_bases(content_after(files, folder, starter_assignment),
                        (folder / starter_assignment).lexically_normal(), Reach::anywhere, bases);
}

// A kit shows all its tests, and has no solution.
bool has_secret_files(const Setting& assignment, const fs::path& folder) {
  const auto base = assignment.find("extends");
  if (!assignment.find("task") && !assignment.find("exercises") && !(base && file_named_by(*base)))
    return false;
  // Only a task with a solution is ever written by this command.
  if (const auto solution = assignment.find("task").value_or(assignment).find("solution");
      solution && solution->word() != "none")
    return true;
  const AssignmentList list = load_list(folder / starter_assignment);
  return std::ranges::any_of(list.parts(), [](const Assignment* part) {
    const own::Settings& own = part->task->settings.own;
    return own.solution || own.is_a_package ||
           (own.has_given_tests && has_hidden_tests(*part) && part->feedback != Feedback::full);
  });
}

// 0 if it has none.
std::uint64_t secret_seed_in(const Setting& assignment) {
  std::uint64_t seed = 0;
  if (const auto key = assignment.find("seed"))
    key->read_with([&](const Setting& s) { seed = parse_whole(s.word(), 0, UINT64_MAX); });
  return is_secret(seed) ? seed : 0;
}

// A set-up that is in use keeps its tests.
std::string seed_for(const Platform& platform, const fs::path& folder) {
  if (const auto script = read_if_there(folder / platform.path)) {
    std::string kept = group_of("^[^#]*seed[= ]['\"]?([0-9]+)", *script);
    if (!kept.empty()) return kept;
    const std::uint64_t in_file = secret_seed_in(assignment_after({}, folder));
    if (in_file != 0 && platform.hides == Hides::everything) return std::to_string(in_file);
  }
  return std::to_string(secret_seed());
}

}  // namespace

std::vector<std::string> platform_names() {
  std::vector<std::string> names;
  names.reserve(platforms.size());
  for (const Platform& platform : platforms) names.emplace_back(platform.name);
  return names;
}

std::string source_in(const fs::path& folder) {
  const std::string word =
      group_of("^default_source=(.*)$", read_if_there(folder / "pedra.sh").value_or(""));
  return word == "''" ? "" : word;
}

bool holds_a_seed(std::string_view path) {
  return std::ranges::any_of(platforms, [&](const Platform& platform) {
    return platform.path == path && platform.hides != Hides::nothing;
  });
}

sandbox::Tree platform_files(const std::string& platform, const std::string& source,
                             const fs::path& folder) {
  const Platform& chosen = *std::ranges::find(platforms, platform, &Platform::name);
  sandbox::Tree files;
  const std::string kept = source_in(folder);
  files["pedra.sh"].content = replaced(template_named("pedra.sh").content, "'@SOURCE@'",
                                       source.empty() && !kept.empty() ? kept : shell_word(source));
  if (platform == "gradescope") files["setup.sh"] = template_named("setup.sh");
  sandbox::Entry& script = files[std::string(chosen.path)] = template_named(chosen.script);
  if (holds_a_seed(chosen.path))
    script.content = replaced(script.content, "@SEED@", seed_for(chosen, folder));
  return files;
}

void refuse_leaks(const sandbox::Tree& files, const fs::path& folder) {
  const auto is_set_up = [&](const Platform& platform) {
    return contains(content_after(files, folder, platform.path), "pedra.sh");
  };
  for (const Platform& platform : platforms) {
    if (platform.hides == Hides::everything || !is_set_up(platform)) continue;
    const Setting assignment = assignment_after(files, folder);
    if (has_secret_files(assignment, folder)) {
      throw BadInput(tr(
          "with {}, students could read the solution or the tests of a task of your own. Set it "
          "up in a kit from `pedra gen --format kit`, and grade with `pedra grade`, pedra-server "
          "or --ci gradescope, in a folder that they do not get",
          platform.name));
    }
    if (secret_seed_in(assignment) != 0) {
      throw BadInput(tr("with {}, students could read the secret seed in {}; remove it from there",
                        platform.name, starter_assignment));
    }
    for (const Platform& other : platforms) {
      if (platform.hides == Hides::nothing && holds_a_seed(other.path) && is_set_up(other)) {
        throw BadInput(
            tr("with {}, students could read the secret seed in {}; give each platform a folder of "
               "its own",
               platform.name, other.path));
      }
    }
  }
}

}  // namespace pedra::judge
