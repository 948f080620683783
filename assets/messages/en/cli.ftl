## The command line. Command names and flags (import, --keep) stay as they are.

cli-no-terminal = The application needs a terminal. In a script, use a command such as import or sync: see namesake --help.
cli-unknown-command = "{ $word }" is neither a command nor a file. Did you mean { $closest }? See namesake --help.
cli-demo-reset = The demo is as new.
cli-no-change = Nothing changed: it was already so.
cli-error = error: { $finding }
cli-warning = warning: { $finding }
cli-findings = Errors: { $errors }. Warnings: { $warnings }.
cli-nothing-found = No authority matches "{ $query }". Try fewer words, or import the records first.
cli-no-plans = There are no unfinished plans.
cli-no-990 = There are no 990 fields to export. Commit a plan first.
cli-no-records = No records match.
cli-written =
    { $count ->
        [one] Wrote { $count } record to { $file }.
       *[other] Wrote { $count } records to { $file }.
    }
cli-set-aside =
    { $count ->
        [one] { $count } record was set aside, and saved untouched in { $file }.
       *[other] { $count } records were set aside, and saved untouched in { $file }.
    }
cli-no-such-field = Authority { $authority } has no field number { $number }. See the numbers with --list.
cli-bad-field = "{ $field }" is not a field. Write it as in: 400 #1 $aNovak $bJ.
cli-offers = On offer (take all with --offers):
cli-staying-works-reassigned = The works that stayed now go to the new person { $person }. Give them their ID with set-id.
cli-route-relink = Route: the source's person keeps the record, and 990 moves the other works.
cli-route-retire = Route: nobody keeps the record (status r), and the works are relinked by hand.
cli-route-merge = Route: the source is deleted (status d) in favour of { $target }.
cli-plan-open = Undecided: { $undecided }. Set aside: { $aside }.
cli-authority-new = Authority { $authority } ({ $heading }): new
cli-authority-changed = Authority { $authority } ({ $heading }): changed
# $links is like "2 → 1".
cli-work-moved = Work { $work } ({ $title }): moved, { $links }
cli-work-refreshed = Work { $work } ({ $title }): refreshed
cli-preview-total = Works that the sync would move: { $moved }, only refresh: { $refreshed }. To relink by hand: { $manual }.
cli-preview-unknown = Headings left because their authority is not in the catalogue: { $count }.
cli-sync-since = Changes since the sync of { $time }.
cli-dry-run = This was a dry run: nothing was written.
cli-accepted = The links are accepted. Works changed: { $count }.
cli-worklist-empty = Authority { $source } has no works to relink by hand.
cli-issue-of = Issue { $issue } of the serial { $title } (work { $serial }, inventory number { $number }).
cli-issue-unknown = Issue { $issue }: no serial in the catalogue has inventory number { $number } in 997$f.
cli-conflict-authority = Authority { $id } ({ $name }): - is the version here, + the imported one
cli-conflict-work = Work { $id } ({ $name }): - is the version here, + the imported one
cli-no-conflicts = There are no conflicts.
cli-conflicts-choose = Choose with --keep mine or --keep imported.
cli-undone = { $action } (undone)

## A work's decision, in a table

cli-undecided = undecided
cli-stays = stays
cli-moves = → { $target }
cli-aside = set aside
cli-both = also { $target }
cli-pending = → { $target } (in 990)

## Column titles

cli-column-id = ID
cli-column-work = Work
cli-column-works = Works
cli-column-status = Status
cli-column-heading = Heading
cli-column-decision = Decision
cli-column-decided = Decided
cli-column-year = Year
cli-column-title = Title
cli-column-role = Role
# The other contributors.
cli-column-with = With
cli-column-tag = Tag
cli-column-new-id = New ID
cli-column-why = Why
# From which authority to which.
cli-column-move = Move
cli-column-when = When
cli-column-who = Who
cli-column-what = What
cli-press-enter = Press Enter to close.
