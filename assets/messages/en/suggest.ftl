## A work, as the reasons below name it in $work.
suggest-work = { $title }, { $year }
suggest-work-undated = { $title }
# One that is itself not decided yet, but suggested for the same person.
suggest-work-open = { $work } (suggested)

## A group of works, on one short line. $field is a subject, a title or a class number.
suggest-group = { $years } · { $field }
# $partner is a person or a body that the works often name.
suggest-group-with = { $years } · { $field } · with { $partner }

## Why a work is thought to be somebody's. $work is another work of theirs, $what is what the two share.
suggest-same-title = Same title as { $work }.
suggest-same-author = Same co-author as { $work }: { $what }.
suggest-same-contributor = Same contributor as { $work }: { $what }.
# $role is the name of a role, such as "illustrator". If "same" would have to agree with it, put it in brackets after $what.
suggest-same-role = Same { $role } as { $work }: { $what }.
suggest-same-identifier = Same researcher code or ISNI as { $work }: { $what }.
suggest-same-dates = Same dates in the heading as { $work }: { $what }.
suggest-same-variant = Same variant name or pseudonym as { $work }: { $what }.
suggest-same-institution = Same institution code as { $work }: { $what }.
suggest-same-affiliation = The affiliation shares words with that in { $work }: { $what }.
suggest-same-body = Same body as { $work }: { $what }.
suggest-same-series = Same series or journal as { $work }: { $what }.
suggest-same-subject = Same subject as { $work }: { $what }.
# $what is the beginning of a UDC or Dewey number.
suggest-same-class = Same class as { $work }: { $what }.
suggest-same-publisher = Same publisher as { $work }: { $what }.
suggest-same-words = Shares words with { $work }: { $what }.
suggest-same-forename = Same forename on the title page as { $work }: { $what }.
suggest-same-form = Same genre as { $work }: { $what }.
suggest-same-named = Its title names the person, as does that of { $work }.
suggest-cited = The suggested person's record cites this title: { $work }.
suggest-record-identifier = Has the researcher code or ISNI of their authority record: { $what }.
suggest-record-dates = The heading has the dates of their authority record: { $what }.
suggest-record-variant = Has their variant name or pseudonym: { $what }.
suggest-record-forename = The title page has their forename: { $what }.
suggest-record-mentions = The suggested person's record mentions: { $what }.
suggest-of-age = It came out when they were { $age }.
suggest-same-years = From about the same time as { $work }.
suggest-resembles = Resembles their works in general, but shares nothing rare with them.
suggest-nothing = Nothing ties it to any of these people.

## Whom a work cannot belong to. $person is a heading.
suggest-too-young = Not { $person }: published when they were { $age }.
suggest-not-born = Not { $person }: published before they were born.

## Why a suggestion is not sure.
suggest-doubt-rival = It could also belong to { $person }.
suggest-doubt-unknown = Nothing is known yet of { $person }, so it could be theirs.
suggest-doubt-alone = Only one person is known so far, and it could be by another.
suggest-doubt-generic = Nothing distinctive ties it to them. It could be by somebody not yet listed.
suggest-doubt-weak = Its ties to them are weak. It could be by somebody not yet listed.
suggest-doubt-missing = Some works are too early for all these people, so somebody is missing.
suggest-doubt-posthumous = It came out after their death, so its publisher and contributors prove little.
suggest-doubt-twice = It has this name twice, so it may belong to two people.

## Why an authority may mix people.
scan-too-early = { $count ->
    [one] A work came out before the person was 15: { $work }.
   *[other] { $count } works came out before the person was 15, the first being { $work }.
}
scan-twice = A work has this name twice: { $work }.
scan-groups = { $count ->
    [one] The works form { $count } group.
   *[other] The works fall into { $count } groups with little in common.
}
# One of those groups. $label is its years, field and partner.
scan-group = { $count ->
    [one] { $count } work: { $label }
   *[other] { $count } works: { $label }
}
scan-loose = { $count ->
    [one] One work is only loosely tied to the rest: { $work }.
   *[other] { $count } works are only loosely tied to the rest, among them { $work }.
}
# In the history. $authority is a heading.
log-dismiss = Marked { $authority } as one person

## On the command line. $work, $target and $id are IDs.
suggest-line = { $work } { $title } → { $target } ({ $confidence ->
    [sure] sure
    [likely] likely
   *[unknown] unknown
})
suggest-line-nobody = { $work } { $title } → none of these people
suggest-question = Deciding work { $work } would settle the most.
suggest-question-sure = Every suggestion is sure. Work { $work } is the one most worth checking.
scan-line = { $count ->
    [one] { $score }  { $heading } (ID { $id }, { $count } work)
   *[other] { $score }  { $heading } (ID { $id }, { $count } works)
}
scan-none = No authority seems to mix people.

## Calibration. The "weights" say how much each kind of clue counts. $outcome is calibrate-outcome.
calibrate-rehearsed = Splits were rehearsed on people whom this catalogue already tells apart, with their links hidden. Names: { $names }, works: { $works }.
calibrate-sure = "Sure" was right in { $right } of { $sure } cases ({ $percent }%), and wrong in { $wrong }.
calibrate-by-hand = Before that, { $decided } of the { $works } works ({ $percent }%) had to be decided by hand.
calibrate-unlisted = That is with all the people added at the start. With each added only when a work of theirs turned up: { $outcome }.
calibrate-never-sure = No suggestion was sure, so every work had to be decided by hand.
calibrate-rough = These are too few names for more than a rough guide. Fitting the weights needs at least { $needed }.
calibrate-no-names = There are too few names to rehearse on: none is shared by two people who both have works. Import some namesakes with their works, and try again.
calibrate-built-in = The suggestions use the built-in weights.
calibrate-own-weights = The suggestions use weights that were fitted to this catalogue. The names that they were fitted to ({ $count }) are left out of the rehearsal.
calibrate-too-few = { $file } has too few names to fit the weights to: { $found }, and at least { $needed } are needed. A name counts if two people have it and both have works. Import more namesakes with their works. Nothing was changed.
calibrate-fitted = New weights were fitted to { $fitted } names, and tried on { $names } others. Works in those: { $works }.
calibrate-outcome = { $decided } decided by hand, { $sure } sure, { $wrong } of those wrong
calibrate-old = Old weights: { $outcome }.
calibrate-new = New weights: { $outcome }.
calibrate-kept = The new weights did better, and are now in use in this catalogue. This can be undone.
calibrate-less-safe = With each person added only when a work of theirs turned up, the new weights gave more wrong links: { $new } against { $old }. So nothing was changed.
calibrate-not-kept = The new weights did no better, so nothing was changed.
log-fit-weights = Fitted the suggestions' weights to this catalogue (names: { $count })
log-reset-weights = Went back to the built-in weights

## A fault in the program itself. $cause is in English, for its developers.
suggest-bad-weights = The weights built into this copy of namesake cannot be read: { $cause }. Install namesake again.
