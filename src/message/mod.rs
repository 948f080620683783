//! Everything said to the user, as values that can be shown in any language.
//!
//! The texts are Fluent files in `assets/messages/<language>/`.

mod language;
#[cfg(test)]
mod tests;
mod translate;
mod value;

pub use language::Language;
pub use value::Message;

/// Builds a [`Message`] from its key and arguments: `msg!("cli-written", count = 3, file)`.
///
/// As in a struct literal, `file` alone is short for `file = file`.
macro_rules! msg {
    ($key:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::message::Message::new($key)
            $(.with(stringify!($name), $crate::message::msg!(@value $name $(= $value)?)))*
    };
    // The rule above calls these two, to get an argument's value whether or not it has `= value`.
    (@value $name:ident) => { $name };
    (@value $name:ident = $value:expr) => { $value };
}
pub(crate) use msg;
