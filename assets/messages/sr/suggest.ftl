# Model-translated from the English.

suggest-work = { $title }, { $year }
suggest-work-undated = { $title }
suggest-work-open = { $work } (предложено)

suggest-group = { $years } · { $field }
suggest-group-with = { $years } · { $field } · сарађује { $partner }

suggest-same-title = Исти наслов као у делу { $work }.
suggest-same-author = Исти коаутор као у делу { $work }: { $what }.
suggest-same-contributor = Исти сарадник као у делу { $work }: { $what }.
suggest-same-role = Иста особа као у делу { $work }: { $what } ({ $role }).
suggest-same-identifier = Иста шифра истраживача или ISNI као у делу { $work }: { $what }.
suggest-same-dates = Исте године у одредници као у делу { $work }: { $what }.
suggest-same-variant = Исто варијантно име или псеудоним као { $work }: { $what }.
suggest-same-institution = Исти код установе као у делу { $work }: { $what }.
suggest-same-affiliation = Афилијација има заједничке речи са оном у делу { $work }: { $what }.
suggest-same-body = Иста корпорација као у делу { $work }: { $what }.
suggest-same-series = Иста збирка или часопис као у делу { $work }: { $what }.
suggest-same-subject = Исти предмет као у делу { $work }: { $what }.
suggest-same-class = Иста стручна група као у делу { $work }: { $what }.
suggest-same-publisher = Исти издавач као у делу { $work }: { $what }.
suggest-same-words = Заједничке речи с делом { $work }: { $what }.
suggest-same-forename = Исто име на насловној страни као у делу { $work }: { $what }.
suggest-same-form = Исти жанр као у делу { $work }: { $what }.
suggest-same-named = Наслов именује ову особу, као у делу { $work }.
suggest-cited = Запис предложене особе наводи овај наслов: { $work }.
suggest-record-identifier = Има шифру истраживача или ISNI из нормативног записа ове особе: { $what }.
suggest-record-dates = Одредница има године из нормативног записа ове особе: { $what }.
suggest-record-variant = Наводи варијантно име или псеудоним ове особе: { $what }.
suggest-record-forename = На насловној страни је име ове особе: { $what }.
suggest-record-mentions = Запис предложене особе помиње: { $what }.
suggest-of-age = Старост особе у години издања: { $age }.
suggest-same-years = Из приближно истог времена као дело { $work }.
suggest-resembles = Уопштено личи на дела ове особе, али с њима не дели ништа особено.
suggest-nothing = Ништа га не повезује ни с једном од ових особа.

suggest-too-young =
    { $age ->
        [one] То није { $person }: дело је објављено када је та особа имала { $age } годину.
        [few] То није { $person }: дело је објављено када је та особа имала { $age } године.
       *[other] То није { $person }: дело је објављено када је та особа имала { $age } година.
    }
suggest-not-born = То није { $person }: дело је објављено пре рођења те особе.

suggest-doubt-rival = Могло би да припада и особи { $person }.
suggest-doubt-unknown = О особи { $person } се још ништа не зна, па би могло бити њено.
suggest-doubt-alone = Засад је позната само једна особа, а дело би могло бити друге.
suggest-doubt-generic = Ништа особено га не везује за ову особу. Може бити неког ко још није наведен.
suggest-doubt-weak = Везе са овом особом су слабе. Може бити неког ко још није наведен.
suggest-doubt-missing = Нека дела су прерана за све ове особе, па неко недостаје.
suggest-doubt-posthumous = Објављено је после смрти ове особе, па издавач и сарадници мало доказују.
suggest-doubt-twice = Ово име наводи двапут, па можда припада двема особама.

scan-too-early =
    { $count ->
        [1] Једно дело је објављено пре него што је особа напунила 15 година: { $work }.
        [one] { $count } дело је објављено пре него што је особа напунила 15 година, а прво је { $work }.
        [few] { $count } дела су објављена пре него што је особа напунила 15 година, а прво је { $work }.
       *[other] { $count } дела је објављено пре него што је особа напунила 15 година, а прво је { $work }.
    }
scan-twice = Једно дело двапут наводи ово име: { $work }.
scan-groups =
    { $count ->
        [1] Дела чине { $count } групу.
        [one] Дела чине { $count } групу која има мало заједничког.
        [few] Дела чине { $count } групе које имају мало заједничког.
       *[other] Дела чине { $count } група које имају мало заједничког.
    }
scan-group =
    { $count ->
        [one] { $count } дело: { $label }
        [few] { $count } дела: { $label }
       *[other] { $count } дела: { $label }
    }
scan-loose =
    { $count ->
        [1] Једно дело је слабо повезано са осталима: { $work }.
        [one] { $count } дело је слабо повезано са осталима, на пример { $work }.
        [few] { $count } дела су слабо повезана са осталима, на пример { $work }.
       *[other] { $count } дела је слабо повезано са осталима, на пример { $work }.
    }
log-dismiss = Означено као једна особа: { $authority }

suggest-line = { $work } { $title } → { $target } ({ $confidence ->
    [sure] сигурно
    [likely] вероватно
   *[unknown] непознато
})
suggest-line-nobody = { $work } { $title } → ниједна од ових особа
suggest-question = Највише би разјаснила одлука о делу { $work }.
suggest-question-sure = Сви предлози су сигурни. Највише вреди проверити дело { $work }.
scan-line =
    { $count ->
        [one] { $score }  { $heading } (ID { $id }, { $count } дело)
        [few] { $score }  { $heading } (ID { $id }, { $count } дела)
       *[other] { $score }  { $heading } (ID { $id }, { $count } дела)
    }
scan-none = Изгледа да ниједан нормативни запис не меша особе.

calibrate-rehearsed = Раздвајања су испробана на особама које овај каталог већ разликује, са скривеним везама. Имена: { $names }, дела: { $works }.
calibrate-sure = Сигурни предлози: тачних { $right } од { $sure } ({ $percent }%), погрешних { $wrong }.
calibrate-by-hand = Дела о којима је пре тога требало одлучити ручно: { $decided } од { $works } ({ $percent }%).
calibrate-unlisted = То важи када су све особе додате на почетку. Када се свака дода тек кад се нађе њено дело: { $outcome }.
calibrate-never-sure = Ниједан предлог није био сигуран, па је о сваком делу требало одлучити ручно.
calibrate-rough = Имена је премало за више од грубе процене. За прилагођавање тежина потребно их је бар { $needed }.
calibrate-no-names = За пробу је премало имена: ниједно не деле две особе које обе имају дела. Увезите неколико имењака са њиховим делима и покушајте поново.
calibrate-built-in = Предлози користе уграђене тежине.
calibrate-own-weights = Предлози користе тежине прилагођене овом каталогу. Имена којима су прилагођене ({ $count }) изостављена су из пробе.
calibrate-too-few = { $file } има премало имена за прилагођавање тежина: { $found }, а потребно је бар { $needed }. Име се рачуна ако га носе две особе и обе имају дела. Увезите још имењака са њиховим делима. Ништа није промењено.
calibrate-fitted = Имена којима су нове тежине прилагођене: { $fitted }. Друга имена, на којима су испробане: { $names }, њихова дела: { $works }.
calibrate-outcome = ручно одлучених { $decided }, сигурних { $sure }, од тога погрешних { $wrong }
calibrate-old = Старе тежине: { $outcome }.
calibrate-new = Нове тежине: { $outcome }.
calibrate-kept = Нове тежине су се показале боље и сада се користе у овом каталогу. Ово може да се поништи.
calibrate-less-safe = Када се свака особа дода тек кад се нађе њено дело, нове тежине дају више погрешних веза: { $new } према { $old }. Зато ништа није промењено.
calibrate-not-kept = Нове тежине се нису показале боље, па ништа није промењено.
log-fit-weights = Тежине предлога прилагођене овом каталогу (имена: { $count })
log-reset-weights = Повратак на уграђене тежине

suggest-bad-weights = Тежине уграђене у ову копију програма namesake не могу да се прочитају: { $cause }. Поново инсталирајте namesake.
