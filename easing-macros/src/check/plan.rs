//! A checked tween: what each channel shows from when, and what is worked out beforehand.

use std::rc::Rc;

use proc_macro2::Span;

use super::shape::Shape;
use crate::syntax::{ChannelName, Easing, Expr, Quantity, Term};

pub struct Plan<'a> {
    pub channels: Vec<Channel<'a>>,
    /// What is computed when the tween is made, in order. Everything else refers to these by index.
    pub bindings: Vec<Binding<'a>>,
    /// The expressions that are written out where they are used.
    pub inlined: Vec<(&'a Expr, Role)>,
    pub length: Amount,
    pub states: Lane<'a>,
    /// Each place where a state begins, in source order.
    pub entries: Vec<Entry>,
    pub cues: Vec<Cue>,
    pub events: Vec<Source<'a>>,
    pub has_pauses: bool,
    /// Whether a step can start at `i64::MAX`, which stands for never.
    pub has_unreachable_steps: bool,
}

pub struct Channel<'a> {
    pub name: &'a ChannelName,
    pub shape: Shape,
    /// Where to report that the type cannot be interpolated.
    pub blame: Option<Span>,
    pub lane: Lane<'a>,
}

/// A time in nanoseconds, a count or a rank: a binding, if it is known only at run time, plus a
/// constant.
#[derive(Clone, Copy, PartialEq)]
pub struct Amount {
    pub binding: Option<usize>,
    pub offset: i128,
}

/// A place in the timeline or in the body of a repeat; see `Spot` in `easing-core`.
#[derive(Clone, Copy, PartialEq)]
pub struct Spot {
    pub time: Amount,
    pub rank: Amount,
}

pub enum Binding<'a> {
    Amount(Width, Formula<'a>),
    /// An expression of the user's.
    Written(&'a Expr, Role),
    /// A value of this channel that takes too long to derive on every read.
    Derived(usize, Value<'a>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    /// `i64`, for times and counts.
    Narrow,
    /// `i128`, for ranks.
    Wide,
}

pub enum Formula<'a> {
    Time(&'a Expr),
    Count(&'a Expr),
    /// How long a course takes at a speed.
    Paced {
        channel: usize,
        course: Course<'a>,
        speed: &'a Quantity<f64>,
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

/// What an expression is for, which decides its type.
#[derive(Clone, Copy)]
pub enum Role {
    Value {
        channel: usize,
    },
    Path {
        channel: usize,
        is_staggered: bool,
    },
    /// With the name of its type, if it is built in.
    Easing(Option<&'static str>),
    Event,
}

/// Where the code that plays the tween finds an expression's value.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// It writes the expression out, as nothing could tell that from evaluating it once.
    Inline(&'a Expr),
    Binding(usize),
}

/// A value of a channel that does not depend on the time.
#[derive(Clone)]
pub enum Value<'a> {
    Source(Source<'a>),
    Float(f32),
    Offset(Rc<[Value<'a>; 2]>),
    Motion(Rc<Move<'a>>, Moment),
    /// A direction, or an array of them, turned round.
    Turned(Rc<Value<'a>>, Heading),
    /// The first value if the test holds, or else the second.
    If(Test, Rc<[Value<'a>; 2]>),
}

#[derive(Clone, Copy)]
pub enum Moment {
    Before,
    Start,
    End,
}

#[derive(Clone, Copy)]
pub enum Test {
    IsZero(Amount),
    IsEven(Amount),
}

#[derive(Clone, Copy)]
pub enum Heading {
    Single,
    Staggered,
}

pub struct Move<'a> {
    pub course: Course<'a>,
    /// The duration; for each element, if it is staggered.
    pub length: Amount,
    pub stagger: Option<Amount>,
    pub easing: Option<(&'a Easing, Source<'a>)>,
}

#[derive(Clone)]
pub enum Course<'a> {
    Between(Value<'a>, Value<'a>),
    Position(Source<'a>),
    Direction(Source<'a>),
}

/// The states of one channel's machine, in order. Each holds until the next begins.
pub type Lane<'a> = Vec<Segment<'a>>;

pub struct Segment<'a> {
    pub start: Spot,
    pub show: Show<'a>,
}

pub enum Show<'a> {
    Hold(Value<'a>),
    Move(Rc<Move<'a>>),
    State(Option<usize>),
    Repeat {
        passes: Passes,
        body: Lane<'a>,
        /// Whether the channel is a direction, which a mirrored pass turns round.
        turns: Option<Heading>,
        /// What this shows at its first instant; nothing for the lane of states.
        opening: Option<Value<'a>>,
    },
}

#[derive(Clone, Copy)]
pub struct Passes {
    /// `None` for a `loop`.
    pub count: Option<Amount>,
    pub yoyo: bool,
    /// The end of the body.
    pub pass: Spot,
}

pub struct Entry {
    pub state: usize,
    pub start: Spot,
    /// The counts of the repeats round it: it is played if none is zero.
    pub counts: Vec<Amount>,
}

pub enum Cue {
    Emit(Spot, usize),
    Pause(Spot),
    Repeat(Spot, Passes, Vec<Cue>),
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

    pub fn known(self) -> Option<i128> {
        self.binding.is_none().then_some(self.offset)
    }
}

impl Spot {
    pub const ZERO: Self = Self {
        time: Amount::ZERO,
        rank: Amount::ZERO,
    };
}

impl Move<'_> {
    /// Whether its easing is one of the named ones, whose results are always finite.
    pub fn has_named_easing(&self) -> bool {
        self.easing.is_none_or(|(easing, _)| {
            easing
                .builtin
                .is_some_and(|builtin| builtin.args.is_empty())
        })
    }
}

impl Value<'_> {
    /// The value, if in a channel of this shape it is known to be this `f32`.
    pub fn float(&self, shape: &Shape) -> Option<f32> {
        match self {
            _ if *shape != Shape::F32 => None,
            Self::Float(float) => Some(*float),
            Self::Source(Source::Inline(Expr {
                term: Term::Number(number),
                ..
            })) => Some(number.single),
            _ => None,
        }
    }

    /// The number of operations in writing it out.
    pub fn weight(&self) -> usize {
        match self {
            Self::Source(_) | Self::Float(_) => 0,
            Self::Offset(pair) | Self::If(_, pair) => 1 + pair[0].weight() + pair[1].weight(),
            Self::Turned(value, _) => 1 + value.weight(),
            Self::Motion(motion, _) => match &motion.course {
                Course::Between(from, to) => 1 + from.weight() + to.weight(),
                _ => 1,
            },
        }
    }
}
