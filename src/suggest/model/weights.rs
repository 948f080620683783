//! The model's weights, and the text format that they are kept in.

use std::fmt;

use foldhash::{HashMap, HashSet};
use strum::{EnumCount, VariantArray};

use super::{
    certainty::{CertaintyFeature, CertaintyVector},
    feature::{Feature, FeatureVector},
};
use crate::{
    error::Cause,
    message::{Message, msg},
};

/// The score at which two clusters are as likely to be one person's as not.
pub const EVEN_ODDS: f32 = 0.0;
/// The score of two clusters that cannot be one person's.
pub const IMPOSSIBLE: f32 = f32::NEG_INFINITY;

/// The probability that has these log odds.
pub fn probability(score: f32) -> f32 {
    1.0 / (1.0 + (-score).exp())
}

/// Everything that is fitted: the coefficients of the two models, and the thresholds for "sure".
#[derive(Clone, Debug, PartialEq)]
pub struct Weights {
    pub(in crate::suggest) pair: FeatureVector,
    pub(in crate::suggest) certainty: CertaintyVector,
    /// The certainty that "sure" needs, as log odds.
    pub(in crate::suggest) sure_threshold: f32,
    /// The same while the work could be by somebody of whom nothing is known yet.
    pub(in crate::suggest) strict_threshold: f32,
}

impl Weights {
    const ZERO: Self = Self {
        pair: FeatureVector::ZERO,
        certainty: [0.0; CertaintyFeature::COUNT],
        sure_threshold: 0.0,
        strict_threshold: 0.0,
    };

    /// The fitted weights that are compiled in. A test proves that they can be read.
    pub fn built_in() -> Result<Self, WeightsError> {
        Self::parse(include_str!("../../../assets/suggest/weights.txt"))
    }

    /// The weights that the built-in ones were fitted from.
    pub fn priors() -> Result<Self, WeightsError> {
        Self::parse(include_str!("../../../assets/suggest/priors.txt"))
    }

    /// Each weight with its name in the files, such as `title.similarity`.
    fn named_mut(&mut self) -> impl Iterator<Item = (String, &mut f32)> {
        let pair = Feature::all().map(|feature| feature.to_string());
        let certainty = CertaintyFeature::VARIANTS.iter();
        let certainty = certainty.map(|feature| format!("certainty.{feature}"));
        pair.zip(&mut self.pair.0)
            .chain(certainty.zip(&mut self.certainty))
            .chain([
                ("sure-threshold".to_owned(), &mut self.sure_threshold),
                ("strict-threshold".to_owned(), &mut self.strict_threshold),
            ])
    }

    /// Each weight by its name, rounded to two decimals.
    pub fn to_named(&self) -> Vec<(String, f32)> {
        // Adding 0 turns -0 into 0.
        let rounded = |weight: f32| (weight * 100.0).round() / 100.0 + 0.0;
        let mut copy = self.clone();
        let named = copy.named_mut();
        named
            .map(|(name, weight)| (name, rounded(*weight)))
            .collect()
    }

    /// Takes each weight that `named` has, and keeps the others. So weights that another release has saved can be used
    /// although features have come or gone since.
    pub fn with_named(mut self, named: &[(String, f32)]) -> Self {
        let given: HashMap<&String, f32> =
            named.iter().map(|(name, value)| (name, *value)).collect();
        for (name, weight) in self.named_mut() {
            if let Some(&value) = given.get(&name).filter(|value| value.is_finite()) {
                *weight = value;
            }
        }
        self
    }

    /// Reads lines of a name and a number. Every weight must occur exactly once. `#` starts a comment line.
    pub fn parse(text: &str) -> Result<Self, WeightsError> {
        let names: Vec<String> = Self::ZERO
            .to_named()
            .into_iter()
            .map(|(name, _)| name)
            .collect();
        let mut missing: HashSet<&str> = names.iter().map(String::as_str).collect();
        let mut named: Vec<(String, f32)> = Vec::new();
        for line in text.lines().map(str::trim) {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let (name, weight) =
                parse_line(line).ok_or_else(|| WeightsError::BadLine(line.to_owned()))?;
            if missing.remove(name) {
                named.push((name.to_owned(), weight));
            } else if names.iter().any(|known| known == name) {
                return Err(WeightsError::Repeated(name.to_owned()));
            } else {
                return Err(WeightsError::UnknownFeature(name.to_owned()));
            }
        }
        match names.iter().find(|name| missing.contains(name.as_str())) {
            Some(name) => Err(WeightsError::Missing(name.clone())),
            None => Ok(Self::ZERO.with_named(&named)),
        }
    }

    /// The form that [`Self::parse`] reads.
    pub fn to_text(&self) -> String {
        let mut text = String::from("# Written by .ci/refit: see docs/suggestions.md.\n");
        for (name, weight) in self.to_named() {
            text.push_str(&format!("{name} {weight:.2}\n"));
        }
        text
    }

    /// The log odds that the two clusters which `features` describes are one person's.
    pub(in crate::suggest) fn score(&self, features: &FeatureVector) -> f32 {
        self.pair.dot(features)
    }

    /// The log odds that the suggestion which `features` describes is right.
    pub(in crate::suggest) fn certainty(&self, features: &CertaintyVector) -> f32 {
        let terms = self.certainty.iter().zip(features);
        terms.map(|(weight, value)| weight * value).sum()
    }
}

fn parse_line(line: &str) -> Option<(&str, f32)> {
    let (name, number) = line.split_once(' ')?;
    let weight: f32 = number.trim().parse().ok()?;
    weight.is_finite().then_some((name, weight))
}

#[derive(Debug, PartialEq)]
pub enum WeightsError {
    BadLine(String),
    UnknownFeature(String),
    Repeated(String),
    Missing(String),
}

/// For developers, since only they can mend the file.
impl fmt::Display for WeightsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadLine(line) => write!(formatter, "`{line}` is not a name and a number"),
            Self::UnknownFeature(name) => write!(formatter, "`{name}` is not a feature"),
            Self::Repeated(feature) => write!(formatter, "`{feature}` has two weights"),
            Self::Missing(feature) => write!(formatter, "`{feature}` has no weight"),
        }
    }
}

impl Cause for WeightsError {
    fn code(&self) -> &'static str {
        "suggest-bad-weights"
    }

    fn message(&self) -> Message {
        msg!("suggest-bad-weights", cause = self.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::suggest::model::feature::OverallFeature;

    const INTERCEPT: Feature = Feature::Overall(OverallFeature::Intercept);

    /// Parses `lines` after every weight but the intercept.
    fn parse_with(lines: &str) -> Result<Weights, WeightsError> {
        let others = Weights::ZERO.to_text().replace("\nintercept 0.00\n", "\n");
        Weights::parse(&(others + lines))
    }

    #[test]
    fn the_priors_can_be_read() {
        Weights::priors().unwrap_or_else(|error| panic!("priors.txt: {error}"));
    }

    #[test]
    fn the_built_in_weights_are_written_as_the_file_has_them() {
        let weights = Weights::built_in().unwrap_or_else(|error| panic!("weights.txt: {error}"));
        let file = include_str!("../../../assets/suggest/weights.txt");
        assert!(weights.to_text().lines().eq(file.lines()));
    }

    #[test]
    fn saved_weights_of_another_release_replace_those_that_both_have() {
        let saved = [("intercept".to_owned(), 2.5), ("later".to_owned(), 1.0)];
        let mut expected = Weights::built_in().unwrap();
        expected.pair[INTERCEPT] = 2.5;
        assert_eq!(Weights::built_in().unwrap().with_named(&saved), expected);
    }

    #[test]
    fn comments_and_blank_lines_are_skipped() {
        let weights = parse_with("# A comment.\r\n\r\nintercept -1.5\r\n").unwrap();
        assert_eq!(weights.pair[INTERCEPT], -1.5);
    }

    #[test]
    fn a_misspelt_weight_is_an_error() {
        assert_eq!(
            parse_with("intercpet 1"),
            Err(WeightsError::UnknownFeature("intercpet".into()))
        );
    }

    #[test]
    fn a_missing_weight_is_an_error() {
        assert_eq!(
            parse_with(""),
            Err(WeightsError::Missing("intercept".into()))
        );
    }

    #[test]
    fn a_repeated_weight_is_an_error() {
        assert_eq!(
            parse_with("intercept 1\nintercept 1"),
            Err(WeightsError::Repeated("intercept".into()))
        );
    }

    #[test]
    fn a_weight_that_is_not_a_finite_number_is_an_error() {
        for line in [
            "intercept",
            "intercept 1,5",
            "intercept NaN",
            "intercept inf",
        ] {
            assert_eq!(parse_with(line), Err(WeightsError::BadLine(line.into())));
        }
    }
}
