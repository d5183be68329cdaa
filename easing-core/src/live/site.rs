//! A `tween!` in the source, and the version of it that is in force.

use alloc::vec::Vec;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Once, PoisonError, RwLock};

use super::compiled::{Origin, Part};
use super::edit::Edit;
use super::numbers::Numbers;
use super::watch;

/// The `static` of one `tween!`.
pub struct Site {
    pub(super) origin: Origin,
    registration: Once,
    is_edited: AtomicBool,
    edits: RwLock<Edits>,
}

/// One for each state of a graph, or else one. They are never freed, so that a tween that holds
/// one can be `Copy`.
type Edits = &'static [Edit];

impl Site {
    /// A site that is not yet watched.
    pub const fn new(origin: Origin) -> Self {
        Self {
            origin,
            registration: Once::new(),
            is_edited: AtomicBool::new(false),
            edits: RwLock::new(&[]),
        }
    }

    /// The version in force. The first call has the file watched.
    #[inline]
    pub fn version<const N: usize>(
        &'static self,
        part: usize,
        describe: impl FnOnce() -> [Part; N],
    ) -> Version {
        self.registration
            .call_once(|| watch::register(self, describe().into()));
        self.current(part)
    }

    /// The version in force, if the file is watched.
    #[inline]
    pub fn current(&self, part: usize) -> Version {
        if !self.is_edited() {
            return Version::COMPILED;
        }
        let edits = self.edits.read().unwrap_or_else(PoisonError::into_inner);
        Version(edits.get(part))
    }

    #[inline]
    pub(super) fn is_edited(&self) -> bool {
        self.is_edited.load(Ordering::Acquire)
    }

    pub(super) fn install(&self, edits: Vec<Edit>) {
        *self.edits.write().unwrap_or_else(PoisonError::into_inner) = edits.leak();
        self.is_edited.store(true, Ordering::Release);
    }
}

/// A tween as it was compiled, or after an edit.
#[derive(Clone, Copy)]
pub struct Version(pub(super) Option<&'static Edit>);

// An edit never changes, so these take no trait from the tween that holds one.
impl core::panic::UnwindSafe for Version {}
impl core::panic::RefUnwindSafe for Version {}

impl Version {
    /// Before any edit.
    pub const COMPILED: Self = Self(None);

    /// The numbers for the compiled input `id`.
    #[inline]
    pub fn numbers(self, id: usize) -> Numbers {
        let numbers = self.0.and_then(|edit| edit.numbers.get(&id));
        numbers.copied().unwrap_or_default()
    }
}
