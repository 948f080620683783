# Model-translated from the English.

error-reading = Nuk mund të lexohet { $file }: { $cause }
error-writing = Nuk mund të shkruhet { $file }: { $cause }
error-cancelled = U ndërpre. Nuk u ndryshua asgjë.
error-output-closed = Dalja u mbyll para fundit.
error-report-lost = Hapi u krye, prandaj mos e përsëritni. Vetëm raporti i tij nuk mundi të shkruhej: { $cause }.
error-nothing-to-write = Nuk ka asgjë për të eksportuar, prandaj skedari { $file } nuk u shkrua.
cause-not-found = nuk ka skedar ose dosje të tillë. Kontrolloni emrin.
cause-not-allowed = nuk keni leje. Zgjidhni një vend tjetër ose kërkoni qasje.
cause-disk-full = disku është plot. Lironi hapësirë dhe provoni sërish.
cause-folder = kjo është dosje. Jepni një skedar.
cause-other = { $cause }.
cause-in-use = skedari është i hapur në një program tjetër, për shembull në Excel. Mbylleni atje dhe provoni sërish.
