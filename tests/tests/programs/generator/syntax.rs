//! A `tween!` as data. An `Input` is a slot whose content is chosen when the test runs, so one
//! compiled program is played with many values, times and counts.

/// The unit of literal times. It is coarse so that boundaries often coincide.
pub const TICK_MILLIS: u32 = 250;
/// Slots for each channel's values, and for counts, speeds and paths.
pub const SLOTS: usize = 2;
/// The type of each slot for times.
pub const TIME_TYPES: [&str; 4] = ["f32", "f64", "Time", "Duration"];

pub struct Program {
    pub form: Form,
    pub body: Sequence,
}

#[derive(Clone, Copy)]
pub struct Form {
    /// An item rather than an expression.
    pub item: bool,
    /// With `for Stage`.
    pub applied: bool,
}

/// Groups of steps joined by `and`. The first group's join is `Then`.
pub type Sequence = Vec<(Join, Vec<Step>)>;

pub enum Join {
    Then,
    Overlap(Span),
}

pub enum Step {
    Motion(Motion),
    Set(Channel, Value),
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
        yoyo: bool,
        body: Sequence,
    },
}

pub struct Motion {
    pub channel: Channel,
    pub route: Route,
    pub pace: Pace,
    pub stagger: Option<Span>,
    pub curve: Curve,
}

pub enum Route {
    To(Option<Value>, Value),
    By(Option<Value>, Value),
    Follow { path: usize, facing: bool },
}

#[derive(Clone, Copy)]
pub enum Pace {
    Over(Span),
    At(u32),
    AtInput(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Span {
    Ticks(u32),
    Input(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Count {
    Literal(u32),
    Input(usize),
}

pub enum Value {
    Literal(Vec<i32>),
    Input(usize),
    /// An input inside a function call or some arithmetic that gives it back.
    Computed(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Channel {
    X,
    Y,
    Wide,
    Whole,
    Pair,
    Row,
    Pos,
    Links,
    /// Cannot be interpolated, only set.
    Tag,
    Dir,
    Dirs,
}

impl Channel {
    pub const ALL: [Self; 11] = [
        Self::X,
        Self::Y,
        Self::Wide,
        Self::Whole,
        Self::Pair,
        Self::Row,
        Self::Pos,
        Self::Links,
        Self::Tag,
        Self::Dir,
        Self::Dirs,
    ];

    /// The channel that `facing` writes when this one follows a path.
    pub fn heading(self) -> Option<Self> {
        match self {
            Self::Pos => Some(Self::Dir),
            Self::Links => Some(Self::Dirs),
            _ => None,
        }
    }

    /// How many array elements it has (1 if it is no array), and how many numbers are in each.
    pub fn shape(self) -> (usize, usize) {
        match self {
            Self::Row => (3, 1),
            Self::Links | Self::Dirs => (2, 2),
            Self::Pair | Self::Pos | Self::Dir => (1, 2),
            _ => (1, 1),
        }
    }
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
    /// A function of the user's that ends at 0.
    Arch,
    /// A function of the user's that starts at ½.
    Late,
    /// A function of the user's that ends at ½.
    Short,
}

/// Every step in source order, each block before its contents.
pub fn steps(sequence: &Sequence) -> Vec<&Step> {
    let groups = sequence.iter().flat_map(|(_, group)| group);
    groups.flat_map(Step::and_contents).collect()
}

impl Step {
    pub fn and_contents(&self) -> Vec<&Self> {
        let mut all = vec![self];
        if let Self::Block(body) | Self::State(_, body) | Self::Repeat { body, .. } = self {
            all.extend(steps(body));
        }
        all
    }

    /// The channel that this step names first.
    pub fn channel(&self) -> Option<Channel> {
        match self {
            Self::Motion(Motion { channel, .. }) | Self::Set(channel, _) => Some(*channel),
            _ => None,
        }
    }
}
