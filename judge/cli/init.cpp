#include <algorithm>
#include <filesystem>

#include "console.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/printable.h"
#include "judge/output/platforms/starter.h"
#include "judge/task/assignment/assignment.h"
#include "judge/task/assignment/starter.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

std::string one_of(const char* option, const std::string& value,
                   const std::vector<std::string>& choices) {
  if (std::ranges::count(choices, value) > 0) return value;
  throw BadInput(verbatim(option) + tr("\"{}\" is not one of: {}", value, join(choices)));
}

void show_lines(const Text& label, const std::string& lines, Screen& screen) {
  if (trim(lines).empty()) {
    return screen.paragraph(label + (lines.empty() ? tr("nothing") : tr("an empty line")), 2);
  }
  screen.paragraph(label, 2);
  screen.quote(printable_lines(lines, 12, 72), 4);
}

void show_doubts(const std::vector<inference::Doubt>& doubts, Screen& screen) {
  constexpr std::size_t most_shown = 4;
  const auto show_output = [&](const Text& whose, const std::optional<std::string>& output) {
    if (output) return show_lines(tr("{} answers:", whose), *output, screen);
    screen.paragraph(tr("{} has no such input.", whose), 2);
  };
  for (const auto& doubt : std::span(doubts).first(std::min(doubts.size(), most_shown))) {
    screen.blank_line();
    screen.paragraph(tr("The sample also fits with:"), 0, Tone::warning);
    screen.line(doubt.keys.in(screen.language()), 4);
    show_lines(tr("The two differ on this input:"), doubt.input, screen);
    show_output(tr("The reading that was taken"), doubt.taken);
    show_output(tr("The other"), doubt.other);
  }
  if (doubts.size() <= most_shown) return;
  screen.blank_line();
  screen.paragraph(tr("Less likely, it also fits:"));
  for (const auto& doubt : std::span(doubts).subspan(most_shown))
    screen.line(doubt.keys.in(screen.language()), 4);
}

void show_nearest(const inference::Guesses& guesses, Screen& screen) {
  screen.paragraph(tr("No search explains this sample, so nothing was written."), 0, Tone::bad);
  if (const auto& nearest = guesses.nearest) {
    const inference::Agreement& agreement = guesses.agreement;
    screen.paragraph(tr("The nearest reading is this one. Lines of the output that it gives: {}.",
                        agreement.right_lines));
    screen.quote(printable_lines(inference::sections_of(nearest->setup, screen.language()), 30), 2);
    show_lines(tr("Line {} of the sample's output is:", agreement.line), agreement.theirs, screen);
    show_lines(tr("That reading gives:"), agreement.ours, screen);
  } else if (guesses.reads_the_input) {
    screen.paragraph(
        tr("The input can be read as patterns and texts, but the output does not look "
           "like their matches. A sample needs at least one match."));
  } else {
    screen.paragraph(
        tr("The input could not be read as cases that each have a text and a pattern, "
           "or a list of patterns."));
  }
  screen.blank_line();
  screen.paragraph(
      tr("Check the sample for a slip. If the task is not a search, start from your "
         "solution: `pedra init --assignment z-function` writes an example."));
}

// Says what it took, and what the sample leaves open. Has no files if nothing fits.
sandbox::Tree files_from_sample(const std::vector<std::string>& paths, const fs::path& folder,
                                Screen& screen) {
  const inference::Sample sample = read_sample_files(paths.at(0), paths.at(1));
  const inference::Guesses guesses = inference::guess_from(sample);
  if (guesses.fitting.empty()) {
    show_nearest(guesses, screen);
    return {};
  }
  const auto& setup = guesses.fitting.front().setup;
  screen.paragraph(tr("This reading explains the sample, and was taken:"), 0, Tone::strong);
  for (const Text& line : Task({setup}).statement()) screen.item(line, 2);
  show_doubts(inference::doubts_about(guesses.fitting), screen);
  screen.blank_line();
  for (const Text& caution : inference::cautions_about(setup, sample))
    screen.paragraph(caution, 0, Tone::warning);
  screen.paragraph(
      tr("A sample does not show the letters and sizes that are allowed. Copy them "
         "from the statement into {}, then run `pedra verify`.",
         starter_assignment));
  screen.blank_line();
  const fs::path whole = (fs::absolute(folder) / "").lexically_normal().parent_path();
  return sample_files(whole.has_filename() ? printable(whole.filename().string()) : "search",
                      sample, setup, screen.language());
}

sandbox::Tree with_comments_translated(sandbox::Tree files, Language language) {
  for (auto& [path, entry] : files) entry.content = with_comments_in(language, entry.content);
  return files;
}

sandbox::Tree files_by_name(const Arguments& arguments) {
  if (const auto task = arguments.get("--task")) {
    one_of("--task:", *task, {"own"});
    return with_comments_translated(own_starter_files(), arguments.language);
  }
  const std::string name = arguments.get("--assignment").value_or("stones");
  if (std::ranges::count(builtin_assignments(), name) > 0) {
    return {{starter_assignment,
             {.content = with_comments_in(arguments.language, starter_file(name))}}};
  }
  if (std::ranges::count(exercise_names(), name) > 0)
    return exercise_files(name, arguments.language);
  throw BadInput(verbatim("--assignment:") +
                 tr("\"{}\" is neither a built-in ({}) nor a shipped exercise ({})", name,
                    join(builtin_assignments()), join(exercise_names())));
}

// A sample that already lies in its place stays as it was saved.
void refuse_overwriting(sandbox::Tree& files, const fs::path& folder, const Arguments& arguments) {
  std::error_code absent;
  for (const std::string& given : arguments.all("--sample")) {
    std::erase_if(files, [&](const auto& file) {
      const fs::path path = folder / file.first;
      return (fs::equivalent(path, given, absent) ||
              fs::equivalent(path.parent_path(), given, absent)) &&
             as_plain_input({}, {read_if_there(path).value_or("")}) == file.second.content;
    });
  }
  for (const auto& [path, entry] : files) {
    const bool in_the_way = fs::exists(fs::symlink_status(folder / path, absent)) &&
                            read_if_there(folder / path) != entry.content;
    if (in_the_way && !arguments.has("--force")) {
      throw BadInput(
          tr("{} exists; --force replaces it", (folder / path).lexically_normal().string()));
    }
  }
}

int init(const Arguments& arguments) {
  const fs::path folder = arguments.get("DIR").value_or(".");
  const auto platform = arguments.get("--ci");
  const std::string source = arguments.get("--source").value_or("");
  if (!platform && arguments.has("--source")) throw BadInput(tr("--source goes with --ci"));
  const auto starts = std::ranges::count_if(std::array{"--task", "--assignment", "--sample"},
                                            [&](const char* name) { return arguments.has(name); });
  if (starts > 1) throw BadInput(tr("give only one of --assignment, --sample and --task"));
  Screen screen = screen_for(arguments.language);
  sandbox::Tree files;
  if (arguments.has("--sample")) {
    files = files_from_sample(arguments.all("--sample"), folder, screen);
    if (files.empty()) {
      print(screen.text());
      return exit_status::not_accepted;
    }
  } else if (!platform || starts > 0 || !read_if_there(folder / starter_assignment)) {
    // Adding CI to an assignment that is already written keeps that assignment.
    files = files_by_name(arguments);
  }
  if (platform) {
    files.merge(with_comments_translated(
        platform_files(one_of("--ci:", *platform, platform_names()), source, folder),
        arguments.language));
  }
  refuse_leaks(files, folder);
  refuse_overwriting(files, folder, arguments);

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
           {"--sample", "IN OUT", tr("Work the assignment out from a statement's sample")},
           {"--task", "own", tr("Start a task made of your own programs")},
           {"--ci", "PLATFORM", tr("github, gitlab, classroom50, gradescope or vpl")},
           {"--source", "ADDRESS", tr("Where jobs get Pedra: a .tar.gz, a .deb or git")},
           {"--force", "", tr("Replace files that exist")}},
          {"--assignment"},
          init};
}

}  // namespace pedra::judge
