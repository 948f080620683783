//! The form in which the log keeps a summary: `{"key": "log-discard", "arguments": [["source", "2"]]}`.
//!
//! Serde's form of a [`LogSummary`] is flat, `{"key": "log-discard", "source": "2"}`, so it is converted both ways.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::LogSummary;

const KEY: &str = "key";

#[derive(Serialize, Deserialize)]
struct StoredSummary {
    key: String,
    arguments: Vec<(String, StoredArgument)>,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum StoredArgument {
    /// The operation that was undone, or the edit that was planned.
    Summary(StoredSummary),
    Plain(Value),
}

impl StoredSummary {
    fn from_flat(mut fields: Map<String, Value>) -> serde_json::Result<Self> {
        let key = serde_json::from_value(fields.remove(KEY).unwrap_or_default())?;
        let mut arguments: Vec<(String, StoredArgument)> = Vec::new();
        for (name, value) in fields {
            let argument = match value {
                Value::Object(inner) => StoredArgument::Summary(Self::from_flat(inner)?),
                plain => StoredArgument::Plain(plain),
            };
            arguments.push((name, argument));
        }
        Ok(Self { key, arguments })
    }

    fn into_flat(self) -> Value {
        let mut fields = Map::from_iter([(KEY.to_owned(), Value::String(self.key))]);
        for (name, argument) in self.arguments {
            let value = match argument {
                StoredArgument::Summary(inner) => inner.into_flat(),
                StoredArgument::Plain(plain) => plain,
            };
            fields.insert(name, value);
        }
        Value::Object(fields)
    }
}

pub(super) fn to_json(summary: &LogSummary) -> serde_json::Result<String> {
    let fields = serde_json::from_value(serde_json::to_value(summary)?)?;
    serde_json::to_string(&StoredSummary::from_flat(fields)?)
}

pub(super) fn from_json(json: &str) -> serde_json::Result<LogSummary> {
    let stored: StoredSummary = serde_json::from_str(json)?;
    serde_json::from_value(stored.into_flat())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{message::Language, split::EditSummary};

    #[test]
    fn a_nested_summary_is_stored_in_the_released_form() {
        let action = Box::new(LogSummary::Edit {
            source: "2".into(),
            edit: EditSummary::NamesakeNotes,
        });
        let summary = LogSummary::Undo { action };
        let json = r#"{"key":"log-undo","arguments":[["action",{"key":"log-edit","arguments":[["edit",{"key":"edit-namesake-notes","arguments":[]}],["source","2"]]}]]}"#;
        assert_eq!(to_json(&summary).unwrap(), json);
        assert_eq!(from_json(json).unwrap(), summary);
    }

    #[test]
    fn every_summary_of_the_first_release_is_read() {
        for json in include_str!("../../tests/fixtures/released-log-summaries.jsonl").lines() {
            let summary = from_json(json).unwrap();
            assert!(!format!("{summary:?}").contains("Unknown"), "{json}");
            let text = summary.message().text(Language::English);
            assert!(!text.contains('{'), "{text}");
            assert_eq!(from_json(&to_json(&summary).unwrap()).unwrap(), summary);
        }
    }

    #[test]
    fn an_unknown_action_is_shown_by_its_code() {
        let summary = from_json(r#"{"key":"log-later","arguments":[["count",1]]}"#).unwrap();
        assert_eq!(summary.message().text(Language::English), "log-later");
    }
}
