//! Adds up the signs that an authority mixes people. The screening and the full check find them in different ways.

/// How much it counts that works are too early for the person or name them twice, or that the record lists others.
const CONTRADICTION_WEIGHT: f64 = 4.0;
/// Ten works on the smaller side of an unlikely merge cost twice as much as one.
const SIZE_EXPONENT: f64 = 0.3;

#[derive(Clone, Copy, Default)]
pub struct Signs {
    merge_costs: f64,
    pub too_early: f64,
    pub naming_twice: f64,
    /// How many people the authority's own record lists.
    pub listed_people: usize,
}

impl Signs {
    /// `cost` is nearly 0 for a likely merge. It counts for more the more works are on its smaller side.
    pub fn add_merge(&mut self, cost: f64, smaller_size: usize) {
        self.merge_costs += (smaller_size as f64).powf(SIZE_EXPONENT) * cost;
    }

    /// The merge costs that are expected among `times` as many works. They grow more slowly than the works do, since
    /// more works also give each one more to be like.
    pub fn with_merges_of_more(self, times: f64) -> Self {
        Self {
            merge_costs: self.merge_costs * times.sqrt(),
            ..self
        }
    }

    /// The same for all the signs.
    pub fn of_more(self, times: f64) -> Self {
        Self {
            too_early: self.too_early * times,
            naming_twice: self.naming_twice * times,
            ..self.with_merges_of_more(times)
        }
    }

    /// From 0 to 1.
    pub fn score(self) -> f64 {
        let others_listed = self.listed_people.saturating_sub(1) as f64;
        let contradictions =
            self.too_early.ln_1p() + self.naming_twice.ln_1p() + others_listed.ln_1p();
        let total = self.merge_costs + CONTRADICTION_WEIGHT * contradictions;
        // Totals of 0, 1 and 9 give 0, 0.5 and 0.75. The square root spreads the scores more evenly.
        1.0 - 1.0 / (1.0 + total.sqrt())
    }
}
