# Model-translated from the English.

tui-step-find = Išči
tui-step-split = Razdruži
tui-step-merge = Združi
tui-step-preview = Pregled
tui-step-export = Izvoz
tui-demo = DEMO
tui-id = ID { $id }

tui-no = Ne, nazaj
tui-not-done = Ni izvedeno
tui-no-change = To ničesar ne spremeni.
tui-no-split = Najprej odprite normativni zapis: izberite ga in pritisnite Enter.
tui-choices = Kako naprej
tui-error = Napaka:
tui-warning = Opozorilo:
tui-search-label = Iskanje:
tui-search-nothing = Ni zadetkov.
tui-searching = Iskanje…
tui-working = Obdelava…
tui-stopping = Ustavljanje…
tui-busy-reading = Branje
tui-busy-writing = Zapisovanje v katalog
tui-busy-saving = Shranjevanje datoteke
tui-too-small = Okno je premajhno. Povečajte ga vsaj na 80 × 24.
tui-terminal-failed = Terminala ni mogoče uporabiti ({ $cause }). Vaše odločitve so shranjene.
tui-crashed = Program namesake se je ustavil zaradi lastne napake. Vaše odločitve so shranjene. Prosimo, sporočite zgornje vrstice razvijalcem.
tui-copied = Kopirano. Če lepljenje ne uspe, je besedilo v { $file }
tui-copied-no-file = Kopirano, če vaš terminal to dopušča. { $why }
tui-work-title = Delo { $id }
tui-authority-title = Normativni zapis { $id }
tui-links-only = Ta normativni zapis je znan le iz povezav v delih. Če ga želite imeti, odprite datoteko, ki ga vsebuje ({ $key }).
tui-undo-title = Želite razveljaviti ta korak?
tui-undo-yes = Da, razveljavi
tui-redo-title = Želite znova uveljaviti ta korak?
tui-redo-yes = Da, znova uveljavi
tui-undo-only-here = To spremeni samo tukajšnji katalog. Kar ste vnesli v knjižnični sistem, ostane nespremenjeno.
tui-reset-intro = Vse, kar ste naredili v demu, se zavrže. Vaš katalog ostane nedotaknjen.
tui-reset-yes = Da, začni znova

tui-find-label = Ime ali ID:
tui-find-size = normativni zapisi: { $authorities } · dela: { $works }
tui-find-resume = Nedokončane razdružitve
tui-find-others = Drugi normativni zapisi
tui-find-conflicts = Uvoženi zapisi, ki so v navzkrižju s tukajšnjimi: { $count }. Za izbiro med različicami pritisnite { $key }.
tui-find-empty = Ta katalog je prazen. Vpišite ime in ga s tipko { $server } prevzemite s strežnika knjižnice ali pa s tipko { $open } odprite izvoženo datoteko. Če želite najprej preizkusiti demo, ga najdete pod { $actions }.
tui-find-nothing = Noben normativni zapis nima tega imena ali ID-ja. Poskusite z manj črkami ali s tipko { $key } odprite datoteko, ki ga vsebuje.

tui-column-heading = Značnica
tui-column-id = ID
tui-column-status = Status
tui-column-works = Dela
tui-column-decision = Komu
tui-column-year = Leto
tui-column-title = Naslov
tui-column-suggestion = Predlog
tui-column-group = Skup.
tui-column-role = Vloga
tui-column-with = Sodelavci
tui-column-publisher = Založnik
tui-column-language = Jezik
tui-column-subject = Predmet
tui-fact-series = Zbirka

tui-field-file = Datoteka
tui-field-date = Datum (LLLLMMDD)
tui-field-id = ID
tui-field-surname = Priimek (200$a)
tui-field-forename = Ime (200$b)
tui-field-dates = Letnice (200$f)
tui-field-qualifier = Dodatek k imenu (200$c)
tui-field-note = Opomba
tui-field-field = Polje

tui-no-file = Vpišite ime datoteke.
tui-open-intro = Navedite datoteko z normativnimi zapisi ali deli (ISO 2709, MARCXML ali besedilo) ali mapo s takimi datotekami. Datoteke se le preberejo.
tui-open-leaves-demo = Zapisi se uvozijo v vaš katalog, demo pa se zapre.
tui-folder-title = Želite prebrati vso mapo?
tui-folder-intro = V katalog se uvozijo vse datoteke z zapisi v mapi { $folder } in njenih podmapah. Uvoza ni mogoče razveljaviti.
tui-folder-yes = Da, preberi vse
tui-import-title = Prebrani zapisi
tui-encoding-title = V katerem kodiranju je datoteka?
tui-encoding-intro = Datoteko { $file } je mogoče prebrati na več načinov. Izberite besedo, ki je izpisana pravilno.
tui-encoding-other = Drugo kodiranje
tui-dialect-title = Iz katerega sistema je datoteka?
tui-dialect-intro = Ni jasno, katero podpolje v datoteki { $file } je povezava z normativnimi zapisi.
tui-again-dialect = Kot { $dialect }, s povezavami v { $link }
tui-save-title = Shrani kot
tui-replace-title = Želite prepisati datoteko?
tui-replace-intro = { $file } že obstaja.
tui-replace-yes = Da, prepiši jo
tui-saved = Shranjeno kot { $file }
tui-saved-records =
    { $count ->
        [one] { $count } zapis je shranjen v { $file }
        [two] { $count } zapisa sta shranjena v { $file }
        [few] { $count } zapisi so shranjeni v { $file }
       *[other] { $count } zapisov je shranjenih v { $file }
    }
tui-no-records = Takih zapisov ni, zato datoteka ni bila ustvarjena.
tui-no-changed-works = Tukaj ni bilo spremenjeno nobeno delo, zato datoteka ni bila ustvarjena. Dela se spremenijo, ko uskladite ta katalog.
tui-format-title = V katerem formatu?
tui-format-text = Besedilo, vsako polje v svoji vrstici
tui-format-xml = MARCXML
tui-format-iso2709 = ISO 2709
tui-format-mrk = Besedilo za MarcEdit (.mrk)
tui-save-990 = Shrani polja 990 kot besedilo
tui-save-changed-authorities = Shrani spremenjene in nove normativne zapise
tui-save-changed-works = Shrani vsa spremenjena dela v katalogu
tui-save-all-authorities = Shrani vse normativne zapise
tui-save-all-works = Shrani vsa dela
tui-dropped-title = Spuščene datoteke: { $count }
tui-dropped-import = Preberi zapise v katalog
tui-dropped-folder = Prebere se vsaka datoteka z zapisi v mapi in njenih podmapah.
tui-copied-surely = Kopirano.
