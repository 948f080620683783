# Model-translated from the English.

marc-empty = Skedari { $file } është bosh.
marc-not-marc = { $file } nuk përmban regjistrime MARC. Eksportojini si ISO 2709, MARCXML ose tekst.
marc-no-records = { $file } nuk përmban regjistrime MARC.
marc-is-pdf = { $file } është dokument PDF, jo regjistrime MARC. Eksportojini si ISO 2709, MARCXML ose tekst.
marc-is-irbis = { $file } është tekst i IRBIS-it, të cilin namesake nuk e lexon. Në IRBIS eksportojini regjistrimet si ISO 2709, të kthyera në RUSMARC ose UNIMARC.
marc-is-pmb-xml = { $file } është në XML-në e vetë PMB-së, të cilën namesake nuk e lexon. Në PMB eksportojini regjistrimet si UNIMARC ISO 2709.
marc-is-bnf-xml = { $file } është në InterXMarc, XML-ja e vetë BnF-së, të cilën namesake nuk e lexon. Merrini regjistrimet në UNIMARC, si ISO 2709 ose MarcXchange.
marc-is-isis = { $file } është eksport i CDS/ISIS me # midis fushave, të cilin namesake nuk e lexon. Eksportojini regjistrimet si ISO 2709 me ndarësit e MARC-ut.
marc-is-office = { $file } është tabelë, dokument ose arkiv ZIP, jo regjistrime MARC. Eksportojini si ISO 2709, MARCXML ose tekst, ose shpaketoni arkivin.
marc-is-archive = { $file } është arkiv, jo regjistrime MARC. Shpaketojeni më parë.
marc-is-database = { $file } është bazë të dhënash, jo regjistrime MARC. Për ta hapur si katalog, jepeni pas --db.
marc-is-utf32 = { $file } është në kodimin UTF-32, që nuk mund të lexohet. Ruajeni si UTF-8.
marc-encoding-unknown = { $file } deklaron kodimin { $encoding }, që nuk mund të lexohet. Ruajeni si UTF-8. Nëse është në kodim tjetër, jepeni atë me --encoding.
marc-encoding-ambiguous = Kodimi i skedarit { $file } është i paqartë. Ruajeni si UTF-8 ose jepni opsionin ku fjala lexohet saktë: { $choices }.
marc-utf16-damaged = Skedari { $file } është i dëmtuar ose i cunguar: nuk është i gjithi në UTF-16. Eksportojeni sërish.
marc-gzip-damaged = { $file } është skedar gzip i dëmtuar ose i cunguar. Kopjojeni ose eksportojeni sërish.
marc-gzip-too-large = Kur shpaketohet, { $file } zmadhohet më shumë se { $ratio } herë, që e kalon kufirin. Nëse i besoni, shpaketojeni më parë.
marc-too-large = { $file } ka te bajti { $offset } një regjistrim ose rresht mbi kufirin prej { $limit } MB. Skedari është i dëmtuar ose nuk përmban regjistrime MARC.
marc-too-deep = { $file } ka te bajti { $offset } XML ose JSON më të thellë se kufiri prej { $limit } nivelesh. Skedari është i dëmtuar ose nuk përmban regjistrime MARC.
marc-folder-without-records = Dosja { $folder } nuk ka skedarë me regjistrime MARC.
marc-not-text = { $file } nuk është tekst i thjeshtë. Ruajeni si CSV ose si tekst, në UTF-8.
marc-text-not-in-encoding = Skedari { $file } nuk është i gjithi në kodimin { $encoding }. Ruajeni si UTF-8 ose jepni kodimin e tij me --encoding.
marc-all-broken =
    { $count ->
        [one] Regjistrimi i vetëm nuk u lexua dot. { $first }
       *[other] Asnjë nga { $count } regjistrimet nuk u lexua dot. { $first }
    }

marc-broken = { $file }, regjistrimi { $number } te bajti { $offset }: { $cause }
marc-cause-cut-off = Regjistrimi ndërpritet para fundit.
marc-cause-no-directory = Këta bajte nuk janë regjistrim i plotë: mungon direktoria e fushave.
marc-cause-directory = Direktoria e regjistrimit nuk përputhet me fushat e tij.
marc-cause-encoding = Teksti pranë “{ $text }” nuk është në kodimin { $encoding }.
marc-cause-marc8 = Regjistrimi duket se është në MARC-8, por kjo nuk është e sigurt. Eksportojeni si UTF-8 ose jepni kodimin me --encoding, për shembull marc-8.
marc-cause-line = Rreshti “{ $text }” nuk është fushë. Fusha duket kështu: 200 #1 $aMbiemri $bEmri
marc-cause-xml = Te “{ $text }”, XML-ja është e dëmtuar ose nuk është MARCXML.
marc-cause-json = Te “{ $text }”, JSON-i është i dëmtuar ose nuk është MARC-in-JSON.
marc-cause-entity = XML-ja ka entitetin &{ $name };, kurse entitetet nuk zgjerohen kurrë. Vendosni në vend të tij vetë karakterin.
marc-cause-delimiter = Teksti i një nënfushe përmban ndarësin e nënfushave të ISO 2709.

marc-unwritable = Regjistrimi { $number } ({ $field }) nuk mund të shkruhet në { $file }. { $cause }
marc-cause-long-field = Fusha e tij { $tag } ka { $length } bajte, kurse ISO 2709 lejon 9999. Përdorni XML (--format xml).
marc-cause-long-record = Ai ka { $length } bajte, kurse ISO 2709 lejon 99 999. Përdorni XML (--format xml).
marc-cause-separator = Fusha e tij { $tag } ka një karakter që ISO 2709 e përdor për ndarjen e fushave. Përdorni XML (--format xml).
marc-cause-xml-code = Fusha e tij { $tag } ka një karakter kontrolli si tregues ose kod nënfushe, gjë që XML e ndalon. Përdorni tekst (--format text).
marc-cause-leader = Koka e tij nuk përbëhet nga 24 karaktere të thjeshta. Përdorni tekst (--format text) dhe korrigjoni rreshtin LDR.
marc-output-is-database = { $file } është katalog, bazë tjetër të dhënash ose pjesë e saj, dhe nuk mbishkruhet kurrë. Zgjidhni një emër tjetër.
marc-output-is-in-use = { $file } është katalogu, skedar hyrës ose skedar tjetër që e përdor kjo komandë, dhe nuk mbishkruhet kurrë. Zgjidhni një emër tjetër.

marc-notice-encoding = { $file } u lexua si { $encoding }, me hamendje. Nëse “{ $example }” është shkruar gabim, jepni kodimin e saktë me --encoding.
marc-notice-title =
    { $count ->
        [one] { $file }: rreshti mbi regjistrimin e parë u mor si titull dhe u la jashtë.
       *[other] { $file }: { $count } rreshtat mbi regjistrimin e parë u morën si titull dhe u lanë jashtë.
    }
marc-notice-xml-cut-off = { $file } mbaron para se të mbyllet XML-ja, prandaj regjistrimet e fundit mund të mungojnë. Kontrolloni nëse eksportimi ka përfunduar.
marc-notice-lengths =
    { $count ->
        [one] { $file }: regjistrimi { $first } kishte gjatësi ose shenja fundi të gabuara. Të gjitha fushat e tij u rikuperuan.
       *[other] { $file }: { $count } regjistrime kishin gjatësi ose shenja fundi të gabuara (i pari: regjistrimi { $first }). Të gjitha fushat e tyre u rikuperuan.
    }
marc-notice-leader =
    { $count ->
        [one] { $file }: regjistrimi { $first } kishte kokë të shkurtër ose të dëmtuar, e cila u plotësua.
       *[other] { $file }: { $count } regjistrime kishin kokë të shkurtër ose të dëmtuar (i pari: regjistrimi { $first }). Kokat u plotësuan.
    }
marc-notice-indicators =
    { $count ->
        [one] { $file }: në regjistrimin { $first } mungonin tregues. Ata u lexuan si të zbrazët.
       *[other] { $file }: në { $count } regjistrime mungonin tregues (i pari: regjistrimi { $first }). Ata u lexuan si të zbrazët.
    }
marc-notice-stray-text =
    { $count ->
        [one] { $file }: regjistrimi { $first } ka një fushë me tekst jashtë nënfushave. Teksti u ruajt, por programe të tjera mund ta lexojnë gabim.
       *[other] { $file }: { $count } regjistrime kanë një fushë me tekst jashtë nënfushave (i pari: regjistrimi { $first }). Teksti u ruajt, por programe të tjera mund ta lexojnë gabim.
    }
marc-notice-control-characters =
    { $count ->
        [one] { $file }: regjistrimi { $first } ka karaktere kontrolli që XML i ndalon. Karakteret u ruajtën.
       *[other] { $file }: { $count } regjistrime kanë karaktere kontrolli që XML i ndalon (i pari: regjistrimi { $first }). Karakteret u ruajtën.
    }
marc-notice-ampersand =
    { $count ->
        [one] { $file }: regjistrimi { $first } ka një & të vetmuar, që XML e ndalon. Shenja u lexua si tekst.
       *[other] { $file }: { $count } regjistrime kanë një & të vetmuar, që XML e ndalon (i pari: regjistrimi { $first }). Shenja u lexua si tekst.
    }
marc-notice-double-encoded =
    { $count ->
        [one] { $file }: regjistrimi { $first } duket se ka tekst të koduar dy herë, si Ä‡ në vend të ć. Teksti u la siç ishte. Kontrolloni kodimin e eksportit.
       *[other] { $file }: { $count } regjistrime duket se kanë tekst të koduar dy herë, si Ä‡ në vend të ć (i pari: regjistrimi { $first }). Teksti u la siç ishte. Kontrolloni kodimin e eksportit.
    }
marc-notice-lost-letters =
    { $count ->
        [one] { $file }: regjistrimi { $first } ka shenjën � aty ku një konvertim i mëparshëm ka humbur një shkronjë.
       *[other] { $file }: { $count } regjistrime kanë shenjën � aty ku një konvertim i mëparshëm ka humbur një shkronjë (i pari: regjistrimi { $first }).
    }
marc-notice-utf8-among-others =
    { $count ->
        [one] { $file }: ndryshe nga pjesa tjetër e skedarit, regjistrimi { $first } është në UTF-8 dhe u lexua ashtu.
       *[other] { $file }: ndryshe nga pjesa tjetër e skedarit, { $count } regjistrime janë në UTF-8 dhe u lexuan ashtu (i pari: regjistrimi { $first }).
    }
marc-notice-mislabelled =
    { $count ->
        [one] { $file }: një regjistrim është në UTF-8, por deklaron një grup tjetër karakteresh. U la siç ishte.
       *[other] { $file }: { $count } regjistrime janë në UTF-8, por deklarojnë një grup tjetër karakteresh. U lanë siç ishin.
    }
marc-cause-marc8-set = Regjistrimi përdor grupin e shenjave “{ $name }” të MARC-8, që nuk mund të lexohet. Eksportojeni si UTF-8 ose konvertojeni me MarcEdit a yaz-marcdump.
