# Model-translated from the English.

tui-people-title = Особе
tui-sets-title = Групе, филтери
tui-timeline = Временска оса
tui-add-person-row = Додај особу
tui-person-stays = остаје
tui-person-retired = нико не задржава
tui-person-merged = дупликат
tui-person-kept = остаје
tui-needs-id = без ID-а
tui-add-about = Додајте особу којој припадају нека од ових дела: постојећи или нови нормативни запис.
tui-works-title = Дела: { $count }
tui-works-undecided = неодлучена: { $count }
tui-works-marked = означена: { $count }
tui-works-all-decided = нема неодлучених
tui-works-committed = потврђено
tui-works-merged = спаја се са { $number }
tui-works-shown = Приказана: { $count }
tui-only-undecided = само неодлучена
tui-works-none = Ниједно дело није повезано са овим нормативним записом. Датотеку с његовим делима отворите тастером { $key }.
tui-works-all-left = Сва дела су напустила овај запис.
tui-works-none-shown = Ниједно дело не одговара филтерима. Esc их уклања.
tui-filter-label = Филтер:
tui-detail-more = { $key } приказује више
tui-sort-intro = Поново изаберите исти редослед да бисте га обрнули.

tui-facet-groups = Вероватне особе
tui-facet-decade = Деценија
tui-facet-with = Сарадник
tui-facet-subject = Предмет, струка
tui-facet-tag = Ознака (992$b)
tui-facet-all = све ({ $count })…
tui-set-about = Дела: { $count }, од тога неодлучена: { $undecided }.
tui-set-decided = Сва ова дела су одлучена. Да бисте то променили, означите их размакницом и доделите на списку дела.

tui-work-state-stays = Остаје особи { $heading }.
tui-work-state-moves = Преноси се особи { $heading }.
tui-work-state-both = Наводи обе особе. Једна веза се ручно превезује на особу { $heading }.
tui-work-state-pending = Већ је у пољу 990: следеће усклађивање га преноси особи { $heading }.
tui-work-state-merged = Спајањем га добија { $heading }.
tui-work-state-aside = Одложено. { $note }
tui-serial = Свеска { $issue } серијске публикације { $title } (ID { $id }), према 992$y.
tui-serial-unknown = Свеска { $issue } према 992$y, али овде ниједна серијска публикација нема инвентарски број { $number }.

tui-sure = сигурно
tui-likely = вероватно
tui-suggest-sure = Сигурно: { $heading }.
tui-suggest-likely = Вероватно: { $heading }.
tui-suggest-weak = Нема предлога. Слаби трагови указују на особу { $heading }.
tui-doubt = Сумња: { $doubt }
tui-suggest-unknown = Нема предлога.
tui-busy-comparing = Поређење дела
tui-no-suggestion = Овде нема предлога који бисте прихватили.
tui-sure-intro = Ако међу особама неко недостаје, прво га додајте: његова дела могу да се припишу другоме. Прихватање је један корак, који { $key } поништава. Раније одлуке се не мењају.
tui-sure-shares = Ко их добија
tui-sure-review = Прво их погледај, од најмање извесног
tui-sure-check = Прво одлучи о једном делу које представља групу (дела: { $count })
tui-sure-check-note = Група је тачна или погрешна у целини, а њена веза са особом није јака.
tui-sure-checking = О овом делу одлучите сами. Затим { $key } прихвата остала.
tui-sure-review-label = сигурна, од најмање извесног
tui-sure-reviewing = Исправите погрешна. Затим { $key } прихвата остала.
tui-sure-share = дела: { $count }
tui-sure-yes =
    { $count ->
        [one] Да, додели { $count } дело
        [few] Да, додели { $count } дела
       *[other] Да, додели { $count } дела
    }
tui-sure-none = За неодлучена дела нема сигурних предлога. { $key } води на дело које би највише разјаснило.
tui-most-useful = Одлука о овом делу разјаснила би највише осталих.
tui-most-useful-sure = Сви предлози су сигурни. Овај највише вреди проверити.
tui-most-useful-none = Ниједно дело више није спорно.
tui-none-undecided = Међу приказаним делима нема неодлучених.

tui-whose =
    { $count ->
        [one] Ко добија { $count } дело?
        [few] Ко добија { $count } дела?
       *[other] Ко добија { $count } дела?
    }
tui-no-such-person = Нема особе { $number }. Притисните { $key } да је додате.
tui-nobody-keeps = Овај запис нико не задржава, па ниједно дело не може остати уз њега. Његовој особи треба други запис: ако није на списку, притисните { $key }.
tui-next-digit = { $number }… Следећа цифра или Enter за { $person }.
tui-aside-intro = Одложено дело остаје где јесте. Напомена може да буде празна.
tui-both-intro = Поље 990 пренело би обе везе, па дело иде на радну листу за ручно превезивање. Ко је друга особа?
tui-decided-move =
    { $count ->
        [one] { $heading } добија { $count } дело.
        [few] { $heading } добија { $count } дела.
       *[other] { $heading } добија { $count } дела.
    }
tui-decided-stay =
    { $count ->
        [one] { $heading } задржава { $count } дело.
        [few] { $heading } задржава { $count } дела.
       *[other] { $heading } задржава { $count } дела.
    }
tui-decided-both = Забележено да наводи и особу { $heading }. Дела: { $count }.
tui-decided-aside = Одложена дела: { $count }.
tui-decided-clear = Поново неодлучена дела: { $count }.
tui-decided-several = Одлучена дела: { $count }.
tui-list-intro = Чија су дела са списка? Списак можете и да налепите право на овај екран.
tui-list-pasted = Налепили сте текст. Ако је то списак ID-ова дела, чија су та дела?
tui-list-own-targets = У списку пише чије је које дело (CSV)
tui-pasted-name = налепљени текст

tui-add-intro = Изаберите имењака или куцајте да претражите цео каталог.
tui-add-with-works = Дела која ова особа одмах добија: { $count }.
tui-add-all = Додај све са истим именом ({ $count })
tui-add-ticked = Штиклирано: { $count }. Enter их додаје.
tui-add-heir = Особи { $heading } дај нов запис с пољима овог записа
tui-namesakes = Имењаци
tui-found = Пронађено
tui-found-about = ID { $id } · { $status } · дела: { $works }
tui-not-in-catalogue = Није у каталогу
tui-added = Додата особа { $heading } као [{ $number }]. Дело јој додељујете бројем { $number }.
tui-added-new = Особа је додата као [{ $number }], до правог ID са ознаком { $placeholder }. Дело јој додељујете бројем { $number }.
tui-added-several = Додате особе: { $count }. Упишите број особе или је пронађите са Enter.
tui-new-person-title = Нова особа
tui-name-intro = Имењаке по могућству разликујте годинама, а иначе додатком имену.
tui-new-person-intro = Оставите ID празан док га библиотечки систем не додели.
tui-heading-reads = Одредница ће гласити: { $heading }
tui-person-title = Особа
tui-edit-name = Измени одредницу
tui-type-id = Упиши прави ID
tui-type-id-intro = У библиотечком систему креирајте запис за особу { $heading } и упишите ID који је тамо добио.
tui-show-their-works = Прикажи само дела ове особе
tui-remove-person = Уклони особу из плана
tui-remove-person-note = Њена дела ће поново бити неодлучена.

tui-route-relink = Једна особа задржава запис (990)
tui-route-relink-note = Уобичајено, за мали број дела. Превезује их усклађивање.
tui-route-retire = Запис не задржава нико (статус r)
tui-route-retire-note = Свако добија други запис, а дела се превезују ручно.
tui-route-merge = Споји с другим нормативним записом (статус d)
tui-route-merge-note = За дупликат. Усклађивање преноси сва његова дела.
tui-route-merged = Запис се спаја с нормативним записом { $target } (статус d)
tui-merge-intro = Изаберите запис који се задржава или куцајте за претрагу.
tui-route-swap = Замена: запис задржава { $heading }
tui-route-swap-first = Замена: прво додајте нову особу
tui-route-swap-note = Када би се пренела већина дела. Само за нову особу.
tui-discard-intro = Одлуке, особе и измене овог плана се одбацују. Ниједан запис се не мења, а { $key } враћа план.
tui-discard-yes = Да, одбаци план
