//! Reads a plan file: checks its format and version, parses it, and validates it.

use super::{
    contents::PlanWithRecords,
    error::{PlanDamage, PlanFileError},
    json::{FORMAT, PlanFileHeader, VERSION, parse_plan_file},
    validate::validate,
};

/// Enough for some 50,000 works.
pub const MAX_PLAN_BYTES: usize = 128 << 20;

/// `file` is the name to use in messages. The text comes from someone else, so nothing in it is trusted.
pub fn read_plan_file(file: &str, text: &str) -> Result<PlanWithRecords, PlanFileError> {
    let byte_order_mark = '\u{feff}';
    let json = text.trim_start_matches(byte_order_mark);
    check_format(file, json)?;
    let damaged = |damage| PlanFileError::damaged(file, damage);
    let contents = parse_plan_file(json).map_err(damaged)?;
    validate(&contents).map_err(damaged)?;
    Ok(contents)
}

fn check_format(file: &str, json: &str) -> Result<(), PlanFileError> {
    match serde_json::from_str::<PlanFileHeader>(json) {
        Ok(header) if header.format == FORMAT && (1..=VERSION).contains(&header.version) => Ok(()),
        Ok(header) if header.format == FORMAT && header.version > VERSION => {
            Err(PlanFileError::NewerVersion {
                file: file.to_owned(),
                version: header.version,
                supported: VERSION,
            })
        }
        // Broken JSON that still names the format was once a plan file.
        Err(error) if json.contains(FORMAT) => {
            Err(PlanFileError::damaged(file, PlanDamage::from(error)))
        }
        _ => Err(PlanFileError::NotAPlan {
            file: file.to_owned(),
        }),
    }
}
