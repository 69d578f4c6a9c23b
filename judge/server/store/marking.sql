-- name: marks_in
SELECT person_id, part, mark FROM marks WHERE assignment_id = $1 AND person_id BETWEEN $2 AND $3

-- name: set_mark
INSERT INTO marks (assignment_id, person_id, part, mark) VALUES ($1, $2, $3, $4)
ON CONFLICT (assignment_id, person_id, part) DO UPDATE SET mark = excluded.mark

-- name: clear_mark
DELETE FROM marks WHERE assignment_id = $1 AND person_id = $2 AND part = $3

-- name: comments_on
SELECT id, author, path, line, body FROM comments WHERE submission_id = $1 ORDER BY id

-- name: add_comment
INSERT INTO comments (submission_id, author, path, line, body) VALUES ($1, $2, $3, $4, $5)

-- name: remove_comment
DELETE FROM comments WHERE submission_id = $1 AND id = $2

-- name: is_released
SELECT 1 FROM releases WHERE id = $1

-- name: release_marks
INSERT INTO releases VALUES ($1) ON CONFLICT (id) DO NOTHING

-- name: withhold_marks
DELETE FROM releases WHERE id = $1
