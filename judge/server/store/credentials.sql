-- name: add_credential
INSERT INTO credentials (person_id, kind, digest, name, made_at) VALUES ($1, $2, $3, $4, now_us())

-- name: end_credential
DELETE FROM credentials WHERE person_id = $1 AND kind = $2 AND digest = $3

-- name: end_credentials
DELETE FROM credentials WHERE person_id = $1

-- name: end_all_but_api_tokens
DELETE FROM credentials WHERE person_id = $1 AND kind <> 'api'

-- name: end_old_sessions
DELETE FROM credentials WHERE person_id = $1 AND kind = 'session' AND id NOT IN (
  SELECT id FROM credentials WHERE person_id = $1 AND kind = 'session' ORDER BY id DESC LIMIT 20)

-- name: end_sessions_and_api_tokens
DELETE FROM credentials WHERE kind IN ('session', 'api')

-- name: credentials_of
SELECT digest, name, made_at FROM credentials WHERE person_id = $1 AND kind = $2 ORDER BY id

-- name: owner_of_credential
SELECT people.id, login, people.name, email, role, is_assistant, is_dropped, team
FROM credentials JOIN people ON people.id = person_id
WHERE kind = $1 AND digest = $2 AND (kind <> 'session' OR made_at > now_us() - $3)

-- name: set_revoked
UPDATE people SET is_revoked = $2 WHERE id = $1

-- name: is_revoked
SELECT 1 FROM people WHERE id = $1 AND is_revoked = 1
