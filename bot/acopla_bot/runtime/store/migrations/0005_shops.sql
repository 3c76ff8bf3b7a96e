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

-- Every active row of a shop's price list, but for the rows that are couplings of ours. Each file
-- that is loaded is an edition, and `price_lists` says which one is in use.
CREATE TABLE items (
    user_id INTEGER NOT NULL,
    edition TEXT NOT NULL,
    place INTEGER NOT NULL,
    words TEXT NOT NULL,
    item TEXT NOT NULL,
    PRIMARY KEY (user_id, edition, place)
) WITHOUT ROWID;

-- The places of the items that have each word or code, with the shortest descriptions first.
-- It is no FTS5 table, since that would keep a person's words for a while after /forget.
CREATE TABLE item_words (
    user_id INTEGER NOT NULL,
    edition TEXT NOT NULL,
    word TEXT NOT NULL,
    places TEXT NOT NULL,
    PRIMARY KEY (user_id, edition, word)
) WITHOUT ROWID;

-- The list before the last change, and those that wait for a yes, each with what is then said.
CREATE TABLE other_price_lists (
    user_id INTEGER NOT NULL,
    version TEXT NOT NULL,
    prices TEXT NOT NULL,
    receipt TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (user_id, version)
);

-- What became of a quote. `replaced_by` is the number of the revision that stands in its place.
ALTER TABLE quotes ADD COLUMN outcome TEXT;
ALTER TABLE quotes ADD COLUMN decided_at TEXT;
ALTER TABLE quotes ADD COLUMN replaced_by INTEGER;
