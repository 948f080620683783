//! Measures every figure at each size, and prints them as one table.

mod application;
mod commands;
mod figures;
mod screens;
mod search;
mod split;
mod units;
mod workspace;

use crate::{Result, generate::CatalogueSize};
use figures::Figures;
use workspace::Workspace;

/// Fails if any figure is over its limit.
pub fn run(sizes: &[CatalogueSize]) -> Result<()> {
    let mut figures = Figures::default();
    let mut workspaces = Vec::new();
    for &size in sizes {
        eprintln!("{} authorities, {} works", size.authorities, size.works);
        let workspace = Workspace::generate(size)?;
        commands::measure(&workspace, &mut figures)?;
        screens::measure(&workspace, &mut figures)?;
        workspaces.push(workspace);
    }
    split::measure(&workspaces, &mut figures)?;

    figures.print(sizes);
    if !figures.are_within_limits() {
        return Err("a figure is over its limit".into());
    }
    Ok(())
}
