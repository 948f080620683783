# Model-translated from the English.

exchange-too-large = Skedari { $file } është më i madh se { $megabytes } MB dhe nuk u lexua. Kontrolloni nëse është skedari i duhur.

csv-column-work = ID e veprës
csv-column-decision = Vendimi
csv-column-target = ID e synuar
csv-column-note = Shënim
csv-column-source = ID burimore
csv-column-stamp = Gjendja në eksportim
csv-column-person = Personi
csv-column-title = Titulli
csv-column-year = Viti
csv-column-role = Roli
csv-column-with = Kontribues të tjerë
csv-column-publisher = Botuesi

csv-stays = mbetet
csv-moves = kalon
csv-aside = mënjanë
csv-both = të dy
csv-committed = zbatuar
csv-undecided = pa vendim

list-done =
    { $count ->
        [one] Nga lista u mor { $count } vepër.
       *[other] Nga lista u morën { $count } vepra.
    }
list-empty = Në { $file } nuk ka asnjë ID vepre me vendim, prandaj nuk u ndryshua asgjë. Vendosni çdo ID në rresht më vete ose plotësoni vendimet.
list-nothing-usable =
    { $count ->
        [one] Nuk u ndryshua asgjë. { $first }
       *[other] Nuk u ndryshua asgjë, sepse asnjë rresht nuk mund të përdorej. I pari nga { $count } probleme: { $first }
    }
list-problem = { $file }, rreshti { $line }: { $why }
list-more-problems = Probleme të tjera, të papërmendura: { $count }.
list-blank = Rreshta pa vendim, veprat e të cilëve u lanë siç ishin: { $count }.
list-title = Rreshta në krye pa vepër të lidhur, që u morën si titull: { $count }.
list-replaced = Vendime të mëparshme që i zëvendësoi lista: { $count }. Zhbërja i rikthen.
list-person-added = Personave të planit iu shtua { $heading } ({ $authority }).
list-column-taken = Lista nuk ka kokë që të tregojë ID-të e veprave. Ato u morën nga kolona { $column }.

list-too-long = Lista ka më shumë se { $limit } rreshta ose fjalë. Kontrolloni nëse është skedari i duhur ose ndajeni në pjesë.
list-no-id = Mungon ID-ja e veprës. Plotësojeni.
list-not-linked = “{ $text }” nuk është ID e një vepre të lidhur me regjistrimin e njësuar { $source }. Kontrollojeni.
list-rounded = Programi i tabelave e ka rrumbullakosur ID-në në { $text }. Formatojeni kolonën si tekst dhe shkruajeni ID-në sërish.
list-zeros = { $text } përputhet me disa ID që ndryshojnë nga zerot në fillim. Formatojeni kolonën si tekst dhe shkruani ID-në e plotë.
list-two-readings = “{ $text }” mund të lexohet në dy mënyra. Shkruani çdo ID në rresht më vete, vetëm me shifra.
list-doubtful = { $text } mund të jetë vit ose numër rreshti. Nëse është ID vepre, shkruani ID= përpara.
list-unclear = Nuk është e qartë cila pjesë e “{ $text }” është ID vepre. Shkruani ID= para saj ose shtojini listës një kokë.
list-no-decision = Rreshti nuk ka vendim. Zgjidhni një regjistrim të synuar për gjithë listën ose shtoni një kolonë me vendimet.
list-no-target = Rreshti nuk tregon te kush kalon vepra. Shtoni ID-në e regjistrimit të synuar.
list-bad-decision = “{ $text }” nuk është vendim. Shkruani ID-në e regjistrimit të synuar, “{ $stays }” ose “{ $aside }”.
list-stray-decision = “{ $text }” mund të jetë vendim. Nëse po, emërtojeni kolonën “{ $column }” në kokën e listës; nëse jo, hiqeni.
list-decision-contradicts-target = Vendimi “{ $decision }” nuk përputhet me regjistrimin e synuar “{ $target }”. Korrigjoni njërin.
list-contradicts = Rreshti { $other } thotë diçka tjetër për veprën { $work }, prandaj nuk u përdor asnjëri. Mbani të saktin.
list-other-source = Rreshti është për regjistrimin e njësuar { $other }, jo për { $source }. Kontrolloni nëse është skedari i duhur.
list-other-placeholder = Në këtë plan, { $target } nuk është { $heading }. Korrigjoni regjistrimin e synuar ose, nëse është i saktë, zbrazni qelizën nën “{ $column }”.
list-other-person = Me ID-në { $id } lista nënkupton { $listed }, por këtu ajo është { $heading }. Eksportojeni sërish tabelën dhe kopjojeni çdo vendim sipas personit.
list-above-header = Vepra ndodhet mbi kokën e listës. Vendoseni poshtë saj.
list-column-twice = Koka e listës ka më shumë se një kolonë si “{ $column }”. Riemërtoni ato që nuk duhen përdorur.
list-too-many-cells = Rreshti ka më shumë qeliza se koka, prandaj ato mund të jenë zhvendosur. Vendoseni në thonjëza tekstin që përmban ndarës.
list-open-quote = Një thonjëz nuk është mbyllur, prandaj gjithçka deri te rreshti { $last } u la jashtë. Mbylleni ose hiqeni.

plan-file-none = Regjistrimi i njësuar { $source } nuk ka plan të papërfunduar për të eksportuar. Për një ndarje të zbatuar, eksportoni raportin.
plan-file-too-large = Bashkë me regjistrimet, plani për regjistrimin e njësuar { $source } do t'i kalonte { $megabytes } MB. Eksportoni më mirë vendimet si CSV.
plan-file-opened = U hap plani për { $heading } ({ $source }). Vepra me vendim: { $count }.
plan-file-imported = U importuan me planin, sepse mungonin këtu: regjistrime të njësuara: { $authorities }, vepra: { $works }.
plan-file-replaced = Ai zëvendësoi vendimet tuaja për regjistrimin e njësuar { $source }. Zhbërja i rikthen.
plan-file-authorities-differ = Këto regjistrime të njësuara ndryshojnë nga ato në skedar; u mbajtën tuajat: { $ids }.
plan-file-works-differ = Këto vepra ndryshojnë nga ato në skedar; u mbajtën tuajat: { $ids }.
plan-file-more-works = Këto vepra janë të lidhura këtu, por autori i planit nuk i kishte, prandaj janë pa vendim: { $ids }.
plan-file-decision-dropped = Vendimi për veprën { $work } u la jashtë. { $why }
plan-file-renumbered = Në këtë katalog, personi i ri { $there } ka numrin provizor { $here }.
plan-file-foreign = { $file } nuk është plan i namesake. Zgjidhni një skedar të eksportuar si plan.
plan-file-newer = { $file } është shkruar nga një version më i ri i namesake (formati { $version }; ky lexon deri në { $supported }). Përditësoni namesake.
plan-file-from-demo = { $file } është krijuar në demo, ku ID-të janë të sajuara. Nuk u ndryshua asgjë. Hapeni në demo.
plan-file-into-demo = { $file } ka regjistrime të vërteta, të cilat demoja nuk i pranon. Hapeni në katalogun tuaj.
plan-file-other-person = Regjistrimi i njësuar { $authority } është { $found } në { $file }, por { $expected } në këtë katalog. { $why } Nuk u ndryshua asgjë. Hapeni planin në një katalog të ri.
plan-file-damaged = Plani në { $file } është i dëmtuar, prandaj nuk u ndryshua asgjë. Kërkoni që të eksportohet sërish. { $why }
plan-file-cut-off = Skedari mbaron para kohe.
plan-file-unreadable = Rreshti { $line } nuk mund të lexohet.
plan-file-too-many = Ka më shumë se { $limit } persona ose redaktime.
plan-file-bad-id = “{ $id }” nuk mund të jetë ID.
plan-file-repeated = ID-ja { $id } del dy herë.
plan-file-bad-record = Regjistrimi { $id } nuk mund të lexohet ose ka ID tjetër.
plan-file-no-record = Mungon regjistrimi i njësuar { $id }.
plan-file-unlinked = Vepra { $id } nuk është e lidhur me regjistrimin burimor.
plan-file-not-among-people = Regjistrimi i njësuar { $id } nuk është ndër personat e planit.
plan-file-bad-edit = Redaktimi { $number } nuk është nga ato që bën namesake.

report-title = Ndarja e regjistrimit { $heading } (ID { $source })
report-merge-title = Shkrirja e { $source } në { $target }
report-named = { $name } (ID { $id })
report-demo = Kjo vjen nga demoja, ku ID-të janë të sajuara. Mos futni asgjë prej saj në sistem bibliotekar.
report-state = Gjendja: { $state }.
report-state-planned = Ky është plan. Nuk është zbatuar ende.
report-state-blocked =
    { $count ->
        [one] Ky plan ka { $count } gabim dhe nuk mund të zbatohet. Mos e futni ende në sistem.
       *[other] Ky plan ka { $count } gabime dhe nuk mund të zbatohet. Mos e futni ende në sistem.
    }
report-state-committed =
    { $count ->
        [one] Ndarja është zbatuar. { $count } vepër mbetet ende për t'u rilidhur.
       *[other] Ndarja është zbatuar. { $count } vepra mbeten ende për t'u rilidhur.
    }
report-state-relinked = Ndarja është zbatuar dhe veprat janë rilidhur në kopjen e regjistrimeve që ka kataloguesi. Kjo nuk tregon se i ka rilidhur edhe sistemi bibliotekar.
report-state-elsewhere = Ndarja është zbatuar, por jo të gjitha veprat janë tani të lidhura siç u vendos. Gjendja e tyre jepet më poshtë.
report-state-nothing = Nuk është planifikuar as zbatuar kalimi i ndonjë vepre.
report-counts = Vepra që kalojnë: { $moving }. Që mbeten: { $staying }. Mënjanë: { $aside }. Pa vendim: { $undecided }.
report-people = Personat
report-column-id = ID
report-column-heading = Pikëqasja
report-column-record = Regjistrimi
report-column-works = Vepra
report-column-evidence = Të dhënat mbështetëse
report-column-stage = Gjendja
report-column-link-to = Të lidhet me
report-column-why = Arsyeja
report-column-done = U krye
report-is-source = regjistrimi që ndahet
report-is-duplicate = dublikata
report-is-existing = regjistrim ekzistues
report-is-new = regjistrim i ri
report-is-placeholder = regjistrim i ri, ende pa ID
report-findings = Gjetjet
report-no-findings = Nuk ka gabime as paralajmërime.
report-error = Gabim:
report-warning = Paralajmërim:
report-relinks = Fushat 990
report-relinks-comarc = Regjistrimi i njësuar { $source } duhet të ketë këto fusha.
report-relinks-other = Fushën 990 e ka vetëm COMARC. Këtu ajo thjesht dokumenton ndarjen: ngarkojini veprat e rilidhura në sistemin bibliotekar.
report-no-relinks = Regjistrimit të njësuar { $source } nuk i duhet fusha 990.
report-successors-instead = Regjistrimit të njësuar { $source } nuk i duhet fusha 990. Në vend të saj duhen futur statusi dhe pasardhësit e tij.
report-worklist = Lista e punës
report-worklist-about = Rilidhini ose kontrollojini me dorë këto vepra.
report-moved = Veprat që kalojnë te { $person }
report-evidence-about = Çdo vendim e ka marrë kataloguesi. Të dhënat mbështetëse janë ato që namesake gjen në regjistrime.
report-no-evidence = Sipas gjykimit të kataloguesit.
report-stage-planned = e planifikuar
report-stage-planned-by-hand = e planifikuar, me dorë
report-stage-committed = pret bashkërendimin
report-stage-committed-by-hand = për t'u rilidhur me dorë
report-stage-relinked = e rilidhur
report-stage-elsewhere = tani e lidhur gjetiu
report-left = Veprat që mbeten te { $person }
report-changes-authorities = Para dhe pas: regjistrimet e njësuara
report-changes-moved = Para dhe pas: veprat që kalojnë
report-changes-refreshed = Para dhe pas: veprat e tjera që i ndryshon bashkërendimi
report-changes-about = Rreshti me − është fusha para ndryshimit, ai me + është fusha pas tij. Ajo që hiqet ka vijë në mes, ajo që shtohet është e nënvizuar.
report-footer = Përgatitur nga namesake { $version } më { $date }.

log-assign-list = Vendime për veprat nga { $source } sipas listës { $file } (vepra: { $count })
log-open-plan = Hapje e planit për { $source } nga { $file }
