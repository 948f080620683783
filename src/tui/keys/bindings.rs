//! The table of key bindings. It drives the keys, the footer, the help, the action list and `docs/keys.md`.

use super::{
    action::{Action, Motion},
    mode::Mode::{self, *},
    types::{ALWAYS_IN_FOOTER, BindingSection, DIGITS, bind},
};

const EVERYWHERE: &[Mode] = &[
    Find,
    Works,
    People,
    Groups,
    Filter,
    Preview,
    Export,
    SplitPage,
    Scan,
    CataloguePage,
    Menu,
    Notice,
    Form,
    FileForm,
    Number,
    Busy,
];
const LISTS: &[Mode] = &[
    Find,
    Works,
    People,
    Groups,
    Filter,
    Preview,
    Export,
    SplitPage,
    Scan,
    CataloguePage,
    Menu,
    Notice,
    Form,
    FileForm,
];
const SCREENS: &[Mode] = &[
    Find,
    Works,
    People,
    Groups,
    Preview,
    Export,
    SplitPage,
    Scan,
    CataloguePage,
];
const SCREENS_BUT_FIND: &[Mode] = &[
    Works,
    People,
    Groups,
    Preview,
    Export,
    SplitPage,
    Scan,
    CataloguePage,
];
const PAGES: &[Mode] = &[Preview, Export, SplitPage, Scan, CataloguePage];
const SPLIT_AND_ITS_PAGES: &[Mode] = &[Works, People, Groups, Preview, Export, SplitPage];
const SPLIT_PANES: &[Mode] = &[Works, People, Groups];

/// Each line is `bind(action, keys, the modes in which they work, message key of the label)`.
///
/// - **One key can have several lines,** for different modes: F5 is the preview in a split, and the sync in Find. So
///   look at every line that has the key. A test fails if a key has two actions in one mode.
/// - One action can have several lines too, where its keys, its label or its place in the footer differ by mode.
/// - `.in_footer(rank, message key of a short word)` also shows the line's first key in the footer. The footer is in
///   order of rank, from 0, and leaves out the highest ranks if there is no room for all. It never leaves out those
///   from `ALWAYS_IN_FOOTER` up.
/// - No letter is bound by itself, so that a title which is typed as if to search can do no harm.
/// - An action without a key is reached through the action list (F2).
/// - `Assign(0)` stands for all ten digits: `action_for` replaces the 0 with the digit that was pressed.
#[rustfmt::skip]
pub const BINDINGS: &[BindingSection] = &[
    BindingSection { title_key: "tui-keys-deciding", bindings: &[
        bind(Action::Assign(0), &[DIGITS], &[Works], "tui-key-assign").in_footer(1, "tui-foot-assign"),
        bind(Action::Assign(0), &[DIGITS], &[Groups], "tui-key-assign-set").in_footer(1, "tui-foot-assign"),
        bind(Action::Assign(0), &[DIGITS], &[Number], "tui-key-next-digit").in_footer(1, "tui-foot-next-digit"),
        bind(Action::Enter, &["Enter"], &[Number], "tui-key-end-number").in_footer(2, "tui-foot-assign"),
        bind(Action::ChoosePerson, &[], &[Groups], "tui-key-choices-set"),
        bind(Action::Enter, &["Enter"], &[Works], "tui-key-choices").in_footer(5, "tui-foot-choices"),
        bind(Action::SetAside, &["-"], &[Works], "tui-key-aside").in_footer(11, "tui-foot-aside"),
        bind(Action::NamesBoth, &["&"], &[Works], "tui-key-both"),
        bind(Action::ClearDecision, &["Del", "Backspace"], &[Works], "tui-key-clear"),
        bind(Action::AcceptSuggestion, &["="], &[Works], "tui-key-accept").in_footer(13, "tui-foot-accept"),
        bind(Action::AcceptSure, &["!"], SPLIT_PANES, "tui-key-accept-sure").in_footer(9, "tui-foot-accept-sure"),
        bind(Action::GoToMostUseful, &[">"], SPLIT_PANES, "tui-key-most-useful").in_footer(17, "tui-foot-most-useful"),
        bind(Action::NextUndecided, &["."], &[Works], "tui-key-next-undecided"),
        bind(Action::AssignList, &[], SPLIT_PANES, "tui-key-assign-list"),
    ]},
    BindingSection { title_key: "tui-keys-marking", bindings: &[
        bind(Action::Mark, &["Space"], &[Works], "tui-key-mark").in_footer(2, "tui-foot-mark"),
        bind(Action::Mark, &["Space"], &[Groups], "tui-key-mark-set").in_footer(2, "tui-foot-mark"),
        bind(Action::MarkAndMove(Motion::Down), &["Shift+↓"], &[Works], "tui-key-mark-down"),
        bind(Action::MarkAndMove(Motion::Up), &["Shift+↑"], &[Works], "tui-key-mark-up"),
        bind(Action::MarkRange, &[":"], &[Works], "tui-key-mark-range"),
        bind(Action::MarkAll, &["*", "Ctrl+A"], SPLIT_PANES, "tui-key-mark-all").in_footer(15, "tui-foot-mark-all"),
        bind(Action::MarkGroup, &["#"], &[Works], "tui-key-mark-group"),
    ]},
    BindingSection { title_key: "tui-keys-looking", bindings: &[
        bind(Action::Filter, &["/", "Ctrl+F"], SPLIT_PANES, "tui-key-filter").in_footer(10, "tui-foot-filter"),
        bind(Action::Enter, &["Enter"], &[Filter], "tui-key-keep-filter").in_footer(1, "tui-foot-done"),
        bind(Action::Enter, &["Enter"], &[Groups], "tui-key-choose-set").in_footer(2, "tui-foot-show"),
        bind(Action::UndecidedOnly, &["%"], SPLIT_PANES, "tui-key-undecided-only"),
        bind(Action::Sort, &["<"], SPLIT_PANES, "tui-key-sort").in_footer(16, "tui-foot-sort"),
        bind(Action::View, &["F3"], &[Works, People, Groups, Preview, Export, SplitPage, Scan, CataloguePage, Menu], "tui-key-view").in_footer(12, "tui-foot-view"),
        bind(Action::Timeline, &["Ctrl+T"], SPLIT_PANES, "tui-key-timeline"),
        bind(Action::CopyId, &["F12"], &[Works, People, Preview, SplitPage, CataloguePage], "tui-key-copy"),
    ]},
    BindingSection { title_key: "tui-keys-people", bindings: &[
        bind(Action::AddPerson, &["+", "Ins"], &[Works, People], "tui-key-add-person").in_footer(3, "tui-foot-add-person"),
        bind(Action::AddPerson, &["+", "Ins"], &[Groups], "tui-key-add-person-set").in_footer(3, "tui-foot-add-person"),
        bind(Action::NewPerson, &["Ctrl+N"], SPLIT_PANES, "tui-key-new-person"),
        bind(Action::Enter, &["Enter"], &[People], "tui-key-person").in_footer(1, "tui-foot-choices"),
        bind(Action::Tick, &["Tab", "Space"], &[Menu], "tui-key-tick").in_footer(2, "tui-foot-tick"),
        bind(Action::EditRecords, &["F4"], SPLIT_AND_ITS_PAGES, "tui-key-records").in_footer(14, "tui-foot-records"),
        bind(Action::ChooseRoute, &[], SPLIT_AND_ITS_PAGES, "tui-key-route"),
        bind(Action::DiscardPlan, &[], SPLIT_AND_ITS_PAGES, "tui-key-discard"),
    ]},
    BindingSection { title_key: "tui-keys-finishing", bindings: &[
        bind(Action::BackToSplit, &[], &[Preview, Export, SplitPage], "tui-key-split"),
        bind(Action::Preview, &["F5"], &[Works, People, Groups, Export, SplitPage], "tui-key-preview").in_footer(4, "tui-foot-preview"),
        bind(Action::Commit, &["F9"], &[Preview, Export], "tui-key-commit").in_footer(0, "tui-foot-commit"),
        bind(Action::ChangeDate, &["Ctrl+D"], &[Preview], "tui-key-date"),
        bind(Action::Export, &["F6"], &[Works, People, Groups, Preview, SplitPage], "tui-key-export").in_footer(18, "tui-foot-export"),
        bind(Action::Tick, &["Space"], &[Export], "tui-key-tick-step").in_footer(0, "tui-foot-tick"),
        bind(Action::TickAll, &["*"], &[Export], "tui-key-tick-all"),
        bind(Action::CopyStep, &["F12"], &[Export], "tui-key-copy-step").in_footer(0, "tui-foot-copy"),
        bind(Action::Copy990, &[], &[Export], "tui-key-copy-990"),
        bind(Action::Worklist, &[], SPLIT_AND_ITS_PAGES, "tui-key-worklist"),
        bind(Action::SaveReport, &[], SPLIT_AND_ITS_PAGES, "tui-key-save-report"),
        bind(Action::SaveDecisions, &[], SPLIT_AND_ITS_PAGES, "tui-key-save-decisions"),
        bind(Action::SavePlan, &[], SPLIT_AND_ITS_PAGES, "tui-key-save-plan"),
    ]},
    BindingSection { title_key: "tui-keys-history", bindings: &[
        bind(Action::Undo, &["F7", "Ctrl+Z"], SCREENS, "tui-key-undo").in_footer(6, "tui-foot-undo"),
        bind(Action::Redo, &["F8", "Ctrl+Y"], SCREENS, "tui-key-redo").in_footer(19, "tui-foot-redo"),
        bind(Action::Log, &[], SCREENS, "tui-key-log"),
    ]},
    BindingSection { title_key: "tui-keys-catalogue", bindings: &[
        bind(Action::Enter, &["Enter"], &[Find, Scan], "tui-key-open-split").in_footer(1, "tui-foot-open-split"),
        bind(Action::Dismiss, &["Del", "-"], &[Scan], "tui-key-dismiss").in_footer(2, "tui-foot-dismiss"),
        bind(Action::BackToFind, &[], SCREENS_BUT_FIND, "tui-key-find"),
        bind(Action::OpenFiles, &["Ctrl+O", "F3"], &[Find], "tui-key-open-files").in_footer(2, "tui-foot-open-files"),
        bind(Action::OpenFiles, &["Ctrl+O"], SCREENS_BUT_FIND, "tui-key-open-files"),
        bind(Action::ReadAgain, &[], SCREENS, "tui-key-read-again"),
        bind(Action::Scan, &["F4"], &[Find], "tui-key-scan").in_footer(3, "tui-foot-scan"),
        bind(Action::Scan, &[], SCREENS_BUT_FIND, "tui-key-scan"),
        bind(Action::Sync, &["F5"], &[Find], "tui-key-sync").in_footer(4, "tui-foot-sync"),
        bind(Action::Sync, &[], SCREENS_BUT_FIND, "tui-key-sync"),
        bind(Action::SaveRecords, &[], SCREENS, "tui-key-save-records"),
        bind(Action::OpenPlan, &[], SCREENS, "tui-key-open-plan"),
        bind(Action::Verify, &["Ctrl+E"], SCREENS, "tui-key-verify"),
        bind(Action::Conflicts, &["F6"], &[Find], "tui-key-conflicts"),
        bind(Action::Conflicts, &[], SCREENS_BUT_FIND, "tui-key-conflicts"),
        bind(Action::CheckCatalogue, &[], SCREENS, "tui-key-audit"),
        bind(Action::Calibrate, &[], SCREENS, "tui-key-calibrate"),
        bind(Action::Tags, &[], SCREENS, "tui-key-tags"),
    ]},
    BindingSection { title_key: "tui-keys-server", bindings: &[
        bind(Action::SearchServer, &["F9"], &[Find], "tui-key-search-server").in_footer(2, "tui-foot-server"),
        bind(Action::FetchAgain, &[], SPLIT_AND_ITS_PAGES, "tui-key-fetch-again"),
        bind(Action::VerifyOnServer, &[], SCREENS, "tui-key-verify-on-server"),
        bind(Action::Servers, &[], SCREENS, "tui-key-servers"),
    ]},
    BindingSection { title_key: "tui-keys-application", bindings: &[
        bind(Action::ChooseLanguage, &[], SCREENS, "tui-key-language"),
        bind(Action::OpenDemo, &[], SCREENS, "tui-key-open-demo"),
        bind(Action::ResetDemo, &[], SCREENS, "tui-key-reset-demo"),
        bind(Action::LeaveDemo, &[], SCREENS, "tui-key-leave-demo"),
        bind(Action::Help, &["F1", "?"], SCREENS, "tui-key-help").in_footer(ALWAYS_IN_FOOTER, "tui-foot-help"),
        bind(Action::SearchActions, &["F2", "Ctrl+P"], SCREENS, "tui-key-actions").in_footer(ALWAYS_IN_FOOTER + 1, "tui-foot-actions"),
        bind(Action::Quit, &["F10", "Ctrl+Q", "Ctrl+C"], &[Find], "tui-key-quit").in_footer(20, "tui-foot-quit"),
        bind(Action::Quit, &["F10", "Ctrl+Q", "Ctrl+C"], EVERYWHERE, "tui-key-quit"),
    ]},
    BindingSection { title_key: "tui-keys-moving", bindings: &[
        bind(Action::Enter, &["Enter"], &[Preview, Export, SplitPage, CataloguePage, Menu], "tui-key-choose").in_footer(1, "tui-foot-choose"),
        bind(Action::Enter, &["Enter"], &[Form, FileForm], "tui-key-submit").in_footer(1, "tui-foot-done"),
        bind(Action::Enter, &["Enter"], &[Notice], "tui-key-close").in_footer(1, "tui-foot-close"),
        bind(Action::Back, &["Esc"], SPLIT_PANES, "tui-key-back-split").in_footer(8, "tui-foot-back"),
        bind(Action::Back, &["Esc"], &[Find, Filter], "tui-key-clear-text").in_footer(8, "tui-foot-clear"),
        bind(Action::Back, &["Esc"], &[Preview, Export, SplitPage, Scan, CataloguePage, Notice], "tui-key-back").in_footer(8, "tui-foot-back"),
        bind(Action::Back, &["Esc"], &[Menu, Form, FileForm, Number, Busy], "tui-key-cancel").in_footer(8, "tui-foot-cancel"),
        bind(Action::Next, &["Tab", "→"], SPLIT_PANES, "tui-key-next-pane").in_footer(7, "tui-foot-pane"),
        bind(Action::Previous, &["Shift+Tab", "←"], SPLIT_PANES, "tui-key-previous-pane"),
        bind(Action::Next, &["Tab", "→"], PAGES, "tui-key-next-section").in_footer(7, "tui-foot-section"),
        bind(Action::Previous, &["Shift+Tab", "←"], PAGES, "tui-key-previous-section"),
        bind(Action::Next, &["Tab"], &[Form], "tui-key-next-field").in_footer(7, "tui-foot-field"),
        bind(Action::Previous, &["Shift+Tab"], &[Form], "tui-key-previous-field"),
        bind(Action::Next, &["Tab"], &[FileForm], "tui-key-complete").in_footer(7, "tui-foot-complete"),
        bind(Action::Move(Motion::Up), &["↑"], LISTS, "tui-key-up"),
        bind(Action::Move(Motion::Down), &["↓"], LISTS, "tui-key-down"),
        bind(Action::Move(Motion::PageUp), &["PgUp"], LISTS, "tui-key-page-up"),
        bind(Action::Move(Motion::PageDown), &["PgDn"], LISTS, "tui-key-page-down"),
        bind(Action::Move(Motion::First), &["Home"], LISTS, "tui-key-first"),
        bind(Action::Move(Motion::Last), &["End"], LISTS, "tui-key-last"),
    ]},
];
