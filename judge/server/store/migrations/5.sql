-- Every record is rewritten in format 3, by upgrade.cpp.
-- Earlier releases began `recipe` with a text for the task. It is kept, so that their digests can be
-- made again and a running course keeps its tests.
ALTER TABLE assignments ADD COLUMN stamp TEXT NOT NULL DEFAULT '';

-- name: store_stamp
UPDATE assignments SET stamp = $2 WHERE id = $1

-- name: without_answers
SELECT id, settings, tests FROM assignments WHERE answers IS NULL

-- name: store_answers
UPDATE assignments SET answers = $2 WHERE id = $1

-- name: results_of_zero
SELECT id, submission_id FROM results r WHERE score = 0
AND id = (SELECT max(id) FROM results WHERE submission_id = r.submission_id)

-- name: summary_and_listing
SELECT summary, listing FROM results WHERE id = $1

-- name: set_attachment
UPDATE submissions SET is_attachment = $2 WHERE id = $1
