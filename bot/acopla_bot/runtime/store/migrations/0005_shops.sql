-- A shop is known by its owner's id. Someone with no row here is a shop of one.
CREATE TABLE members (
    user_id INTEGER PRIMARY KEY,
    owner_id INTEGER NOT NULL
);

-- A logo that has been replaced stays, since the quotes that were issued with it name it.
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

-- What became of a quote. `replaced_by` is the number of the revision that stands in its place.
ALTER TABLE quotes ADD COLUMN outcome TEXT;
ALTER TABLE quotes ADD COLUMN decided_at TEXT;
ALTER TABLE quotes ADD COLUMN replaced_by INTEGER;
