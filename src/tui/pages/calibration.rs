//! How often "sure" is right on this catalogue, and the way to fit the weights to it.

use crate::{
    error::Result,
    message::{Message, msg},
    tui::{
        item_list::ItemList,
        page::{Page, PageInput},
        requests::{CatalogueChange, ListItem},
    },
};

pub struct CalibrationPage;

impl Page for CalibrationPage {
    fn title(&self) -> Message {
        msg!("tui-calibrate-title")
    }

    fn follows_changes(&self) -> bool {
        false
    }

    fn read(&mut self, input: &PageInput<'_>) -> Result<ItemList> {
        let calibration = input.catalogue.calibrate(input.progress)?;
        let mut list =
            ItemList::from_iter([ListItem::default().with_blocks(calibration.messages())]);
        let mut choices: Vec<ListItem> = Vec::new();
        if calibration.has_enough_names() {
            let fit = ListItem::choice(msg!("tui-calibrate-fit"), CatalogueChange::FitWeights);
            choices.push(fit.with_note(msg!("tui-calibrate-fit-note")));
        }
        if calibration.fitted_names.is_some() {
            choices.push(ListItem::choice(
                msg!("tui-calibrate-reset"),
                CatalogueChange::ResetWeights,
            ));
        }
        list.push_section(msg!("tui-choices"), choices);
        list.go_to_first_choice();
        Ok(list)
    }
}
