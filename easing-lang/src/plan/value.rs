//! The values of a channel, and the motions between them.

use std::sync::Arc;

use super::amount::{Amount, Id};
use crate::builtin::Builtin;

/// A channel as a place. Nothing is read or written there if an index is out of range.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub channel: usize,
    /// The inputs for those of its indices that are known only at run time, in order.
    pub indices: Vec<Id>,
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
