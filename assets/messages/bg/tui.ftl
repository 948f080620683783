# Model-translated from the English.

tui-step-find = Търсене
tui-step-split = Разделяне
tui-step-merge = Сливане
tui-step-preview = Преглед
tui-step-export = Експорт
tui-demo = ДЕМО
tui-id = ID { $id }

tui-no = Не, назад
tui-not-done = Не е изпълнено
tui-no-change = Това не променя нищо.
tui-no-split = Първо отворете контролен запис: изберете го и натиснете Enter.
tui-choices = Какво следва
tui-error = Грешка:
tui-warning = Предупреждение:
tui-search-label = Търсене:
tui-search-nothing = Няма съвпадения.
tui-searching = Търсене…
tui-working = Обработка…
tui-stopping = Спиране…
tui-busy-reading = Четене
tui-busy-writing = Записване в каталога
tui-busy-saving = Запазване на файла
tui-too-small = Прозорецът е твърде малък. Направете го поне 80 на 24.
tui-terminal-failed = Терминалът не може да се използва ({ $cause }). Решенията Ви са запазени.
tui-crashed = namesake спря поради собствена грешка. Решенията Ви са запазени. Моля, съобщете за нея с редовете по-горе.
tui-copied = Копирано. Ако не се поставя, текстът е в { $file }
tui-copied-no-file = Копирано, ако терминалът Ви го позволява. { $why }
tui-work-title = Публикация { $id }
tui-authority-title = Контролен запис { $id }
tui-links-only = Този контролен запис е известен само от връзките в публикациите. За да го получите, отворете файл, който го съдържа ({ $key }).
tui-undo-title = Да се отмени ли тази стъпка?
tui-undo-yes = Да, отмени я
tui-redo-title = Да се повтори ли тази стъпка?
tui-redo-yes = Да, повтори я
tui-undo-only-here = Това променя само тукашния каталог. Въведеното от Вас в библиотечната система остава непроменено.
tui-reset-intro = Всичко, което сте направили в демото, се изтрива. Собственият Ви каталог не се засяга.
tui-reset-yes = Да, започни отначало

tui-find-label = Име или ID:
tui-find-size = контролни записи: { $authorities } · публикации: { $works }
tui-find-resume = Незавършени разделяния
tui-find-others = Други контролни записи
tui-find-conflicts = Импортирани записи, които противоречат на тукашните: { $count }. Натиснете { $key }, за да изберете версия.
tui-find-empty = Този каталог е празен. Въведете име и натиснете { $server }, за да го изтеглите от сървъра на библиотеката, или { $open }, за да отворите експортиран файл. Ако искате първо да опитате демото, ще го намерите с { $actions }.
tui-find-nothing = Няма контролен запис с такова име или ID. Опитайте с по-малко букви или натиснете { $key }, за да отворите файл, който го съдържа.

tui-column-heading = Редна дума
tui-column-id = ID
tui-column-status = Статус
tui-column-works = Публ.
tui-column-decision = Към
tui-column-year = Год.
tui-column-title = Заглавие
tui-column-suggestion = Предлож.
tui-column-group = Група
tui-column-role = Роля
tui-column-with = Заедно с
tui-column-publisher = Издател
tui-column-language = Език
tui-column-subject = Предмет
tui-fact-series = Серия

tui-field-file = Файл
tui-field-date = Дата (ГГГГММДД)
tui-field-id = ID
tui-field-surname = Фамилия (200$a)
tui-field-forename = Лично име (200$b)
tui-field-dates = Дати (200$f)
tui-field-qualifier = Уточнение (200$c)
tui-field-note = Бележка
tui-field-field = Поле

tui-no-file = Въведете име на файл.
tui-open-intro = Посочете файл с контролни записи или публикации (ISO 2709, MARCXML или текст) или папка с такива файлове. Файловете само се четат.
tui-open-leaves-demo = Записите отиват в собствения Ви каталог, а демото се затваря.
tui-folder-title = Да се прочете ли цялата папка?
tui-folder-intro = Всеки файл със записи в { $folder } и в подпапките влиза в каталога. Импортирането не може да се отмени.
tui-folder-yes = Да, прочети всички
tui-import-title = Прочетени записи
tui-encoding-title = В каква кодировка е файлът?
tui-encoding-intro = { $file } може да се прочете по няколко начина. Изберете думата, която е изписана правилно.
tui-encoding-other = Друга кодировка
tui-dialect-title = От коя система е файлът?
tui-dialect-intro = Не е ясно кое подполе в { $file } е връзката с контролните записи.
tui-again-dialect = Като { $dialect }, с връзки в { $link }
tui-save-title = Запазване като
tui-replace-title = Да се замени ли файлът?
tui-replace-intro = { $file } вече съществува.
tui-replace-yes = Да, замени го
tui-saved = Запазено като { $file }
tui-saved-records =
    { $count ->
        [one] Запазен е { $count } запис в { $file }
       *[other] Запазени са { $count } записа в { $file }
    }
tui-no-records = Няма такива записи, затова не е създаден файл.
tui-no-changed-works = Тук няма променени публикации, затова не е създаден файл. Публикациите се променят, когато съчетаете този каталог.
tui-format-title = В какъв формат?
tui-format-text = Текст, с по едно поле на ред
tui-format-xml = MARCXML
tui-format-iso2709 = ISO 2709
tui-format-mrk = Текст за MarcEdit (.mrk)
tui-save-990 = Запазване на полетата 990 като текст
tui-save-changed-authorities = Запазване на променените и новите контролни записи
tui-save-changed-works = Запазване на всички променени публикации в каталога
tui-save-all-authorities = Запазване на всички контролни записи
tui-save-all-works = Запазване на всички публикации
tui-dropped-title = Пуснати файлове: { $count }
tui-dropped-import = Прочети записите в каталога
tui-dropped-folder = Прочита се всеки файл със записи в папката и подпапките ѝ.
tui-copied-surely = Копирано.
