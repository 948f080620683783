//! The benchmark of a national catalogue, on synthetic records. See docs/performance.md.

mod generate;
mod measure;
#[path = "../../tests/common/terminal.rs"]
mod terminal;

use std::{env, error::Error, fs, path::Path, process::ExitCode};

use generate::{CatalogueSize, generate};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: cargo bench --bench national \
    [-- small | growth | fetch | compare PROGRAM | measure AUTHORITIES WORKS | generate AUTHORITIES WORKS FOLDER]";
const SMALL: CatalogueSize = CatalogueSize {
    authorities: 130_000,
    works: 500_000,
};
const LARGE: CatalogueSize = CatalogueSize {
    authorities: 1_300_000,
    works: 5_000_000,
};

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    // `cargo bench` adds `--bench` last. `cargo test --all-targets` does not, and measures nothing.
    let [arguments @ .., "--bench"] = arguments.as_slice() else {
        return ExitCode::SUCCESS;
    };
    match run(arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    match arguments {
        [] => measure::run(&[SMALL, LARGE]),
        ["small"] => measure::run(&[SMALL]),
        ["growth"] => measure::run_growth(),
        ["fetch"] => measure::run_fetch(),
        ["compare", program] => measure::compare(SMALL, &fs::canonicalize(program)?),
        ["measure", authorities, works] => measure::run(&[parse_size(authorities, works)?]),
        ["generate", authorities, works, folder] => {
            let folder = Path::new(folder);
            let generated = generate(parse_size(authorities, works)?, folder)?;
            Ok(fs::write(folder.join("known.txt"), generated.to_string())?)
        }
        _ => Err(USAGE.into()),
    }
}

fn parse_size(authorities: &str, works: &str) -> Result<CatalogueSize> {
    Ok(CatalogueSize {
        authorities: authorities.parse()?,
        works: works.parse()?,
    })
}
