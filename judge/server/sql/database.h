#pragma once

#include <condition_variable>
#include <mutex>

#include "connection.h"

namespace pedra::judge::server {

class Database;

// A connection on loan. A transaction that was not committed is rolled back when it is returned.
// A thread must not hold two of one database: they are few, and it could wait for itself.
class Session {
 public:
  Session(const Session&) = delete;
  ~Session();

  // Runs the statement of that name in the .sql files.
  Records query(const std::string& name, const Record& arguments = {});

  // Likewise, for its first row.
  std::optional<Record> first(const std::string& name, const Record& arguments = {});

  // Returns once the changes are on the disk.
  void commit();

  Dialect dialect() const;
  Connection& connection() { return *connection_; }

 private:
  friend class Database;
  enum class Kind { plain, snapshot, transaction };

  Session(Database& database, Kind kind);
  void give_back();

  Database& database_;
  bool writes_;
  std::unique_ptr<Connection> connection_;
  bool in_transaction_ = false;
};

struct Location {
  Dialect dialect = Dialect::sqlite;
  std::string address;  // of PostgreSQL, or the path of a file that exists
};

// Safe from any thread. It connects when asked, so it outlives a restart of PostgreSQL.
class Database {
 public:
  explicit Database(Location location) : location_(std::move(location)) {}

  const Location& location() const { return location_; }

  Session session() { return {*this, Session::Kind::plain}; }  // each statement stands alone
  Session transaction() { return {*this, Session::Kind::transaction}; }
  Session snapshot() { return {*this, Session::Kind::snapshot}; }  // reads one moment

  // Calls a function of the store with a session that is given back at once.
  auto ask(const auto& function, const auto&... arguments) {
    Session loan = session();
    return function(loan, arguments...);
  }

  // One that is not on loan, to wait on.
  std::unique_ptr<Connection> connect() const;

 private:
  friend class Session;

  Location location_;
  std::mutex mutex_;
  std::condition_variable returned_;
  std::vector<std::unique_ptr<Connection>> idle_;
  int on_loan_ = 0;
  int writers_ = 0;  // of those
};

}  // namespace pedra::judge::server
