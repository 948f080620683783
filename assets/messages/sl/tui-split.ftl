# Model-translated from the English.

tui-people-title = Osebe
tui-sets-title = Skupine, filtri
tui-timeline = Časovnica
tui-add-person-row = Dodaj osebo
tui-person-stays = ostane
tui-person-retired = nihče ne obdrži
tui-person-merged = duplikat
tui-person-kept = ostane
tui-needs-id = manjka ID
tui-add-about = Dodajte osebo, ki ji pripadajo nekatera od teh del: obstoječi ali nov normativni zapis.
tui-works-title = Dela: { $count }
tui-works-undecided = neodločena: { $count }
tui-works-marked = označena: { $count }
tui-works-all-decided = ni neodločenih
tui-works-committed = potrjeno
tui-works-merged = združi se z { $number }
tui-works-shown = Prikazana: { $count }
tui-only-undecided = samo neodločena
tui-works-none = S tem normativnim zapisom ni povezano nobeno delo. Datoteko z njegovimi deli odprete s tipko { $key }.
tui-works-all-left = Vsa dela so zapustila ta zapis.
tui-works-none-shown = Filtrom ne ustreza nobeno delo. Esc jih odstrani.
tui-filter-label = Filter:
tui-detail-more = { $key } prikaže več
tui-sort-intro = Če znova izberete isti vrstni red, se obrne.

tui-facet-groups = Verjetne osebe
tui-facet-decade = Desetletje
tui-facet-with = Sodelavec
tui-facet-subject = Predmet, vrstilec
tui-facet-tag = Oznaka (992$b)
tui-facet-all = vse ({ $count })…
tui-set-about = Dela: { $count }, od tega neodločena: { $undecided }.
tui-set-decided = Vsa ta dela so odločena. Če želite to spremeniti, jih označite s preslednico in dodelite na seznamu del.

tui-work-state-stays = Ostane pri osebi { $heading }.
tui-work-state-moves = Prenese se k osebi { $heading }.
tui-work-state-both = Navaja obe osebi. Ena povezava se ročno preveže na osebo { $heading }.
tui-work-state-pending = Že v polju 990: naslednje usklajevanje ga prenese k osebi { $heading }.
tui-work-state-merged = Z združitvijo ga dobi { $heading }.
tui-work-state-aside = Odloženo. { $note }
tui-serial = Številka { $issue } serijske publikacije { $title } (ID { $id }), po 992$y.
tui-serial-unknown = Številka { $issue } po 992$y, vendar tukaj nobena serijska publikacija nima inventarne številke { $number }.

tui-sure = zanesljiv
tui-likely = verjeten
tui-suggest-sure = Zanesljivo: { $heading }.
tui-suggest-likely = Verjetno: { $heading }.
tui-suggest-weak = Ni predloga. Šibki namigi kažejo na osebo { $heading }.
tui-doubt = Dvom: { $doubt }
tui-suggest-unknown = Ni predloga.
tui-busy-comparing = Primerjanje del
tui-no-suggestion = Tukaj ni predloga, ki bi ga lahko sprejeli.
tui-sure-intro = Če med osebami kdo manjka, ga najprej dodajte: njegova dela se lahko pripišejo drugemu. Sprejem je en korak, ki ga { $key } razveljavi. Prejšnje odločitve se ne spremenijo.
tui-sure-shares = Kdo jih dobi
tui-sure-review = Najprej si jih oglej, od najmanj gotovega
tui-sure-check = Najprej odloči o enem delu, ki zastopa skupino (dela: { $count })
tui-sure-check-note = Skupina je pravilna ali napačna kot celota, njena vez z osebo pa ni močna.
tui-sure-checking = O tem delu odločite sami. Nato { $key } sprejme ostala.
tui-sure-review-label = zanesljiva, od najmanj gotovega
tui-sure-reviewing = Popravite napačna. Nato { $key } sprejme ostala.
tui-sure-share = dela: { $count }
tui-sure-yes =
    { $count ->
        [one] Da, dodeli { $count } delo
        [two] Da, dodeli { $count } deli
        [few] Da, dodeli { $count } dela
       *[other] Da, dodeli { $count } del
    }
tui-sure-none = Za neodločena dela ni zanesljivih predlogov. { $key } poišče delo, ki bi največ razjasnilo.
tui-most-useful = Odločitev o tem delu bi razjasnila največ drugih.
tui-most-useful-sure = Vsi predlogi so zanesljivi. Tega se najbolj splača preveriti.
tui-most-useful-none = Nobeno delo ni več vprašljivo.
tui-none-undecided = Med prikazanimi deli ni neodločenih.

tui-whose =
    { $count ->
        [one] Kdo dobi { $count } delo?
        [two] Kdo dobi { $count } deli?
        [few] Kdo dobi { $count } dela?
       *[other] Kdo dobi { $count } del?
    }
tui-no-such-person = Osebe { $number } ni. Pritisnite { $key } in jo dodajte.
tui-nobody-keeps = Tega zapisa ne obdrži nihče, zato pri njem ne more ostati nobeno delo. Njegova oseba potrebuje drug zapis: če je ni na seznamu, pritisnite { $key }.
tui-next-digit = { $number }… Naslednja števka ali Enter za { $person }.
tui-aside-intro = Odloženo delo ostane, kjer je. Opomba je lahko prazna.
tui-both-intro = Polje 990 bi preneslo obe povezavi, zato gre delo na delovni seznam za ročno prevezavo. Kdo je druga oseba?
tui-decided-move =
    { $count ->
        [one] { $heading } dobi { $count } delo.
        [two] { $heading } dobi { $count } deli.
        [few] { $heading } dobi { $count } dela.
       *[other] { $heading } dobi { $count } del.
    }
tui-decided-stay =
    { $count ->
        [one] { $heading } obdrži { $count } delo.
        [two] { $heading } obdrži { $count } deli.
        [few] { $heading } obdrži { $count } dela.
       *[other] { $heading } obdrži { $count } del.
    }
tui-decided-both = Zabeleženo, da navaja tudi osebo { $heading }. Dela: { $count }.
tui-decided-aside = Odložena dela: { $count }.
tui-decided-clear = Spet neodločena dela: { $count }.
tui-decided-several = Odločena dela: { $count }.
tui-list-intro = Čigava so dela na seznamu? Seznam lahko tudi prilepite kar na ta zaslon.
tui-list-pasted = Prilepili ste besedilo. Če je to seznam ID-jev del, čigava so ta dela?
tui-list-own-targets = Seznam za vsako delo pove, čigavo je (CSV)
tui-pasted-name = prilepljeno besedilo

tui-add-intro = Izberite soimenjaka ali tipkajte za iskanje po vsem katalogu.
tui-add-with-works = Dela, ki jih ta oseba dobi takoj: { $count }.
tui-add-all = Dodaj vse z enakim imenom ({ $count })
tui-add-ticked = Odkljukani: { $count }. Enter jih doda.
tui-add-heir = Osebi { $heading } daj nov zapis s polji tega zapisa
tui-namesakes = Soimenjaki
tui-found = Zadetki
tui-found-about = ID { $id } · { $status } · dela: { $works }
tui-not-in-catalogue = Ni v katalogu
tui-added = Dodana oseba { $heading } kot [{ $number }]. Delo ji dodelite s številko { $number }.
tui-added-new = Oseba je dodana kot [{ $number }], do pravega ID z oznako { $placeholder }. Delo ji dodelite s številko { $number }.
tui-added-several = Dodane osebe: { $count }. Vpišite številko osebe ali jo poiščite z Enter.
tui-new-person-title = Nova oseba
tui-name-intro = Soimenjake po možnosti ločite z letnicami, sicer z dodatkom k imenu.
tui-new-person-intro = ID pustite prazen, dokler ga ne dodeli knjižnični sistem.
tui-heading-reads = Značnica bo: { $heading }
tui-person-title = Oseba
tui-edit-name = Uredi značnico
tui-type-id = Vpiši pravi ID
tui-type-id-intro = V knjižničnem sistemu kreirajte zapis za osebo { $heading } in vpišite ID, ki ga je tam dobil.
tui-show-their-works = Prikaži samo dela te osebe
tui-remove-person = Odstrani osebo iz načrta
tui-remove-person-note = Njena dela bodo spet neodločena.

tui-route-relink = Ena oseba obdrži zapis (990)
tui-route-relink-note = Običajno, kadar se prenese malo del. Preveže jih usklajevanje.
tui-route-retire = Zapisa ne obdrži nihče (status r)
tui-route-retire-note = Vsak dobi drug zapis, dela se prevežejo ročno.
tui-route-merge = Združi z drugim normativnim zapisom (status d)
tui-route-merge-note = Za duplikat. Usklajevanje prenese vsa njegova dela.
tui-route-merged = Zapis se združi z normativnim zapisom { $target } (status d)
tui-merge-intro = Izberite zapis, ki se ohrani, ali tipkajte za iskanje.
tui-route-swap = Zamenjava: zapis obdrži { $heading }
tui-route-swap-first = Zamenjava: najprej dodajte novo osebo
tui-route-swap-note = Kadar bi se prenesla večina del. Samo za novo osebo.
tui-discard-intro = Odločitve, osebe in popravki tega načrta se zavržejo. Noben zapis se ne spremeni, { $key } pa načrt vrne.
tui-discard-yes = Da, zavrzi načrt
