-- name: mark_for_comparing
INSERT INTO comparisons (id, changes, compared) VALUES ($1, 1, 0)
ON CONFLICT (id) DO UPDATE SET changes = comparisons.changes + 1

-- name: stale_comparison
SELECT id, changes FROM comparisons WHERE compared < changes ORDER BY id LIMIT 1

-- name: save_comparison
UPDATE comparisons SET compared = $2, content = $3 WHERE id = $1 AND compared < $2

-- name: comparison_of
SELECT content FROM comparisons WHERE id = $1 AND content IS NOT NULL
