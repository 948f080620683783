//! What a key, a click or the action list can ask for. The action list is the searchable menu that F2 opens.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    // Moving about
    Move(Motion),
    Enter,
    Back,
    /// To the next pane, section or field.
    Next,
    Previous,

    // Deciding
    /// A digit of the number of the person who gets the works.
    Assign(usize),
    /// Asks from a list whose the works are.
    ChoosePerson,
    SetAside,
    /// Notes that the work names the source and another person.
    NamesBoth,
    ClearDecision,
    /// Takes decisions from a list of work IDs or a CSV file.
    AssignList,
    NextUndecided,
    AcceptSuggestion,
    /// Accepts every suggestion that is "sure".
    AcceptSure,
    /// To the work whose decision would remove the most doubt.
    GoToMostUseful,

    // Marking works, to decide on several at once
    Mark,
    MarkAndMove(Motion),
    /// Marks the works from the last marked one to the cursor.
    MarkRange,
    MarkAll,
    MarkGroup,

    // Looking
    Filter,
    UndecidedOnly,
    Sort,
    /// Shows in full what is under the cursor, such as a work's record.
    View,
    Timeline,
    CopyId,

    // People and their records
    /// Adds someone who has an authority record to the split.
    AddPerson,
    /// Adds someone who has no record yet.
    NewPerson,
    EditRecords,
    ChooseRoute,
    DiscardPlan,

    // Finishing
    BackToSplit,
    Preview,
    /// Changes the date that the commit writes into the 990.
    ChangeDate,
    /// Takes the next step on the way to the commit: the suggested edits, the new people's IDs, or the confirmation.
    Commit,
    /// The same, once the suggested edits have been taken or declined.
    CommitWithoutOffers,
    Export,
    /// Ticks the box under the cursor, or takes its tick away.
    Tick,
    TickAll,
    /// Copies the fields of a step that is to be entered.
    CopyStep,
    Copy990,
    Worklist,
    /// The works that have the source's name without a link.
    Unlinked,
    SaveReport,
    SaveDecisions,
    SavePlan,

    // The history
    Undo,
    Redo,
    Log,

    // The catalogue
    BackToFind,
    OpenFiles,
    /// Imports the last files again, in another dialect or encoding.
    ReadAgain,
    OpenPlan,
    SaveRecords,
    Scan,
    /// Takes an authority off the scan's list.
    Dismiss,
    Sync,
    /// Checks the committed moves against a later export.
    Verify,
    /// Lists the records that were changed both here and in a newer export.
    Conflicts,
    CheckCatalogue,
    /// Shows how often "sure" is right on this catalogue.
    Calibrate,
    /// Counts the works by the tags in their 992.
    Tags,

    // A library's server
    /// Searches it for what is typed in Find.
    SearchServer,
    /// Fetches the open split's authority.
    FetchAgain,
    VerifyOnServer,
    /// Chooses, adds, tests or removes one.
    Servers,

    // The application
    ChooseLanguage,
    OpenDemo,
    ResetDemo,
    LeaveDemo,
    Help,
    /// Opens the action list.
    SearchActions,
    Quit,
}

/// A move of the cursor in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
}
