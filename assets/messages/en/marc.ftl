## A whole file is refused. Options such as --encoding are not translated.

marc-empty = { $file } is empty.
marc-not-marc = { $file } holds no MARC records. Export them as ISO 2709, MARCXML or text.
marc-no-records = { $file } holds no MARC records.
marc-is-pdf = { $file } is a PDF document, not MARC records. Export them as ISO 2709, MARCXML or text.
marc-is-irbis = { $file } is IRBIS text, which namesake does not read. In IRBIS, export the records as ISO 2709, converted to RUSMARC or UNIMARC.
marc-is-pmb-xml = { $file } is in PMB's own XML, which namesake does not read. In PMB, export the records as UNIMARC ISO 2709.
marc-is-bnf-xml = { $file } is in InterXMarc, the BnF's own XML, which namesake does not read. Get the records as UNIMARC, in ISO 2709 or MarcXchange.
marc-is-isis = { $file } is a CDS/ISIS export with # between the fields, which namesake does not read. Export the records as ISO 2709 with MARC's separators.
marc-is-office = { $file } is a spreadsheet, a document or a ZIP archive, not MARC records. Export them as ISO 2709, MARCXML or text, or unpack the archive.
marc-is-archive = { $file } is an archive, not MARC records. Unpack it first.
marc-is-database = { $file } is a database, not MARC records. To open it as a catalogue, give it after --db.
marc-is-utf32 = { $file } is in the encoding UTF-32, which cannot be read. Save it as UTF-8.
marc-encoding-unknown = { $file } says that it is in the encoding { $encoding }, which cannot be read. Save it as UTF-8. If it is in another encoding, name that with --encoding.
# $choices is a list such as: --encoding windows-1250 (Irčne), --encoding windows-1252 (Irène)
marc-encoding-ambiguous = The encoding of { $file } is ambiguous. Save it as UTF-8, or give the option whose word reads right: { $choices }.
marc-utf16-damaged = { $file } is damaged or cut off: not all of it is UTF-16. Export it again.
marc-gzip-damaged = { $file } is a gzip file that is damaged or cut off. Copy or export it again.
marc-gzip-too-large = { $file } unpacks to more than { $ratio } times its size, which is over the limit. If you trust it, unpack it first.
marc-too-large = { $file } has a record or a line over the limit of { $limit } MB, at byte { $offset }. The file is damaged, or is not MARC records.
marc-too-deep = { $file } has XML or JSON nested deeper than the limit of { $limit } levels, at byte { $offset }. The file is damaged, or is not MARC records.
marc-folder-without-records = The folder { $folder } has no files of MARC records.
marc-not-text = { $file } is not plain text. Save it as CSV or as text, in UTF-8.
marc-text-not-in-encoding = Not all of { $file } is in the encoding { $encoding }. Save it as UTF-8, or name its encoding with --encoding.
# $first is the message marc-broken.
marc-all-broken =
    { $count ->
        [one] The only record could not be read. { $first }
       *[other] None of the { $count } records could be read. { $first }
    }

## One record is set aside. $cause is one of the sentences that follow.

marc-broken = { $file }, record { $number } at byte { $offset }: { $cause }
marc-cause-cut-off = The record is cut off before its end.
marc-cause-no-directory = These bytes are not a whole record: there is no directory of fields.
marc-cause-directory = The record's directory does not match its fields.
marc-cause-encoding = The text near “{ $text }” is not in the encoding { $encoding }.
marc-cause-marc8 = The record seems to be in MARC-8, but that is not certain. Export it as UTF-8, or name its encoding with --encoding, such as marc-8.
marc-cause-line = The line “{ $text }” is not a field. A field looks like this: 200 #1 $aSurname $bForename
marc-cause-xml = The XML is damaged, or is not MARCXML, at “{ $text }”.
marc-cause-json = The JSON is damaged, or is not MARC-in-JSON, at “{ $text }”.
marc-cause-entity = The XML has the entity &{ $name };, and entities are never expanded. Put the character itself in its place.
marc-cause-delimiter = A subfield's text has ISO 2709's subfield delimiter in it.

## A record cannot be written. $field is its first field, and $cause one of the sentences that follow.

marc-unwritable = Cannot write record { $number } ({ $field }) to { $file }. { $cause }
marc-cause-long-field = Its field { $tag } has { $length } bytes, and ISO 2709 allows 9,999. Write XML instead (--format xml).
marc-cause-long-record = It has { $length } bytes, and ISO 2709 allows 99,999. Write XML instead (--format xml).
marc-cause-separator = Its field { $tag } has a character that ISO 2709 keeps for separating fields. Write XML instead (--format xml).
marc-cause-xml-code = Its field { $tag } has a control character as an indicator or a subfield code, which XML forbids. Write text instead (--format text).
marc-cause-leader = Its leader is not 24 plain characters. Write text instead (--format text), and correct the line LDR.
marc-output-is-database = { $file } is a catalogue or another database, or belongs to one, and is never overwritten. Choose another name.
marc-output-is-in-use = { $file } is the catalogue, an input or another file that this command uses, and is never overwritten. Choose another name.

## Notices on a file that was read. $first is a record's place in the file.

marc-notice-encoding = { $file } was read as { $encoding }, which is a guess. If “{ $example }” is misspelt, name the right encoding with --encoding.
marc-notice-title =
    { $count ->
        [one] { $file }: the line above the first record was taken as a title and left out.
       *[other] { $file }: the { $count } lines above the first record were taken as a title and left out.
    }
marc-notice-xml-cut-off = { $file } ends before its XML is closed, so later records may be missing. Check that the export finished.
marc-notice-lengths =
    { $count ->
        [one] { $file }: record { $first } had wrong lengths or end marks. All its fields were recovered.
       *[other] { $file }: { $count } records had wrong lengths or end marks, first record { $first }. All their fields were recovered.
    }
marc-notice-leader =
    { $count ->
        [one] { $file }: record { $first } had a short or damaged leader, which was filled out.
       *[other] { $file }: { $count } records had a short or damaged leader, first record { $first }. The leaders were filled out.
    }
marc-notice-indicators =
    { $count ->
        [one] { $file }: record { $first } had missing indicators, which were read as blanks.
       *[other] { $file }: { $count } records had missing indicators, first record { $first }. They were read as blanks.
    }
marc-notice-stray-text =
    { $count ->
        [one] { $file }: record { $first } has a field with text outside any subfield. The text was kept, but other programs may misread it.
       *[other] { $file }: { $count } records have a field with text outside any subfield, first record { $first }. The text was kept, but other programs may misread it.
    }
marc-notice-control-characters =
    { $count ->
        [one] { $file }: record { $first } has control characters that XML forbids. They were kept.
       *[other] { $file }: { $count } records have control characters that XML forbids, first record { $first }. They were kept.
    }
marc-notice-ampersand =
    { $count ->
        [one] { $file }: record { $first } has a bare &, which XML forbids. It was read as text.
       *[other] { $file }: { $count } records have a bare &, which XML forbids, first record { $first }. It was read as text.
    }
marc-notice-double-encoded =
    { $count ->
        [one] { $file }: record { $first } seems to have double-encoded text, such as Ä‡ for ć. It was left as it is. Check the encoding of the export.
       *[other] { $file }: { $count } records seem to have double-encoded text, such as Ä‡ for ć, first record { $first }. It was left as it is. Check the encoding of the export.
    }
marc-notice-lost-letters =
    { $count ->
        [one] { $file }: record { $first } has the sign � where an earlier conversion lost a letter.
       *[other] { $file }: { $count } records have the sign � where an earlier conversion lost a letter, first record { $first }.
    }
marc-notice-utf8-among-others =
    { $count ->
        [one] { $file }: record { $first } is in UTF-8, unlike the rest of the file, and was read so.
       *[other] { $file }: { $count } records are in UTF-8, unlike the rest of the file, first record { $first }. They were read so.
    }
marc-notice-mislabelled =
    { $count ->
        [one] { $file }: one record is in UTF-8 but declares another character set. It was left as it is.
       *[other] { $file }: { $count } records are in UTF-8 but declare another character set. They were left as they are.
    }
marc-cause-marc8-set = The record uses MARC-8's character set “{ $name }”, which cannot be read. Export it as UTF-8, or convert it with MarcEdit or yaz-marcdump.
