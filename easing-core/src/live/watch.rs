//! Looks at the source files again and again, on a thread of its own.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::time::Duration;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;
use std::{fs, thread};

use super::compiled::{Origin, Part};
use super::file::File;
use super::site::Site;

/// How often the files are looked at. A text counts as saved when two looks agree on it.
const INTERVAL: Duration = Duration::from_millis(40);

/// A file is read at every look for so long after it has changed, as its time may be coarse.
const UNSETTLED: Duration = Duration::from_secs(3);

static FILES: Mutex<Vec<Lookout>> = Mutex::new(Vec::new());

/// A file, and what has been seen of it on the disk.
struct Lookout {
    file: File,
    /// A new text, which has been seen once.
    glimpsed: Option<String>,
    stamp: Option<(SystemTime, u64)>,
}

fn files() -> MutexGuard<'static, Vec<Lookout>> {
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
    add_neighbours(origin, &mut files);
    // Only a site knows the text that was compiled, so one that was found on the disk gives way.
    files.retain(|Lookout { file, .. }| {
        file.has_sites() || file.origin.path != origin.path || file.origin.text == origin.text
    });
    let is_same = |Lookout { file, .. }: &Lookout| {
        file.origin.path == origin.path && file.origin.text == origin.text
    };
    let index = files.iter().position(is_same).unwrap_or(files.len());
    if index == files.len() {
        files.push(Lookout::new(origin));
    }
    let lookout = &mut files[index];
    let text = (!lookout.file.has_sites())
        .then(|| lookout.news())
        .flatten();
    lookout.file.add(site, parts, text);
}

fn watch() {
    loop {
        thread::sleep(INTERVAL);
        let count = files().len();
        // The lock is let go between files, so that a tween's first frame does not wait for all.
        for index in 0..count {
            let mut files = files();
            if let Some(text) = files.get_mut(index).and_then(Lookout::look) {
                files
                    .iter_mut()
                    .for_each(|each| each.file.follow_operands());
                files[index].file.answer(Some(text));
            }
        }
    }
}

/// Adds the other files of a crate that have tweens in them, unless that has been done. An edit is
/// then answered even though none of those has played.
fn add_neighbours(origin: &Origin, files: &mut Vec<Lookout>) {
    let is_new = |folder: &&Path| {
        !files
            .iter()
            .any(|each| Path::new(each.file.origin.path).starts_with(folder))
    };
    let source = Path::new(origin.path)
        .ancestors()
        .find(|folder| folder.ends_with("src"));
    let mut folders = Vec::from_iter(source.filter(is_new).map(Path::to_path_buf));
    let root = origin.path.strip_suffix(origin.file).unwrap_or_default();
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let Ok((kind, Ok(path))) = entry
                .file_type()
                .map(|kind| (kind, entry.path().into_os_string().into_string()))
            else {
                continue;
            };
            if kind.is_dir() {
                folders.push(path.into());
            } else if kind.is_file() && path.ends_with(".rs") && path != origin.path {
                let text = fs::read_to_string(&path).unwrap_or_default();
                if text.contains("tween!") {
                    let (path, text): (&str, &str) = (path.leak(), text.leak());
                    let file = path.strip_prefix(root).unwrap_or(path);
                    files.push(Lookout::new(Box::leak(Box::new(Origin {
                        file,
                        path,
                        text,
                        ..*origin
                    }))));
                }
            }
        }
    }
}

impl Lookout {
    fn new(origin: &'static Origin) -> Self {
        Self {
            file: File::new(origin),
            glimpsed: None,
            stamp: None,
        }
    }

    /// The text on the disk, if it is new. One that is missing or empty is in the middle of a save.
    fn news(&self) -> Option<String> {
        let text = fs::read_to_string(self.file.origin.path).ok();
        text.filter(|text| !text.is_empty() && text != self.file.text())
    }

    /// The text, if the file has been saved.
    fn look(&mut self) -> Option<String> {
        let metadata = fs::metadata(self.file.origin.path).ok();
        let stamp = metadata.and_then(|file| Some((file.modified().ok()?, file.len())));
        let is_settled =
            stamp.is_some_and(|(time, _)| time.elapsed().is_ok_and(|age| age > UNSETTLED));
        let is_same = core::mem::replace(&mut self.stamp, stamp) == stamp;
        if is_same && is_settled && self.glimpsed.is_none() {
            return None;
        }
        let text = self.news();
        let is_saved = text.is_some() && text == self.glimpsed;
        self.glimpsed = text;
        self.glimpsed.take_if(|_| is_saved)
    }
}
