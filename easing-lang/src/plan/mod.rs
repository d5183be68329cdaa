//! A checked tween: what each channel shows from when, and what is worked out beforehand.
//!
//! A plan is plain data, with no tokens in it. Each Rust expression of the user's is an *input*,
//! which whoever plays the plan evaluates.

mod print;
mod uses;

use std::sync::Arc;

use crate::builtin::Builtin;
pub use uses::Uses;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    /// What is known before the tween plays, in the order in which it is evaluated.
    pub bindings: Vec<Binding>,
    pub channels: Vec<Channel>,
    pub length: Amount,
    pub states: Vec<Segment>,
    /// Each place where a state begins, in source order.
    pub entries: Vec<Entry>,
    pub cues: Vec<Cue>,
    /// The value of each `emit`.
    pub events: Vec<Id>,
    /// Without pauses a segment's start needs no rank, and has none.
    pub has_pauses: bool,
    /// Whether a step can start at `i64::MAX`, which stands for never.
    pub has_unreachable_steps: bool,
}

/// The index of a binding.
pub type Id = usize;

#[derive(Clone, Debug, PartialEq)]
pub struct Channel {
    pub name: String,
    /// In order of time. Each holds until the next begins.
    pub segments: Vec<Segment>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Binding {
    /// An expression of the user's.
    Input(Role),
    Amount(Width, Formula),
    /// A value of this channel that takes too long to derive on every read.
    Derived(usize, Value),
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

/// A time in nanoseconds, a count or a rank: a constant, plus a binding if it is known only at run
/// time. The sum saturates, and a negative constant takes nothing off `i64::MAX`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Amount {
    pub binding: Option<Id>,
    pub offset: i128,
}

/// A place in the timeline or in the body of a repeat; see `Moment` in `easing-core`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Moment {
    pub time: Amount,
    pub rank: Amount,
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

/// A value of a channel that does not depend on the time.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Binding(Id),
    /// A literal, in a channel that is known to be `f32`.
    Float(f32),
    /// The first value moved by the second.
    Sum(Arc<[Value; 2]>),
    Motion(Arc<Motion>, Edge),
    /// A direction, or an array of them, turned round.
    Turned(Arc<Value>, Heading),
    /// The first value if the test holds, or else the second.
    If(Test, Arc<[Value; 2]>),
}

/// When a motion is looked at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    /// It has not begun, so its easing has no say.
    Before,
    Start,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Test {
    IsZero(Amount),
    IsEven(Amount),
}

/// What `facing` writes: one direction, or an array of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Heading {
    Single,
    Staggered,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Motion {
    pub course: Course,
    /// The duration; for each element, if it is staggered.
    pub length: Amount,
    pub stagger: Option<Amount>,
    pub curve: Option<Curve>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Course {
    Between(Value, Value),
    /// The place on a path.
    Position(Id),
    /// The direction of a path.
    Direction(Id),
}

/// An easing. A combination is kept as its parts, because their types can be named.
#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    Builtin(&'static Builtin, Id),
    Own(Id),
    /// One of `builtin::COMBINATORS`, with the easings and then the numbers that it takes. The
    /// first easing is the one that it is called on.
    Combined(&'static str, Vec<Curve>, Vec<Id>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    pub start: Moment,
    pub show: Show,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Show {
    Hold(Value),
    Move(Arc<Motion>),
    State(Option<usize>),
    Repeat {
        passes: Passes,
        body: Vec<Segment>,
        /// Whether the channel is a direction, which a mirrored pass turns round.
        turns: Option<Heading>,
        /// What this shows at its first instant, for a channel. Only `check` reads it.
        opening: Option<Value>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Passes {
    /// `None` for a `loop`.
    pub count: Option<Amount>,
    pub yoyo: bool,
    /// The end of the body.
    pub pass: Moment,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub state: usize,
    pub start: Moment,
    /// The counts of the repeats round it: it is played if none is zero.
    pub counts: Vec<Amount>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cue {
    /// With an index into `Plan::events`.
    Emit(Moment, usize),
    Pause(Moment),
    Repeat(Moment, Passes, Vec<Cue>),
    /// Cues that all lie from the first time to the second.
    Within(Amount, Amount, Vec<Cue>),
}

impl Amount {
    pub const ZERO: Self = Self::constant(0);
    pub const FOREVER: Self = Self::constant(i64::MAX as i128);

    pub const fn constant(offset: i128) -> Self {
        Self {
            binding: None,
            offset,
        }
    }

    pub const fn of(binding: Id) -> Self {
        Self {
            binding: Some(binding),
            offset: 0,
        }
    }

    pub fn known(self) -> Option<i128> {
        self.binding.is_none().then_some(self.offset)
    }
}

impl Moment {
    pub const ZERO: Self = Self {
        time: Amount::ZERO,
        rank: Amount::ZERO,
    };
}

impl Binding {
    /// The channel whose type it depends on.
    pub fn channel(&self) -> Option<usize> {
        match *self {
            Self::Input(Role::Value { channel } | Role::Path { channel, .. })
            | Self::Amount(_, Formula::Paced { channel, .. } | Formula::Intervals(channel))
            | Self::Derived(channel, _) => Some(channel),
            _ => None,
        }
    }
}

impl Motion {
    /// Whether it has no easing, or one that is [plain](Builtin::is_plain).
    pub fn has_plain_curve(&self) -> bool {
        match &self.curve {
            Some(Curve::Builtin(builtin, _)) => builtin.is_plain(),
            curve => curve.is_none(),
        }
    }
}

impl Value {
    /// The number of operations in deriving it.
    pub fn weight(&self) -> usize {
        match self {
            Self::Binding(_) | Self::Float(_) => 0,
            Self::Sum(pair) | Self::If(_, pair) => 1 + pair[0].weight() + pair[1].weight(),
            Self::Turned(value, _) => 1 + value.weight(),
            Self::Motion(motion, _) => match &motion.course {
                Course::Between(from, to) => 1 + from.weight() + to.weight(),
                _ => 1,
            },
        }
    }
}
