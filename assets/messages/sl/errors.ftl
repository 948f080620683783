# Model-translated from the English.

error-reading = Ni mogoče prebrati { $file }: { $cause }
error-writing = Ni mogoče zapisati { $file }: { $cause }
error-cancelled = Ustavljeno. Nič ni bilo spremenjeno.
error-output-closed = Izhod se je zaprl pred koncem izpisa.
error-report-lost = Korak je opravljen, zato ga ne ponavljajte. Le poročila o njem ni bilo mogoče zapisati: { $cause }.
error-nothing-to-write = Ni česa izvoziti, zato datoteka { $file } ni bila zapisana.
cause-not-found = take datoteke ali mape ni. Preverite ime.
cause-not-allowed = nimate dovoljenja. Izberite drugo mesto ali zaprosite za dostop.
cause-disk-full = disk je poln. Sprostite nekaj prostora in poskusite znova.
cause-folder = to je mapa. Navedite datoteko.
cause-other = { $cause }.
cause-in-use = datoteka je odprta v drugem programu, na primer v Excelu. Zaprite jo tam in poskusite znova.
