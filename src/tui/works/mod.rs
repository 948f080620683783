//! Ways to look up, sort and divide the works of a split. A work is named by its index in `Split::works`.

mod facets;
mod index;
mod sort;

pub use facets::{Facet, WorkSet, facets_of};
pub use index::WorkIndex;
pub use sort::{WorkColumn, WorkOrder};
