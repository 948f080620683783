//! Builds records for one name, and reads what `suggest` says of them.

use serde_json::Value;

use crate::common::Sandbox;

/// An authority with the surname Vrtnik. `rest` follows it in the 200, and may add more fields.
pub fn person(id: u32, rest: &str) -> String {
    format!("000 ## $x{id}\n001 ## $ac $bx $ca\n100 ## $ba\n200 #1 $aVrtnik {rest}\n\n")
}

/// A work by Ana Vrtnik. `rest` follows her name and role in the 700, and may add more fields.
pub fn work(id: u32, authority: u32, year: u32, title: &str, rest: &str) -> String {
    format!(
        "000 ## $x{id}\n001 ## $ac $ba $cm\n100 ## $c{year}\n200 0# $a{title}\n\
         700 #1 $3{authority} $aVrtnik $bAna $4070{rest}\n\n"
    )
}

pub fn run_suggest(sandbox: &Sandbox, arguments: &str) -> SuggestOutput {
    SuggestOutput(sandbox.run_json(&format!("suggest {arguments}")))
}

/// The JSON that `suggest` prints.
pub struct SuggestOutput(Value);

impl SuggestOutput {
    /// One suggestion for each linked work.
    pub fn records(&self) -> impl Iterator<Item = &Value> {
        self.0["records"].as_array().unwrap().iter()
    }

    pub fn record(&self, work: &str) -> &Value {
        self.records().find(|record| record["id"] == work).unwrap()
    }

    /// The work's target and confidence, such as `1 sure` or `nobody unknown`.
    pub fn verdict(&self, work: &str) -> String {
        let record = self.record(work);
        let target = record["target"].as_str().unwrap_or("nobody");
        let confidence = record["confidence"].as_str().unwrap();
        format!("{target} {confidence}")
    }

    pub fn reasons(&self, work: &str) -> String {
        self.record(work)["reasons"].to_string()
    }

    /// The IDs of the works in each group.
    pub fn groups(&self) -> Vec<Vec<String>> {
        serde_json::from_value(self.0["groups"].clone()).unwrap()
    }

    /// The work that the cataloguer is asked to decide next, if any.
    pub fn question(&self) -> Option<&str> {
        self.0["question"].as_str()
    }
}
