//! What a rehearsal and a fit showed, in plain words.

use crate::{
    message::{Message, msg},
    suggest::Tally,
};

/// With fewer names, a fit would learn their peculiarities, and too few would be left to show it.
pub(super) const MIN_NAMES: usize = 20;

/// How rehearsed splits went with the weights that are in use.
#[derive(Clone, Copy, Debug)]
pub struct Calibration {
    /// With everybody listed from the start.
    pub tally: Tally,
    /// With nobody listed until their first work is decided.
    pub unlisted: Tally,
    /// If the weights were fitted to this catalogue, on how many names. Those were not rehearsed.
    pub fitted_names: Option<usize>,
}

/// How the old and the new weights did on the names that were left out of the fit.
#[derive(Clone, Copy, Debug)]
pub struct Refit {
    pub fitted_names: usize,
    pub old: Tally,
    pub new: Tally,
    /// The same splits, with nobody listed until their first work is decided.
    pub old_unlisted: Tally,
    pub new_unlisted: Tally,
}

impl Calibration {
    pub fn has_enough_names(&self) -> bool {
        self.tally.names + self.fitted_names.unwrap_or(0) >= MIN_NAMES
    }

    /// A sentence or two in each.
    pub fn messages(&self) -> Vec<Message> {
        let Tally {
            names,
            works,
            decided,
            sure_right,
            sure_wrong,
            ..
        } = self.tally;
        let weights = match self.fitted_names {
            Some(count) => msg!("calibrate-own-weights", count),
            None => msg!("calibrate-built-in"),
        };
        if names == 0 {
            return vec![msg!("calibrate-no-names"), weights];
        }
        let sure = sure_right + sure_wrong;
        let mut messages = vec![msg!("calibrate-rehearsed", names, works)];
        // It is rounded down, so that one mistake in many never reads as 100%.
        if let Some(percent) = (sure_right * 100).checked_div(sure) {
            messages.push(msg!(
                "calibrate-sure",
                right = sure_right,
                sure,
                percent,
                wrong = sure_wrong
            ));
            messages.push(msg!(
                "calibrate-by-hand",
                decided,
                works,
                percent = (decided * 100).div_ceil(works)
            ));
        } else {
            messages.push(msg!("calibrate-never-sure"));
        }
        messages.push(msg!("calibrate-unlisted", outcome = outcome(self.unlisted)));
        if !self.has_enough_names() {
            messages.push(msg!("calibrate-rough", needed = MIN_NAMES));
        }
        messages.push(weights);
        messages
    }
}

impl Refit {
    /// The new weights did better, and so are now in use.
    pub fn is_kept(&self) -> bool {
        self.new.is_better_than(self.old) && self.new_unlisted.is_as_safe_as(self.old_unlisted)
    }

    /// How the weights that are now in use did.
    pub fn in_use(&self) -> Tally {
        if self.is_kept() { self.new } else { self.old }
    }

    pub fn messages(&self) -> Vec<Message> {
        vec![
            msg!(
                "calibrate-fitted",
                fitted = self.fitted_names,
                names = self.old.names,
                works = self.old.works
            ),
            msg!("calibrate-old", outcome = outcome(self.old)),
            msg!("calibrate-new", outcome = outcome(self.new)),
            if self.is_kept() {
                msg!("calibrate-kept")
            } else if self.new.is_better_than(self.old) {
                msg!(
                    "calibrate-less-safe",
                    new = self.new_unlisted.sure_wrong,
                    old = self.old_unlisted.sure_wrong
                )
            } else {
                msg!("calibrate-not-kept")
            },
        ]
    }
}

fn outcome(tally: Tally) -> Message {
    msg!(
        "calibrate-outcome",
        decided = tally.decided,
        sure = tally.sure_right + tally.sure_wrong,
        wrong = tally.sure_wrong
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Language;

    #[test]
    fn weights_that_are_less_safe_with_nobody_listed_are_not_kept() {
        let tally = |decided, sure_wrong| Tally {
            works: 1000,
            decided,
            sure_wrong,
            ..Tally::default()
        };
        let mut refit = Refit {
            fitted_names: 20,
            old: tally(300, 2),
            new: tally(250, 2),
            old_unlisted: tally(280, 9),
            new_unlisted: tally(230, 9),
        };
        assert!(refit.is_kept());

        refit.new_unlisted.sure_wrong = 10;
        assert!(!refit.is_kept());
        assert_eq!(refit.in_use(), refit.old);
        let verdict = refit.messages().pop().unwrap().text(Language::English);
        assert!(verdict.contains("10 against 9"), "{verdict}");
    }
}
