//! What a key, a click or the action list can ask for.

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
    /// To the person with this number.
    Assign(usize),
    SetAside,
    /// Notes that the work names the source and another person.
    NamesBoth,
    ClearDecision,
    AssignList,
    NextUndecided,
    AcceptSuggestion,
    AcceptSure,
    /// To the work whose decision would settle the most others.
    GoToMostUseful,

    // Marking
    Mark,
    MarkAndMove(Motion),
    MarkRange,
    MarkAll,
    MarkGroup,

    // Looking
    Filter,
    UndecidedOnly,
    Sort,
    View,
    Timeline,
    CopyId,

    // People and their records
    AddPerson,
    NewPerson,
    EditRecords,
    ChooseRoute,
    DiscardPlan,

    // Finishing
    BackToSplit,
    Preview,
    ChangeDate,
    Commit,
    Export,
    Copy990,
    Worklist,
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
    OpenPlan,
    SaveRecords,
    Scan,
    /// Takes an authority off the scan's list.
    Dismiss,
    Sync,
    Verify,
    Conflicts,
    CheckCatalogue,
    Tags,

    // The application
    ChooseLanguage,
    OpenDemo,
    ResetDemo,
    LeaveDemo,
    Help,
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
