//! Measures every figure at each size, and prints them as tables.

mod application;
mod commands;
mod comparison;
mod fetch;
mod figures;
mod growth;
mod large_split;
mod screens;
mod search;
mod split;
mod units;
mod workspace;

use crate::{Result, generate::CatalogueSize};
pub use comparison::compare;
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
    println!();
    run_growth()?;
    println!();
    run_fetch()?;
    fail_unless(figures.are_within_limits())
}

/// Only the fetch from Zebra.
pub fn run_fetch() -> Result<()> {
    fail_unless(fetch::measure()?)
}

/// Only the part that needs no large catalogue.
pub fn run_growth() -> Result<()> {
    let grows_within_limits = growth::measure()?;
    println!();
    fail_unless(large_split::measure()? && grows_within_limits)
}

fn fail_unless(is_within_limits: bool) -> Result<()> {
    if !is_within_limits {
        return Err("a figure is over its limit".into());
    }
    Ok(())
}
