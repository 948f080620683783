# Model-translated from the English.

tui-step-find = Kërkimi
tui-step-split = Ndarja
tui-step-merge = Shkrirja
tui-step-preview = Parapamja
tui-step-export = Eksporti
tui-demo = DEMO
tui-id = ID { $id }

tui-no = Jo, kthehu
tui-not-done = Nuk u krye
tui-no-change = Kjo nuk ndryshon asgjë.
tui-no-split = Së pari hapni një regjistrim: zgjidheni dhe shtypni Enter.
tui-choices = Si të vazhdohet
tui-error = Gabim:
tui-warning = Paralajmërim:
tui-search-label = Kërko:
tui-search-nothing = Nuk ka përputhje.
tui-searching = Po kërkohet…
tui-working = Po punohet…
tui-stopping = Po ndërpritet…
tui-busy-reading = Po lexohet
tui-busy-writing = Po shkruhet në katalog
tui-busy-saving = Po ruhet skedari
tui-too-small = Dritarja është tepër e vogël. Bëjeni të paktën 80 me 24.
tui-terminal-failed = Terminali nuk mund të përdoret ({ $cause }). Vendimet tuaja janë ruajtur.
tui-crashed = namesake u ndal për shkak të një gabimi të vetin. Vendimet tuaja janë ruajtur. Ju lutemi, raportoni rreshtat e mësipërm.
tui-copied = U kopjua. Nëse nuk ngjitet, teksti është në { $file }
tui-copied-no-file = U kopjua, nëse e lejon terminali juaj. { $why }
tui-work-title = Vepra { $id }
tui-authority-title = Regjistrimi i njësuar { $id }
tui-links-only = Ky regjistrim i njësuar njihet vetëm nga lidhjet në vepra. Për ta pasur, hapni një skedar që e përmban ({ $key }).
tui-undo-title = Të zhbëhet ky hap?
tui-undo-yes = Po, zhbëje
tui-redo-title = Të ribëhet ky hap?
tui-redo-yes = Po, ribëje
tui-undo-only-here = Kjo ndryshon vetëm katalogun këtu. Ajo që keni futur në sistemin bibliotekar mbetet siç është.
tui-reset-intro = Gjithçka që keni bërë në demo fshihet. Katalogu juaj nuk preket.
tui-reset-yes = Po, nis nga e para

tui-find-label = Emri ose ID:
tui-find-size = regj. të njësuara: { $authorities } · vepra: { $works }
tui-find-resume = Ndarje të papërfunduara
tui-find-others = Regjistrime të tjera të njësuara
tui-find-conflicts = Regjistrime të importuara që bien ndesh me ato këtu: { $count }. Shtypni { $key } për të zgjedhur versionin.
tui-find-empty = Ky katalog është bosh. Shkruani një emër dhe shtypni { $server } për ta marrë nga serveri i bibliotekës, ose { $open } për të hapur një skedar të eksportuar. Për të provuar më parë demon, gjejeni me { $actions }.
tui-find-nothing = Asnjë regjistrim i njësuar nuk ka këtë emër a ID. Provoni me më pak shkronja ose shtypni { $key } për të hapur një skedar që e përmban.

tui-column-heading = Pikëqasja
tui-column-id = ID
tui-column-status = Statusi
tui-column-works = Vepra
tui-column-decision = Te
tui-column-year = Viti
tui-column-title = Titulli
tui-column-suggestion = Sugjerimi
tui-column-group = Grupi
tui-column-role = Roli
tui-column-with = Bashkë me
tui-column-publisher = Botuesi
tui-column-language = Gjuha
tui-column-subject = Subjekti
tui-fact-series = Seria

tui-field-file = Skedari
tui-field-date = Data (VVVVMMDD)
tui-field-id = ID
tui-field-surname = Mbiemri (200$a)
tui-field-forename = Emri (200$b)
tui-field-dates = Datat (200$f)
tui-field-qualifier = Cilësori (200$c)
tui-field-note = Shënim
tui-field-field = Fusha

tui-no-file = Shkruani emrin e një skedari.
tui-open-intro = Jepni një skedar me regjistrime të njësuara ose vepra (ISO 2709, MARCXML ose tekst), ose një dosje me skedarë të tillë. Skedarët vetëm lexohen.
tui-open-leaves-demo = Regjistrimet shkojnë në katalogun tuaj dhe demoja mbyllet.
tui-folder-title = Të lexohet e gjithë dosja?
tui-folder-intro = Çdo skedar me regjistrime në { $folder } dhe në nëndosje hyn në katalog. Importimi nuk mund të zhbëhet.
tui-folder-yes = Po, lexoji të gjithë
tui-import-title = Regjistrimet e lexuara
tui-encoding-title = Çfarë kodimi ka skedari?
tui-encoding-intro = { $file } mund të lexohet në disa mënyra. Zgjidhni fjalën që është shkruar saktë.
tui-encoding-other = Një kodim tjetër
tui-dialect-title = Nga cili sistem është skedari?
tui-dialect-intro = Nuk është e qartë cila nënfushë e { $file } lidhet me regjistrimet e njësuara.
tui-again-dialect = Si { $dialect }, me lidhjet në { $link }
tui-save-title = Ruaj si
tui-replace-title = Të zëvendësohet skedari?
tui-replace-intro = { $file } ekziston tashmë.
tui-replace-yes = Po, zëvendësoje
tui-saved = U ruajt si { $file }
tui-saved-records =
    { $count ->
        [one] U ruajt { $count } regjistrim në { $file }
       *[other] U ruajtën { $count } regjistrime në { $file }
    }
tui-no-records = Nuk ka regjistrime të tilla, prandaj nuk u krijua skedar.
tui-no-changed-works = Këtu nuk është ndryshuar asnjë vepër, prandaj nuk u krijua skedar. Veprat ndryshojnë kur bashkërendoni këtë katalog.
tui-format-title = Në cilin format?
tui-format-text = Tekst, me një fushë për rresht
tui-format-xml = MARCXML
tui-format-iso2709 = ISO 2709
tui-format-mrk = Tekst MarcEdit (.mrk)
tui-save-990 = Ruaj fushat 990 si tekst
tui-save-changed-authorities = Ruaj regjistrimet e njësuara të ndryshuara dhe të reja
tui-save-changed-works = Ruaj të gjitha veprat e ndryshuara të katalogut
tui-save-all-authorities = Ruaj të gjitha regjistrimet e njësuara
tui-save-all-works = Ruaj të gjitha veprat
tui-dropped-title = Skedarë të lëshuar: { $count }
tui-dropped-import = Lexoji regjistrimet në katalog
tui-dropped-folder = Lexohet çdo skedar me regjistrime në dosje dhe në nëndosjet e saj.
tui-copied-surely = U kopjua.
