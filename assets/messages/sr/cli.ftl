# Model-translated from the English.

cli-no-terminal = Апликацији је потребан терминал. У скрипти користите команду као што је import или sync: погледајте namesake --help.
cli-unknown-command = „{ $word }“ није ни команда ни датотека. Да ли сте мислили { $closest }? Погледајте namesake --help.
cli-demo-reset = Демо је враћен у почетно стање.
cli-no-change = Ништа није промењено: већ је било тако.
cli-error = грешка: { $finding }
cli-warning = упозорење: { $finding }
cli-findings = Грешке: { $errors }. Упозорења: { $warnings }.
cli-nothing-found = Упиту „{ $query }“ не одговара ниједан нормативни запис. Покушајте с мање речи или прво увезите записе.
cli-no-plans = Нема недовршених планова.
cli-no-990 = Нема поља 990 за извоз. Прво потврдите план.
cli-no-records = Ниједан запис не одговара.
cli-written =
    { $count ->
        [one] У { $file } је уписан { $count } запис.
        [few] У { $file } су уписана { $count } записа.
       *[other] У { $file } је уписано { $count } записа.
    }
cli-set-aside =
    { $count ->
        [one] { $count } запис је издвојен и сачуван без измена у { $file }.
        [few] { $count } записа су издвојена и сачувана без измена у { $file }.
       *[other] { $count } записа је издвојено и сачувано без измена у { $file }.
    }
cli-no-such-field = Нормативни запис { $authority } нема поље с редним бројем { $number }. Бројеве исписује --list.
cli-bad-field = „{ $field }“ није поље. Напишите га овако: 400 #1 $aНовак $bЈ.
cli-offers = Предложене измене (све прихватате са --offers):
cli-staying-works-reassigned = Дела која су остајала сада добија нова особа { $person }. Задајте јој ID командом set-id.
cli-route-relink = Начин: изворни запис задржава његова особа, а остала дела преноси поље 990.
cli-route-retire = Начин: запис не задржава нико (статус r), а дела се превезују ручно.
cli-route-merge = Начин: изворни запис се брише (статус d), а замењује га { $target }.
cli-plan-open = Неодлучено: { $undecided }. Одложено: { $aside }.
cli-authority-new = Нормативни запис { $authority } ({ $heading }): нов
cli-authority-changed = Нормативни запис { $authority } ({ $heading }): измењен
cli-work-moved = Дело { $work } ({ $title }): пренето, { $links }
cli-work-refreshed = Дело { $work } ({ $title }): освежено
cli-preview-total = Дела која би усклађивање пренело: { $moved }, само освежило: { $refreshed }. За ручно превезивање: { $manual }.
cli-preview-unknown = Одреднице које остају јер њиховог нормативног записа нема у каталогу: { $count }.
cli-sync-since = Промене од последњег усклађивања ({ $time }).
cli-dry-run = Ово је била проба: ништа није уписано.
cli-accepted = Везе су прихваћене. Измењених дела: { $count }.
cli-worklist-empty = Нормативни запис { $source } нема дела за ручно превезивање.
cli-issue-of = Свеска { $issue } серијске публикације { $title } (дело { $serial }, инвентарски број { $number }).
cli-issue-unknown = Свеска { $issue }: ниједна серијска публикација у каталогу нема инвентарски број { $number } у 997$f.
cli-conflict-authority = Нормативни запис { $id } ({ $name }): - је овдашња верзија, + увезена
cli-conflict-work = Дело { $id } ({ $name }): - је овдашња верзија, + увезена
cli-no-conflicts = Нема конфликата.
cli-conflicts-choose = Изаберите помоћу --keep mine или --keep imported.
cli-undone = { $action } (поништено)

cli-undecided = неодлучено
cli-stays = остаје
cli-moves = → { $target }
cli-aside = одложено
cli-both = и { $target }
cli-pending = → { $target } (у 990)

cli-column-id = ID
cli-column-work = Дело
cli-column-works = Дела
cli-column-status = Статус
cli-column-heading = Одредница
cli-column-decision = Одлука
cli-column-decided = Одлучено
cli-column-year = Год.
cli-column-title = Наслов
cli-column-role = Улога
cli-column-with = Сарадници
cli-column-tag = Ознака
cli-column-new-id = Нови ID
cli-column-why = Зашто
cli-column-move = Пренос
cli-column-when = Када
cli-column-who = Ко
cli-column-what = Шта
cli-press-enter = Притисните Enter за затварање.
