# Model-translated from the English.

tui-people-title = Лица
tui-sets-title = Групи, филтри
tui-timeline = Хронология
tui-add-person-row = Добавяне на лице
tui-person-stays = остава
tui-person-retired = никой не го пази
tui-person-merged = дубликат
tui-person-kept = запазва се
tui-needs-id = без ID
tui-add-about = Добавете лицето, на което са някои от тези публикации: съществуващ или нов контролен запис.
tui-works-title = Публикации: { $count }
tui-works-undecided = нерешени: { $count }
tui-works-marked = маркирани: { $count }
tui-works-all-decided = няма нерешени
tui-works-committed = приложено
tui-works-merged = слива се с { $number }
tui-works-shown = Показани: { $count }
tui-only-undecided = само нерешените
tui-works-none = С този контролен запис не е свързана публикация. Натиснете { $key }, за да отворите файл с публикациите му.
tui-works-all-left = Всички публикации са напуснали този запис.
tui-works-none-shown = Нищо не отговаря на филтрите. Esc ги премахва.
tui-filter-label = Филтър:
tui-detail-more = { $key } показва още
tui-sort-intro = Изберете същата подредба отново, за да я обърнете.

tui-facet-groups = Вероятни лица
tui-facet-decade = Десетилетие
tui-facet-with = Друг участник
tui-facet-subject = Предмет или индекс
tui-facet-tag = Етикет (992$b)
tui-facet-all = всички { $count }…
tui-set-about = Публикации: { $count }, от тях нерешени: { $undecided }.
tui-set-decided = Всички тези публикации са решени. За промяна ги маркирайте със Space и ги отнесете от списъка с публикации.

tui-work-state-stays = Остава при { $heading }.
tui-work-state-moves = Преминава към { $heading }.
tui-work-state-both = Посочва и двете лица. Едната връзка се прехвърля ръчно към { $heading }.
tui-work-state-pending = Вече е в 990: следващото съчетаване я премества към { $heading }.
tui-work-state-merged = Със сливането отива при { $heading }.
tui-work-state-aside = Отложена. { $note }
tui-serial = Брой { $issue } на серийното издание { $title } (ID { $id }), според 992$y.
tui-serial-unknown = Брой { $issue } според 992$y, но тук няма серийно издание с инвентарен номер { $number }.

tui-sure = сигурно
tui-likely = вероятно
tui-suggest-sure = Сигурно: { $heading }.
tui-suggest-likely = Вероятно: { $heading }.
tui-suggest-weak = Няма предложение. Слаби следи сочат към { $heading }.
tui-doubt = Съмнение: { $doubt }
tui-suggest-unknown = Няма предложение.
tui-busy-comparing = Сравняване на публикациите
tui-no-suggestion = Тук няма предложение за приемане.
tui-sure-intro = Ако някой липсва сред лицата, първо го добавете: публикациите му може да се припишат на друг. Приемането е една стъпка, която се отменя с { $key }. Предишните решения не се променят.
tui-sure-shares = Кой ги получава
tui-sure-review = Първо преглед, от най-несигурната
tui-sure-check = Първо решение за една от цяла група (публикации: { $count })
tui-sure-check-note = Групата е вярна или грешна изцяло, а връзката ѝ с лицето не е силна.
tui-sure-checking = Решете сами за тази публикация. После { $key } приема останалите.
tui-sure-review-label = сигурни, от най-несигурната
tui-sure-reviewing = Поправете грешните. После { $key } приема останалите.
tui-sure-share = публикации: { $count }
tui-sure-yes =
    { $count ->
        [one] Да, отнеси { $count } публикация
       *[other] Да, отнеси { $count } публикации
    }
tui-sure-none = За нерешените няма сигурно предложение. { $key } води към публикацията, която би изяснила най-много.
tui-most-useful = Решението за тази публикация би изяснило най-много други.
tui-most-useful-sure = Всички предложения са сигурни. Това най-много си струва проверка.
tui-most-useful-none = Не остана публикация под съмнение.
tui-none-undecided = Сред показаните няма нерешена публикация.

tui-whose =
    { $count ->
        [one] Към кого да се отнесе { $count } публикация?
       *[other] Към кого да се отнесат { $count } публикации?
    }
tui-no-such-person = Няма лице { $number }. Натиснете { $key }, за да добавите лице.
tui-nobody-keeps = Никой не запазва този запис, затова при него не може да остане публикация. Лицето му се нуждае от друг запис: натиснете { $key }, ако не е в списъка.
tui-next-digit = { $number }… Следваща цифра или Enter за { $person }.
tui-aside-intro = Отложената публикация остава, където е. Бележката може да е празна.
tui-both-intro = Поле 990 би прехвърлило и двете връзки на публикацията, затова тя влиза в работния списък за ръчно прехвърляне. Кое е второто лице?
tui-decided-move =
    { $count ->
        [one] { $count } публикация преминава към { $heading }.
       *[other] { $count } публикации преминават към { $heading }.
    }
tui-decided-stay =
    { $count ->
        [one] { $count } публикация остава при { $heading }.
       *[other] { $count } публикации остават при { $heading }.
    }
tui-decided-both = Отбелязано е, че се посочва и { $heading }. Публикации: { $count }.
tui-decided-aside = Отложени публикации: { $count }.
tui-decided-clear = Отново нерешени публикации: { $count }.
tui-decided-several = Решени публикации: { $count }.
tui-list-intro = Чии са публикациите в списъка? Можете и да поставите списък направо в този екран.
tui-list-pasted = Поставихте текст. Ако това е списък с ID на публикации, чии са те?
tui-list-own-targets = В списъка е посочено чия е всяка (CSV)
tui-pasted-name = „поставен текст“

tui-add-intro = Изберете съименник или пишете, за да търсите в целия каталог.
tui-add-with-works = Публикации, които лицето получава веднага: { $count }.
tui-add-all = Добави всички със същото име ({ $count })
tui-add-ticked = Отметнати: { $count }. Enter ги добавя.
tui-add-heir = Нов запис за { $heading }, с полетата на този
tui-namesakes = Съименници
tui-found = Намерени
tui-found-about = ID { $id } · { $status } · публ.: { $works }
tui-not-in-catalogue = Няма го в каталога
tui-added = Добавено е лице { $heading } като [{ $number }]. Въведете { $number }, за да му отнесете публикация.
tui-added-new = Добавено като [{ $number }], с { $placeholder } до получаване на истински ID. Въведете { $number }, за да му отнесете публикация.
tui-added-several = Добавени лица: { $count }. Въведете номера на лице или го намерете с Enter.
tui-new-person-title = Ново лице
tui-name-intro = Различавайте съименниците по датите, ако е възможно, а иначе с уточнение.
tui-new-person-intro = Оставете ID празен, докато библиотечната система не даде такъв.
tui-heading-reads = Редната дума ще бъде: { $heading }
tui-person-title = Лице
tui-edit-name = Редактиране на редната дума
tui-type-id = Въвеждане на истинския ID
tui-type-id-intro = Създайте записа за { $heading } в библиотечната система и въведете ID, който е получил там.
tui-show-their-works = Показване само на публикациите на лицето
tui-remove-person = Премахване на лицето от плана
tui-remove-person-note = Публикациите на лицето отново стават нерешени.

tui-route-relink = Едно лице запазва записа (990)
tui-route-relink-note = Обичайно при малко премествания. Извършва ги съчетаването.
tui-route-retire = Никой не запазва записа (статус r)
tui-route-retire-note = Всеки получава друг запис; връзките се прехвърлят ръчно.
tui-route-merge = Сливане с друг контролен запис (статус d)
tui-route-merge-note = За дубликат. Съчетаването премества всичките му публикации.
tui-route-merged = Записът се слива с контролен запис { $target } (статус d)
tui-merge-intro = Изберете записа, който се запазва, или пишете, за да търсите.
tui-route-swap = Размяна: { $heading } запазва записа
tui-route-swap-first = Размяна: първо добавете новото лице
tui-route-swap-note = Когато повечето публикации се местят. Само за ново лице.
tui-discard-intro = Решенията, лицата и редакциите в този план се изтриват. Никой запис не се променя, а { $key } връща плана.
tui-discard-yes = Да, изтрий плана
