//! What the code that `tween!` generates calls. None of it is public API.

mod channel;
pub mod easings;
#[cfg(feature = "alloc")]
mod follow;
mod index;
mod length;
mod motion;
mod number;
mod script;
mod stored;

pub use core::convert::Infallible;
pub use core::option::Option::{self, None, Some};

pub use channel::{Channel, ElementOf, copy, intervals};
pub use easing_macros::tween;
#[cfg(feature = "alloc")]
pub use follow::{direction, follow_each, path, path_length, position, turn, turn_each};
pub use index::Index;
pub use length::{count, duration, earlier, known_count, known_length, length, paced, speed};
pub use motion::{
    curve, distance, eased, eased_at, farthest, is_within, line, mix, mix_each, offset, portion,
    progress, progress_at, ratio, select, select_wide, stagger,
};
pub use number::{big, fraction, whole};
pub use script::{Returns, Script, Writes, no_cues, no_events, no_length};
pub use stored::{Stored, stored_as};

#[cfg(feature = "alloc")]
pub use crate::MotionPath;
pub use crate::passes::Passes;
pub use crate::player::{passes::Lap, phase::Phase, scan::Scan, spot::Spot};
pub use crate::{__echo as echo, ApplyOnly, Easing, Time, Timeline, Tween, ease};

/// Evaluates an expression of a tween that has a mistake, for an editor to complete in.
#[doc(hidden)]
#[macro_export]
macro_rules! __echo {
    ($($expression:tt)*) => {
        let _ = $($expression)*;
    };
}
