//! Writing a file so that it is never seen half written, and a failure leaves it as it was.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process;

use crate::document::FileError;

/// The most links that are followed, as on Linux.
const MAX_LINKS: usize = 40;

/// A place to write a file, which may not exist yet.
#[derive(Debug)]
pub struct Output(PathBuf);

impl Output {
    /// Checks that the file can be written, before any work is done that could then be lost.
    pub fn new(path: &Path) -> Result<Self, FileError> {
        let output = Self(path.to_owned());
        if path.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(output.error("this names a folder; add the name of a file"));
        }
        if !output.is_a_stream() {
            let draft = output.target().and_then(|target| Draft::beside(&target));
            draft.map_err(|cause| output.failure(cause))?;
        }
        Ok(output)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Whether writing would replace anything.
    pub fn has_contents(&self) -> bool {
        self.0
            .metadata()
            .is_ok_and(|file| file.is_file() && file.len() > 0)
    }

    /// Replaces the file with `bytes`, wholly or not at all.
    pub fn write(&self, bytes: &[u8]) -> Result<(), FileError> {
        let written = if self.is_a_stream() {
            fs::write(&self.0, bytes)
        } else {
            self.replace(bytes)
        };
        written.map_err(|cause| self.failure(cause))
    }

    pub fn error(&self, cause: impl Display) -> FileError {
        FileError::new(self.0.display(), cause)
    }

    fn failure(&self, cause: io::Error) -> FileError {
        match cause.kind() {
            ErrorKind::NotFound => self.error("cannot be written: its folder does not exist"),
            _ => self.error(format_args!("cannot be written: {cause}")),
        }
    }

    fn replace(&self, bytes: &[u8]) -> io::Result<()> {
        let target = self.target()?;
        let (draft, mut file) = Draft::beside(&target)?;
        if let Ok(old) = target.metadata() {
            // Some file systems have no permissions to set.
            let _ = file.set_permissions(old.permissions());
        }
        file.write_all(bytes)?;
        // Otherwise a power cut could keep the new name and lose the bytes.
        file.sync_all()?;
        drop(file);
        fs::rename(&draft.0, target)
    }

    /// The file at the end of any links, since a rename would replace the link itself.
    fn target(&self) -> io::Result<PathBuf> {
        let mut path = self.0.clone();
        for _ in 0..MAX_LINKS {
            let Ok(link) = path.read_link() else { break };
            path.pop();
            path.push(link);
        }
        match path.metadata() {
            Ok(file) if !file.is_file() => Err(io::Error::other("it is not a regular file")),
            Ok(file) if file.permissions().readonly() => Err(io::Error::other("it is read-only")),
            // A rename asks only for the folder's permission, and the file's must count too.
            Ok(_) => File::options().append(true).open(&path).map(|_| path),
            Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(path),
            Err(cause) => Err(cause),
        }
    }

    /// A pipe or a terminal has nothing to lose, and must not be replaced by a file.
    fn is_a_stream(&self) -> bool {
        #[cfg(unix)]
        {
            use std::os::unix::fs::FileTypeExt;
            let kind = self.0.metadata().map(|file| file.file_type());
            kind.is_ok_and(|kind| kind.is_fifo() || kind.is_char_device())
        }
        #[cfg(not(unix))]
        false
    }
}

/// The name of a new file, which is removed unless it has been renamed.
struct Draft(PathBuf);

impl Draft {
    /// It shares the target's folder, as a rename is atomic only within one file system.
    fn beside(target: &Path) -> io::Result<(Self, File)> {
        let (path, file) =
            create_new(|tag| target.with_file_name(format!(".tween-peaks-{tag}.tmp")))?;
        Ok((Self(path), file))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

/// Creates a file that did not exist, at the path that `name` makes from a tag.
pub fn create_new(name: impl Fn(&str) -> PathBuf) -> io::Result<(PathBuf, File)> {
    let mut tries = 0;
    loop {
        let path = name(&format!("{}-{tries}", process::id()));
        match File::create_new(&path) {
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists && tries < 100 => tries += 1,
            created => return created.map(|file| (path, file)),
        }
    }
}
