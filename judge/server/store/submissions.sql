-- name: add_submission
INSERT INTO submissions (assignment_id, person_id, received_at, file_name, size)
VALUES ($1, $2, $3, $4, $5) RETURNING id

-- name: add_upload
INSERT INTO uploads VALUES ($1, $2)

-- name: add_teammate
INSERT INTO teammates (submission_id, person_id) VALUES ($1, $2) ON CONFLICT DO NOTHING

-- name: shared_with
SELECT submission_id FROM teammates t JOIN submissions s ON s.id = submission_id
WHERE t.person_id = $2 AND assignment_id = $1

-- name: sharers_of
SELECT person_id FROM teammates WHERE submission_id = $1

-- name: teammates_in
SELECT submission_id, t.person_id FROM teammates t JOIN submissions s ON s.id = submission_id
WHERE assignment_id = $1

-- name: set_kind
UPDATE submissions SET is_attachment = $2, is_unreadable = $3 WHERE id = $1

-- name: program_before
-- The latest that its sender sent or shared, and that scored.
SELECT max(e.id) FROM submissions s, submissions e
WHERE s.id = $1 AND e.assignment_id = s.assignment_id AND e.id < s.id AND e.is_attachment = 0
  AND e.id IN (SELECT id FROM submissions WHERE person_id = s.person_id
    UNION SELECT submission_id FROM teammates WHERE person_id = s.person_id)
  AND EXISTS (SELECT 1 FROM results WHERE submission_id = e.id AND score > 0)

-- name: forget_pdfs
DELETE FROM pdfs WHERE submission_id = $1

-- name: add_pdf
INSERT INTO pdfs (submission_id, name, content) VALUES ($1, $2, $3)

-- name: pdf_names
SELECT name FROM pdfs WHERE submission_id = $1 ORDER BY id

-- name: pdf_of
SELECT content FROM pdfs WHERE submission_id = $1 ORDER BY id LIMIT 1 OFFSET $2

-- name: bytes_uploaded
SELECT CAST(coalesce(sum(CASE WHEN size > $3 THEN size ELSE $3 END), 0) AS BIGINT) FROM submissions
WHERE assignment_id = $1 AND person_id = $2

-- name: submissions_in
-- One of the next three ends it, so that each selection is read from an index. PostgreSQL would
-- answer a join with `results` by reading all of that table.
SELECT s.id, s.assignment_id, s.person_id, s.received_at, s.file_name, s.size,
  CAST(CASE WHEN j.id IS NULL THEN 2 WHEN j.lease_until > now_us() THEN 1 ELSE 0 END AS BIGINT),
  (SELECT score FROM results WHERE submission_id = s.id AND coalesce(j.is_regrade, 2) = 2 ORDER BY id DESC LIMIT 1),
  (SELECT summary FROM results WHERE submission_id = s.id AND coalesce(j.is_regrade, 2) = 2 ORDER BY id DESC LIMIT 1),
  s.is_attachment, s.is_unreadable, (SELECT count(*) FROM pdfs WHERE submission_id = s.id)
FROM submissions s LEFT JOIN jobs j ON j.id = s.id

-- name: of_a_person
WHERE s.person_id = $4 AND ($3 = 0 OR s.assignment_id = $3) AND s.id + 0 > $1 ORDER BY s.id + 0 LIMIT $2

-- name: of_an_assignment
WHERE s.assignment_id = $3 AND s.id > $1 ORDER BY s.id LIMIT $2

-- name: of_everybody
WHERE s.id > $1 ORDER BY s.id LIMIT $2

-- name: owner_of_submission
SELECT assignment_id, person_id FROM submissions WHERE id = $1

-- name: upload_of
SELECT content FROM uploads WHERE id = $1

-- name: report_of
SELECT report FROM results WHERE submission_id = $1 ORDER BY id DESC LIMIT 1

-- name: listing_of
SELECT listing FROM results WHERE submission_id = $1 ORDER BY id DESC LIMIT 1
