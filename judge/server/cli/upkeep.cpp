#include "judge/basics/text/ascii.h"
#include "judge/server/store/backup.h"
#include "judge/server/store/removal.h"
#include "options.h"

namespace pedra::judge::server {
namespace {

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
  Session session = database.session();
  const std::vector<Person> people = everyone(session);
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
  Session transaction = database->transaction();
  const bool removed =
      name ? remove_assignment(transaction, assignment_called(*name, transaction).key)
           : remove_person(transaction, person_called(*id, transaction).key);
  if (!removed)
    throw BadInput(tr("{} was not removed: a student's submission or score would be lost",
                      name ? *name : *id));
  transaction.commit();
  say(arguments, {tr("Removed {}.", name ? *name : *id)});
  return exit_status::done;
}

}  // namespace

Command remove_command() {
  return {"remove",
          tr("Remove an assignment or a person added by mistake"),
          {{"--assignment", "NAME", tr("The assignment's name")},
           {"--person", "ID", tr("A person's id, as in the roster")}},
          storage_options,
          remove_one};
}

Command backup_command() {
  return {"backup",
          tr("Copy everything to one file, while the server runs"),
          {{"FILE", "", tr("A new file"), true}},
          storage_options,
          make_backup};
}

Command restore_command() {
  return {"restore",
          tr("Fill a new folder or database from a backup"),
          {{"FILE", "", tr("What `backup` wrote"), true}},
          storage_options,
          restore_backup};
}

}  // namespace pedra::judge::server
