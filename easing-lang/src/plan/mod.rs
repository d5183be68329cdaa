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
    /// When each binding can be evaluated.
    pub stages: Vec<Stage>,
    pub channels: Vec<Channel>,
    /// What is written into the channels, in order: a later layer that has begun covers an earlier.
    pub layers: Vec<Layer>,
    /// What is added after all the layers.
    pub offsets: Vec<Offset>,
    pub operands: Vec<Operand>,
    /// For a tween that has a value of its own, each channel with something to write over.
    pub seeds: Option<Vec<(usize, Value)>>,
    /// Whether it must be started from a target.
    pub is_open: bool,
    /// How long a graph's state blends in.
    pub blend: Amount,
    pub length: Amount,
    pub states: Vec<Segment>,
    /// Each place where a state begins, in source order.
    pub entries: Vec<Entry>,
    pub cues: Vec<Cue>,
    /// The value of each `emit`.
    pub events: Vec<Id>,
    /// The ranks that all the cues take up.
    pub ranks: Amount,
    /// How many `emit`s there are, with those of the operands.
    pub event_count: Amount,
    /// Whether it has a `pause` of its own.
    pub has_pauses: bool,
    /// Whether it or an operand may pause. Otherwise a segment's start needs no rank, and has none.
    pub is_ranked: bool,
    /// Whether a step can start at `i64::MAX`, which stands for never.
    pub has_unreachable_steps: bool,
}

/// The index of a binding.
pub type Id = usize;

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
pub struct Channel {
    /// As it is written, and empty for the whole value or target.
    pub name: String,
    /// Whether any step needs it to be `Interpolate`.
    pub is_moved: bool,
    /// Whether it is no place in the value or target, but the `f32` that scales an offset.
    pub is_weight: bool,
}

/// A channel as a place. Nothing is read or written there if an index is out of range.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub channel: usize,
    /// The inputs for those of its indices that are known only at run time, in order.
    pub indices: Vec<Id>,
}

/// Some of the steps of one channel. There is more than one layer only where another step may
/// write to the same place in between: a `play`, a part of the channel or a run-time index.
#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pub place: Place,
    pub kind: LayerKind,
    /// In order of time. Each holds until the next begins.
    pub segments: Vec<Segment>,
    /// Whether no other layer can write to its place.
    pub is_alone: bool,
    /// Whether it shows a direction, which is turned round if the whole tween is mirrored.
    pub turns: Option<Heading>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LayerKind {
    /// Motions and sets. Until they begin the channel holds `first`, unless an earlier layer has a
    /// start for it, and so this one `is_covered`.
    Steps { first: Value, is_covered: bool },
    /// The operand with this index.
    Play(usize),
    /// Adds the way between two values once for each pass that is over.
    Accumulate(Value, Value),
}

/// Adds `amount` times the channel `weight` to a place.
#[derive(Clone, Debug, PartialEq)]
pub struct Offset {
    pub place: Place,
    pub amount: Value,
    pub is_negative: bool,
    pub weight: usize,
}

/// What a `play` plays.
#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub input: Id,
    pub length: Amount,
    /// The number that its first `emit` has in this tween.
    pub first_event: Amount,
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
    /// A `Binding::Read`. If its place has an index, this has a value for when that is out of range.
    Read(Id, Option<Arc<Value>>),
    /// The part at `place` of a value of the channel `of`, or else the second value, as for `Read`.
    Part {
        place: Place,
        of: usize,
        whole: Arc<Value>,
        or: Option<Arc<Value>>,
    },
    /// The first value, with the second at a place within it.
    With(Place, Arc<[Value; 2]>),
    /// The value of the operand that is this input, at time zero.
    Opening(Id),
    /// A value with the steps of an operand written over it.
    Played(Id, Arc<Value>, Edge),
    /// The first value, plus the way from the second to the first for each pass after the first.
    Accumulated(Arc<[Value; 2]>, Amount),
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
    /// The layer has not begun.
    Nothing,
    /// The layer's operand.
    Play,
    /// The number of the pass of an `accumulate`.
    Pass(Passes),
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
    /// The cues of the operand with this index.
    Operand(Moment, usize),
    Repeat(Moment, Passes, Vec<Cue>),
    /// Cues that all lie from the first time to the second.
    Within(Amount, Amount, Vec<Cue>),
}

impl Plan {
    /// Whether playing it interpolates a channel, as an `accumulate` does even to what is played.
    pub fn interpolates(&self, channel: usize) -> bool {
        let accumulates = |layer: &Layer| {
            layer.place.channel == channel && matches!(layer.kind, LayerKind::Accumulate(..))
        };
        self.channels[channel].is_moved || self.layers.iter().any(accumulates)
    }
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
            Self::Binding(_) | Self::Float(_) | Self::Read(..) => 0,
            Self::Part { whole, .. } => 1 + whole.weight(),
            // An operand may be of any size.
            Self::Opening(_) | Self::Played(..) => 100,
            Self::Sum(pair)
            | Self::If(_, pair)
            | Self::With(_, pair)
            | Self::Accumulated(pair, _) => 1 + pair[0].weight() + pair[1].weight(),
            Self::Turned(value, _) => 1 + value.weight(),
            Self::Motion(motion, _) => match &motion.course {
                Course::Between(from, to) => 1 + from.weight() + to.weight(),
                _ => 1,
            },
        }
    }
}
