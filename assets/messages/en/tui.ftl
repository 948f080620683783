## The header. The four steps share one line with the heading, so each is one short word.

tui-step-find = Find
tui-step-split = Split
tui-step-merge = Merge
tui-step-preview = Preview
tui-step-export = Export
tui-demo = DEMO
tui-id = ID { $id }

## Everywhere. A dialog's title has room for 68 letters. $key is always the name of a key, such as F2.

tui-no = No, go back
tui-not-done = Not done
tui-no-change = That changes nothing.
tui-no-split = Open an authority first: choose it and press Enter.
tui-choices = What next
tui-error = Error:
tui-warning = Warning:
tui-search-label = Search:
tui-search-nothing = Nothing matches.
tui-searching = Searching…
tui-working = Working…
tui-stopping = Stopping…
tui-busy-reading = Reading
tui-busy-writing = Writing to the catalogue
tui-busy-saving = Saving the file
tui-too-small = The window is too small. Make it 80 by 24 or larger.
tui-terminal-failed = The terminal cannot be used ({ $cause }). Your decisions are saved.
tui-crashed = namesake has stopped because of a fault of its own. Your decisions are saved. Please report the lines above.
tui-copied = Copied. If pasting gives nothing, the text is in { $file }
tui-copied-no-file = Copied, if your terminal allows it. { $why }
tui-work-title = Work { $id }
tui-authority-title = Authority { $id }
tui-links-only = This authority is known only from the links in works. To have its record, open a file that holds it ({ $key }).
tui-undo-title = Undo this step?
tui-undo-yes = Yes, undo it
tui-redo-title = Redo this step?
tui-redo-yes = Yes, redo it
tui-undo-only-here = This changes only the catalogue here. What you have entered in the library system stays as it is.
tui-reset-intro = All that you did in the demo is forgotten. Your own catalogue is not touched.
tui-reset-yes = Yes, start afresh

## Find

tui-find-label = Name or ID:
tui-find-size = authorities: { $authorities } · works: { $works }
tui-find-resume = Unfinished splits
tui-find-others = Other authorities
# These two stand in the status column: at most 20 letters.
tui-find-conflicts = Imported records that clash with those here: { $count }. Press { $key } to choose between the versions.
tui-find-empty = This catalogue is empty. Type a name and press { $server } to fetch it from your library's server, or press { $open } to open an exported file. To try the demo first, find it under { $actions }.
tui-find-nothing = No authority has that name or ID. Try fewer letters, or press { $key } to open a file that holds it.

## The heads of columns, each one short word. Most also name a fact of a work and an order of sorting.

tui-column-heading = Heading
tui-column-id = ID
tui-column-status = Status
tui-column-works = Works
# To whom the work goes. At most 5 letters.
tui-column-decision = To
tui-column-year = Year
tui-column-title = Title
# At most 10 letters.
tui-column-suggestion = Suggested
# At most 6 letters.
tui-column-group = Group
tui-column-role = Role
# The other contributors.
tui-column-with = With
tui-column-publisher = Publisher
tui-column-language = Language
tui-column-subject = Subject
tui-fact-series = Series

## The labels of a form's lines: at most 30 letters.

tui-field-file = File
tui-field-date = Date (YYYYMMDD)
tui-field-id = ID
tui-field-surname = Surname (200$a)
tui-field-forename = Forename (200$b)
tui-field-dates = Dates (200$f)
tui-field-qualifier = Qualifier (200$c)
tui-field-note = Note
tui-field-field = Field

## Files

tui-no-file = Type the name of a file.
tui-open-intro = Name a file of authorities or works (ISO 2709, MARCXML or text), or a folder of such files. The files are only read.
tui-open-leaves-demo = The records go into your own catalogue, and the demo is closed.
tui-folder-title = Read the whole folder?
tui-folder-intro = Every file of records in { $folder } and below it goes into the catalogue. An import cannot be undone.
tui-folder-yes = Yes, read them all
tui-import-title = Records read
tui-encoding-title = Which encoding does the file have?
tui-encoding-intro = { $file } can be read in several ways. Choose the word that is spelt right.
tui-encoding-other = Another encoding
tui-dialect-title = Which system is the file from?
tui-dialect-intro = It is not clear which subfield of { $file } links to the authorities.
tui-again-dialect = As { $dialect }, with links in { $link }
tui-save-title = Save as
tui-replace-title = Replace the file?
tui-replace-intro = { $file } exists already.
tui-replace-yes = Yes, replace it
tui-saved = Saved as { $file }
tui-saved-records =
    { $count ->
        [one] Saved { $count } record as { $file }
       *[other] Saved { $count } records as { $file }
    }
tui-no-records = There are no such records, so no file was written.
tui-no-changed-works = No work has been changed here, so no file was written. Works change when you sync this catalogue.
tui-format-title = In which format?
tui-format-text = Text, with a field on each line
tui-format-xml = MARCXML
tui-format-iso2709 = ISO 2709
tui-format-mrk = MarcEdit text (.mrk)
tui-save-990 = Save the 990 fields as text
tui-save-changed-authorities = Save the changed and new authorities
tui-save-changed-works = Save every changed work of the catalogue
tui-save-all-authorities = Save all authorities
tui-save-all-works = Save all works
tui-dropped-title = Dropped files: { $count }
tui-dropped-import = Read the records into the catalogue
tui-dropped-folder = Every file of records in the folder and below it is read.
tui-copied-surely = Copied.
