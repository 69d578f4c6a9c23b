-- The expected answers, beside the inputs in `tests`. store_answers in schema.cpp fills them in.
ALTER TABLE assignments ADD COLUMN answers BYTEA;
