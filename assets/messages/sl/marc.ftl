# Model-translated from the English.

marc-empty = Datoteka { $file } je prazna.
marc-not-marc = { $file } ne vsebuje zapisov MARC. Izvozite jih kot ISO 2709, MARCXML ali besedilo.
marc-no-records = { $file } ne vsebuje zapisov MARC.
marc-is-pdf = { $file } je dokument PDF, ne datoteka z zapisi MARC. Izvozite jih kot ISO 2709, MARCXML ali besedilo.
marc-is-irbis = { $file } je besedilo sistema IRBIS, ki ga namesake ne bere. V sistemu IRBIS izvozite zapise kot ISO 2709, pretvorjene v RUSMARC ali UNIMARC.
marc-is-pmb-xml = { $file } je v lastnem XML sistema PMB, ki ga namesake ne bere. V sistemu PMB izvozite zapise kot UNIMARC ISO 2709.
marc-is-bnf-xml = { $file } je v formatu InterXMarc, lastnem XML knjižnice BnF, ki ga namesake ne bere. Pridobite zapise v formatu UNIMARC, kot ISO 2709 ali MarcXchange.
marc-is-isis = { $file } je izvoz iz CDS/ISIS z znakom # med polji, ki ga namesake ne bere. Izvozite zapise kot ISO 2709 z ločili formata MARC.
marc-is-office = { $file } je preglednica, dokument ali arhiv ZIP, ne datoteka z zapisi MARC. Izvozite jih kot ISO 2709, MARCXML ali besedilo ali pa razširite arhiv.
marc-is-archive = { $file } je arhiv, ne datoteka z zapisi MARC. Najprej ga razširite.
marc-is-database = { $file } je baza podatkov, ne datoteka z zapisi MARC. Kot katalog jo odprete tako, da jo navedete za --db.
marc-is-utf32 = Datoteka { $file } je v kodiranju UTF-32, ki ga ni mogoče brati. Shranite jo v UTF-8.
marc-encoding-unknown = Datoteka { $file } navaja kodiranje { $encoding }, ki ga ni mogoče brati. Shranite jo v UTF-8. Če je v drugem kodiranju, ga navedite z --encoding.
marc-encoding-ambiguous = Kodiranje datoteke { $file } ni enoznačno. Shranite jo v UTF-8 ali navedite možnost, pri kateri je beseda izpisana pravilno: { $choices }.
marc-utf16-damaged = Datoteka { $file } je poškodovana ali nepopolna: ni vsa v UTF-16. Izvozite jo znova.
marc-gzip-damaged = { $file } je poškodovana ali nepopolna datoteka gzip. Znova jo kopirajte ali izvozite.
marc-gzip-too-large = Datoteka { $file } se razširi na več kot { $ratio }-kratno velikost, kar presega omejitev. Če ji zaupate, jo najprej razširite sami.
marc-too-large = Datoteka { $file } ima pri bajtu { $offset } zapis ali vrstico, ki presega omejitev { $limit } MB. Je poškodovana ali pa ne vsebuje zapisov MARC.
marc-too-deep = V datoteki { $file } je XML ali JSON pri bajtu { $offset } gnezden pregloboko (največ ravni: { $limit }). Datoteka je poškodovana ali pa ne vsebuje zapisov MARC.
marc-folder-without-records = V mapi { $folder } ni datotek z zapisi MARC.
marc-not-text = Datoteka { $file } ni navadno besedilo. Shranite jo kot CSV ali besedilo, v UTF-8.
marc-text-not-in-encoding = Datoteka { $file } ni vsa v kodiranju { $encoding }. Shranite jo v UTF-8 ali navedite njeno kodiranje z --encoding.
marc-all-broken =
    { $count ->
        [1] Edinega zapisa ni bilo mogoče prebrati. { $first }
        [one] Od { $count } zapisa ni bilo mogoče prebrati nobenega. { $first }
        [two] Od { $count } zapisov ni bilo mogoče prebrati nobenega. { $first }
        [few] Od { $count } zapisov ni bilo mogoče prebrati nobenega. { $first }
       *[other] Od { $count } zapisov ni bilo mogoče prebrati nobenega. { $first }
    }

marc-broken = { $file }, zapis { $number } pri bajtu { $offset }: { $cause }
marc-cause-cut-off = Zapis je odrezan pred koncem.
marc-cause-no-directory = Ti bajti niso cel zapis: manjka direktorij polj.
marc-cause-directory = Direktorij zapisa se ne ujema z njegovimi polji.
marc-cause-encoding = Besedilo blizu »{ $text }« ni v kodiranju { $encoding }.
marc-cause-marc8 = Zapis je videti v kodiranju MARC-8, vendar to ni gotovo. Izvozite ga v UTF-8 ali navedite kodiranje z --encoding, na primer marc-8.
marc-cause-line = Vrstica »{ $text }« ni polje. Polje je videti takole: 200 #1 $aPriimek $bIme
marc-cause-xml = XML je pri »{ $text }« poškodovan ali pa ni MARCXML.
marc-cause-json = JSON je pri »{ $text }« poškodovan ali pa ni MARC-in-JSON.
marc-cause-entity = XML vsebuje entiteto &{ $name };, entitete pa se nikoli ne razrešujejo. Namesto nje vpišite sam znak.
marc-cause-delimiter = Besedilo podpolja vsebuje ločilo podpolj iz ISO 2709.

marc-unwritable = Zapisa { $number } ({ $field }) ni mogoče shraniti v { $file }. { $cause }
marc-cause-long-field =
    { $length ->
        [one] Njegovo polje { $tag } ima { $length } bajt, ISO 2709 pa jih dopušča 9999. Shranite ga kot XML (--format xml).
        [two] Njegovo polje { $tag } ima { $length } bajta, ISO 2709 pa jih dopušča 9999. Shranite ga kot XML (--format xml).
        [few] Njegovo polje { $tag } ima { $length } bajte, ISO 2709 pa jih dopušča 9999. Shranite ga kot XML (--format xml).
       *[other] Njegovo polje { $tag } ima { $length } bajtov, ISO 2709 pa jih dopušča 9999. Shranite ga kot XML (--format xml).
    }
marc-cause-long-record =
    { $length ->
        [one] Ima { $length } bajt, ISO 2709 pa jih dopušča 99.999. Shranite ga kot XML (--format xml).
        [two] Ima { $length } bajta, ISO 2709 pa jih dopušča 99.999. Shranite ga kot XML (--format xml).
        [few] Ima { $length } bajte, ISO 2709 pa jih dopušča 99.999. Shranite ga kot XML (--format xml).
       *[other] Ima { $length } bajtov, ISO 2709 pa jih dopušča 99.999. Shranite ga kot XML (--format xml).
    }
marc-cause-separator = Njegovo polje { $tag } vsebuje znak, ki je v ISO 2709 rezerviran za ločevanje polj. Shranite ga kot XML (--format xml).
marc-cause-xml-code = Njegovo polje { $tag } ima za indikator ali oznako podpolja kontrolni znak, česar XML ne dopušča. Shranite ga kot besedilo (--format text).
marc-cause-leader = Njegova glava nima 24 navadnih znakov. Shranite ga kot besedilo (--format text) in popravite vrstico LDR.
marc-output-is-database = { $file } je katalog ali druga baza podatkov ali pa njen del, zato se nikoli ne prepiše. Izberite drugo ime.
marc-output-is-in-use = { $file } je katalog, vhodna ali druga datoteka, ki jo ta ukaz uporablja, zato se nikoli ne prepiše. Izberite drugo ime.

marc-notice-encoding = Datoteka { $file } je prebrana v kodiranju { $encoding }, kar je le domneva. Če je »{ $example }« izpisano napačno, navedite pravo kodiranje z --encoding.
marc-notice-title =
    { $count ->
        [one] { $file }: { $count } vrstica nad prvim zapisom je obravnavana kot naslov in izpuščena.
        [two] { $file }: { $count } vrstici nad prvim zapisom sta obravnavani kot naslov in izpuščeni.
        [few] { $file }: { $count } vrstice nad prvim zapisom so obravnavane kot naslov in izpuščene.
       *[other] { $file }: { $count } vrstic nad prvim zapisom je obravnavanih kot naslov in izpuščenih.
    }
marc-notice-xml-cut-off = Datoteka { $file } se konča, preden je XML zaključen, zato nadaljnji zapisi morda manjkajo. Preverite, ali se je izvoz končal.
marc-notice-lengths =
    { $count ->
        [1] { $file }: zapis { $first } je imel napačne dolžine ali končne znake. Vsa njegova polja so obnovljena.
        [one] { $file }: { $count } zapis je imel napačne dolžine ali končne znake, prvi je zapis { $first }. Vsa polja so obnovljena.
        [two] { $file }: { $count } zapisa sta imela napačne dolžine ali končne znake, prvi je zapis { $first }. Vsa polja so obnovljena.
        [few] { $file }: { $count } zapisi so imeli napačne dolžine ali končne znake, prvi je zapis { $first }. Vsa polja so obnovljena.
       *[other] { $file }: { $count } zapisov je imelo napačne dolžine ali končne znake, prvi je zapis { $first }. Vsa polja so obnovljena.
    }
marc-notice-leader =
    { $count ->
        [1] { $file }: zapis { $first } je imel prekratko ali poškodovano glavo, ki je zdaj dopolnjena.
        [one] { $file }: { $count } zapis je imel prekratko ali poškodovano glavo, prvi je zapis { $first }. Glave so dopolnjene.
        [two] { $file }: { $count } zapisa sta imela prekratko ali poškodovano glavo, prvi je zapis { $first }. Glavi sta dopolnjeni.
        [few] { $file }: { $count } zapisi so imeli prekratko ali poškodovano glavo, prvi je zapis { $first }. Glave so dopolnjene.
       *[other] { $file }: { $count } zapisov je imelo prekratko ali poškodovano glavo, prvi je zapis { $first }. Glave so dopolnjene.
    }
marc-notice-indicators =
    { $count ->
        [1] { $file }: v zapisu { $first } so manjkali indikatorji. Prebrani so kot prazni.
        [one] { $file }: v { $count } zapisu so manjkali indikatorji, prvi je zapis { $first }. Prebrani so kot prazni.
        [two] { $file }: v { $count } zapisih so manjkali indikatorji, prvi je zapis { $first }. Prebrani so kot prazni.
        [few] { $file }: v { $count } zapisih so manjkali indikatorji, prvi je zapis { $first }. Prebrani so kot prazni.
       *[other] { $file }: v { $count } zapisih so manjkali indikatorji, prvi je zapis { $first }. Prebrani so kot prazni.
    }
marc-notice-stray-text =
    { $count ->
        [1] { $file }: zapis { $first } ima polje z besedilom zunaj podpolj. Besedilo je ohranjeno, vendar ga drugi programi morda ne bodo prav prebrali.
        [one] { $file }: { $count } zapis ima polje z besedilom zunaj podpolj, prvi je zapis { $first }. Besedilo je ohranjeno, vendar ga drugi programi morda ne bodo prav prebrali.
        [two] { $file }: { $count } zapisa imata polje z besedilom zunaj podpolj, prvi je zapis { $first }. Besedilo je ohranjeno, vendar ga drugi programi morda ne bodo prav prebrali.
        [few] { $file }: { $count } zapisi imajo polje z besedilom zunaj podpolj, prvi je zapis { $first }. Besedilo je ohranjeno, vendar ga drugi programi morda ne bodo prav prebrali.
       *[other] { $file }: { $count } zapisov ima polje z besedilom zunaj podpolj, prvi je zapis { $first }. Besedilo je ohranjeno, vendar ga drugi programi morda ne bodo prav prebrali.
    }
marc-notice-control-characters =
    { $count ->
        [1] { $file }: zapis { $first } ima kontrolne znake, ki jih XML ne dopušča. Znaki so ohranjeni.
        [one] { $file }: { $count } zapis ima kontrolne znake, ki jih XML ne dopušča, prvi je zapis { $first }. Znaki so ohranjeni.
        [two] { $file }: { $count } zapisa imata kontrolne znake, ki jih XML ne dopušča, prvi je zapis { $first }. Znaki so ohranjeni.
        [few] { $file }: { $count } zapisi imajo kontrolne znake, ki jih XML ne dopušča, prvi je zapis { $first }. Znaki so ohranjeni.
       *[other] { $file }: { $count } zapisov ima kontrolne znake, ki jih XML ne dopušča, prvi je zapis { $first }. Znaki so ohranjeni.
    }
marc-notice-ampersand =
    { $count ->
        [1] { $file }: zapis { $first } ima samostojen znak &, ki ga XML ne dopušča. Znak je prebran kot besedilo.
        [one] { $file }: { $count } zapis ima samostojen znak &, ki ga XML ne dopušča, prvi je zapis { $first }. Znak je prebran kot besedilo.
        [two] { $file }: { $count } zapisa imata samostojen znak &, ki ga XML ne dopušča, prvi je zapis { $first }. Znak je prebran kot besedilo.
        [few] { $file }: { $count } zapisi imajo samostojen znak &, ki ga XML ne dopušča, prvi je zapis { $first }. Znak je prebran kot besedilo.
       *[other] { $file }: { $count } zapisov ima samostojen znak &, ki ga XML ne dopušča, prvi je zapis { $first }. Znak je prebran kot besedilo.
    }
marc-notice-double-encoded =
    { $count ->
        [1] { $file }: zapis { $first } ima verjetno dvojno kodirano besedilo, na primer Ä‡ namesto ć. Besedilo ostaja nespremenjeno. Preverite kodiranje izvoza.
        [one] { $file }: { $count } zapis ima verjetno dvojno kodirano besedilo, na primer Ä‡ namesto ć, prvi je zapis { $first }. Besedilo ostaja nespremenjeno. Preverite kodiranje izvoza.
        [two] { $file }: { $count } zapisa imata verjetno dvojno kodirano besedilo, na primer Ä‡ namesto ć, prvi je zapis { $first }. Besedilo ostaja nespremenjeno. Preverite kodiranje izvoza.
        [few] { $file }: { $count } zapisi imajo verjetno dvojno kodirano besedilo, na primer Ä‡ namesto ć, prvi je zapis { $first }. Besedilo ostaja nespremenjeno. Preverite kodiranje izvoza.
       *[other] { $file }: { $count } zapisov ima verjetno dvojno kodirano besedilo, na primer Ä‡ namesto ć, prvi je zapis { $first }. Besedilo ostaja nespremenjeno. Preverite kodiranje izvoza.
    }
marc-notice-lost-letters =
    { $count ->
        [1] { $file }: zapis { $first } ima znak � tam, kjer se je pri prejšnji pretvorbi izgubila črka.
        [one] { $file }: { $count } zapis ima znak � tam, kjer se je pri prejšnji pretvorbi izgubila črka, prvi je zapis { $first }.
        [two] { $file }: { $count } zapisa imata znak � tam, kjer se je pri prejšnji pretvorbi izgubila črka, prvi je zapis { $first }.
        [few] { $file }: { $count } zapisi imajo znak � tam, kjer se je pri prejšnji pretvorbi izgubila črka, prvi je zapis { $first }.
       *[other] { $file }: { $count } zapisov ima znak � tam, kjer se je pri prejšnji pretvorbi izgubila črka, prvi je zapis { $first }.
    }
marc-notice-utf8-among-others =
    { $count ->
        [1] { $file }: zapis { $first } je v nasprotju s preostalo datoteko v UTF-8. Tako je tudi prebran.
        [one] { $file }: { $count } zapis je v nasprotju s preostalo datoteko v UTF-8, prvi je zapis { $first }. Tako so tudi prebrani.
        [two] { $file }: { $count } zapisa sta v nasprotju s preostalo datoteko v UTF-8, prvi je zapis { $first }. Tako sta tudi prebrana.
        [few] { $file }: { $count } zapisi so v nasprotju s preostalo datoteko v UTF-8, prvi je zapis { $first }. Tako so tudi prebrani.
       *[other] { $file }: { $count } zapisov je v nasprotju s preostalo datoteko v UTF-8, prvi je zapis { $first }. Tako so tudi prebrani.
    }
marc-notice-mislabelled =
    { $count ->
        [one] { $file }: { $count } zapis je v UTF-8, vendar navaja drug nabor znakov. Ostaja nespremenjen.
        [two] { $file }: { $count } zapisa sta v UTF-8, vendar navajata drug nabor znakov. Ostajata nespremenjena.
        [few] { $file }: { $count } zapisi so v UTF-8, vendar navajajo drug nabor znakov. Ostajajo nespremenjeni.
       *[other] { $file }: { $count } zapisov je v UTF-8, vendar navajajo drug nabor znakov. Ostajajo nespremenjeni.
    }
marc-cause-marc8-set = Zapis uporablja nabor znakov »{ $name }« iz MARC-8, ki ga ni mogoče brati. Izvozite ga v UTF-8 ali ga pretvorite s programom MarcEdit ali yaz-marcdump.
