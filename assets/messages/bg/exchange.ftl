# Model-translated from the English.

exchange-too-large = Файлът { $file } е по-голям от { $megabytes } MB и не е прочетен. Проверете дали това е правилният файл.

csv-column-work = ID на публикацията
csv-column-decision = Решение
csv-column-target = Целеви ID
csv-column-note = Бележка
csv-column-source = Изходен ID
csv-column-stamp = Състояние при експорта
csv-column-person = Лице
csv-column-title = Заглавие
csv-column-year = Година
csv-column-role = Роля
csv-column-with = Други участници
csv-column-publisher = Издател

csv-stays = остава
csv-moves = преминава
csv-aside = отложена
csv-both = и двамата
csv-committed = приложено
csv-undecided = нерешена

list-done =
    { $count ->
        [one] От списъка е взета { $count } публикация.
       *[other] От списъка са взети { $count } публикации.
    }
list-empty = В { $file } няма ID на публикация с решение, затова нищо не е променено. Поставете всеки ID на отделен ред или попълнете решенията.
list-nothing-usable =
    { $count ->
        [one] Нищо не е променено. { $first }
       *[other] Нищо не е променено, защото нито един ред не е използваем. Първият от { $count } проблема: { $first }
    }
list-problem = { $file }, ред { $line }: { $why }
list-more-problems = Други, неизброени проблеми: { $count }.
list-blank = Редове без решение, чиито публикации са оставени както са: { $count }.
list-title = Начални редове без свързана публикация, приети за заглавие: { $count }.
list-replaced = Предишни решения, заменени от списъка: { $count }. Отмяната ги връща.
list-person-added = Към лицата в плана е добавено: { $heading } ({ $authority }).
list-column-taken = Списъкът няма заглавен ред, който да посочва ID на публикациите. Те са взети от колона { $column }.

list-too-long = Списъкът има повече от { $limit } реда или думи. Проверете дали това е правилният файл или го разделете на части.
list-no-id = Липсва ID на публикацията. Попълнете го.
list-not-linked = „{ $text }“ не е ID на публикация, свързана с контролен запис { $source }. Проверете го.
list-rounded = Електронната таблица е закръглила ID до { $text }. Форматирайте колоната като текст и въведете ID отново.
list-zeros = { $text } отговаря на няколко ID, които се различават по водещите нули. Форматирайте колоната като текст и въведете целия ID.
list-two-readings = „{ $text }“ може да се прочете по два начина. Напишете всеки ID на отделен ред, само с цифри.
list-doubtful = { $text } може да е година или номер на ред. Ако е ID на публикация, напишете ID= отпред.
list-unclear = Не е ясно кое в „{ $text }“ е ID на публикация. Напишете ID= пред него или добавете заглавен ред в списъка.
list-no-decision = На реда няма решение. Изберете целеви запис за целия списък или добавете колона с решенията.
list-no-target = Редът не посочва към кого преминава публикацията. Добавете ID на целевия запис.
list-bad-decision = „{ $text }“ не е решение. Напишете ID на целевия запис, „{ $stays }“ или „{ $aside }“.
list-stray-decision = „{ $text }“ може да е решение. Ако е така, наречете колоната „{ $column }“ в заглавния ред; ако не е, премахнете го.
list-decision-contradicts-target = Решението „{ $decision }“ не съответства на целевия запис „{ $target }“. Поправете едното.
list-contradicts = Ред { $other } казва друго за публикация { $work }, затова нито един от двата не е използван. Оставете верния.
list-other-source = Редът е за контролен запис { $other }, а не за { $source }. Проверете дали това е правилният файл.
list-other-placeholder = В този план { $target } не е { $heading }. Поправете целевия запис, а ако е верен, изпразнете клетката под „{ $column }“.
list-other-person = Под ID { $id } списъкът има предвид { $listed }, но тук това е { $heading }. Експортирайте таблицата отново и пренесете всяко решение според лицето му.
list-above-header = Публикацията е над заглавния ред. Преместете я под него.
list-column-twice = В заглавния ред има повече от една колона като „{ $column }“. Преименувайте тези, които не бива да се използват.
list-too-many-cells = Редът има повече клетки от заглавния и те може да са разместени. Оградете с кавички текста, който съдържа разделител.
list-open-quote = Има незатворена кавичка, затова всичко до ред { $last } е пропуснато. Затворете я или я премахнете.

plan-file-none = Контролен запис { $source } няма незавършен план за експортиране. За приложено разделяне експортирайте отчета.
plan-file-too-large = Заедно със записите си планът за контролен запис { $source } би надхвърлил { $megabytes } MB. Вместо това експортирайте решенията като CSV.
plan-file-opened = Отворен е планът за { $heading } ({ $source }). Решени публикации: { $count }.
plan-file-imported = Импортирани с плана, защото липсваха тук: контролни записи: { $authorities }, публикации: { $works }.
plan-file-replaced = Той замени Вашите решения за контролен запис { $source }. Отмяната ги връща.
plan-file-authorities-differ = Тези контролни записи се различават от записите във файла; запазени са Вашите: { $ids }.
plan-file-works-differ = Тези публикации се различават от публикациите във файла; запазени са Вашите: { $ids }.
plan-file-more-works = Тези публикации са свързани тук, но са липсвали при съставянето на плана, затова са нерешени: { $ids }.
plan-file-decision-dropped = Решението за публикация { $work } е пропуснато. { $why }
plan-file-renumbered = В този каталог новото лице { $there } има условен номер { $here }.
plan-file-foreign = { $file } не е план на namesake. Изберете файл, експортиран като план.
plan-file-newer = Файлът { $file } е записан от по-нова версия на namesake (формат { $version }; тази чете до { $supported }). Обновете namesake.
plan-file-from-demo = Файлът { $file } е създаден в демото, чиито ID са измислени. Нищо не е променено. Отворете го в демото.
plan-file-into-demo = { $file } съдържа истински записи, а демото не приема такива. Отворете го в собствения си каталог.
plan-file-other-person = Контролен запис { $authority } е { $found } в { $file }, но { $expected } в този каталог. { $why } Нищо не е променено. Отворете плана в нов каталог.
plan-file-damaged = Планът в { $file } е повреден, затова нищо не е променено. Помолете да бъде експортиран отново. { $why }
plan-file-cut-off = Файлът свършва преждевременно.
plan-file-unreadable = Ред { $line } не може да се прочете.
plan-file-too-many = В него има повече от { $limit } лица или редакции.
plan-file-bad-id = „{ $id }“ не може да бъде ID.
plan-file-repeated = ID { $id } се среща два пъти.
plan-file-bad-record = Запис { $id } не може да се прочете или има друг ID.
plan-file-no-record = Липсва контролен запис { $id }.
plan-file-unlinked = Публикация { $id } не е свързана с изходния запис.
plan-file-not-among-people = Контролен запис { $id } не е сред лицата в плана.
plan-file-bad-edit = Редакция { $number } не е от тези, които namesake прави.

report-title = Разделяне на { $heading } (ID { $source })
report-merge-title = Сливане на { $source } с { $target }
report-named = { $name } (ID { $id })
report-demo = Това е от демото, чиито ID са измислени. Не въвеждайте нищо от него в библиотечна система.
report-state = Състояние: { $state }.
report-state-planned = Това е план. Още не е приложен.
report-state-blocked =
    { $count ->
        [one] В този план има { $count } грешка и той не може да се приложи. Още не го въвеждайте.
       *[other] В този план има { $count } грешки и той не може да се приложи. Още не го въвеждайте.
    }
report-state-committed =
    { $count ->
        [one] Разделянето е приложено. Остава да се прехвърли връзката на { $count } публикация.
       *[other] Разделянето е приложено. Остава да се прехвърлят връзките на { $count } публикации.
    }
report-state-relinked = Разделянето е приложено и връзките на публикациите са прехвърлени в копието на записите при каталогизатора. Това не означава, че са прехвърлени и в библиотечната система.
report-state-elsewhere = Разделянето е приложено, но не всички публикации сега са свързани според решенията. Състоянието им е дадено по-долу.
report-state-nothing = Няма планирано или приложено преместване на публикация.
report-counts = Публикации, които се преместват: { $moving }. Които остават: { $staying }. Отложени: { $aside }. Нерешени: { $undecided }.
report-people = Лица
report-column-id = ID
report-column-heading = Редна дума
report-column-record = Запис
report-column-works = Публикации
report-column-evidence = Основания
report-column-stage = Състояние
report-column-link-to = Да се свърже с
report-column-why = Причина
report-column-done = Готово
report-is-source = записът, който се разделя
report-is-duplicate = дубликатът
report-is-existing = съществуващ запис
report-is-new = нов запис
report-is-placeholder = нов запис, още без ID
report-findings = Констатации
report-no-findings = Няма грешки или предупреждения.
report-error = Грешка:
report-warning = Предупреждение:
report-relinks = Полета 990
report-relinks-comarc = Контролен запис { $source } трябва да съдържа тези полета.
report-relinks-other = Поле 990 има само в COMARC. Тук то само отразява разделянето: заредете публикациите с прехвърлени връзки в библиотечната система.
report-no-relinks = Контролен запис { $source } не се нуждае от поле 990.
report-successors-instead = Контролен запис { $source } не се нуждае от поле 990. Вместо това трябва да се въведат статусът и наследниците му.
report-worklist = Работен списък
report-worklist-about = Прехвърлете или проверете ръчно връзките на тези публикации.
report-moved = Публикации, които преминават към { $person }
report-evidence-about = Всяко решение е взето от каталогизатора. Основанията са това, което namesake открива в записите.
report-no-evidence = По преценка на каталогизатора.
report-stage-planned = планирана
report-stage-planned-by-hand = планирана, ръчно
report-stage-committed = чака съчетаването
report-stage-committed-by-hand = за ръчно прехвърляне
report-stage-relinked = прехвърлена
report-stage-elsewhere = сега е свързана другаде
report-left = Публикации, които остават при { $person }
report-changes-authorities = Преди и след: контролни записи
report-changes-moved = Преди и след: публикации, които се преместват
report-changes-refreshed = Преди и след: други публикации, които съчетаването променя
report-changes-about = Ред с − е полето преди промяната, а ред с + е полето след нея. Премахнатото е зачеркнато, а добавеното е подчертано.
report-footer = Съставено с namesake { $version } на { $date }.

log-assign-list = Решения за публикации от { $source } по списъка { $file } (публикации: { $count })
log-open-plan = Отваряне на плана за { $source } от { $file }
