-- Format 1. A released migration's statements never change: add the next migration instead.

-- `record` is packed as in src/marc/packed.rs. `imported` is NULL while the record is as it came
-- in; after a change here it holds that earlier record, or nothing for a record made here.
-- `original` has the file's bytes where writing the record again would not give them.
CREATE TABLE work (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL,
    dialect INTEGER NOT NULL,
    record BLOB NOT NULL,
    imported BLOB,
    original BLOB
);
CREATE UNIQUE INDEX work_by_id ON work (id);
CREATE INDEX work_edited ON work (row) WHERE imported IS NOT NULL;

-- `changed` is the revision that last changed it: the sync takes those above its last run.
CREATE TABLE authority (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL,
    dialect INTEGER NOT NULL,
    changed INTEGER NOT NULL,
    links_only INTEGER NOT NULL,
    record BLOB NOT NULL,
    imported BLOB,
    original BLOB
);
CREATE UNIQUE INDEX authority_by_id ON authority (id);
CREATE INDEX authority_by_change ON authority (changed);
CREATE INDEX authority_edited ON authority (row) WHERE imported IS NOT NULL;

-- The next three are derived from the records.
CREATE TABLE link (
    authority TEXT NOT NULL,
    work INTEGER NOT NULL,
    PRIMARY KEY (authority, work)
) WITHOUT ROWID;

CREATE TABLE holding (
    number TEXT NOT NULL,
    work INTEGER NOT NULL,
    PRIMARY KEY (number, work)
) WITHOUT ROWID;

-- The folded names of 256 consecutive authority rows, a line for each.
CREATE TABLE name_block (
    block INTEGER PRIMARY KEY,
    revision INTEGER NOT NULL,
    names TEXT NOT NULL
);
CREATE INDEX name_block_by_revision ON name_block (revision);

-- Plans, decisions, committed moves, conflicts and the like: see src/store/notes.rs.
CREATE TABLE note (
    topic TEXT NOT NULL,
    owner TEXT NOT NULL,
    item TEXT NOT NULL,
    value BLOB NOT NULL,
    PRIMARY KEY (topic, owner, item)
) WITHOUT ROWID;

CREATE TABLE counter (
    name TEXT PRIMARY KEY,
    value INTEGER NOT NULL
) WITHOUT ROWID;

-- `state` is 'done' or 'undone' while the action can be undone or redone, 'abandoned' if it was undone
-- and something else was done, and 'final' if it never could be undone.
CREATE TABLE action (
    number INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    who TEXT NOT NULL,
    kind TEXT NOT NULL,
    source TEXT,
    summary TEXT NOT NULL,
    state TEXT NOT NULL
);
CREATE INDEX action_by_state ON action (state, number);

-- `other` is the value that an undo or a redo swaps in. `expected` is a checksum of the value that
-- it must find there, so that it never overwrites what an import has brought since.
CREATE TABLE change (
    step INTEGER PRIMARY KEY,
    action INTEGER NOT NULL,
    topic TEXT NOT NULL,
    owner TEXT NOT NULL,
    item TEXT NOT NULL,
    other BLOB,
    expected INTEGER
);
CREATE INDEX change_by_action ON change (action);
