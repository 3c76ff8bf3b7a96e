-- A shop is known by its owner's id. Someone with no row here is a shop of one.
CREATE TABLE members (
    user_id INTEGER PRIMARY KEY,
    owner_id INTEGER NOT NULL,
    key TEXT NOT NULL,  -- New each time that they join.
    name TEXT NOT NULL,
    owner_name TEXT NOT NULL,
    at REAL NOT NULL
);

-- Those not yet used. `user_id` and `owner_name` are of whoever invites.
CREATE TABLE invitations (
    token TEXT PRIMARY KEY,
    user_id INTEGER NOT NULL,
    owner_name TEXT NOT NULL,
    at REAL NOT NULL
);

-- A logo that has been replaced stays for as long as an issued quote names it.
CREATE TABLE logos (
    user_id INTEGER NOT NULL,
    key TEXT NOT NULL,
    picture BLOB NOT NULL,
    PRIMARY KEY (user_id, key)
);

-- Every active row of a shop's price list, but for the rows that are couplings of ours.
CREATE TABLE items (
    user_id INTEGER NOT NULL,
    words TEXT NOT NULL,
    item TEXT NOT NULL
);
CREATE INDEX items_of_a_shop ON items (user_id);
