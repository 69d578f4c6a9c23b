-- name: marks_in
SELECT person_id, part, mark, submission_id, read_up_to FROM marks
WHERE assignment_id = $1 AND person_id BETWEEN $2 AND $3 ORDER BY submission_id

-- name: set_mark
INSERT INTO marks (assignment_id, person_id, part, mark, submission_id, read_up_to) VALUES ($1, $2, $3, $4, $5, $6)

-- name: clear_mark
DELETE FROM marks WHERE assignment_id = $1 AND person_id = $2 AND part = $3
  AND (submission_id = $4 OR (submission_id = -1 AND read_up_to >= $4))

-- name: note_as_read
UPDATE marks SET read_up_to = $3, submission_id = $4
WHERE assignment_id = $1 AND person_id = $2 AND read_up_to < $3
  AND (submission_id = $4 OR (submission_id = -1 AND read_up_to >= $4))

-- name: saved_comments_in
SELECT id, body, deduction FROM saved_comments WHERE assignment_id = $1 ORDER BY id

-- name: add_saved_comment
INSERT INTO saved_comments (assignment_id, body, deduction) VALUES ($1, $2, $3) RETURNING id

-- name: change_saved_comment
UPDATE saved_comments SET body = $2, deduction = $3 WHERE id = $1 RETURNING id

-- name: comments_on
SELECT c.id, submission_id, author, path, line, coalesce(s.body, c.body), saved_id, person_id,
  coalesce(deduction, CAST(0 AS DOUBLE PRECISION))
FROM comments c LEFT JOIN saved_comments s ON s.id = saved_id
WHERE submission_id = $1 AND c.body <> '' AND coalesce(s.body, c.body) <> '' ORDER BY c.id

-- name: uses_of_saved_comments
SELECT c.id, submission_id, author, path, line, coalesce(s.body, c.body), saved_id, person_id,
  coalesce(deduction, CAST(0 AS DOUBLE PRECISION))
FROM saved_comments s JOIN comments c ON s.id = saved_id
WHERE assignment_id = $1 AND c.body <> '' AND s.body <> '' ORDER BY c.id

-- name: submissions_with
SELECT count(DISTINCT submission_id) FROM comments WHERE saved_id = $1 AND body <> ''

-- name: add_comment
INSERT INTO comments (submission_id, author, path, line, body, saved_id, person_id)
VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING id

-- name: set_comment
UPDATE comments SET body = $2 WHERE id = $1

-- name: claim_student
INSERT INTO claims VALUES ($1, $2, $3, now_us())
ON CONFLICT (id) DO UPDATE
SET assignment_id = excluded.assignment_id, person_id = excluded.person_id, made_at = excluded.made_at

-- name: claims_of_others
SELECT person_id, name FROM claims JOIN people USING (id)
WHERE id <> $1 AND assignment_id = $2 AND made_at > now_us() - $3

-- name: is_released
SELECT 1 FROM releases WHERE id = $1

-- name: release_marks
INSERT INTO releases VALUES ($1) ON CONFLICT (id) DO NOTHING

-- name: withhold_marks
DELETE FROM releases WHERE id = $1
