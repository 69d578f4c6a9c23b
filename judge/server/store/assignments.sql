-- name: find_assignment
SELECT id, revision, due_at, unpublished.id FROM assignments LEFT JOIN unpublished USING (id) WHERE name = $1

-- name: assignment_with_key
SELECT id, revision, due_at, unpublished.id FROM assignments LEFT JOIN unpublished USING (id) WHERE id = $1

-- name: all_assignments
SELECT id, revision, due_at, unpublished.id FROM assignments LEFT JOIN unpublished USING (id)
ORDER BY assignments.id

-- name: settings_of
SELECT revision, due_at, settings FROM assignments WHERE id = $1

-- name: assignment_with_tests
SELECT revision, due_at, settings, tests, answers FROM assignments JOIN test_sets USING (id) WHERE id = $1

-- name: has_revision
SELECT 1 FROM assignments WHERE id = $1 AND revision = $2

-- name: origin_of
SELECT recipe, stamp FROM test_sets WHERE id = $1

-- name: save_settings
UPDATE assignments SET revision = $2, due_at = $3, settings = $4 WHERE id = $1

-- name: publish
DELETE FROM unpublished WHERE id = $1

-- name: unpublish
INSERT INTO unpublished VALUES ($1) ON CONFLICT (id) DO NOTHING

-- name: save_files
INSERT INTO assignment_files VALUES ($1, $2, $3, $4)
ON CONFLICT (id) DO UPDATE SET source = excluded.source, statement = excluded.statement, stated = excluded.stated

-- name: files_of
SELECT source, statement, stated FROM assignment_files WHERE id = $1

-- name: statement_of
SELECT statement FROM assignment_files WHERE id = $1

-- name: forget_pictures
DELETE FROM pictures WHERE assignment_id = $1

-- name: add_picture
INSERT INTO pictures (assignment_id, name, content) VALUES ($1, $2, $3)

-- name: picture_names
SELECT name FROM pictures WHERE assignment_id = $1

-- name: picture_of
SELECT content FROM pictures WHERE assignment_id = $1 AND name = $2

-- name: save_assignment
INSERT INTO assignments (name, revision, due_at, settings) VALUES ($1, $2, $3, $4)
ON CONFLICT (name) DO UPDATE SET revision = excluded.revision, due_at = excluded.due_at, settings = excluded.settings
RETURNING id

-- name: save_tests
INSERT INTO test_sets VALUES ($1, $2, '', $3, $4)
ON CONFLICT (id) DO UPDATE SET recipe = excluded.recipe, stamp = '', tests = excluded.tests, answers = excluded.answers

-- name: decisions_in
SELECT due_at, score, note, submission_id, made_at, more_attempts, person_id FROM decisions WHERE assignment_id = $1

-- name: decision_about
SELECT due_at, score, note, submission_id, made_at, more_attempts FROM decisions
WHERE assignment_id = $1 AND person_id = $2

-- name: decide
INSERT INTO decisions (assignment_id, person_id, due_at, score, note, submission_id, made_at, more_attempts)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
ON CONFLICT (assignment_id, person_id) DO UPDATE
SET due_at = excluded.due_at, score = excluded.score, note = excluded.note,
  submission_id = excluded.submission_id, made_at = excluded.made_at, more_attempts = excluded.more_attempts

-- name: decisions_between
SELECT d.due_at, score, note, submission_id, made_at, more_attempts, s.id
FROM submissions s JOIN decisions d USING (assignment_id, person_id) WHERE s.id BETWEEN $1 AND $2
