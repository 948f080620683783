# Model-translated from the English.

tui-preview-title = Преглед: още нищо не е записано
tui-preview-no-plan = Няма какво да се приложи. Първо отнесете публикации към лицата.
tui-preview-blocked =
    { $count ->
        [one] { $count } грешка спира прилагането.
       *[other] { $count } грешки спират прилагането.
    }
tui-preview-ready = Планът може да се приложи ({ $key }).
tui-preview-needs-id = Сега всяко ново лице се нуждае от запис и ID в библиотечната система ({ $key }).
tui-preview-committed = Всичко е приложено. Състояние: { $state }. { $key } показва стъпките.
tui-show-new-record = Към записа за създаване и въвеждане на ID
tui-merge-preview-title = Преглед на сливането: още нищо не е записано
tui-merge-what = { $heading } (ID { $id }) се изтрива като дубликат (статус d). Публикациите му отиват при { $kept } (ID { $target }).
tui-swap-what = Размяна: запис { $id } става { $kept }, а { $heading } получава новия запис { $target }.
tui-preview-counts = Съчетаването премества: { $moved }, само опреснява: { $refreshed }. Предупреждения: { $warnings }.
tui-preview-errors = Грешки: { $count }
tui-preview-warnings = Предупреждения: { $count }
tui-preview-route = Начин
tui-preview-990 = Полета 990
tui-preview-authorities = Контролни записи
tui-preview-by-hand = Публикации за ръчно прехвърляне на връзката: { $count }
tui-preview-offers = Предложени редакции на записите (120, 810, 820): { $count }
tui-preview-unknown = Редни думи, които не се променят, защото контролният им запис не е в каталога: { $count }. Това е обичайно при частичен експорт.
tui-works-moved = Публикации, които се преместват: { $count }
tui-works-refreshed = Публикации, които остават и само се опресняват: { $count }
tui-remarks = Бележки
tui-record-new = нов запис
tui-record-changed = променен
tui-establish = Утвърждаване на записа
tui-commit-title = Да се приложи ли планът?
tui-commit-moving = Публикации, които следващото съчетаване ще премести: { $count }.
tui-commit-by-hand = Публикации за ръчно прехвърляне на връзката: { $count }.
tui-commit-records = Променени контролни записи: { $changed }, нови: { $new }.
tui-commit-warnings = Предупреждения в прегледа: { $count }.
tui-commit-safe = Записва се само в тукашния каталог, а не в библиотечната Ви система, и може да се отмени.
tui-commit-yes = Да, приложи с дата { $date }
tui-merge-title = Да се слеят ли двата записа?
tui-merge-yes = Да, за едно лице са: да се слеят

tui-export-records = Записи
tui-steps-new = Нови записи
tui-steps-fields = Променени полета
tui-steps-status = Статусът
tui-steps-works = Публикации, ръчно
tui-tick-step = Въведено е: отметни
tui-untick-step = Не е въведено: махни отметката
tui-tick-all-intro = Отметнете ги само ако сте изпълнили всяка стъпка в библиотечната система.
tui-tick-all-yes = Да, всички са въведени ({ $count })
tui-export-sync-note = Прехвърля връзките тук, за да можете да запазите публикациите.
tui-export-colleague = За колега или редактор

tui-records-title = Записите на лицата: редакциите чакат прилагането
tui-offers = Предложени редакции
tui-offers-all = Приемане на всички предложени редакции ({ $count })
tui-offers-intro = Преди прилагането: тези промени обикновено довършват работата. Всяка добавя стъпки за въвеждане в библиотечната система.
tui-offers-take = Направи отметнатите промени и продължи
tui-offers-decline = Продължи без тях
tui-planned-edits = Редакции в плана
tui-drop-edit = Премахване на редакцията
tui-drop-edit-yes = Да, премахни я
tui-researcher-code = Код на изследовател (200$r): { $code }
tui-add-field = Добавяне на поле
tui-add-field-intro = Вариант, свързана редна дума, идентификатор или забележка, например: 400 #1 $aNovak $bAna
tui-bad-field = Това не е поле. Въведете номера на полето, два индикатора (# за празен) и подполетата.
tui-field-title = Чие е това поле?
tui-keep-field = Оставяне тук
tui-move-field = Преместване към { $heading }
tui-copy-field = Копиране към { $heading }
tui-remove-field = Премахване

tui-worklist-title = Работен списък
tui-worklist-intro = Съчетаването не прехвърля връзките на тези публикации. Променете ги ръчно в библиотечната система.
tui-worklist-empty = Няма връзки за ръчно прехвърляне. Публикациите попадат тук, когато посочват и двете лица или когато никой не запазва записа.
tui-worklist-works = Публикации: { $count }
tui-worklist-target = Нова връзка: { $id }, { $heading }
tui-worklist-undecided = Още не е отнесена към никого
tui-worklist-planned = още не е приложено
tui-worklist-copy = Копиране на списъка
tui-worklist-save = Запазване на списъка като текст
tui-relink = Прехвърляне на връзките в този каталог
tui-relink-yes =
    { $count ->
        [one] Да, прехвърли връзката на { $count } публикация
       *[other] Да, прехвърли връзките на { $count } публикации
    }
tui-relink-which = Кое поле е за това лице? Връзката му се прехвърля само в този каталог.

tui-sync-title = Съчетаване
tui-sync-dry = Пробно изпълнение: още нищо не е записано.
tui-sync-never = В този каталог още не е изпълнявано съчетаване.
tui-sync-previous = Последно съчетаване: { $at }.
tui-sync-run = Изпълнение на съчетаването
tui-sync-confirm = Публикации за прехвърляне на връзката: { $relinked }, за опресняване: { $refreshed }.
tui-sync-confirm-left = Редни думи, които остават непроменени и трябва да се прегледат: { $count }. Вижте Бележки.
tui-sync-yes = Да, изпълни съчетаването
tui-sync-tag = Добавяне на етикет (992$b) към променяните публикации
tui-sync-tagged = Променяните публикации получават етикет { $tag } (992$b)
tui-sync-all = Включване на всички контролни записи, променени или не
tui-sync-only-changed = Само контролните записи, променени след последното съчетаване
tui-sync-part = Показани: от { $first } до { $last }, общо { $count }
tui-sync-next = Показване на следващите публикации
tui-sync-skipped = Пропуснати контролни записи
tui-sync-done = Съчетаването е изпълнено

tui-verify-title = Сверяване с по-късен експорт
tui-verify-intro = Посочете по-нов експорт на публикациите и, ако можете, на контролните им записи. Той само се сравнява и не се импортира.
tui-verify-splits = Разделянията в този експорт
tui-scan-title = Контролни записи, които може да смесват лица, по вероятност
tui-scan-about = ID { $id } · публикации: { $works }
tui-scan-none = Не личи някой контролен запис тук да смесва лица.
tui-calibrate-title = Колко често сигурните предложения са верни в този каталог
tui-calibrate-fit = Настройване на теглата за този каталог
tui-calibrate-fit-note = Те определят колко тежи всеки вид признак. Новите остават само ако се справят по-добре. Отнема до минута и не променя записи.
tui-calibrate-reset = Връщане към вградените тегла
tui-dismissed = Отхвърлен, докато публикациите му не се променят. { $key } отменя това.
tui-conflicts-title = Конфликти
tui-conflicts-none = Нито един импортиран запис не е в конфликт с тукашен.
tui-conflicts-intro = Тези записи (-) са в конфликт с версиите си в импортиран файл (+). Двете версии се пазят, докато не изберете.
tui-conflicts-all = Избор за всички ({ $count })
tui-conflict-which = Коя версия да се запази?
tui-conflict-later = Ще реша по-късно
tui-conflict-mine = Запазване на тукашната версия (-)
tui-conflict-imported = Приемане на импортираната версия (+)
tui-confirm-person = Потвърждаване, че е същото лице
tui-confirm-person-yes = Да, същото лице е
tui-doubt-split = Отваряне на { $authority }, за да се отнесе към вярното лице
tui-doubt-accept = Връзката е вярна: приемане
tui-doubt-accept-all = Приемане на всички съмнителни връзки към { $authority }
tui-audit-title = Проверка на целия каталог
tui-audit-clean = Няма нередности във връзките, в полетата 990 и в полетата 992.
tui-audit-found = Грешки: { $errors }, предупреждения: { $warnings }
tui-audit-more = Показани са само първите { $count } от всеки вид. Проверката от командния ред показва всички.
tui-tags-title = Публикации по етикет (992$b)
tui-tags-intro = Изберете етикет, за да запазите публикациите с него.
tui-tags-none = Няма публикация с етикет в 992$b. Съчетаването може да добави етикет към публикациите, които променя.
tui-log-title = Дневник, най-новото отгоре
tui-log-undone = отменено
tui-log-empty = В този каталог още нищо не е направено.
tui-save-split-works = Запазване на променените публикации от това разделяне ({ $count })
