#include "database.h"

#include "statements.h"

namespace pedra::judge::server {
namespace {

constexpr int most_on_loan = 12;
// Writers may all be waiting for one lock, and pages must go on meanwhile.
constexpr int most_writers = 8;
constexpr std::chrono::seconds longest_wait_for_a_loan(30);

}  // namespace

std::unique_ptr<Connection> Database::connect() const {
  return location_.dialect == Dialect::sqlite ? open_sqlite(location_.address, true)
                                              : open_postgres(location_.address);
}

Session::Session(Database& database, Kind kind)
    : database_(database), writes_(kind == Kind::transaction) {
  {
    std::unique_lock lock(database.mutex_);
    if (!database.returned_.wait_for(lock, longest_wait_for_a_loan, [&] {
          return database.on_loan_ < most_on_loan && (!writes_ || database.writers_ < most_writers);
        })) {
      throw DatabaseError(tr("the database is too busy to answer"));
    }
    ++database.on_loan_;
    database.writers_ += writes_ ? 1 : 0;
    if (!database.idle_.empty()) {
      connection_ = std::move(database.idle_.back());
      database.idle_.pop_back();
    }
  }
  try {
    if (!connection_ || !connection_->is_sound()) connection_ = database.connect();
    if (kind == Kind::plain) return;
    query(writes_ ? "begin_writing" : "begin_reading");
    in_transaction_ = true;
  } catch (...) {
    connection_.reset();
    give_back();
    throw;
  }
}

Session::~Session() {
  try {
    if (in_transaction_) connection_->run_script("ROLLBACK");
  } catch (const std::exception&) {
    connection_.reset();  // which rolls back too
  }
  give_back();
}

void Session::give_back() {
  const std::lock_guard lock(database_.mutex_);
  if (connection_) database_.idle_.push_back(std::move(connection_));
  --database_.on_loan_;
  database_.writers_ -= writes_ ? 1 : 0;
  database_.returned_.notify_all();
}

Dialect Session::dialect() const { return database_.location().dialect; }

Records Session::query(const std::string& name, const Record& arguments) {
  const std::string& text = statement(name, dialect());
  return text.empty() ? Records() : connection_->run(text, arguments);
}

std::optional<Record> Session::first(const std::string& name, const Record& arguments) {
  Records records = query(name, arguments);
  return records.empty() ? std::nullopt : std::optional(std::move(records.front()));
}

void Session::commit() {
  connection_->run_script("COMMIT");
  in_transaction_ = false;
}

}  // namespace pedra::judge::server
