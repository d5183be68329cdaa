//! What the code that `tween!` generates calls. None of it is public API.

mod channel;
mod closures;
mod constructor;
pub mod easings;
#[cfg(feature = "alloc")]
mod follow;
mod index;
mod length;
mod motion;
mod number;
mod stored;

pub use core::convert::Infallible;
pub use core::option::Option::{self, None, Some};

pub use channel::{Channel, ElementOf, copy, intervals};
pub use closures::{Closures, Returns, Writes, no_cues, no_events, no_length};
pub use constructor::{Constructor, Keep, Rebuild};
pub use easing_macros::tween;
#[cfg(feature = "alloc")]
pub use follow::{direction, follow_each, path, path_length, position, turn, turn_each};
pub use index::Index;
pub use length::{count, duration, earlier, known_count, known_length, length, paced, speed};
pub use motion::{
    Lent, curve, distance, eased, eased_plainly, farthest, is_floats, is_within, line, mix,
    mix_each, offset, portion, progress, progress_at, ratio, select, select_wide, stagger,
};
pub use number::{big, fraction, whole};
pub use stored::{Stored, stored_as};

pub use crate::ease::steps::HALF_WAY;
pub use crate::graph::Machine;
pub use crate::moment::Moment;
pub use crate::passes::Passes;
pub use crate::player::{
    cycle::Cycle, request::Request, search::Search, split_time::SplitTime, timeline::moment_at,
};
pub use crate::{__echo as echo, ApplyOnly, Easing, Time, Timeline, Tween, ease};

/// Evaluates an expression of a tween that has a mistake, for an editor to complete in.
#[doc(hidden)]
#[macro_export]
macro_rules! __echo {
    ($($expression:tt)*) => {
        let _ = $($expression)*;
    };
}
