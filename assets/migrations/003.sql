-- Format 3. A row of `link` or `mention` holds a group of an authority's works: see src/store/link_groups.rs.
-- `work` is the group's first, and `later` has the others. A row of an earlier format is a group of one.
ALTER TABLE link ADD COLUMN later BLOB NOT NULL DEFAULT x'';
ALTER TABLE mention ADD COLUMN later BLOB NOT NULL DEFAULT x'';
