-- name: find_person
SELECT id, login, name, email, role, is_assistant, is_dropped, team FROM people WHERE login = $1

-- name: person_with_key
SELECT id, login, name, email, role, is_assistant, is_dropped, team FROM people WHERE id = $1

-- name: people_known_as
SELECT id, login, name, email, role, is_assistant, is_dropped, team FROM people
WHERE lower(login) = lower($1) OR lower(email) = lower($1)

-- name: people_in_teams
SELECT id, login, name, email, role, is_assistant, is_dropped, team FROM people WHERE team <> '' ORDER BY name

-- name: senders_between
SELECT id, login, name, email, role, is_assistant, is_dropped, team FROM people
WHERE id IN (SELECT person_id FROM submissions WHERE id BETWEEN $1 AND $2)

-- name: everyone
SELECT id, login, name, email, role, is_assistant, is_dropped, team FROM people

-- name: save_person
INSERT INTO people (login, name, email, role, is_assistant, is_dropped, team)
VALUES ($1, $2, $3, $4, $5, $6, $7)
ON CONFLICT (login) DO UPDATE SET name = excluded.name, email = excluded.email, role = excluded.role,
  is_assistant = excluded.is_assistant, is_dropped = excluded.is_dropped, team = excluded.team
RETURNING id

-- name: lock_person
/*postgres*/ SELECT id FROM people WHERE id = $1 FOR NO KEY UPDATE

-- name: lock_everyone
/*postgres*/ LOCK TABLE people IN EXCLUSIVE MODE

-- name: site_url
SELECT url FROM site

-- name: set_site_url
INSERT INTO site VALUES (1, $1) ON CONFLICT (id) DO UPDATE SET url = excluded.url
