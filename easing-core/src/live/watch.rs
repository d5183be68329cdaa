//! Watches the files of the tweens that have played, and hands each edit to its sites.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::time::Duration;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;
use std::{fs, thread};

use easing_lang::skeleton::fingerprint;
use easing_lang::text::Span;
use easing_lang::text::source::{Found, Looks, follow, tweens};

use super::edit::{Checked, Refusal, made_by_a_macro, rebuild};
use super::site::{Origin, Part, Site};
use super::{Outcome, Report};

/// How often the files are looked at. A text counts as saved when two looks agree on it.
const INTERVAL: Duration = Duration::from_millis(40);

/// A file is read at every look for so long after it has changed, as its time may be coarse.
const UNSETTLED: Duration = Duration::from_secs(3);

/// The reader recurses on brackets, and this has room for as many as it accepts.
const STACK_BYTES: usize = 32 << 20;

static FILES: Mutex<Vec<File>> = Mutex::new(Vec::new());

struct File {
    origin: &'static Origin,
    sites: Vec<Watched>,
    /// One for each tween that was compiled, once the file has changed.
    tracks: Vec<Track>,
    /// The words of the tweens that have been added.
    added: Vec<Vec<String>>,
    /// The last text that was answered, unless that is the one that was compiled.
    saved: Option<String>,
    /// Another text, which has been seen once.
    glimpsed: Option<String>,
    stamp: Option<(SystemTime, u64)>,
    /// The line at which the saved text stops being Rust's tokens, if it does.
    broken_at: Option<usize>,
}

struct Watched {
    site: &'static Site,
    parts: Vec<Part>,
    /// Whether it has yet to be shown the saved text.
    is_new: bool,
}

struct Track {
    /// As it was last seen.
    looks: Looks,
    is_gone: bool,
}

fn files() -> MutexGuard<'static, Vec<File>> {
    FILES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Begins to watch a site. An edit that has been saved already is in force when this returns.
pub(super) fn register(site: &'static Site, parts: Vec<Part>) {
    let (mut files, origin) = (files(), &site.origin);
    if files.is_empty() {
        // Where there are no threads, as in a browser, there are no source files either.
        _ = thread::Builder::new()
            .name("tween! live".into())
            .spawn(watch);
    }
    let is_same = |file: &File| file.origin.path == origin.path && file.origin.text == origin.text;
    let index = files.iter().position(is_same).unwrap_or(files.len());
    if index == files.len() {
        files.push(File {
            origin,
            sites: Vec::new(),
            tracks: Vec::new(),
            added: Vec::new(),
            saved: read(origin).filter(|text| text != origin.text),
            glimpsed: None,
            stamp: None,
            broken_at: None,
        });
    }
    let (file, is_new) = (&mut files[index], true);
    file.sites.push(Watched {
        site,
        parts,
        is_new,
    });
    file.answer(file.sites.len() == 1);
}

/// The text of a file. One that is missing or empty is in the middle of being saved.
fn read(origin: &Origin) -> Option<String> {
    (fs::read_to_string(origin.path).ok()).filter(|text| !text.is_empty())
}

fn watch() {
    loop {
        thread::sleep(INTERVAL);
        let count = files().len();
        (0..count).for_each(|index| files()[index].look());
    }
}

impl File {
    fn look(&mut self) {
        let metadata = fs::metadata(self.origin.path).ok();
        let stamp = metadata.and_then(|file| Some((file.modified().ok()?, file.len())));
        let is_settled =
            stamp.is_some_and(|(time, _)| time.elapsed().is_ok_and(|age| age > UNSETTLED));
        if core::mem::replace(&mut self.stamp, stamp) == stamp
            && is_settled
            && self.glimpsed.is_none()
        {
            return;
        }
        let known = self.saved.as_deref().unwrap_or(self.origin.text);
        let text = read(self.origin).filter(|text| text != known);
        if text.is_some() && text == self.glimpsed {
            self.saved = self.glimpsed.take();
            self.answer(true);
        } else {
            self.glimpsed = text;
        }
    }

    /// Reads the saved text on a thread of its own, which takes the lexer's memory with it.
    fn answer(&mut self, is_news: bool) {
        if let Some(text) = self.saved.clone() {
            thread::scope(|scope| {
                let reader = thread::Builder::new().stack_size(STACK_BYTES);
                if let Ok(reader) = reader.spawn_scoped(scope, || self.compare(&text, is_news)) {
                    _ = reader.join();
                }
            });
        } else {
            self.sites.iter_mut().for_each(|site| site.is_new = false);
        }
    }

    fn compare(&mut self, text: &str, is_news: bool) {
        let found = |text| tweens(text);
        let (compiled, current) = match (found(self.origin.text), found(text)) {
            (Ok(compiled), Ok(current)) => (compiled, current),
            (_, Err(error)) if is_news => {
                self.broken_at = Some(error.span().start().line);
                return self.refuse(None, error.into());
            }
            _ => return,
        };
        // The last report must not go on showing a mistake that has been mended.
        if let Some(line) = self.broken_at.take() {
            self.report(
                line,
                Outcome::Applied,
                "the file can be read again",
                None,
                "",
            );
        }
        if self.tracks.is_empty() {
            self.tracks.extend(compiled.iter().map(|tween| Track {
                looks: tween.looks.clone(),
                is_gone: false,
            }));
        }
        let became = follow(
            &Vec::from_iter(self.tracks.iter().map(|track| &track.looks)),
            &Vec::from_iter(current.iter().map(|tween| &tween.looks)),
        );
        for (index, old) in compiled.iter().enumerate() {
            let (track, new) = (&mut self.tracks[index], became[index].map(|i| &current[i]));
            let was_gone = core::mem::replace(&mut track.is_gone, new.is_none());
            let Some(new) = new else {
                let (line, name) = (track.looks.start.0, track.looks.name.clone());
                if !was_gone {
                    let message = "needs a rebuild: this tween is gone, and plays as it last did";
                    self.report(line, Outcome::NeedsRebuild, message, name, "");
                }
                continue;
            };
            let seen = core::mem::replace(&mut track.looks, new.looks.clone());
            self.offer(old, new, was_gone || seen.words != new.looks.words);
        }
        let added = (0..current.len()).filter(|index| !became.contains(&Some(*index)));
        let known = core::mem::take(&mut self.added);
        for tween in added.map(|index| &current[index]) {
            if !known.contains(&tween.looks.words) {
                self.refuse(Some(tween), rebuild(Span::call_site(), "this tween is new"));
            }
            self.added.push(tween.looks.words.clone());
        }
        self.sites.iter_mut().for_each(|site| site.is_new = false);
    }

    /// Gives a tween's text to the sites that have not had it, and reports how it went.
    fn offer(&self, old: &Found, new: &Found, has_changed: bool) {
        let is_edited = old.looks.words != new.looks.words;
        let sites = (self.sites.iter()).filter(|watched| {
            watched.site.origin.start == old.looks.start
                && (has_changed || watched.is_new && is_edited)
        });
        // A macro of the user's can make several sites of one text, and they answer alike.
        let outcome = sites
            .map(|watched| watched.take(old, new))
            .reduce(Result::and);
        let is_earlier =
            |watched: &Watched| !watched.is_new && watched.site.origin.start == old.looks.start;
        if !has_changed && self.sites.iter().any(is_earlier) {
            return;
        }
        let (outcome, message) = match outcome {
            Some(Ok(message)) => (Outcome::Applied, message),
            Some(Err(refusal)) => return self.refuse(Some(new), refusal),
            None if !has_changed => return,
            None if old.looks.words.iter().any(|word| word == "$") => {
                return self.refuse(Some(new), made_by_a_macro());
            }
            None => match Checked::new(new.tokens.clone(), true) {
                Ok(_) => (
                    Outcome::Waiting,
                    "waiting: this tween has not played yet".into(),
                ),
                Err(error) => return self.refuse(Some(new), error.into()),
            },
        };
        self.report(
            new.line,
            outcome,
            &message,
            new.looks.name.clone(),
            &new.source,
        );
    }

    fn refuse(&self, tween: Option<&Found>, Refusal(outcome, error): Refusal) {
        let span = error.span();
        let line = match tween {
            Some(tween) if span.source_text().is_none() => tween.line,
            _ => span.start().line,
        };
        let name = tween.and_then(|tween| tween.looks.name.clone());
        let source = tween.map_or("", |tween| &tween.source);
        self.report(line, outcome, &error.to_string(), name, source);
    }

    fn report(
        &self,
        line: usize,
        outcome: Outcome,
        message: &str,
        name: Option<String>,
        source: &str,
    ) {
        let report = Report {
            number: 0,
            file: self.origin.file,
            line,
            outcome,
            message: message.into(),
            name,
            source: source.into(),
        };
        report.publish();
    }
}

impl Watched {
    /// Puts an edit in force, and gives the message for that.
    fn take(&self, old: &Found, new: &Found) -> Result<String, Refusal> {
        let origin = &self.site.origin;
        if fingerprint(old.tokens.clone()) != origin.fingerprint {
            return Err(made_by_a_macro());
        }
        let edited = Checked::new(new.tokens.clone(), true)?;
        if let Some(why) = origin.bar {
            return Err(rebuild(Span::call_site(), why));
        }
        let edits = Checked::new(old.tokens.clone(), false)?.edits(&self.parts, edited)?;
        let message = match edits.iter().find_map(|edit| edit.stale.as_ref()) {
            Some(stale) => format!("applied, but {stale} changes only when the tween next starts"),
            None => "applied".into(),
        };
        self.site.install(edits);
        Ok(message)
    }
}
