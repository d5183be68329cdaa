use super::Save;
use crate::document::{Document, FileError};
use crate::screens::Game;

/// A place for one text.
pub trait Store {
    /// The text, if there is one. An error means that there is one, and that it cannot be read.
    fn read(&self) -> Result<Option<Document>, FileError>;

    /// Replaces the text, wholly or not at all.
    fn write(&self, text: &str) -> Result<(), FileError>;

    /// Moves the text to a name that nothing else has, and returns that name if it could.
    fn set_aside(&self) -> Option<String>;
}

/// Keeps a game's progress in a [`Store`].
#[derive(Debug)]
pub struct Keeper<S> {
    store: S,
    /// The game's progress when it was last the same as the store's.
    stored: Save,
    /// Its progress at the last try, so that a failure is not repeated in every frame.
    tried: Save,
}

impl<S: Store> Keeper<S> {
    /// Gives `game` the progress in `store`. Also returns what the player should be told.
    pub fn open(store: S, game: &mut Game) -> (Self, Option<FileError>) {
        let (save, warning) = match load(&store) {
            Ok((save, warning)) => (save.unwrap_or_default(), warning),
            Err(error) => (Save::default(), Some(error)),
        };
        game.restore(save.clone());
        let keeper = Self {
            store,
            stored: save.clone(),
            tried: save,
        };
        (keeper, warning)
    }

    /// Saves the progress if it has changed, and returns what the player should be told. After a
    /// failure it tries again at the next change, and when the game is over.
    pub fn keep(&mut self, game: &Game) -> Option<FileError> {
        let last = if game.is_over() {
            &self.stored
        } else {
            &self.tried
        };
        if game.save() == last {
            return None;
        }
        self.tried = game.save().clone();
        self.write().unwrap_or_else(Some)
    }

    /// Another window may have saved since, so this adds to what is in the store now.
    fn write(&mut self) -> Result<Option<FileError>, FileError> {
        let (found, warning) = load(&self.store)?;
        let mut save = found.unwrap_or_else(|| self.tried.clone());
        if self.tried.settings != self.stored.settings {
            save.settings = self.tried.settings;
        }
        for (&number, &record) in &self.tried.records {
            save.note(number, record);
        }
        if let Err(mut error) = self.store.write(&save.to_string()) {
            error
                .cause
                .extend(warning.map(|warning| format!("; {warning}")));
            return Err(error);
        }
        self.stored = self.tried.clone();
        Ok(warning)
    }
}

/// What is in the store, and a warning if that had to be set aside. After an error the store still
/// holds something that must not be overwritten.
fn load(store: &impl Store) -> Result<(Option<Save>, Option<FileError>), FileError> {
    let read = store.read();
    match read.and_then(|text| text.as_ref().map(Save::parse).transpose()) {
        Ok(save) => Ok((save, None)),
        Err(mut error) => match store.set_aside() {
            Some(name) => {
                error.cause += &format!("; it is kept as {name}, and progress is saved afresh");
                Ok((None, Some(error)))
            }
            None => {
                error.cause += "; it is left as it is, and progress is not saved";
                Err(error)
            }
        },
    }
}
