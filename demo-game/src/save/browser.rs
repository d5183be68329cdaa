use quad_storage_sys::{get, remove, set};

use super::Store;
use crate::document::{Document, FileError};

const KEY: &str = "tween-peaks-progress";

/// A browser's local storage, by way of `web/storage.js`.
#[derive(Debug)]
pub struct LocalStorage;

impl Store for LocalStorage {
    fn read(&self) -> Result<Option<Document>, FileError> {
        Ok(get(KEY).map(|text| Document::new(KEY, &text)))
    }

    fn write(&self, text: &str) -> Result<(), FileError> {
        let cause = "cannot be written: the browser's local storage is full or switched off";
        put(KEY, text).ok_or_else(|| FileError::new(KEY, cause))
    }

    fn set_aside(&self) -> Option<String> {
        let mut names = (1..).map(|number| format!("{KEY}-unread-{number}"));
        let name = names.find(|name| get(name).is_none())?;
        put(&name, &get(KEY)?)?;
        remove(KEY);
        Some(name)
    }
}

/// The storage does not say when it refuses a text, so the text is read back.
fn put(key: &str, text: &str) -> Option<()> {
    set(key, text);
    (get(key)? == text).then_some(())
}
