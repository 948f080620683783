//! Asks Firefox's detector, which knows which letters follow each other in many more languages than the guess does.
//!
//! It cannot decide alone: it knows neither DOS's Latin encodings nor ISO 5426, and often errs on a single name.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use super::{encoding::Encoding, sample::WordSample};

pub fn second_opinion(sample: &WordSample) -> Option<Encoding> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for word in sample.legacy_words() {
        detector.feed(word, false);
        detector.feed(b" ", false);
    }
    let country = None;
    let guess = detector.guess(country, Utf8Detection::Deny);
    // It takes the letters of DOS for Chinese or Japanese, whose words are not mostly ASCII.
    let bytes = || sample.legacy_words().flatten();
    let is_mostly_ascii = 3 * bytes().filter(|byte| byte.is_ascii()).count() > 2 * bytes().count();
    Encoding::from_name(guess.name()).filter(|_| guess.is_single_byte() || !is_mostly_ascii)
}
