# Model-translated from the English.

tui-preview-title = Predogled: nič še ni zapisano
tui-preview-no-plan = Ni česa potrditi. Najprej dodelite kakšno delo.
tui-preview-blocked =
    { $count ->
        [one] Potrditev preprečuje { $count } napaka.
        [two] Potrditev preprečujeta { $count } napaki.
        [few] Potrditev preprečujejo { $count } napake.
       *[other] Potrditev preprečuje { $count } napak.
    }
tui-preview-ready = Načrt lahko potrdite ({ $key }).
tui-preview-needs-id = Vsaka nova oseba zdaj potrebuje zapis in ID v knjižničnem sistemu ({ $key }).
tui-preview-committed = Vse je potrjeno. Stanje: { $state }. { $key } izpiše korake.
tui-show-new-record = Naprej na zapis, ki ga je treba kreirati, in vpis ID
tui-merge-preview-title = Predogled združitve: nič še ni zapisano
tui-merge-what = { $heading } (ID { $id }) se izbriše kot duplikat (status d). Njegova dela dobi { $kept } (ID { $target }).
tui-swap-what = Zamenjava: zapis { $id } postane { $kept }, { $heading } pa dobi nov zapis { $target }.
tui-preview-counts = Dela, ki jih usklajevanje prenese: { $moved }, le osveži: { $refreshed }. Opozorila: { $warnings }.
tui-preview-errors = Napake: { $count }
tui-preview-warnings = Opozorila: { $count }
tui-preview-route = Način
tui-preview-990 = Polja 990
tui-preview-authorities = Normativni zapisi
tui-preview-by-hand = Dela za ročno prevezavo: { $count }
tui-preview-offers = Predlagani popravki zapisov (120, 810, 820): { $count }
tui-preview-unknown = Značnice, ki ostanejo nespremenjene, ker njihovega normativnega zapisa ni v katalogu: { $count }. Pri delnem izvozu je to običajno.
tui-works-moved = Dela, ki se prenesejo: { $count }
tui-works-refreshed = Dela, ki ostanejo in se le osvežijo: { $count }
tui-remarks = Pripombe
tui-record-new = nov zapis
tui-record-changed = spremenjen
tui-establish = Označi zapis kot sprejet
tui-commit-title = Želite potrditi načrt?
tui-commit-moving = Dela, ki jih prenese naslednje usklajevanje: { $count }.
tui-commit-by-hand = Dela za ročno prevezavo: { $count }.
tui-commit-records = Spremenjeni normativni zapisi: { $changed }, novi: { $new }.
tui-commit-warnings = Opozorila v predogledu: { $count }.
tui-commit-safe = Zapiše se samo v tukajšnji katalog, ne v vaš knjižnični sistem. Korak lahko razveljavite.
tui-commit-yes = Da, potrdi z datumom { $date }
tui-merge-title = Združim zapisa?
tui-merge-yes = Da, gre za isto osebo: združi ju

tui-export-records = Zapisi
tui-steps-new = Novi zapisi
tui-steps-fields = Spremenjena polja
tui-steps-status = Status
tui-steps-works = Dela, ročno
tui-tick-step = Vneseno je: odkljukaj
tui-untick-step = Ni vneseno: odstrani kljukico
tui-tick-all-intro = Odkljukajte jih le, če ste v knjižničnem sistemu opravili vse korake.
tui-tick-all-yes = Da, vsi so vneseni ({ $count })
tui-export-sync-note = Dela preveže tukaj, da jih lahko shranite.
tui-export-colleague = Za kolega ali redaktorja

tui-records-title = Zapisi oseb: popravki čakajo na potrditev
tui-offers = Predlagani popravki
tui-offers-all = Sprejmi vse predlagane popravke ({ $count })
tui-offers-intro = Pred potrditvijo: te spremembe navadno dokončajo delo. Vsaka doda korake za vnos v knjižnični sistem.
tui-offers-take = Opravi odkljukane spremembe in nadaljuj
tui-offers-decline = Nadaljuj brez njih
tui-planned-edits = Popravki v načrtu
tui-drop-edit = Opusti popravek
tui-drop-edit-yes = Da, opusti ga
tui-researcher-code = Šifra raziskovalca (200$r): { $code }
tui-add-field = Dodaj polje
tui-add-field-intro = Variantna ali sorodna značnica, identifikator ali opomba, na primer: 400 #1 $aNovak $bAna
tui-bad-field = To ni polje. Vpišite oznako polja, dva indikatorja (# za praznega) in podpolja.
tui-field-title = Čigavo je to polje?
tui-keep-field = Pusti ga tukaj
tui-move-field = Prenesi ga k osebi { $heading }
tui-copy-field = Kopiraj ga k osebi { $heading }
tui-remove-field = Odstrani ga

tui-worklist-title = Delovni seznam
tui-worklist-intro = Teh del usklajevanje ne preveže. Njihove povezave ročno spremenite v knjižničnem sistemu.
tui-worklist-empty = Nobenega dela ni treba prevezati ročno. Dela pridejo sem, kadar navajajo obe osebi ali kadar zapisa ne obdrži nihče.
tui-worklist-works = Dela: { $count }
tui-worklist-target = Nova povezava: { $id }, { $heading }
tui-worklist-undecided = Še nikomur dodeljena
tui-worklist-planned = še ni potrjeno
tui-worklist-copy = Kopiraj seznam
tui-worklist-save = Shrani seznam kot besedilo
tui-relink = Preveži jih v tem katalogu
tui-relink-yes =
    { $count ->
        [one] Da, preveži { $count } delo
        [two] Da, preveži { $count } deli
        [few] Da, preveži { $count } dela
       *[other] Da, preveži { $count } del
    }
tui-relink-which = Katero polje pripada tej osebi? Preveže se samo v tem katalogu.

tui-sync-title = Usklajevanje
tui-sync-dry = Poskusni zagon: nič še ni zapisano.
tui-sync-never = Ta katalog še ni bil usklajen.
tui-sync-previous = Zadnje usklajevanje: { $at }.
tui-sync-run = Zaženi usklajevanje
tui-sync-confirm = Dela za prevezavo: { $relinked }, za osvežitev: { $refreshed }.
tui-sync-confirm-left = Značnice, ki ostanejo nespremenjene in jih morate pregledati: { $count }. Glejte Pripombe.
tui-sync-yes = Da, zaženi usklajevanje
tui-sync-tag = Spremenjenim delom dodaj oznako (992$b)
tui-sync-tagged = Spremenjena dela dobijo oznako { $tag } (992$b)
tui-sync-all = Zajemi vse normativne zapise, tudi nespremenjene
tui-sync-only-changed = Zajemi le zapise, spremenjene po zadnjem usklajevanju
tui-sync-part = Prikazano: { $first }–{ $last } od { $count }
tui-sync-next = Prikaži naslednja dela
tui-sync-skipped = Preskočeni normativni zapisi
tui-sync-done = Usklajevanje je končano

tui-verify-title = Preverjanje v poznejšem izvozu
tui-verify-intro = Navedite novejši izvoz del, po možnosti z njihovimi normativnimi zapisi. Izvoz se le primerja in se ne uvozi.
tui-verify-splits = Razdružitve v tem izvozu
tui-scan-title = Normativni zapisi, ki morda mešajo osebe, najverjetnejši najprej
tui-scan-about = ID { $id } · dela: { $works }
tui-scan-none = Ni videti, da bi kateri normativni zapis tukaj mešal osebe.
tui-calibrate-title = Kako pogosto so zanesljivi predlogi pravilni v tem katalogu
tui-calibrate-fit = Prilagodi uteži temu katalogu
tui-calibrate-fit-note = Povedo, koliko šteje vsaka vrsta znamenja. Nove ostanejo le, če se izkažejo bolje. Traja do minuto in ne spremeni nobenega zapisa.
tui-calibrate-reset = Vrni se na vgrajene uteži
tui-dismissed = Sum je zavrnjen, dokler se dela ne spremenijo. { $key } to razveljavi.
tui-conflicts-title = Konflikti
tui-conflicts-none = Noben uvoženi zapis ni v konfliktu s tukajšnjim.
tui-conflicts-intro = Ti zapisi (-) so v konfliktu s svojimi različicami v uvoženi datoteki (+). Obe različici sta shranjeni, dokler ne izberete.
tui-conflicts-all = Izberi za vse ({ $count })
tui-conflict-which = Katero različico želite obdržati?
tui-conflict-later = Odloči pozneje
tui-conflict-mine = Obdrži tukajšnjo različico (-)
tui-conflict-imported = Prevzemi uvoženo različico (+)
tui-confirm-person = Potrdi, da gre za isto osebo
tui-confirm-person-yes = Da, gre za isto osebo
tui-doubt-split = Odpri zapis { $authority } in delo dodeli pravi osebi
tui-doubt-accept = Povezava je pravilna: sprejmi jo
tui-doubt-accept-all = Sprejmi vse dvomljive povezave z zapisom { $authority }
tui-audit-title = Preverjanje celotnega kataloga
tui-audit-clean = S povezavami ter polji 990 in 992 je vse v redu.
tui-audit-found = Napake: { $errors }, opozorila: { $warnings }
tui-audit-more = Navedene so le prve ugotovitve vsake vrste (največ { $count }). Vse izpiše ukaz check v ukazni vrstici.
tui-tags-title = Dela po oznakah (992$b)
tui-tags-intro = Izberite oznako, da shranite njena dela.
tui-tags-none = Nobeno delo nima oznake v 992$b. Usklajevanje jo lahko doda delom, ki jih spremeni.
tui-log-title = Dnevnik, najnovejše najprej
tui-log-undone = razveljavljeno
tui-log-empty = V tem katalogu še ni bilo nič narejeno.
tui-save-split-works = Shrani spremenjena dela te razdružitve ({ $count })
