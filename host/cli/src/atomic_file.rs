//! Files that appear whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Finds out before long work whether its result can be saved.
pub(crate) fn check_writable(path: &Path) -> io::Result<()> {
    if path.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    replaceable(path).map_or(Ok(()), |target| tempfile::tempfile_in(folder(&target)).map(drop))
}

pub(crate) fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let Some(target) = replaceable(path) else { return fs::write(path, contents) };
    // Unlike a temporary file's, these permissions follow the umask.
    let create = |path: &Path| fs::File::create_new(path);
    let mut draft =
        tempfile::Builder::new().prefix(".equicode").make_in(folder(&target), create)?;
    if let Ok(old) = fs::metadata(&target) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(contents)?;
    draft.as_file().sync_all()?;
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

/// The file behind any links, unless it is a device or a pipe, which a rename would destroy.
pub(crate) fn replaceable(path: &Path) -> Option<PathBuf> {
    match fs::metadata(path) {
        Ok(found) if !found.is_file() => None,
        _ => Some(fs::canonicalize(path).unwrap_or_else(|_| path.into())),
    }
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
