//! A spreadsheet is read back only if its IDs still mean the same people.

use super::helpers::*;
use crate::common::{Sandbox, assert_contains};

/// The exported CSV, with work 104 filled in for the new person.
fn save_spreadsheet(sandbox: &Sandbox) -> String {
    let csv = sandbox.run_ok("export csv 1").replace("104,,,", "104,,9,");
    sandbox.write("saved.csv", &csv);
    csv
}

#[test]
fn a_spreadsheet_from_the_other_side_of_a_swap_is_refused() {
    let without_dates = NOVAK.replacen(" $f1950-", "", 1);
    let same_heading = NEW_PERSON.replace(" --dates 1975-", "");
    for (records, plan) in [
        (NOVAK, NEW_PERSON),
        (&without_dates, NEW_PERSON),
        (&without_dates, &same_heading),
    ] {
        let sandbox = novak_from(records);
        sandbox.run_all(plan);
        for _ in ["swap", "swap back"] {
            save_spreadsheet(&sandbox);
            sandbox.run_ok("swap 1 --with 9");
            let before = plan_state(&sandbox, "1");
            assert_contains(
                &sandbox.run_refused("assign 1 --from saved.csv"),
                "The list means",
            );
            assert_eq!(plan_state(&sandbox, "1"), before);
        }
        sandbox.run_ok("swap 1 --with 9");
        save_spreadsheet(&sandbox);
        sandbox.run_ok("assign 1 --from saved.csv");
    }
}

#[test]
fn the_person_column_alone_shows_a_swap() {
    let sandbox = novak();
    sandbox.run_all(NEW_PERSON);
    let csv = save_spreadsheet(&sandbox).replace("As exported", "Remarks");
    sandbox.write("saved.csv", csv);
    sandbox.run_ok("swap 1 --with 9");
    sandbox.run_refused("assign 1 --from saved.csv");
}

#[test]
fn a_row_is_refused_if_its_heading_is_not_its_targets() {
    let sandbox = novak();
    let rows = [
        "101,2,\"Novak, Janez, 1920-1990\"",
        "102,2,\"Novak, Janez Ivan, 1980-2020\"",
        "103,2,Janez",
        "104,2,\"No?ak, Janez, 1980-\"",
    ];
    sandbox.write(
        "list.csv",
        format!("Work ID,Target ID,Person\n{}", rows.join("\n")),
    );
    let report = sandbox.run_json("assign 1 --from list.csv");
    assert_eq!(report["assigned"], 3);
    assert_contains(
        &report["problems"].to_string(),
        "line 2: The list means Novak, Janez, 1920-1990 by ID 2",
    );
}

#[test]
fn a_target_may_be_changed_beside_the_exported_heading() {
    let sandbox = novak();
    sandbox.run_all(NEW_PERSON);
    sandbox.write(
        "saved.csv",
        sandbox
            .run_ok("export csv 1")
            .replace("101,moves,9", "101,moves,2"),
    );
    sandbox.run_all("import novak-newer.txt; assign 1 --from saved.csv");
    assert_eq!(sandbox.run_json("works 1")[0]["target"], "2");
}

#[test]
fn rows_pasted_without_their_header_are_checked_too() {
    let sandbox = novak();
    sandbox.run_all(NEW_PERSON);
    let csv = sandbox.run_ok("export csv 1");
    let rows = csv.lines().filter(|line| line.contains(",moves,"));
    let stamp = "[1] Novak, Janez, 1950- [9] Novak, Janez, 1975-";
    assert_contains(&csv, stamp);
    sandbox.write("commas.txt", rows.collect::<Vec<_>>().join("\n"));
    sandbox.write("tabs.txt", format!("101\tmoves\t9\t\tA title\t1\t{stamp}"));
    for file in ["commas.txt", "tabs.txt"] {
        let command = format!("assign 1 --from {file}");
        sandbox.run_ok(&command);
        sandbox.run_ok("swap 1 --with 9");
        assert_contains(&sandbox.run_refused(&command), "The list means");
        sandbox.run_ok("swap 1 --cancel");
    }
}

#[test]
fn a_heading_in_the_last_column_is_no_formula() {
    let sandbox = novak_from(&NOVAK.replacen("$bJanez", "$bJanez;=1+1", 1));
    let csv = sandbox.run_ok("export csv 1");
    assert_contains(&csv, "[1] Novak, Janez;'=1+1");
    sandbox.write("saved.csv", csv.replace("104,,,", "104,stays,,"));
    assert_eq!(sandbox.run_json("assign 1 --from saved.csv")["assigned"], 1);
}

#[test]
fn a_spreadsheet_names_whom_the_plan_means_though_the_record_is_now_anothers() {
    let sandbox = novak();
    sandbox.run_ok("assign 1 --to 2 101");
    import(&sandbox, 3, &authority("2", "$bJanez $f1990-"));
    sandbox.run_all("conflicts --keep imported; export csv 1 -o saved.csv; plan 1 --discard");
    assert_contains(
        &sandbox.run_refused("assign 1 --from saved.csv"),
        "Novak, Janez, 1980-",
    );
}
