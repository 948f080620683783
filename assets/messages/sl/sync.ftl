# Model-translated from the English.

sync-chain = Delo { $work }, polje { $tag }: povezava vodi od { $from } prek { $through } do { $to }.
sync-left = Delo { $work }, polje { $tag }, ostane povezano z zapisom { $link }. { $why }
sync-doubt = Delo { $work }, polje { $tag }, ostane nespremenjeno. { $why } Če je povezava pravilna, jo sprejmite (namesake accept { $work }). Sicer delo dodelite pravi osebi.
sync-other-dates = Delo { $work }, polje { $tag }, je navajalo { $expected }, zdaj pa navaja { $found }. { $why } Preverite, čigavo je.
obstacle-cycle = Povezave vodijo v krogu ({ $way }). Odstranite delo iz enega od polj 990 ali popravite naslednika.
obstacle-split = Normativni zapis { $authority } je razdružen, zato ga usklajevanje preskoči. Delo prevežite ročno.
obstacle-missing = Normativnega zapisa { $authority } ni v katalogu. Uvozite ga ali popravite ID.
obstacle-no-successor = Normativni zapis { $authority } je izbrisan in nima natanko enega naslednika. Vpišite ga v 001$x.
obstacle-disagreement = Polja 990 normativnega zapisa { $authority } pošiljajo delo različnim osebam. Dodelite ga znova.
obstacle-wrong-entity = Normativni zapis { $authority } opisuje drugo vrsto entitete kot ta značnica. Popravite povezavo.
doubt-other-name = Navaja ime { $name }, normativni zapis { $authority } pa je { $heading } in takega imena nima.
doubt-other-system = Delo je iz drugega sistema kot normativni zapis { $authority } ({ $heading }), tam pa ta ID lahko pripada drugi osebi.
doubt-swapped = Normativni zapis { $authority } je zdaj { $heading }, povezava pa morda pomeni osebo { $other }, ki je imela ta ID pred zamenjavo in ima zdaj { $now_at }.
doubt-other-person = Normativni zapis { $authority } je { $heading }, povezava pa morda pomeni osebo { $other }, ki je imela ta ID v drugem izvozu.
