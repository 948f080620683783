# Model-translated from the English.

sync-chain = Vepra { $work }, fusha { $tag }: lidhja shkon nga { $from } përmes { $through } te { $to }.
sync-left = Vepra { $work }, fusha { $tag }, mbetet e lidhur me { $link }. { $why }
sync-doubt = Vepra { $work }, fusha { $tag }, lihet siç është. { $why } Nëse lidhja është e saktë, pranojeni (namesake accept { $work }). Nëse jo, caktojeni veprën te personi i duhur.
sync-other-dates = Vepra { $work }, fusha { $tag }, kishte { $expected } dhe tani ka { $found }. { $why } Kontrolloni e kujt është.
obstacle-cycle = Rruga e lidhjes sillet në rreth ({ $way }). Hiqeni veprën nga njëra fushë 990 ose korrigjoni një pasardhës.
obstacle-split = Regjistrimi i njësuar { $authority } është i ndarë dhe bashkërendimi e anashkalon. Rilidheni veprën me dorë.
obstacle-missing = Regjistrimi i njësuar { $authority } nuk është në katalog. Importojeni ose korrigjoni ID-në.
obstacle-no-successor = Regjistrimi i njësuar { $authority } është fshirë pa pasur një pasardhës të vetëm. Jepini një në 001$x.
obstacle-disagreement = Fushat 990 të regjistrimit të njësuar { $authority } e dërgojnë veprën te persona të ndryshëm. Caktojeni sërish.
obstacle-wrong-entity = Regjistrimi i njësuar { $authority } dhe kjo pikëqasje janë për lloje të ndryshme entitetesh. Korrigjoni lidhjen.
doubt-other-name = Përmend { $name }, por regjistrimi i njësuar { $authority } është { $heading } dhe nuk ka emër të tillë.
doubt-other-system = Vepra vjen nga një sistem tjetër nga ai i regjistrimit të njësuar { $authority } ({ $heading }) dhe atje ajo ID mund të jetë e dikujt tjetër.
doubt-swapped = Regjistrimi i njësuar { $authority } tani është { $heading }, por lidhja mund të nënkuptojë { $other }, që e kishte atë ID para këmbimit dhe tani ka { $now_at }.
doubt-other-person = Regjistrimi i njësuar { $authority } është { $heading }, por lidhja mund të nënkuptojë { $other }, që e ka pasur atë ID në një eksport tjetër.
