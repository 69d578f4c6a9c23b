-- is_regrade is 0 for a first grading, 1 if the last result no longer holds, and 2 if it does.

-- name: enqueue
INSERT INTO jobs (id, person_id, is_regrade) VALUES ($1, $2, 0)

-- name: requeue
INSERT INTO jobs (id, person_id, is_regrade)
SELECT s.id, person_id, CASE WHEN assignment_id = $4 OR r.score IS NULL THEN 1 ELSE 2 END
FROM submissions s
LEFT JOIN results r ON r.id = (SELECT max(id) FROM results WHERE submission_id = s.id)
WHERE s.id = $1 OR assignment_id = $2 OR assignment_id = $4
  OR (assignment_id = $3 AND r.id IS NOT NULL AND r.score IS NULL)
ON CONFLICT (id) DO UPDATE SET claim = NULL, lease_until = 0, attempts = 0, failed_on = NULL,
  is_regrade = CASE WHEN excluded.is_regrade < jobs.is_regrade THEN excluded.is_regrade ELSE jobs.is_regrade END
RETURNING person_id

-- name: join_the_line
-- Run under the person's lock, or an upload and a finish could each leave it to the other.
UPDATE jobs SET ready_at = now_us()
WHERE id = (SELECT id FROM jobs WHERE person_id = $1 ORDER BY is_regrade, id LIMIT 1)
AND NOT EXISTS (SELECT 1 FROM jobs WHERE person_id = $1 AND ready_at IS NOT NULL)
RETURNING id

-- name: wake_workers
/*postgres*/ NOTIFY pedra_jobs

-- name: claim_job
-- A worker takes back a job that it failed on only if no other worker seems to be there: none is
-- busy, and none that is idle has taken it in three seconds.
UPDATE jobs SET claim = $1, lease_until = now_us() + $2, worker = $3, attempts = attempts + 1
WHERE id = (
  SELECT id FROM jobs WHERE ready_at IS NOT NULL AND lease_until <= now_us()
  AND (failed_on IS NULL OR failed_on <> $3 OR (lease_until + 3000000 <= now_us()
    AND NOT EXISTS (SELECT 1 FROM jobs WHERE worker <> $3 AND lease_until > now_us())))
  ORDER BY ready_at, id LIMIT 1
  /*postgres*/ FOR UPDATE SKIP LOCKED
)
RETURNING id, person_id, attempts, failed_on

-- name: pass_on
UPDATE jobs SET claim = NULL, lease_until = now_us(), attempts = attempts - 1, failed_on = worker
WHERE id = $1 AND claim = $2 RETURNING id

-- name: renew
UPDATE jobs SET lease_until = now_us() + $3 WHERE id = $1 AND claim = $2 RETURNING id

-- name: release
UPDATE jobs SET claim = NULL, lease_until = 0, attempts = attempts - 1
WHERE id = $1 AND claim = $2 RETURNING id

-- name: end_job
DELETE FROM jobs WHERE id = $1 AND claim = $2 RETURNING id

-- name: add_result
INSERT INTO results (submission_id, graded_at, score, summary, report, listing)
VALUES ($1, now_us(), $2, $3, $4, $5)

-- name: people_ahead
SELECT count(*) FROM jobs WHERE ready_at < (SELECT max(ready_at) FROM jobs WHERE person_id = $1)

-- name: has_a_queue
SELECT 1 FROM jobs WHERE ready_at IS NOT NULL AND lease_until <= now_us() LIMIT 1

-- name: backlog
SELECT count(*) FILTER (WHERE lease_until <= now_us()), count(*) FILTER (WHERE lease_until > now_us())
FROM jobs
