# Model-translated from the English.

tui-step-find = Нађи
tui-step-split = Раздвоји
tui-step-merge = Споји
tui-step-preview = Преглед
tui-step-export = Извоз
tui-demo = ДЕМО
tui-id = ID { $id }

tui-no = Не, назад
tui-not-done = Није урађено
tui-no-change = То ништа не мења.
tui-no-split = Прво отворите нормативни запис: изаберите га и притисните Enter.
tui-choices = Шта даље
tui-error = Грешка:
tui-warning = Упозорење:
tui-search-label = Претрага:
tui-search-nothing = Нема погодака.
tui-searching = Претраживање…
tui-working = Обрада…
tui-stopping = Заустављање…
tui-busy-reading = Читање
tui-busy-writing = Упис у каталог
tui-busy-saving = Чување датотеке
tui-too-small = Прозор је премали. Повећајте га бар на 80 × 24.
tui-terminal-failed = Терминал не може да се користи ({ $cause }). Ваше одлуке су сачуване.
tui-crashed = Програм namesake је стао због сопствене грешке. Ваше одлуке су сачуване. Молимо вас да горње редове пријавите ауторима.
tui-copied = Копирано. Ако лепљење не успе, текст је у { $file }
tui-copied-no-file = Копирано, ако ваш терминал то дозвољава. { $why }
tui-work-title = Дело { $id }
tui-authority-title = Нормативни запис { $id }
tui-links-only = Овај нормативни запис познат је само из веза у делима. Да бисте га имали, отворите датотеку која га садржи ({ $key }).
tui-undo-title = Желите ли да поништите овај корак?
tui-undo-yes = Да, поништи
tui-redo-title = Желите ли да поновите овај корак?
tui-redo-yes = Да, понови
tui-undo-only-here = Ово мења само овдашњи каталог. Оно што сте унели у библиотечки систем остаје непромењено.
tui-reset-intro = Све што сте урадили у демоу се одбацује. Ваш каталог остаје нетакнут.
tui-reset-yes = Да, почни испочетка

tui-find-label = Име или ID:
tui-find-size = нормативни записи: { $authorities } · дела: { $works }
tui-find-resume = Недовршена раздвајања
tui-find-others = Остали нормативни записи
tui-find-conflicts = Увезени записи који су у сукобу са овдашњима: { $count }. За избор између верзија притисните { $key }.
tui-find-empty = Овај каталог је празан. Упишите име и тастером { $server } преузмите га са сервера библиотеке, или тастером { $open } отворите извезену датотеку. Ако прво желите да испробате демо, наћи ћете га под { $actions }.
tui-find-nothing = Ниједан нормативни запис нема то име или ID. Покушајте с мање слова или тастером { $key } отворите датотеку која га садржи.

tui-column-heading = Одредница
tui-column-id = ID
tui-column-status = Статус
tui-column-works = Дела
tui-column-decision = Коме
tui-column-year = Год.
tui-column-title = Наслов
tui-column-suggestion = Предлог
tui-column-group = Група
tui-column-role = Улога
tui-column-with = Сарадници
tui-column-publisher = Издавач
tui-column-language = Језик
tui-column-subject = Предмет
tui-fact-series = Збирка

tui-field-file = Датотека
tui-field-date = Датум (ГГГГММДД)
tui-field-id = ID
tui-field-surname = Презиме (200$a)
tui-field-forename = Име (200$b)
tui-field-dates = Године (200$f)
tui-field-qualifier = Додатак имену (200$c)
tui-field-note = Напомена
tui-field-field = Поље

tui-no-file = Упишите назив датотеке.
tui-open-intro = Наведите датотеку с нормативним записима или делима (ISO 2709, MARCXML или текст) или фасциклу с таквим датотекама. Датотеке се само читају.
tui-open-leaves-demo = Записи се увозе у ваш каталог, а демо се затвара.
tui-folder-title = Желите ли да учитате целу фасциклу?
tui-folder-intro = У каталог се увозе све датотеке са записима из фасцикле { $folder } и њених потфасцикли. Увоз не може да се поништи.
tui-folder-yes = Да, учитај све
tui-import-title = Учитани записи
tui-encoding-title = У ком кодирању је датотека?
tui-encoding-intro = Датотека { $file } може да се прочита на више начина. Изаберите реч која је исправно исписана.
tui-encoding-other = Друго кодирање
tui-dialect-title = Из ког система је датотека?
tui-dialect-intro = Није јасно које је потпоље у датотеци { $file } веза с нормативним записима.
tui-again-dialect = Као { $dialect }, с везама у { $link }
tui-save-title = Сачувај као
tui-replace-title = Желите ли да замените датотеку?
tui-replace-intro = { $file } већ постоји.
tui-replace-yes = Да, замени је
tui-saved = Сачувано као { $file }
tui-saved-records =
    { $count ->
        [one] { $count } запис је сачуван у { $file }
        [few] { $count } записа су сачувана у { $file }
       *[other] { $count } записа је сачувано у { $file }
    }
tui-no-records = Нема таквих записа, па датотека није направљена.
tui-no-changed-works = Овде ниједно дело није измењено, па датотека није направљена. Дела се мењају када ускладите овај каталог.
tui-format-title = У ком формату?
tui-format-text = Текст, свако поље у свом реду
tui-format-xml = MARCXML
tui-format-iso2709 = ISO 2709
tui-format-mrk = Текст за MarcEdit (.mrk)
tui-save-990 = Сачувај поља 990 као текст
tui-save-changed-authorities = Сачувај измењене и нове нормативне записе
tui-save-changed-works = Сачувај сва измењена дела у каталогу
tui-save-all-authorities = Сачувај све нормативне записе
tui-save-all-works = Сачувај сва дела
tui-dropped-title = Превучене датотеке: { $count }
tui-dropped-import = Учитај записе у каталог
tui-dropped-folder = Чита се свака датотека са записима у фасцикли и њеним потфасциклама.
tui-copied-surely = Копирано.
