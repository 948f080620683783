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
suggest-cited = The suggested person's record cites this title: { $work }.
suggest-record-identifier = Has the researcher code or ISNI of their authority record: { $what }.
suggest-record-dates = The heading has the dates of their authority record: { $what }.
suggest-record-variant = Has their variant name or pseudonym: { $what }.
suggest-record-forename = The title page has their forename: { $what }.
suggest-record-mentions = The suggested person's record mentions: { $what }.
suggest-resembles = Resembles their works in general, but shares nothing rare with them.
suggest-nothing = Nothing ties it to any of these people.

## Whom a work cannot belong to. $person is a heading.
suggest-too-young = Not { $person }: published when they were { $age }.
suggest-not-born = Not { $person }: published before they were born.

## Why a suggestion is not sure.
suggest-doubt-rival = It could also belong to { $person }.
suggest-doubt-missing = It also resembles works that are too early for any of these people.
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
scan-line = { $count ->
    [one] { $score }  { $heading } (ID { $id }, { $count } work)
   *[other] { $score }  { $heading } (ID { $id }, { $count } works)
}
scan-none = No authority seems to mix people.

## A fault in the program itself. $cause is in English, for its developers.
suggest-bad-weights = The weights built into this copy of namesake cannot be read: { $cause }. Install namesake again.
