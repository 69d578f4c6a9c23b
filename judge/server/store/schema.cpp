#include "schema.h"

#include <algorithm>

#include "judge/server/sql/statements.h"
#include "submissions.h"

namespace pedra::judge::server {
namespace {

void store_answers(Session& transaction) {
  for (const Record& key : transaction.query("assignment_keys")) {
    const Record stored = transaction.query("settings_and_inputs", key).at(0);
    Value answers;
    try {
      answers = Value::blob(answers_to(stored[1].bytes, read_settings(stored[0].bytes)));
    } catch (const Problem&) {
      continue;  // a damaged assignment gives judge errors, and must not lock up the others
    }
    transaction.query("store_answers", {key[0], answers});
  }
}

void find_attachments(Session& transaction) {
  for (const Record& keys : transaction.query("results_of_zero")) {
    const Record stored = transaction.query("summary_and_listing", {keys[0]}).at(0);
    bool found = false;
    try {
      found = is_attachment(read_summary(stored[0].bytes).verdict, read_listing(stored[1].bytes));
    } catch (const Problem&) {
      continue;  // as above
    }
    transaction.query("set_attachment", {keys[1], found});
  }
}

}  // namespace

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
    if (version + 1 == 2) store_answers(transaction);
    if (version + 1 == 3) find_attachments(transaction);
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
