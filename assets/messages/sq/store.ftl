# Model-translated from the English.

store-busy = Një proces tjetër po shkruan në katalogun { $file }. Nuk u ndryshua asgjë. Provoni sërish kur të ketë mbaruar.
store-disk-full = Disku i katalogut { $file } është plot. Nuk u ndryshua asgjë. Lironi hapësirë dhe provoni sërish.
store-disk-fault = Katalogu { $file } nuk u lexua ose nuk u shkrua dot. Nuk u ndryshua asgjë. Kontrolloni që disku të jetë i lidhur dhe të mos jetë plot.
store-read-only = Katalogu { $file } është vetëm për lexim dhe u la siç ishte. Lejoni shkrimin në të ose punoni me një kopje.
store-cannot-open = Katalogu { $file } nuk mund të hapet. Kontrolloni nëse keni leje të shkruani në të dhe në dosjen e tij.
store-damaged = Katalogu { $file } është i dëmtuar ({ $cause }) dhe u la siç ishte. Riktheni një kopje rezervë ose importojini regjistrimet në një katalog të ri.
store-cut-short = mungon fundi i skedarit
store-missing = Katalogu { $file }: nuk ka skedar të tillë dhe nuk u krijua. Kontrolloni emrin ose krijojeni duke importuar regjistrime.
store-foreign = { $file } nuk është katalog i namesake dhe u la siç ishte. Zgjidhni një skedar tjetër me --db. Skedari me regjistrime lexohet me import.
store-newer = Katalogu { $file } është shkruar nga një version më i ri i namesake (formati { $version }; ky lexon deri në { $supported }) dhe u la siç ishte. Përditësoni namesake.
history-changed-since = Një importim i mëvonshëm e ka ndryshuar regjistrimin { $id }, prandaj ky hap nuk mund të zhbëhet a të ribëhet më. Nuk u ndryshua asgjë. Për t'i kthyer veprat, bëni një ndarje të re.
