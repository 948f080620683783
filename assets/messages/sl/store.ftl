# Model-translated from the English.

store-busy = V katalog { $file } piše drug proces. Nič ni bilo spremenjeno. Poskusite znova, ko konča.
store-disk-full = Disk s katalogom { $file } je poln. Nič ni bilo spremenjeno. Sprostite nekaj prostora in poskusite znova.
store-disk-fault = Kataloga { $file } ni bilo mogoče brati ali vanj pisati. Nič ni bilo spremenjeno. Preverite, ali je disk priključen in ali je na njem dovolj prostora.
store-read-only = Katalog { $file } je samo za branje in ostaja nespremenjen. Omogočite pisanje vanj ali delajte s kopijo.
store-cannot-open = Kataloga { $file } ni mogoče odpreti. Preverite, ali smete pisati vanj in v njegovo mapo.
store-damaged = Katalog { $file } je poškodovan ({ $cause }) in ostaja nespremenjen. Obnovite varnostno kopijo ali uvozite zapise v nov katalog.
store-cut-short = manjka konec datoteke
store-missing = Katalog { $file }: te datoteke ni in ni bila ustvarjena. Preverite ime ali pa jo ustvarite z uvozom zapisov.
store-foreign = Datoteka { $file } ni katalog programa namesake in ostaja nespremenjena. Z --db izberite drugo. Datoteko z zapisi preberete z ukazom import.
store-newer = Katalog { $file } je zapisala novejša različica programa namesake (format { $version }; ta bere največ { $supported }), zato ostaja nespremenjen. Posodobite namesake.
history-changed-since = Poznejši uvoz je spremenil zapis { $id }, zato tega koraka ni več mogoče razveljaviti ali znova uveljaviti. Nič ni bilo spremenjeno. Dela vrnete z novo razdružitvijo.
