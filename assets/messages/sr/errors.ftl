# Model-translated from the English.

error-reading = Није могуће прочитати { $file }: { $cause }
error-writing = Није могуће уписати { $file }: { $cause }
error-cancelled = Заустављено. Ништа није промењено.
error-output-closed = Излаз је затворен пре краја исписа.
error-report-lost = Корак је обављен, па га не понављајте. Само извештај о њему није било могуће исписати: { $cause }.
error-nothing-to-write = Нема шта да се извезе, па датотека { $file } није уписана.
cause-not-found = нема такве датотеке или фасцикле. Проверите назив.
cause-not-allowed = немате дозволу. Изаберите друго место или затражите приступ.
cause-disk-full = диск је пун. Ослободите простор и покушајте поново.
cause-folder = то је фасцикла. Наведите датотеку.
cause-other = { $cause }.
cause-in-use = датотека је отворена у другом програму, на пример у програму Excel. Затворите је тамо и покушајте поново.
