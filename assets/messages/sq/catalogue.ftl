# Model-translated from the English.

catalogue-no-authority = Në katalogun { $file } nuk ka regjistrim të njësuar { $authority }. Kontrolloni ID-në ose importoni regjistrimin.
catalogue-no-work = Në katalogun { $file } nuk ka vepër { $work }. Kontrolloni ID-në ose importoni regjistrimin e saj.
catalogue-stale = Katalogu ka ndryshuar që kur u shfaq kjo. Nuk u shkrua asgjë. Shikojeni sërish dhe përsëriteni hapin.

import-done = U lexuan regjistrime të njësuara: { $authorities }, vepra: { $works }. Të reja: { $added }, të përditësuara: { $updated }, të pandryshuara: { $unchanged }.
import-reading = { $files }: { $dialect }, lidhjet në { $link }, { $encoding }. Vepra të lidhura: { $linked } nga { $works }.
import-other-links = Vepra në { $file } që mbeten pa lidhje, por kanë { $link }: { $count }. Nëse kjo është lidhja, importojeni sërish skedarin me --dialect { $dialect }.
import-dialect-mixed = Nuk është e qartë cila nënfushë e { $file } lidhet me regjistrimet e njësuara, prandaj nuk u ndryshua asgjë. Jepni opsionin që i përshtatet sistemit të bibliotekës suaj.
import-dialect-option = --dialect { $dialect }: { $evidence }
import-dialect-next = { $before } { $option }
conflict-other-dialect = Regjistrimi { $id } u ndryshua këtu kur lexohej si { $here }, kurse tani lexohet si { $imported }. Nëse leximi i parë ishte i gabuar, mbani regjistrimin e importuar.
import-kept =
    { $count ->
        [one] { $count } regjistrim është ndryshuar këtu, kurse në skedar është si më parë. Ndryshimi i bërë këtu ruhet.
       *[other] { $count } regjistrime janë ndryshuar këtu, kurse në skedar janë si më parë. Ndryshimet e bëra këtu ruhen.
    }
import-joined = Regjistrime të përditësuara që ruajnë ndryshimet e bëra këtu: { $count }.
import-conflicts = Regjistrime që bien ndesh me ato këtu dhe nuk u morën: { $count }. Të dy versionet ruhen derisa të zgjidhni, te konfliktet.
import-rejected =
    { $count ->
        [one] { $count } regjistrim u veçua dhe u ruajt në { $file }. Korrigjojeni atje dhe importoni atë skedar.
       *[other] { $count } regjistrime u veçuan dhe u ruajtën në { $file }. Korrigjojini atje dhe importoni atë skedar.
    }
import-conflict-authority = Regjistrimi i njësuar { $id } ka një fushë të ndryshuar si këtu, ashtu edhe në skedar.
import-conflict-work = Vepra { $id } ka një fushë të ndryshuar si këtu, ashtu edhe në skedar.
import-plan-affected = Plani për regjistrimin e njësuar { $source } ruhet, por tani ka një gabim. { $finding }
import-decision-overruled = Regjistrimi i njësuar { $source } tani ka një fushë 990 që e dërgon veprën { $work } te { $target }, ndërsa këtu është vendosur ndryshe. Kontrolloni e kujt është.
import-both-deleted = Regjistrimi i njësuar { $source } tani është i fshirë, por vepra { $work } përmend dy persona dhe bashkërendimi do t'ia jepte të dyja lidhjet pasardhësit. Rilidheni më parë.
import-move-dropped = Regjistrimi i njësuar { $source } nuk e dërgon më veprën { $work } te { $target }, siç është vendosur këtu. Vendosni përsëri për të.
import-link-overruled = Skedari nuk e lidh më veprën { $work } me { $source }. Këtu iu dha { $target }, por asnjë nga lidhjet e saj nuk çon atje. Kontrolloni e kujt është.
import-link-other-person = Skedari nuk e lidh më veprën { $work } me { $source } ({ $heading }), por me dikë tjetër. Asnjë fushë 990 këtu nuk çon atje. Kontrolloni e kujt është.
import-link-added = Skedari i shton veprës { $work } një lidhje me { $source }. Vendimi për veprën vlen edhe për atë lidhje. Kontrolloni e kujt është.
import-990-kept = Regjistrimi i njësuar { $authority } tani është në katalog. Atij iu shtua fusha 990 e planit të zbatuar këtu.
import-into-demo = Demoja nuk pranon regjistrime, që të mos përzihen me ID-të e saj të sajuara. Importojini në katalogun tuaj.
import-itself = { $file } është vetë katalogu. Jepni një skedar me regjistrime të eksportuara.
import-no-id = { $file }, regjistrimi { $number } te bajti { $offset }, nuk ka ID (000$x ose fushë kontrolli 001). Eksportojeni bashkë me ID-në.
import-repeated-id = { $file }, regjistrimi { $number } te bajti { $offset }, përsërit ID-në { $id } me përmbajtje tjetër. Përdoret regjistrimi i parë me këtë ID; kontrolloni cili është i sakti.
import-repeated-alike =
    { $count ->
        [one] { $file }: { $count } regjistrim përsëritet me të njëjtën ID dhe përmbajtje, dhe u lexua një herë.
       *[other] { $file }: { $count } regjistrime përsëriten me të njëjtën ID dhe përmbajtje, dhe u lexuan një herë.
    }
import-nothing-usable = Nuk u importua asgjë, sepse asnjë regjistrim nuk mund të përdorej (regjistrime: { $count }). { $first }
conflict-none = Regjistrimi { $id } nuk ka konflikt. Shihni në listën e konflikteve cilat kanë.
conflict-other-person = Regjistrimi i njësuar { $id } këtu është { $expected }, por në skedar është { $found }. { $why }
conflict-before-swap = Pas këmbimit regjistrimi i njësuar { $id } është { $here }. Skedari ka ende { $imported }, me ndryshime që i përkasin regjistrimit të ri të atij personi.
conflict-other-work = Vepra { $id } këtu është "{ $here }", por skedari ka me atë ID një vepër tjetër ose regjistrimin e një sistemi tjetër: "{ $imported }".
conflict-drops-whole = Po të mbani versionin e këtushëm, bie i gjithë regjistrimi i importuar (+). Po të merrni të importuarin, bie i gjithë regjistrimi i këtushëm (-), me gjithçka të zbatuar në të.
conflict-drops-fields = Po të mbani versionin e këtushëm, bien rreshtat +; po të merrni të importuarin, bien rreshtat -. Të gjitha ndryshimet e tjera të të dyve ruhen.
conflict-drops-nothing = Dy versionet ndryshojnë fusha të ndryshme. Secila zgjedhje ruan ndryshimet e të dyve dhe nuk bie asgjë.
conflict-dropped = U hoq nga { $id }: { $field }
accept-no-doubt = Asnjë lidhje e { $id } nuk është e dyshimtë, prandaj nuk ka çfarë të pranohet. Kontrolli i gjithë katalogut i liston ato që janë.

assign-not-linked = Vepra { $work } nuk është e lidhur me regjistrimin e njësuar { $source }. Kontrolloni të dyja ID-të.
assign-names-one = Vepra { $work } ka vetëm një lidhje me regjistrimin e njësuar { $source }, prandaj nuk mund t'i përmendë të dy personat. Caktojani njërit.
plan-none = Regjistrimi i njësuar { $source } nuk ka plan.
person-source-not-a-person = Regjistrimi i njësuar { $source } nuk është për person, prandaj një person i ri nuk mund t'i marrë veprat e tij. Zgjidhni një regjistrim të njësuar ekzistues.
person-id-taken = ID-ja { $id } është e zënë: është { $heading }. Kontrolloni ID-në ose shtojeni atë regjistrim të njësuar si person ekzistues.
person-id-of-another = ID-ja { $id } është { $found }, që nuk mund të jetë { $expected }. { $why } Kontrolloni ID-në.
person-bad-id = “{ $id }” nuk është ID regjistrimi. Shkruani ID-në që ka dhënë sistemi bibliotekar.
person-no-surname = Personi duhet të ketë mbiemër, ose një emër në vend të tij (200$a).
person-bad-name = 200${ $code } ka një karakter kontrolli ose i kalon { $limit } bajte. Shkruajeni sërish.
person-not-new = { $person } nuk është person i ri në planin për regjistrimin e njësuar { $source }. Kontrolloni numrin provizor.
person-not-in-plan = { $person } nuk është ndër personat e planit për regjistrimin e njësuar { $source }. Shtoni më parë personin.
person-swapped = Regjistrimi burimor është këmbyer me { $person }. Ktheni më parë këmbimin.
edit-none = Plani për regjistrimin e njësuar { $source } nuk ka redaktim { $number }. Shihini numrat në listën e redaktimeve.
swap-existing = { $person } është regjistrim i njësuar ekzistues dhe veprave të tij do t'u ndërrohej personi. Vetëm një person i ri mund ta marrë regjistrimin burimor. Kalojini veprat me 990 ose zgjidhni që regjistrimin të mos e mbajë askush.
swap-other-route = Për këmbimin, dikush duhet ta mbajë regjistrimin. Zgjidhni më parë mënyrën me 990.
swap-aside = Në këmbim çdo vepër duhet të ketë një person, por disa janë lënë mënjanë. Vendosni më parë për to.
swap-both = Një vepër përmend si personin e regjistrimit burimor, ashtu edhe një të tretë, dhe këmbimi do ta linte te personi i gabuar. Hiqni më parë atë vendim.
check-conflict = Regjistrimi i njësuar { $authority } ka një version më të ri, të importuar, në konflikt me këtë këtu. Zgjidhni njërin para se ta eksportoni.

commit-no-plan = Regjistrimi i njësuar { $source } nuk ka plan për të zbatuar. Caktoni më parë disa vepra.
commit-blocked =
    { $count ->
        [one] Plani për regjistrimin e njësuar { $source } ka { $count } gabim, prandaj nuk u shkrua asgjë. { $first }
       *[other] Plani për regjistrimin e njësuar { $source } ka { $count } gabime, prandaj nuk u shkrua asgjë. I pari: { $first }
    }
commit-done = Plani për regjistrimin e njësuar { $source } u zbatua. Vepra që i kalon bashkërendimi i ardhshëm: { $moving }. Regjistrime të njësuara të ndryshuara: { $changed }, të reja: { $new }.
commit-merged = U zbatua shkrirja e regjistrimit { $source } në { $target }. Vepra që i kalon bashkërendimi i ardhshëm: { $moving }.
merge-records = Dy regjistrimet: a janë të të njëjtit person?
merge-duplicate = ID { $id }: dublikata, fshihet
merge-kept = ID { $id }: mbahet
commit-by-hand =
    { $count ->
        [one] { $count } vepër është në listën e punës, për t'u rilidhur me dorë.
       *[other] { $count } vepra janë në listën e punës, për t'u rilidhur me dorë.
    }
commit-left = Mbeten te regjistrimi burimor: pa vendim { $undecided }, mënjanë { $aside }.
export-links-only = Regjistrimi i njësuar { $authority } njihet vetëm nga lidhjet në vepra, prandaj nuk mund të eksportohet si regjistrim. Eksportoni fushën e tij 990 si tekst.
worklist-split-record = regjistrim i ndarë
worklist-names-both = i përmend të dy
worklist-may-name-both = ndoshta të dy
relink-nothing = Regjistrimi i njësuar { $source } nuk ka vendime të zbatuara që kërkojnë rilidhje me dorë. Zbatoni më parë një plan ku regjistrimin nuk e mban askush.
relink-not-listed = Për veprën { $work } nuk është zbatuar vendimi se përmend të dy personat e regjistrimit të njësuar { $source }. Shënojeni si të tillë dhe zbatoni planin.
relink-no-heading = Vepra { $work } nuk ka lidhje të tillë. Zgjidhni nga 1 deri në { $count }.
relink-blocked = Vepra { $work } nuk mund të rilidhet me { $target }, prandaj nuk u ndryshua asgjë. { $why }
verify-nothing = Nuk është zbatuar asnjë kalim, prandaj nuk ka çfarë të verifikohet.
verify-summary = Të kryera: { $done }. Ende jo: { $waiting }. Të lidhura gjetiu: { $elsewhere }. Mungojnë në skedar: { $absent }.

sync-authorities = Regjistrime të njësuara të përzgjedhura: { $selected }. Të anashkaluara si të pamiratuara: { $provisional }, si të ndara: { $split }.
sync-works = Vepra të përfshira: { $reached }. Të rilidhura: { $relinked }, të rifreskuara: { $refreshed }, të pandryshuara: { $right }.
sync-headings = Pikëqasje të lëna sepse rruga e tyre është e bllokuar: { $left }; sepse regjistrimi i tyre i njësuar nuk është në katalog: { $unknown }.
sync-skipped-provisional = U anashkalua regjistrimi i njësuar { $authority } ({ $heading }): nuk është i miratuar.
sync-skipped-split = U anashkalua regjistrimi i njësuar { $authority } ({ $heading }): është i ndarë, prandaj veprat e tij rilidhen me dorë.

log-import = Importim nga { $files } (regjistrime të njësuara: { $authorities }, vepra: { $works })
log-assign-move = Caktim nga { $source } te { $target }: { $works }
log-assign-stay = Lënie te { $source }: { $works }
log-assign-aside = Lënie mënjanë nga { $source }: { $works }
log-assign-both = Shënim se në { $works } përmenden edhe { $source }, edhe { $target }
log-assign-clear = Heqje e vendimit për { $works } nga { $source }
log-assign-several = Vendim për { $works } nga { $source }
log-add-person = Shtim i personit { $person } në planin për { $source }
log-new-person = Shtim i personit të ri { $heading } ({ $person }) në planin për { $source }
log-set-id = Dhënie e ID-së { $id } personit { $person } në planin për { $source }
log-remove-person = Heqje e personit { $person } nga plani për { $source }
log-discard = Fshirje e planit për { $source }
log-edit = Planifikim i një redaktimi për { $source } ({ $edit })
log-edits = Planifikim redaktimesh për { $source } (redaktime: { $count })
log-drop-edit = Heqje e një redaktimi për { $source } ({ $edit })
log-route-relink = Zgjedhje e mënyrës me 990 për { $source }
log-route-retire = Zgjedhje që regjistrimin { $source } të mos e mbajë askush
log-route-merge = Zgjedhje që { $source } të shkrihet në { $target }
log-swap = Këmbim i personave mes { $source } dhe { $person }
log-cancel-swap = Anulim i këmbimit të { $source }
log-confirm-person = Konfirmim se plani për { $source } nënkupton { $heading } me { $person }
log-accept = Pranim i lidhjeve të dyshimta të { $works }
log-commit = Zbatim i planit për { $heading } ({ $source }), vepra për të kaluar: { $count }
log-sync = Bashkërendim (të rilidhura: { $relinked }, të rifreskuara: { $refreshed })
log-relink = Rilidhje me dorë e veprave nga { $source } (vepra: { $count })
log-keep-mine = Mbajtje e versionit të këtushëm për { $ids }
log-keep-imported = Marrje e versionit të importuar për { $ids }
log-undo = U zhbë: { $action }
log-redo = U ribë: { $action }
history-nothing-to-undo = Nuk ka çfarë të zhbëhet. Importimi nuk zhbëhet.
history-nothing-to-redo = Nuk ka çfarë të ribëhet.

audit-links-to-missing = Regjistrimi i njësuar { $authority } ({ $heading }) mungon, por me të lidhen vepra (gjithsej: { $count }). Importoni regjistrimin ose korrigjoni lidhjet.
audit-links-to-deleted = Regjistrimi i njësuar { $authority } ({ $heading }) është i fshirë, por me të lidhen vepra (gjithsej: { $count }). Kryeni bashkërendimin.
audit-links-to-split = Regjistrimi i njësuar { $authority } ({ $heading }) është i ndarë, por me të lidhen vepra (gjithsej: { $count }). Rilidhini me dorë.
audit-deletion-blocked = Regjistrimi i njësuar i fshirë { $authority } nuk mund t'i dorëzojë veprat e veta. { $why }
audit-related-heading = Regjistrimi i njësuar { $authority } ka { $field }, por ajo lidhje çon te { $found } ({ $status }). { $advice }
audit-related-now-at = Regjistrimi i atij personi tani është { $now_at }. Drejtojeni fushën atje.
audit-related-check = Kontrolloni kë nënkupton fusha dhe korrigjojeni.
audit-990-malformed = Regjistrimi i njësuar { $authority } ka një fushë 990 të parregullt. { $fault }
audit-990-date = Duhet një $a me datë të vërtetë në formën VVVVMMDD, por ka “{ $date }”. Korrigjojeni.
audit-990-no-works = Në $b nuk ka asnjë vepër. Shtoni veprat ose hiqni fushën.
audit-990-target = Në $n duhet saktësisht një regjistrim i synuar. Korrigjojeni.
audit-990-subfield = Ka ${ $code }, që nuk është përcaktuar për 990. Korrigjoni kodin.
audit-990-repeated = Regjistrimi i njësuar { $authority } ka më shumë se një fushë 990 për { $target }. Bashkojini.
audit-990-blocked = Fusha 990 e regjistrimit të njësuar { $authority } nuk mund ta kalojë veprën { $work }. { $why }
audit-990-stale = Fusha 990 e regjistrimit të njësuar { $authority } është e vjetruar: vepra { $work } nuk lidhet as me të, as me { $target }. Hiqeni veprën nga fusha.
audit-990-unusable = Një fushë 990 e regjistrimit të njësuar { $authority } ka regjistrim të synuar që nuk mund të përdoret. { $why }
audit-990-never-runs = Fusha 990 e regjistrimit të njësuar { $authority } për { $target } nuk ekzekutohet kurrë, sepse regjistrimi është i ndarë ose i pamiratuar. Miratojeni ose rilidhni me dorë.
audit-990-pending = Fusha 990 e regjistrimit të njësuar { $authority } për { $target } nuk është ekzekutuar ende (vepra: { $count }). Kryeni bashkërendimin.
audit-990-absent = Fusha 990 e regjistrimit të njësuar { $authority } për { $target } përmban vepra që nuk janë në katalog (gjithsej: { $count }). Importojini ose kontrolloni mos fusha është e vjetruar.
