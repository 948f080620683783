//! The model's weights, and the text format that they are kept in.

use std::fmt;

use foldhash::HashMap;

use super::feature::{Feature, FeatureVector};
use crate::{
    error::Cause,
    message::{Message, msg},
};

/// The score at which two clusters are as likely to be one person's as not.
pub const EVEN_ODDS: f32 = 0.0;
/// The score of two clusters that cannot be one person's.
pub const IMPOSSIBLE: f32 = f32::NEG_INFINITY;

/// The coefficients of the logistic model.
#[derive(Clone, Debug, PartialEq)]
pub struct Weights(pub(in crate::suggest) FeatureVector);

impl Weights {
    /// The weights that are compiled in. A test proves that they can be read.
    pub fn fitted() -> Result<Self, WeightsError> {
        Self::parse(include_str!("../../../assets/suggest/weights.txt"))
    }

    /// Reads lines of a feature's name and a number. Every feature must occur exactly once. `#` starts a comment line.
    pub(in crate::suggest) fn parse(text: &str) -> Result<Self, WeightsError> {
        let features: HashMap<String, Feature> = Feature::all()
            .map(|feature| (feature.to_string(), feature))
            .collect();
        let mut given = [None; Feature::COUNT];
        for line in text.lines().map(str::trim) {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let (name, weight) =
                parse_line(line).ok_or_else(|| WeightsError::BadLine(line.to_owned()))?;
            let feature = *features
                .get(name)
                .ok_or_else(|| WeightsError::UnknownFeature(name.to_owned()))?;
            if given[feature.index()].replace(weight).is_some() {
                return Err(WeightsError::Repeated(feature));
            }
        }
        let mut weights = FeatureVector::ZERO;
        for feature in Feature::all() {
            weights[feature] = given[feature.index()].ok_or(WeightsError::Missing(feature))?;
        }
        Ok(Self(weights))
    }

    /// The log odds that the two clusters which `features` describes are one person's.
    pub(in crate::suggest) fn score(&self, features: &FeatureVector) -> f32 {
        self.0.dot(features)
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
    Repeated(Feature),
    Missing(Feature),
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

    /// Parses `lines` after a weight for every feature but the intercept.
    fn parse_with(lines: &str) -> Result<Weights, WeightsError> {
        let others = Feature::all().filter(|feature| *feature != INTERCEPT);
        let text: String = others.map(|feature| format!("{feature} 0\n")).collect();
        Weights::parse(&(text + lines))
    }

    #[test]
    fn the_fitted_weights_can_be_read() {
        Weights::fitted().unwrap_or_else(|error| panic!("weights.txt: {error}"));
    }

    #[test]
    fn comments_and_blank_lines_are_skipped() {
        let weights = parse_with("# A comment.\r\n\r\nintercept -1.5\r\n").unwrap();
        assert_eq!(weights.0[INTERCEPT], -1.5);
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
        assert_eq!(parse_with(""), Err(WeightsError::Missing(INTERCEPT)));
    }

    #[test]
    fn a_repeated_weight_is_an_error() {
        assert_eq!(
            parse_with("intercept 1\nintercept 1"),
            Err(WeightsError::Repeated(INTERCEPT))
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
