//! The size of a catalogue.

#[derive(Clone, Copy)]
pub struct CatalogueSize {
    pub authorities: u64,
    pub works: u64,
}
