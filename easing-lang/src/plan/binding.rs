//! What is worked out once and kept: the user's expressions, and what follows from them.

use super::amount::{Amount, Id};
use super::value::{Course, Place, Value};
use crate::builtin::Builtin;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// When the tween is made.
    #[default]
    Made,
    /// When an open tween is started, as it reads the target.
    Started,
    /// Each time that the tween is applied, as it comes from a `moving` goal.
    Applied,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Binding {
    /// An expression of the user's.
    Input(Role),
    Amount(Width, Formula),
    /// A value of this channel that takes too long to derive on every read.
    Derived(usize, Value),
    /// What the target has at a place as the tween starts.
    Read(Place),
}

/// What an input is for, which decides its type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Value {
        channel: usize,
    },
    Path {
        channel: usize,
        is_staggered: bool,
    },
    /// A value that is read from the target each time that the tween is applied.
    Goal {
        channel: usize,
    },
    /// A timeline that is played into a channel.
    Operand {
        channel: usize,
    },
    /// A `usize`.
    Index,
    /// Nanoseconds, and zero for what is negative.
    Time,
    /// Passes, and zero for what is negative.
    Count,
    /// Units per second.
    Speed,
    /// One easing, which is built in or else the user's own, and may be a part of a combination.
    Easing {
        builtin: Option<&'static Builtin>,
        is_part: bool,
    },
    /// An `f32` that a combinator takes.
    Number,
    Event,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    /// `i64`, for times and counts.
    Narrow,
    /// `i128`, for ranks.
    Wide,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    /// How long a course takes at a speed.
    Paced {
        channel: usize,
        course: Course,
        speed: Speed,
        is_staggered: bool,
    },
    /// One less than the length of an array channel.
    Intervals(usize),
    /// The length, the ranks and the number of `emit`s of the operand that is this input.
    Length(Id),
    Ranks(Id),
    Events(Id),
    Sum(Amount, Amount),
    Difference(Amount, Amount),
    /// A count times an amount.
    Product(Amount, Amount),
    Max(Amount, Amount),
    /// The first if it is less than the second, or else never.
    IfBefore(Amount, Amount),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Speed {
    Literal(f64),
    Input(Id),
}

impl Binding {
    /// The channel whose type it depends on.
    pub fn channel(&self) -> Option<usize> {
        match *self {
            Self::Read(Place { channel, .. })
            | Self::Input(
                Role::Value { channel }
                | Role::Goal { channel }
                | Role::Operand { channel }
                | Role::Path { channel, .. },
            )
            | Self::Amount(_, Formula::Paced { channel, .. } | Formula::Intervals(channel))
            | Self::Derived(channel, _) => Some(channel),
            _ => None,
        }
    }
}
