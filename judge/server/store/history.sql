-- name: add_change
INSERT INTO history (assignment_id, person_id, field, old_value, new_value, author, made_at, submission_id)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8)

-- name: changes_about
SELECT assignment_id, person_id, field, old_value, new_value, author, made_at, submission_id, id FROM history
WHERE ($1 = 0 OR assignment_id = $1) AND ($2 = 0 OR person_id = $2) AND id < $3 ORDER BY id DESC LIMIT $4

-- name: last_change_to
SELECT assignment_id, person_id, field, old_value, new_value, author, made_at, submission_id, id FROM history
WHERE assignment_id = $1 AND person_id = $2 AND field = $3 AND ($4 = 0 OR submission_id = $4) ORDER BY id DESC LIMIT 1

-- name: changes_made_with
SELECT assignment_id, person_id, field, old_value, new_value, author, made_at, submission_id, id FROM history
WHERE (assignment_id, field, made_at) = (SELECT assignment_id, field, made_at FROM history WHERE id = $1) ORDER BY id
