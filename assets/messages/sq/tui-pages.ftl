# Model-translated from the English.

tui-preview-title = Parapamje: ende nuk është shkruar asgjë
tui-preview-no-plan = Nuk ka çfarë të zbatohet. Caktoni më parë disa vepra.
tui-preview-blocked =
    { $count ->
        [one] { $count } gabim e pengon zbatimin.
       *[other] { $count } gabime e pengojnë zbatimin.
    }
tui-preview-ready = Plani mund të zbatohet ({ $key }).
tui-preview-needs-id = Tani çdo personi të ri i duhen regjistrim dhe ID në sistemin bibliotekar ({ $key }).
tui-preview-committed = Gjithçka është zbatuar. Gjendja: { $state }. { $key } tregon hapat.
tui-show-new-record = Vazhdo te regjistrimi që krijohet dhe shkruaj ID-në
tui-merge-preview-title = Parapamja e shkrirjes: ende nuk është shkruar asgjë
tui-merge-what = { $heading } (ID { $id }) fshihet si dublikatë (statusi d). Veprat e tij kalojnë te { $kept } (ID { $target }).
tui-swap-what = Këmbim: regjistrimi { $id } bëhet { $kept }, kurse { $heading } merr regjistrimin e ri { $target }.
tui-preview-counts = Vepra që bashkërendimi i kalon: { $moved }, vetëm i rifreskon: { $refreshed }. Paralajmërime: { $warnings }.
tui-preview-errors = Gabime: { $count }
tui-preview-warnings = Paralajmërime: { $count }
tui-preview-route = Mënyra
tui-preview-990 = Fushat 990
tui-preview-authorities = Regjistrimet e njësuara
tui-preview-by-hand = Vepra për t'u rilidhur me dorë: { $count }
tui-preview-offers = Redaktime të sugjeruara të regjistrimeve (120, 810, 820): { $count }
tui-preview-unknown = Pikëqasje që mbeten siç janë, sepse regjistrimi i tyre i njësuar nuk është në katalog: { $count }. Kjo është e zakonshme në një eksport të pjesshëm.
tui-works-moved = Vepra që kalojnë: { $count }
tui-works-refreshed = Vepra që mbeten dhe vetëm rifreskohen: { $count }
tui-remarks = Vërejtje
tui-record-new = regjistrim i ri
tui-record-changed = i ndryshuar
tui-establish = Mirato regjistrimin
tui-commit-title = Të zbatohet plani?
tui-commit-moving = Vepra që i kalon bashkërendimi i ardhshëm: { $count }.
tui-commit-by-hand = Vepra për t'u rilidhur me dorë: { $count }.
tui-commit-records = Regjistrime të njësuara të ndryshuara: { $changed }, të reja: { $new }.
tui-commit-warnings = Paralajmërime në parapamje: { $count }.
tui-commit-safe = Kjo shkruan vetëm në katalogun këtu, jo në sistemin tuaj bibliotekar, dhe mund të zhbëhet.
tui-commit-yes = Po, zbatoje me datën { $date }
tui-merge-title = Të shkrihen dy regjistrimet?
tui-merge-yes = Po, janë të të njëjtit person: shkriji

tui-export-records = Regjistrimet
tui-steps-new = Regjistrime të reja
tui-steps-fields = Fusha të ndryshuara
tui-steps-status = Statusi
tui-steps-works = Vepra, me dorë
tui-tick-step = Është futur: shënoje
tui-untick-step = Nuk është futur: hiqi shenjën
tui-tick-all-intro = Shënojini vetëm nëse i keni kryer të gjithë hapat në sistemin bibliotekar.
tui-tick-all-yes = Po, janë futur të gjithë ({ $count })
tui-export-sync-note = I rilidh veprat këtu, që të mund të ruhen.
tui-export-colleague = Për një koleg ose redaktor

tui-records-title = Regjistrimet e personave: redaktimet presin zbatimin
tui-offers = Redaktime të sugjeruara
tui-offers-all = Prano të gjitha redaktimet e sugjeruara ({ $count })
tui-offers-intro = Para zbatimit: këto ndryshime zakonisht e përfundojnë punën. Secili shton hapa për t'u kryer në sistemin bibliotekar.
tui-offers-take = Bëj ndryshimet e shënuara dhe vazhdo
tui-offers-decline = Vazhdo pa to
tui-planned-edits = Redaktimet në plan
tui-drop-edit = Hiq redaktimin
tui-drop-edit-yes = Po, hiqe
tui-researcher-code = Kodi i kërkuesit shkencor (200$r): { $code }
tui-add-field = Shto një fushë
tui-add-field-intro = Variant, pikëqasje në lidhshmëri, identifikues ose shënim, për shembull: 400 #1 $aNovak $bAna
tui-bad-field = Kjo nuk është fushë. Shkruani numrin e fushës, dy tregues (# për të zbrazët) dhe nënfushat.
tui-field-title = E kujt është kjo fushë?
tui-keep-field = Lëre këtu
tui-move-field = Kaloje te { $heading }
tui-copy-field = Kopjoje te { $heading }
tui-remove-field = Hiqe

tui-worklist-title = Lista e punës
tui-worklist-intro = Bashkërendimi nuk i rilidh këto vepra. Ndryshojini lidhjet e tyre me dorë në sistemin bibliotekar.
tui-worklist-empty = Asnjë vepër nuk duhet rilidhur me dorë. Veprat vijnë këtu kur përmendin të dy personat ose kur regjistrimin nuk e mban askush.
tui-worklist-works = Vepra: { $count }
tui-worklist-target = Lidhja e re: { $id }, { $heading }
tui-worklist-undecided = Ende e pacaktuar
tui-worklist-planned = ende pa zbatuar
tui-worklist-copy = Kopjo listën
tui-worklist-save = Ruaj listën si tekst
tui-relink = Rilidhi në këtë katalog
tui-relink-yes =
    { $count ->
        [one] Po, rilidh { $count } vepër
       *[other] Po, rilidh { $count } vepra
    }
tui-relink-which = Cila fushë është e atij personi? Ajo rilidhet vetëm në këtë katalog.

tui-sync-title = Bashkërendimi
tui-sync-dry = Vetëm provë: ende nuk është shkruar asgjë.
tui-sync-never = Në këtë katalog nuk është kryer ende bashkërendim.
tui-sync-previous = Bashkërendimi i fundit: { $at }.
tui-sync-run = Kryej bashkërendimin
tui-sync-confirm = Vepra për t'u rilidhur: { $relinked }, për t'u rifreskuar: { $refreshed }.
tui-sync-confirm-left = Pikëqasje që mbeten siç janë dhe duhen shqyrtuar: { $count }. Shihni Vërejtje.
tui-sync-yes = Po, kryej bashkërendimin
tui-sync-tag = Shtoju një etiketë (992$b) veprave që ndryshojnë
tui-sync-tagged = Veprat që ndryshojnë marrin etiketën { $tag } (992$b)
tui-sync-all = Merr të gjitha regjistrimet e njësuara, të ndryshuara a jo
tui-sync-only-changed = Merr vetëm të ndryshuarat pas bashkërendimit të fundit
tui-sync-part = Shfaqen: { $first } deri në { $last } nga { $count }
tui-sync-next = Shfaq veprat në vijim
tui-sync-skipped = Regjistrime të njësuara të anashkaluara
tui-sync-done = Bashkërendimi u krye

tui-verify-title = Verifikim me një eksport të mëvonshëm
tui-verify-intro = Jepni një eksport më të ri të veprave dhe, po të mundeni, të regjistrimeve të tyre të njësuara. Ai vetëm krahasohet, nuk importohet.
tui-verify-splits = Ndarjet në këtë eksport
tui-scan-title = Regjistrime të njësuara që mund të përziejnë persona, sipas gjasave
tui-scan-about = ID { $id } · vepra: { $works }
tui-scan-none = Asnjë regjistrim i njësuar këtu nuk duket se përzien persona.
tui-calibrate-title = Sa shpesh janë të sakta sugjerimet e sigurta në këtë katalog
tui-calibrate-fit = Përshtat peshat për këtë katalog
tui-calibrate-fit-note = Ato tregojnë sa vlen çdo lloj shenje. Të rejat mbahen vetëm nëse dalin më mirë. Zgjat deri në një minutë dhe nuk ndryshon asnjë regjistrim.
tui-calibrate-reset = Kthehu te peshat e integruara
tui-dismissed = Shpërfillet derisa t'i ndryshojnë veprat. { $key } e zhbën këtë.
tui-conflicts-title = Konfliktet
tui-conflicts-none = Asnjë regjistrim i importuar nuk bie ndesh me një të këtushëm.
tui-conflicts-intro = Këto regjistrime (-) bien ndesh me versionet e tyre në një skedar të importuar (+). Të dy versionet ruhen derisa të zgjidhni.
tui-conflicts-all = Zgjidh për të gjitha ({ $count })
tui-conflict-which = Cili version të mbahet?
tui-conflict-later = Vendos më vonë
tui-conflict-mine = Mbaj versionin e këtushëm (-)
tui-conflict-imported = Merr versionin e importuar (+)
tui-confirm-person = Konfirmo se është i njëjti person
tui-confirm-person-yes = Po, është i njëjti person
tui-doubt-split = Hap { $authority }, për ta caktuar veprën te personi i duhur
tui-doubt-accept = Lidhja është e saktë: pranoje
tui-doubt-accept-all = Prano çdo lidhje të dyshimtë me { $authority }
tui-audit-title = Kontrolli i gjithë katalogut
tui-audit-clean = Lidhjet, fushat 990 dhe fushat 992 janë në rregull.
tui-audit-found = Gabime: { $errors }, paralajmërime: { $warnings }
tui-audit-more = Nga secili lloj shfaqen vetëm { $count } të parat. Kontrolli në rreshtin e komandave i shfaq të gjitha.
tui-tags-title = Veprat sipas etiketës (992$b)
tui-tags-intro = Zgjidhni një etiketë për të ruajtur veprat e saj.
tui-tags-none = Asnjë vepër nuk ka etiketë në 992$b. Bashkërendimi mund t'u shtojë një veprave që i ndryshon.
tui-log-title = Ditari, më të rejat në krye
tui-log-undone = u zhbë
tui-log-empty = Në këtë katalog nuk është bërë ende asgjë.
tui-save-split-works = Ruaj veprat e ndryshuara të kësaj ndarjeje ({ $count })
