//! Joins each language's message files into one, so that a new file need not be listed anywhere.

use std::{
    env, fs, io,
    path::{Path, PathBuf},
};

const MESSAGES_FOLDER: &str = "assets/messages";
const LANGUAGES: [&str; 5] = ["en", "sl", "sr", "bg", "sq"];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={MESSAGES_FOLDER}");
    let output_folder = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    for language in LANGUAGES {
        let mut texts = Vec::new();
        for file in fluent_files(&Path::new(MESSAGES_FOLDER).join(language))? {
            texts.push(fs::read_to_string(file)?);
        }
        let output_file = output_folder.join(format!("{language}.ftl"));
        fs::write(output_file, texts.join("\n"))?;
    }
    Ok(())
}

/// The folder's `.ftl` files, sorted so that every build joins them in the same order.
fn fluent_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "ftl") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
