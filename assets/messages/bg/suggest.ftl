# Model-translated from the English.

suggest-work = „{ $title }“, { $year }
suggest-work-undated = „{ $title }“
suggest-work-open = { $work } (предложена)

suggest-group = { $years } · { $field }
suggest-group-with = { $years } · { $field } · участва { $partner }

suggest-same-title = Същото заглавие като { $work }.
suggest-same-author = Същият съавтор като в { $work }: { $what }.
suggest-same-contributor = Същият участник като в { $work }: { $what }.
suggest-same-role = Същият участник като в { $work }: { $what } ({ $role }).
suggest-same-identifier = Същият код на изследовател или ISNI като в { $work }: { $what }.
suggest-same-dates = Същите дати в редната дума като в { $work }: { $what }.
suggest-same-variant = Същото вариантно име или псевдоним като { $work }: { $what }.
suggest-same-institution = Същият код на институция като в { $work }: { $what }.
suggest-same-affiliation = Местоработата има общи думи с тази в { $work }: { $what }.
suggest-same-body = Същият колективен орган като в { $work }: { $what }.
suggest-same-series = Същата серия или списание като { $work }: { $what }.
suggest-same-subject = Същият предмет като { $work }: { $what }.
suggest-same-class = Същият класификационен индекс като { $work }: { $what }.
suggest-same-publisher = Същият издател като на { $work }: { $what }.
suggest-same-words = Общи думи с { $work }: { $what }.
suggest-same-forename = Същото лично име на заглавната страница като в { $work }: { $what }.
suggest-same-form = Същият жанр като { $work }: { $what }.
suggest-cited = Записът на предложеното лице цитира това заглавие: { $work }.
suggest-record-identifier = Има кода на изследовател или ISNI от контролния запис на лицето: { $what }.
suggest-record-dates = Редната дума е с датите от контролния запис на лицето: { $what }.
suggest-record-variant = Съдържа вариантно име или псевдоним на лицето: { $what }.
suggest-record-forename = На заглавната страница е личното име на лицето: { $what }.
suggest-record-mentions = Записът на предложеното лице споменава: { $what }.
suggest-resembles = Като цяло прилича на публикациите на лицето, но без отличителен общ белег.
suggest-nothing = Нищо не я свързва с някое от тези лица.

suggest-too-young =
    { $age ->
        [one] Не е на { $person }: излиза, когато лицето е на { $age } година.
       *[other] Не е на { $person }: излиза, когато лицето е на { $age } години.
    }
suggest-not-born = Не е на { $person }: излязла е преди раждането.

suggest-doubt-rival = Може да е и на { $person }.
suggest-doubt-missing = Прилича и на публикации, които са твърде ранни за всяко от тези лица.
suggest-doubt-posthumous = Излязла е след смъртта на лицето, затова издателят и участниците не доказват много.
suggest-doubt-twice = Съдържа това име два пъти, затова може да е на две лица.

scan-too-early =
    { $count ->
        [one] Една публикация е излязла, преди лицето да навърши 15 години: { $work }.
       *[other] { $count } публикации са излезли, преди лицето да навърши 15 години; първата е { $work }.
    }
scan-twice = Една публикация съдържа това име два пъти: { $work }.
scan-groups =
    { $count ->
        [one] Публикациите образуват { $count } група.
       *[other] Публикациите образуват { $count } групи с малко общо помежду си.
    }
scan-group =
    { $count ->
        [one] { $count } публикация: { $label }
       *[other] { $count } публикации: { $label }
    }
scan-loose =
    { $count ->
        [one] Една публикация е слабо свързана с останалите: { $work }.
       *[other] { $count } публикации са слабо свързани с останалите, сред тях { $work }.
    }
log-dismiss = Отбелязване на { $authority } като едно лице

suggest-line = { $work } { $title } → { $target } ({ $confidence ->
    [sure] сигурно
    [likely] вероятно
   *[unknown] неизвестно
})
suggest-line-nobody = { $work } { $title } → нито едно от тези лица
suggest-question = Решението за публикация { $work } би изяснило най-много.
scan-line =
    { $count ->
        [one] { $score }  { $heading } (ID { $id }, { $count } публикация)
       *[other] { $score }  { $heading } (ID { $id }, { $count } публикации)
    }
scan-none = Не личи някой контролен запис да смесва лица.

suggest-bad-weights = Теглата, вградени в това копие на namesake, не могат да бъдат прочетени: { $cause }. Инсталирайте namesake отново.
