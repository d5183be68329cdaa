//! Compares a saved file with the one that was compiled, and hands each edit to its sites.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use std::thread;

use easing_lang::skeleton::fingerprint;
use easing_lang::text::Span;
use easing_lang::text::source::{Found, Looks, follow, tweens};

use super::compiled::{Origin, Part};
use super::edit::Checked;
use super::refusal::{Refusal, made_by_a_macro, rebuild};
use super::site::Site;
use super::{Outcome, Report};

/// The reader recurses on brackets, and this has room for as many as it accepts.
const STACK_BYTES: usize = 32 << 20;

pub(super) struct File {
    pub origin: &'static Origin,
    sites: Vec<Watched>,
    /// One for each tween that was compiled, once the file has changed.
    tracks: Vec<Track>,
    /// The words of the tweens that have been added.
    added: Vec<Vec<String>>,
    /// The last text that was answered, unless that is the one that was compiled.
    saved: Option<String>,
    /// The line at which the saved text stops being Rust's tokens, if it does.
    broken_at: Option<usize>,
    /// How many of the sites [`follow_operands`](Self::follow_operands) has seen.
    followed: usize,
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

/// Runs `work` on a thread of its own, which takes the lexer's memory with it.
fn reading(work: impl FnOnce() + Send) {
    thread::scope(|scope| {
        let reader = thread::Builder::new().stack_size(STACK_BYTES);
        if let Ok(reader) = reader.spawn_scoped(scope, work) {
            _ = reader.join();
        }
    });
}

impl File {
    pub fn new(origin: &'static Origin) -> Self {
        Self {
            origin,
            sites: Vec::new(),
            tracks: Vec::new(),
            added: Vec::new(),
            saved: None,
            broken_at: None,
            followed: 0,
        }
    }

    /// The last text that was answered.
    pub fn text(&self) -> &str {
        self.saved.as_deref().unwrap_or(self.origin.text)
    }

    pub fn has_sites(&self) -> bool {
        !self.sites.is_empty()
    }

    /// Adds a site, with any edit that it has missed. `text` is a save that has had no answer.
    pub fn add(&mut self, site: &'static Site, parts: Vec<Part>, text: Option<String>) {
        let is_new = true;
        self.sites.push(Watched {
            site,
            parts,
            is_new,
        });
        self.answer(text);
    }

    /// Answers a `text` that has been saved, or else only the new sites.
    pub fn answer(&mut self, text: Option<String>) {
        let is_news = text.is_some();
        self.saved = text.or(self.saved.take());
        if let Some(text) = self.saved.clone() {
            reading(|| self.compare(&text, is_news));
        }
        // A site that has come while the file is broken has missed the edits before that.
        if self.broken_at.is_none() {
            self.sites.iter_mut().for_each(|site| site.is_new = false);
        }
    }

    /// Has each item that plays another tween interpreted, as that one may have been edited. Its
    /// compiled code keeps the length that the other had when it was made.
    pub fn follow_operands(&mut self) {
        let unseen = &self.sites[core::mem::replace(&mut self.followed, self.sites.len())..];
        if unseen.is_empty() || !self.origin.text.contains("play") {
            return;
        }
        reading(|| {
            for tween in tweens(self.origin.text).into_iter().flatten() {
                let Looks {
                    start, words, name, ..
                } = &tween.looks;
                let plays = name.is_some() && words.iter().any(|word| word == "play");
                let sites = unseen.iter().filter(|watched| {
                    plays && watched.site.origin.start == *start && !watched.site.is_edited()
                });
                sites.for_each(|watched| _ = watched.take(&tween, &tween));
            }
        });
    }

    fn compare(&mut self, text: &str, is_news: bool) {
        let (compiled, current) = match (tweens(self.origin.text), tweens(text)) {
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
