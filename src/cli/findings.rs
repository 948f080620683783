//! The findings of a check and the remarks of a sync, as several commands print them.

use serde::Serialize;

use crate::{
    message::{Language, Message, msg},
    split::{Finding, Severity},
    sync::Remark,
};

/// The finding, with "error" or "warning" before it.
pub fn finding_line(finding: &Finding) -> Message {
    match finding.severity {
        Severity::Error => msg!("cli-error", finding = finding.message()),
        Severity::Warning => msg!("cli-warning", finding = finding.message()),
    }
}

#[derive(Serialize)]
pub struct FindingJson<'a> {
    authority: Option<&'a str>,
    code: &'static str,
    message: String,
    severity: &'static str,
    work: Option<&'a str>,
}

impl<'a> FindingJson<'a> {
    pub fn new(finding: &'a Finding, language: Language) -> Self {
        Self {
            authority: finding.authority.as_deref(),
            code: finding.code(),
            message: finding.message().text(language),
            severity: finding.severity.code(),
            work: finding.work.as_deref(),
        }
    }

    pub fn list(findings: &'a [Finding], language: Language) -> Vec<Self> {
        findings
            .iter()
            .map(|finding| Self::new(finding, language))
            .collect()
    }
}

#[derive(Serialize)]
pub struct RemarkJson<'a> {
    code: &'static str,
    id: &'a str,
    message: String,
}

impl<'a> RemarkJson<'a> {
    pub fn list(remarks: &'a [Remark], language: Language) -> Vec<Self> {
        remarks
            .iter()
            .map(|remark| Self {
                code: remark.code(),
                id: remark.record_id(),
                message: remark.message().text(language),
            })
            .collect()
    }
}
