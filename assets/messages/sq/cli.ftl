# Model-translated from the English.

cli-no-terminal = Aplikacionit i duhet një terminal. Në skript përdorni një komandë si import ose sync: shihni namesake --help.
cli-unknown-command = “{ $word }” nuk është as komandë, as skedar. Mos keni parasysh { $closest }? Shihni namesake --help.
cli-demo-reset = Demoja u kthye në gjendjen fillestare.
cli-no-change = Nuk ndryshoi asgjë: kështu ishte edhe më parë.
cli-error = gabim: { $finding }
cli-warning = paralajmërim: { $finding }
cli-findings = Gabime: { $errors }. Paralajmërime: { $warnings }.
cli-nothing-found = Asnjë regjistrim i njësuar nuk përputhet me “{ $query }”. Provoni me më pak fjalë ose importoni më parë regjistrimet.
cli-no-plans = Nuk ka plane të papërfunduara.
cli-no-990 = Nuk ka fusha 990 për të eksportuar. Zbatoni më parë një plan.
cli-no-records = Asnjë regjistrim nuk përputhet.
cli-written =
    { $count ->
        [one] Në { $file } u shkrua { $count } regjistrim.
       *[other] Në { $file } u shkruan { $count } regjistrime.
    }
cli-set-aside =
    { $count ->
        [one] { $count } regjistrim u veçua dhe u ruajt i paprekur në { $file }.
       *[other] { $count } regjistrime u veçuan dhe u ruajtën të paprekura në { $file }.
    }
cli-no-such-field = Regjistrimi i njësuar { $authority } nuk ka fushë me numër rendor { $number }. Shihini numrat me --list.
cli-bad-field = “{ $field }” nuk është fushë. Shkruajeni sipas shembullit: 400 #1 $aNovak $bJ.
cli-offers = Redaktime të sugjeruara (pranojini të gjitha me --offers):
cli-staying-works-reassigned = Veprat që mbeteshin tani kalojnë te personi i ri { $person }. Jepini ID-në me set-id.
cli-route-relink = Mënyra: personi i regjistrimit burimor e mban atë, kurse 990 i kalon veprat e tjera.
cli-route-retire = Mënyra: regjistrimin nuk e mban askush (statusi r) dhe veprat rilidhen me dorë.
cli-route-merge = Mënyra: regjistrimi burimor fshihet (statusi d) dhe zëvendësohet me { $target }.
cli-plan-open = Pa vendim: { $undecided }. Mënjanë: { $aside }.
cli-authority-new = Regjistrimi i njësuar { $authority } ({ $heading }): i ri
cli-authority-changed = Regjistrimi i njësuar { $authority } ({ $heading }): i ndryshuar
cli-work-moved = Vepra { $work } ({ $title }): e kaluar, { $links }
cli-work-refreshed = Vepra { $work } ({ $title }): e rifreskuar
cli-preview-total = Vepra që bashkërendimi do t'i kalonte: { $moved }, vetëm do t'i rifreskonte: { $refreshed }. Për t'u rilidhur me dorë: { $manual }.
cli-preview-unknown = Pikëqasje të lëna sepse regjistrimi i tyre i njësuar nuk është në katalog: { $count }.
cli-sync-since = Ndryshimet pas bashkërendimit të datës { $time }.
cli-dry-run = Kjo ishte vetëm provë: nuk u shkrua asgjë.
cli-accepted = Lidhjet u pranuan. Vepra të ndryshuara: { $count }.
cli-worklist-empty = Regjistrimi i njësuar { $source } nuk ka vepra për t'u rilidhur me dorë.
cli-issue-of = Numri { $issue } i botimit serial { $title } (vepra { $serial }, numri i inventarit { $number }).
cli-issue-unknown = Numri { $issue }: asnjë botim serial në katalog nuk ka numër inventari { $number } në 997$f.
cli-conflict-authority = Regjistrimi i njësuar { $id } ({ $name }): - është versioni i këtushëm, + ai i importuar
cli-conflict-work = Vepra { $id } ({ $name }): - është versioni i këtushëm, + ai i importuar
cli-no-conflicts = Nuk ka konflikte.
cli-conflicts-choose = Zgjidhni me --keep mine ose --keep imported.
cli-undone = { $action } (u zhbë)

cli-undecided = pa vendim
cli-stays = mbetet
cli-moves = → { $target }
cli-aside = mënjanë
cli-both = edhe { $target }
cli-pending = → { $target } (në 990)

cli-column-id = ID
cli-column-work = Vepra
cli-column-works = Vepra
cli-column-status = Statusi
cli-column-heading = Pikëqasja
cli-column-decision = Vendimi
cli-column-decided = Me vendim
cli-column-year = Viti
cli-column-title = Titulli
cli-column-role = Roli
cli-column-with = Bashkë me
cli-column-tag = Etiketa
cli-column-new-id = ID e re
cli-column-why = Arsyeja
cli-column-move = Kalimi
cli-column-when = Kur
cli-column-who = Kush
cli-column-what = Çfarë
cli-press-enter = Shtypni Enter për ta mbyllur.
