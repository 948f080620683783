# Model-translated from the English.

cli-no-terminal = Програмата изисква терминал. В скрипт използвайте команда, например import или sync: вижте namesake --help.
cli-unknown-command = „{ $word }“ не е нито команда, нито файл. Може би имате предвид { $closest }? Вижте namesake --help.
cli-demo-reset = Демото е върнато в началното си състояние.
cli-no-change = Нищо не е променено: вече беше така.
cli-error = грешка: { $finding }
cli-warning = предупреждение: { $finding }
cli-findings = Грешки: { $errors }. Предупреждения: { $warnings }.
cli-nothing-found = Няма контролен запис, който да отговаря на „{ $query }“. Опитайте с по-малко думи или първо импортирайте записите.
cli-no-plans = Няма незавършени планове.
cli-no-990 = Няма полета 990 за експортиране. Първо приложете план.
cli-no-records = Няма такива записи.
cli-written =
    { $count ->
        [one] В { $file } е запазен { $count } запис.
       *[other] В { $file } са запазени { $count } записа.
    }
cli-set-aside =
    { $count ->
        [one] { $count } запис е отделен и запазен без промяна в { $file }.
       *[other] { $count } записа са отделени и запазени без промяна в { $file }.
    }
cli-no-such-field = Контролен запис { $authority } няма поле с пореден номер { $number }. Вижте номерата с --list.
cli-bad-field = „{ $field }“ не е поле. Напишете го по образеца: 400 #1 $aNovak $bJ.
cli-offers = Предложени редакции (приемете всички с --offers):
cli-staying-works-reassigned = Публикациите, които оставаха, сега преминават към новото лице { $person }. Задайте му ID със set-id.
cli-route-relink = Начин: лицето от изходния запис го запазва, а 990 премества останалите публикации.
cli-route-retire = Начин: никой не запазва записа (статус r), а връзките на публикациите се прехвърлят ръчно.
cli-route-merge = Начин: изходният запис се изтрива (статус d) и се замества с { $target }.
cli-plan-open = Нерешени: { $undecided }. Отложени: { $aside }.
cli-authority-new = Контролен запис { $authority } ({ $heading }): нов
cli-authority-changed = Контролен запис { $authority } ({ $heading }): променен
cli-work-moved = Публикация { $work } ({ $title }): преместена, { $links }
cli-work-refreshed = Публикация { $work } ({ $title }): опреснена
cli-preview-total = Публикации, които съчетаването ще премести: { $moved }, само ще опресни: { $refreshed }. За ръчно прехвърляне: { $manual }.
cli-preview-unknown = Редни думи, оставени поради липса на контролния им запис в каталога: { $count }.
cli-sync-since = Промени след съчетаването от { $time }.
cli-dry-run = Това беше пробно изпълнение: нищо не е записано.
cli-accepted = Връзките са приети. Променени публикации: { $count }.
cli-worklist-empty = Контролен запис { $source } няма публикации за ръчно прехвърляне на връзката.
cli-issue-of = Брой { $issue } на серийното издание { $title } (публикация { $serial }, инвентарен номер { $number }).
cli-issue-unknown = Брой { $issue }: в каталога няма серийно издание с инвентарен номер { $number } в 997$f.
cli-conflict-authority = Контролен запис { $id } ({ $name }): - е тукашната версия, + е импортираната
cli-conflict-work = Публикация { $id } ({ $name }): - е тукашната версия, + е импортираната
cli-no-conflicts = Няма конфликти.
cli-conflicts-choose = Изберете с --keep mine или --keep imported.
cli-undone = { $action } (отменено)

cli-undecided = нерешена
cli-stays = остава
cli-moves = → { $target }
cli-aside = отложена
cli-both = също и { $target }
cli-pending = → { $target } (в 990)

cli-column-id = ID
cli-column-work = Публикация
cli-column-works = Публ.
cli-column-status = Статус
cli-column-heading = Редна дума
cli-column-decision = Решение
cli-column-decided = Решени
cli-column-year = Година
cli-column-title = Заглавие
cli-column-role = Роля
cli-column-with = Заедно с
cli-column-tag = Етикет
cli-column-new-id = Нов ID
cli-column-why = Причина
cli-column-move = Преместване
cli-column-when = Кога
cli-column-who = Кой
cli-column-what = Какво
cli-press-enter = Натиснете Enter за затваряне.
