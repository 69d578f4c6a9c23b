#include "schema.h"

#include <algorithm>

#include "judge/server/sql/statements.h"
#include "upgrade.h"

namespace pedra::judge::server {

std::vector<std::string> tables_of(Connection& connection, Dialect dialect) {
  std::vector<std::string> names;
  for (Record& record : connection.run(statement("tables", dialect), {}))
    names.push_back(std::move(record[0].bytes));
  return names;
}

std::size_t schema_version(Connection& connection, Dialect dialect, std::size_t newest) {
  if (std::ranges::count(tables_of(connection, dialect), "pedra_schema") == 0) return 0;
  const auto version = static_cast<std::size_t>(
      connection.run(statement("schema_version", dialect), {}).at(0)[0].integer);
  if (version > newest) {
    throw BadInput(
        tr("the database is in format {}, and this Pedra reads up to {}; install a newer one",
           version, newest));
  }
  return version;
}

std::size_t migrate(Session& transaction, std::span<const std::string> scripts) {
  transaction.query("lock_schema");
  Connection& connection = transaction.connection();
  const std::size_t found = schema_version(connection, transaction.dialect(), scripts.size());
  for (std::size_t version = found; version < scripts.size(); ++version) {
    connection.run_script(scripts[version]);
    if (version + 1 == 5) upgrade_records(transaction, found);
    transaction.query("set_schema_version", {version + 1});
  }
  return found;
}

std::size_t migrate(Database& database) {
  Session transaction = database.transaction();
  const std::size_t found = migrate(transaction, migrations(transaction.dialect()));
  transaction.commit();
  return found;
}

}  // namespace pedra::judge::server
