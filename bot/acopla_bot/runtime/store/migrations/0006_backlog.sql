-- Updates that are acknowledged, and put off so that other people's need not wait for them.
-- The column is not user_id, which /forget erases: what is still here then was sent after it.
CREATE TABLE backlog (
    id INTEGER PRIMARY KEY,
    sender_id INTEGER NOT NULL,
    chat_id INTEGER NOT NULL,
    payload TEXT NOT NULL,
    at REAL NOT NULL
);
CREATE INDEX backlog_by_sender ON backlog (sender_id, id);
