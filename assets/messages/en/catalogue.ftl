catalogue-no-authority = There is no authority { $authority } in the catalogue { $file }. Check the ID, or import its record.
catalogue-no-work = There is no work { $work } in the catalogue { $file }. Check the ID, or import its record.
catalogue-stale = The catalogue has changed since this was shown. Nothing was written. Look at it again, and then repeat the step.

## Import

import-done = Read authorities: { $authorities }, works: { $works }. New: { $added }, updated: { $updated }, unchanged: { $unchanged }.
import-reading = { $files }: { $dialect }, links in { $link }, { $encoding }. Works linked: { $linked } of { $works }.
import-other-links = Works in { $file } that are left without a link, but have a { $link }: { $count }. If that is the link, import the file again with --dialect { $dialect }.
import-dialect-mixed = It is not clear which subfield of { $file } links to the authorities, so nothing was changed. Give the option that fits your library system.
import-dialect-option = --dialect { $dialect }: { $evidence }
import-dialect-next = { $before } { $option }
conflict-other-dialect = Record { $id } was changed here while it was read as { $here }, and is now read as { $imported }. If the first reading was wrong, keep the imported record.
import-kept =
    { $count ->
        [one] { $count } record was changed here and is still as before in the file. The change made here is kept.
       *[other] { $count } records were changed here and are still as before in the file. The changes made here are kept.
    }
import-joined = Records that were brought up to date, and keep the changes made here: { $count }.
import-conflicts = Records that clash with those here, and were not taken: { $count }. Both versions are kept until you choose, under conflicts.
import-rejected =
    { $count ->
        [one] { $count } record was set aside, and saved in { $file }. Correct it there, and import that file.
       *[other] { $count } records were set aside, and saved in { $file }. Correct them there, and import that file.
    }
import-conflict-authority = Authority { $id } has a field that was changed both here and in the file.
import-conflict-work = Work { $id } has a field that was changed both here and in the file.
import-plan-affected = The plan for authority { $source } is kept, but now has an error. { $finding }
import-decision-overruled = Authority { $source } now has a 990 that sends work { $work } to { $target }, which is not what was decided here. Check whose it is.
import-both-deleted = Authority { $source } is now deleted, but work { $work } names two people, and the sync would give both its links to the successor. Relink it first.
import-move-dropped = Authority { $source } no longer sends work { $work } to { $target }, as was committed here. Decide it again.
import-link-overruled = The file no longer links work { $work } to { $source }. It was given to { $target } here, and none of its links leads there. Check whose it is.
import-link-other-person = The file no longer links work { $work } to { $source } ({ $heading }), but to someone else. No 990 here leads there. Check whose it is.
import-link-added = The file adds to work { $work } a link to { $source }. What was decided about the work holds for that link too. Check whose it is.
import-990-kept = The record of authority { $authority } has arrived. The 990 committed for it here was added to it.
import-into-demo = The demo takes no records, so that they never mix with its made-up IDs. Import them into your own catalogue.
import-itself = { $file } is the catalogue itself. Name a file of exported records.
import-no-id = { $file }, record { $number } at byte { $offset }, has no ID (000$x, or a control field 001). Export it with its ID.
import-repeated-id = { $file }, record { $number } at byte { $offset }, repeats the ID { $id } with other content. The first record with that ID is used; check which is right.
import-repeated-alike =
    { $count ->
        [one] { $file }: { $count } record has a repeated ID and the same content, and was read once.
       *[other] { $file }: { $count } records have a repeated ID and the same content, and were read once.
    }
import-nothing-usable = Nothing was imported, since no record could be used (records: { $count }). { $first }
conflict-none = Record { $id } has no conflict. List the conflicts to see which have.
conflict-other-person = Authority { $id } is { $expected } here, but { $found } in the file. { $why }
conflict-before-swap = A swap has made authority { $id } { $here }. The file still has { $imported }, with changes that belong in that person's new record.
conflict-other-work = Work { $id } is "{ $here }" here, but the file has another work under that ID, or another system's record: "{ $imported }".
conflict-drops-whole = Keeping the version here drops the whole imported record (+). Taking the imported one drops the whole record here (-), with all that was committed to it.
conflict-drops-fields = Keeping the version here drops the + lines, and taking the imported one drops the - lines. All other changes of both are kept.
conflict-drops-nothing = The two versions change different fields. Either choice keeps the changes of both, and drops nothing.
conflict-dropped = Dropped from { $id }: { $field }
accept-no-doubt = No link of { $id } is in doubt, so there is nothing to accept. The check of the whole catalogue lists those that are.

## Plans

assign-not-linked = Work { $work } is not linked to authority { $source }. Check both IDs.
assign-names-one = Work { $work } has only one link to authority { $source }, so it cannot name both people. Assign it to one.
plan-none = Authority { $source } has no plan.
person-source-not-a-person = Authority { $source } is not a person, so a new person cannot take its works. Choose an existing authority.
person-id-taken = ID { $id } is taken: it is { $heading }. Check the ID, or add that authority as an existing person.
person-id-of-another = ID { $id } is { $found }, who cannot be { $expected }. { $why } Check the ID.
person-bad-id = "{ $id }" is not a record's ID. Type the ID that the library system gave.
person-no-surname = A person needs a surname, or a name in its place (200$a).
person-bad-name = 200${ $code } has a control character, or is longer than { $limit } bytes. Type it again.
person-not-new = { $person } is not a new person in the plan for authority { $source }. Check the placeholder.
person-not-in-plan = { $person } is not among the people in the plan for authority { $source }. Add the person first.
person-swapped = The source has swapped its record with { $person }. Swap back first.
edit-none = The plan for authority { $source } has no edit { $number }. List its edits to see their numbers.
swap-existing = Authority { $person } has a record of its own, whose works would change their person. Only a new person can take over the source's record. Move the works with a 990, or let nobody keep the record.
swap-other-route = A swap needs someone to keep the record. Choose the 990 route first.
swap-aside = A swap has to give every work a person, and some are set aside. Decide those first.
swap-both = A work names both the source and a third person, and a swap would leave it with the wrong one. Clear that decision first.
check-conflict = Authority { $authority } has a newer, imported version that conflicts with the one here. Choose between them before you export it.

## Commit, export, worklist and verification

commit-no-plan = Authority { $source } has no plan to commit. Assign some works first.
commit-blocked =
    { $count ->
        [one] The plan for authority { $source } has { $count } error, so nothing was written. { $first }
       *[other] The plan for authority { $source } has { $count } errors, so nothing was written. The first: { $first }
    }
commit-done = Committed authority { $source }. Works that the next sync moves: { $moving }. Authorities changed: { $changed }, new: { $new }.
commit-merged = Committed the merge of authority { $source } into { $target }. Works that the next sync moves: { $moving }.
merge-records = The two records: are they one person's?
merge-duplicate = ID { $id }: the duplicate, deleted
merge-kept = ID { $id }: kept
commit-by-hand =
    { $count ->
        [one] { $count } work is on the worklist, to be relinked by hand.
       *[other] { $count } works are on the worklist, to be relinked by hand.
    }
commit-left = Left with the source: undecided { $undecided }, set aside { $aside }.
export-links-only = Authority { $authority } is known only from the links in works, so it has no record to export. Export its 990 as text.
worklist-split-record = split record
worklist-names-both = names both
worklist-may-name-both = may name both
relink-nothing = Authority { $source } has no committed works to relink by hand. Commit a plan in which nobody keeps the record first.
relink-not-listed = Work { $work } is not committed as naming both people of authority { $source }. Mark it so, and commit.
relink-no-heading = Work { $work } has no such link. Choose from 1 to { $count }.
relink-blocked = Work { $work } cannot be relinked to { $target }, so nothing was changed. { $why }
verify-nothing = No moves have been committed, so there is nothing to verify.
verify-summary = Done: { $done }. Not yet: { $waiting }. Linked elsewhere: { $elsewhere }. Not in the file: { $absent }.

## The sync's report

sync-authorities = Authorities selected: { $selected }. Skipped as not established: { $provisional }, as split: { $split }.
sync-works = Works reached: { $reached }. Relinked: { $relinked }, refreshed: { $refreshed }, unchanged: { $right }.
sync-headings = Headings left because their way is blocked: { $left }; because their authority is not in the catalogue: { $unknown }.
sync-skipped-provisional = Skipped authority { $authority } ({ $heading }): it is not established.
sync-skipped-split = Skipped authority { $authority } ({ $heading }): it is split, so its works are relinked by hand.

## The log. Catalogue files keep these keys and their variables, so they never change.

log-import = Imported { $files } (authorities: { $authorities }, works: { $works })
log-assign-move = Assigned { $works } from { $source } to { $target }
log-assign-stay = Left { $works } with { $source }
log-assign-aside = Set aside { $works } of { $source }
log-assign-both = Marked { $works } as naming both { $source } and { $target }
log-assign-clear = Cleared the decision on { $works } of { $source }
log-assign-several = Decided { $works } of { $source }
log-add-person = Added { $person } to the plan for { $source }
log-new-person = Added the new person { $heading } ({ $person }) to the plan for { $source }
log-set-id = Gave { $person } the ID { $id } in the plan for { $source }
log-remove-person = Removed { $person } from the plan for { $source }
log-discard = Discarded the plan for { $source }
log-edit = Planned an edit for { $source } ({ $edit })
log-edits = Planned edits for authority { $source } (edits: { $count })
log-drop-edit = Dropped an edit for { $source } ({ $edit })
log-route-relink = Chose the 990 route for { $source }
log-route-retire = Chose that nobody keeps { $source }
log-route-merge = Chose to merge { $source } into { $target }
log-swap = Swapped the people of { $source } and { $person }
log-cancel-swap = Cancelled the swap of { $source }
log-confirm-person = Confirmed that the plan for { $source } means { $heading } by { $person }
log-accept = Accepted the doubtful links of { $works }
log-commit = Committed { $heading } ({ $source }), works to move: { $count }
log-sync = Synced (relinked: { $relinked }, refreshed: { $refreshed })
log-relink = Relinked works of { $source } by hand (works: { $count })
log-keep-mine = Kept the version made here of { $ids }
log-keep-imported = Took the imported version of { $ids }
log-undo = Undid: { $action }
log-redo = Redid: { $action }
history-nothing-to-undo = There is nothing to undo. An import is not undone.
history-nothing-to-redo = There is nothing to redo.

## The check of the whole catalogue

audit-links-to-missing = Authority { $authority } ({ $heading }) is missing, but works link to it (works: { $count }). Import its record, or correct the links.
audit-links-to-deleted = Authority { $authority } ({ $heading }) is deleted, but works link to it (works: { $count }). Run the sync.
audit-links-to-split = Authority { $authority } ({ $heading }) is split, but works link to it (works: { $count }). Relink them by hand.
audit-deletion-blocked = The deleted authority { $authority } cannot hand over its works. { $why }
audit-related-heading = Authority { $authority } has { $field }, but that link leads to { $found } ({ $status }). { $advice }
audit-related-now-at = That person's record is now { $now_at }. Point the field there.
audit-related-check = Check whom the field means, and correct it.
audit-990-malformed = Authority { $authority } has a malformed 990. { $fault }
audit-990-date = It needs one $a with a real day as YYYYMMDD, and has "{ $date }". Correct it.
audit-990-no-works = It lists no work in $b. Add the works, or remove the field.
audit-990-target = It needs exactly one target in $n. Correct it.
audit-990-subfield = It has ${ $code }, which 990 does not define. Correct the code.
audit-990-repeated = Authority { $authority } has more than one 990 for { $target }. Join them.
audit-990-blocked = The 990 of authority { $authority } cannot move work { $work }. { $why }
audit-990-stale = The 990 of authority { $authority } is stale: work { $work } links neither to it nor to { $target }. Take the work out.
audit-990-unusable = A 990 of authority { $authority } has a target that cannot be used. { $why }
audit-990-never-runs = The 990 of authority { $authority } for { $target } never runs, since the record is split or not established. Establish it, or relink by hand.
audit-990-pending = The 990 of authority { $authority } for { $target } has not run yet (works: { $count }). Run the sync.
audit-990-absent = The 990 of authority { $authority } for { $target } lists works that are not in the catalogue (works: { $count }). Import them, or check whether it is stale.
