//! What generated code says of a tween as it was compiled.

use alloc::vec::Vec;

use easing_lang::check::Needs;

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
