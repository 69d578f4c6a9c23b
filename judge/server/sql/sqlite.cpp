#include <sqlite3.h>

#include <algorithm>

#include "connection.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

using namespace std::chrono_literals;

void give_the_time(sqlite3_context* context, int, sqlite3_value**) {
  ::sqlite3_result_int64(context, now().time_since_epoch().count());
}

// SQLite's own waits grow to 100 ms, in which a busy writer can take the lock again and again.
int wait_for_the_lock(void*, int tries) {
  constexpr int step_ms = 2;
  constexpr int timeout_ms = 30'000;
  ::sqlite3_sleep(step_ms);
  return tries < timeout_ms / step_ms ? 1 : 0;
}

// Up to SQLite 3.51.2, a checkpoint that starts while another connection commits and restarts the
// log can lose that commit: https://sqlite.org/wal.html#walresetbug. So this replaces the automatic
// checkpoint, and a second connection holds the write lock throughout. SQLITE_CHECKPOINT_FULL would
// not do: it goes on without the lock if that is taken.
int checkpoint_with_no_writer(void*, sqlite3* handle, const char* schema, int pages) {
  constexpr int most_pages = 1000;
  if (pages < most_pages) return SQLITE_OK;
  sqlite3* lock = nullptr;
  const char* path = ::sqlite3_db_filename(handle, schema);
  // If either fails, the next commit tries again.
  if (::sqlite3_open_v2(path, &lock, SQLITE_OPEN_READWRITE, nullptr) == SQLITE_OK &&
      ::sqlite3_exec(lock, "BEGIN IMMEDIATE", nullptr, nullptr, nullptr) == SQLITE_OK)
    ::sqlite3_wal_checkpoint(handle, schema);
  ::sqlite3_close(lock);
  return SQLITE_OK;
}

int bind_to(sqlite3_stmt* statement, int place, const Value& value) {
  switch (value.kind) {
    case Value::Kind::integer:
      return ::sqlite3_bind_int64(statement, place, value.integer);
    case Value::Kind::real:
      return ::sqlite3_bind_double(statement, place, value.real);
    case Value::Kind::text:
      return ::sqlite3_bind_text64(statement, place, value.bytes.data(), value.bytes.size(),
                                   SQLITE_STATIC, SQLITE_UTF8);
    case Value::Kind::blob:
      return ::sqlite3_bind_blob64(statement, place, value.bytes.data(), value.bytes.size(),
                                   SQLITE_STATIC);
    case Value::Kind::null:
      break;
  }
  return ::sqlite3_bind_null(statement, place);
}

Value column_of(sqlite3_stmt* statement, int column) {
  const int type = ::sqlite3_column_type(statement, column);
  if (type == SQLITE_NULL) return {};
  if (type == SQLITE_INTEGER) return ::sqlite3_column_int64(statement, column);
  if (type == SQLITE_FLOAT) return ::sqlite3_column_double(statement, column);
  const auto* start = static_cast<const char*>(::sqlite3_column_blob(statement, column));
  std::string bytes(start, start + ::sqlite3_column_bytes(statement, column));
  if (type == SQLITE_BLOB) return Value::blob(std::move(bytes));
  return bytes;
}

class Sqlite final : public Connection {
 public:
  Sqlite(std::string path, bool shared) : path_(std::move(path)) {
    sqlite3* handle = nullptr;
    const int access = shared ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY;
    const int status = ::sqlite3_open_v2(path_.c_str(), &handle, access, nullptr);
    handle_.reset(handle);
    check(status);
    ::sqlite3_busy_handler(handle, wait_for_the_lock, nullptr);
    check(::sqlite3_create_function(handle, "now_us", 0, SQLITE_UTF8, nullptr, give_the_time,
                                    nullptr, nullptr));
    // FULL puts each commit on the disk before it returns.
    run_script("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
    ::sqlite3_wal_hook(handle, checkpoint_with_no_writer, nullptr);
    if (shared) share();
  }

  Records run(const std::string& text, std::span<const Value> arguments) override {
    std::string numbered = text;
    std::ranges::replace(numbered, '$', '?');
    sqlite3_stmt* statement = nullptr;
    check(::sqlite3_prepare_v2(handle_.get(), numbered.c_str(), -1, &statement, nullptr));
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owner(statement,
                                                                      ::sqlite3_finalize);
    for (int place = 0; const Value& value : arguments) check(bind_to(statement, ++place, value));
    Records records;
    for (int status = 0; (status = ::sqlite3_step(statement)) != SQLITE_DONE;) {
      if (status != SQLITE_ROW) check(status);
      Record& record = records.emplace_back();
      for (int column = 0; column < ::sqlite3_column_count(statement); ++column)
        record.push_back(column_of(statement, column));
    }
    return records;
  }

  void run_script(const std::string& statements) override {
    check(::sqlite3_exec(handle_.get(), statements.c_str(), nullptr, nullptr, nullptr));
  }

  bool is_sound() override { return true; }

  bool await_work() override {
    sandbox::pause_for(200ms);
    return false;
  }

 private:
  // The first change of journal does not wait for the lock by itself.
  void share() {
    for (int tries = 0;; ++tries) {
      const int status =
          ::sqlite3_exec(handle_.get(), "PRAGMA journal_mode = WAL", nullptr, nullptr, nullptr);
      constexpr int most_tries = 100;
      if (status != SQLITE_BUSY || tries == most_tries) return check(status);
      wait_for_the_lock(nullptr, tries);
    }
  }

  void check(int status) const {
    if (status != SQLITE_OK)
      throw DatabaseError(verbatim(path_ + ": " + ::sqlite3_errmsg(handle_.get())));
  }

  std::string path_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_{nullptr, ::sqlite3_close};
};

}  // namespace

std::unique_ptr<Connection> open_sqlite(const std::string& path, bool shared) {
  return std::make_unique<Sqlite>(path, shared);
}

}  // namespace pedra::judge::server
