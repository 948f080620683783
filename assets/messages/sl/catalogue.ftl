# Model-translated from the English.

catalogue-no-authority = V katalogu { $file } ni normativnega zapisa { $authority }. Preverite ID ali uvozite zapis.
catalogue-no-work = V katalogu { $file } ni dela { $work }. Preverite ID ali uvozite njegov zapis.
catalogue-stale = Katalog se je od tega prikaza spremenil. Nič ni bilo zapisano. Znova preglejte podatke in ponovite korak.

import-done = Prebrani normativni zapisi: { $authorities }, dela: { $works }. Novih: { $added }, posodobljenih: { $updated }, nespremenjenih: { $unchanged }.
import-reading = { $files }: { $dialect }, povezave v { $link }, { $encoding }. Povezanih del: { $linked } od { $works }.
import-other-links = Dela v datoteki { $file }, ki so ostala brez povezave, imajo pa { $link }: { $count }. Če je to povezava, datoteko uvozite znova z --dialect { $dialect }.
import-dialect-mixed = Ni jasno, katero podpolje v datoteki { $file } je povezava z normativnimi zapisi, zato ni bilo nič spremenjeno. Navedite možnost, ki ustreza vašemu knjižničnemu sistemu.
import-dialect-option = --dialect { $dialect }: { $evidence }
import-dialect-next = { $before } { $option }
conflict-other-dialect = Zapis { $id } je bil tukaj spremenjen, ko je bil prebran kot { $here }, zdaj pa je prebran kot { $imported }. Če je bilo prvo branje napačno, obdržite uvoženi zapis.
import-kept =
    { $count ->
        [one] { $count } zapis je bil tukaj spremenjen, v datoteki pa je še tak kot prej. Tukajšnje spremembe so ohranjene.
        [two] { $count } zapisa sta bila tukaj spremenjena, v datoteki pa sta še taka kot prej. Tukajšnje spremembe so ohranjene.
        [few] { $count } zapisi so bili tukaj spremenjeni, v datoteki pa so še taki kot prej. Tukajšnje spremembe so ohranjene.
       *[other] { $count } zapisov je bilo tukaj spremenjenih, v datoteki pa so še taki kot prej. Tukajšnje spremembe so ohranjene.
    }
import-joined = Posodobljeni zapisi, ki so obdržali tukajšnje spremembe: { $count }.
import-conflicts = Zapisi, ki so v konfliktu s tukajšnjimi in niso bili prevzeti: { $count }. Obe različici sta shranjeni, dokler med konflikti ne izberete.
import-rejected =
    { $count ->
        [one] { $count } zapis je bil izločen in shranjen v { $file }. Tam ga popravite in uvozite to datoteko.
        [two] { $count } zapisa sta bila izločena in shranjena v { $file }. Tam ju popravite in uvozite to datoteko.
        [few] { $count } zapisi so bili izločeni in shranjeni v { $file }. Tam jih popravite in uvozite to datoteko.
       *[other] { $count } zapisov je bilo izločenih in shranjenih v { $file }. Tam jih popravite in uvozite to datoteko.
    }
import-conflict-authority = Normativni zapis { $id } ima polje, ki je bilo spremenjeno tukaj in v datoteki.
import-conflict-work = Delo { $id } ima polje, ki je bilo spremenjeno tukaj in v datoteki.
import-plan-affected = Načrt za normativni zapis { $source } je ohranjen, vendar ima zdaj napako. { $finding }
import-decision-overruled = Normativni zapis { $source } ima zdaj polje 990, ki delo { $work } pošilja na { $target }, tukaj pa je bilo odločeno drugače. Preverite, čigavo je.
import-both-deleted = Normativni zapis { $source } je zdaj izbrisan, delo { $work } pa navaja dve osebi in usklajevanje bi obe povezavi dalo nasledniku. Najprej ga prevežite.
import-move-dropped = Normativni zapis { $source } dela { $work } ne pošilja več na { $target }, kot je bilo potrjeno tukaj. O njem odločite znova.
import-link-overruled = Datoteka dela { $work } ne povezuje več z zapisom { $source }. Tukaj je bilo dodeljeno zapisu { $target }, a tja ne vodi nobena od njegovih povezav. Preverite, čigavo je.
import-link-other-person = Datoteka dela { $work } ne povezuje več z zapisom { $source } ({ $heading }), ampak z nekom drugim. Tja ne vodi nobeno tukajšnje polje 990. Preverite, čigavo je.
import-link-added = Datoteka delu { $work } dodaja povezavo na { $source }. Odločitev o delu velja tudi za to povezavo. Preverite, čigava je.
import-990-kept = Normativni zapis { $authority } je zdaj uvožen. Dodano mu je polje 990, ki je bilo zanj potrjeno tukaj.
import-into-demo = Demo ne sprejema zapisov, da se ne pomešajo z njegovimi izmišljenimi ID-ji. Uvozite jih v svoj katalog.
import-itself = { $file } je katalog sam. Navedite datoteko z izvoženimi zapisi.
import-no-id = { $file }, zapis { $number } pri bajtu { $offset }, nima ID-ja (000$x ali kontrolno polje 001). Izvozite ga z ID-jem.
import-repeated-id = { $file }, zapis { $number } pri bajtu { $offset }, ponavlja ID { $id } z drugačno vsebino. Uporabljen je prvi zapis s tem ID-jem; preverite, kateri je pravi.
import-repeated-alike =
    { $count ->
        [one] { $file }: { $count } zapis ima ponovljen ID in enako vsebino, zato je bil prebran le enkrat.
        [two] { $file }: { $count } zapisa imata ponovljen ID in enako vsebino, zato sta bila prebrana le enkrat.
        [few] { $file }: { $count } zapisi imajo ponovljen ID in enako vsebino, zato so bili prebrani le enkrat.
       *[other] { $file }: { $count } zapisov ima ponovljen ID in enako vsebino, zato so bili prebrani le enkrat.
    }
import-nothing-usable = Nič ni bilo uvoženo, ker noben zapis ni uporaben (zapisov: { $count }). { $first }
conflict-none = Zapis { $id } ni v konfliktu. Kateri so, vidite na seznamu konfliktov.
conflict-other-person = Normativni zapis { $id } je tukaj { $expected }, v datoteki pa { $found }. { $why }
conflict-before-swap = Po zamenjavi je normativni zapis { $id } { $here }. V datoteki je še { $imported }, s spremembami, ki sodijo v novi zapis te osebe.
conflict-other-work = Delo { $id } je tukaj »{ $here }«, v datoteki pa je pod tem ID drugo delo ali zapis drugega sistema: »{ $imported }«.
conflict-drops-whole = Če obdržite tukajšnjo različico, odpade ves uvoženi zapis (+). Če vzamete uvoženo, odpade ves tukajšnji zapis (-) z vsem, kar je bilo potrjeno.
conflict-drops-fields = Če obdržite tukajšnjo različico, odpadejo vrstice +, če vzamete uvoženo, pa vrstice -. Vse druge spremembe obeh se ohranijo.
conflict-drops-nothing = Različici spreminjata različna polja. Obe izbiri ohranita spremembe obeh in nič ne odpade.
conflict-dropped = Odpadlo iz zapisa { $id }: { $field }
accept-no-doubt = Nobena povezava zapisa { $id } ni dvomljiva, zato ni česa sprejeti. Dvomljive našteje preverjanje celotnega kataloga.

assign-not-linked = Delo { $work } ni povezano z normativnim zapisom { $source }. Preverite oba ID-ja.
assign-names-one = Delo { $work } ima le eno povezavo z normativnim zapisom { $source }, zato ne more navajati obeh oseb. Dodelite ga eni.
plan-none = Normativni zapis { $source } nima načrta.
person-source-not-a-person = Normativni zapis { $source } ni zapis za osebo, zato nova oseba ne more prevzeti njegovih del. Izberite obstoječi normativni zapis.
person-id-taken = ID { $id } je zaseden: to je { $heading }. Preverite ID ali dodajte ta normativni zapis kot obstoječo osebo.
person-id-of-another = ID { $id } je { $found }, kar ne more biti { $expected }. { $why } Preverite ID.
person-bad-id = »{ $id }« ni ID zapisa. Vpišite ID, ki ga je dodelil knjižnični sistem.
person-no-surname = Oseba potrebuje priimek ali ime namesto njega (200$a).
person-bad-name =
    { $limit ->
        [one] 200${ $code } vsebuje kontrolni znak ali presega { $limit } bajt. Vpišite ga znova.
        [two] 200${ $code } vsebuje kontrolni znak ali presega { $limit } bajta. Vpišite ga znova.
        [few] 200${ $code } vsebuje kontrolni znak ali presega { $limit } bajte. Vpišite ga znova.
       *[other] 200${ $code } vsebuje kontrolni znak ali presega { $limit } bajtov. Vpišite ga znova.
    }
person-not-new = { $person } ni nova oseba v načrtu za normativni zapis { $source }. Preverite nadomestni ID.
person-not-in-plan = Osebe { $person } ni v načrtu za normativni zapis { $source }. Najprej jo dodajte.
person-swapped = Izvorni zapis je zamenjan z zapisom osebe { $person }. Najprej ju zamenjajte nazaj.
edit-none = Načrt za normativni zapis { $source } nima popravka { $number }. Številke vidite na seznamu popravkov.
swap-existing = { $person } je obstoječi normativni zapis, zato bi njegova dela prešla k drugi osebi. Izvorni zapis lahko prevzame le nova oseba. Dela prenesite s poljem 990 ali pa naj zapisa ne obdrži nihče.
swap-other-route = Pri zamenjavi mora nekdo obdržati zapis. Najprej izberite način s poljem 990.
swap-aside = Pri zamenjavi mora vsako delo dobiti osebo, nekatera pa so odložena. Najprej odločite o njih.
swap-both = Neko delo navaja osebo izvornega zapisa in še tretjo osebo, zato bi po zamenjavi ostalo pri napačni. Najprej počistite to odločitev.
check-conflict = Normativni zapis { $authority } ima novejšo, uvoženo različico, ki je v konfliktu s tukajšnjo. Pred izvozom izberite eno od njiju.

commit-no-plan = Normativni zapis { $source } nima načrta, ki bi ga lahko potrdili. Najprej dodelite kakšno delo.
commit-blocked =
    { $count ->
        [1] Načrt za normativni zapis { $source } ima { $count } napako, zato ni bilo nič zapisano. { $first }
        [one] Načrt za normativni zapis { $source } ima { $count } napako, zato ni bilo nič zapisano. Prva: { $first }
        [two] Načrt za normativni zapis { $source } ima { $count } napaki, zato ni bilo nič zapisano. Prva: { $first }
        [few] Načrt za normativni zapis { $source } ima { $count } napake, zato ni bilo nič zapisano. Prva: { $first }
       *[other] Načrt za normativni zapis { $source } ima { $count } napak, zato ni bilo nič zapisano. Prva: { $first }
    }
commit-done = Načrt za normativni zapis { $source } je potrjen. Dela, ki jih prenese naslednje usklajevanje: { $moving }. Spremenjeni normativni zapisi: { $changed }, novi: { $new }.
commit-merged = Potrjena združitev normativnega zapisa { $source } z zapisom { $target }. Dela, ki jih prenese naslednje usklajevanje: { $moving }.
merge-records = Oba zapisa: ali gre za isto osebo?
merge-duplicate = ID { $id }: duplikat, se izbriše
merge-kept = ID { $id }: ostane
commit-by-hand =
    { $count ->
        [one] Na delovnem seznamu za ročno prevezavo je { $count } delo.
        [two] Na delovnem seznamu za ročno prevezavo sta { $count } deli.
        [few] Na delovnem seznamu za ročno prevezavo so { $count } dela.
       *[other] Na delovnem seznamu za ročno prevezavo je { $count } del.
    }
commit-left = Pri izvornem zapisu ostanejo neodločena dela: { $undecided }, odložena: { $aside }.
export-links-only = Normativni zapis { $authority } je znan le iz povezav v delih, zato ga ni mogoče izvoziti. Njegovo polje 990 izvozite kot besedilo.
worklist-split-record = razdružen zapis
worklist-names-both = navaja oba
worklist-may-name-both = morda navaja oba
relink-nothing = Normativni zapis { $source } nima potrjenih del za ročno prevezavo. Najprej potrdite načrt, po katerem zapisa ne obdrži nihče.
relink-not-listed = Za delo { $work } ni potrjeno, da navaja obe osebi normativnega zapisa { $source }. Tako ga označite in potrdite načrt.
relink-no-heading = Delo { $work } nima take povezave. Izberite od 1 do { $count }.
relink-blocked = Dela { $work } ni mogoče prevezati na { $target }, zato ni bilo nič spremenjeno. { $why }
verify-nothing = Noben prenos ni potrjen, zato ni česa preverjati.
verify-summary = Opravljeno: { $done }. Še ne: { $waiting }. Povezano drugam: { $elsewhere }. Ni v datoteki: { $absent }.

sync-authorities = Izbrani normativni zapisi: { $selected }. Preskočeni nesprejeti: { $provisional }, razdruženi: { $split }.
sync-works = Zajeta dela: { $reached }. Prevezana: { $relinked }, osvežena: { $refreshed }, nespremenjena: { $right }.
sync-headings = Značnice, ki ostanejo zaradi ovire na poti: { $left }; ker njihovega normativnega zapisa ni v katalogu: { $unknown }.
sync-skipped-provisional = Normativni zapis { $authority } ({ $heading }) je preskočen: ni sprejet.
sync-skipped-split = Normativni zapis { $authority } ({ $heading }) je preskočen: je razdružen, zato se njegova dela prevežejo ročno.

log-import = Uvoz: { $files } (normativni zapisi: { $authorities }, dela: { $works })
log-assign-move = Dodeljeno od { $source } k { $target }: { $works }
log-assign-stay = Puščeno pri { $source }: { $works }
log-assign-aside = Odloženo pri { $source }: { $works }
log-assign-both = Označeno, da navaja { $source } in { $target }: { $works }
log-assign-clear = Počiščena odločitev pri { $source }: { $works }
log-assign-several = Odločeno pri { $source }: { $works }
log-add-person = Oseba { $person } dodana v načrt za { $source }
log-new-person = Nova oseba { $heading } ({ $person }) dodana v načrt za { $source }
log-set-id = Oseba { $person } je v načrtu za { $source } dobila ID { $id }
log-remove-person = Oseba { $person } odstranjena iz načrta za { $source }
log-discard = Zavržen načrt za { $source }
log-edit = Načrtovan popravek za { $source } ({ $edit })
log-edits = Načrtovani popravki za { $source } (popravkov: { $count })
log-drop-edit = Opuščen popravek za { $source } ({ $edit })
log-route-relink = Za { $source } izbran način s poljem 990
log-route-retire = Izbrano, da zapisa { $source } ne obdrži nihče
log-route-merge = Izbrana združitev zapisa { $source } z zapisom { $target }
log-swap = Zamenjani osebi zapisov { $source } in { $person }
log-cancel-swap = Preklicana zamenjava zapisa { $source }
log-confirm-person = Potrjeno, da načrt za { $source } z ID { $person } misli osebo { $heading }
log-accept = Sprejete dvomljive povezave del { $works }
log-commit = Potrjen načrt: { $heading } ({ $source }), del za prenos: { $count }
log-sync = Usklajevanje (prevezanih: { $relinked }, osveženih: { $refreshed })
log-relink = Ročno prevezana dela zapisa { $source } (del: { $count })
log-keep-mine = Ohranjena tukajšnja različica: { $ids }
log-keep-imported = Prevzeta uvožena različica: { $ids }
log-undo = Razveljavljeno: { $action }
log-redo = Znova uveljavljeno: { $action }
history-nothing-to-undo = Ni česa razveljaviti. Uvoza ni mogoče razveljaviti.
history-nothing-to-redo = Ni česa znova uveljaviti.

audit-links-to-missing = Normativni zapis { $authority } ({ $heading }) manjka, vendar so z njim povezana dela (del: { $count }). Uvozite ga ali popravite povezave.
audit-links-to-deleted = Normativni zapis { $authority } ({ $heading }) je izbrisan, vendar so z njim povezana dela (del: { $count }). Zaženite usklajevanje.
audit-links-to-split = Normativni zapis { $authority } ({ $heading }) je razdružen, vendar so z njim povezana dela (del: { $count }). Prevežite jih ročno.
audit-deletion-blocked = Izbrisani normativni zapis { $authority } ne more predati svojih del. { $why }
audit-related-heading = Normativni zapis { $authority } ima polje { $field }, ta povezava pa vodi do zapisa { $found } ({ $status }). { $advice }
audit-related-now-at = Zapis te osebe je zdaj { $now_at }. Polje preusmerite tja.
audit-related-check = Preverite, koga polje pomeni, in ga popravite.
audit-990-malformed = Normativni zapis { $authority } ima nepravilno polje 990. { $fault }
audit-990-date = Imeti mora eno podpolje $a z veljavnim datumom v obliki LLLLMMDD, ima pa »{ $date }«. Popravite ga.
audit-990-no-works = V $b ne navaja nobenega dela. Dodajte dela ali odstranite polje.
audit-990-target = V $n mora imeti natanko en ciljni zapis. Popravite ga.
audit-990-subfield = Vsebuje podpolje ${ $code }, ki v polju 990 ni definirano. Popravite oznako podpolja.
audit-990-repeated = Normativni zapis { $authority } ima več polj 990 za { $target }. Združite jih.
audit-990-blocked = Polje 990 normativnega zapisa { $authority } ne more prenesti dela { $work }. { $why }
audit-990-stale = Polje 990 normativnega zapisa { $authority } je zastarelo: delo { $work } ni povezano ne s tem zapisom ne z zapisom { $target }. Odstranite delo iz polja.
audit-990-unusable = Polje 990 normativnega zapisa { $authority } ima neuporaben ciljni zapis. { $why }
audit-990-never-runs = Polje 990 normativnega zapisa { $authority } za { $target } se nikoli ne izvede, ker je zapis razdružen ali ni sprejet. Označite ga kot sprejetega ali dela prevežite ročno.
audit-990-pending = Polje 990 normativnega zapisa { $authority } za { $target } se še ni izvedlo (del: { $count }). Zaženite usklajevanje.
audit-990-absent = Polje 990 normativnega zapisa { $authority } za { $target } navaja dela, ki jih ni v katalogu (del: { $count }). Uvozite jih ali preverite, ali je polje zastarelo.
