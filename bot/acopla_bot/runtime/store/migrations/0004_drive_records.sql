-- A result's name, where a query can reach it. `label_in` is in migrate.py.
ALTER TABLE history ADD COLUMN label TEXT;
UPDATE history SET label = label_in(record);
CREATE INDEX history_by_label ON history (user_id) WHERE label IS NOT NULL;

-- Failures and checks of alignment. `label` is the name of their drive, once it has one.
CREATE TABLE findings (
    user_id INTEGER NOT NULL,
    key TEXT NOT NULL,
    label TEXT,
    finding TEXT NOT NULL,
    at REAL NOT NULL,
    PRIMARY KEY (user_id, key)
);
