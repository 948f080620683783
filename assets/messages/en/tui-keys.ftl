## The sections of the help and of the action list.

tui-keys-deciding = Deciding
tui-keys-marking = Marking
tui-keys-looking = Looking
tui-keys-people = People and their records
tui-keys-finishing = Finishing
tui-keys-history = History
tui-keys-catalogue = The catalogue
tui-keys-application = The application
tui-keys-moving = Moving about

## What each action does, in the help and the action list. Many also head a dialog, so keep them within 68 letters.

tui-key-assign = Give the work, or the marked works, to that person
tui-key-assign-set = Give this group's undecided works to that person
tui-key-choices = Choose whose work it is from a list
tui-key-aside = Set aside, with a note
# The work has two links to the authority: one is each person's.
tui-key-both = Note that it names both people
tui-key-clear = Clear the decision
tui-key-accept = Accept the suggestion
tui-key-accept-sure = Accept all sure suggestions
tui-key-most-useful = Go to the work that would settle the most
tui-key-next-undecided = Go to the next undecided work
tui-key-assign-list = Assign from a list of IDs or a CSV file
tui-key-mark = Mark or unmark the work
tui-key-mark-set = Mark or unmark these works
tui-key-mark-down = Mark downwards
tui-key-mark-up = Mark upwards
tui-key-mark-range = Mark from the last marked work to here
tui-key-mark-all = Mark or unmark all shown
tui-key-mark-group = Mark or unmark the work's group
tui-key-filter = Filter by text
tui-key-keep-filter = Keep the filter
tui-key-choose-set = Show only these works
tui-key-undecided-only = Hide or show the decided works
tui-key-sort = Sort the works
tui-key-view = View in full
tui-key-timeline = Timeline of the works and the lives
tui-key-copy = Copy the ID
tui-key-add-person = Add a person
tui-key-add-person-set = Start a person from this group
tui-key-new-person = Add a new person, who has no record yet
tui-key-person = Choose what to do with this person
tui-key-records = Edit the people's records
tui-key-route = Choose the route: 990, split, merge or swap
tui-key-discard = Discard this plan
tui-key-split = Back to the works
tui-key-preview = Preview the commit and the sync
tui-key-commit = Commit the plan
tui-key-date = Change the date of the 990
tui-key-export = Export the result
tui-key-copy-990 = Copy the 990 fields
tui-key-worklist = Worklist of works to relink by hand
tui-key-save-report = Save a report to print (HTML)
tui-key-save-decisions = Save the works and decisions (CSV)
tui-key-save-plan = Save the plan for a colleague
tui-key-undo = Undo
tui-key-redo = Redo
tui-key-log = Log of who did what
tui-key-open-split = Split this authority
tui-key-dismiss = Dismiss: this is one person
tui-key-find = Find another name
tui-key-open-files = Open a file of records
tui-key-read-again = Read the last file again, in another encoding or dialect
tui-key-scan = Scan for authorities that mix people
tui-key-sync = Sync this catalogue, with a preview first
tui-key-save-records = Save records to a file
tui-key-open-plan = Open a colleague's plan
tui-key-verify = Verify the moves against a later export
tui-key-conflicts = Conflicts with imported records
tui-key-audit = Check the whole catalogue
tui-key-tags = Count and save works by 992 tag
# Keep the word "Language" beside the translation, so that whoever lands in a strange language can get out.
tui-key-language = Language
tui-key-open-demo = Open the demo
tui-key-reset-demo = Start the demo afresh
tui-key-leave-demo = Leave the demo for your own catalogue
tui-key-help = Help
tui-key-actions = Search all actions
tui-key-quit = Quit (everything is saved)
tui-key-choose = Choose
tui-key-submit = Confirm what you typed
tui-key-close = Close
tui-key-back-split = Drop the marks, then the filters, then go back
tui-key-clear-text = Clear the text
tui-key-back = Go back
tui-key-cancel = Cancel
tui-key-next-pane = Next pane
tui-key-previous-pane = Previous pane
tui-key-next-section = Next section
tui-key-previous-section = Previous section
tui-key-next-field = Next field
tui-key-previous-field = Previous field
tui-key-complete = Complete the file's name
tui-key-up = Up
tui-key-down = Down
tui-key-page-up = A page up
tui-key-page-down = A page down
tui-key-first = To the first
tui-key-last = To the last

## The footer, where each stands after its key. One or two short words: the longer they are, the fewer keys fit.

tui-foot-assign = assign
tui-foot-choices = choices
tui-foot-aside = set aside
tui-foot-accept = accept
tui-foot-accept-sure = accept sure
# Goes to the work whose answer would settle the most.
tui-foot-most-useful = best next
tui-foot-mark = mark
tui-foot-mark-all = mark all
tui-foot-filter = filter
tui-foot-done = done
tui-foot-show = show only
tui-foot-sort = sort
tui-foot-view = view
tui-foot-add-person = person
tui-foot-records = records
tui-foot-preview = preview
tui-foot-commit = commit
tui-foot-export = export
tui-foot-copy-990 = copy 990
tui-foot-undo = undo
tui-foot-redo = redo
tui-foot-open-split = split
tui-foot-dismiss = one person
tui-foot-open-files = open file
tui-foot-scan = scan
tui-foot-sync = sync
tui-foot-help = help
tui-foot-actions = all actions
tui-foot-quit = quit
tui-foot-choose = choose
tui-foot-close = close
tui-foot-back = back
tui-foot-clear = clear
tui-foot-cancel = cancel
tui-foot-pane = pane
tui-foot-section = section
tui-foot-field = next field
tui-foot-complete = complete

## The help. $key is always the name of a key, such as F2.

tui-help-title = Help
tui-help-find = Type a name, a variant or an ID, in Latin or Cyrillic, with or without accents. Then choose the authority whose works belong to more than one person.
tui-help-split = Add the other person, and give each work to someone by pressing their number. Person 0 keeps the record, and undecided works stay with them. Then preview and commit.
tui-help-signs = In the first column: a number is the person, · is undecided, - is set aside, 0&1 names both, →1 is in a 990 and waits for the sync, and ■ is marked.
tui-help-preview = This is what the commit and the next sync would do. A line with - is a field before, a line with + is the field after, and what changes is underlined. Errors block the commit; warnings do not.
tui-help-safe = Every step is saved as you make it, and can be undone. namesake works on its own copy of the records, and never touches your library system.
tui-help-more = { $key } lists every action, also those that have no key.
tui-actions-title = All actions
tui-language-title = Language
tui-language-intro = The translations were made by a language model, and no cataloguer has checked them.

## The demo's hints, on a line or two above the footer.

tui-hint-find = Frane Milčinski was given his father's books. Select him and press Enter.
tui-hint-resume = Your split was saved. Press Enter to go on with it.
tui-hint-add = Some of these works are another person's. Press { $key } to add that person.
tui-hint-assign = Read about the work above, and press the number of its person: 0 or 1.
tui-hint-sure = Each decision sharpens the suggestions. { $key } accepts all the sure ones.
tui-hint-rest = Decide the rest with 0 or 1. If you cannot tell, { $key } sets the work aside.
tui-hint-done = Every work is dealt with. Press { $key } to see what would change.
tui-hint-sets = A number gives a whole group to that person. Esc returns to the works.
tui-hint-preview = Nothing is written yet. Look through the changes, and press { $key } to commit.
tui-hint-committed = This split is committed. { $key } shows its 990 fields.
tui-hint-export = Enter the 990 in your library system. { $key } opens records of your own.
