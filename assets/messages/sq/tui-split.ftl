# Model-translated from the English.

tui-people-title = Personat
tui-sets-title = Grupe, filtra
tui-timeline = Kronologjia
tui-add-person-row = Shto një person
tui-person-stays = mbetet
tui-person-retired = s'e mban askush
tui-person-merged = dublikata
tui-person-kept = mbahet
tui-needs-id = pa ID
tui-add-about = Shtoni personin të cilit i përkasin disa nga këto vepra: një regjistrim të njësuar ekzistues ose një të ri.
tui-works-title = Vepra: { $count }
tui-works-undecided = pa vendim: { $count }
tui-works-marked = të përzgjedhura: { $count }
tui-works-all-decided = asnjë pa vendim
tui-works-committed = e zbatuar
tui-works-merged = shkrihet në { $number }
tui-works-shown = Shfaqen: { $count }
tui-only-undecided = vetëm ato pa vendim
tui-works-none = Me këtë regjistrim të njësuar nuk lidhet asnjë vepër. Shtypni { $key } për të hapur një skedar me veprat e tij.
tui-works-all-left = Të gjitha veprat janë larguar nga ky regjistrim.
tui-works-none-shown = Asnjë vepër nuk i plotëson filtrat. Esc i heq.
tui-filter-label = Filtri:
tui-detail-more = { $key } shfaq më shumë
tui-sort-intro = Zgjidhni sërish të njëjtën renditje për ta përmbysur.

tui-facet-groups = Persona të mundshëm
tui-facet-decade = Dekada
tui-facet-with = Kontribues tjetër
tui-facet-subject = Subjekt, klasifikim
tui-facet-tag = Etiketa (992$b)
tui-facet-all = të gjitha ({ $count })…
tui-set-about = Vepra: { $count }, prej tyre pa vendim: { $undecided }.
tui-set-decided = Për të gjitha këto vepra është vendosur. Për ta ndryshuar, përzgjidhini me Space dhe caktojini te lista e veprave.

tui-work-state-stays = Mbetet te { $heading }.
tui-work-state-moves = Kalon te { $heading }.
tui-work-state-both = Përmend të dy personat. Njëra lidhje kalon me dorë te { $heading }.
tui-work-state-pending = Tashmë në 990: bashkërendimi i ardhshëm e kalon te { $heading }.
tui-work-state-merged = Me shkrirjen kalon te { $heading }.
tui-work-state-aside = Lënë mënjanë. { $note }
tui-serial = Numri { $issue } i botimit serial { $title } (ID { $id }), sipas 992$y.
tui-serial-unknown = Numri { $issue } sipas 992$y, por asnjë botim serial këtu nuk ka numër inventari { $number }.

tui-sure = me siguri
tui-likely = me gjasë
tui-suggest-sure = Me siguri: { $heading }.
tui-suggest-likely = Me gjasë: { $heading }.
tui-suggest-weak = Nuk ka sugjerim. Gjurmë të dobëta çojnë te { $heading }.
tui-doubt = Dyshim: { $doubt }
tui-suggest-unknown = Nuk ka sugjerim.
tui-busy-comparing = Po krahasohen veprat
tui-no-suggestion = Këtu nuk ka sugjerim për të pranuar.
tui-sure-intro = Nëse dikush mungon te personat, shtojeni më parë: veprat e tij mund t'i vishen një tjetri. Pranimi është një hap i vetëm, që zhbëhet me { $key }. Vendimet e mëparshme nuk ndryshojnë.
tui-sure-shares = Kush i merr
tui-sure-review = Shihi më parë, duke nisur nga më e pasigurta
tui-sure-check = Vendos më parë për një vepër që përfaqëson grupin (vepra: { $count })
tui-sure-check-note = Grupi është i saktë ose i gabuar në tërësi, dhe lidhja e tij me personin nuk është e fortë.
tui-sure-checking = Vendosni vetë për këtë vepër. Pastaj { $key } pranon të tjerat.
tui-sure-review-label = të sigurta, nga më e dobëta
tui-sure-reviewing = Ndreqni të gabuarat. Pastaj { $key } pranon të tjerat.
tui-sure-share = vepra: { $count }
tui-sure-yes =
    { $count ->
        [one] Po, cakto { $count } vepër
       *[other] Po, cakto { $count } vepra
    }
tui-sure-none = Asnjë vepër pa vendim nuk ka sugjerim të sigurt. { $key } ju çon te vepra që do të sqaronte më shumë.
tui-most-useful = Vendimi për këtë vepër do të sqaronte më shumë nga të tjerat.
tui-most-useful-sure = Të gjitha sugjerimet janë të sigurta. Ky ia vlen më shumë të kontrollohet.
tui-most-useful-none = Nuk ka mbetur asnjë vepër në dyshim.
tui-none-undecided = Nuk shfaqet asnjë vepër pa vendim.

tui-whose =
    { $count ->
        [one] Te kush të caktohet { $count } vepër?
       *[other] Te kush të caktohen { $count } vepra?
    }
tui-no-such-person = Nuk ka person { $number }. Shtypni { $key } për të shtuar një.
tui-nobody-keeps = Këtë regjistrim nuk e mban askush, prandaj asnjë vepër nuk mund të mbetet tek ai. Personit të tij i duhet një tjetër: shtypni { $key } nëse nuk është në listë.
tui-next-digit = { $number }… Shifra tjetër, ose Enter për { $person }.
tui-aside-intro = Vepra e lënë mënjanë mbetet ku është. Shënimi mund të lihet bosh.
tui-both-intro = Fusha 990 do t'i kalonte të dyja lidhjet e veprës, prandaj ajo hyn në listën e punës për t'u rilidhur me dorë. Kush është personi i dytë?
tui-decided-move =
    { $count ->
        [one] { $count } vepër kalon te { $heading }.
       *[other] { $count } vepra kalojnë te { $heading }.
    }
tui-decided-stay =
    { $count ->
        [one] { $count } vepër mbetet te { $heading }.
       *[other] { $count } vepra mbeten te { $heading }.
    }
tui-decided-both = U shënua se përmendet edhe { $heading }. Vepra: { $count }.
tui-decided-aside = Vepra të lëna mënjanë: { $count }.
tui-decided-clear = Vepra sërish pa vendim: { $count }.
tui-decided-several = Vepra për të cilat u vendos: { $count }.
tui-list-intro = Të kujt janë veprat në listë? Listën mund ta ngjitni edhe drejt e në këtë ekran.
tui-list-pasted = Ngjitët një tekst. Nëse është listë me ID veprash, të kujt janë ato?
tui-list-own-targets = Lista tregon e kujt është çdo vepër (CSV)
tui-pasted-name = “teksti i ngjitur”

tui-add-intro = Zgjidhni një homonim ose shkruani për të kërkuar në gjithë katalogun.
tui-add-with-works = Vepra që ky person i merr menjëherë: { $count }.
tui-add-all = Shto të gjithë me pikërisht këtë emër ({ $count })
tui-add-ticked = Të shënuar: { $count }. Enter i shton.
tui-add-heir = Jepi { $heading } një regjistrim të ri, me fushat e këtij
tui-namesakes = Homonimet
tui-found = U gjetën
tui-found-about = ID { $id } · { $status } · vepra: { $works }
tui-not-in-catalogue = Nuk është në katalog
tui-added = U shtua { $heading } si [{ $number }]. Shkruani { $number } për t'i caktuar një vepër.
tui-added-new = U shtua si [{ $number }], me { $placeholder } derisa të keni ID-në e vërtetë. Shkruani { $number } për t'i caktuar një vepër.
tui-added-several = Persona të shtuar: { $count }. Shkruani numrin e personit ose gjejeni me Enter.
tui-new-person-title = Person i ri
tui-name-intro = Dallojini homonimet me data, po të mundeni, përndryshe me një cilësor.
tui-new-person-intro = Lëreni ID-në bosh derisa ta japë sistemi bibliotekar.
tui-heading-reads = Pikëqasja do të jetë: { $heading }
tui-person-title = Personi
tui-edit-name = Redakto pikëqasjen
tui-type-id = Shkruaj ID-në e vërtetë
tui-type-id-intro = Krijoni regjistrimin për { $heading } në sistemin bibliotekar dhe shkruani ID-në që mori atje.
tui-show-their-works = Shfaq vetëm veprat e këtij personi
tui-remove-person = Hiq personin nga plani
tui-remove-person-note = Veprat e personit mbeten sërish pa vendim.

tui-route-relink = Një person e mban regjistrimin (990)
tui-route-relink-note = E zakonshmja, kur kalojnë pak vepra. I rilidh bashkërendimi.
tui-route-retire = Regjistrimin nuk e mban askush (statusi r)
tui-route-retire-note = Secili merr regjistrim tjetër; veprat rilidhen me dorë.
tui-route-merge = Shkrirje në një regjistrim tjetër të njësuar (statusi d)
tui-route-merge-note = Për dublikatë. Bashkërendimi i kalon të gjitha veprat.
tui-route-merged = Shkrihet në regjistrimin e njësuar { $target } (statusi d)
tui-merge-intro = Zgjidhni regjistrimin që mbahet ose shkruani për të kërkuar.
tui-route-swap = Këmbim: regjistrimin e mban { $heading }
tui-route-swap-first = Këmbim: shtoni së pari personin e ri
tui-route-swap-note = Kur do të kalonte shumica e veprave. Vetëm për person të ri.
tui-discard-intro = Vendimet, personat dhe redaktimet e këtij plani fshihen. Asnjë regjistrim nuk ndryshon dhe { $key } e rikthen planin.
tui-discard-yes = Po, fshije planin
