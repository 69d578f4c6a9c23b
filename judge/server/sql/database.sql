-- name: connect
-- A commit must be on the disk when it returns, whatever the server's default.
/*postgres*/ SELECT set_config('synchronous_commit', 'on', false)
/*postgres*/ WHERE current_setting('synchronous_commit') = 'off';
-- A worker that freezes in mid-transaction must not keep its locks.
/*postgres*/ SET idle_in_transaction_session_timeout = '60s';
/*postgres*/ SET default_transaction_isolation = 'read committed';

-- name: listen
/*postgres*/ LISTEN pedra_jobs

-- name: begin_writing
/*sqlite*/ BEGIN IMMEDIATE
/*postgres*/ BEGIN

-- name: begin_reading
/*sqlite*/ BEGIN
/*postgres*/ BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY

-- name: lock_schema
-- The number is "pedra" in ASCII.
/*postgres*/ SELECT pg_advisory_xact_lock(482670703201)

-- name: lock_course
-- Actions take turns. On SQLite every transaction does.
/*postgres*/ SELECT pg_advisory_xact_lock(482670703202)

-- name: tables
/*sqlite*/ SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY rowid
/*postgres*/ SELECT CAST(tablename AS TEXT) FROM pg_tables WHERE schemaname = current_schema()

-- name: schema_version
SELECT version FROM pedra_schema

-- name: set_schema_version
UPDATE pedra_schema SET version = $1

-- name: resume_numbering
/*postgres*/ SELECT setval(pg_get_serial_sequence($1, 'id'), $2)
