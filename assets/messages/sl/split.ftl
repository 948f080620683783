# Model-translated from the English.

check-bad-date = »{ $date }« ni veljaven datum. Vpišite ga v obliki LLLLMMDD.
check-source-split = Normativni zapis { $source } je že razdružen (status r), zato se njegovo polje 990 ne bi nikoli izvedlo. Izberite način, pri katerem zapisa ne obdrži nihče.
check-source-not-established = Normativni zapis { $source } ni sprejet, zato se njegovo polje 990 ne bi nikoli izvedlo. Najprej ga označite kot sprejetega.
check-source-links-only = Normativni zapis { $source } je znan le iz povezav v delih. Velja za sprejetega, njegovo polje 990 pa je mogoče izvoziti le kot besedilo.
check-swapped = Zapis { $source } postane { $heading }, in sicer za vsa povezana dela v vseh knjižnicah. Prepričajte se, da so v tem katalogu vsa ta dela.
check-identifier-left = Dela, ki ostanejo pri zapisu { $source }, imajo identifikator { $code }, ki zdaj pripada normativnemu zapisu { $target }. Usklajevanje v tem katalogu ga odstrani, v knjižničnem sistemu pa morda ne. Preverite jih tam.
check-too-few-successors = Razdružen zapis potrebuje vsaj dva naslednika, zapis { $source } pa jih ima manj. Dodelite dela dvema osebama ali izberite drug način.
check-too-many-successors = Nasledniki zapisa { $source } ne gredo v 001$x (največ znakov: { $limit }). Zapis naj obdrži ena oseba.
check-990-too-long = Polje 990 za { $target } je predolgo za ISO 2709 (del: { $count }). Izvozite ga kot besedilo ali XML ali pa zamenjajte, kdo obdrži zapis.
check-target-is-source = Polje 990 normativnega zapisa { $source } kaže na ta isti zapis. Njegova dela dodelite znova.
check-target-missing = Normativnega zapisa { $target } ni v katalogu. Preverite ID, uvozite zapis ali dodajte novo osebo.
check-target-links-only = Normativni zapis { $target } ({ $heading }) je znan le iz povezav v delih. Najprej ga uvozite.
check-target-deleted = Normativni zapis { $target } ({ $heading }) je izbrisan. Dela dodelite njegovemu nasledniku.
check-target-split = Normativni zapis { $target } ({ $heading }) je razdružen. Dela dodelite enemu od njegovih naslednikov.
check-target-other-entity = Normativni zapis { $target } ({ $heading }) opisuje drugo vrsto entitete kot izvorni. Izberite drug ciljni zapis.
check-target-placeholder = { $heading } ima še nadomestni ID { $target }. Kreirajte zapis v knjižničnem sistemu in vpišite njegov pravi ID.
check-target-provisional = Normativni zapis { $target } ({ $heading }) je začasen, zato njegove poznejše spremembe ne bodo dosegle del. Razmislite, ali bi ga označili kot sprejetega.
check-id-arrived = ID { $authority }, vpisan za novo osebo { $typed }, je zdaj v katalogu kot { $heading }. Ta zapis se uporabi tak, kot je. Če gre za drugo osebo, popravite ID.
check-id-is-anothers = ID { $authority } naj bi pripadal osebi { $typed }, v katalogu pa je zdaj kot { $heading }. { $why } Popravite ID ali prekličite morebitno zamenjavo.
check-id-in-use = Normativni zapis { $authority } že kaže na ID { $id }, ki naj bi ga dobila nova oseba. Preverite, ali pomeni isto osebo.
check-id-in-other-plan = Ta načrt daje ID { $id } osebi { $expected }, načrt za { $authority } pa osebi { $found }. { $why } Popravite enega od obeh ID-jev.
check-person-changed = Načrt z ID { $authority } misli osebo { $expected }, ta zapis pa je zdaj { $found }. { $why } Če gre za isto osebo, to potrdite (plan --confirm). Sicer o teh delih odločite znova.
check-person-disputed = Normativni zapis { $authority } je tukaj { $expected }, v novejšem izvozu pa { $found }. { $why } Najprej med konflikti izberite enega.
check-edit-changes-person = Popravki spremenijo normativni zapis { $authority } iz { $expected } v { $found }, in sicer za vsa povezana dela. { $why } Prepričajte se, da popravljajo zapis iste osebe.
check-merge-other-person = Združitev šteje zapisa { $source } ({ $expected }) in { $target } ({ $found }) za isto osebo. { $why } Preverite oba zapisa ali prekličite združitev.
check-target-other-system = Normativni zapis { $target } ({ $heading }) je iz drugega sistema kot izvorni zapis. V sistemu izvornega zapisa ta ID lahko pripada drugi osebi. Preverite ga tam.
check-swap-with-route = Normativni zapis { $source } je zamenjan, vendar ni več v rabi ali pa se bo nehal uporabljati. Prekličite zamenjavo ali drugo pot.
check-undecided-swapped = Dela brez odločitve ostanejo pri osebi { $heading }, zato se prenesejo na { $target } (del: { $count }). Odločite o njih ali jih pustite.
check-aside-swapped = Delo { $work } ({ $title }) je odloženo, zato bi ga zamenjava dala novi osebi zapisa. Odločite o njem ali odločitev počistite, da ostane pri sedanji osebi.
check-both-merged = Delo { $work } ({ $title }) navaja dve osebi, združitev pa bi obe povezavi dala eni. Prekličite združitev, potrdite in prevežite to delo, nato pa združite.
check-link-in-doubt = Povezava v delu { $work } ({ $title }) je dvomljiva. { $why } Preverite, čigavo je.
check-target-link-in-doubt = Delo { $work } ({ $title }) že ima povezavo na { $target }, ta pa je dvomljiva. { $why } Najprej jo sprejmite (namesake accept { $work }) ali jo v razdelitvi zapisa { $target } dodelite pravi osebi.
check-work-deleted = Delo { $work } ({ $title }) je označeno kot izbrisano. Preverite, ali ga je nadomestil drug zapis, in odločite o tistem.
check-stays-linked-twice = Delo { $work } ({ $title }) je z izvornim zapisom povezano dvakrat in obe povezavi ostaneta. Če gre za dve osebi, označite, da navaja obe.
check-incoming-990 = Polje 990 v normativnem zapisu { $authority } mora delo { $work } šele prenesti na { $source }, po tej potrditvi pa delo ne bi prišlo k pravi osebi. Najprej zaženite usklajevanje.
check-incoming-absent = Polje 990 v normativnem zapisu { $authority } daje delo { $work } zapisu { $source }, po tej potrditvi pa delo ne bi bilo pri pravi osebi. Najprej uvozite to delo.
check-incoming-deleted = Izbrisani normativni zapis { $authority } mora delo { $work } šele predati zapisu { $source }, po tej potrditvi pa delo ne bi prišlo k pravi osebi. Najprej zaženite usklajevanje.
check-unlisted-work = Delo { $work } je še povezano z zapisom { $authority }, ki je bil združen z zapisom { $source }, zato ga ni med deli za odločanje. Najprej zaženite usklajevanje.
check-mention = Delo { $work } ima ID { $source } na mestu, ki ga usklajevanje ne spreminja: { $field }. Preverite, koga pomeni, in ga popravite v knjižničnem sistemu.
check-incoming-worklist = Delo { $work } je na delovnem seznamu zapisa { $authority } za prevezavo na { $source }, po tej potrditvi pa ne bi prišlo k pravi osebi. Najprej ga prevežite.
check-merge-cycle = Delo { $work } bi krožilo: polje 990 v normativnem zapisu { $authority } ga pošlje na { $source }, združitev pa nazaj. Odstranite ga iz tega polja 990 (edit --redirect).
check-related-heading = Normativni zapis { $authority } ({ $heading }) ima polje { $field }, zapis te osebe pa je zdaj { $now_at }. Polje preusmerite na { $now_at } (edit --redirect).
check-related-heading-split = Normativni zapis { $authority } ({ $heading }) ima polje { $field }, ki ne bo več vodilo do te osebe. Polje popravite ali odstranite.
check-successor = Normativni zapis { $authority } navaja { $source } kot naslednika, zapis te osebe pa je zdaj { $now_at }. Tam navedite { $now_at } (edit --redirect).
check-redirected = Sklici v normativnem zapisu { $authority } ({ $heading }) se spremenijo, da sledijo osebi. Ta zapis spremenite tudi v knjižničnem sistemu.
check-open-plan = Nedokončani načrt za normativni zapis { $authority } računa na to, da { $source } ostane zapis sedanje osebe. Najprej ga potrdite in uskladite ali pa { $source } odstranite iz njega.
check-person-unused = { $heading } ({ $authority }) nima ne del ne pravega ID-ja, zato se zapis ne kreira. Dodelite dela ali odstranite osebo.
check-edit-fails = Popravka { $number } ni več mogoče izvesti, zato ga opustite. { $why }
check-same-heading = Normativna zapisa { $one } in { $other } bi imela enako značnico »{ $heading }«. Enemu dodajte letnice ali dodatek k imenu.
check-undecided =
    { $count ->
        [one] { $count } delo je neodločeno in ostane pri izvornem zapisu. Odločite o njem ali ga pustite.
        [two] { $count } deli sta neodločeni in ostaneta pri izvornem zapisu. Odločite o njiju ali ju pustite.
        [few] { $count } dela so neodločena in ostanejo pri izvornem zapisu. Odločite o njih ali jih pustite.
       *[other] { $count } del je neodločenih in ostanejo pri izvornem zapisu. Odločite o njih ali jih pustite.
    }
check-undecided-retired =
    { $count ->
        [one] { $count } delo je neodločeno in bi ostalo povezano z razdruženim zapisom. Dodelite ga.
        [two] { $count } deli sta neodločeni in bi ostali povezani z razdruženim zapisom. Dodelite ju.
        [few] { $count } dela so neodločena in bi ostala povezana z razdruženim zapisom. Dodelite jih.
       *[other] { $count } del je neodločenih in bi ostala povezana z razdruženim zapisom. Dodelite jih.
    }
check-aside =
    { $count ->
        [one] { $count } delo je odloženo in ostane pri izvornem zapisu. Odločite o njem ali ga pustite.
        [two] { $count } deli sta odloženi in ostaneta pri izvornem zapisu. Odločite o njiju ali ju pustite.
        [few] { $count } dela so odložena in ostanejo pri izvornem zapisu. Odločite o njih ali jih pustite.
       *[other] { $count } del je odloženih in ostanejo pri izvornem zapisu. Odločite o njih ali jih pustite.
    }
check-aside-merged =
    { $count ->
        [one] { $count } delo je odloženo, vendar ga združitev prav tako prenese na { $target }. Najprej odločite o njem.
        [two] { $count } deli sta odloženi, vendar ju združitev prav tako prenese na { $target }. Najprej odločite o njiju.
        [few] { $count } dela so odložena, vendar jih združitev prav tako prenese na { $target }. Najprej odločite o njih.
       *[other] { $count } del je odloženih, vendar jih združitev prav tako prenese na { $target }. Najprej odločite o njih.
    }
check-most-move = Prenese se več kot polovica del ({ $count } od { $total }), polje 990 pa je namenjeno manjšemu številu. Zamenjajte, kdo obdrži zapis, ali pa naj ga ne obdrži nihče (status r).
check-work-not-linked = Delo { $work } ni več povezano z normativnim zapisom { $source }. Počistite odločitev o njem.
check-stays-with-nobody = Delo { $work } ({ $title }) ostane, vendar zapisa ne obdrži nihče. Dodelite ga kateri od oseb.
check-work-in-two-990s = Delo { $work } ({ $title }) je v dveh poljih 990, za { $targets }. Dodelite ga pravi osebi.
check-cycle = Delo { $work } bi se prevezovalo v krogu ({ $way }). Odstranite ga iz enega od teh polj 990 ali izberite drug ciljni zapis.
check-passed-on = Normativni zapis { $target } ima polje 990, ki delo { $work } preda naprej zapisu { $end }. Če to ni prav, odstranite delo iz tega polja.
check-passed-on-blocked = Normativni zapis { $target } ima polje 990, ki delo { $work } preda naprej, zato ga usklajevanje ne bi prevezalo. { $why }
check-moves-back =
    { $count ->
        [one] { $count } delo se vrne in se odstrani iz starega polja 990 zapisa { $authority }. To polje spremenite tudi v knjižničnem sistemu.
        [two] { $count } deli se vrneta in se odstranita iz starega polja 990 zapisa { $authority }. To polje spremenite tudi v knjižničnem sistemu.
        [few] { $count } dela se vrnejo in se odstranijo iz starega polja 990 zapisa { $authority }. To polje spremenite tudi v knjižničnem sistemu.
       *[other] { $count } del se vrne in se odstrani iz starega polja 990 zapisa { $authority }. To polje spremenite tudi v knjižničnem sistemu.
    }
check-withdrawn = Delo { $work } ({ $title }) se odstrani iz prejšnjega polja 990 za { $target }. To polje spremenite tudi v knjižničnem sistemu.
check-both = Delo { $work } ({ $title }) navaja obe osebi. Uvrsti se na delovni seznam: pravo polje ročno prevežite na { $target }.
check-names-target = Delo { $work } ({ $title }) že navaja osebo { $target } in bi jo navajalo dvakrat. Če je delo obeh oseb, naj ostane.
check-linked-twice = Delo { $work } ({ $title }) je z izvornim zapisom povezano dvakrat, polje 990 pa prenese obe povezavi. Če gre za dve osebi, označite, da navaja obe.
check-institution = Delo { $work } ({ $title }) ima v $8 kodo ustanove { $code }, ki morda pripada drugi osebi. Po usklajevanju jo preverite.
check-hand-made-variant = Delo { $work } ({ $title }) obdrži ročno vneseno polje { $field }, ki morda pripada drugi osebi. Po usklajevanju ga preverite.
check-script-missing = Delo { $work } ima značnico { $name }, zapis { $target } pa nima nobene v tej pisavi, zato bi usklajevanje spremenilo pisavo. Zapisu { $target } jo najprej dodajte v knjižničnem sistemu.
check-too-young =
    { $age ->
        [one] Delo { $work } ({ $title }) je izšlo leta { $year }, ko je bila oseba { $heading } stara { $age } leto. Preverite, čigavo je.
        [two] Delo { $work } ({ $title }) je izšlo leta { $year }, ko je bila oseba { $heading } stara { $age } leti. Preverite, čigavo je.
        [few] Delo { $work } ({ $title }) je izšlo leta { $year }, ko je bila oseba { $heading } stara { $age } leta. Preverite, čigavo je.
       *[other] Delo { $work } ({ $title }) je izšlo leta { $year }, ko je bila oseba { $heading } stara { $age } let. Preverite, čigavo je.
    }
check-before-birth = Delo { $work } ({ $title }) je izšlo leta { $year }, pred rojstvom osebe { $heading }. Preverite, čigavo je.
check-still-a-child = Delo { $work } ({ $title }) je izšlo leta { $year }, ko je bila oseba { $heading } kvečjemu otrok. Preverite, čigavo je.
check-spelling-guessed = Ime v zapisu { $authority } je bilo v drugo pisavo preneseno črko za črko: { $headings }. Če je zapis napačen, uredite ime in ga vtipkajte v tisti pisavi.

edit-name = { $authority }: spremeni značnico v { $heading }
edit-name-parts = { $authority }: spremeni značnico ({ $parts })
edit-establish = { $authority }: označi zapis kot sprejet
edit-differentiate = { $authority }: označi ime kot razločeno (120)
edit-add = { $authority }: dodaj { $field }
edit-remove = { $authority }: odstrani { $field }
edit-copy = Kopiraj iz { $from } v { $to }: { $field }
edit-move = Prenesi iz { $from } v { $to }: { $field }
edit-namesake-notes = Vsakemu soimenjaku dodaj opombo »ne zamenjuj z« (820)
edit-swap = Zamenjaj osebi zapisov { $source } in { $person }
edit-inherit = Daj osebi { $person } ime in polja zapisa { $source }
edit-redirect = Preusmeri sklice drugih normativnih zapisov za osebo izvornega zapisa
edit-name-changed = Uvoz je medtem normativnemu zapisu { $authority } prinesel podpolje { $part }.
edit-no-record = Normativnega zapisa { $authority } ni v katalogu. Če ga želite urejati, ga uvozite.
edit-not-a-person = Normativni zapis { $authority } ni zapis za osebo, ta popravek pa je le za osebe.
edit-field-gone = Normativni zapis { $authority } nima polja { $field }.
edit-not-personal = Polje { $field } ni variantna ali sorodna značnica, identifikator ali opomba, zato ga tako ni mogoče urejati.
edit-no-researcher-code = Normativni zapis { $authority } je v formatu UNIMARC, šifro raziskovalca (200$r) pa ima le COMARC. Namesto nje dodajte ISNI v polje 010.
edit-same-record = Polje je že v normativnem zapisu { $authority }. Izberite drugo osebo.
edit-points-to-itself = Polje { $field } kaže na normativni zapis { $authority }, zato ne more biti v tem zapisu.

verify-status-done = opravljeno
verify-status-not-yet = še ne
verify-status-elsewhere = povezano drugam
verify-status-not-in-file = ni v datoteki
verify-by-hand = Tega prenosa usklajevanje ne opravi. Delo prevežite ročno.
verify-source-absent = Če želite izvedeti vzrok, dodajte v izvoz normativni zapis { $source }.
verify-source-split = Normativni zapis { $source } ima status r, zato ga usklajevanje preskoči. Delo prevežite ročno.
verify-other-successor = Normativni zapis { $source } je izbrisan, vendar v 001$x ni naveden { $target }. Popravite ga.
verify-not-in-990 = Polje 990 za { $target } v normativnem zapisu { $source } ne navaja tega dela. Dodajte ga.
verify-990-not-entered = Sprememba ni bila vnesena: normativni zapis { $source } nima takega polja 990 ali statusa. Vnesite jo.
verify-not-established = Normativni zapis { $source } ni sprejet, zato se njegovo polje 990 ne izvede. Označite ga kot sprejetega.
verify-other-target = Polje 990 normativnega zapisa { $source } pošilja to delo na { $listed }, ne le na { $target }. Popravite ga.
verify-target-gone = Normativni zapis { $target } je bil medtem izbrisan ali razdružen.
verify-other-person = Normativni zapis { $authority } bi moral biti { $expected }, v izvozu pa je { $found }. { $why } Vnesite njegovo značnico ali popravite ID.
verify-target-changed = Povezano je z zapisom { $target }, vendar je ta ID po potrditvi zamenjal osebo in je zdaj { $heading }. Preverite, čigavo je delo.
verify-sync-has-not-run = Zapis je pravilen, zato se usklajevanje verjetno še ni izvedlo. Po njem preverite znova.
verify-now-linked = Zdaj je vezano na { $links }.
verify-unlinked = Zdaj nima povezav.
