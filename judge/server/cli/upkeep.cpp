#include "judge/server/sql/backup.h"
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
  say(arguments, {tr("Restored {}", *arguments.get("FILE"))});
  return exit_status::done;
}

}  // namespace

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
