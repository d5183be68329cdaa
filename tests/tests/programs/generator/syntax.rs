//! A `tween!` as data. An `Input` is a slot whose content is chosen when the test runs, so one
//! compiled program is played with many values, times and counts.

pub use super::channel::{Channel, Index};

/// The unit of literal times. It is coarse so that boundaries often coincide.
pub const TICK_MILLIS: u32 = 250;
/// Slots for each channel's values, and for counts, speeds, indices and paths.
pub const SLOTS: usize = 2;
/// The type of each slot for times.
pub const TIME_TYPES: [&str; 4] = ["f32", "f64", "Time", "Duration"];
/// The type of each slot for what a time is multiplied or divided by.
pub const FACTOR_TYPES: [&str; 8] = ["f32", "f64", "i8", "i32", "i64", "u8", "usize", "u128"];

#[derive(Clone)]
pub struct Program {
    pub form: Form,
    pub body: Sequence,
}

#[derive(Clone, Copy, Default)]
pub struct Form {
    /// An item rather than an expression.
    pub item: bool,
    /// With `for`.
    pub applied: bool,
    /// The only channel, if the tween leaves it unnamed and moves the value itself.
    pub nameless: Option<Channel>,
    /// It is started from a target.
    pub open: bool,
    /// Its header names that target.
    pub names_target: bool,
}

/// Groups of steps joined by `and`. The first group's join is `Then`.
pub type Sequence = Vec<(Join, Vec<Step>)>;

#[derive(Clone, Copy)]
pub enum Join {
    Then,
    Overlap(Span),
}

#[derive(Clone)]
pub enum Step {
    Motion(Motion),
    Set(Channel, Value),
    Offset(Offset),
    Wait(Span),
    Emit {
        code: u32,
        computed: bool,
    },
    Pause,
    Block(Sequence),
    State(usize, Sequence),
    /// With no count, a `loop`.
    Repeat {
        count: Option<Count>,
        passes: Passes,
        body: Sequence,
    },
    /// It is played on its nameless channel, or bare if that is also the player's, or it has none.
    Play(Program),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Passes {
    Alike,
    Yoyo,
    Accumulate,
}

#[derive(Clone)]
pub struct Motion {
    pub channel: Channel,
    pub route: Route,
    pub pace: Pace,
    pub stagger: Option<Span>,
    pub curve: Curve,
}

#[derive(Clone)]
pub struct Offset {
    pub channel: Channel,
    /// `-=` rather than `+=`.
    pub subtracts: bool,
    pub amount: Value,
    pub span: Span,
    pub curve: Curve,
}

#[derive(Clone)]
pub enum Route {
    To(Option<Value>, Value),
    By(Option<Value>, Value),
    Follow { path: usize, facing: bool },
}

#[derive(Clone, Copy)]
pub enum Pace {
    Over(Span),
    At(Speed),
}

#[derive(Clone, Copy)]
pub enum Speed {
    Literal(u32),
    Input(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Span {
    Ticks(u32),
    /// Ticks as an expression, which the macro cannot read.
    Constant(u32),
    Input(usize),
    /// `ticks * factor`, with the factor's slot.
    Times(u32, usize),
    /// `factor * ticks`.
    TimesFirst(u32, usize),
    /// `ticks / factor`.
    Divided(u32, usize),
    /// `time + ticks`, with the time's slot.
    Plus(u32, usize),
    /// An eighth of the target's `x`, in seconds.
    Target,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Count {
    Literal(u32),
    Input(usize),
    /// The target's `whole`, modulo 4.
    Target,
}

#[derive(Clone)]
pub enum Value {
    Literal(Vec<i32>),
    Input(usize),
    /// An input inside a function call or some arithmetic that gives it back.
    Computed(usize),
    /// What the target has when the tween is started.
    Target,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Curve {
    Unnamed,
    QuadIn,
    CubicOut,
    /// Overshoots.
    BackOut,
    /// A built-in with a literal argument.
    Cube,
    /// A built-in with a run-time argument.
    Power,
    /// An `Ease` chosen at run time.
    Chosen,
    /// Ends at 0.
    ThereAndBack,
    /// A built-in with a run-time argument, under a combinator. It runs from 1 to 0.
    Flipped,
    /// A function of the user's that ends at 0.
    Arch,
    /// A function of the user's that starts at ½.
    Late,
    /// A function of the user's that ends at ½.
    Short,
}

/// Steps one after another.
pub fn in_turn(steps: impl IntoIterator<Item = Step>) -> Sequence {
    let groups = steps.into_iter().map(|step| (Join::Then, vec![step]));
    groups.collect()
}

/// Every step in source order, each block before its contents. An operand counts as a block.
pub fn steps(sequence: &Sequence) -> Vec<&Step> {
    let groups = sequence.iter().flat_map(|(_, group)| group);
    groups.flat_map(Step::and_contents).collect()
}

impl Step {
    pub fn body(&self) -> Option<&Sequence> {
        match self {
            Self::Block(body)
            | Self::State(_, body)
            | Self::Repeat { body, .. }
            | Self::Play(Program { body, .. }) => Some(body),
            _ => None,
        }
    }

    pub fn and_contents(&self) -> Vec<&Self> {
        let mut all = vec![self];
        all.extend(self.body().into_iter().flat_map(steps));
        all
    }

    /// The channel that this step moves or sets.
    pub fn channel(&self) -> Option<Channel> {
        match self {
            Self::Motion(Motion { channel, .. }) | Self::Set(channel, _) => Some(*channel),
            _ => None,
        }
    }
}
