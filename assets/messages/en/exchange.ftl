exchange-too-large = { $file } is larger than { $megabytes } MB, and was not read. Check that it is the right file.

## The spreadsheet's header. It is read back in every language, so no two names may be alike, and a released name never changes.

csv-column-work = Work ID
csv-column-decision = Decision
# The ID of the authority that the work moves to.
csv-column-target = Target ID
csv-column-note = Note
# The ID of the authority that is being split.
csv-column-source = Source ID
csv-column-stamp = As exported
# The heading of the person whose work it is.
csv-column-person = Person
csv-column-title = Title
csv-column-year = Year
csv-column-role = Role
csv-column-with = Other contributors
csv-column-publisher = Publisher

## A work's decision, in the spreadsheet and the report. People type these, so keep them short. A released word never changes.

csv-stays = stays
csv-moves = moves
csv-aside = set aside
# The work names both people.
csv-both = names both
# Its move is already written into the authority record.
csv-committed = committed
csv-undecided = undecided

## Reading a list

list-done =
    { $count ->
        [one] Took { $count } work from the list.
       *[other] Took { $count } works from the list.
    }
list-empty = { $file } has no work ID with a decision, so nothing was changed. Put the IDs on lines of their own, or fill in the decisions.
list-nothing-usable =
    { $count ->
        [one] Nothing was changed. { $first }
       *[other] Nothing was changed, since no line could be used. The first of { $count } problems: { $first }
    }
list-problem = { $file }, line { $line }: { $why }
list-more-problems = Further problems, not named: { $count }.
list-blank = Rows with no decision, whose works were left as they are: { $count }.
list-title = Lines at the top that have no linked work, and were taken as a title: { $count }.
list-replaced = Earlier decisions that the list replaced: { $count }. Undo brings them back.
list-person-added = { $heading } ({ $authority }) was added to the plan's people.
list-column-taken = The list has no header that names the work IDs. They were taken from column { $column }.

## Why a line of a list was not used. $text is a piece of the line.

list-too-long = The list has more than { $limit } lines or words. Check that it is the right file, or split it.
list-no-id = The work ID is missing. Fill it in.
list-not-linked = "{ $text }" is not the ID of a work linked to authority { $source }. Check it.
list-rounded = A spreadsheet has rounded the ID to { $text }. Format the column as text, and enter the ID again.
list-zeros = { $text } fits several IDs that differ in their leading zeros. Format the column as text, and enter the whole ID.
list-two-readings = "{ $text }" can be read in two ways. Write each ID on its own line, with digits only.
# "ID=" is typed as it stands.
list-doubtful = { $text } may be a year or a row number. If it is a work's ID, write ID= before it.
# "ID=" is typed as it stands.
list-unclear = It is not clear what in "{ $text }" is a work's ID. Write ID= before it, or give the list a header.
list-no-decision = The line names no decision. Choose a target for the whole list, or add a column with the decisions.
list-no-target = The line does not say to whom the work goes. Add the target's ID.
list-bad-decision = "{ $text }" is not a decision. Write the target's ID, "{ $stays }" or "{ $aside }".
list-stray-decision = "{ $text }" may be a decision. If it is, name its column "{ $column }" in a header; if not, remove it.
list-decision-contradicts-target = The decision "{ $decision }" does not go with the target "{ $target }". Correct one of them.
list-contradicts = Line { $other } says something else about work { $work }, so neither was used. Keep the right one.
list-other-source = The row is about authority { $other }, not { $source }. Check that it is the right file.
list-other-placeholder = In this plan, { $target } is not { $heading }. Correct the target, or if it is right, empty the cell under "{ $column }".
list-other-person = The list means { $listed } by ID { $id }, but here that is { $heading }. Export the spreadsheet again, and copy each decision by its person.
list-above-header = The work stands above the header. Move it below.
list-column-twice = The header has more than one column like "{ $column }". Rename those that are not to be used.
list-too-many-cells = The row has more cells than the header, so they may have shifted. Put text that has a separator in quotation marks.
list-open-quote = A quotation mark is not closed, so all up to line { $last } was left out. Close it or remove it.

## Plan files

plan-file-none = Authority { $source } has no unfinished plan to export. For a split that is committed, export the report.
plan-file-too-large = The plan for authority { $source } would be larger than { $megabytes } MB with its records. Export its decisions as CSV instead.
plan-file-opened = Opened the plan for { $heading } ({ $source }). Works decided: { $count }.
plan-file-imported = Imported with the plan, as they were missing here: authorities: { $authorities }, works: { $works }.
plan-file-replaced = It replaced your own decisions on authority { $source }. Undo brings them back.
plan-file-authorities-differ = These authorities differ from those in the file, and yours were kept: { $ids }.
plan-file-works-differ = These works differ from those in the file, and yours were kept: { $ids }.
plan-file-more-works = These works are linked here, but the plan's author did not have them, so they are undecided: { $ids }.
plan-file-decision-dropped = The decision on work { $work } was left out. { $why }
plan-file-renumbered = The new person { $there } has the placeholder { $here } in this catalogue.
plan-file-foreign = { $file } is not a namesake plan. Choose a file that was exported as a plan.
plan-file-newer = { $file } was written by a newer namesake (format { $version }; this one reads up to { $supported }). Update namesake.
plan-file-from-demo = { $file } was made in the demo, whose IDs are made up. Nothing was changed. Open it in the demo.
plan-file-into-demo = { $file } has real records, and the demo takes none. Open it in your own catalogue.
plan-file-other-person = Authority { $authority } is { $found } in { $file }, but { $expected } in this catalogue. { $why } Nothing was changed. Open the plan in a new catalogue.
plan-file-damaged = The plan in { $file } is damaged, so nothing was changed. Ask for it to be exported again. { $why }
plan-file-cut-off = The file ends too early.
plan-file-unreadable = Line { $line } cannot be read.
plan-file-too-many = It has more than { $limit } people or edits.
plan-file-bad-id = "{ $id }" cannot be an ID.
plan-file-repeated = ID { $id } comes twice.
plan-file-bad-record = Record { $id } cannot be read, or has another ID.
plan-file-no-record = The record of authority { $id } is missing.
plan-file-unlinked = Work { $id } is not linked to the source.
plan-file-not-among-people = Authority { $id } is not among the plan's people.
plan-file-bad-edit = Edit { $number } is not one that namesake makes.

## The report, for the editor of the authority file

report-title = Split of { $heading } (ID { $source })
report-merge-title = Merge of { $source } into { $target }
# A heading or a title, with its record's ID.
report-named = { $name } (ID { $id })
report-demo = This is from the demo, whose IDs are made up. Do not enter any of it in a library system.
report-state = State: { $state }.
report-state-planned = This is a plan. It is not committed yet.
report-state-blocked =
    { $count ->
        [one] This plan has { $count } error, and cannot be committed. Do not enter it yet.
       *[other] This plan has { $count } errors, and cannot be committed. Do not enter it yet.
    }
report-state-committed =
    { $count ->
        [one] The split is committed. { $count } work is still to be relinked.
       *[other] The split is committed. { $count } works are still to be relinked.
    }
report-state-relinked = The split is committed, and its works are relinked in the cataloguer's copy of the records. That does not show that the library system has relinked them.
report-state-elsewhere = The split is committed, but not all of its works are now linked as was decided. Their state is given below.
report-state-nothing = No work is planned or committed to move.
report-counts = Works that move: { $moving }. That stay: { $staying }. Set aside: { $aside }. Undecided: { $undecided }.
report-people = People
report-column-id = ID
report-column-heading = Heading
report-column-record = Record
report-column-works = Works
report-column-evidence = Evidence
report-column-stage = State
report-column-link-to = Link to
report-column-why = Why
# Above boxes to tick on paper.
report-column-done = Done
report-is-source = the record being split
report-is-duplicate = the duplicate
report-is-existing = existing record
report-is-new = new record
report-is-placeholder = new record, with no ID yet
report-findings = Findings
report-no-findings = There are no errors or warnings.
report-error = Error:
report-warning = Warning:
report-relinks = 990 fields
report-relinks-comarc = Authority { $source } is to have these fields.
report-relinks-other = Only COMARC has field 990. Here it just records the split: load the relinked works into the library system.
report-no-relinks = Authority { $source } needs no 990.
report-successors-instead = Authority { $source } needs no 990. Its status and its successors are to be entered instead.
report-worklist = Worklist
report-worklist-about = Relink or check these works by hand.
report-moved = Works that move to { $person }
report-evidence-about = The cataloguer made each decision. The evidence is what namesake finds in the records.
report-no-evidence = The cataloguer's judgement.
report-stage-planned = planned
report-stage-planned-by-hand = planned, by hand
report-stage-committed = waits for the sync
report-stage-committed-by-hand = to relink by hand
report-stage-relinked = relinked
report-stage-elsewhere = now linked elsewhere
report-left = Works left with { $person }
report-changes-authorities = Before and after: authorities
report-changes-moved = Before and after: works that move
report-changes-refreshed = Before and after: other works that the sync changes
report-changes-about = A line with − is a field before, and one with + is a field after. What goes is struck through, and what comes is underlined.
report-footer = Written by namesake { $version } on { $date }.

## The log. Catalogue files keep these keys and their variables, so they never change.

log-assign-list = Decided works of { $source } from the list { $file } (works: { $count })
log-open-plan = Opened the plan for { $source } from { $file }
