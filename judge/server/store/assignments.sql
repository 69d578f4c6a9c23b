-- name: find_assignment
SELECT id, revision, due_at, settings, unpublished.id FROM assignments LEFT JOIN unpublished USING (id)
WHERE name = $1

-- name: assignment_with_key
SELECT id, revision, due_at, settings, unpublished.id FROM assignments LEFT JOIN unpublished USING (id)
WHERE id = $1

-- name: assignment_with_tests
SELECT id, revision, due_at, settings, unpublished.id, tests, answers
FROM assignments LEFT JOIN unpublished USING (id) WHERE id = $1

-- name: all_assignments
SELECT id, revision, due_at, settings, unpublished.id FROM assignments LEFT JOIN unpublished USING (id)
ORDER BY assignments.id

-- name: has_revision
SELECT 1 FROM assignments WHERE id = $1 AND revision = $2

-- name: origin_of
SELECT recipe, stamp FROM assignments WHERE id = $1
/*postgres*/ FOR NO KEY UPDATE

-- name: save_settings
UPDATE assignments SET revision = $2, due_at = $3, settings = $4 WHERE id = $1

-- name: publish
DELETE FROM unpublished WHERE id = $1

-- name: unpublish
INSERT INTO unpublished VALUES ($1) ON CONFLICT (id) DO NOTHING

-- name: save_files
INSERT INTO assignment_files VALUES ($1, $2, $3)
ON CONFLICT (id) DO UPDATE SET source = excluded.source, statement = excluded.statement

-- name: files_of
SELECT source, statement FROM assignment_files WHERE id = $1

-- name: save_assignment
INSERT INTO assignments (name, revision, recipe, due_at, settings, tests, answers)
VALUES ($1, $2, $3, $4, $5, $6, $7)
ON CONFLICT (name) DO UPDATE SET revision = excluded.revision, recipe = excluded.recipe, stamp = '',
  due_at = excluded.due_at, settings = excluded.settings, tests = excluded.tests, answers = excluded.answers

-- name: decisions_in
SELECT due_at, score, note, submission_id, made_at, person_id FROM decisions WHERE assignment_id = $1

-- name: decision_about
SELECT due_at, score, note, submission_id, made_at FROM decisions WHERE assignment_id = $1 AND person_id = $2

-- name: decide
INSERT INTO decisions (assignment_id, person_id, due_at, score, note, submission_id, made_at)
VALUES ($1, $2, $3, $4, $5, $6, $7)
ON CONFLICT (assignment_id, person_id) DO UPDATE
SET due_at = excluded.due_at, score = excluded.score, note = excluded.note,
  submission_id = excluded.submission_id, made_at = excluded.made_at
