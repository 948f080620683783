//! The split screen: the people and the groups on the left, the works on the right, and details below.

// The parts of the screen, each with its own state.
mod analysis;
mod assignments;
mod group_list;
mod marks;
mod people_list;
mod work_list;
mod year_counts;

// What the screen says and asks.
mod decision_menus;
mod details;
mod menus;
mod work_columns;
mod work_details;

mod screen;

pub use menus::{discard_menu, route_menu};
pub use screen::SplitScreen;
