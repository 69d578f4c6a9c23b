#include "options.h"

#include <sys/stat.h>

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/cli/console.h"
#include "judge/server/store/schema.h"

namespace pedra::judge {

CommandLine this_program() {
  using namespace server;
  const Parameter id{"ID", "", tr("A person's id, as in the roster"), true};
  const Parameter dry_run{"--dry-run", "", tr("Say what would change, and change nothing")};
  const std::vector<Command> commands = {
      {"serve",
       tr("Run the site, and grade"),
       {{"--port", "N", tr("The port (default: 8080; 0 takes any that is free)")},
        {"--listen", "ADDRESS", tr("The address to listen on (default: 127.0.0.1)")},
        {"--identity-header", "NAME", tr("The header in which a proxy says who has signed in")},
        {"--identity-secret", "FILE", tr("Holds the secret that this proxy sends too")}},
       {"--data", "--database", "--url", "--jobs", "--sandbox"},
       serve},
      {"worker",
       tr("Grade, without the site"),
       {},
       {"--data", "--database", "--jobs", "--sandbox"},
       run_worker},
      {"add",
       tr("Add an assignment, with a secret seed"),
       {{"ASSIGNMENT", "", tr("A built-in's name, or an assignment file"), true},
        {"--replace", "", tr("Replace the one of that name, and regrade if need be")},
        {"--seed", "N", tr("A seed of your own, in place of a random one")},
        dry_run},
       storage_options,
       add_assignment},
      {"import",
       tr("Enrol a class, and write the new people's links"),
       {{"ROSTER", "", tr("A CSV file, or Moodle's grading worksheet"), true},
        {"-o,--output", "FILE", tr("In place of standard output")},
        {"--confirm-teams", "", tr("Accept the teams that an import has asked about")},
        dry_run},
       {"--data", "--database", "--url"},
       import_roster},
      {"link",
       tr("Invite one person again, ending their link or password"),
       {id, {"--instructor", "", tr("Add an instructor with this id")}},
       {"--data", "--database", "--url"},
       renew_link},
      {"revoke", tr("Stop one person from signing in"), {id}, storage_options, revoke_link},
      {"grades",
       tr("Write an assignment's gradebook"),
       {{"NAME", "", tr("The assignment's name"), true},
        {"-o,--output", "FILE", tr("In place of standard output")},
        {"--worksheet", "FILE", tr("Fill in a copy of Moodle's grading worksheet")},
        {"--scale", "N", tr("The top mark (default: 100)")},
        {"--semicolons", "", tr("Semicolons and decimal commas")}},
       storage_options,
       write_grades},
      {"remove",
       tr("Remove an assignment or a person added by mistake"),
       {{"--assignment", "NAME", tr("The assignment's name")},
        {"--person", "ID", tr("A person's id, as in the roster")}},
       storage_options,
       remove_one},
      {"backup",
       tr("Copy everything to one file, while the server runs"),
       {{"FILE", "", tr("A new file"), true}},
       storage_options,
       make_backup},
      {"restore",
       tr("Fill a new folder or database from a backup"),
       {{"FILE", "", tr("What `backup` wrote"), true}},
       storage_options,
       restore_backup}};
  return {"pedra-server",
          tr("Pedra's online judge."),
          commands,
          {{"--data", "DIR", tr("The folder of the SQLite database")},
           {"--database", "URL", tr("A postgresql:// address, in place of --data")},
           {"--url", "URL", tr("The address at which people reach the site")},
           {"--jobs", "N", tr("Submissions graded at once here (default: one for each core)")},
           {"--sandbox", "TIER", tr("auto (the default), namespaces or landlock")},
           {"--lang", "en|pt-BR", tr("Language (default: the locale's)")}}};
}

}  // namespace pedra::judge

namespace pedra::judge::server {

Location location_from(const Arguments& arguments, IfAbsent if_absent) {
  if (const auto address = arguments.get("--database")) return {Dialect::postgres, *address};
  if (const auto folder = arguments.get("--data")) return data_folder(*folder, if_absent);
  throw BadInput(tr("give --data DIR, or --database postgresql://..."));
}

std::unique_ptr<Database> database_from(const Arguments& arguments, IfAbsent if_absent) {
  auto database = std::make_unique<Database>(location_from(arguments, if_absent));
  if (migrate(*database) == 0)
    remark(arguments, tr("Started a new course in {}.",
                         arguments.has("--database") ? "PostgreSQL" : *arguments.get("--data")));
  return database;
}

Author author_of(const Arguments& arguments) {
  return {.wish = arguments.has("--dry-run") ? Author::Wish::dry_run : Author::Wish::go_on};
}

StoredAssignment assignment_called(const std::string& name, Session& session) {
  if (auto stored = find_assignment(session, name)) return std::move(*stored);
  std::vector<std::string> names;
  for (const StoredAssignment& stored : all_assignments(session))
    names.push_back(stored.assignment().name);
  throw BadInput(tr("There is no assignment \"{}\".", name) +
                 (names.empty() ? tr("There are none yet.") : tr("There are: {}.", join(names))));
}

// No near id is suggested: its owner is somebody else, whose link the command would end.
Person person_called(const std::string& id, Session& session) {
  if (auto person = find_person(session, decoded_name(id))) return std::move(*person);
  for (const Person& person : everyone(session)) {
    if (folded(person.name) == folded(id) || folded(person.id) == folded(id))
      throw BadInput(
          tr("nobody has the id \"{}\"; {} has the id \"{}\"", id, person.name, person.id));
  }
  throw BadInput(tr("nobody has the id \"{}\"", id));
}

std::optional<std::string> url_from(const Arguments& arguments) {
  if (!arguments.has("--url")) return std::nullopt;
  std::string url = lower(trim(*arguments.get("--url")));
  if (url.ends_with('/')) url.pop_back();
  for (const std::string_view scheme : {"http://", "https://"}) {
    if (url.starts_with(scheme) && url.size() > scheme.size() &&
        url.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_.:[]", scheme.size()) ==
            std::string::npos)
      return url;
  }
  throw BadInput(verbatim("--url:") +
                 tr("give http:// or https:// and a host, without a path, as in {}",
                    "https://pedra.example.edu"));
}

std::optional<std::string> public_url(Session& session) {
  const auto stored = site_url(session);
  return stored && !stored->starts_with("http://127.") ? stored : std::nullopt;
}

std::string private_output(const Arguments& arguments) {
  ::umask(077);
  std::string path = arguments.get("--output").value_or("-");
  // A file that is replaced keeps its mode, and the shell has made the one that `>` names.
  const char* file = path == "-" ? "/dev/stdout" : path.c_str();
  if (struct stat status{}; ::stat(file, &status) == 0 && S_ISREG(status.st_mode))
    ::chmod(file, status.st_mode & S_IRWXU);
  return path;
}

void say(const Arguments& arguments, const std::vector<Text>& paragraphs) {
  Screen screen = screen_for(arguments.language);
  for (const Text& paragraph : paragraphs) {
    if (!paragraph.empty()) screen.paragraph(paragraph);
  }
  print(screen.text());
}

void remark(const Arguments& arguments, const Text& text) {
  Screen screen(arguments.language, false);
  screen.paragraph(text);
  std::fputs(screen.text().c_str(), stderr);
}

}  // namespace pedra::judge::server
