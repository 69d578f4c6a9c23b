-- name: add_try
INSERT INTO tries (id, submission_id, exercise, made_at, taken_at, input) VALUES ($1, $2, $3, $4, 0, $5)
ON CONFLICT (id) DO UPDATE SET submission_id = excluded.submission_id, exercise = excluded.exercise,
  made_at = excluded.made_at, taken_at = 0, input = excluded.input, outcome = NULL

-- name: last_try_of
SELECT id, submission_id, exercise, made_at, input, outcome FROM tries WHERE id = $1

-- name: waiting_try
SELECT id, taken_at FROM tries WHERE outcome IS NULL AND taken_at < now_us() - 180000000 ORDER BY made_at LIMIT 1

-- name: take_try
UPDATE tries SET taken_at = now_us() WHERE id = $1 AND taken_at = $2
RETURNING id, submission_id, exercise, made_at, input, outcome

-- name: finish_try
UPDATE tries SET outcome = $3 WHERE id = $1 AND made_at = $2
