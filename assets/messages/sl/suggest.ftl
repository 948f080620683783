# Model-translated from the English.

suggest-work = { $title }, { $year }
suggest-work-undated = { $title }
suggest-work-open = { $work } (predlagano)

suggest-group = { $years } · { $field }
suggest-group-with = { $years } · { $field } · sodeluje { $partner }

suggest-same-title = Isti naslov kot pri delu { $work }.
suggest-same-author = Isti soavtor kot pri delu { $work }: { $what }.
suggest-same-contributor = Isti sodelavec kot pri delu { $work }: { $what }.
suggest-same-role = Ista oseba kot pri delu { $work }: { $what } ({ $role }).
suggest-same-identifier = Ista šifra raziskovalca ali ISNI kot pri delu { $work }: { $what }.
suggest-same-dates = Iste letnice v značnici kot pri delu { $work }: { $what }.
suggest-same-variant = Isto variantno ime ali psevdonim kot { $work }: { $what }.
suggest-same-institution = Ista koda ustanove kot pri delu { $work }: { $what }.
suggest-same-affiliation = Navedba ustanove ima skupne besede s tisto pri delu { $work }: { $what }.
suggest-same-body = Ista korporacija kot pri delu { $work }: { $what }.
suggest-same-series = Ista zbirka ali revija kot pri delu { $work }: { $what }.
suggest-same-subject = Isti predmet kot pri delu { $work }: { $what }.
suggest-same-class = Isti vrstilec kot pri delu { $work }: { $what }.
suggest-same-publisher = Isti založnik kot pri delu { $work }: { $what }.
suggest-same-words = Skupne besede z delom { $work }: { $what }.
suggest-same-forename = Isto ime na naslovni strani kot pri delu { $work }: { $what }.
suggest-same-form = Ista zvrst kot pri delu { $work }: { $what }.
suggest-same-named = Naslov imenuje to osebo, kot pri delu { $work }.
suggest-cited = Zapis predlagane osebe navaja ta naslov: { $work }.
suggest-record-identifier = Ima šifro raziskovalca ali ISNI iz normativnega zapisa te osebe: { $what }.
suggest-record-dates = Značnica ima letnice iz normativnega zapisa te osebe: { $what }.
suggest-record-variant = Navaja variantno ime ali psevdonim te osebe: { $what }.
suggest-record-forename = Na naslovni strani je ime te osebe: { $what }.
suggest-record-mentions = Zapis predlagane osebe omenja: { $what }.
suggest-of-age = Starost osebe ob izidu: { $age }.
suggest-same-years = Iz približno istega časa kot delo { $work }.
suggest-resembles = Na splošno je podobno delom te osebe, vendar z njimi nima skupnih posebnosti.
suggest-nothing = Nič ga ne povezuje z nobeno od teh oseb.

suggest-too-young =
    { $age ->
        [one] To ni { $person }: ob izidu je imela ta oseba { $age } leto.
        [two] To ni { $person }: ob izidu je imela ta oseba { $age } leti.
        [few] To ni { $person }: ob izidu je imela ta oseba { $age } leta.
       *[other] To ni { $person }: ob izidu je imela ta oseba { $age } let.
    }
suggest-not-born = To ni { $person }: delo je izšlo pred rojstvom te osebe.

suggest-doubt-rival = Lahko bi pripadalo tudi osebi { $person }.
suggest-doubt-unknown = O osebi { $person } še ni nič znano, zato bi lahko bilo njeno.
suggest-doubt-alone = Doslej je znana le ena oseba, delo pa bi lahko bilo od druge.
suggest-doubt-generic = Nič značilnega ga ne veže na to osebo. Lahko je od koga, ki še ni naveden.
suggest-doubt-weak = Vezi s to osebo so šibke. Lahko je od koga, ki še ni naveden.
suggest-doubt-missing = Nekatera dela so prezgodnja za vse te osebe, torej nekdo manjka.
suggest-doubt-posthumous = Izšlo je po smrti te osebe, zato založnik in sodelavci ne povedo veliko.
suggest-doubt-twice = To ime navaja dvakrat, zato morda pripada dvema osebama.

scan-too-early =
    { $count ->
        [1] Eno delo je izšlo, preden je oseba dopolnila 15 let: { $work }.
        [one] { $count } delo je izšlo, preden je oseba dopolnila 15 let, prvo je { $work }.
        [two] { $count } deli sta izšli, preden je oseba dopolnila 15 let, prvo je { $work }.
        [few] { $count } dela so izšla, preden je oseba dopolnila 15 let, prvo je { $work }.
       *[other] { $count } del je izšlo, preden je oseba dopolnila 15 let, prvo je { $work }.
    }
scan-twice = Eno delo navaja to ime dvakrat: { $work }.
scan-groups =
    { $count ->
        [1] Dela tvorijo { $count } skupino.
        [one] Dela tvorijo { $count } skupino, ki ima malo skupnega.
        [two] Dela tvorijo { $count } skupini, ki imata malo skupnega.
        [few] Dela tvorijo { $count } skupine, ki imajo malo skupnega.
       *[other] Dela tvorijo { $count } skupin, ki imajo malo skupnega.
    }
scan-group =
    { $count ->
        [one] { $count } delo: { $label }
        [two] { $count } deli: { $label }
        [few] { $count } dela: { $label }
       *[other] { $count } del: { $label }
    }
scan-loose =
    { $count ->
        [1] Eno delo je le ohlapno povezano z drugimi: { $work }.
        [one] { $count } delo je le ohlapno povezano z drugimi, na primer { $work }.
        [two] { $count } deli sta le ohlapno povezani z drugimi, na primer { $work }.
        [few] { $count } dela so le ohlapno povezana z drugimi, na primer { $work }.
       *[other] { $count } del je le ohlapno povezanih z drugimi, na primer { $work }.
    }
log-dismiss = Označeno kot ena oseba: { $authority }

suggest-line = { $work } { $title } → { $target } ({ $confidence ->
    [sure] zanesljivo
    [likely] verjetno
   *[unknown] neznano
})
suggest-line-nobody = { $work } { $title } → nobena od teh oseb
suggest-question = Največ bi razjasnila odločitev o delu { $work }.
suggest-question-sure = Vsi predlogi so zanesljivi. Najbolj se splača preveriti delo { $work }.
scan-line =
    { $count ->
        [one] { $score }  { $heading } (ID { $id }, { $count } delo)
        [two] { $score }  { $heading } (ID { $id }, { $count } deli)
        [few] { $score }  { $heading } (ID { $id }, { $count } dela)
       *[other] { $score }  { $heading } (ID { $id }, { $count } del)
    }
scan-none = Ni videti, da bi kateri normativni zapis mešal osebe.

calibrate-rehearsed = Razdružitve so bile preizkušene na osebah, ki jih ta katalog že razlikuje, s skritimi povezavami. Imena: { $names }, dela: { $works }.
calibrate-sure = Zanesljivi predlogi: pravilnih { $right } od { $sure } ({ $percent } %), napačnih { $wrong }.
calibrate-by-hand = Dela, o katerih je bilo treba prej odločiti ročno: { $decided } od { $works } ({ $percent } %).
calibrate-unlisted = To velja, če so vse osebe dodane na začetku. Če je vsaka dodana šele, ko se najde njeno delo: { $outcome }.
calibrate-never-sure = Noben predlog ni bil zanesljiv, zato je bilo treba o vsakem delu odločiti ročno.
calibrate-rough = Imen je premalo za kaj več kot grobo oceno. Za prilagoditev uteži jih je potrebnih vsaj { $needed }.
calibrate-no-names = Za preizkus je premalo imen: nobenega si ne delita dve osebi, ki imata obe dela. Uvozite nekaj soimenjakov z njihovimi deli in poskusite znova.
calibrate-built-in = Predlogi uporabljajo vgrajene uteži.
calibrate-own-weights = Predlogi uporabljajo uteži, prilagojene temu katalogu. Imena, ki so jim bile prilagojene ({ $count }), so iz preizkusa izpuščena.
calibrate-too-few = { $file } ima premalo imen za prilagoditev uteži: { $found }, potrebnih pa je vsaj { $needed }. Ime šteje, če ga imata dve osebi in imata obe dela. Uvozite več soimenjakov z njihovimi deli. Nič ni bilo spremenjeno.
calibrate-fitted = Imena, ki so jim bile nove uteži prilagojene: { $fitted }. Druga imena, na katerih so bile preizkušene: { $names }, njihova dela: { $works }.
calibrate-outcome = ročno odločenih { $decided }, zanesljivih { $sure }, od teh napačnih { $wrong }
calibrate-old = Stare uteži: { $outcome }.
calibrate-new = Nove uteži: { $outcome }.
calibrate-kept = Nove uteži so se izkazale bolje in so zdaj v uporabi v tem katalogu. To je mogoče razveljaviti.
calibrate-less-safe = Če je vsaka oseba dodana šele, ko se najde njeno delo, dajo nove uteži več napačnih povezav: { $new } proti { $old }. Zato ni bilo nič spremenjeno.
calibrate-not-kept = Nove uteži se niso izkazale bolje, zato ni bilo nič spremenjeno.
log-fit-weights = Uteži predlogov prilagojene temu katalogu (imena: { $count })
log-reset-weights = Vrnitev na vgrajene uteži

suggest-bad-weights = Uteži, vgrajenih v to kopijo programa namesake, ni mogoče prebrati: { $cause }. Znova namestite namesake.
