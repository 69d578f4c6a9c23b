#include "backup.h"

#include <fcntl.h>

#include <filesystem>

#include "credentials.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/server/sql/data_folder.h"
#include "judge/server/sql/statements.h"
#include "sandbox/interrupt.h"
#include "schema.h"

namespace pedra::judge::server {
namespace {

void copy_table(const std::string& table, Connection& from, Session& to) {
  const std::string name = '"' + replaced(table, "\"", "\"\"") + '"';
  // A few rows at a time: each may hold a whole upload.
  const std::string select = formatted("SELECT * FROM {} WHERE id > $1 ORDER BY id LIMIT 8", name);
  Record last = {0};
  for (Records records; !(records = from.run(select, last)).empty(); last = {records.back()[0]}) {
    sandbox::throw_if_interrupted();
    std::string places = "$1";
    for (std::size_t i = 2; i <= records[0].size(); ++i) places += formatted(", ${}", i);
    for (const Record& record : records)
      to.connection().run(formatted("INSERT INTO {} VALUES ({})", name, places), record);
  }
  if (last[0].integer > 0) to.query("resume_numbering", {name, last[0]});
}

// `sqlite` is whichever side is the backup, since only SQLite remembers the tables' order.
void copy_all(Connection& from, Dialect dialect, Session& to, Connection& sqlite) {
  const std::vector<std::string> scripts = migrations(to.dialect());
  const std::size_t version = schema_version(from, dialect, scripts.size());
  if (version == 0)
    throw BadInput(tr("Pedra has not used this database, so there is nothing to copy"));
  migrate(to, std::span(scripts).first(version));
  for (const std::string& table : tables_of(sqlite, Dialect::sqlite)) {
    if (table != "pedra_schema") copy_table(table, from, to);
  }
}

// `opened` is called before anything is written.
void copy_into(const std::string& path, Database& database, const std::function<void()>& opened) {
  Database copy({Dialect::sqlite, std::filesystem::absolute(path)});
  // Without a log the copy is one file, is written once, and can be read from a read-only disk.
  copy.session().connection().run_script("PRAGMA journal_mode = OFF");
  opened();
  Session from = database.snapshot();
  Session to = copy.transaction();
  copy_all(from.connection(), from.dialect(), to, to.connection());
  to.commit();
}

// Removes the file, and what SQLite keeps beside it.
struct Unfinished {
  std::string path;
  ~Unfinished() {
    for (const char* suffix : {"", "-wal", "-shm", "-journal"}) ::unlink((path + suffix).c_str());
  }
};

}  // namespace

void back_up(Database& database, const std::string& path) {
  if (std::error_code absent; exists(std::filesystem::symlink_status(path, absent)))
    fail_writing(path, EEXIST);
  const Unfinished unfinished{formatted("{}.{}.part", path, ::getpid())};
  if (!create_private_file(unfinished.path)) fail_writing(unfinished.path, EEXIST);
  copy_into(unfinished.path, database, [] {});
  if (::rename(unfinished.path.c_str(), path.c_str()) != 0) fail_writing(path);
  flush_name(path);
}

SpoolFile backup_of(Database& database) {
  std::optional<ScratchFolder> folder(std::in_place);
  const std::string path = folder->file("backup");
  create_private_file(path);
  const sandbox::Descriptor held(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  copy_into(path, database, [&] { folder.reset(); });
  return SpoolFile(formatted("/proc/self/fd/{}", held.get()));
}

void check_backup(const std::string& path) {
  const InputFile readable(path);
  Text cause;
  try {
    const auto file = open_sqlite(std::filesystem::absolute(path), false);
    const std::size_t newest = migrations(Dialect::sqlite).size();
    if (schema_version(*file, Dialect::sqlite, newest) > 0 &&
        file->run("PRAGMA quick_check(1)", {}).at(0)[0].bytes == "ok")
      return;
  } catch (const DatabaseError& error) {
    cause = error.message;
  }
  throw BadInput(tr("{} is damaged, or is not a backup of Pedra's.", path) + cause);
}

void restore(const std::string& path, Database& database) {
  const auto from = open_sqlite(std::filesystem::absolute(path), false);
  Session to = database.transaction();
  to.query("lock_schema");
  const std::vector<std::string> scripts = migrations(to.dialect());
  if (schema_version(to.connection(), to.dialect(), scripts.size()) > 0)
    throw BadInput(tr("Pedra has used this database; restore into a new folder or database"));
  copy_all(*from, Dialect::sqlite, to, *from);
  migrate(to, scripts);
  end_restored_credentials(to);
  to.commit();
}

}  // namespace pedra::judge::server
