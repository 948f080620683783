# Model-translated from the English.

suggest-work = “{ $title }”, { $year }
suggest-work-undated = “{ $title }”
suggest-work-open = { $work } (e sugjeruar)

suggest-group = { $years } · { $field }
suggest-group-with = { $years } · { $field } · me { $partner }

suggest-same-title = I njëjti titull si te { $work }.
suggest-same-author = I njëjti bashkautor si te { $work }: { $what }.
suggest-same-contributor = I njëjti kontribues si te { $work }: { $what }.
suggest-same-role = I njëjti kontribues si te { $work }: { $what } ({ $role }).
suggest-same-identifier = I njëjti kod kërkuesi ose ISNI si te { $work }: { $what }.
suggest-same-dates = Të njëjtat data në pikëqasje si te { $work }: { $what }.
suggest-same-variant = I njëjti emër variant ose pseudonim si { $work }: { $what }.
suggest-same-institution = I njëjti kod institucioni si te { $work }: { $what }.
suggest-same-affiliation = Vendi i punës ka fjalë të përbashkëta me atë te { $work }: { $what }.
suggest-same-body = E njëjta organizatë si te { $work }: { $what }.
suggest-same-series = E njëjta seri ose revistë si te { $work }: { $what }.
suggest-same-subject = I njëjti subjekt si te { $work }: { $what }.
suggest-same-class = I njëjti klasifikim si te { $work }: { $what }.
suggest-same-publisher = I njëjti botues si te { $work }: { $what }.
suggest-same-words = Fjalë të përbashkëta me { $work }: { $what }.
suggest-same-forename = I njëjti emër në faqen e titullit si te { $work }: { $what }.
suggest-same-form = I njëjti zhanër si te { $work }: { $what }.
suggest-same-named = Titulli e përmend personin, si te { $work }.
suggest-cited = Regjistrimi i personit të sugjeruar citon këtë titull: { $work }.
suggest-record-identifier = Ka kodin e kërkuesit ose ISNI-n nga regjistrimi i njësuar i personit: { $what }.
suggest-record-dates = Pikëqasja ka datat nga regjistrimi i njësuar i personit: { $what }.
suggest-record-variant = Ka emrin variant ose pseudonimin e personit: { $what }.
suggest-record-forename = Faqja e titullit ka emrin e personit: { $what }.
suggest-record-mentions = Regjistrimi i personit të sugjeruar përmend: { $what }.
suggest-of-age = Doli kur personi ishte { $age } vjeç.
suggest-same-years = Nga afërsisht e njëjta kohë si { $work }.
suggest-resembles = Në përgjithësi u ngjan veprave të personit, por pa ndonjë tipar të rrallë të përbashkët.
suggest-nothing = Asgjë nuk e lidh me ndonjë nga këta persona.

suggest-too-young = Jo { $person }: u botua kur ishte në moshën { $age }-vjeçare.
suggest-not-born = Jo { $person }: u botua para se të lindte.

suggest-doubt-rival = Mund të jetë edhe vepër nga { $person }.
suggest-doubt-unknown = Për { $person } ende nuk dihet asgjë, prandaj mund të jetë e këtij personi.
suggest-doubt-alone = Deri tani njihet vetëm një person, dhe mund të jetë e një tjetri.
suggest-doubt-generic = Asgjë dalluese nuk e lidh me personin. Mund të jetë e dikujt jashtë listës.
suggest-doubt-weak = Lidhjet me personin janë të dobëta. Mund të jetë e dikujt jashtë listës.
suggest-doubt-missing = Disa vepra janë tepër të hershme për të gjithë këta persona, pra mungon dikush.
suggest-doubt-posthumous = Doli pas vdekjes së personit, prandaj botuesi dhe kontribuesit provojnë pak.
suggest-doubt-twice = E ka këtë emër dy herë, prandaj mund t'u përkasë dy personave.

scan-too-early =
    { $count ->
        [one] Një vepër doli para se personi të mbushte 15 vjeç: { $work }.
       *[other] { $count } vepra dolën para se personi të mbushte 15 vjeç; e para është { $work }.
    }
scan-twice = Një vepër e ka këtë emër dy herë: { $work }.
scan-groups =
    { $count ->
        [one] Veprat formojnë { $count } grup.
       *[other] Veprat formojnë { $count } grupe me pak të përbashkëta.
    }
scan-group =
    { $count ->
        [one] { $count } vepër: { $label }
       *[other] { $count } vepra: { $label }
    }
scan-loose =
    { $count ->
        [one] Një vepër ka pak lidhje me të tjerat: { $work }.
       *[other] { $count } vepra kanë pak lidhje me të tjerat, mes tyre { $work }.
    }
log-dismiss = Shënim se { $authority } është një person i vetëm

suggest-line = { $work } { $title } → { $target } ({ $confidence ->
    [sure] me siguri
    [likely] me gjasë
   *[unknown] nuk dihet
})
suggest-line-nobody = { $work } { $title } → asnjë nga këta persona
suggest-question = Vendimi për veprën { $work } do të sqaronte më shumë.
suggest-question-sure = Të gjitha sugjerimet janë të sigurta. Më së shumti ia vlen të kontrollohet vepra { $work }.
scan-line =
    { $count ->
        [one] { $score }  { $heading } (ID { $id }, { $count } vepër)
       *[other] { $score }  { $heading } (ID { $id }, { $count } vepra)
    }
scan-none = Asnjë regjistrim i njësuar nuk duket se përzien persona.

calibrate-rehearsed = Ndarjet u provuan, me lidhjet e fshehura, te personat që ky katalog i dallon tashmë. Emra: { $names }, vepra: { $works }.
calibrate-sure = Sugjerime të sigurta: të sakta { $right } nga { $sure } ({ $percent }%), të gabuara { $wrong }.
calibrate-by-hand = Vepra që u deshën vendosur më parë me dorë: { $decided } nga { $works } ({ $percent }%).
calibrate-unlisted = Kjo vlen kur të gjithë personat shtohen në fillim. Kur secili shtohet vetëm pasi gjendet një vepër e tij: { $outcome }.
calibrate-never-sure = Asnjë sugjerim nuk ishte i sigurt, prandaj çdo vepër u desh vendosur me dorë.
calibrate-rough = Emrat janë tepër pak për më shumë se një vlerësim të përafërt. Për përshtatjen e peshave duhen të paktën { $needed }.
calibrate-no-names = Ka tepër pak emra për provë: asnjërin nuk e mbajnë dy persona që kanë të dy vepra. Importoni disa adashë me veprat e tyre dhe provoni sërish.
calibrate-built-in = Sugjerimet përdorin peshat e integruara.
calibrate-own-weights = Sugjerimet përdorin pesha të përshtatura për këtë katalog. Emrat me të cilët u përshtatën ({ $count }) lihen jashtë provës.
calibrate-too-few = { $file } ka tepër pak emra për përshtatjen e peshave: { $found }, ndërsa duhen të paktën { $needed }. Një emër numërohet nëse e mbajnë dy persona dhe të dy kanë vepra. Importoni më shumë adashë me veprat e tyre. Asgjë nuk u ndryshua.
calibrate-fitted = Peshat e reja u përshtatën me { $fitted } emra dhe u provuan me { $names } të tjerë. Vepra në ta: { $works }.
calibrate-outcome = të vendosura me dorë { $decided }, të sigurta { $sure }, prej tyre të gabuara { $wrong }
calibrate-old = Peshat e vjetra: { $outcome }.
calibrate-new = Peshat e reja: { $outcome }.
calibrate-kept = Peshat e reja dolën më mirë dhe tani përdoren në këtë katalog. Kjo mund të zhbëhet.
calibrate-less-safe = Kur secili person shtohet vetëm pasi gjendet një vepër e tij, peshat e reja japin më shumë lidhje të gabuara: { $new } kundrejt { $old }. Prandaj asgjë nuk u ndryshua.
calibrate-not-kept = Peshat e reja nuk dolën më mirë, prandaj asgjë nuk u ndryshua.
log-fit-weights = Përshtatje e peshave të sugjerimeve për këtë katalog (emra: { $count })
log-reset-weights = Kthim te peshat e integruara

suggest-bad-weights = Peshat e integruara në këtë kopje të namesake nuk mund të lexohen: { $cause }. Instalojeni sërish namesake.
