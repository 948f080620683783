//! Property tests of the operations, on random catalogues and random sequences of steps.

mod properties;
mod strategies;
mod test_catalogue;
