-- Format 2. src/store/upgrade.rs fills these tables when it brings up a catalogue of format 1.

-- With `link`, this says who points to an authority. It is derived from the records and the notes.
-- `kind` is 'onward' for a 990 or a successor in the authority `owner`, 'related' for one of its 5XX,
-- 'former' for a number that it had before a merge,
-- 'plan' for one of the people in its plan, and 'worklist' for its work `item` that is to be relinked by hand.
CREATE TABLE reference (
    target TEXT NOT NULL,
    kind TEXT NOT NULL,
    owner TEXT NOT NULL,
    item TEXT NOT NULL,
    PRIMARY KEY (target, kind, owner, item)
) WITHOUT ROWID;
CREATE INDEX reference_by_owner ON reference (owner, kind, item);

-- Authorities that need not have changed, but at which a work has arrived that the sync may have to move or to
-- report. The sync takes those whose `revision` is above its last run.
CREATE TABLE revisit (
    authority TEXT PRIMARY KEY,
    revision INTEGER NOT NULL
) WITHOUT ROWID;
CREATE INDEX revisit_by_revision ON revisit (revision);

-- As `link`, for an ID that stands in a work where the sync does not follow it. One that the work links to is left out.
-- A name of MARC 21 that has no link is here too, under a key that begins with a space.
CREATE TABLE mention (
    authority TEXT NOT NULL,
    work INTEGER NOT NULL,
    PRIMARY KEY (authority, work)
) WITHOUT ROWID;
