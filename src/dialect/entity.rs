//! What a heading names.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entity {
    Person,
    Body,
    /// A topic, a place, a title and so on: nothing that a name heading may link to.
    Other,
}
