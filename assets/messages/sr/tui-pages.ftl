# Model-translated from the English.

tui-preview-title = Преглед: још ништа није уписано
tui-preview-no-plan = Нема шта да се потврди. Прво доделите нека дела.
tui-preview-blocked =
    { $count ->
        [one] Потврду спречава { $count } грешка.
        [few] Потврду спречавају { $count } грешке.
       *[other] Потврду спречава { $count } грешака.
    }
tui-preview-ready = План може да се потврди ({ $key }).
tui-preview-needs-id = Свакој новој особи сада треба запис и ID у библиотечком систему ({ $key }).
tui-preview-committed = Све је потврђено. Стање: { $state }. { $key } наводи кораке.
tui-show-new-record = Даље на запис који треба креирати, и упис ID
tui-merge-preview-title = Преглед спајања: још ништа није уписано
tui-merge-what = { $heading } (ID { $id }) брише се као дупликат (статус d). Његова дела добија { $kept } (ID { $target }).
tui-swap-what = Замена: запис { $id } постаје { $kept }, а { $heading } добија нов запис { $target }.
tui-preview-counts = Дела која усклађивање преноси: { $moved }, само освежава: { $refreshed }. Упозорења: { $warnings }.
tui-preview-errors = Грешке: { $count }
tui-preview-warnings = Упозорења: { $count }
tui-preview-route = Начин
tui-preview-990 = Поља 990
tui-preview-authorities = Нормативни записи
tui-preview-by-hand = Дела за ручно превезивање: { $count }
tui-preview-offers = Предложене измене записа (120, 810, 820): { $count }
tui-preview-unknown = Одреднице које остају непромењене јер њиховог нормативног записа нема у каталогу: { $count }. То је уобичајено код делимичног извоза.
tui-works-moved = Дела која се преносе: { $count }
tui-works-refreshed = Дела која остају и само се освежавају: { $count }
tui-remarks = Примедбе
tui-record-new = нови запис
tui-record-changed = измењен
tui-establish = Означи запис као прихваћен
tui-commit-title = Желите ли да потврдите план?
tui-commit-moving = Дела која преноси следеће усклађивање: { $count }.
tui-commit-by-hand = Дела за ручно превезивање: { $count }.
tui-commit-records = Измењени нормативни записи: { $changed }, нови: { $new }.
tui-commit-warnings = Упозорења у прегледу: { $count }.
tui-commit-safe = Уписује се само у овдашњи каталог, а не у ваш библиотечки систем. Корак можете да поништите.
tui-commit-yes = Да, потврди с датумом { $date }
tui-merge-title = Спојити два записа?
tui-merge-yes = Да, реч је о истој особи: споји их

tui-export-records = Записи
tui-steps-new = Нови записи
tui-steps-fields = Измењена поља
tui-steps-status = Статус
tui-steps-works = Дела, ручно
tui-tick-step = Унето је: штиклирај
tui-untick-step = Није унето: уклони штиклицу
tui-tick-all-intro = Штиклирајте их само ако сте у библиотечком систему обавили све кораке.
tui-tick-all-yes = Да, сви су унети ({ $count })
tui-export-sync-note = Превезује дела овде, да бисте могли да их сачувате.
tui-export-colleague = За колегу или редактора

tui-records-title = Записи особа: измене чекају потврду
tui-offers = Предложене измене
tui-offers-all = Прихвати све предложене измене ({ $count })
tui-offers-intro = Пре потврде: ове измене обично довршавају посао. Свака додаје кораке за унос у библиотечки систем.
tui-offers-take = Обави штиклиране измене и настави
tui-offers-decline = Настави без њих
tui-planned-edits = Измене у плану
tui-drop-edit = Повуци измену
tui-drop-edit-yes = Да, повуци је
tui-researcher-code = Шифра истраживача (200$r): { $code }
tui-add-field = Додај поље
tui-add-field-intro = Варијантна или сродна одредница, идентификатор или напомена, на пример: 400 #1 $aНовак $bАна
tui-bad-field = То није поље. Упишите ознаку поља, два индикатора (# за празан) и потпоља.
tui-field-title = Чије је ово поље?
tui-keep-field = Остави га овде
tui-move-field = Пренеси га особи { $heading }
tui-copy-field = Копирај га особи { $heading }
tui-remove-field = Уклони га

tui-worklist-title = Радна листа
tui-worklist-intro = Ова дела усклађивање не превезује. Ручно промените њихове везе у библиотечком систему.
tui-worklist-empty = Ниједно дело не треба ручно превезати. Дела долазе овамо када наводе обе особе или када запис не задржава нико.
tui-worklist-works = Дела: { $count }
tui-worklist-target = Нова веза: { $id }, { $heading }
tui-worklist-undecided = Још нису никоме додељена
tui-worklist-planned = још није потврђено
tui-worklist-copy = Копирај листу
tui-worklist-save = Сачувај листу као текст
tui-relink = Превежи их у овом каталогу
tui-relink-yes =
    { $count ->
        [one] Да, превежи { $count } дело
        [few] Да, превежи { $count } дела
       *[other] Да, превежи { $count } дела
    }
tui-relink-which = Које поље припада тој особи? Превезује се само у овом каталогу.

tui-sync-title = Усклађивање
tui-sync-dry = Проба: још ништа није уписано.
tui-sync-never = Овај каталог још није усклађиван.
tui-sync-previous = Последње усклађивање: { $at }.
tui-sync-run = Покрени усклађивање
tui-sync-confirm = Дела за превезивање: { $relinked }, за освежавање: { $refreshed }.
tui-sync-confirm-left = Одреднице које остају непромењене и треба их прегледати: { $count }. Погледајте Примедбе.
tui-sync-yes = Да, покрени усклађивање
tui-sync-tag = Додај ознаку (992$b) делима која се мењају
tui-sync-tagged = Дела која се мењају добијају ознаку { $tag } (992$b)
tui-sync-all = Обухвати све нормативне записе, и неизмењене
tui-sync-only-changed = Обухвати само записе измењене од последњег усклађивања
tui-sync-part = Приказано: { $first }–{ $last } од { $count }
tui-sync-next = Прикажи следећа дела
tui-sync-skipped = Прескочени нормативни записи
tui-sync-done = Усклађивање је завршено

tui-verify-title = Провера у каснијем извозу
tui-verify-intro = Наведите новији извоз дела, по могућству с њиховим нормативним записима. Он се само упоређује, не увози се.
tui-verify-splits = Раздвајања у овом извозу
tui-scan-title = Нормативни записи који можда мешају особе, прво највероватнији
tui-scan-about = ID { $id } · дела: { $works }
tui-scan-none = Изгледа да овде ниједан нормативни запис не меша особе.
tui-calibrate-title = Колико често су сигурни предлози тачни у овом каталогу
tui-calibrate-fit = Прилагоди тежине овом каталогу
tui-calibrate-fit-note = Оне казују колико вреди свака врста трага. Нове остају само ако се покажу боље. Траје до минут и не мења ниједан запис.
tui-calibrate-reset = Врати уграђене тежине
tui-dismissed = Сумња је одбачена док се дела не промене. { $key } то поништава.
tui-conflicts-title = Конфликти
tui-conflicts-none = Ниједан увезени запис није у конфликту са овдашњим.
tui-conflicts-intro = Ови записи (-) су у конфликту са својим верзијама у увезеној датотеци (+). Обе верзије се чувају док не изаберете.
tui-conflicts-all = Изабери за све ({ $count })
tui-conflict-which = Коју верзију задржавате?
tui-conflict-later = Одлучи касније
tui-conflict-mine = Задржи овдашњу верзију (-)
tui-conflict-imported = Преузми увезену верзију (+)
tui-confirm-person = Потврди да је то иста особа
tui-confirm-person-yes = Да, то је иста особа
tui-doubt-split = Отвори запис { $authority } и додели дело правој особи
tui-doubt-accept = Веза је исправна: прихвати је
tui-doubt-accept-all = Прихвати све сумњиве везе са записом { $authority }
tui-audit-title = Провера целог каталога
tui-audit-clean = С везама и пољима 990 и 992 све је у реду.
tui-audit-found = Грешке: { $errors }, упозорења: { $warnings }
tui-audit-more = Наведени су само први налази сваке врсте (највише { $count }). Све исписује команда check у командној линији.
tui-tags-title = Дела по ознакама (992$b)
tui-tags-intro = Изаберите ознаку да бисте сачували њена дела.
tui-tags-none = Ниједно дело нема ознаку у 992$b. Усклађивање може да је дода делима која мења.
tui-log-title = Дневник, прво најновије
tui-log-undone = поништено
tui-log-empty = У овом каталогу још ништа није урађено.
tui-save-split-works = Сачувај измењена дела овог раздвајања ({ $count })
