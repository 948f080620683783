## The panes of the split screen. The two titles on the left have room for 20 letters.

tui-people-title = People
tui-sets-title = Groups, filters
tui-timeline = Timeline
# This and the next five stand under a person's name, in 18 letters if they can.
tui-add-person-row = Add a person
# The works given to person 0 stay where they are.
tui-person-stays = stays
tui-person-retired = nobody keeps it
tui-person-merged = the duplicate
tui-person-kept = is kept
tui-needs-id = needs ID
tui-add-about = Add the person whom some of these works belong to: an existing authority, or a new one.
tui-works-title = Works: { $count }
# These three share a line with the title: at most 22 letters.
tui-works-undecided = undecided: { $count }
tui-works-marked = marked: { $count }
tui-works-all-decided = none undecided
tui-works-committed = committed
tui-works-merged = merged into { $number }
tui-works-shown = Shown: { $count }
tui-only-undecided = only the undecided
tui-works-none = No work is linked to this authority. Press { $key } to open a file with its works.
tui-works-all-left = All the works have left this record.
tui-works-none-shown = No work passes the filters. Esc drops them.
tui-filter-label = Filter:
tui-detail-more = { $key } shows more
tui-sort-intro = Choose the same order again to reverse it.

## Groups and counted filters

tui-facet-groups = Probable people
tui-facet-decade = Decade
tui-facet-with = Co-contributor
tui-facet-subject = Subject or class
tui-facet-tag = Tag (992$b)
# Opens the whole list. At most 18 letters.
tui-facet-all = all { $count }…
tui-set-about = Works: { $count }, of them undecided: { $undecided }.
tui-set-decided = All these works are decided. To change that, mark them with Space and assign them among the works.

## The current work

tui-work-state-stays = Stays with { $heading }.
tui-work-state-moves = Moves to { $heading }.
tui-work-state-both = Names both people. One link goes to { $heading }, by hand.
tui-work-state-pending = In a 990 already: the next sync moves it to { $heading }.
tui-work-state-merged = Goes with the merge to { $heading }.
tui-work-state-aside = Set aside. { $note }
tui-serial = Issue { $issue } of the serial { $title } (ID { $id }), by 992$y.
tui-serial-unknown = Issue { $issue } by 992$y, but no serial here has the inventory number { $number }.

## Suggestions

# These two stand in a narrow column: at most 9 letters.
tui-sure = sure
tui-likely = likely
tui-suggest-sure = Sure: { $heading }.
tui-suggest-likely = Likely: { $heading }.
tui-suggest-weak = No suggestion. Weak clues point to { $heading }.
tui-doubt = Doubt: { $doubt }
tui-suggest-unknown = No suggestion.
tui-busy-comparing = Comparing the works
tui-no-suggestion = There is no suggestion to accept here.
tui-sure-intro = If somebody is missing from the people, add them first: their works may pass as another's. Accepting is one step, which { $key } undoes. No earlier decision changes.
tui-sure-shares = Who gets them
tui-sure-review = Look at them first, starting with the least certain
tui-sure-check = First decide one work that stands for a group of { $count }
tui-sure-check-note = The group is right or wrong as a whole, and its tie to the person is not strong.
tui-sure-checking = Decide this work yourself. Then { $key } accepts the rest.
tui-sure-review-label = sure, least certain first
tui-sure-reviewing = Correct any that is wrong. Then { $key } accepts the rest.
tui-sure-share = works: { $count }
tui-sure-yes =
    { $count ->
        [one] Yes, assign { $count } work
       *[other] Yes, assign { $count } works
    }
tui-sure-none = No undecided work has a sure suggestion. { $key } goes to the work that would settle the most.
tui-most-useful = Deciding this work would settle the most others.
tui-most-useful-sure = Every suggestion is sure. This one is the most worth checking.
tui-most-useful-none = No work is left in doubt.
tui-none-undecided = No undecided work is shown.

## Deciding

tui-whose =
    { $count ->
        [one] Who gets { $count } work?
       *[other] Who gets { $count } works?
    }
tui-no-such-person = There is no person { $number }. Press { $key } to add one.
tui-nobody-keeps = Nobody keeps this record, so no work can stay with it. Its own person needs another record: press { $key } if they are not in the list.
tui-next-digit = { $number }… Next digit, or Enter for { $person }.
tui-aside-intro = A work that is set aside stays where it is. The note may be empty.
tui-both-intro = A 990 would move both of the work's links, so it goes on the worklist to be relinked by hand. Who is the second person?
tui-decided-move =
    { $count ->
        [one] { $count } work goes to { $heading }.
       *[other] { $count } works go to { $heading }.
    }
tui-decided-stay =
    { $count ->
        [one] { $count } work stays with { $heading }.
       *[other] { $count } works stay with { $heading }.
    }
tui-decided-both = Noted as also naming { $heading }. Works: { $count }.
tui-decided-aside = Works set aside: { $count }.
tui-decided-clear = Works undecided again: { $count }.
tui-decided-several = Works decided: { $count }.
tui-list-intro = Whose are the works in the list? A list can also be pasted straight into this screen.
tui-list-pasted = You pasted some text. If it is a list of work IDs, whose works are they?
tui-list-own-targets = The list says whose each work is (CSV)
# Stands for the file's name in a message about a line of the list.
tui-pasted-name = the pasted text

## People

tui-add-intro = Choose a namesake, or type to search the whole catalogue.
tui-add-with-works = Works that this person gets at once: { $count }.
tui-add-all = Add all who have this very name ({ $count })
tui-add-ticked = Ticked: { $count }. Enter adds them.
tui-add-heir = Give { $heading } a new record, with the fields of this one
tui-namesakes = Namesakes
tui-found = Found
tui-found-about = ID { $id } · { $status } · works: { $works }
tui-not-in-catalogue = Not in the catalogue
tui-added = Added { $heading } as [{ $number }]. Type { $number } to give them a work.
tui-added-new = Added as [{ $number }], with { $placeholder } until you have the real ID. Type { $number } to give them a work.
tui-added-several = People added: { $count }. Type a person's number, or press Enter to find them.
tui-new-person-title = A new person
tui-name-intro = Tell namesakes apart by their dates if you can, and otherwise by a qualifier.
tui-new-person-intro = Leave the ID empty until the library system has given one.
tui-heading-reads = The heading will read: { $heading }
tui-person-title = Person
tui-edit-name = Edit the heading
tui-type-id = Type the real ID
tui-type-id-intro = Create the record of { $heading } in the library system, and type the ID that it got there.
tui-show-their-works = Show only their works
tui-remove-person = Take the person out of the plan
tui-remove-person-note = Their works become undecided again.

## The routes

tui-route-relink = One person keeps the record (990)
tui-route-relink-note = The usual way, when few works move. The sync relinks them.
tui-route-retire = Nobody keeps the record (status r)
tui-route-retire-note = Everyone gets another record, and works are relinked by hand.
tui-route-merge = Merge into another authority (status d)
tui-route-merge-note = For a duplicate. The sync moves all its works.
tui-route-merged = The record is merged into authority { $target } (status d)
tui-merge-intro = Choose the record that is kept, or type to search.
tui-route-swap = Swap: { $heading } keeps the record
tui-route-swap-first = Swap: add the new person first
tui-route-swap-note = When most works would move. Only for a new person.
tui-discard-intro = The decisions, people and edits of this plan are forgotten. No record changes, and { $key } brings the plan back.
tui-discard-yes = Yes, discard the plan
