#include "judge/basics/text/ascii.h"
#include "judge/server/actions/people.h"
#include "judge/server/store/backup.h"
#include "options.h"

namespace pedra::judge::server {

// Without migrating: a backup is what one takes before an upgrade.
int make_backup(const Arguments& arguments) {
  Database database(location_from(arguments, IfAbsent::refuse));
  back_up(database, *arguments.get("FILE"));
  say(arguments, {tr("Wrote {}", *arguments.get("FILE"))});
  return exit_status::done;
}

int restore_backup(const Arguments& arguments) {
  check_backup(*arguments.get("FILE"));
  Database database(location_from(arguments, IfAbsent::create));
  restore(*arguments.get("FILE"), database);
  const std::vector<Person> people = database.ask(everyone);
  const auto instructor = std::ranges::find_if(people, [](const Person& person) {
    return person.role == Role::instructor && !person.is_dropped;
  });
  say(arguments,
      {tr("Restored {}", *arguments.get("FILE")),
       tr("All sessions and API tokens have ended, and staff need new links. `pedra-server link {} "
          "--instructor`, with the same --data or --database, prints the first.",
          shell_word(instructor == people.end() ? "instructor" : instructor->id)),
       tr("Students sign in as they did when the backup was made. If you have revoked or dropped "
          "one since, do it again.")});
  return exit_status::done;
}

int remove_one(const Arguments& arguments) {
  const auto name = arguments.get("--assignment");
  const auto id = arguments.get("--person");
  if (name.has_value() == id.has_value())
    throw BadInput(tr("give either --assignment NAME or --person ID"));
  const auto database = database_from(arguments, IfAbsent::refuse);
  const Subject subject = database->ask([&](Session& session) {
    return name ? Subject{assignment_called(*name, session).key}
                : Subject{0, person_called(*id, session).key};
  });
  remove_a_mistake(*database, {}, subject, name ? *name : *id);
  say(arguments, {tr("Removed {}.", name ? *name : *id)});
  return exit_status::done;
}

}  // namespace pedra::judge::server
