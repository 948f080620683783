//! Character sets: decoding them, and detecting which one an input is in.
//!
//! A legacy encoding is any that is not Unicode, such as Windows-1250.

// Decoding.
mod decode;
mod encoding;
mod iso5426;
mod marc8;
mod marc8_sets;
mod utf16;

// Detection.
mod detector;
mod garbled;
mod guess;
mod hints;
mod languages;
mod sample;
mod second_opinion;
mod word_cost;

pub use detector::EncodingDetector;
pub use encoding::{Encoding, UTF8_BOM};
pub use marc8::ESCAPE;
pub use utf16::{InvalidUtf16, Utf16Reader, detect_utf16};
