## The preview and the commit. A page's title has room for 74 letters.

tui-preview-title = Preview: nothing is written yet
tui-preview-no-plan = There is nothing to commit. Assign some works first.
tui-preview-blocked =
    { $count ->
        [one] { $count } error blocks the commit.
       *[other] { $count } errors block the commit.
    }
tui-preview-ready = The plan can be committed ({ $key }).
tui-preview-needs-id = Next, each new person needs a record and an ID in the library system ({ $key }).
tui-preview-committed = All is committed. State: { $state }. { $key } lists the steps.
tui-show-new-record = Go on to the record to create, and type its ID
tui-merge-preview-title = Preview of the merge: nothing is written yet
tui-merge-what = { $heading } (ID { $id }) is deleted as a duplicate (status d). Its works go to { $kept } (ID { $target }).
tui-swap-what = Swap: record { $id } becomes { $kept }, and { $heading } gets the new record { $target }.
tui-preview-counts = Works that the sync moves: { $moved }, only refreshes: { $refreshed }. Warnings: { $warnings }.
tui-preview-errors = Errors: { $count }
tui-preview-warnings = Warnings: { $count }
tui-preview-route = Route
tui-preview-990 = The 990 fields
tui-preview-authorities = Authority records
tui-preview-by-hand = Works to relink by hand: { $count }
tui-preview-offers = Suggested edits of the records (120, 810, 820): { $count }
tui-preview-unknown = Headings that stay as they are because their authority is not in the catalogue: { $count }. That is ordinary in a partial export.
tui-works-moved = Works that move: { $count }
tui-works-refreshed = Works that stay, and are only refreshed: { $count }
tui-remarks = Remarks
tui-record-new = new record
tui-record-changed = changed
tui-establish = Establish the record
tui-commit-title = Commit the plan?
tui-commit-moving = Works that the next sync moves: { $count }.
tui-commit-by-hand = Works to relink by hand: { $count }.
tui-commit-records = Authorities changed: { $changed }, new: { $new }.
tui-commit-warnings = Warnings in the preview: { $count }.
tui-commit-safe = This writes only to the catalogue here, not to your library system, and it can be undone.
tui-commit-yes = Yes, commit with the date { $date }
tui-merge-title = Merge the two records?
tui-merge-yes = Yes, they are one person's: merge them

## Export

tui-export-records = Records
tui-steps-new = New records
tui-steps-fields = Changed fields
tui-steps-status = The status
tui-steps-works = Works, by hand
tui-tick-step = It is entered: tick it off
tui-untick-step = It is not entered: take the tick away
tui-tick-all-intro = Tick them off only if you have taken every step in the library system.
tui-tick-all-yes = Yes, they are all entered ({ $count })
tui-export-sync-note = It relinks the works here, so that they can be saved.
tui-export-colleague = For a colleague or an editor

## The people's records

tui-records-title = The people's records: edits wait for the commit
tui-offers = Suggested edits
tui-offers-all = Make all the suggested edits ({ $count })
tui-offers-intro = Before the commit: these edits usually finish the job. Each adds to the steps to take in the library system.
tui-offers-take = Make the ticked edits, and go on
tui-offers-decline = Go on without them
tui-planned-edits = Edits in the plan
tui-drop-edit = Drop the edit
tui-drop-edit-yes = Yes, drop it
tui-researcher-code = Researcher code (200$r): { $code }
tui-add-field = Add a field
tui-add-field-intro = A variant, a related heading, an identifier or a note, such as: 400 #1 $aNovak $bAna
tui-bad-field = That is not a field. Type the tag, two indicators (# for a blank) and the subfields.
tui-field-title = Whose is this field?
tui-keep-field = Leave it here
tui-move-field = Move it to { $heading }
tui-copy-field = Copy it to { $heading }
tui-remove-field = Remove it

## The worklist

tui-worklist-title = Worklist
tui-worklist-intro = No sync relinks these works. Change their links by hand in the library system.
tui-worklist-empty = No work has to be relinked by hand. Works come here when they name both people, or when nobody keeps the record.
tui-worklist-works = Works: { $count }
tui-worklist-target = New link: { $id }, { $heading }
tui-worklist-undecided = Not yet given to anyone
tui-worklist-planned = not committed yet
tui-worklist-copy = Copy the list
tui-worklist-save = Save the list as text
tui-relink = Relink them in this catalogue
tui-relink-yes =
    { $count ->
        [one] Yes, relink { $count } work
       *[other] Yes, relink { $count } works
    }
tui-relink-which = Which field is that person's? It is relinked in this catalogue only.

## The sync

tui-sync-title = Sync
tui-sync-dry = A dry run: nothing is written yet.
tui-sync-never = No sync has run on this catalogue.
tui-sync-previous = The last sync ran at { $at }.
tui-sync-run = Run the sync
tui-sync-confirm = Works to relink: { $relinked }, to refresh: { $refreshed }.
tui-sync-confirm-left = Headings that stay as they are, and need your attention: { $count }. See Remarks.
tui-sync-yes = Yes, run the sync
tui-sync-tag = Add a tag (992$b) to the works that change
tui-sync-tagged = The works that change get the tag { $tag } (992$b)
tui-sync-all = Take all authorities, changed or not
tui-sync-only-changed = Take only the authorities changed since the last sync
tui-sync-part = Shown: { $first } to { $last } of { $count }
tui-sync-next = Show the next works
tui-sync-skipped = Skipped authorities
tui-sync-done = The sync has run

## The reports

tui-verify-title = Verify against a later export
tui-verify-intro = Name a newer export of the works, and of their authorities if you can. It is only compared, not imported.
tui-verify-splits = The splits in this export
tui-scan-title = Authorities that may mix people, the likeliest first
tui-scan-about = ID { $id } · works: { $works }
tui-scan-none = No authority here seems to mix people.
tui-calibrate-title = How often "sure" is right on this catalogue
tui-calibrate-fit = Fit the weights to this catalogue
tui-calibrate-fit-note = They say how much each kind of clue counts. New ones are kept only if they do better. It takes up to a minute, and changes no record.
tui-calibrate-reset = Go back to the built-in weights
tui-dismissed = Dismissed until its works change. { $key } undoes that.
tui-conflicts-title = Conflicts
tui-conflicts-none = No imported record clashes with one here.
tui-conflicts-intro = These records (-) clash with their versions in an imported file (+). Both versions are kept until you choose.
tui-conflicts-all = Choose for all of them ({ $count })
tui-conflict-which = Which version is kept?
tui-conflict-later = Decide later
tui-conflict-mine = Keep the version made here (-)
tui-conflict-imported = Take the imported version (+)
tui-confirm-person = Confirm that it is the same person
tui-confirm-person-yes = Yes, it is the same person
tui-doubt-split = Open authority { $authority }, to give the work to its person
tui-doubt-accept = The link is right: accept it
tui-doubt-accept-all = Accept every doubtful link to { $authority }
tui-audit-title = Check of the whole catalogue
tui-audit-clean = Nothing is wrong with the links, the 990 fields or the 992 fields.
tui-audit-found = Errors: { $errors }, warnings: { $warnings }
tui-audit-more = Only the first { $count } of each are listed. The check on the command line lists them all.
tui-tags-title = Works by tag (992$b)
tui-tags-intro = Choose a tag to save its works.
tui-tags-none = No work has a tag in 992$b. The sync can add one to the works that it changes.
tui-log-title = Log, the newest first
tui-log-undone = undone
tui-log-empty = Nothing has been done in this catalogue yet.
tui-save-split-works = Save the changed works of this split ({ $count })
