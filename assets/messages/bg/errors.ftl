# Model-translated from the English.

error-reading = Неуспешно четене на { $file }: { $cause }
error-writing = Неуспешно записване на { $file }: { $cause }
error-cancelled = Спряно. Нищо не е променено.
error-output-closed = Изходът беше затворен преди края.
error-report-lost = Стъпката е изпълнена, затова не я повтаряйте. Само отчетът за нея не можа да бъде записан: { $cause }.
error-nothing-to-write = Няма нищо за експортиране, затова файлът { $file } не е записан.
cause-not-found = няма такъв файл или папка. Проверете името.
cause-not-allowed = нямате нужните права. Изберете друго място или поискайте достъп.
cause-disk-full = дискът е пълен. Освободете място и опитайте отново.
cause-folder = това е папка. Посочете файл.
cause-other = { $cause }.
cause-in-use = файлът е отворен в друга програма, например Excel. Затворете го там и опитайте отново.
