# Model-translated from the English.

exchange-too-large = Datoteka { $file } je večja od { $megabytes } MB in ni bila prebrana. Preverite, ali je prava.

csv-column-work = ID dela
csv-column-decision = Odločitev
csv-column-target = Ciljni ID
csv-column-note = Opomba
csv-column-source = Izvorni ID
csv-column-stamp = Stanje ob izvozu
csv-column-person = Oseba
csv-column-title = Naslov
csv-column-year = Leto
csv-column-role = Vloga
csv-column-with = Drugi sodelavci
csv-column-publisher = Založnik

csv-stays = ostane
csv-moves = se prenese
csv-aside = odloženo
csv-both = navaja oba
csv-committed = potrjeno
csv-undecided = neodločeno

list-done =
    { $count ->
        [one] S seznama je prevzeto { $count } delo.
        [two] S seznama sta prevzeti { $count } deli.
        [few] S seznama so prevzeta { $count } dela.
       *[other] S seznama je prevzetih { $count } del.
    }
list-empty = { $file }: ni nobenega ID-ja dela z odločitvijo, zato ni bilo nič spremenjeno. Vsak ID vpišite v svojo vrstico ali izpolnite odločitve.
list-nothing-usable =
    { $count ->
        [1] Nič ni bilo spremenjeno. { $first }
        [one] Nič ni bilo spremenjeno, ker nobena vrstica ni uporabna. Prva od { $count } težave: { $first }
        [two] Nič ni bilo spremenjeno, ker nobena vrstica ni uporabna. Prva od { $count } težav: { $first }
        [few] Nič ni bilo spremenjeno, ker nobena vrstica ni uporabna. Prva od { $count } težav: { $first }
       *[other] Nič ni bilo spremenjeno, ker nobena vrstica ni uporabna. Prva od { $count } težav: { $first }
    }
list-problem = { $file }, vrstica { $line }: { $why }
list-more-problems = Druge težave, ki niso navedene: { $count }.
list-blank = Vrstice brez odločitve, katerih dela ostajajo nespremenjena: { $count }.
list-title = Začetne vrstice brez povezanega dela, upoštevane kot naslov: { $count }.
list-replaced = Prejšnje odločitve, ki jih je seznam nadomestil: { $count }. Vrnete jih z razveljavitvijo.
list-person-added = Oseba { $heading } ({ $authority }) je dodana v načrt.
list-column-taken = Seznam nima glave, ki bi označevala ID-je del. Vzeti so iz stolpca { $column }.

list-too-long = Seznam ima preveč vrstic ali besed (največ { $limit }). Preverite, ali je datoteka prava, ali jo razdelite.
list-no-id = Manjka ID dela. Vpišite ga.
list-not-linked = »{ $text }« ni ID dela, povezanega z normativnim zapisom { $source }. Preverite ga.
list-rounded = Program za preglednice je ID zaokrožil na { $text }. Stolpec oblikujte kot besedilo in znova vnesite ID.
list-zeros = { $text } ustreza več ID-jem, ki se razlikujejo po vodilnih ničlah. Stolpec oblikujte kot besedilo in vnesite celoten ID.
list-two-readings = »{ $text }« je mogoče brati na dva načina. Vsak ID vpišite v svojo vrstico, samo s števkami.
list-doubtful = { $text } je morda letnica ali številka vrstice. Če je ID dela, predenj vpišite ID=.
list-unclear = Ni jasno, kaj v »{ $text }« je ID dela. Predenj vpišite ID= ali seznamu dodajte glavo.
list-no-decision = V vrstici ni odločitve. Izberite ciljni zapis za ves seznam ali dodajte stolpec z odločitvami.
list-no-target = Vrstica ne pove, kdo dobi delo. Dodajte ciljni ID.
list-bad-decision = »{ $text }« ni odločitev. Vpišite ciljni ID, »{ $stays }« ali »{ $aside }«.
list-stray-decision = »{ $text }« je morda odločitev. Če je, njen stolpec v glavi poimenujte »{ $column }«, sicer besedilo odstranite.
list-decision-contradicts-target = Odločitev »{ $decision }« se ne ujema s ciljnim zapisom »{ $target }«. Popravite eno ali drugo.
list-contradicts = Vrstica { $other } pravi o delu { $work } nekaj drugega, zato ni upoštevana nobena. Obdržite pravo.
list-other-source = Vrstica se nanaša na normativni zapis { $other }, ne na { $source }. Preverite, ali je datoteka prava.
list-other-placeholder = V tem načrtu { $target } ni { $heading }. Popravite ciljni ID, če pa je pravi, izpraznite celico v stolpcu »{ $column }«.
list-other-person = Seznam z ID { $id } misli osebo { $listed }, tukaj pa je to { $heading }. Preglednico izvozite znova in vsako odločitev prepišite glede na osebo.
list-above-header = Delo stoji nad glavo. Premaknite ga pod njo.
list-column-twice = V glavi je več stolpcev, kot je »{ $column }«. Preimenujte tiste, ki naj se ne upoštevajo.
list-too-many-cells = Vrstica ima več celic kot glava, zato so morda zamaknjene. Besedilo, ki vsebuje ločilo stolpcev, dajte v narekovaje.
list-open-quote = Narekovaj ni zaprt, zato je izpuščeno vse do vrstice { $last }. Zaprite ga ali odstranite.

plan-file-none = Normativni zapis { $source } nima nedokončanega načrta za izvoz. Za potrjeno razdružitev izvozite poročilo.
plan-file-too-large = Načrt za normativni zapis { $source } bi bil skupaj z zapisi večji od { $megabytes } MB. Namesto njega izvozite odločitve v CSV.
plan-file-opened = Odprt je načrt: { $heading } ({ $source }). Odločena dela: { $count }.
plan-file-imported = Z načrtom je uvoženo, kar je tukaj manjkalo: normativni zapisi: { $authorities }, dela: { $works }.
plan-file-replaced = Načrt je nadomestil vaše odločitve o normativnem zapisu { $source }. Vrnete jih z razveljavitvijo.
plan-file-authorities-differ = Ti normativni zapisi se razlikujejo od tistih v datoteki; ohranjeni so vaši: { $ids }.
plan-file-works-differ = Ta dela se razlikujejo od tistih v datoteki; ohranjena so vaša: { $ids }.
plan-file-more-works = Ta dela so tukaj povezana, avtor načrta pa jih ni imel, zato so neodločena: { $ids }.
plan-file-decision-dropped = Odločitev o delu { $work } je izpuščena. { $why }
plan-file-renumbered = Nova oseba { $there } ima v tem katalogu nadomestni ID { $here }.
plan-file-foreign = { $file } ni načrt programa namesake. Izberite datoteko, ki je bila izvožena kot načrt.
plan-file-newer = Datoteko { $file } je zapisala novejša različica programa namesake (format { $version }; ta bere največ { $supported }). Posodobite namesake.
plan-file-from-demo = Datoteka { $file } je nastala v demu, kjer so ID-ji izmišljeni. Nič ni bilo spremenjeno. Odprite jo v demu.
plan-file-into-demo = Datoteka { $file } vsebuje prave zapise, demo pa jih ne sprejema. Odprite jo v svojem katalogu.
plan-file-other-person = Normativni zapis { $authority } je v datoteki { $file } { $found }, v tem katalogu pa { $expected }. { $why } Nič ni bilo spremenjeno. Načrt odprite v novem katalogu.
plan-file-damaged = Načrt v datoteki { $file } je poškodovan, zato ni bilo nič spremenjeno. Prosite za ponoven izvoz. { $why }
plan-file-cut-off = Datoteka se konča prezgodaj.
plan-file-unreadable = Vrstice { $line } ni mogoče prebrati.
plan-file-too-many = Vsebuje preveč oseb ali popravkov (največ { $limit }).
plan-file-bad-id = »{ $id }« ne more biti ID.
plan-file-repeated = ID { $id } se pojavi dvakrat.
plan-file-bad-record = Zapisa { $id } ni mogoče prebrati ali pa ima drug ID.
plan-file-no-record = Manjka normativni zapis { $id }.
plan-file-unlinked = Delo { $id } ni povezano z izvornim zapisom.
plan-file-not-among-people = Normativnega zapisa { $id } ni med osebami v načrtu.
plan-file-bad-edit = Popravek { $number } ni tak, kot jih dela namesake.

report-title = Razdružitev: { $heading } (ID { $source })
report-merge-title = Združitev zapisa { $source } z zapisom { $target }
report-named = { $name } (ID { $id })
report-demo = To je iz dema, kjer so ID-ji izmišljeni. Ničesar od tega ne vnašajte v knjižnični sistem.
report-state = Stanje: { $state }.
report-state-planned = To je načrt. Ni še potrjen.
report-state-blocked =
    { $count ->
        [one] Ta načrt ima { $count } napako in ga ni mogoče potrditi. Ne vnašajte ga še.
        [two] Ta načrt ima { $count } napaki in ga ni mogoče potrditi. Ne vnašajte ga še.
        [few] Ta načrt ima { $count } napake in ga ni mogoče potrditi. Ne vnašajte ga še.
       *[other] Ta načrt ima { $count } napak in ga ni mogoče potrditi. Ne vnašajte ga še.
    }
report-state-committed =
    { $count ->
        [one] Razdružitev je potrjena. Prevezati je treba še { $count } delo.
        [two] Razdružitev je potrjena. Prevezati je treba še { $count } deli.
        [few] Razdružitev je potrjena. Prevezati je treba še { $count } dela.
       *[other] Razdružitev je potrjena. Prevezati je treba še { $count } del.
    }
report-state-relinked = Razdružitev je potrjena in dela so prevezana v katalogizatorjevi kopiji zapisov. To še ne pomeni, da jih je prevezal tudi knjižnični sistem.
report-state-elsewhere = Razdružitev je potrjena, vendar zdaj niso vsa dela povezana tako, kot je bilo odločeno. Njihovo stanje je navedeno spodaj.
report-state-nothing = Za nobeno delo ni načrtovan ali potrjen prenos.
report-counts = Dela, ki se prenesejo: { $moving }. Ki ostanejo: { $staying }. Odložena: { $aside }. Neodločena: { $undecided }.
report-people = Osebe
report-column-id = ID
report-column-heading = Značnica
report-column-record = Zapis
report-column-works = Dela
report-column-evidence = Dokazi
report-column-stage = Stanje
report-column-link-to = Prevezati na
report-column-why = Zakaj
report-column-done = Opravljeno
report-is-source = zapis, ki se razdružuje
report-is-duplicate = duplikat
report-is-existing = obstoječi zapis
report-is-new = nov zapis
report-is-placeholder = nov zapis, še brez ID-ja
report-findings = Ugotovitve
report-no-findings = Ni napak ali opozoril.
report-error = Napaka:
report-warning = Opozorilo:
report-relinks = Polja 990
report-relinks-comarc = Normativni zapis { $source } mora imeti ta polja.
report-relinks-other = Polje 990 pozna le COMARC. Tukaj zgolj beleži razdružitev: prevezana dela naložite v knjižnični sistem.
report-no-relinks = Normativni zapis { $source } ne potrebuje polja 990.
report-successors-instead = Normativni zapis { $source } ne potrebuje polja 990. Namesto tega je treba vnesti njegov status in naslednike.
report-worklist = Delovni seznam
report-worklist-about = Ta dela ročno prevežite ali preverite.
report-moved = Dela, ki jih dobi { $person }
report-evidence-about = Vsako odločitev je sprejel katalogizator. Dokazi so tisto, kar namesake najde v zapisih.
report-no-evidence = Presoja katalogizatorja.
report-stage-planned = načrtovano
report-stage-planned-by-hand = načrtovano, ročno
report-stage-committed = čaka na usklajevanje
report-stage-committed-by-hand = za ročno prevezavo
report-stage-relinked = prevezano
report-stage-elsewhere = zdaj povezano drugam
report-left = Dela, ki jih obdrži { $person }
report-changes-authorities = Prej in potem: normativni zapisi
report-changes-moved = Prej in potem: dela, ki se prenesejo
report-changes-refreshed = Prej in potem: druga dela, ki jih usklajevanje spremeni
report-changes-about = Vrstica z znakom − je polje pred spremembo, vrstica z znakom + pa po njej. Odstranjeno je prečrtano, dodano podčrtano.
report-footer = Pripravil program namesake { $version } dne { $date }.

log-assign-list = Odločeno o delih zapisa { $source } po seznamu { $file } (del: { $count })
log-open-plan = Odprt načrt za { $source } iz datoteke { $file }
