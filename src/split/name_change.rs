//! A change to some parts of a name, which can be made to a newer version of that name too.

use crate::{dialect::Name, text};

#[derive(Clone, Copy)]
pub(super) struct NameChange<'a> {
    pub before: &'a Name,
    pub after: &'a Name,
}

/// One part that changes.
struct PartChange<'a> {
    /// The part's position in [`Name::parts`].
    index: usize,
    code: char,
    before: &'a str,
    after: &'a str,
}

impl<'a> NameChange<'a> {
    fn parts(self) -> impl Iterator<Item = PartChange<'a>> {
        let pairs = self.before.parts().into_iter().zip(self.after.parts());
        pairs
            .enumerate()
            .map(|(index, ((code, before), (_, after)))| PartChange {
                index,
                code,
                before,
                after,
            })
            .filter(|part| part.before != part.after)
    }

    /// The name with the changed parts set, whatever it has there.
    pub fn forced_on(self, name: &Name) -> Name {
        self.applied(name, |_| true)
    }

    /// The name with the changed parts set, except those in which it has something else by now.
    pub fn applied_where_unchanged(self, name: &Name) -> Name {
        self.applied(name, |part| {
            text::is_equivalent(name.parts()[part.index].1, part.before)
        })
    }

    fn applied(self, name: &Name, is_wanted: impl Fn(&PartChange<'_>) -> bool) -> Name {
        let mut changed = name.clone();
        for part in self.parts().filter(is_wanted) {
            part.after.clone_into(changed.parts_mut()[part.index]);
        }
        changed
    }

    /// The first of the changed parts in which `name` has neither the old value nor the new one, as `$f1950-2024`.
    pub fn overtaken_part(self, name: &Name) -> Option<String> {
        self.parts().find_map(|part| {
            let (code, now) = name.parts()[part.index];
            // A heading has the new value in its own script.
            let is_respelled = text::script_of(now) != text::script_of(part.after)
                && text::fold(now) == text::fold(part.after);
            let is_expected = text::is_equivalent(now, part.before)
                || text::is_equivalent(now, part.after)
                || is_respelled;
            (!is_expected).then(|| format!("${code}{now}"))
        })
    }

    /// `$ckemik, $f1950- → $f1951-`. A part that is removed ends in its bare code.
    pub fn text(self) -> String {
        let describe = |PartChange {
                            code,
                            before,
                            after,
                            ..
                        }| match before {
            "" => format!("${code}{after}"),
            _ => format!("${code}{before} → ${code}{after}"),
        };
        let parts: Vec<String> = self.parts().map(describe).collect();
        parts.join(", ")
    }
}
