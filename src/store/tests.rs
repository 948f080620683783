//! The derived tables say the same as the records, however they were filled.

use std::{collections::BTreeSet, ops::Range, path::Path};

use proptest::{
    collection::{btree_set, vec},
    prelude::*,
    test_runner::{Config, RngSeed},
};

use super::{
    BulkLoader, Store, StoredRecord,
    link_buffer::LinkBuffer,
    link_groups::{GroupWriter, LinkTable},
};
use crate::{
    dialect::{Dialect, RecordKind},
    marc::records,
    progress::Progress,
};

fn empty_store() -> Store {
    Store::open_empty(Path::new("missing.db")).unwrap()
}

fn stored(id: usize, fields: &str) -> StoredRecord {
    let record = records(&format!("000 ## $x{id}\n{fields}\n")).remove(0);
    StoredRecord::new(id.to_string(), Dialect::Comarc, record)
}

fn load(store: &Store, fill: impl FnOnce(&mut BulkLoader<'_>)) {
    let loaded = store.atomically(|| {
        let mut loader = BulkLoader::new(store)?;
        fill(&mut loader);
        loader.finish(&Progress::default())
    });
    loaded.unwrap();
}

fn replace(loader: &mut BulkLoader<'_>, kind: RecordKind, new: StoredRecord) {
    let (row, old) = loader.find(kind, &new.id).unwrap().unwrap();
    loader.replace(kind, row, old, new).unwrap();
}

proptest! {
    #![proptest_config(Config {
        cases: 32,
        rng_seed: RngSeed::Fixed(990),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn groups_of_links_behave_as_a_set(
        imported in btree_set(20..900_u32, 0..700),
        group_size in prop_oneof![Just(1_usize), Just(3), Just(700)],
        changes in vec((any::<bool>(), 1..920_u32), 0..400),
    ) {
        let store = empty_store();
        let rows: Vec<u32> = imported.iter().copied().collect();
        for authority in ["1", "2", "20"] {
            for group in rows.chunks(group_size) {
                GroupWriter::new(&store, LinkTable::Link).unwrap().write(authority, group).unwrap();
            }
        }
        let before: Vec<i64> = rows.into_iter().map(i64::from).collect();
        let mut expected: BTreeSet<i64> = before.iter().copied().collect();
        for (is_added, row) in changes {
            let row = i64::from(row);
            prop_assert_eq!(store.has_link("2", row).unwrap(), expected.contains(&row));
            if is_added {
                store.add_link(LinkTable::Link, "2", row).unwrap();
                expected.insert(row);
            } else {
                store.remove_link(LinkTable::Link, "2", row).unwrap();
                expected.remove(&row);
            }
        }
        prop_assert_eq!(store.count_linked("2").unwrap(), expected.len() as u64);
        prop_assert_eq!(store.linked_rows("2").unwrap(), Vec::from_iter(expected));
        for neighbour in ["1", "20"] {
            prop_assert_eq!(&store.linked_rows(neighbour).unwrap(), &before);
        }
    }

    #[test]
    fn buffered_links_come_back_from_their_temporary_files(
        works in vec(vec(0..4_usize, 0..4), 0..300),
        capacity in 20..400_usize,
    ) {
        const IDS: [&str; 4] = ["1", "10", "123456789012", "č"];
        let store = empty_store();
        let mut buffer = LinkBuffer::with_capacity(LinkTable::Link, capacity);
        for (row, links) in (1..).zip(&works) {
            for link in links {
                buffer.push(&store, IDS[*link], row, |_| {}).unwrap();
                buffer.make_room().unwrap();
                prop_assert!(buffer.may_hold(row.into()));
            }
        }
        buffer.flush(&store, |_| {}).unwrap();
        for (link, id) in IDS.into_iter().enumerate() {
            let linked = (1..).zip(&works).filter(|(_, links)| links.contains(&link));
            let rows: Vec<i64> = linked.map(|(row, _)| row).collect();
            prop_assert_eq!(store.linked_rows(id).unwrap(), rows);
        }
    }
}

#[test]
fn links_are_right_after_imports_that_add_and_replace() {
    // The second ID is too long for the buffer of links.
    for [one, other] in [["1", "2"], ["1234567890123456", "2"]] {
        let store = empty_store();
        let work = |id, link| {
            let fields = format!("700 #1 $3{link} $aNovak\n702 #1 $3{link} $aNovak");
            stored(id, &fields)
        };
        for ids in [1..601, 601..1201] {
            load(&store, |loader| {
                for id in ids {
                    let link = if id % 3 == 0 { other } else { one };
                    loader.add(RecordKind::Work, work(id, link)).unwrap();
                    if id % 100 == 0 {
                        replace(loader, RecordKind::Work, work(id / 2, other));
                    }
                }
            });
        }
        let (of_other, of_one): (Vec<i64>, Vec<i64>) =
            (1..1201).partition(|id| id % 3 == 0 || (id % 50 == 0 && *id <= 600));
        assert_eq!(store.linked_rows(one).unwrap(), of_one);
        assert_eq!(store.linked_rows(other).unwrap(), of_other);
        assert_eq!(store.first_linked_work(other).unwrap().unwrap().id, "3");
    }
}

#[test]
fn the_names_of_an_import_are_those_of_its_records() {
    let store = empty_store();
    let add_all = |loader: &mut BulkLoader<'_>, ids: Range<usize>| {
        for id in ids {
            let authority = stored(id, &format!("200 #1 $aKovač $bAna {id}"));
            loader.add(RecordKind::Authority, authority).unwrap();
        }
    };
    let renamed = |id| stored(id, "200 #1 $aŽagar $bAna");
    load(&store, |loader| add_all(loader, 1..600));
    load(&store, |loader| {
        add_all(loader, 600..1100);
        // In an old block, in a new one that is written, and in one that is being filled.
        for id in [300, 800, 1090] {
            replace(loader, RecordKind::Authority, renamed(id));
        }
        add_all(loader, 1100..1700);
    });

    let all_names = || -> Vec<(i64, String)> {
        let sql = "SELECT block, names FROM name_block ORDER BY block";
        store.query_all(sql, [], |row| row.try_into()).unwrap()
    };
    let imported = all_names();
    let text: String = imported.iter().map(|(_, names)| names.as_str()).collect();
    assert_eq!(text.matches("zagar").count(), 3);
    assert_eq!(text.matches("kovac").count(), 1696);
    for (block, _) in &imported {
        store.rebuild_names(*block).unwrap();
    }
    assert_eq!(imported, all_names());
}
