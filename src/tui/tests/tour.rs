//! A walk through every screen and dialog, for the tests that look at all of them.

use super::{
    harness::{DEMO_RECORDS, Harness},
    marc21::UNDIFFERENTIATED,
    mock_server::{MockServer, Reply},
    namesakes::twelve_namesakes,
};
use crate::tui::keys::Action;

/// What a test does at each stop of the tour. It is given the application, and the stop's name.
type Inspect<'a> = &'a mut dyn FnMut(&mut Harness, &str);

/// The stops that have snapshots are marked by a name that starts with a capital.
pub fn has_snapshot(stop_name: &str) -> bool {
    stop_name.starts_with(char::is_uppercase)
}

struct Tour<'a> {
    harness: Harness,
    inspect: Inspect<'a>,
}

impl Tour<'_> {
    /// Lets the test inspect the screen as it is.
    fn stop_here(&mut self, name: &str) {
        (self.inspect)(&mut self.harness, name);
    }

    /// Presses the keys, and stops there. The keys often begin with Esc, to close the dialog of the stop before.
    fn stop(&mut self, keys: &str, name: &str) {
        self.harness.press(keys);
        self.stop_here(name);
    }

    fn stop_after_action(&mut self, action: Action, name: &str) {
        self.harness.action(action);
        self.stop_here(name);
    }
}

/// The tour is made in English.
pub fn tour(inspect: Inspect<'_>) {
    let mut tour = Tour {
        harness: Harness::demo(),
        inspect,
    };
    visit_find(&mut tour);
    visit_split(&mut tour);
    visit_preview_and_export(&mut tour);
    visit_catalogue_pages(&mut tour);
    tour.harness = Harness::with_records("");
    tour.stop_here("an empty catalogue");
    tour.harness = Harness::with_records(DEMO_RECORDS);
    visit_worklist_and_conflicts(&mut tour);

    tour.harness = Harness::with_records(DEMO_RECORDS);
    visit_merge(&mut tour);

    tour.harness = Harness::with_records(&twelve_namesakes());
    visit_many_namesakes(&mut tour);

    tour.harness = Harness::with_records("");
    visit_server(&mut tour);

    tour.harness = Harness::with_records(UNDIFFERENTIATED);
    visit_marc21(&mut tour);
}

fn visit_marc21(tour: &mut Tour<'_>) {
    tour.harness.open_split("n90000001");
    tour.stop_here("a split in MARC 21");
    tour.stop("+", "the people in 670");
    tour.stop("Down Enter", "a listed person");
    tour.stop("Tab Tab no2027000003 Enter 0 0 1 _ 1", "Unlinked");
    tour.stop("Enter", "whose an unlinked work is");
    tour.stop("Esc F4", "records in MARC 21");
    tour.harness.start_commit();
    tour.stop_here("a commit in MARC 21");
    tour.harness.confirm();
    tour.stop("End", "loading the records");
}

fn visit_find(tour: &mut Tour<'_>) {
    tour.stop_here("Find");
    tour.stop("F1", "help on Find");
    tour.stop("Esc F3", "open a file");
    tour.stop("Enter", "a whole folder");
    tour.stop("Esc missing Enter", "a missing file");
    tour.stop("Esc xyzzy", "nothing found");
    tour.stop("Esc jezek", "Variant");
}

fn visit_split(tour: &mut Tour<'_>) {
    tour.stop("Enter", "a split just opened");
    tour.stop("F5", "a preview of nothing");
    tour.stop("Esc 7", "no such person");
    tour.stop("+", "Namesakes");
    tour.stop("F3", "a namesake in full");
    tour.stop("Esc Enter", "a person added");
    tour.stop("1 1 1", "Split");
    tour.stop("F1", "Help");
    tour.stop("Esc F2", "Actions");
    tour.stop("xyzzy", "no such action");
    tour.stop("Esc F3", "Record");
    tour.stop("Esc Enter", "choices");
    tour.stop("Esc -", "set aside");
    tour.stop("Enter &", "names both");
    tour.stop("Esc !", "accept the sure");
    tour.stop("Esc > <", "sort");
    tour.stop("Esc Ctrl+T", "timeline");
    tour.stop("Esc Tab", "Filters");
    tour.stop("+", "a person from a group");
    tour.stop("Esc Enter % * / a", "filtered and marked");
    tour.stop("xyzzy", "nothing shown");
    tour.stop("Esc Esc Esc Left", "People");
    tour.stop("Down Enter", "a person's menu");
    tour.stop("Esc End", "the row that adds a person");
    tour.stop("Esc Ctrl+N", "NewPerson");
    tour.stop("Up Up Ctrl+U Enter", "a person without a name");
    tour.stop("Novak Enter 2", "a new person");
}

fn visit_preview_and_export(tour: &mut Tour<'_>) {
    tour.stop(
        "F5 Ctrl+D Ctrl+U 20011212 Enter",
        "a preview that needs an ID",
    );
    tour.stop("F9", "Offers");
    tour.stop("Down Enter", "NewRecord");
    tour.stop("Enter", "type the ID");
    tour.stop("99 Enter", "a new record with its ID");
    tour.stop("F5", "Preview");
    tour.stop("F4", "Records");
    tour.stop("Enter Tab Down Down Enter", "a field's menu");
    tour.harness.press("Esc Esc");
    for action in [
        Action::ChooseRoute,
        Action::DiscardPlan,
        Action::ChooseLanguage,
        Action::ResetDemo,
        Action::SaveRecords,
        Action::SaveReport,
        Action::OpenPlan,
        Action::Verify,
        Action::Worklist,
        Action::Conflicts,
        Action::Export,
    ] {
        tour.stop_after_action(action, &format!("action {action:?}"));
        tour.harness.press("Esc");
    }
    tour.harness.start_commit();
    tour.stop_here("Commit");
    tour.stop("Down Enter", "Export");
    tour.stop("F7", "undo a commit");
    tour.stop("Esc Enter", "a step's menu");
    tour.stop("Esc F1", "help on the steps");
    tour.stop("Esc *", "tick all the steps");
    tour.stop("Down Enter", "waiting for the sync");
    tour.stop("F5", "a preview after the commit");
    tour.stop("Esc Esc", "a committed split");
    tour.harness.paste("501");
    tour.stop_here("a pasted list");
    tour.harness.press("Esc");
}

fn visit_catalogue_pages(tour: &mut Tour<'_>) {
    for (action, name) in [
        (Action::CheckCatalogue, "Check"),
        (Action::Tags, "Tags"),
        (Action::Scan, "Scan"),
        (Action::Calibrate, "Calibration"),
        (Action::Log, "the log"),
        (Action::Sync, "Sync"),
    ] {
        tour.stop_after_action(action, name);
    }
    tour.stop("Down Enter", "the sync's tag");
    tour.stop("Esc Up Enter", "confirm the sync");
    tour.stop("Down Enter", "the sync has run");
    tour.stop("Down Enter", "formats");
}

fn visit_worklist_and_conflicts(tour: &mut Tour<'_>) {
    // All six works are decided, and the second route is chosen, which retires the source.
    tour.harness
        .open_split("21")
        .add_namesake()
        .press("1 0 0 0 0 0")
        .action(Action::ChooseRoute)
        .press("Down Enter");
    tour.stop_here("a record that nobody keeps");
    tour.harness.action(Action::BackToFind);
    tour.stop("Esc", "Unfinished");
    // Back in the split, the preview asks for the ID of the new record that takes the works that stay.
    tour.harness
        .press("Enter")
        .start_commit()
        .press("Enter 23 Enter")
        .start_commit();
    tour.stop_here("commit a split record");
    tour.harness.confirm();
    tour.stop_after_action(Action::Worklist, "Worklist");
    tour.stop("Enter", "confirm the relinking");
    // This export changes the source, which the commit has changed too, so importing it gives a conflict.
    tour.harness.write(
        "later.txt",
        DEMO_RECORDS.replace("$aИсторичар.", "$aПрофесор."),
    );
    tour.harness.press("Esc");
    tour.harness.action(Action::Verify);
    tour.stop("later.txt Enter", "Verify");
    tour.harness.action(Action::OpenFiles);
    tour.stop("later.txt Enter", "an import's report");
    tour.stop("Enter", "Conflicts");
    tour.stop("Enter", "which version");
    tour.harness.press("Esc");
    tour.stop_after_action(Action::BackToFind, "conflicts on Find");
}

fn visit_merge(tour: &mut Tour<'_>) {
    tour.harness
        .open_split("21")
        .action(Action::ChooseRoute)
        .choose("Merge");
    tour.stop("Enter Ctrl+D Ctrl+U 20011212 Enter", "Merge");
    tour.stop("Esc", "the works of a merge");
    tour.harness.start_commit();
    tour.stop_here("confirm a merge");
}

fn visit_many_namesakes(tour: &mut Tour<'_>) {
    tour.harness.open_split("100");
    tour.stop("+ Space Down Space", "Ticked");
    tour.stop("Home Enter", "Many");
    tour.stop("1", "the first digit of a number");
    tour.stop("Esc Enter", "whose among many");
}

fn visit_server(tour: &mut Tour<'_>) {
    let server = MockServer::start(DEMO_RECORDS);
    tour.stop("Milčinski Enter", "Servers");
    tour.stop("Down Enter", "NewServer");
    let keys =
        "retries = 0\nuser = 'ana'\nunconfirmed = ['never-tried', 'link-search', 'name-search']";
    tour.harness
        .press("Esc Enter")
        .add_server_file(&server, keys);
    tour.stop_here("a server's password");
    tour.stop("secret Enter", "ServerHits");
    server.set_quirk(|request, _| {
        if request.is_page_at(21) {
            Reply::ok("<html>")
        } else {
            Reply::Page
        }
    });
    tour.stop("Down Enter", "an incomplete fetch");
    tour.stop("Enter", "Incomplete");
    tour.stop_after_action(Action::Servers, "the saved servers");
    tour.stop("End Enter Enter", "remove a server");
}
