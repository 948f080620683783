# Model-translated from the English.

sync-chain = Дело { $work }, поље { $tag }: веза води од { $from } преко { $through } до { $to }.
sync-left = Дело { $work }, поље { $tag }, остаје повезано са записом { $link }. { $why }
sync-doubt = Дело { $work }, поље { $tag }, остаје неизмењено. { $why } Ако је веза исправна, прихватите је (namesake accept { $work }). Ако није, доделите дело правој особи.
sync-other-dates = Дело { $work }, поље { $tag }, наводило је { $expected }, а сада наводи { $found }. { $why } Проверите чије је.
obstacle-cycle = Везе воде укруг ({ $way }). Уклоните дело из једног поља 990 или исправите наследника.
obstacle-split = Нормативни запис { $authority } је раздвојен, па га усклађивање прескаче. Превежите дело ручно.
obstacle-missing = Нормативног записа { $authority } нема у каталогу. Увезите га или исправите ID.
obstacle-no-successor = Нормативни запис { $authority } је избрисан, а нема тачно једног наследника. Упишите га у 001$x.
obstacle-disagreement = Поља 990 нормативног записа { $authority } шаљу дело различитим особама. Доделите га поново.
obstacle-wrong-entity = Нормативни запис { $authority } описује другу врсту ентитета него ова одредница. Исправите везу.
doubt-other-name = Наводи име { $name }, а нормативни запис { $authority } је { $heading } и нема такво име.
doubt-other-system = Дело је из другог система него нормативни запис { $authority } ({ $heading }), а тамо тај ID може припадати другој особи.
doubt-swapped = Нормативни запис { $authority } сада је { $heading }, али веза можда значи особу { $other }, која је имала тај ID пре замене, а сада има { $now_at }.
doubt-other-person = Нормативни запис { $authority } је { $heading }, али веза можда значи особу { $other }, која је имала тај ID у другом извозу.
