-- name: add_submission
INSERT INTO submissions (assignment_id, person_id, received_at, file_name, size)
VALUES ($1, $2, $3, $4, $5) RETURNING id

-- name: add_upload
INSERT INTO uploads VALUES ($1, $2)

-- name: bytes_uploaded
SELECT CAST(coalesce(sum(CASE WHEN size > $3 THEN size ELSE $3 END), 0) AS BIGINT) FROM submissions
WHERE assignment_id = $1 AND person_id = $2

-- name: submissions_in
-- Each condition is a range, so that one statement serves every selection from an index.
SELECT s.id, s.assignment_id, s.person_id, s.received_at, s.file_name, s.size,
  CAST(CASE WHEN j.id IS NULL THEN 2 WHEN j.lease_until > now_us() THEN 1 ELSE 0 END AS BIGINT),
  r.score, r.summary
FROM submissions s
/*sqlite*/ INDEXED BY submissions_by_person
LEFT JOIN jobs j ON j.id = s.id
LEFT JOIN results r
  ON j.id IS NULL AND r.id = (SELECT max(id) FROM results WHERE submission_id = s.id)
WHERE s.person_id BETWEEN $1 AND $2 AND s.assignment_id BETWEEN $3 AND $4
  AND s.id > $5
ORDER BY s.id LIMIT $6

-- name: owner_of_submission
SELECT assignment_id, person_id FROM submissions WHERE id = $1

-- name: upload_of
SELECT content FROM uploads WHERE id = $1

-- name: report_of
SELECT report FROM results WHERE submission_id = $1 ORDER BY id DESC LIMIT 1

-- name: listing_of
SELECT listing FROM results WHERE submission_id = $1 ORDER BY id DESC LIMIT 1
