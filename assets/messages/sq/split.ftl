# Model-translated from the English.

check-bad-date = “{ $date }” nuk është datë e vërtetë. Jepeni në formën VVVVMMDD.
check-source-split = Regjistrimi i njësuar { $source } është tashmë i ndarë (statusi r), prandaj fusha e tij 990 nuk do të ekzekutohej kurrë. Zgjidhni mënyrën ku regjistrimin nuk e mban askush.
check-source-not-established = Regjistrimi i njësuar { $source } nuk është i miratuar, prandaj fusha e tij 990 nuk do të ekzekutohej kurrë. Miratojeni më parë.
check-source-links-only = Regjistrimi i njësuar { $source } njihet vetëm nga lidhjet në vepra. Merret si i miratuar dhe fusha e tij 990 mund të eksportohet vetëm si tekst.
check-swapped = Regjistrimi { $source } bëhet { $heading } për çdo vepër që lidhet me të, në çdo bibliotekë. Sigurohuni që ky katalog i ka të gjitha ato vepra.
check-identifier-left = Veprat që mbeten te { $source } kanë identifikuesin { $code }, që tani i përket regjistrimit të njësuar { $target }. Bashkërendimi i këtij katalogu e heq, por ai i sistemit bibliotekar mund të mos e heqë. Kontrollojini atje.
check-too-few-successors = Regjistrimit të ndarë i duhen të paktën dy pasardhës, kurse { $source } ka më pak. Caktojuni vepra dy personave ose zgjidhni një mënyrë tjetër.
check-too-many-successors = Pasardhësit e regjistrimit { $source } nuk i nxë 001$x, që ka { $limit } karaktere. Lëreni një person ta mbajë regjistrimin.
check-990-too-long = Fusha 990 për { $target } është tepër e gjatë për ISO 2709 (vepra: { $count }). Eksportojeni si tekst ose XML, ose këmbeni personin që e mban regjistrimin.
check-target-is-source = Një fushë 990 e regjistrimit të njësuar { $source } të çon te po ai regjistrim. Caktojini sërish veprat e saj.
check-target-missing = Regjistrimi i njësuar { $target } nuk është në katalog. Kontrolloni ID-në, importoni regjistrimin ose shtoni një person të ri.
check-target-links-only = Regjistrimi i njësuar { $target } ({ $heading }) njihet vetëm nga lidhjet në vepra. Importojeni më parë.
check-target-deleted = Regjistrimi i njësuar { $target } ({ $heading }) është i fshirë. Caktojini veprat te pasardhësi i tij.
check-target-split = Regjistrimi i njësuar { $target } ({ $heading }) është i ndarë. Caktojini veprat te një nga pasardhësit e tij.
check-target-other-entity = Regjistrimi i njësuar { $target } ({ $heading }) dhe ai burimor janë për lloje të ndryshme entitetesh. Zgjidhni një regjistrim tjetër të synuar.
check-target-placeholder = { $heading } ka ende numrin provizor { $target }. Krijoni regjistrimin në sistemin bibliotekar dhe shkruani ID-në e tij të vërtetë.
check-target-provisional = Regjistrimi i njësuar { $target } ({ $heading }) është i përkohshëm, prandaj ndryshimet e mëvonshme në të nuk do të arrijnë te veprat e tij. Do të ishte mirë ta miratonit.
check-id-arrived = ID-ja { $authority }, e shkruar për personin e ri { $typed }, tani është në katalog si { $heading }. Ai regjistrim përdoret siç është. Nëse është dikush tjetër, korrigjoni ID-në.
check-id-is-anothers = ID-ja { $authority } duhej të ishte e { $typed }, por tani është në katalog si { $heading }. { $why } Korrigjoni ID-në ose anuloni këmbimin, nëse ka.
check-id-in-use = Regjistrimi i njësuar { $authority } tregon tashmë te ID-ja { $id }, që do t'i jepet një personi të ri. Kontrolloni që nënkupton të njëjtin person.
check-id-in-other-plan = Ky plan ia jep ID-në { $id } personit { $expected }, ndërsa plani për { $authority } ia jep personit { $found }. { $why } Korrigjoni njërën nga dy ID-të.
check-person-changed = Me ID-në { $authority } plani nënkupton { $expected }, por ai regjistrim tani është { $found }. { $why } Nëse është i njëjti person, konfirmojeni (plan --confirm). Nëse jo, vendosni sërish për ato vepra.
check-person-disputed = Regjistrimi i njësuar { $authority } këtu është { $expected }, por në një eksport më të ri është { $found }. { $why } Zgjidhni më parë mes tyre te konfliktet.
check-edit-changes-person = Redaktimet e kthejnë regjistrimin e njësuar { $authority } nga { $expected } në { $found }, për çdo vepër të lidhur. { $why } Sigurohuni që korrigjojnë regjistrimin e të njëjtit person.
check-merge-other-person = Shkrirja i merr { $source } ({ $expected }) dhe { $target } ({ $found }) për një person të vetëm. { $why } Kontrolloni të dy regjistrimet ose anuloni shkrirjen.
check-target-other-system = Regjistrimi i njësuar { $target } ({ $heading }) vjen nga një sistem tjetër. Në sistemin e regjistrimit burimor ajo ID mund të jetë e dikujt tjetër. Kontrollojeni atje.
check-swap-with-route = Regjistrimi i njësuar { $source } është këmbyer, por është ose do të dalë jashtë përdorimit. Anuloni këmbimin ose rrugën tjetër.
check-undecided-swapped = Veprat pa vendim mbeten te { $heading }, prandaj kalojnë te { $target } (vepra: { $count }). Vendosni për to ose lërini.
check-aside-swapped = Vepra { $work } ({ $title }) është lënë mënjanë, prandaj këmbimi do t'ia jepte personit të ri të regjistrimit. Vendosni për të ose hiqeni vendimin, që të mbetet te personi i tanishëm.
check-both-merged = Vepra { $work } ({ $title }) përmend dy persona dhe shkrirja do t'ia jepte të dyja lidhjet njërit. Anuloni shkrirjen, zbatoni planin dhe rilidheni veprën, pastaj shkrini.
check-link-in-doubt = Lidhja në veprën { $work } ({ $title }) është e dyshimtë. { $why } Kontrolloni e kujt është.
check-target-link-in-doubt = Vepra { $work } ({ $title }) ka tashmë një lidhje me { $target } dhe ajo është e dyshimtë. { $why } Më parë pranojeni atë lidhje (namesake accept { $work }) ose jepjani personit të duhur në ndarjen e { $target }.
check-work-deleted = Vepra { $work } ({ $title }) është shënuar si e fshirë. Kontrolloni nëse e ka zëvendësuar një regjistrim tjetër dhe vendosni për atë.
check-stays-linked-twice = Vepra { $work } ({ $title }) lidhet dy herë me regjistrimin burimor dhe të dyja lidhjet mbeten. Nëse janë dy persona, shënoni se i përmend të dy.
check-incoming-990 = Fusha 990 në regjistrimin e njësuar { $authority } ende nuk e ka sjellë veprën { $work } te { $source } dhe pas këtij zbatimi ajo nuk do të shkonte te personi i duhur. Kryeni më parë bashkërendimin.
check-incoming-absent = Fusha 990 në regjistrimin e njësuar { $authority } ia jep veprën { $work } regjistrimit { $source } dhe pas këtij zbatimi ajo nuk do të ishte te personi i duhur. Importojeni më parë atë vepër.
check-incoming-deleted = Regjistrimi i fshirë { $authority } ende nuk ia ka dorëzuar veprën { $work } regjistrimit { $source } dhe pas këtij zbatimi ajo nuk do të shkonte te personi i duhur. Kryeni më parë bashkërendimin.
check-unlisted-work = Vepra { $work } lidhet ende me { $authority }, që është bashkuar me { $source }, prandaj nuk është ndër veprat për t'u vendosur. Kryeni më parë bashkërendimin.
check-mention = Vepra { $work } e ka ID-në { $source } në një vend që bashkërendimi nuk e ndryshon: { $field }. Kontrolloni kujt i referohet dhe ndreqeni në sistemin e bibliotekës.
check-incoming-worklist = Vepra { $work } është në listën e punës së { $authority }, për t'u lidhur me { $source }, dhe pas këtij zbatimi nuk do të shkonte te personi i duhur. Rilidheni më parë.
check-merge-cycle = Vepra { $work } do të sillej në rreth: fusha 990 në regjistrimin e njësuar { $authority } e dërgon te { $source }, ndërsa shkrirja e kthen. Hiqeni nga ajo fushë 990 (edit --redirect).
check-related-heading = Regjistrimi i njësuar { $authority } ({ $heading }) ka { $field }, por regjistrimi i atij personi tani është { $now_at }. Drejtojeni fushën te { $now_at } (edit --redirect).
check-related-heading-split = Regjistrimi i njësuar { $authority } ({ $heading }) ka { $field }, që nuk do të çojë më te ai person. Korrigjojeni ose hiqeni fushën.
check-successor = Regjistrimi i njësuar { $authority } ka { $source } si pasardhës, por regjistrimi i atij personi tani është { $now_at }. Shënoni atje { $now_at } (edit --redirect).
check-redirected = Referimet në regjistrimin e njësuar { $authority } ({ $heading }) ndryshohen që të ndjekin personin. Ndryshojeni atë regjistrim edhe në sistemin bibliotekar.
check-open-plan = Plani i papërfunduar për regjistrimin e njësuar { $authority } llogarit që { $source } të mbetet regjistrimi i personit të tanishëm. Zbatojeni e bashkërendojeni më parë ose hiqni { $source } prej tij.
check-person-unused = { $heading } ({ $authority }) nuk ka as vepra, as ID të vërtetë, prandaj nuk krijohet regjistrim. Caktojini vepra ose hiqeni personin.
check-edit-fails = Redaktimi { $number } nuk vlen më, prandaj hiqeni. { $why }
check-same-heading = Regjistrimet e njësuara { $one } dhe { $other } do të kishin të njëjtën pikëqasje “{ $heading }”. Shtojini njërit datat ose një cilësor.
check-undecided =
    { $count ->
        [one] { $count } vepër është pa vendim dhe mbetet te regjistrimi burimor. Vendosni për të ose lëreni ashtu.
       *[other] { $count } vepra janë pa vendim dhe mbeten te regjistrimi burimor. Vendosni për to ose lërini ashtu.
    }
check-undecided-retired =
    { $count ->
        [one] { $count } vepër është pa vendim dhe do të mbetej e lidhur me një regjistrim të ndarë. Caktojeni te një person.
       *[other] { $count } vepra janë pa vendim dhe do të mbeteshin të lidhura me një regjistrim të ndarë. Caktojini te një person.
    }
check-aside =
    { $count ->
        [one] { $count } vepër është lënë mënjanë dhe mbetet te regjistrimi burimor. Vendosni për të ose lëreni ashtu.
       *[other] { $count } vepra janë lënë mënjanë dhe mbeten te regjistrimi burimor. Vendosni për to ose lërini ashtu.
    }
check-aside-merged =
    { $count ->
        [one] { $count } vepër është lënë mënjanë, por shkrirja e çon edhe atë te { $target }. Vendosni më parë për të.
       *[other] { $count } vepra janë lënë mënjanë, por shkrirja i çon edhe ato te { $target }. Vendosni më parë për to.
    }
check-most-move = Kalojnë më shumë se gjysma e veprave ({ $count } nga { $total }), kurse 990 është menduar për pak vepra. Këmbeni personin që e mban regjistrimin ose zgjidhni të mos e mbajë askush (statusi r).
check-work-not-linked = Vepra { $work } nuk është më e lidhur me regjistrimin e njësuar { $source }. Hiqni vendimin për të.
check-stays-with-nobody = Vepra { $work } ({ $title }) mbetet, por regjistrimin nuk e mban askush. Caktojeni te një person.
check-work-in-two-990s = Vepra { $work } ({ $title }) është në dy fusha 990, për { $targets }. Caktojeni te personi i duhur.
check-cycle = Vepra { $work } do të sillej në rreth ({ $way }). Hiqeni nga njëra prej atyre fushave 990 ose zgjidhni një regjistrim tjetër të synuar.
check-passed-on = Regjistrimi i njësuar { $target } ka një fushë 990 që e përcjell veprën { $work } te { $end }. Nëse kjo është gabim, hiqeni nga ajo fushë.
check-passed-on-blocked = Regjistrimi i njësuar { $target } ka një fushë 990 që e përcjell më tej veprën { $work }, prandaj bashkërendimi do ta linte ku është. { $why }
check-moves-back =
    { $count ->
        [one] { $count } vepër kthehet dhe hiqet nga fusha e vjetër 990 e regjistrimit { $authority }. Ndryshojeni atë fushë edhe në sistemin bibliotekar.
       *[other] { $count } vepra kthehen dhe hiqen nga fusha e vjetër 990 e regjistrimit { $authority }. Ndryshojeni atë fushë edhe në sistemin bibliotekar.
    }
check-withdrawn = Vepra { $work } ({ $title }) hiqet nga fusha e mëparshme 990 për { $target }. Ndryshojeni atë fushë edhe në sistemin bibliotekar.
check-both = Vepra { $work } ({ $title }) përmend të dy personat. Ajo hyn në listën e punës: lidheni me dorë fushën e duhur me { $target }.
check-names-target = Vepra { $work } ({ $title }) e përmend tashmë personin { $target } dhe do ta përmendte dy herë. Nëse është e të dy personave, lëreni ku është.
check-linked-twice = Vepra { $work } ({ $title }) lidhet dy herë me regjistrimin burimor dhe 990 i kalon të dyja lidhjet. Nëse janë dy persona, shënoni se i përmend të dy.
check-institution = Vepra { $work } ({ $title }) ka në $8 kodin e institucionit { $code }, që mund të jetë i personit tjetër. Kontrollojeni pas bashkërendimit.
check-hand-made-variant = Vepra { $work } ({ $title }) mban fushën e futur me dorë { $field }, që mund të jetë e personit tjetër. Kontrollojeni pas bashkërendimit.
check-script-missing = Vepra { $work } ka pikëqasjen { $name }, por { $target } nuk ka asnjë në atë shkrim, prandaj bashkërendimi do ta ndryshonte shkrimin. Shtojani më parë regjistrimit { $target } në sistemin e bibliotekës.
check-too-young = Vepra { $work } ({ $title }) doli në vitin { $year }, kur { $heading } ishte në moshën { $age }-vjeçare. Kontrolloni e kujt është.
check-before-birth = Vepra { $work } ({ $title }) doli në vitin { $year }, para se të lindte { $heading }. Kontrolloni e kujt është.
check-still-a-child = Vepra { $work } ({ $title }) doli në vitin { $year }, kur { $heading } ishte e shumta fëmijë. Kontrolloni e kujt është.
check-spelling-guessed = Emri i { $authority } u kalua në shkrimin tjetër shkronjë për shkronjë: { $headings }. Nëse është shkruar gabim, ndryshojeni emrin dhe shkruajeni në atë shkrim.

edit-name = { $authority }: ndrysho pikëqasjen në { $heading }
edit-name-parts = { $authority }: ndrysho pikëqasjen ({ $parts })
edit-establish = { $authority }: mirato regjistrimin
edit-differentiate = { $authority }: shëno emrin si të diferencuar (120)
edit-add = { $authority }: shto { $field }
edit-remove = { $authority }: hiq { $field }
edit-copy = Kopjo nga { $from } te { $to }: { $field }
edit-move = Kalo nga { $from } te { $to }: { $field }
edit-namesake-notes = Shtoji çdo homonimi shënimin “të mos ngatërrohet me” (820)
edit-swap = Këmbe personat e regjistrimeve { $source } dhe { $person }
edit-inherit = Jepi { $person } emrin dhe fushat e { $source }
edit-redirect = Bëj që referimet e regjistrimeve të tjera të ndjekin personin e regjistrimit burimor
edit-name-changed = Ndërkohë një importim i ka dhënë regjistrimit të njësuar { $authority } nënfushën { $part }.
edit-no-record = Regjistrimi i njësuar { $authority } nuk është në katalog. Importojeni që ta redaktoni.
edit-not-a-person = Regjistrimi i njësuar { $authority } nuk është për person, kurse ky redaktim është vetëm për persona.
edit-field-gone = Regjistrimi i njësuar { $authority } nuk e ka fushën { $field }.
edit-not-personal = { $field } nuk është variant, pikëqasje në lidhshmëri, identifikues a shënim, prandaj nuk mund të redaktohet kështu.
edit-no-researcher-code = Regjistrimi i njësuar { $authority } është në UNIMARC, kurse kod studiuesi (200$r) ka vetëm COMARC. Në vend të tij shtoni një ISNI në 010.
edit-same-record = Fusha është tashmë në regjistrimin e njësuar { $authority }. Zgjidhni një person tjetër.
edit-points-to-itself = { $field } të çon te regjistrimi i njësuar { $authority }, prandaj nuk mund të qëndrojë në atë regjistrim.

verify-status-done = u krye
verify-status-not-yet = ende jo
verify-status-elsewhere = e lidhur gjetiu
verify-status-not-in-file = mungon në skedar
verify-by-hand = Këtë kalim nuk e bën bashkërendimi. Rilidheni veprën me dorë.
verify-source-absent = Për të mësuar arsyen, përfshini në eksport regjistrimin e njësuar { $source }.
verify-source-split = Regjistrimi i njësuar { $source } ka statusin r, prandaj bashkërendimi e anashkalon. Rilidheni veprën me dorë.
verify-other-successor = Regjistrimi i njësuar { $source } është i fshirë, por në 001$x nuk është { $target }. Korrigjojeni.
verify-not-in-990 = Fusha 990 për { $target } në regjistrimin e njësuar { $source } nuk e përmban këtë vepër. Shtojeni.
verify-990-not-entered = Ndryshimi nuk është futur në sistem: regjistrimi i njësuar { $source } nuk ka fushë 990 a status të tillë. Futeni.
verify-not-established = Regjistrimi i njësuar { $source } nuk është i miratuar, prandaj fusha e tij 990 nuk ekzekutohet. Miratojeni.
verify-other-target = Fusha 990 e regjistrimit të njësuar { $source } e dërgon këtë vepër te { $listed }, jo vetëm te { $target }. Korrigjojeni.
verify-target-gone = Ndërkohë regjistrimi i njësuar { $target } është fshirë ose ndarë.
verify-other-person = Regjistrimi i njësuar { $authority } duhet të jetë { $expected }, por në eksport është { $found }. { $why } Futni pikëqasjen e tij ose korrigjoni ID-në.
verify-target-changed = Lidhet me { $target }, por ajo ID e ka ndërruar personin pas zbatimit dhe tani është { $heading }. Kontrolloni e kujt është vepra.
verify-sync-has-not-run = Regjistrimi është në rregull, prandaj ka gjasa që bashkërendimi të mos jetë kryer ende. Verifikoni sërish pas tij.
verify-now-linked = Tani lidhet me { $links }.
verify-unlinked = Tani nuk ka lidhje.
