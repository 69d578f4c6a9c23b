-- Those with two arguments take an assignment and a person, one of which is 0.

-- name: students_work
SELECT 1 FROM submissions JOIN people ON people.id = person_id
WHERE (assignment_id = $1 OR person_id = $2) AND role = 'student'
UNION ALL
SELECT 1 FROM decisions WHERE (assignment_id = $1 OR person_id = $2) AND score IS NOT NULL
UNION ALL
SELECT 1 FROM marks WHERE assignment_id = $1 OR person_id = $2
UNION ALL
SELECT 1 FROM teammates WHERE person_id = $2
UNION ALL
SELECT 1 FROM teammates JOIN submissions s ON s.id = submission_id WHERE s.person_id = $2
LIMIT 1

-- name: remove_jobs
DELETE FROM jobs WHERE id IN (SELECT id FROM submissions WHERE assignment_id = $1 OR person_id = $2)
RETURNING person_id

-- name: remove_results
DELETE FROM results
WHERE submission_id IN (SELECT id FROM submissions WHERE assignment_id = $1 OR person_id = $2)

-- name: remove_pdfs
DELETE FROM pdfs
WHERE submission_id IN (SELECT id FROM submissions WHERE assignment_id = $1 OR person_id = $2)

-- name: remove_comments
DELETE FROM comments
WHERE submission_id IN (SELECT id FROM submissions WHERE assignment_id = $1 OR person_id = $2)

-- name: remove_teammates
DELETE FROM teammates
WHERE submission_id IN (SELECT id FROM submissions WHERE assignment_id = $1 OR person_id = $2)

-- name: remove_uploads
DELETE FROM uploads WHERE id IN (SELECT id FROM submissions WHERE assignment_id = $1 OR person_id = $2)

-- name: remove_submissions
DELETE FROM submissions WHERE assignment_id = $1 OR person_id = $2

-- name: remove_decisions
DELETE FROM decisions WHERE assignment_id = $1 OR person_id = $2

-- name: remove_history
DELETE FROM history WHERE (assignment_id = $1 AND $1 <> 0) OR (person_id = $2 AND $2 <> 0)

-- name: remove_assignment_files
DELETE FROM assignment_files WHERE id = $1

-- name: remove_comparison
DELETE FROM comparisons WHERE id = $1

-- name: remove_assignment
DELETE FROM assignments WHERE id = $1

-- name: remove_person
DELETE FROM people WHERE id = $1
