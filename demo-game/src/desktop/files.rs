use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::document::{Document, FileError, MAX_REPLAY_BYTES};
use crate::level::Level;

/// Reads a level file or a replay file.
pub fn read(path: &Path) -> Result<Document, FileError> {
    let fail = |cause: std::io::Error| FileError::new(path.display(), cause);
    if !path.metadata().map_err(fail)?.is_file() {
        return Err(FileError::new(path.display(), "not a regular file"));
    }
    let mut bytes = Vec::new();
    let file = File::open(path).map_err(fail)?;
    file.take(MAX_REPLAY_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(fail)?;
    Document::decode(path.display(), &bytes)
}

/// Notices when a level file has been saved.
///
/// It compares the text and not the time stamp, which some file systems round to whole seconds.
#[derive(Debug)]
pub struct Watcher {
    path: PathBuf,
    /// What the last look found, and what was last acted on.
    seen: Result<Document, FileError>,
    reported: Result<Document, FileError>,
    looked_at: Instant,
}

impl Watcher {
    const INTERVAL: Duration = Duration::from_millis(150);

    /// Watches the file at `path`, from which `level` has just been read.
    pub fn new(path: &Path, level: &Level) -> Self {
        let seen = Ok(level.source.clone());
        Self {
            path: path.to_owned(),
            reported: seen.clone(),
            seen,
            looked_at: Instant::now(),
        }
    }

    /// As [`look`](Self::look), but only a few times a second, so it can be called every frame.
    pub fn poll(&mut self) -> Option<Result<Level, FileError>> {
        if self.looked_at.elapsed() < Self::INTERVAL {
            return None;
        }
        self.looked_at = Instant::now();
        self.look()
    }

    /// The new level, or what is wrong with it, once for each change. A change has to be seen
    /// twice running, so that a file that is half saved is not reported.
    pub fn look(&mut self) -> Option<Result<Level, FileError>> {
        let before = std::mem::replace(&mut self.seen, read(&self.path));
        if self.seen != before || self.seen == self.reported {
            return None;
        }
        self.reported = before;
        Some(self.reported.clone().and_then(Level::parse))
    }
}
