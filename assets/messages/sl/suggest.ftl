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
suggest-cited = Zapis predlagane osebe navaja ta naslov: { $work }.
suggest-record-identifier = Ima šifro raziskovalca ali ISNI iz normativnega zapisa te osebe: { $what }.
suggest-record-dates = Značnica ima letnice iz normativnega zapisa te osebe: { $what }.
suggest-record-variant = Navaja variantno ime ali psevdonim te osebe: { $what }.
suggest-record-forename = Na naslovni strani je ime te osebe: { $what }.
suggest-record-mentions = Zapis predlagane osebe omenja: { $what }.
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
suggest-doubt-missing = Podobno je tudi delom, ki so prezgodnja za vse te osebe.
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
scan-line =
    { $count ->
        [one] { $score }  { $heading } (ID { $id }, { $count } delo)
        [two] { $score }  { $heading } (ID { $id }, { $count } deli)
        [few] { $score }  { $heading } (ID { $id }, { $count } dela)
       *[other] { $score }  { $heading } (ID { $id }, { $count } del)
    }
scan-none = Ni videti, da bi kateri normativni zapis mešal osebe.

suggest-bad-weights = Uteži, vgrajenih v to kopijo programa namesake, ni mogoče prebrati: { $cause }. Znova namestite namesake.
