#include "console.h"
#include "judge/program/compile/toolchain.h"
#include "judge/program/tiers.h"
#include "sandbox/pool.h"
#include "shared.h"

namespace pedra::judge {
namespace {

using sandbox::Tier;

void list(const Text& heading, const std::vector<Text>& items, Screen& screen) {
  screen.paragraph(heading, 2);
  for (const Text& item : items) screen.item(item, 4);
}

void describe(Tier tier, Screen& screen) {
  list(tr("It keeps a program from:"),
       {tr("reading or changing your files, the expected answers or other submissions"),
        tr("using the network, or signalling other processes"),
        tr("passing the limits on time, memory, output and processes, or outliving its run")},
       screen);
  std::vector<Text> gaps = {tr("exploiting a bug in the kernel itself"),
                            tr("reading what is installed below /usr; keep no secrets there")};
  if (tier == Tier::landlock) {
    gaps.push_back(tr("learning the size and dates of a file whose name it guesses"));
    gaps.push_back(
        tr("filling the disk for a moment: disk use and processes are watched, not capped"));
  }
  list(tr("It does not keep a program from:"), gaps, screen);
  if (tier == Tier::landlock) {
    screen.paragraph(tr("Programs get a private $TMPDIR. One that needs /tmp or /dev/shm gets a "
                        "judge error, never a zero."),
                     2);
  }
}

// Returns the strongest that works.
std::unique_ptr<sandbox::Pool> examine_tiers(const Assignment& assignment, Screen& screen) {
  std::unique_ptr<sandbox::Pool> best;
  screen.paragraph(tr("Sandbox"), 0, Tone::strong);
  for (const Tier tier : {Tier::namespaces, Tier::landlock}) {
    try {
      auto pool =
          std::make_unique<sandbox::Pool>(sandbox::Settings{tier, assignment.program.tools});
      screen.paragraph(
          best ? tr("{}: works", name_of(tier)) : tr("{}: works, and will be used", name_of(tier)),
          2, Tone::good);
      if (!best) best = std::move(pool);
    } catch (const sandbox::Error& error) {
      screen.paragraph(tr("{}: does not work ({})", name_of(tier), error.what()), 2, Tone::bad);
      if (const Text remedy = remedy_for(tier); !remedy.empty()) screen.paragraph(remedy, 4);
    }
  }
  screen.blank_line();
  if (best) {
    describe(best->settings().tier, screen);
  } else if (runs_without_a_sandbox()) {
    screen.paragraph(
        tr("Nothing can be graded safely. For code that you trust, --sandbox none runs it with "
           "limits alone; it can then read and change whatever you can."),
        2, Tone::bad);
  }
  screen.blank_line();
  return best;
}

Cell sanitizers(sandbox::Sandbox& sandbox) {
  using namespace std::chrono_literals;
  const sandbox::Result result =
      sandbox.run({.arguments = {"sh", "-c",
                                 "echo 'int main(void) { return 0; }' | cc -x c "
                                 "-fsanitize=address,undefined - && ./a.out"},
                   .environment = runtime_environment({}),
                   .limits = {.cpu = 30s, .wall = 60s}});
  if (result.succeeded()) return {tr("work"), Tone::good};
  return {tr("missing: sudo apt install {}", "build-essential"), Tone::warning};
}

int doctor(const Arguments& arguments) {
  const AssignmentList assignment = list_from(arguments);
  Screen screen = screen_for(arguments.language);
  const auto pool = examine_tiers(assignment, screen);

  screen.paragraph(tr("Tools, for the submissions that need them"), 0, Tone::strong);
  std::vector<std::vector<Cell>> rows = {{{tr("tool")}, {tr("found")}}};
  for (const Tool& tool : known_tools()) {
    const auto path = find_tool(tool.name, {.tools = assignment.program.tools});
    rows.push_back({{verbatim(tool.name)},
                    path ? Cell{verbatim(*path), Tone::good}
                         : Cell{tr("missing: sudo apt install {}", tool.package), Tone::warning}});
  }
  Text hindrance;
  try {
    if (pool) rows.push_back({{tr("sanitizers")}, sanitizers(*pool)});
  } catch (const sandbox::Error& error) {
    hindrance = tr("The sanitizers cannot look for memory errors here: {}.", error.what());
  }
  screen.table(rows);
  if (!hindrance.empty()) screen.paragraph(hindrance, 0, Tone::warning);
  screen.paragraph(tr("A submission that needs a missing tool gets a judge error, never a zero."));
  print(screen.text());
  return pool ? exit_status::done : exit_status::judge_failed;
}

}  // namespace

Command doctor_command() {
  return {
      "doctor", tr("Say what this machine can enforce and build"), {}, {"--assignment"}, doctor};
}

}  // namespace pedra::judge
