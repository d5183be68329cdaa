//! A `tween!` in the source, and the version of it that is in force.

use alloc::vec::Vec;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Once, PoisonError, RwLock};

use easing_lang::check::Needs;
use easing_lang::skeleton::Tuned;

use super::edit::Edit;
use super::watch;
use crate::script::types::Type;

/// Where a tween was compiled from.
#[derive(Debug)]
pub struct Origin {
    /// As the compiler names it.
    pub file: &'static str,
    /// The same from any working directory.
    pub path: &'static str,
    /// All of the file, as it was.
    pub text: &'static str,
    /// The line and the column of the tween's first token.
    pub start: (usize, usize),
    /// Of the tokens that the macro was given.
    pub fingerprint: u64,
    /// Why it can take no edit at all.
    pub bar: Option<&'static str>,
}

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

/// What the compiled code of a tween, or of a graph's state, can give to an edited one.
#[derive(Debug)]
pub struct Part {
    /// What each channel's type can do, and the type if its values can be written out.
    pub(super) channels: Vec<(Needs<bool>, Option<Type>)>,
    pub(super) slots: Vec<Slot>,
}

/// How a binding of the compiled plan can be had while the tween plays.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    /// Not at all.
    Lost,
    /// With the numbers that it had when the tween was made.
    Kept,
    /// With the numbers that it has now.
    Current,
    /// With any numbers.
    Fresh,
}

impl Part {
    /// With each channel that is no weight, and each binding.
    pub fn new<const N: usize>(channels: [(Needs<bool>, Option<Type>); N], slots: &[Slot]) -> Self {
        Self {
            channels: channels.into(),
            slots: slots.into(),
        }
    }
}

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

/// What stands in the holes of a skeleton, or nothing for what was compiled.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Numbers(pub(super) &'static [Tuned]);

impl Numbers {
    /// Lets generated code take these where it takes a [`Version`].
    #[inline]
    pub fn numbers(self, _: usize) -> Self {
        self
    }

    /// What stands for a `literal`. If it `is_negated`, the code around has a minus sign.
    #[inline]
    pub fn get<T: Literal>(self, hole: usize, is_negated: bool, literal: T) -> T {
        (self.0.get(hole)).map_or(literal, |tuned| T::from(*tuned, is_negated))
    }
}

/// The type of a number in the source.
pub trait Literal {
    fn from(tuned: Tuned, is_negated: bool) -> Self;
}

macro_rules! literals {
    ($($type:ty: $form:ident),*; $($integer:ty)*) => {
        $(impl Literal for $type {
            fn from(tuned: Tuned, is_negated: bool) -> Self {
                if is_negated { -tuned.$form } else { tuned.$form }
            }
        })*

        $(impl Literal for $integer {
            fn from(tuned: Tuned, is_negated: bool) -> Self {
                let whole = if is_negated { -tuned.whole } else { tuned.whole };
                // The least of a signed type could not be negated.
                let least = Self::MAX.checked_neg().unwrap_or(0);
                whole.try_into().unwrap_or(if whole < 0 { least } else { Self::MAX })
            }
        })*
    };
}

literals!(f32: single, f64: double; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
