//! Joins the ordinary fields.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use foldhash::{HashMap, HashSet};

use super::{Side, Versions, versions::Chooser};
use crate::{
    dialect::describes_person,
    marc::{Field, Record, Tag},
    sync::generated::inserted_in_tag_order,
    text,
};

/// How many fields are tried as the new version of a changed one. Fields keep their order, so it is among the first
/// that are left, and a paper with thousands of authors must not take long.
const MAX_CANDIDATES: usize = 32;

/// One version's fields with one tag.
type Fields<'a> = Vec<Field<'a>>;

/// What must change in the imported fields to give the joined ones.
#[derive(Default)]
struct Changes<'a> {
    /// By an imported field's [`address`], what stands in its place. `None` removes it.
    replaced: HashMap<Address, Option<Field<'a>>>,
    added: Fields<'a>,
}

type Address = *const str;

/// Two fields may read the same, so they are told apart by where their text is.
fn address(field: Field<'_>) -> Address {
    field.content
}

/// The imported record's fields, with the changes that were made here. Skipped fields are left as they were imported.
pub(super) fn joined_fields<'a>(
    versions: Versions<'a>,
    is_skipped: &dyn Fn(Field<'_>) -> bool,
    chooser: &mut Chooser,
) -> Fields<'a> {
    let by_tag = |record: &'a Record| {
        let mut fields: BTreeMap<Tag, Fields<'a>> = BTreeMap::new();
        for field in record.fields().filter(|field| !is_skipped(*field)) {
            fields.entry(field.tag).or_default().push(field);
        }
        fields
    };
    let [base, mine, imported] = [versions.base, versions.mine, versions.imported].map(by_tag);
    let mut changes = Changes::default();
    for tag in base.keys().chain(mine.keys()).collect::<BTreeSet<_>>() {
        let [base, mine, imported] =
            [&base, &mine, &imported].map(|fields| fields.get(tag).map_or(&[][..], Vec::as_slice));
        let mine = SideChanges::of(base, mine);
        let imported = SideChanges::of(base, imported);
        join_changed(base, &mine, &imported, chooser, &mut changes);
        join_added(versions, &mine.added, &imported, chooser, &mut changes);
    }

    let mut fields: Fields<'a> = Vec::new();
    for field in versions.imported.fields() {
        match changes.replaced.get(&address(field)) {
            Some(new) => fields.extend(*new),
            None => fields.push(field),
        }
    }
    inserted_in_tag_order(fields, changes.added)
}

/// What one side has done with the fields that have one tag.
struct SideChanges<'a> {
    /// What has become of each of the base's fields. `None` if it is removed.
    of_base: Vec<Option<Field<'a>>>,
    added: Fields<'a>,
}

impl<'a> SideChanges<'a> {
    /// Nothing in a field says which earlier one it is a version of, so it is taken to be the likest of those that
    /// have gone.
    fn of(base: &[Field<'a>], side: &[Field<'a>]) -> Self {
        let mut positions: HashMap<_, VecDeque<usize>> = HashMap::default();
        for (index, field) in side.iter().enumerate() {
            positions.entry(field.key()).or_default().push_back(index);
        }
        let mut unmatched: Vec<Option<Field<'a>>> = side.iter().copied().map(Some).collect();
        let mut of_base: Vec<Option<Field<'a>>> = Vec::new();
        for old in base {
            let index = positions.get_mut(&old.key()).and_then(VecDeque::pop_front);
            of_base.push(index.and_then(|index| unmatched[index].take()));
        }

        let mut added: VecDeque<Field<'a>> = unmatched.into_iter().flatten().collect();
        let has_as_many = side.len() == base.len();
        for (old, new) in base
            .iter()
            .zip(&mut of_base)
            .filter(|(_, new)| new.is_none())
        {
            let likeness = |index: &usize| shared_subfields(*old, added[*index]);
            // `rev` makes the first one win a tie.
            let likest = (0..added.len().min(MAX_CANDIDATES))
                .rev()
                .max_by_key(likeness);
            if let Some(index) = likest.filter(|index| has_as_many || likeness(index) > 0) {
                *new = added.remove(index);
            }
        }
        Self {
            of_base,
            added: added.into(),
        }
    }
}

fn shared_subfields(one: Field<'_>, other: Field<'_>) -> usize {
    let is_shared = |subfield: &_| other.subfields().any(|other| other == *subfield);
    one.subfields().filter(is_shared).count()
}

fn join_changed<'a>(
    base: &[Field<'a>],
    mine: &SideChanges<'a>,
    imported: &SideChanges<'a>,
    chooser: &mut Chooser,
    changes: &mut Changes<'a>,
) {
    for ((old, own), new) in base.iter().zip(&mine.of_base).zip(&imported.of_base) {
        let side = match (*own, *new) {
            (Some(own), Some(new)) if includes_change(new, *old, own) => Side::Imported,
            (Some(own), Some(new)) if includes_change(own, *old, new) => Side::Mine,
            _ => chooser.side(Some(old.key()), own.map(Field::key), new.map(Field::key)),
        };
        match (side, *new) {
            (Side::Imported, _) => {}
            (Side::Mine, Some(new)) => {
                changes.replaced.insert(address(new), *own);
            }
            (Side::Mine, None) => changes.added.extend(*own),
        }
    }
}

/// Whether `field` has all that the step from `old` to `changed` has changed, and perhaps more.
fn includes_change(field: Field<'_>, old: Field<'_>, changed: Field<'_>) -> bool {
    if field.control {
        return changed.is_equivalent(old) || changed.is_equivalent(field);
    }
    let has_same = |one: Field<'_>, code: char| {
        one.values(code)
            .map(text::composed)
            .eq(changed.values(code).map(text::composed))
    };
    let mut codes = old
        .subfields()
        .chain(changed.subfields())
        .map(|subfield| subfield.code);
    [old.indicators(), field.indicators()].contains(&changed.indicators())
        && codes.all(|code| has_same(old, code) || has_same(field, code))
}

fn join_added<'a>(
    versions: Versions<'_>,
    own_fields: &[Field<'a>],
    imported: &SideChanges<'a>,
    chooser: &mut Chooser,
    changes: &mut Changes<'a>,
) {
    let present = imported.of_base.iter().flatten().chain(&imported.added);
    let present: HashSet<_> = present.map(|field| field.key()).collect();
    let own_keys: HashSet<_> = own_fields.iter().map(|field| field.key()).collect();
    let mut rivals = imported
        .added
        .iter()
        .filter(|new| !own_keys.contains(&new.key()));

    for own in own_fields
        .iter()
        .filter(|own| !present.contains(&own.key()))
    {
        if versions.was_made_here() && versions.dialect.is_only_proposed(own.tag) {
            continue;
        }
        let rival = if versions.dialect.is_repeatable(own.tag) {
            None
        } else {
            rivals.next()
        };
        match rival {
            None => changes.added.push(*own),
            Some(new) if is_completed_by(versions, *own, *new) => {}
            Some(new) => {
                if chooser.clash() == Side::Mine {
                    changes.replaced.insert(address(*new), Some(*own));
                }
            }
        }
    }
}

/// Whether the imported field is ours, as the library system has taken it in.
///
/// A record that was made here is only a proposal. The library system gives it codes of its own, and the cataloguer
/// who enters it may know more about the person.
fn is_completed_by(versions: Versions<'_>, own: Field<'_>, imported: Field<'_>) -> bool {
    if versions.was_made_here() {
        let has_each_part = own
            .subfields()
            .all(|subfield| imported.value(subfield.code).is_some());
        return has_each_part || !describes_person(own, versions.dialect);
    }
    !own.control && shared_subfields(own, imported) == own.subfields().count()
}
