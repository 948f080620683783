# Model-translated from the English.

exchange-too-large = Датотека { $file } већа је од { $megabytes } MB и није учитана. Проверите да ли је то права датотека.

csv-column-work = ID дела
csv-column-decision = Одлука
csv-column-target = Циљни ID
csv-column-note = Напомена
csv-column-source = Изворни ID
csv-column-stamp = Стање при извозу
csv-column-person = Особа
csv-column-title = Наслов
csv-column-year = Година
csv-column-role = Улога
csv-column-with = Остали сарадници
csv-column-publisher = Издавач

csv-stays = остаје
csv-moves = преноси се
csv-aside = одложено
csv-both = наводи обе
csv-committed = потврђено
csv-undecided = неодлучено

list-done =
    { $count ->
        [one] Са списка је преузето { $count } дело.
        [few] Са списка су преузета { $count } дела.
       *[other] Са списка је преузето { $count } дела.
    }
list-empty = { $file }: нема ниједног ID-а дела са одлуком, па ништа није промењено. Упишите сваки ID у посебан ред или попуните одлуке.
list-nothing-usable =
    { $count ->
        [1] Ништа није промењено. { $first }
        [one] Ништа није промењено јер ниједан ред није употребљив. Први од { $count } проблема: { $first }
        [few] Ништа није промењено јер ниједан ред није употребљив. Први од { $count } проблема: { $first }
       *[other] Ништа није промењено јер ниједан ред није употребљив. Први од { $count } проблема: { $first }
    }
list-problem = { $file }, ред { $line }: { $why }
list-more-problems = Остали проблеми, који нису наведени: { $count }.
list-blank = Редови без одлуке, чија су дела остала непромењена: { $count }.
list-title = Почетни редови без повезаног дела, схваћени као наслов: { $count }.
list-replaced = Раније одлуке које је списак заменио: { $count }. Поништавање их враћа.
list-person-added = Особа { $heading } ({ $authority }) додата је у план.
list-column-taken = Списак нема заглавље које означава ID-ове дела. Узети су из колоне { $column }.

list-too-long = Списак има превише редова или речи (највише { $limit }). Проверите да ли је то права датотека или је поделите.
list-no-id = Недостаје ID дела. Упишите га.
list-not-linked = „{ $text }“ није ID дела повезаног с нормативним записом { $source }. Проверите га.
list-rounded = Програм за табеле заокружио је ID на { $text }. Форматирајте колону као текст и поново унесите ID.
list-zeros = { $text } одговара већем броју ID-ова који се разликују по водећим нулама. Форматирајте колону као текст и унесите цео ID.
list-two-readings = „{ $text }“ може да се прочита на два начина. Упишите сваки ID у посебан ред, само цифрама.
list-doubtful = { $text } је можда година или број реда. Ако је ID дела, испред њега упишите ID=.
list-unclear = Није јасно шта је у „{ $text }“ ID дела. Испред њега упишите ID= или додајте списку заглавље.
list-no-decision = У реду нема одлуке. Изаберите циљни запис за цео списак или додајте колону са одлукама.
list-no-target = У реду не пише ко добија дело. Додајте циљни ID.
list-bad-decision = „{ $text }“ није одлука. Упишите циљни ID, „{ $stays }“ или „{ $aside }“.
list-stray-decision = „{ $text }“ је можда одлука. Ако јесте, назовите њену колону у заглављу „{ $column }“; ако није, уклоните тај текст.
list-decision-contradicts-target = Одлука „{ $decision }“ не слаже се с циљним записом „{ $target }“. Исправите једно или друго.
list-contradicts = Ред { $other } каже нешто друго о делу { $work }, па ниједан није узет у обзир. Задржите исправан.
list-other-source = Ред се односи на нормативни запис { $other }, а не на { $source }. Проверите да ли је то права датотека.
list-other-placeholder = У овом плану { $target } није { $heading }. Исправите циљни ID, а ако је тачан, испразните ћелију у колони „{ $column }“.
list-other-person = Листа под ID { $id } подразумева особу { $listed }, а овде је то { $heading }. Поново извезите табелу и сваку одлуку препишите према особи.
list-above-header = Дело стоји изнад заглавља. Преместите га испод.
list-column-twice = У заглављу има више колона попут „{ $column }“. Преименујте оне које не треба користити.
list-too-many-cells = Ред има више ћелија него заглавље, па су можда померене. Текст који садржи знак за раздвајање колона ставите под наводнике.
list-open-quote = Наводник није затворен, па је изостављено све до реда { $last }. Затворите га или уклоните.

plan-file-none = Нормативни запис { $source } нема недовршен план за извоз. За потврђено раздвајање извезите извештај.
plan-file-too-large = План за нормативни запис { $source } био би са записима већи од { $megabytes } MB. Уместо њега извезите одлуке као CSV.
plan-file-opened = Отворен је план: { $heading } ({ $source }). Одлучена дела: { $count }.
plan-file-imported = С планом је увезено оно што је овде недостајало: нормативни записи: { $authorities }, дела: { $works }.
plan-file-replaced = План је заменио ваше одлуке о нормативном запису { $source }. Поништавање их враћа.
plan-file-authorities-differ = Ови нормативни записи разликују се од оних у датотеци; задржани су ваши: { $ids }.
plan-file-works-differ = Ова дела се разликују од оних у датотеци; задржана су ваша: { $ids }.
plan-file-more-works = Ова дела су овде повезана, али их аутор плана није имао, па су неодлучена: { $ids }.
plan-file-decision-dropped = Одлука о делу { $work } је изостављена. { $why }
plan-file-renumbered = Нова особа { $there } у овом каталогу има помоћни ID { $here }.
plan-file-foreign = { $file } није план програма namesake. Изаберите датотеку која је извезена као план.
plan-file-newer = Датотеку { $file } направила је новија верзија програма namesake (формат { $version }; ова чита највише { $supported }). Ажурирајте namesake.
plan-file-from-demo = Датотека { $file } настала је у демоу, где су ID-ови измишљени. Ништа није промењено. Отворите је у демоу.
plan-file-into-demo = Датотека { $file } садржи праве записе, а демо их не прима. Отворите је у свом каталогу.
plan-file-other-person = Нормативни запис { $authority } у датотеци { $file } је { $found }, а у овом каталогу { $expected }. { $why } Ништа није промењено. Отворите план у новом каталогу.
plan-file-damaged = План у датотеци { $file } је оштећен, па ништа није промењено. Затражите да се поново извезе. { $why }
plan-file-cut-off = Датотека се прерано завршава.
plan-file-unreadable = Ред { $line } не може да се прочита.
plan-file-too-many = Садржи превише особа или измена (највише { $limit }).
plan-file-bad-id = „{ $id }“ не може да буде ID.
plan-file-repeated = ID { $id } се јавља двапут.
plan-file-bad-record = Запис { $id } не може да се прочита или има други ID.
plan-file-no-record = Недостаје нормативни запис { $id }.
plan-file-unlinked = Дело { $id } није повезано са изворним записом.
plan-file-not-among-people = Нормативни запис { $id } није међу особама у плану.
plan-file-bad-edit = Измена { $number } није од оних које прави namesake.

report-title = Раздвајање: { $heading } (ID { $source })
report-merge-title = Спајање записа { $source } са записом { $target }
report-named = { $name } (ID { $id })
report-demo = Ово је из демоа, где су ID-ови измишљени. Ништа од овога не уносите у библиотечки систем.
report-state = Стање: { $state }.
report-state-planned = Ово је план. Још није потврђен.
report-state-blocked =
    { $count ->
        [one] Овај план има { $count } грешку и не може да се потврди. Још га не уносите.
        [few] Овај план има { $count } грешке и не може да се потврди. Још га не уносите.
       *[other] Овај план има { $count } грешака и не може да се потврди. Још га не уносите.
    }
report-state-committed =
    { $count ->
        [one] Раздвајање је потврђено. Треба превезати још { $count } дело.
        [few] Раздвајање је потврђено. Треба превезати још { $count } дела.
       *[other] Раздвајање је потврђено. Треба превезати још { $count } дела.
    }
report-state-relinked = Раздвајање је потврђено и дела су превезана у каталогизаторовој копији записа. То још не значи да их је превезао и библиотечки систем.
report-state-elsewhere = Раздвајање је потврђено, али сада нису сва дела повезана онако како је одлучено. Њихово стање је наведено ниже.
report-state-nothing = Ни за једно дело није планиран нити потврђен пренос.
report-counts = Дела која се преносе: { $moving }. Која остају: { $staying }. Одложена: { $aside }. Неодлучена: { $undecided }.
report-people = Особе
report-column-id = ID
report-column-heading = Одредница
report-column-record = Запис
report-column-works = Дела
report-column-evidence = Докази
report-column-stage = Стање
report-column-link-to = Превезати на
report-column-why = Зашто
report-column-done = Урађено
report-is-source = запис који се раздваја
report-is-duplicate = дупликат
report-is-existing = постојећи запис
report-is-new = нови запис
report-is-placeholder = нови запис, још без ID-а
report-findings = Налази
report-no-findings = Нема грешака ни упозорења.
report-error = Грешка:
report-warning = Упозорење:
report-relinks = Поља 990
report-relinks-comarc = Нормативни запис { $source } треба да има ова поља.
report-relinks-other = Поље 990 постоји само у формату COMARC. Овде оно само бележи раздвајање: учитајте превезана дела у библиотечки систем.
report-no-relinks = Нормативном запису { $source } није потребно поље 990.
report-successors-instead = Нормативном запису { $source } није потребно поље 990. Уместо тога треба унети његов статус и наследнике.
report-worklist = Радна листа
report-worklist-about = Ова дела ручно превежите или проверите.
report-moved = Дела која добија { $person }
report-evidence-about = Сваку одлуку донео је каталогизатор. Докази су оно што namesake налази у записима.
report-no-evidence = Процена каталогизатора.
report-stage-planned = планирано
report-stage-planned-by-hand = планирано, ручно
report-stage-committed = чека усклађивање
report-stage-committed-by-hand = за ручно превезивање
report-stage-relinked = превезано
report-stage-elsewhere = сада повезано другде
report-left = Дела која задржава { $person }
report-changes-authorities = Пре и после: нормативни записи
report-changes-moved = Пре и после: дела која се преносе
report-changes-refreshed = Пре и после: остала дела која усклађивање мења
report-changes-about = Ред са знаком − је поље пре промене, а ред са знаком + после ње. Уклоњено је прецртано, а додато подвучено.
report-footer = Израдио програм namesake { $version } дана { $date }.

log-assign-list = Одлучено о делима записа { $source } према списку { $file } (дела: { $count })
log-open-plan = Отворен план за { $source } из датотеке { $file }
