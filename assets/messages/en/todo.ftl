## The list of what to enter in the library system. $heading and $id name an authority, $work and $title a work.

todo-title = What to enter in the library system
# The four states of a split stand in the header and in a column: at most 22 letters.
state-being-decided = being decided
state-to-be-entered = to be entered
state-waiting = waiting for the sync
state-verified = verified
todo-state = { $heading } (ID { $id }): { $state }
todo-nothing = Nothing is to be entered. The steps are listed once a plan is committed.
todo-needs-id = First create each new record in the library system, and type the ID that it gets. The other steps follow the commit.
todo-not-committed = The plan is not committed yet. Commit it to get the rest of its steps.
todo-open = Steps still to take: { $open } of { $total }. Take them in this order.
todo-waiting = Every step is done. After the nightly sync, export the records again and verify them. Works seen to have moved: { $seen } of { $moves }.
todo-verified = Finished: a later export shows every step and every move. Works moved: { $moves }.
todo-verified-works = A later export shows the moves (works: { $moves }). The steps that are only ticked off were not in it: verify against the authorities too.
todo-swap = Record { $id } changes its person. Take all its steps on one day: a sync in between would give the works that are to leave the wrong heading.
todo-no-990 = Only COMARC systems act on a 990. Relink each work by hand, or sync this catalogue and load the changed works.
todo-create = Create a record for { $heading }.
todo-create-with-id = See that the new record of { $heading } (ID { $id }) has these fields.
todo-add = Add a field { $tag } to { $heading } (ID { $id }).
todo-change = Change the field { $tag } in { $heading } (ID { $id }).
todo-remove = Remove this field { $tag } from { $heading } (ID { $id }).
todo-status = Set the status and the successors of { $heading } (ID { $id }).
todo-relink = Link work { $work } ({ $title }) to { $heading } (ID { $id }).
todo-relink-one = Work { $work } ({ $title }) names both people. Change only the field that means { $heading } (ID { $id }), and leave the other.
todo-check-both = Check work { $work } ({ $title }). It may name both people, and the 990 moves all its links to { $heading } (ID { $id }).
todo-check-elsewhere = Check work { $work } ({ $title }). It was given to { $heading } (ID { $id }), but a later export has it with somebody else.
todo-decide = Work { $work } ({ $title }) still links to { $heading } (ID { $id }), which nobody keeps. Give it to someone, and commit again.
todo-ticked = ticked off
todo-seen = seen in an export
todo-no-step = The list of authority { $source } has no step { $number }. See the numbers with: namesake todo { $source }
log-tick = Ticked off steps of authority { $source } (steps: { $count })
log-untick = Took ticks away from steps of authority { $source } (steps: { $count })
verify-not-noted = The list of what to enter could not be brought up to date. { $why }
cli-see-todo = Steps to take in the library system: { $count }. List them with: namesake todo { $source }
