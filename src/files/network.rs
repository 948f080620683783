//! Whether a file is on another computer.

use std::{
    fs,
    path::{self, Component, Path, Prefix},
};

use super::paths::resolve_links;

/// As Linux names them.
const NETWORK_FILE_SYSTEMS: [&str; 7] = [
    "nfs",
    "nfs4",
    "cifs",
    "smb3",
    "9p",
    "fuse.sshfs",
    "fuse.gvfsd-fuse",
];

/// Only Windows and Linux tell. The file need not exist yet, but its folder must.
pub fn is_on_network_share(file: &Path) -> bool {
    // On Windows, this also replaces the letter of a mapped drive with the name of its share.
    let resolved = resolve_links(file);
    let mounts = if cfg!(target_os = "linux") {
        fs::read_to_string("/proc/self/mounts").unwrap_or_default()
    } else {
        String::new()
    };
    names_share(&resolved)
        || path::absolute(file).is_ok_and(|file| names_share(&file))
        || file_system_of(&resolved, &mounts)
            .is_some_and(|name| NETWORK_FILE_SYSTEMS.contains(&name))
}

/// Such as `\\server\share\catalogue.db`.
fn names_share(path: &Path) -> bool {
    matches!(path.components().next(), Some(Component::Prefix(prefix))
        if matches!(prefix.kind(), Prefix::UNC(..) | Prefix::VerbatimUNC(..)))
}

/// Each line of `mounts` has a device, a folder and a file system. A later mount hides an earlier one at that folder.
fn file_system_of<'a>(path: &Path, mounts: &'a str) -> Option<&'a str> {
    let above_path = mounts.lines().filter_map(|line| {
        let mut columns = line.split(' ').skip(1);
        let (folder, file_system) = (columns.next()?.replace("\\040", " "), columns.next()?);
        path.starts_with(&folder)
            .then_some((folder.len(), file_system))
    });
    Some(above_path.max_by_key(|(length, _)| *length)?.1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_innermost_mount_counts() {
        let mounts = "/dev/sda / ext4 rw\nauto /mnt/our\\040files autofs rw\n//nas/x /mnt/our\\040files cifs rw\n";
        let of = |path: &str| file_system_of(Path::new(path), mounts);
        assert_eq!(of("/mnt/our files/catalogue.db"), Some("cifs"));
        assert_eq!(of("/mnt/our files 2/catalogue.db"), Some("ext4"));
    }
}
