//! What shows from when, and the cues in between.

use std::sync::Arc;

use super::amount::{Amount, Moment};
use super::value::{Heading, Motion, Value};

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
