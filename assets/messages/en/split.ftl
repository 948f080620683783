## Findings of the checks before a commit. $source, $target and $authority are IDs; $work is a work's ID.

check-bad-date = "{ $date }" is not a real day. Give the date as YYYYMMDD.
check-source-split = Authority { $source } is already split (status r), so its 990 would never run. Choose the route where nobody keeps the record.
check-source-not-established = Authority { $source } is not established, so its 990 would never run. Establish it first.
check-source-links-only = Authority { $source } is known only from the links in works. It is taken as established, and its 990 can be exported only as text.
check-swapped = Record { $source } becomes { $heading }, for every work that links to it, in every library. Make sure that this catalogue has all those works.
check-identifier-left = The works that stay with { $source } have the identifier { $code }, which is now authority { $target }'s. This catalogue's sync removes it, but the library system's may not. Check them there.
check-too-few-successors = A split record needs at least two successors, and { $source } has fewer. Assign works to two people, or choose another route.
check-too-many-successors = The successors of { $source } do not fit the { $limit } characters of 001$x. Let one person keep the record.
check-990-too-long = The 990 for { $target } is too long for ISO 2709 (works: { $count }). Export it as text or XML, or swap who keeps the record.
check-target-is-source = A 990 of authority { $source } points to that same authority. Assign its works again.
check-target-missing = Authority { $target } is not in the catalogue. Check the ID, import its record, or add a new person.
check-target-links-only = Authority { $target } ({ $heading }) is known only from the links in works. Import its record first.
check-target-deleted = Authority { $target } ({ $heading }) is deleted. Give the works to its successor.
check-target-split = Authority { $target } ({ $heading }) is split. Give the works to one of its successors.
check-target-other-entity = Authority { $target } ({ $heading }) is another kind of entity than the source. Choose another target.
check-target-placeholder = { $heading } still has the placeholder { $target }. Create the record in the library system, and type its real ID.
check-target-provisional = Authority { $target } ({ $heading }) is provisional, so later changes to it will not reach its works. Consider establishing it.
check-id-arrived = ID { $authority }, typed for the new person { $typed }, is now in the catalogue as { $heading }. That record is used as it is. If it is someone else, correct the ID.
check-id-is-anothers = ID { $authority } was to be that of { $typed }, but is now in the catalogue as { $heading }. { $why } Correct the ID, or cancel the swap if there is one.
check-id-in-use = Authority { $authority } already points to ID { $id }, which is to be a new person's. Check that it means the same person.
check-id-in-other-plan = This plan gives ID { $id } to { $expected }, and the plan for { $authority } gives it to { $found }. { $why } Correct one of the two IDs.
check-person-changed = The plan means { $expected } by ID { $authority }, but that record is now { $found }. { $why } If it is the same person, confirm that (plan --confirm). If not, decide those works again.
check-person-disputed = Authority { $authority } is { $expected } here, but { $found } in a newer export. { $why } Choose between them under conflicts first.
check-edit-changes-person = The edits turn authority { $authority } from { $expected } into { $found }, for every work that links to it. { $why } Make sure that they correct one person's record.
check-merge-other-person = The merge takes { $source } ({ $expected }) and { $target } ({ $found }) for one person. { $why } Check both records, or cancel the merge.
check-target-other-system = Authority { $target } ({ $heading }) is from another system than the source. In the source's system that ID may be someone else's. Check it there.
check-swap-with-route = Authority { $source } is swapped, but is out of use or is to go out of use. Cancel the swap, or the other route.
check-undecided-swapped = The works that nobody has decided stay with { $heading }, and so move to { $target } (works: { $count }). Decide them, or leave them.
check-aside-swapped = Work { $work } ({ $title }) is set aside, so the swap would give it to the record's new person. Decide it, or clear it to leave it with its present person.
check-both-merged = Work { $work } ({ $title }) names two people, and the merge would give both its links to one. Cancel the merge, commit and relink that work, and merge afterwards.
check-link-in-doubt = The link in work { $work } ({ $title }) is in doubt. { $why } Check whose it is.
check-target-link-in-doubt = Work { $work } ({ $title }) already has a link to { $target }, and it is in doubt. { $why } First accept that link (namesake accept { $work }), or give it to the right person in the split of { $target }.
check-work-deleted = Work { $work } ({ $title }) is marked as deleted. Check whether another record has taken its place, and decide that one.
check-stays-linked-twice = Work { $work } ({ $title }) links to the source twice, and both links stay. If they are two people, mark it as naming both.
check-incoming-990 = The 990 in authority { $authority } has yet to bring work { $work } to { $source }, and after this commit it would not end with the person meant. Run the sync first.
check-incoming-absent = The 990 in authority { $authority } gives work { $work } to { $source }, and after this commit it would not be with the person meant. Import that work first.
check-incoming-deleted = The deleted authority { $authority } has yet to hand work { $work } over to { $source }, and after this commit it would not end with the person meant. Run the sync first.
check-unlisted-work = Work { $work } still links to { $authority }, which was merged into { $source }, and so is not among the works to decide. Run the sync first.
check-mention = Work { $work } has the ID { $source } where the sync never changes it: { $field }. Check whom it means, and correct it in the library system.
check-incoming-worklist = Work { $work } is on the worklist of { $authority }, to be linked to { $source }, and after this commit it would not end with the person meant. Relink it first.
check-merge-cycle = Work { $work } would go round in a circle: the 990 in authority { $authority } sends it to { $source }, and the merge sends it back. Take it out of that 990 (edit --redirect).
check-related-heading = Authority { $authority } ({ $heading }) has { $field }, but that person's record is now { $now_at }. Point the field to { $now_at } (edit --redirect).
check-related-heading-split = Authority { $authority } ({ $heading }) has { $field }, which will no longer lead to that person. Correct or remove the field.
check-successor = Authority { $authority } names { $source } as a successor, but that person's record is now { $now_at }. Name { $now_at } there (edit --redirect).
check-redirected = The references in authority { $authority } ({ $heading }) are changed to follow the person. Change that record in the library system too.
check-open-plan = The unfinished plan for authority { $authority } counts on { $source } being its present person's record. Commit and sync that plan first, or take { $source } out of it.
check-person-unused = { $heading } ({ $authority }) has no works and no real ID, so no record is made. Assign works, or remove the person.
check-edit-fails = Edit { $number } no longer applies, so drop it. { $why }
check-same-heading = Authorities { $one } and { $other } would both read "{ $heading }". Add dates or a qualifier to one.
check-undecided =
    { $count ->
        [one] { $count } work is undecided, and stays with the source. Decide it, or leave it.
       *[other] { $count } works are undecided, and stay with the source. Decide them, or leave them.
    }
check-undecided-retired =
    { $count ->
        [one] { $count } work is undecided, and would stay linked to a split record. Assign it.
       *[other] { $count } works are undecided, and would stay linked to a split record. Assign them.
    }
check-aside =
    { $count ->
        [one] { $count } work is set aside, and stays with the source. Decide it, or leave it.
       *[other] { $count } works are set aside, and stay with the source. Decide them, or leave them.
    }
check-aside-merged =
    { $count ->
        [one] { $count } work is set aside, but the merge takes it to { $target } too. Decide it first.
       *[other] { $count } works are set aside, but the merge takes them to { $target } too. Decide them first.
    }
check-most-move = More than half of the works move ({ $count } of { $total }), and 990 is meant for a few. Swap who keeps the record, or let nobody keep it (status r).
check-work-not-linked = Work { $work } is no longer linked to authority { $source }. Clear its decision.
check-stays-with-nobody = Work { $work } ({ $title }) stays, but nobody keeps the record. Assign it to a person.
check-work-in-two-990s = Work { $work } ({ $title }) is in two 990 fields, for { $targets }. Assign it to the right one.
check-cycle = Work { $work } would go round in a circle ({ $way }). Take it out of one of those 990 fields, or choose another target.
check-passed-on = Authority { $target } has a 990 that passes work { $work } on to { $end }. If that is wrong, take it out of that 990.
check-passed-on-blocked = Authority { $target } has a 990 that passes work { $work } on, so the sync would leave it. { $why }
check-moves-back =
    { $count ->
        [one] { $count } work moves back, and is taken out of the old 990 of { $authority }. Change that field in the library system too.
       *[other] { $count } works move back, and are taken out of the old 990 of { $authority }. Change that field in the library system too.
    }
check-withdrawn = Work { $work } ({ $title }) is taken out of the earlier 990 for { $target }. Change that field in the library system too.
check-both = Work { $work } ({ $title }) names both people. It goes on the worklist: link the right field to { $target } by hand.
check-names-target = Work { $work } ({ $title }) already names { $target }, and would name them twice. If it is by both people, let it stay.
check-linked-twice = Work { $work } ({ $title }) links to the source twice, and 990 moves both links. If they are two people, mark it as naming both.
check-institution = Work { $work } ({ $title }) has institution code { $code } in $8, which may be the other person's. Check it after the sync.
check-hand-made-variant = Work { $work } ({ $title }) keeps the hand-made { $field }, which may be the other person's. Check it after the sync.
check-script-missing = Work { $work } has the heading { $name }, but { $target } has none in that script, so the sync would change the script. Give { $target } such a heading in the library system first.
check-too-young = Work { $work } ({ $title }) came out in { $year }, when { $heading } was { $age }. Check whose it is.
check-before-birth = Work { $work } ({ $title }) came out in { $year }, before { $heading } was born. Check whose it is.
check-still-a-child = Work { $work } ({ $title }) came out in { $year }, when { $heading } was a child at most. Check whose it is.
check-spelling-guessed = The name of { $authority } was carried into its other script letter by letter: { $headings }. If a spelling is wrong, edit the name and type it in that script.

## Edits of authority records, as a list shows them

edit-name = { $authority }: change the heading to { $heading }
edit-name-parts = { $authority }: change the heading ({ $parts })
edit-establish = { $authority }: establish the record
edit-differentiate = { $authority }: mark the name as differentiated (120)
edit-add = { $authority }: add { $field }
edit-remove = { $authority }: remove { $field }
edit-copy = Copy from { $from } to { $to }: { $field }
edit-move = Move from { $from } to { $to }: { $field }
edit-namesake-notes = Add a "not to be confused with" note (820) to each namesake
edit-swap = Swap the people of records { $source } and { $person }
edit-inherit = Give { $person } the name and the fields of { $source }
edit-redirect = Make other authorities' references follow the source's person
edit-name-changed = An import has since given authority { $authority } the subfield { $part }.
edit-no-record = The record of authority { $authority } is not in the catalogue. Import it to edit it.
edit-not-a-person = Authority { $authority } is not a person, and this edit is for people only.
edit-field-gone = Authority { $authority } does not have { $field }.
edit-not-personal = { $field } is not a variant, a related heading, an identifier or a note, so it cannot be edited this way.
edit-no-researcher-code = Authority { $authority } is in UNIMARC, and only COMARC has a researcher code (200$r). Add an ISNI in 010 instead.
edit-same-record = The field is in authority { $authority } already. Choose another person.
edit-points-to-itself = { $field } points to authority { $authority }, so it cannot stand in that record.

## Verifying against a later export

verify-status-done = done
verify-status-not-yet = not yet
verify-status-elsewhere = linked elsewhere
verify-status-not-in-file = not in the file
verify-by-hand = No sync does this move. Relink the work by hand.
verify-source-absent = Add authority { $source } to the export to learn why.
verify-source-split = Authority { $source } has status r, so the sync skips it. Relink the work by hand.
verify-other-successor = Authority { $source } is deleted, but 001$x does not name { $target }. Correct it.
verify-not-in-990 = The 990 for { $target } in authority { $source } does not list this work. Add it.
verify-990-not-entered = The change was never entered: authority { $source } has no such 990 or status. Enter it.
verify-not-established = Authority { $source } is not established, so its 990 does not run. Establish it.
verify-other-target = The 990 of authority { $source } sends this work to { $listed }, not only to { $target }. Correct it.
verify-target-gone = Authority { $target } has been deleted or split since.
verify-other-person = Authority { $authority } should be { $expected }, but is { $found } in the export. { $why } Enter its heading, or correct the ID.
verify-target-changed = It links to { $target }, but that ID has changed its person since the commit, and is now { $heading }. Check whose the work is.
verify-sync-has-not-run = The record is right, so the sync has probably not run yet. Verify again after it.
verify-now-linked = It now links to { $links }.
verify-unlinked = It now has no links.
