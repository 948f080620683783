sync-chain = Work { $work }, field { $tag }: the link goes from { $from } through { $through } to { $to }.
# $why is one of the obstacles below.
sync-left = Work { $work }, field { $tag }, stays linked to { $link }. { $why }
sync-doubt = Work { $work }, field { $tag }, is left as it is. { $why } If the link is right, accept it (namesake accept { $work }). If not, give the work to its person.
sync-other-dates = Work { $work }, field { $tag }, read { $expected }, and now reads { $found }. { $why } Check whose it is.
obstacle-cycle = Its way runs in a circle ({ $way }). Take the work out of one 990, or correct a successor.
obstacle-split = Authority { $authority } is split, and the sync skips it. Relink the work by hand.
obstacle-missing = Authority { $authority } is not in the catalogue. Import its record, or correct the ID.
obstacle-no-successor = Authority { $authority } is deleted without one successor. Give it one in 001$x.
obstacle-disagreement = The 990 fields of authority { $authority } send the work to different people. Assign it again.
obstacle-wrong-entity = Authority { $authority } is another kind of entity than this heading. Correct the link.
doubt-other-name = It names { $name }, but authority { $authority } is { $heading }, and has no such name.
doubt-other-system = The work is from another system than authority { $authority } ({ $heading }), and there that ID may be someone else's.
doubt-swapped = Authority { $authority } is now { $heading }, but the link may mean { $other }, who had that ID before a swap and is now { $now_at }.
doubt-other-person = Authority { $authority } is { $heading }, but the link may mean { $other }, who has had that ID in another export.
