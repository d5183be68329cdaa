use std::path::PathBuf;
use std::{env, fs};

use super::files::read;
use super::output::Output;
use crate::document::{Document, FileError};
use crate::save::Store;

const FILE: &str = "progress.toml";

/// The folder in which progress is saved. It is made when there is first something to save.
#[derive(Clone, Debug)]
pub struct DataFolder(pub PathBuf);

impl DataFolder {
    /// The game's folder in the place where this platform keeps a user's data, if there is one.
    pub fn usual() -> Option<Self> {
        // A relative path would scatter progress over the folders that the game is started in.
        let named = |variable| Some(PathBuf::from(env::var_os(variable)?));
        let named = |variable| named(variable).filter(|path| path.is_absolute());
        let in_home = |path| Some(env::home_dir()?.join(path)).filter(|path| path.is_absolute());
        let data = if cfg!(windows) {
            named("APPDATA")
        } else if cfg!(target_os = "macos") {
            in_home("Library/Application Support")
        } else {
            named("XDG_DATA_HOME").or_else(|| in_home(".local/share"))
        };
        Some(Self(data?.join("tween-peaks")))
    }
}

impl Store for DataFolder {
    fn read(&self) -> Result<Option<Document>, FileError> {
        let path = self.0.join(FILE);
        match path.try_exists() {
            Ok(false) => Ok(None),
            _ => read(&path).map(Some),
        }
    }

    fn write(&self, text: &str) -> Result<(), FileError> {
        fs::create_dir_all(&self.0).map_err(|cause| {
            FileError::new(self.0.display(), format_args!("cannot be made: {cause}"))
        })?;
        Output::new(&self.0.join(FILE))?.write(text.as_bytes())
    }

    fn set_aside(&self) -> Option<String> {
        let mut names = (1..).map(|number| format!("progress-unread-{number}.toml"));
        let name = names.find(|name| self.0.join(name).symlink_metadata().is_err())?;
        fs::rename(self.0.join(FILE), self.0.join(&name)).ok()?;
        Some(name)
    }
}
