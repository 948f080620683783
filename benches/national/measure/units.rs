//! The units of the figures, and how repeated timings become one figure.

use std::time::Duration;

pub const BYTES_PER_MEGABYTE: f64 = 1e6;

/// Linux reports memory in units of 1,024 bytes.
pub fn kibibytes_to_megabytes(kibibytes: f64) -> f64 {
    kibibytes * 1024.0 / BYTES_PER_MEGABYTE
}

pub fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}

/// The time in milliseconds that this percentage of the times do not exceed.
pub fn percentile(mut times: Vec<Duration>, percentage: usize) -> f64 {
    times.sort();
    let rank = (times.len() * percentage).div_ceil(100);
    match times.get(rank.saturating_sub(1)) {
        Some(&time) => milliseconds(time),
        None => f64::NAN,
    }
}

/// The middle time, in milliseconds.
pub fn median(times: Vec<Duration>) -> f64 {
    percentile(times, 50)
}
