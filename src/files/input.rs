//! Where records come from.

use std::{
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
};

#[derive(Clone, Debug)]
pub enum Input {
    File(PathBuf),
    Stdin,
    /// Pasted or built-in text, with the name that messages give it.
    Bytes {
        name: String,
        bytes: Vec<u8>,
    },
}

impl Input {
    /// `-` is standard input.
    pub fn from_argument(path: &Path) -> Self {
        if path.as_os_str() == "-" {
            Self::Stdin
        } else {
            Self::File(path.to_owned())
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Stdin => "<stdin>".into(),
            Self::Bytes { name, .. } => name.clone(),
        }
    }

    /// Returns `None` for a pipe or a device.
    pub fn size(&self) -> Option<u64> {
        match self {
            Self::File(path) => fs::metadata(path)
                .ok()
                .filter(fs::Metadata::is_file)
                .map(|file| file.len()),
            Self::Stdin => None,
            Self::Bytes { bytes, .. } => Some(bytes.len() as u64),
        }
    }

    /// Returns `None` if the size of any input is unknown.
    pub fn total_size(inputs: &[Self]) -> Option<u64> {
        inputs.iter().map(Self::size).sum()
    }

    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::File(path) => Some(path),
            Self::Stdin | Self::Bytes { .. } => None,
        }
    }

    /// The input's bytes as they are, without unpacking or decoding.
    pub fn open(&self) -> io::Result<Box<dyn Read + Send + '_>> {
        Ok(match self {
            Self::File(path) => Box::new(fs::File::open(path)?),
            Self::Stdin => Box::new(io::stdin()),
            Self::Bytes { bytes, .. } => Box::new(bytes.as_slice()),
        })
    }
}
