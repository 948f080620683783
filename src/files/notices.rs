//! The messages about an input that could be read: its broken records, and what was guessed or repaired.

use crate::{
    marc::{BrokenRecord, ReadNotice, RecordFault, Repair, RepairCount},
    message::{Message, msg},
};

/// Names the file, the record and the cause.
pub fn broken_record_message(file: &str, broken: &BrokenRecord) -> Message {
    let cause = match &broken.fault {
        RecordFault::CutOff => msg!("marc-cause-cut-off"),
        RecordFault::NoDirectory => msg!("marc-cause-no-directory"),
        RecordFault::WrongDirectory => msg!("marc-cause-directory"),
        RecordFault::WrongEncoding { encoding, near } => {
            msg!(
                "marc-cause-encoding",
                encoding = encoding.name(),
                text = near
            )
        }
        RecordFault::Marc8 => msg!("marc-cause-marc8"),
        RecordFault::Marc8Set(name) => msg!("marc-cause-marc8-set", name),
        RecordFault::NotAField(text) => msg!("marc-cause-line", text),
        RecordFault::UnexpectedXml(text) => msg!("marc-cause-xml", text),
        RecordFault::UnexpectedJson(text) => msg!("marc-cause-json", text),
        RecordFault::UnknownEntity(name) => msg!("marc-cause-entity", name),
        RecordFault::DelimiterInSubfield => msg!("marc-cause-delimiter"),
    };
    let (number, offset) = (broken.number, broken.offset);
    msg!("marc-broken", file, number, offset, cause)
}

pub fn notice_message(file: &str, notice: ReadNotice) -> Message {
    match notice {
        ReadNotice::GuessedEncoding { encoding, example } => {
            msg!(
                "marc-notice-encoding",
                file,
                encoding = encoding.name(),
                example
            )
        }
        ReadNotice::TitleLines(count) => msg!("marc-notice-title", file, count),
        ReadNotice::XmlCutOff => msg!("marc-notice-xml-cut-off", file),
        ReadNotice::Repaired(repairs) => repair_message(file, repairs),
    }
}

fn repair_message(file: &str, repairs: RepairCount) -> Message {
    let (count, first) = (repairs.records, repairs.first_record);
    match repairs.repair {
        Repair::Lengths => msg!("marc-notice-lengths", file, count, first),
        Repair::Leader => msg!("marc-notice-leader", file, count, first),
        Repair::Indicators => msg!("marc-notice-indicators", file, count, first),
        Repair::StrayText => msg!("marc-notice-stray-text", file, count, first),
        Repair::ControlCharacters => msg!("marc-notice-control-characters", file, count, first),
        Repair::Ampersand => msg!("marc-notice-ampersand", file, count, first),
        Repair::DoubleEncoded => msg!("marc-notice-double-encoded", file, count, first),
        Repair::LostLetters => msg!("marc-notice-lost-letters", file, count, first),
        Repair::Utf8AmongOthers => msg!("marc-notice-utf8-among-others", file, count, first),
    }
}
