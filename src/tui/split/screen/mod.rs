//! The state of the split screen. The files beside this one take its input, change it and draw it.

mod actions;
mod dialogs;
mod draw;
mod draw_details;
mod draw_works;
mod hints;
mod requests;
mod results;
mod view;

use super::{
    analysis::Analysis, assignments::AssignedSplit, details::work_set_details,
    group_list::GroupList, marks::WorkMarks, people_list::PeopleList, work_details::WorkDetails,
    work_list::WorkList,
};
use crate::{
    catalogue::{Catalogue, Split, today},
    dialect::{SerialIssue, Work},
    message::msg,
    tui::{
        content::TextBlock,
        jobs::{Job, JobResult, TaskOutput, Worker},
        widgets::Pane,
        works::WorkIndex,
    },
};

pub struct SplitScreen {
    assigned: AssignedSplit,
    analysis: Analysis,

    works: WorkList,
    marks: WorkMarks,
    people: PeopleList,
    groups: GroupList,
    /// `Works`, `People` or `Groups`.
    focus: Pane,
    is_typing_filter: bool,
    /// The digits of a person's number so far, while another may follow.
    typed_number: Option<usize>,

    /// The issues that the current work appeared in, each with its serial if the catalogue has it.
    serials: Vec<(SerialIssue, Option<Work>)>,
    /// The work that `serials` was looked up for.
    serials_of: Option<usize>,
    /// The date of the 990 in the last preview.
    commit_date: Option<String>,
}

impl SplitScreen {
    /// The job that reads the split of the authority with this ID.
    pub fn open_job(source: String) -> Job {
        Job::task(msg!("tui-busy-reading"), move |catalogue, _| {
            let split = catalogue.split(&source)?;
            let index = WorkIndex::new(&split);
            Ok(TaskOutput::SplitOpened(split, index))
        })
    }

    pub fn new(split: Split, index: WorkIndex) -> Self {
        let assigned = AssignedSplit::new(split, index);
        Self {
            works: WorkList::new(&assigned),
            assigned,
            analysis: Analysis::default(),
            marks: WorkMarks::default(),
            people: PeopleList::default(),
            groups: GroupList::default(),
            focus: Pane::Works,
            is_typing_filter: false,
            typed_number: None,
            serials: Vec::new(),
            serials_of: None,
            commit_date: None,
        }
    }

    pub fn split(&self) -> &Split {
        self.assigned.split()
    }

    /// The date of the last preview, or else today's.
    pub fn commit_date(&self) -> String {
        self.commit_date.clone().unwrap_or_else(today)
    }

    pub fn set_commit_date(&mut self, date: String) {
        self.commit_date = Some(date);
    }

    /// The job that brings the split up to date with the catalogue.
    pub fn reload_job(&self) -> Job {
        let mut split = self.split().clone();
        Job::new(
            Worker::Task,
            move |catalogue, _| catalogue.refresh(&mut split).map(|()| split),
            JobResult::SplitReloaded,
        )
        .with_title(msg!("tui-busy-reading"))
    }

    /// `None` if the filters, groups and suggestions are all up to date.
    pub fn next_analysis_job(&mut self) -> Option<Job> {
        self.analysis.next_job(&self.assigned)
    }

    /// Looks up the serials of the work that the cursor has come to, since drawing does not read the catalogue.
    pub fn look_up_serials(&mut self, catalogue: &Catalogue) {
        let current = self.works.current();
        if self.serials_of == current {
            return;
        }
        match self.current_work().map(|work| catalogue.serials(work)) {
            Some(Ok(serials)) => {
                self.serials = serials;
                self.serials_of = current;
            }
            // With no work noted, a look-up that has failed is tried again at the next call.
            Some(Err(_)) | None => {
                self.serials = Vec::new();
                self.serials_of = None;
            }
        }
    }

    fn current_work(&self) -> Option<&Work> {
        self.assigned.work(self.works.current()?)
    }

    /// The works that a decision applies to.
    ///
    /// In the pane of groups, they are the undecided works of the current row.
    /// Elsewhere they are the marked works, or else the current one.
    fn selection(&self) -> Vec<usize> {
        if self.focus == Pane::Groups {
            let Some(set) = self.groups.current_set() else {
                return Vec::new();
            };
            set.works
                .iter()
                .copied()
                .filter(|work| self.assigned.is_undecided(*work))
                .collect()
        } else if self.marks.is_empty() {
            Vec::from_iter(self.works.current())
        } else {
            self.marks.to_vec()
        }
    }

    fn selected_ids(&self) -> Vec<String> {
        self.assigned.work_ids(&self.selection())
    }

    fn current_work_details(&self) -> WorkDetails {
        let details = |work| WorkDetails::new(work, &self.assigned, &self.analysis, &self.serials);
        self.works.current().map(details).unwrap_or_default()
    }

    fn current_set_details(&self, max_works: usize) -> Vec<TextBlock> {
        match self.groups.current_set() {
            Some(set) => work_set_details(set, &self.assigned, self.works.sorted(), max_works),
            None => Vec::new(),
        }
    }
}
