# Model-translated from the English.

cli-no-terminal = Aplikacija potrebuje terminal. V skriptu uporabite ukaz, na primer import ali sync: glejte namesake --help.
cli-unknown-command = »{ $word }« ni ne ukaz ne datoteka. Ste mislili { $closest }? Glejte namesake --help.
cli-demo-reset = Demo je spet v začetnem stanju.
cli-no-change = Nič se ni spremenilo: tako je že bilo.
cli-error = napaka: { $finding }
cli-warning = opozorilo: { $finding }
cli-findings = Napake: { $errors }. Opozorila: { $warnings }.
cli-nothing-found = Poizvedbi »{ $query }« ne ustreza noben normativni zapis. Poskusite z manj besedami ali najprej uvozite zapise.
cli-no-plans = Ni nedokončanih načrtov.
cli-no-990 = Ni polj 990 za izvoz. Najprej potrdite načrt.
cli-no-records = Noben zapis ne ustreza.
cli-written =
    { $count ->
        [one] V { $file } je shranjen { $count } zapis.
        [two] V { $file } sta shranjena { $count } zapisa.
        [few] V { $file } so shranjeni { $count } zapisi.
       *[other] V { $file } je shranjenih { $count } zapisov.
    }
cli-set-aside =
    { $count ->
        [one] { $count } zapis je bil izločen in nespremenjen shranjen v { $file }.
        [two] { $count } zapisa sta bila izločena in nespremenjena shranjena v { $file }.
        [few] { $count } zapisi so bili izločeni in nespremenjeni shranjeni v { $file }.
       *[other] { $count } zapisov je bilo izločenih in nespremenjenih shranjenih v { $file }.
    }
cli-no-such-field = Normativni zapis { $authority } nima polja z zaporedno številko { $number }. Številke izpiše --list.
cli-bad-field = »{ $field }« ni polje. Zapišite ga takole: 400 #1 $aNovak $bJ.
cli-offers = Predlagani popravki (vse sprejmete z --offers):
cli-staying-works-reassigned = Dela, ki naj bi ostala, zdaj dobi nova oseba { $person }. ID ji določite z ukazom set-id.
cli-route-relink = Način: izvorni zapis obdrži njegova oseba, druga dela prenese polje 990.
cli-route-retire = Način: zapisa ne obdrži nihče (status r), dela se prevežejo ročno.
cli-route-merge = Način: izvorni zapis se izbriše (status d), nadomesti ga { $target }.
cli-plan-open = Neodločeno: { $undecided }. Odloženo: { $aside }.
cli-authority-new = Normativni zapis { $authority } ({ $heading }): nov
cli-authority-changed = Normativni zapis { $authority } ({ $heading }): spremenjen
cli-work-moved = Delo { $work } ({ $title }): preneseno, { $links }
cli-work-refreshed = Delo { $work } ({ $title }): osveženo
cli-preview-total = Dela, ki bi jih usklajevanje preneslo: { $moved }, le osvežilo: { $refreshed }. Za ročno prevezavo: { $manual }.
cli-preview-unknown = Značnice, ki ostanejo, ker njihovega normativnega zapisa ni v katalogu: { $count }.
cli-sync-since = Spremembe od zadnjega usklajevanja ({ $time }).
cli-dry-run = To je bil poskusni zagon: nič ni bilo zapisano.
cli-accepted = Povezave so sprejete. Spremenjenih del: { $count }.
cli-worklist-empty = Normativni zapis { $source } nima del za ročno prevezavo.
cli-issue-of = Številka { $issue } serijske publikacije { $title } (delo { $serial }, inventarna številka { $number }).
cli-issue-unknown = Številka { $issue }: nobena serijska publikacija v katalogu nima inventarne številke { $number } v 997$f.
cli-conflict-authority = Normativni zapis { $id } ({ $name }): - je tukajšnja različica, + uvožena
cli-conflict-work = Delo { $id } ({ $name }): - je tukajšnja različica, + uvožena
cli-no-conflicts = Ni konfliktov.
cli-conflicts-choose = Izberite s --keep mine ali --keep imported.
cli-undone = { $action } (razveljavljeno)

cli-undecided = neodločeno
cli-stays = ostane
cli-moves = → { $target }
cli-aside = odloženo
cli-both = tudi { $target }
cli-pending = → { $target } (v 990)

cli-column-id = ID
cli-column-work = Delo
cli-column-works = Dela
cli-column-status = Status
cli-column-heading = Značnica
cli-column-decision = Odločitev
cli-column-decided = Odločeno
cli-column-year = Leto
cli-column-title = Naslov
cli-column-role = Vloga
cli-column-with = Sodelavci
cli-column-tag = Oznaka
cli-column-new-id = Novi ID
cli-column-why = Zakaj
cli-column-move = Prenos
cli-column-when = Kdaj
cli-column-who = Kdo
cli-column-what = Kaj
cli-press-enter = Za zapiranje pritisnite Enter.
