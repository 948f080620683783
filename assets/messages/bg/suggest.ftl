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
suggest-same-named = Заглавието назовава лицето, както и това на { $work }.
suggest-cited = Записът на предложеното лице цитира това заглавие: { $work }.
suggest-record-identifier = Има кода на изследовател или ISNI от контролния запис на лицето: { $what }.
suggest-record-dates = Редната дума е с датите от контролния запис на лицето: { $what }.
suggest-record-variant = Съдържа вариантно име или псевдоним на лицето: { $what }.
suggest-record-forename = На заглавната страница е личното име на лицето: { $what }.
suggest-record-mentions = Записът на предложеното лице споменава: { $what }.
suggest-of-age = Излязла е, когато лицето е било на { $age } години.
suggest-same-years = От приблизително същото време като { $work }.
suggest-resembles = Като цяло прилича на публикациите на лицето, но без отличителен общ белег.
suggest-nothing = Нищо не я свързва с някое от тези лица.

suggest-too-young =
    { $age ->
        [one] Не е на { $person }: излиза, когато лицето е на { $age } година.
       *[other] Не е на { $person }: излиза, когато лицето е на { $age } години.
    }
suggest-not-born = Не е на { $person }: излязла е преди раждането.

suggest-doubt-rival = Може да е и на { $person }.
suggest-doubt-unknown = За { $person } още нищо не се знае, затова може да е на това лице.
suggest-doubt-alone = Засега е известно само едно лице, а тя може да е на друго.
suggest-doubt-generic = Нищо отличително не я свързва с лицето. Може да е на някой извън списъка.
suggest-doubt-weak = Връзките ѝ с лицето са слаби. Може да е на някой извън списъка.
suggest-doubt-missing = Някои публикации са твърде ранни за всички тези лица, значи някой липсва.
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
suggest-question-sure = Всички предложения са сигурни. Най-много си струва да се провери публикация { $work }.
scan-line =
    { $count ->
        [one] { $score }  { $heading } (ID { $id }, { $count } публикация)
       *[other] { $score }  { $heading } (ID { $id }, { $count } публикации)
    }
scan-none = Не личи някой контролен запис да смесва лица.

calibrate-rehearsed = Разделянията бяха изпробвани със скрити връзки върху лица, които каталогът вече различава. Имена: { $names }, публикации: { $works }.
calibrate-sure = Сигурни предложения: верни { $right } от { $sure } ({ $percent }%), грешни { $wrong }.
calibrate-by-hand = Публикации, които преди това трябваше да се решат ръчно: { $decided } от { $works } ({ $percent }%).
calibrate-unlisted = Това важи, когато всички лица са добавени в началото. Когато всяко се добавя едва при намиране на негова публикация: { $outcome }.
calibrate-never-sure = Нито едно предложение не беше сигурно, затова всяка публикация трябваше да се реши ръчно.
calibrate-rough = Имената са твърде малко за повече от груба оценка. За настройка на теглата трябват поне { $needed }.
calibrate-no-names = Имената са твърде малко за проба: никое не се носи от две лица, и двете с публикации. Импортирайте съименници с публикациите им и опитайте пак.
calibrate-built-in = Предложенията използват вградените тегла.
calibrate-own-weights = Предложенията използват тегла, настроени за този каталог. Имената, по които са настроени ({ $count }), не участват в пробата.
calibrate-too-few = В { $file } има твърде малко имена за настройка на теглата: { $found }, а трябват поне { $needed }. Едно име се брои, ако го носят две лица, и двете с публикации. Импортирайте още съименници с публикациите им. Нищо не е променено.
calibrate-fitted = Новите тегла бяха настроени по { $fitted } имена и изпробвани върху други { $names }. Публикации в тях: { $works }.
calibrate-outcome = ръчно решени { $decided }, сигурни { $sure }, от тях грешни { $wrong }
calibrate-old = Стари тегла: { $outcome }.
calibrate-new = Нови тегла: { $outcome }.
calibrate-kept = Новите тегла се справиха по-добре и вече се използват в този каталог. Това може да се отмени.
calibrate-less-safe = Когато всяко лице се добавя едва при намиране на негова публикация, новите тегла дават повече грешни връзки: { $new } срещу { $old }. Затова нищо не е променено.
calibrate-not-kept = Новите тегла не се справиха по-добре, затова нищо не е променено.
log-fit-weights = Настройка на теглата на предложенията за този каталог (имена: { $count })
log-reset-weights = Връщане към вградените тегла

suggest-bad-weights = Теглата, вградени в това копие на namesake, не могат да бъдат прочетени: { $cause }. Инсталирайте namesake отново.
