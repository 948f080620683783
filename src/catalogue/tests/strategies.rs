//! Random small catalogues, and random steps to take in them.

use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::{
    dialect::Name,
    split::{Decision, Edit, Route},
};

const AUTHORITIES: usize = 4;
const WORKS: usize = 6;

/// The highest ID is not in the catalogue, so that some links lead nowhere.
fn authority_id() -> impl Strategy<Value = String> {
    (1..=AUTHORITIES + 1).prop_map(|id| id.to_string())
}

fn work_id() -> impl Strategy<Value = String> {
    (501..501 + WORKS).prop_map(|id| id.to_string())
}

/// A COMARC authority as text, without its ID.
fn authority() -> impl Strategy<Value = String> {
    // In use, deleted in favour of a successor, or split between authorities 1 and 2.
    let status = prop_oneof![
        8 => Just("c".to_owned()),
        1 => authority_id().prop_map(|id| format!("d $x{id}")),
        1 => Just("r $x1,2".to_owned()),
    ];
    // Established or provisional.
    let established = prop_oneof![6 => Just('a'), 1 => Just('c')];
    // What follows the name in the heading: dates, an occupation and a researcher's code.
    let parts = select(vec!["", " $f1950-", " $ckemik $r0222", " $f1971- $r0333"]);
    let variants = vec(
        select(vec![
            "400 #1 $aNovak $bIvan\n",
            "400 #0 $5e $aČuk\n",
            "500 #1 $39 $aKos\n",
        ]),
        0..3,
    );
    let relink = option::weighted(
        0.3,
        (work_id(), authority_id())
            .prop_map(|(work, target)| format!("990 ## $a19990101 $b{work} $n{target}\n")),
    );
    (status, established, parts, variants, relink).prop_map(|(status, established, parts, variants, relink)| {
        format!("001 ## $a{status} $bx $ca\n100 ## $b{established}\n200 #1 $aNovak $bJanez{parts}\n{}{}", variants.concat(), relink.unwrap_or_default())
    })
}

/// A COMARC work as text, without its ID.
fn work() -> impl Strategy<Value = String> {
    // Most links go to authority 1, which is the usual source.
    let link = prop_oneof![Just("1".to_owned()), authority_id()];
    let heading = (
        select(vec!["600", "700", "701", "702"]),
        link,
        // Nothing more, a researcher's code, or a previous link.
        select(vec!["", " $70111", " $99"]),
    );
    // Nothing more, a linked variant name, or an unlinked one with a record tag.
    let rest = select(vec![
        "",
        "900 #1 $31 $aStaro\n",
        "900 #1 $aRočno\n992 ## $bdd90\n",
    ]);
    (vec(heading, 1..4), rest).prop_map(|(headings, rest)| {
        let headings = headings
            .iter()
            .map(|(tag, link, more)| format!("{tag} #1 $3{link} $aNovak $bJ.{more} $4070\n"));
        format!(
            "001 ## $ac $ba $cm\n200 0# $aDelo\n{}{rest}",
            headings.collect::<Vec<_>>().concat()
        )
    })
}

/// A whole catalogue as text. The authorities' IDs start at 1, and the works' at 501.
pub fn records() -> impl Strategy<Value = String> {
    (vec(authority(), AUTHORITIES), vec(work(), WORKS)).prop_map(|(authorities, works)| {
        let numbered = (1..).zip(authorities).chain((501..).zip(works));
        numbered
            .map(|(id, fields)| format!("000 ## $x{id}\n{fields}"))
            .collect::<Vec<_>>()
            .join("\n")
    })
}

#[derive(Clone, Debug)]
pub enum Step {
    Assign(String, Option<Decision>),
    NewPerson,
    Edit(Edit),
    Route(Route),
    Swap,
    Commit,
    Sync { all: bool },
    Relink,
    Undo,
}

pub const NEW_PERSON_ID: &str = "77";

pub fn planning_step() -> impl Strategy<Value = Step> {
    let target = || prop_oneof![3 => authority_id(), 1 => Just(NEW_PERSON_ID.to_owned())];
    let decision = prop_oneof![
        6 => target().prop_map(Decision::Move),
        1 => target().prop_map(Decision::Both),
        1 => Just(Decision::Aside("later".to_owned())),
    ];
    let name = Name {
        surname: "Novak".to_owned(),
        dates: "1900-1980".to_owned(),
        ..Name::default()
    };
    prop_oneof![
        12 => (work_id(), option::weighted(0.9, decision)).prop_map(|(work, decision)| Step::Assign(work, decision)),
        3 => Just(Step::NewPerson),
        2 => target().prop_map(move |authority| Step::Edit(Edit::Name { authority, name: name.clone(), before: None })),
        1 => target().prop_map(|authority| Step::Edit(Edit::Establish { authority })),
        1 => Just(Step::Edit(Edit::NamesakeNotes)),
        1 => Just(Step::Route(Route::Retire)),
        1 => target().prop_map(|into| Step::Route(Route::Merge(into))),
        1 => Just(Step::Swap),
    ]
}

/// A step, with the ID of the source that it is taken on.
pub fn any_step() -> impl Strategy<Value = (String, Step)> {
    let step = prop_oneof![
        10 => planning_step(),
        4 => Just(Step::Commit),
        3 => any::<bool>().prop_map(|all| Step::Sync { all }),
        1 => Just(Step::Relink),
        1 => Just(Step::Undo),
    ];
    (select(vec!["1", "1", "2"]).prop_map(str::to_owned), step)
}
