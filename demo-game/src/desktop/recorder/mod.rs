//! `--record`: which attempt is saved, and what it may replace.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::files::read;
use super::output::{self, Output};
use crate::document::{Document, FileError};
use crate::playthrough::Playthrough;
use crate::replay::Replay;

/// Keeps a file up to date with the latest attempt at one level.
///
/// It replaces only a replay or an empty file, and only a win replaces a win.
#[derive(Debug)]
pub struct Recorder {
    output: Output,
    level: Option<usize>,
    /// The attempt that was noted last, so that each is saved once.
    latest: Option<Replay>,
    /// The attempt that has yet to be written, and whether it is a win.
    unsaved: Option<(Replay, bool)>,
    /// Why and when the last write failed, if it did.
    failure: Option<(FileError, Instant)>,
    /// What the file was last known to hold, and whether that wins: finding out means playing it.
    known: Option<(Document, bool)>,
}

/// What the player should be told about a save that met no error.
#[derive(Debug, PartialEq)]
pub enum Saved {
    NoNews,
    /// A write that had failed has now succeeded.
    AtLast,
    /// The file holds a win, and the attempt is not one.
    Refused(FileError),
}

impl Recorder {
    const RETRY_AFTER: Duration = Duration::from_secs(1);

    /// Checks that the file can be written, before anything is played that could then be lost.
    pub fn new(path: &Path, run: &Playthrough) -> Result<Self, FileError> {
        let recorder = Self {
            output: Output::new(path)?,
            level: run.world.level.number,
            latest: None,
            unsaved: None,
            failure: None,
            known: None,
        };
        recorder.contents()?;
        Ok(recorder)
    }

    /// Makes `run` the attempt to save, unless that would drop a win that is still unsaved.
    pub fn note(&mut self, run: &Playthrough) {
        let (level, is_won) = (&run.world.level, run.world.is_won());
        let is_noted = |old: &Replay| Arc::ptr_eq(&old.level, level) && old.inputs == *run.record();
        if level.number != self.level || self.latest.as_ref().is_some_and(is_noted) {
            return;
        }
        self.latest = Some(run.replay());
        if is_won || !matches!(self.unsaved, Some((_, true))) {
            self.unsaved = Some((run.replay(), is_won));
        }
    }

    /// As [`save`](Self::save), but for every frame: it waits between tries, and repeats no error.
    pub fn poll(&mut self) -> Result<Saved, FileError> {
        let reported = match &self.failure {
            Some((_, when)) if when.elapsed() < Self::RETRY_AFTER => return Ok(Saved::NoNews),
            failure => failure.as_ref().map(|(error, _)| error.clone()),
        };
        match self.save() {
            Err(error) if Some(&error) == reported.as_ref() => Ok(Saved::NoNews),
            news => news,
        }
    }

    /// Writes the attempt that is unsaved, if there is one. After an error it is still unsaved.
    pub fn save(&mut self) -> Result<Saved, FileError> {
        let Some((replay, is_won)) = self.unsaved.take() else {
            return Ok(Saved::NoNews);
        };
        let saved = self.write(&replay, is_won);
        self.failure = saved
            .as_ref()
            .err()
            .map(|error| (error.clone(), Instant::now()));
        if saved.is_err() {
            self.unsaved = Some((replay, is_won));
        }
        saved
    }

    /// Writes the unsaved attempt to a new file in the folder for temporary files, as a last resort.
    pub fn rescue(&self) -> Option<PathBuf> {
        let (replay, _) = self.unsaved.as_ref()?;
        let name = |tag: &str| std::env::temp_dir().join(format!("tween-peaks-{tag}.toml"));
        let (path, mut file) = output::create_new(name).ok()?;
        file.write_all(replay.to_string().as_bytes()).ok()?;
        Some(path)
    }

    fn write(&mut self, replay: &Replay, is_won: bool) -> Result<Saved, FileError> {
        // The file is read each time, as something else may have written it during the game.
        if let Some(old) = self.contents()?
            && !is_won
            && self.wins(old)
        {
            let cause = "this attempt is not saved, since only a win replaces the win in this file";
            return Ok(Saved::Refused(self.output.error(cause)));
        }
        let text = replay.to_string();
        self.output.write(text.as_bytes())?;
        self.known = Some((Document::new(self.output.path().display(), &text), is_won));
        Ok(if self.failure.is_some() {
            Saved::AtLast
        } else {
            Saved::NoNews
        })
    }

    /// The replay that the file holds, if it holds anything. Anything else is an error.
    fn contents(&self) -> Result<Option<(Document, Replay)>, FileError> {
        if !self.output.has_contents() {
            return Ok(None);
        }
        let what = match read(self.output.path()) {
            Ok(text) if text.text().trim().is_empty() => return Ok(None),
            Ok(text) => match Replay::parse(&text) {
                Ok(replay) => return Ok(Some((text, replay))),
                Err(_) if text.is_a_level() => "a level",
                Err(_) if text.is_a_replay() => "a replay that this game cannot read",
                Err(_) => "not a replay",
            },
            Err(_) => "not a replay",
        };
        Err(self.output.error(format_args!(
            "this is {what}, and a recording would overwrite it; choose another name"
        )))
    }

    fn wins(&mut self, (text, replay): (Document, Replay)) -> bool {
        self.known.take_if(|(known, _)| *known != text);
        let play = || {
            let mut run = Playthrough::new(replay.level, Some(replay.inputs));
            run.play_out();
            (text, run.world.is_won())
        };
        self.known.get_or_insert_with(play).1
    }
}

#[cfg(test)]
mod tests;
